/** Device time. It moves with counted work and with the journal, never with the host's clock. */
import { environment } from '../environment';
import { QUANTUM, state } from '../state';

/** A booted device has been up a while; apps take an uptime of 0 to mean "never". */
export const BOOT_UPTIME = 10_000;

/** What it costs to read the clock, so that a loop which waits for a time gets there. */
const READING_WORK = 50;

export interface Timer {
  cancel(): void;
}

interface Pending {
  at: number;
  action: () => void;
}

/** Latest first, so that the next one is popped. Equal times fire in the order they were set. */
const timers: Pending[] = [];
let quantumStart = BOOT_UPTIME;
let millisPerWork = 0;
let earlierWork = 0;

function now(): number {
  return quantumStart + (QUANTUM - state.work) * millisPerWork;
}

/** Counts work that the platform does for an app, where one call costs many instructions. */
export function spend(work: number): void {
  state.work = Math.max(state.work - work, -0x20000000) | 0;
}

/** Runs what the lab does to watch a device, which must not move the device's clock. */
export function uncounted<Result>(action: () => Result): Result {
  const { work } = state;
  try {
    return action();
  } finally {
    state.work = work;
  }
}

export const clock = {
  /** Milliseconds since boot, with a fraction. */
  uptime(): number {
    spend(READING_WORK);
    return now();
  },

  uptimeMillis(): number {
    return Math.floor(clock.uptime());
  },

  currentTimeMillis(): number {
    return environment.bootTime + clock.uptimeMillis() - BOOT_UPTIME;
  },

  /** Runs `action` between threads once the uptime is `at`. It must not call an app or block. */
  schedule(at: number, action: () => void): Timer {
    const pending = { at, action };
    let index = timers.length;
    while (index > 0 && timers[index - 1].at <= at) index--;
    timers.splice(index, 0, pending);
    return {
      cancel() {
        const position = timers.lastIndexOf(pending);
        if (position >= 0) timers.splice(position, 1);
      },
    };
  },
};

/** The scheduler's side of the clock. */
export const clockwork = {
  now,

  /** All the work that has been counted since boot. */
  workDone(): number {
    return earlierWork + QUANTUM - state.work;
  },

  setPace(millis: number): void {
    millisPerWork = millis;
  },

  nextDeadline(): number {
    return timers.at(-1)?.at ?? Infinity;
  },

  /** Starts a new quantum at `time`, and fires the timers that are due. */
  advanceTo(time: number): void {
    quantumStart = Math.max(time, now());
    earlierWork = clockwork.workDone();
    state.work = QUANTUM;
    while (clockwork.nextDeadline() <= quantumStart) timers.pop()?.action();
  },
};
