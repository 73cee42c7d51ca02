import { park, throwIfInterrupted, type Steps } from './blocking';
import { clockwork } from './clock';
import { currentThread } from './current';
import type { ThreadStatus, VmThread } from './VmThread';

export interface WaitOptions {
  timeoutMillis?: number;
  /** Whether an interrupt throws `InterruptedException`. It does unless this is false. */
  interruptible?: boolean;
  status?: ThreadStatus;
}

/** Threads that wait for a condition. Platform code is never preempted, so it needs no lock. */
export class WaitQueue {
  private readonly waiters: VmThread[] = [];

  get length(): number {
    return this.waiters.length;
  }

  /** Waits until `condition` holds. Gives false if the time ran out first. */
  *until(condition: () => boolean, options: WaitOptions = {}): Steps<boolean> {
    const { timeoutMillis = Infinity, interruptible = true, status } = options;
    const thread = currentThread();
    const deadline = clockwork.now() + timeoutMillis;
    this.waiters.push(thread);
    try {
      for (;;) {
        if (interruptible) throwIfInterrupted();
        if (condition()) return true;
        if (clockwork.now() >= deadline) return false;
        yield* park(deadline - clockwork.now(), status);
      }
    } finally {
      this.waiters.splice(this.waiters.indexOf(thread), 1);
    }
  }

  /** Waits for `condition` for as long as it takes. */
  *wait(condition: () => boolean, interruptible = true): Steps<void> {
    yield* this.until(condition, { interruptible });
  }

  /** Has each waiter test its condition again, the longest waiting first. */
  wakeAll(): void {
    for (const thread of this.waiters) thread.unpark();
  }
}
