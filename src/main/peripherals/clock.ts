/** The only time that the hub and virtual peripherals know. */

export interface Timer {
  cancel(): void;
}

export interface Clock {
  /** Milliseconds, from any origin. */
  now(): number;
  after(millis: number, action: () => void): Timer;
}

/** Repeats without drift: a late tick is followed by those that it held up. */
export function every(clock: Clock, millis: number, action: () => void): Timer {
  let due = clock.now() + millis;
  let cancelled = false;
  const tick = () => {
    // A host that slept owes no backlog.
    due = Math.max(due, clock.now() - 1000);
    do {
      due += millis;
      action();
    } while (!cancelled && due <= clock.now());
    if (!cancelled) timer = clock.after(due - clock.now(), tick);
  };
  let timer = clock.after(millis, tick);
  return {
    cancel() {
      cancelled = true;
      timer.cancel();
    },
  };
}

export const hostClock: Clock = {
  now: () => performance.now(),
  after(millis, action) {
    if (millis <= 0) {
      const immediate = setImmediate(action);
      return { cancel: () => clearImmediate(immediate) };
    }
    const timeout = setTimeout(action, Math.ceil(millis));
    return { cancel: () => clearTimeout(timeout) };
  },
};

/** Moves only when told to. Equal times fire in the order they were set. */
export class VirtualClock implements Clock {
  private time = 0;
  /** Latest first. */
  private readonly timers: { at: number; action: () => void }[] = [];

  get nextDeadline(): number {
    return this.timers.at(-1)?.at ?? Infinity;
  }

  now(): number {
    return this.time;
  }

  after(millis: number, action: () => void): Timer {
    const { timers } = this;
    const timer = { at: this.time + Math.max(0, millis), action };
    timers.splice(timers.findLastIndex(({ at }) => at > timer.at) + 1, 0, timer);
    return {
      cancel() {
        const index = timers.lastIndexOf(timer);
        if (index >= 0) timers.splice(index, 1);
      },
    };
  }

  advanceTo(time: number): void {
    while (this.nextDeadline <= time) {
      this.time = this.nextDeadline;
      this.timers.pop()?.action();
    }
    this.time = Math.max(this.time, time);
  }
}
