/** The peripherals that are attached to this device, as each bus's classes see them. */
import type { BusName, RequestOf } from '@shared/peripherals/buses';
import type { Arrival, Departure, LinkInfo } from '@shared/peripherals/link';
import type { CancelIfOpen, Peripheral } from '@shared/peripherals/peripheral';
import { clock } from '@vm';
import { PeripheralLink } from './PeripheralLink';

const links = new Map<number, PeripheralLink>();
const watchers: { bus: BusName; attached(link: PeripheralLink): void }[] = [];
let transmit: (departure: Departure) => void;
let lastFace = 0;

/** In the order that they were attached. */
export function attachedLinks<Bus extends BusName>(bus: Bus): PeripheralLink<Bus>[] {
  return [...links.values()].filter((link) => link.bus === bus) as unknown as PeripheralLink<Bus>[];
}

/** Calls `attached` for each link that there is, and between threads for each that comes. */
export function watchBus<Bus extends BusName>(
  bus: Bus,
  attached: (link: PeripheralLink<Bus>) => void,
): void {
  watchers.push({ bus, attached: attached as (link: unknown) => void });
  for (const link of attachedLinks(bus)) attached(link);
}

/**
 * Shows a link as a peripheral of another bus, for as long as it is attached: a serial port as a
 * USB device. The face runs inside the device, so the traffic on record stays that of `behind`.
 */
export function presentAs<Bus extends BusName, Behind extends BusName>(
  behind: PeripheralLink<Behind>,
  face: Peripheral<Bus>,
): void {
  const link = --lastFace;
  const cancels = new Map<number, CancelIfOpen>();
  const later = (arrival: Arrival) => clock.schedule(0, () => receiveArrival(arrival));
  const serve = (departure: Departure) => {
    const { id } = departure;
    if (departure.type === 'cancel') return cancels.get(id)?.();
    let answered = false;
    const cancel = face.request(departure.request as RequestOf<Bus>, (result) => {
      answered = true;
      cancels.delete(id);
      later({ type: 'reply', link, id, result });
    });
    if (!answered) cancels.set(id, cancel);
  };
  face.open({
    emit: (event) => later({ type: 'event', link, event }),
    lost: () => later({ type: 'detach', link }),
  });
  behind.listen({
    rangeChanged: (inRange) => later({ type: 'range', link, inRange }),
    detached() {
      later({ type: 'detach', link });
      void face.close();
    },
  });
  const { name, granted } = behind;
  attach({ id: link, bus: face.bus, name, description: face.description, granted }, serve);
}

function attach(info: LinkInfo, send: (departure: Departure) => void): void {
  const link = new PeripheralLink(info, send);
  links.set(info.id, link);
  for (const watcher of [...watchers]) if (watcher.bus === info.bus) watcher.attached(link);
}

/** Gives the device its way out. */
export function connectPeripherals(send: (departure: Departure) => void): void {
  transmit = send;
}

/** Takes an entry of the journal. */
export function receiveArrival(arrival: Arrival): void {
  const link = links.get(arrival.link);
  switch (arrival.type) {
    case 'attach':
      return attach(arrival.info, transmit);
    case 'detach':
      links.delete(arrival.link);
      return link?.receiveDetach();
    case 'range':
      return link?.receiveRange(arrival.inRange);
    case 'event':
      return link?.receiveEvent(arrival.event);
    case 'reply':
      return link?.receiveReply(arrival.id, arrival.result);
  }
}
