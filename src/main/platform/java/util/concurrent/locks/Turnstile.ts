import { blocking, currentThread, WaitQueue, type Steps, type VmThread } from '@vm';
import { throwIfInterrupted } from '@vm/threads/blocking';

/** The line of threads that wait to acquire something. Only the first in it may try. */
export class Turnstile {
  /** Whether a thread that arrives must go behind those already waiting. */
  fair = false;
  readonly line: VmThread[] = [];
  private readonly waiters = new WaitQueue();

  /** A tail call, for a method marked `blocks`. Gives false if the time ran out. */
  pass(
    attempt: () => boolean,
    interruptible: boolean,
    timeoutMillis = Infinity,
    mayOvertake = !this.fair,
  ): boolean {
    if (interruptible) throwIfInterrupted();
    if ((mayOvertake || this.line.length === 0) && attempt()) return true;
    return blocking(this.queuing(attempt, interruptible, timeoutMillis));
  }

  /** Says that an attempt may now succeed. */
  open(): void {
    if (this.line.length > 0) this.line[0].unpark();
  }

  *queuing(
    attempt: () => boolean,
    interruptible: boolean,
    timeoutMillis = Infinity,
  ): Steps<boolean> {
    const thread = currentThread();
    this.line.push(thread);
    try {
      return yield* this.waiters.until(() => this.line[0] === thread && attempt(), {
        interruptible,
        timeoutMillis,
      });
    } finally {
      this.line.splice(this.line.indexOf(thread), 1);
      this.open();
    }
  }
}
