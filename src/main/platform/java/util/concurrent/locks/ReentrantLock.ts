import { api, java } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Thread } from '@java/lang/Thread';
import type { ConditionObject } from './ConditionObject';
import { Lock } from './Lock';
import { OwnedLock } from './OwnedLock';

@java('java.util.concurrent.locks.ReentrantLock', {
  newable: true,
  implements: [Lock, Serializable],
})
export class ReentrantLock extends OwnedLock {
  @api('<init>(Z)V') initReentrantLock(fair: boolean): this {
    this.turnstile.fair = fair;
    return this;
  }

  @api('()Z') isFair(): boolean {
    return this.turnstile.fair;
  }
  @api('()Z') isLocked(): boolean {
    return this.owner !== null;
  }
  @api('()Z') isHeldByCurrentThread(): boolean {
    return this.isHeld();
  }
  @api('()I') getHoldCount(): number {
    return this.isHeld() ? this.holds : 0;
  }
  @api('()Ljava/lang/Thread;') getOwner(): Thread | null {
    return this.owner && Thread.of(this.owner);
  }
  @api('()I') getQueueLength(): number {
    return this.turnstile.line.length;
  }
  @api('()Z') hasQueuedThreads(): boolean {
    return this.getQueueLength() > 0;
  }
  @api('(Ljava/lang/Thread;)Z') hasQueuedThread(thread: Thread): boolean {
    return this.turnstile.line.includes(thread.vmThread);
  }
  @api('(Ljava/util/concurrent/locks/Condition;)Z') hasWaiters(
    condition: ConditionObject,
  ): boolean {
    return this.getWaitQueueLength(condition) > 0;
  }
  @api('(Ljava/util/concurrent/locks/Condition;)I') getWaitQueueLength(
    condition: ConditionObject,
  ): number {
    return condition.checkHeld().unsignalled.size;
  }
}
