import type { Cancel } from '@shared/peripherals/peripheral';
import { endedBy, type Transferred } from '@shared/usb/transfers';

export type Done = (result: Transferred) => void;

interface Reader {
  length: number;
  done: Done;
}

interface Flight {
  length: number;
  cancel: Cancel;
}

/**
 * The reads of one endpoint. A read that its app gives up on stays on the bus for the next one.
 * So no data is lost between the device's clock and the peripheral's, an app that polls makes no
 * traffic, and devices that share a peripheral count the same reads.
 */
export class InPipe {
  private readonly readers: Reader[] = [];
  private readonly flights: Flight[] = [];
  private arrived: Transferred[] = [];

  /** @param start Starts a read on the bus, and calls back later. */
  constructor(private readonly start: (length: number, done: Done) => Cancel) {}

  /** After a cancel, `done` is not called. */
  read(length: number, done: Done): Cancel {
    // A read of another length would end at another packet.
    if (this.flights.at(this.readers.length)?.length !== length) this.cancelSpareReads();
    const reader = { length, done };
    this.readers.push(reader);
    this.serve();
    return () => {
      if (this.readers.includes(reader)) this.readers.splice(this.readers.indexOf(reader), 1);
    };
  }

  cancelSpareReads(): void {
    for (const flight of this.flights.splice(this.readers.length)) flight.cancel();
  }

  /** Fails its readers and forgets its data. */
  reset(): void {
    for (const { done } of this.readers.splice(0)) done(endedBy('failed'));
    this.cancelSpareReads();
    this.arrived = [];
  }

  private serve(): void {
    const { readers, arrived, flights } = this;
    while (readers.length > 0 && arrived.length > 0) {
      const [{ length, done }] = readers.splice(0, 1);
      const [{ status, data }] = arrived;
      if (data.length > length) arrived[0] = { status, data: data.subarray(length) };
      else arrived.shift();
      done({ status, data: data.subarray(0, length) });
    }
    while (flights.length < readers.length) {
      const { length } = readers[flights.length];
      const flight: Flight = {
        length,
        cancel: this.start(length, (result) => this.landed(flight, result)),
      };
      flights.push(flight);
    }
  }

  private landed(flight: Flight, { status, data }: Transferred): void {
    const wanted = this.flights.includes(flight);
    if (wanted) this.flights.splice(this.flights.indexOf(flight), 1);
    if (data.length > 0 && status === 'cancelled') this.arrived.push({ status: 'ok', data });
    else if (data.length > 0 || (wanted && status !== 'cancelled'))
      this.arrived.push({ status, data });
    this.serve();
  }
}
