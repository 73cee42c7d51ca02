import {
  api,
  blocking,
  clock,
  currentThread,
  java,
  JavaObject,
  WaitQueue,
  type Steps,
  type VmThread,
} from '@vm';
import { throwIfInterrupted } from '@vm/threads/blocking';
import { andThen } from '@java/io/steps';
import { IllegalMonitorStateException } from '@java/lang/exceptions';
import type { JavaDate } from '../../Date';
import type { TimeUnit } from '../TimeUnit';
import { Condition } from './Lock';

/** What a condition needs of its lock. */
export interface Exclusive {
  isHeld(): boolean;
  /** Gives what `retaking` needs to restore the hold. */
  releaseFully(): number;
  retaking(holds: number): Steps<unknown>;
}

@java('java.util.concurrent.locks.AbstractQueuedSynchronizer$ConditionObject', {
  implements: [Condition],
})
export class ConditionObject extends JavaObject implements Condition {
  readonly unsignalled = new Set<VmThread>();
  private readonly waiters = new WaitQueue();

  constructor(private lock: Exclusive) {
    super();
  }

  @api('<init>(Ljava/util/concurrent/locks/AbstractQueuedSynchronizer;)V')
  initConditionObject(owner: { exclusive: Exclusive }): this {
    this.lock = owner.exclusive;
    return this;
  }

  @api('()V', { blocks: true }) await(): void {
    return andThen(blocking(this.waiting(Infinity)), () => {});
  }
  @api('()V', { blocks: true }) awaitUninterruptibly(): void {
    return andThen(blocking(this.waiting(Infinity, false)), () => {});
  }
  @api('await(JLjava/util/concurrent/TimeUnit;)Z', { blocks: true }) awaitFor(
    timeout: bigint,
    unit: TimeUnit,
  ): boolean {
    return blocking(this.waiting(unit.millis(timeout)));
  }
  @api('(Ljava/util/Date;)Z', { blocks: true }) awaitUntil(deadline: JavaDate): boolean {
    return blocking(this.waiting(Number(deadline.getTime()) - clock.currentTimeMillis()));
  }

  @api('(J)J', { blocks: true }) awaitNanos(nanos: bigint): bigint {
    const start = clock.uptime();
    return andThen(
      blocking(this.waiting(Number(nanos) / 1e6)),
      () => nanos - BigInt(Math.ceil((clock.uptime() - start) * 1e6)),
    );
  }

  signal(): void {
    this.wake(1);
  }
  signalAll(): void {
    this.wake(Infinity);
  }

  checkHeld(): this {
    if (!this.lock.isHeld()) throw new IllegalMonitorStateException();
    return this;
  }

  private wake(count: number): void {
    for (const thread of [...this.checkHeld().unsignalled].slice(0, count)) {
      this.unsignalled.delete(thread);
      thread.unpark();
    }
  }

  /** Gives whether it was signalled. It holds the lock again however it ends. */
  private *waiting(timeoutMillis: number, interruptible = true): Steps<boolean> {
    if (interruptible) throwIfInterrupted();
    const thread = currentThread();
    this.checkHeld().unsignalled.add(thread);
    const holds = this.lock.releaseFully();
    yield* this.waiters.until(
      () => !this.unsignalled.has(thread) || (interruptible && thread.interrupted),
      { timeoutMillis, interruptible: false },
    );
    const signalled = !this.unsignalled.delete(thread);
    yield* this.lock.retaking(holds);
    if (!signalled && interruptible) throwIfInterrupted();
    return signalled;
  }
}
