/** Where `android` finds a part of `system`, which it may not import. The system fills it at boot. */
export interface ServiceSlot<Service> {
  (): Service;
  provide(service: Service): void;
}

export function serviceSlot<Service>(name: string): ServiceSlot<Service> {
  let provided: Service | null = null;
  const find = () => {
    if (provided === null) throw new Error(`The ${name} service has not started`);
    return provided;
  };
  return Object.assign(find, { provide: (service: Service) => void (provided = service) });
}
