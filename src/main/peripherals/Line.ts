import type { BusName, EventOf, RequestOf } from '@shared/peripherals/buses';
import { failed, type Faults } from '@shared/peripherals/link';
import type {
  Answer,
  Cancel,
  CancelIfOpen,
  Peripheral,
  PeripheralPort,
} from '@shared/peripherals/peripheral';
import type { Clock } from './clock';
import { Pipe } from './Pipe';

/** A stalled peripheral's events are lost beyond this many, as a full buffer loses them. */
const MOST_HELD_EVENTS = 100_000;

/** An open peripheral, as it behaves under the faults that the user has switched on. */
export class Line {
  private readonly outgoing: Pipe;
  private readonly incoming: Pipe;
  /** For each open request, the way to fail it. */
  private readonly open = new Set<() => void>();
  private isClosed = false;

  constructor(
    readonly peripheral: Peripheral,
    private faults: Faults,
    clock: Clock,
    private readonly port: PeripheralPort<BusName>,
  ) {
    this.outgoing = new Pipe(clock);
    this.incoming = new Pipe(clock);
    this.setFaults(faults);
  }

  start(): void {
    this.peripheral.open({
      emit: (event) => this.emit(event),
      lost: (reason) => this.isClosed || this.port.lost(reason),
    });
  }

  request(request: RequestOf<BusName>, answer: Answer<BusName>): Cancel {
    let cancel: CancelIfOpen;
    let isCancelled = false;
    let releaseReply: (() => void) | undefined;
    const finish: Answer<BusName> = (result) => {
      if (this.open.delete(loseRange)) answer(result);
    };
    const loseRange = () => {
      finish(failed('out-of-range', 'It is out of range'));
      cancel?.();
    };
    const hold: Answer<BusName> = (result) => {
      cancel = undefined;
      if (isCancelled || !this.faults.stalled) return finish(result);
      releaseReply = () => finish(result);
      this.incoming.push(0, releaseReply);
    };
    this.open.add(loseRange);
    // The request is delayed and not its reply, so that one which times out has moved no data.
    const withdraw = this.outgoing.push(this.faults.delayMillis, () => {
      if (this.faults.outOfRange) return loseRange();
      if (this.faults.gatt133) return finish(failed('gatt-133', 'GATT status 133'));
      try {
        cancel = this.peripheral.request(request, hold);
      } catch (error) {
        finish(failed('error', `The peripheral could not take ${request.type}: ${String(error)}`));
      }
    });
    return () => {
      if (!this.open.has(loseRange)) return;
      isCancelled = true;
      if (withdraw()) finish(failed('cancelled'));
      else (releaseReply ?? cancel)?.();
    };
  }

  setFaults(faults: Faults): void {
    const hasLeftRange = faults.outOfRange && !this.faults.outOfRange;
    this.faults = faults;
    if (hasLeftRange) {
      this.outgoing.clear();
      this.incoming.clear();
      for (const fail of [...this.open]) fail();
      this.peripheral.reset?.();
    }
    this.incoming.setStalled(faults.stalled);
    this.outgoing.setStalled(faults.stalled);
  }

  /** Open requests get no answer. */
  close(): void | Promise<void> {
    this.isClosed = true;
    this.open.clear();
    this.outgoing.clear();
    this.incoming.clear();
    return this.peripheral.close();
  }

  private emit(event: EventOf<BusName>): void {
    if (this.isClosed || this.faults.outOfRange || this.incoming.length > MOST_HELD_EVENTS) return;
    this.incoming.push(this.faults.delayMillis, () => this.port.emit(event));
  }
}
