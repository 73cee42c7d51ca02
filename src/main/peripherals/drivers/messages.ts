/** What passes between the lab and a driver process. */
import type { BusName, DescriptionOf, EventOf, RequestOf } from '@shared/peripherals/buses';
import type { Answer } from '@shared/peripherals/peripheral';
import type { Found } from './driver';

export interface Trouble {
  message: string;
  fix: string;
}

/** Those with a `call` number are answered by `done` or `refused`. An open's number is its handle. */
export type ToDriver =
  | { type: 'watch'; call: number }
  | { type: 'unwatch'; call: number }
  | { type: 'open'; call: number; address: string }
  | { type: 'close'; call: number; handle: number }
  | { type: 'start' | 'reset'; handle: number }
  | { type: 'request'; handle: number; id: number; request: RequestOf<BusName> }
  | { type: 'cancel'; id: number }
  | { type: 'ping' };

export interface OpenReply {
  name: string;
  bus: BusName;
  description: DescriptionOf<BusName>;
}

export type FromDriver =
  | { type: 'done'; call: number; value: OpenReply | null }
  | { type: 'refused'; call: number; trouble: Trouble }
  | { type: 'found'; found: Found }
  | { type: 'gone'; spec: string }
  | { type: 'problem'; trouble: Trouble }
  | { type: 'reply'; id: number; result: Parameters<Answer<BusName>>[0] }
  | { type: 'event'; handle: number; event: EventOf<BusName> }
  | { type: 'lost'; handle: number; reason: string }
  | { type: 'pong' };
