import type {
  BusName,
  DescriptionOf,
  EventOf,
  ReplyOf,
  RequestName,
  RequestOf,
} from '@shared/peripherals/buses';
import { failed, type Departure, type LinkInfo, type Result } from '@shared/peripherals/link';
import type { Cancel } from '@shared/peripherals/peripheral';
import { clock, WaitQueue, type Steps } from '@vm';

/** Its methods run between threads: they must not call an app or block. */
export interface LinkListener<Bus extends BusName> {
  event?(event: EventOf<Bus>): void;
  rangeChanged?(inRange: boolean): void;
  /** Open requests have failed by now. */
  detached?(): void;
}

/** How long a request that timed out waits for data that was already on its way. */
const CANCELLING_MILLIS = 100;

/** A device's end of one attached peripheral. */
export class PeripheralLink<Bus extends BusName = BusName> {
  readonly id: number;
  readonly bus: Bus;
  readonly name: string;
  readonly description: DescriptionOf<Bus>;
  /** Apps may use it without asking the user. */
  readonly granted: boolean;
  attached = true;
  inRange = true;
  private readonly listeners = new Set<LinkListener<Bus>>();
  private readonly open = new Map<number, (result: Result) => void>();
  private lastRequest = 0;

  constructor(
    info: LinkInfo<Bus>,
    private readonly transmit: (departure: Departure) => void,
  ) {
    this.id = info.id;
    this.bus = info.bus;
    this.name = info.name;
    this.description = info.description;
    this.granted = info.granted;
  }

  /** Gives the way to stop listening. */
  listen(listener: LinkListener<Bus>): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** `done` is called once, between threads. Bytes in the request must not change afterwards. */
  send<Name extends RequestName<Bus>>(
    request: RequestOf<Bus> & { type: Name },
    done: (result: Result<ReplyOf<Bus, Name>>) => void = () => {},
  ): Cancel {
    if (!this.attached) {
      clock.schedule(0, () => done(failed('detached')));
      return () => {};
    }
    const id = ++this.lastRequest;
    this.open.set(id, done as (result: Result) => void);
    this.transmit({ type: 'request', link: this.id, id, request });
    return () => {
      if (this.open.has(id)) this.transmit({ type: 'cancel', link: this.id, id });
    };
  }

  /** Sends a request and waits for its result. An interrupt does not end the wait, as in native code. */
  *exchange<Name extends RequestName<Bus>>(
    request: RequestOf<Bus> & { type: Name },
    timeoutMillis = Infinity,
  ): Steps<Result<ReplyOf<Bus, Name>>> {
    const waiter = new WaitQueue();
    let outcome = failed('timeout') as Result<ReplyOf<Bus, Name>>;
    let answered = false;
    const cancel = this.send<Name>(request, (result) => {
      if (result.ok || result.failure !== 'cancelled') outcome = result;
      answered = true;
      waiter.wakeAll();
    });
    const wait = (millis: number) =>
      waiter.until(() => answered, { timeoutMillis: millis, interruptible: false });
    if (!(yield* wait(timeoutMillis))) {
      cancel();
      yield* wait(CANCELLING_MILLIS);
    }
    return outcome;
  }

  receiveReply(id: number, result: Result): void {
    const done = this.open.get(id);
    this.open.delete(id);
    done?.(result);
  }

  receiveEvent(event: EventOf<Bus>): void {
    for (const listener of [...this.listeners]) listener.event?.(event);
  }

  receiveRange(inRange: boolean): void {
    this.inRange = inRange;
    for (const listener of [...this.listeners]) listener.rangeChanged?.(inRange);
  }

  receiveDetach(): void {
    this.attached = false;
    for (const id of [...this.open.keys()]) this.receiveReply(id, failed('detached'));
    for (const listener of [...this.listeners]) listener.detached?.();
  }
}
