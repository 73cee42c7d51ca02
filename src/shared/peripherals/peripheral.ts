/** The one interface of a peripheral, be it real, virtual or recorded. */
import type { BusName, ControlOf, DescriptionOf, EventOf, ReplyOf, RequestOf } from './buses';
import type { Result } from './link';

/** Call it once, now or later. */
export type Answer<Bus extends BusName> = (result: Result<ReplyOf<Bus>>) => void;

/** Asks for an early answer: `cancelled`, or whatever has been moved so far. */
export type Cancel = () => void;

/** A request that is answered at once needs no way to cancel it. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- so that its method may return nothing
export type CancelIfOpen = Cancel | void;

export interface PeripheralPort<Bus extends BusName> {
  emit(event: EventOf<Bus>): void;
  /** It is gone, as when its cable is pulled. `close` follows. */
  lost(reason: string): void;
}

/** It uses callbacks and never promises, so that on a virtual clock the order of things is fixed. */
export interface Peripheral<Bus extends BusName = BusName> {
  readonly bus: Bus;
  readonly description: DescriptionOf<Bus>;
  /** Comes before any request. A virtual peripheral is opened again when it is plugged in again. */
  open(port: PeripheralPort<Bus>): void;
  request(request: RequestOf<Bus>, answer: Answer<Bus>): CancelIfOpen;
  /** Drops its connections and subscriptions: it went out of range, or its device left. */
  reset?(): void;
  /** Gives plain data, or throws an `Error` whose message is for the user. */
  control?(control: ControlOf<Bus>): unknown;
  /** Stops its timers, or gives the hardware back. Open requests need no answer. */
  close(): void | Promise<void>;
}
