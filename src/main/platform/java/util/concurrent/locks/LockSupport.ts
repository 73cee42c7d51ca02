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
import type { Thread } from '@java/lang/Thread';

const permits = new WeakSet<VmThread>();
const blockers = new WeakMap<VmThread, unknown>();

function* parking(timeoutMillis: number, blocker: unknown = null): Steps<void> {
  const thread = currentThread();
  blockers.set(thread, blocker);
  yield* new WaitQueue().until(() => permits.delete(thread) || thread.interrupted, {
    timeoutMillis,
    interruptible: false,
  });
  blockers.delete(thread);
}

@java('java.util.concurrent.locks.LockSupport')
export class LockSupport extends JavaObject {
  @api('()V', { blocks: true })
  @api('(Ljava/lang/Object;)V', { since: 9, blocks: true })
  static park(blocker: unknown = null): void {
    return blocking(parking(Infinity, blocker));
  }
  @api('(J)V', { blocks: true }) static parkNanos(nanos: bigint): void {
    return blocking(parking(Number(nanos) / 1e6));
  }
  @api('parkNanos(Ljava/lang/Object;J)V', { since: 9, blocks: true }) static parkNanosOn(
    blocker: unknown,
    nanos: bigint,
  ): void {
    return blocking(parking(Number(nanos) / 1e6, blocker));
  }
  @api('(J)V', { blocks: true }) static parkUntil(time: bigint): void {
    return blocking(parking(Number(time) - clock.currentTimeMillis()));
  }
  @api('parkUntil(Ljava/lang/Object;J)V', { since: 9, blocks: true }) static parkUntilOn(
    blocker: unknown,
    time: bigint,
  ): void {
    return blocking(parking(Number(time) - clock.currentTimeMillis(), blocker));
  }
  @api('(Ljava/lang/Thread;)Ljava/lang/Object;', { since: 9 }) static getBlocker(
    thread: Thread,
  ): unknown {
    return blockers.get(thread.vmThread);
  }

  @api('(Ljava/lang/Thread;)V') static unpark(thread: Thread | null): void {
    if (thread === null) return;
    permits.add(thread.vmThread);
    if (blockers.has(thread.vmThread)) thread.vmThread.unpark();
  }
}
