/** The seam between the power and keyguard classes and the system. */
import type { VmProcess } from '@vm';

export interface HeldLock {
  readonly process: VmProcess;
  readonly packageName: string;
  readonly tag: string;
  /** What it keeps the screen at. Null for a lock that only keeps the processor running. */
  readonly screen: 'dim' | 'bright' | null;
}

export interface BatteryReading {
  readonly percent: number;
  /** A `BatteryManager.BATTERY_STATUS_*`. */
  readonly status: number;
  readonly isCharging: boolean;
  /** In milliampere hours. */
  readonly charge: number;
  /** In milliamperes, positive into the battery. */
  readonly current: number;
  readonly millisToFull: number | null;
}

export interface KeyguardService {
  readonly locked: boolean;
  readonly secure: boolean;
  /** Asks the user to unlock, if that is needed, and tells whether they did. */
  requestDismissal(done: (unlocked: boolean) => void): void;
  /** Holds off a keyguard that is not secure, while the process lives. */
  disable(token: object, process: VmProcess): void;
  enable(token: object): void;
}

export interface PowerService {
  readonly screenOn: boolean;
  readonly battery: BatteryReading;
  readonly keyguard: KeyguardService;
  acquire(lock: HeldLock): void;
  release(lock: HeldLock): void;
  wake(): void;
  userActivity(): void;
}

let service: PowerService | null = null;

/** Called once, at boot. */
export function providePowerService(provided: PowerService): void {
  service = provided;
}

export function powerService(): PowerService {
  if (service === null) throw new Error('The power service has not started');
  return service;
}
