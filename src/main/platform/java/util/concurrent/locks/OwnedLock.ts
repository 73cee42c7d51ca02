import { currentThread, JavaObject, type Steps, type VmThread } from '@vm';
import { mayBlock } from '@java/io/steps';
import { IllegalMonitorStateException } from '@java/lang/exceptions';
import type { TimeUnit } from '../TimeUnit';
import { ConditionObject, type Exclusive } from './ConditionObject';
import type { Condition, Lock } from './Lock';
import { Turnstile } from './Turnstile';

/** What every lock shares: the ways to wait for it. Java does not see this class. */
export abstract class QueuedLock extends JavaObject implements Lock {
  constructor(readonly turnstile = new Turnstile()) {
    super();
  }

  protected abstract take(): boolean;
  /** Whether the running thread may go before those that wait. */
  protected abstract mayOvertake(): boolean;
  abstract unlock(): void;
  abstract newCondition(): Condition;

  lock(): void {
    return this.acquire(false, Infinity) as never;
  }
  lockInterruptibly(): void {
    return this.acquire(true, Infinity) as never;
  }
  tryLock(): boolean {
    return this.take();
  }
  tryLockWithin(timeout: bigint, unit: TimeUnit): boolean {
    return this.acquire(true, unit.millis(timeout));
  }

  private acquire(interruptible: boolean, timeoutMillis: number): boolean {
    return this.turnstile.pass(() => this.take(), interruptible, timeoutMillis, this.mayOvertake());
  }
}

for (const name of ['lock', 'lockInterruptibly', 'tryLockWithin'] as const)
  mayBlock(QueuedLock.prototype, name);

/** A reentrant lock that one thread holds at a time. Java does not see this class. */
export abstract class OwnedLock extends QueuedLock implements Exclusive {
  owner: VmThread | null = null;
  protected holds = 0;

  isHeld(): boolean {
    return this.owner === currentThread();
  }
  newCondition(): Condition {
    return new ConditionObject(this);
  }

  unlock(): void {
    if (!this.isHeld()) throw new IllegalMonitorStateException();
    if (--this.holds === 0) this.releaseFully();
  }

  releaseFully(): number {
    const { holds } = this;
    this.owner = null;
    this.holds = 0;
    this.turnstile.open();
    return holds;
  }

  *retaking(holds: number): Steps<void> {
    yield* this.turnstile.queuing(() => this.take(), false);
    this.holds = holds;
  }

  override toString(): string {
    return `${super.toString()}[${this.owner ? `Locked by thread ${this.owner.name}` : 'Unlocked'}]`;
  }

  protected take(): boolean {
    if (this.owner !== null && !this.isHeld()) return false;
    this.owner = currentThread();
    this.holds++;
    return true;
  }

  protected mayOvertake(): boolean {
    return !this.turnstile.fair || this.isHeld();
  }
}
