import { receiveMessageOnPort } from 'node:worker_threads';
import type { Departure } from '@shared/peripherals/link';
import type { Device } from '@system/Device';
import type { Outside } from './journals';
import {
  Signal,
  type Delivery,
  type DeviceMessage,
  type DeviceTask,
  type Request,
} from './messages';

/** What a journal's entry may hold. */
export type Incoming = Request | Delivery;

/** A worker's end of its line to the lab. */
export class Connection implements Outside<Incoming> {
  /** Requests that were taken and not yet answered. */
  unanswered = 0;
  /** Requests that came while the device waited for its peripherals. */
  private readonly early: Request[] = [];

  constructor(
    private readonly task: DeviceTask,
    private readonly device: Device,
    private readonly send: (message: DeviceMessage) => void,
  ) {}

  receive(timeoutMillis: number): Incoming | undefined {
    const incoming = this.early.shift() ?? this.take(timeoutMillis, () => this.device.flush());
    if (incoming && 'id' in incoming) this.unanswered++;
    return incoming;
  }

  /** Brings the peripherals up to a time on a virtual clock, and waits for what they have to say. */
  keepStep(uptime: number, departures: Departure[]): Delivery {
    this.send({ reached: uptime, departures });
    for (;;) {
      const incoming = this.take(Infinity);
      if (incoming && 'arrivals' in incoming) return incoming;
      if (incoming) this.early.push(incoming);
    }
  }

  answer(id: number, reply: unknown): void {
    this.unanswered--;
    this.device.flush();
    this.send({ id, reply });
  }

  private take(timeoutMillis: number, beforeSleep?: () => void): Incoming | undefined {
    const { requests, signals } = this.task;
    const posted = Atomics.load(signals, Signal.REQUESTS);
    let received = receiveMessageOnPort(requests);
    if (!received && timeoutMillis > 0) {
      beforeSleep?.();
      Atomics.wait(signals, Signal.REQUESTS, posted, timeoutMillis);
      received = receiveMessageOnPort(requests);
    }
    return received?.message;
  }
}
