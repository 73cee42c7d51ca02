import type { Arrival, Departure } from '@shared/peripherals/link';
import type { CancelIfOpen } from '@shared/peripherals/peripheral';
import type { SerialFace } from '@shared/peripherals/serial';
import type { Station } from './Station';

export interface AttachOptions {
  /** Apps may use it without asking the user. */
  grant?: boolean;
  /** How the device sees a serial port. */
  face?: SerialFace;
}

/** A peripheral's place on one device. It outlasts the links that unplugging breaks. */
export interface Attachment {
  readonly station: Station;
  readonly socket: Socket;
  readonly options: AttachOptions;
  /** Null while the peripheral is away. */
  link: number | null;
  /** Its open requests. */
  readonly cancels: Map<number, CancelIfOpen>;
  /** How often it wrote other than the driver did. */
  differences: number;
}

/** Sees all that passes between a device and a peripheral, as the device sees it. */
export type Tap = (attachment: Attachment, message: Arrival | Departure) => void;

/** The hub's end of one device. */
export class Socket {
  private readonly links = new Map<number, Attachment>();
  private lastLink = 0;

  /** @param device Null for the window's tools, which neither drive nor follow. */
  constructor(
    readonly device: number | null,
    private readonly deliver: (arrival: Arrival) => void,
    private readonly tap: Tap,
  ) {}

  newLink(attachment: Attachment): number {
    this.links.set(++this.lastLink, attachment);
    return this.lastLink;
  }

  toDevice(arrival: Arrival): void {
    const attachment = this.links.get(arrival.link);
    if (!attachment) return;
    if (arrival.type === 'detach') this.links.delete(arrival.link);
    this.tap(attachment, arrival);
    this.deliver(arrival);
  }

  /** What was sent before the device heard of a detach is dropped. The device fails it itself. */
  fromDevice(departure: Departure): void {
    const attachment = this.links.get(departure.link);
    if (!attachment) return;
    this.tap(attachment, departure);
    attachment.station.take(attachment, departure);
  }
}
