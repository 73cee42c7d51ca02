/** What passes between a device and its peripherals, whatever the bus. */
import type { BusName, DescriptionOf, EventOf, ReplyOf, RequestOf } from './buses';

/** Why a request has no reply. What the bus itself can say, such as a GATT status, is a reply. */
export type Failure =
  | 'detached'
  | 'out-of-range'
  | 'cancelled'
  | 'timeout'
  /** The fault of that name is on. */
  | 'gatt-133'
  /** The peripheral or its driver refused. */
  | 'error';

export type Result<Reply = unknown> =
  { ok: true; value: Reply } | { ok: false; failure: Failure; message: string };

export const succeeded = <Reply>(value: Reply): Result<Reply> => ({ ok: true, value });

export const failed = (failure: Failure, message: string = failure): Result<never> => ({
  ok: false,
  failure,
  message,
});

export interface LinkInfo<Bus extends BusName = BusName> {
  /** Counts a device's attachments from 1. A peripheral that is plugged in again has a new one. */
  id: number;
  bus: Bus;
  name: string;
  description: DescriptionOf<Bus>;
  /** Apps may use it without asking the user. */
  granted: boolean;
}

/** What reaches a device, as an entry in its journal. */
export type Arrival =
  | { type: 'attach'; link: number; info: LinkInfo }
  | { type: 'detach'; link: number }
  | { type: 'range'; link: number; inRange: boolean }
  | { type: 'event'; link: number; event: EventOf<BusName> }
  | { type: 'reply'; link: number; id: number; result: Result<ReplyOf<BusName>> };

/** What a device sends. Each request gets one reply, even after a `cancel`. */
export type Departure =
  | { type: 'request'; link: number; id: number; request: RequestOf<BusName> }
  | { type: 'cancel'; link: number; id: number };

export interface Faults {
  unplugged: boolean;
  /** Requests fail and events are lost. */
  outOfRange: boolean;
  /** Added to each reply and event. */
  delayMillis: number;
  /** Nothing passes either way until this is lifted. */
  stalled: boolean;
  /** Requests fail with `gatt-133`. */
  gatt133: boolean;
}

export const NO_FAULTS: Faults = {
  unplugged: false,
  outOfRange: false,
  delayMillis: 0,
  stalled: false,
  gatt133: false,
};
