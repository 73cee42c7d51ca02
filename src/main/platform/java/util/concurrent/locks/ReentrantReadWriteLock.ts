import { api, currentThread, java, JavaObject, type VmThread } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { IllegalMonitorStateException } from '@java/lang/exceptions';
import { unsupported } from '../../checks';
import { Lock, ReadWriteLock, type Condition } from './Lock';
import { OwnedLock, QueuedLock } from './OwnedLock';

@java('java.util.concurrent.locks.ReentrantReadWriteLock$WriteLock', {
  implements: [Lock, Serializable],
})
export class WriteLock extends OwnedLock {
  /** How many times each reader holds the read lock. */
  readonly readers = new Map<VmThread, number>();

  @api('()Z', { since: 9 }) isHeldByCurrentThread(): boolean {
    return this.isHeld();
  }
  @api('()I', { since: 9 }) getHoldCount(): number {
    return this.isHeld() ? this.holds : 0;
  }
  protected override take(): boolean {
    return (this.readers.size === 0 || this.isHeld()) && super.take();
  }
}

@java('java.util.concurrent.locks.ReentrantReadWriteLock$ReadLock', {
  implements: [Lock, Serializable],
})
export class ReadLock extends QueuedLock {
  constructor(private readonly writer: WriteLock) {
    super(writer.turnstile);
  }

  get holds(): number {
    return this.writer.readers.get(currentThread()) ?? 0;
  }
  newCondition(): Condition {
    return unsupported();
  }

  unlock(): void {
    const { holds } = this;
    if (holds === 0)
      throw new IllegalMonitorStateException(
        'attempt to unlock read lock, not locked by current thread',
      );
    if (holds > 1) this.writer.readers.set(currentThread(), holds - 1);
    else this.writer.readers.delete(currentThread());
    this.turnstile.open();
  }

  protected take(): boolean {
    if (this.writer.owner !== null && !this.writer.isHeld()) return false;
    this.writer.readers.set(currentThread(), this.holds + 1);
    return true;
  }

  /** A new reader queues, so that readers cannot starve a writer. */
  protected mayOvertake(): boolean {
    return this.holds > 0 || this.writer.isHeld();
  }
}

@java('java.util.concurrent.locks.ReentrantReadWriteLock', {
  newable: true,
  implements: [ReadWriteLock, Serializable],
})
export class ReentrantReadWriteLock extends JavaObject implements ReadWriteLock {
  private readonly writer = new WriteLock();
  private readonly reader = new ReadLock(this.writer);

  @api('<init>(Z)V') initReentrantReadWriteLock(fair: boolean): this {
    this.writer.turnstile.fair = fair;
    return this;
  }

  @api('()Ljava/util/concurrent/locks/ReentrantReadWriteLock$ReadLock;') readLock(): ReadLock {
    return this.reader;
  }
  @api('()Ljava/util/concurrent/locks/ReentrantReadWriteLock$WriteLock;') writeLock(): WriteLock {
    return this.writer;
  }
  @api('()Z') isFair(): boolean {
    return this.writer.turnstile.fair;
  }
  @api('()Z') isWriteLocked(): boolean {
    return this.writer.owner !== null;
  }
  @api('()Z') isWriteLockedByCurrentThread(): boolean {
    return this.writer.isHeld();
  }
  @api('()I') getWriteHoldCount(): number {
    return this.writer.getHoldCount();
  }
  @api('()I', { since: 9 }) getReadHoldCount(): number {
    return this.reader.holds;
  }
  @api('()I') getReadLockCount(): number {
    return [...this.writer.readers.values()].reduce((sum, holds) => sum + holds, 0);
  }
  @api('()I') getQueueLength(): number {
    return this.writer.turnstile.line.length;
  }
  @api('()Z') hasQueuedThreads(): boolean {
    return this.getQueueLength() > 0;
  }
}
