import { WaitQueue, type Steps } from '@vm';
import type { Throwable } from '@java/lang/Throwable';
import { CancellationException, ExecutionException, TimeoutException } from './exceptions';

/** The result of a task, which is set once, and the threads that wait for it. */
export class Outcome<V> {
  state: 'pending' | 'succeeded' | 'failed' | 'cancelled' = 'pending';
  value = null as V;
  failure: Throwable | null = null;
  private readonly waiters = new WaitQueue();

  get isDone(): boolean {
    return this.state !== 'pending';
  }

  /** Gives false if it was already set. */
  settle(
    state: Exclude<this['state'], 'pending'>,
    value: V,
    failure: Throwable | null = null,
  ): boolean {
    if (this.isDone) return false;
    this.state = state;
    this.value = value;
    this.failure = failure;
    this.waiters.wakeAll();
    return true;
  }

  *awaiting(timeoutMillis = Infinity, interruptible = true): Steps<void> {
    if (
      !this.isDone &&
      !(yield* this.waiters.until(() => this.isDone, { timeoutMillis, interruptible }))
    )
      throw new TimeoutException();
  }

  /** `Future.get`. */
  *getting(timeoutMillis = Infinity): Steps<V> {
    yield* this.awaiting(timeoutMillis);
    if (this.state === 'cancelled') throw new CancellationException();
    if (this.state === 'failed') throw new ExecutionException().initWithCause(this.failure);
    return this.value;
  }
}
