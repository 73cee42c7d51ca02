/** A bus's real hardware. Each folder's `driver.ts` exports one as `driver`, for the driver process. */
import type { Peripheral } from '@shared/peripherals/peripheral';
import type { BusName } from '@shared/peripherals/buses';

/** Something that the user can mend. */
export class DriverProblem extends Error {
  constructor(
    message: string,
    readonly fix: string,
  ) {
    super(message);
  }
}

export interface Found {
  /** What `--attach` takes, such as `usb:0403:6001`. No two have the same. */
  spec: string;
  name: string;
  /** Signal strength, in dBm. */
  rssi?: number;
}

export interface Watcher {
  /** Also for one that is known, when its name or strength changes. */
  found(peripheral: Found): void;
  gone(spec: string): void;
  /** For what goes wrong after the watch has started, such as an adapter that is switched off. */
  problem(problem: DriverProblem): void;
}

/** It loads its library with `await import()` on first use, and rejects with a `DriverProblem`. */
export interface Driver<Bus extends BusName = BusName> {
  /** Reports what is there, and then changes, opening nothing. Gives the way to stop. */
  watch(watcher: Watcher): Promise<() => void | Promise<void>>;
  /**
   * Works with or without a watch. After a loss it is tried again now and then, until it succeeds.
   * @param address What follows the spec's first colon.
   */
  open(address: string): Promise<{ name: string; peripheral: Peripheral<Bus> }>;
}
