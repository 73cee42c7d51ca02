import type { DeviceSetup } from '@shared/device-protocol';
import { startDevice, type TestDevice } from './device';

/** `PendingIntent.FLAG_*`. */
export const Pending = {
  ONE_SHOT: 1 << 30,
  NO_CREATE: 1 << 29,
  CANCEL_CURRENT: 1 << 28,
  UPDATE_CURRENT: 1 << 27,
  IMMUTABLE: 1 << 26,
  MUTABLE: 1 << 25,
};

/** Drives the apps built from test/apps/events, which target levels 35, 23 and 3. */
export class EventsDevice {
  private read = 0;

  constructor(readonly device: TestDevice) {}

  /** Installs one of them, and brings it to the front. */
  async open(app: 'events' | 'events-23' | 'events-3') {
    await this.device.install(app);
    await this.device.launch();
  }

  async switchTo(packageName: string) {
    this.device.package = packageName;
    await this.device.launch();
  }

  /** What the apps have said since this was last asked. */
  said() {
    const lines = this.device.log('Events').slice(this.read);
    this.read += lines.length;
    return lines;
  }

  /** Types commands into the app in front, and gives what the apps then say. */
  async run(...commands: string[]) {
    this.said();
    await this.device.type(`${commands.join(';')};`);
    return this.said();
  }

  async tap(label: string) {
    await this.device.tap(label);
    return this.said();
  }

  async wait(seconds: number) {
    await this.device.advance(seconds * 1000);
    return this.said();
  }

  async forceStop(packageName = this.device.package) {
    await this.device.handle.send({ type: 'forceStop', package: packageName });
    return this.wait(1);
  }

  async setPermission(permission: string, granted: boolean) {
    const { device } = this;
    const request = { package: device.package, permission, granted };
    const refusal = await device.handle.send({ type: 'setPermission', ...request });
    await device.advance();
    return refusal;
  }

  /** The names of the rules that the lab has logged. */
  get rules() {
    return this.device.log('Dreamlab').flatMap((line) => /^Rule ([\w-]+):/.exec(line)?.[1] ?? []);
  }
}

export async function startEvents(
  level: number,
  apps: Parameters<EventsDevice['open']>[0][] = ['events'],
  changes: Partial<DeviceSetup> = {},
) {
  const events = new EventsDevice(await startDevice(`phone@${level}`, changes));
  for (const app of apps) await events.open(app);
  events.said();
  return events;
}

export const pullShade = (device: TestDevice) => device.drag([360, 20], [360, 700], { steps: 3 });

/** Every visible text, the system's own included. */
export async function allTexts(device: TestDevice) {
  return (await device.views()).flatMap(({ visible, text }) => (visible && text ? text : []));
}
