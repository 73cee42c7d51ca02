/** What turns one link's messages into packets. */
import type { BusName, EventOf, ReplyOf, RequestOf } from '@shared/peripherals/buses';
import type { Result } from '@shared/peripherals/link';

/** A device's bus, as an interface of the capture. */
export interface Wire {
  /** Counts the devices from 1. */
  readonly busNumber: number;
  /** The time of the message at hand, since 1970. */
  readonly micros: number;
  send(packet: Uint8Array, comment?: string): void;
}

/** It also hears what came before the capture starts, while its wire drops every packet. */
export interface Tap<Bus extends BusName = BusName> {
  /** Sends what a dissector must have seen to understand the packets from now on. */
  introduce(): void;
  request(id: number, request: RequestOf<Bus>): void;
  /** `request` is missing if it was made before the recording began. */
  reply(id: number, request: RequestOf<Bus> | undefined, result: Result<ReplyOf<Bus>>): void;
  event(event: EventOf<Bus>): void;
  detach(): void;
}

/** The comment on a packet that stands for no recorded bytes. */
export const reconstructed = (what: string) => `Reconstructed: ${what}`;
