import { api, currentThread, java, JavaObject } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { IllegalMonitorStateException } from '@java/lang/exceptions';
import type { Thread } from '@java/lang/Thread';
import { unsupported } from '../../checks';
import type { Exclusive } from './ConditionObject';
import { Turnstile } from './Turnstile';

@java('java.util.concurrent.locks.AbstractOwnableSynchronizer', {
  since: 5,
  newable: true,
  implements: [Serializable],
  abstract: {},
})
export abstract class AbstractOwnableSynchronizer extends JavaObject {
  private owner: Thread | null = null;

  @api('(Ljava/lang/Thread;)V', { since: 5 }) setExclusiveOwnerThread(thread: Thread | null): void {
    this.owner = thread;
  }
  @api('()Ljava/lang/Thread;', { since: 5 }) getExclusiveOwnerThread(): Thread | null {
    return this.owner;
  }
}

@java('java.util.concurrent.locks.AbstractQueuedSynchronizer', { newable: true, abstract: {} })
export abstract class AbstractQueuedSynchronizer extends AbstractOwnableSynchronizer {
  private state = 0;
  private readonly turnstile = new Turnstile();
  readonly exclusive: Exclusive = {
    isHeld: () => this.isHeldExclusively(),
    releaseFully: () => {
      const { state } = this;
      if (!this.release(state)) throw new IllegalMonitorStateException();
      return state;
    },
    retaking: (state) => this.turnstile.queuing(() => this.tryAcquire(state), false),
  };

  @api('()I') getState(): number {
    return this.state;
  }
  @api('(I)V') setState(state: number): void {
    this.state = state;
  }

  @api('(II)Z') compareAndSetState(expected: number, state: number): boolean {
    if (this.state !== expected) return false;
    this.state = state;
    return true;
  }

  @api('(I)Z') tryAcquire(_amount: number): boolean {
    return unsupported();
  }
  @api('(I)Z') tryRelease(_amount: number): boolean {
    return unsupported();
  }
  @api('(I)I') tryAcquireShared(_amount: number): number {
    return unsupported();
  }
  @api('(I)Z') tryReleaseShared(_amount: number): boolean {
    return unsupported();
  }
  @api('()Z') isHeldExclusively(): boolean {
    return unsupported();
  }
  @api('(I)V', { blocks: true }) acquire(amount: number): unknown {
    return this.turnstile.pass(() => this.tryAcquire(amount), false);
  }
  @api('(I)V', { blocks: true }) acquireShared(amount: number): unknown {
    return this.turnstile.pass(() => this.tryAcquireShared(amount) >= 0, false);
  }

  @api('(IJ)Z', { blocks: true }) tryAcquireNanos(amount: number, nanos: bigint): boolean {
    return this.turnstile.pass(() => this.tryAcquire(amount), true, Number(nanos) / 1e6);
  }
  @api('(IJ)Z', { blocks: true }) tryAcquireSharedNanos(amount: number, nanos: bigint): boolean {
    return this.turnstile.pass(() => this.tryAcquireShared(amount) >= 0, true, Number(nanos) / 1e6);
  }
  @api('(I)V', { blocks: true }) acquireInterruptibly(amount: number): unknown {
    return this.turnstile.pass(() => this.tryAcquire(amount), true);
  }
  @api('(I)V', { blocks: true }) acquireSharedInterruptibly(amount: number): unknown {
    return this.turnstile.pass(() => this.tryAcquireShared(amount) >= 0, true);
  }
  @api('(I)Z') release(amount: number): boolean {
    return this.opening(this.tryRelease(amount));
  }
  @api('(I)Z') releaseShared(amount: number): boolean {
    return this.opening(this.tryReleaseShared(amount));
  }
  @api('()I') getQueueLength(): number {
    return this.turnstile.line.length;
  }
  @api('()Z') hasQueuedThreads(): boolean {
    return this.getQueueLength() > 0;
  }
  @api('()Z', { since: 21 }) hasQueuedPredecessors(): boolean {
    return this.hasQueuedThreads() && this.turnstile.line[0] !== currentThread();
  }
  @api('(Ljava/lang/Thread;)Z') isQueued(thread: Thread): boolean {
    return this.turnstile.line.includes(thread.vmThread);
  }

  private opening(released: boolean): boolean {
    if (released) this.turnstile.open();
    return released;
  }
}
