import { api, clock, currentProcess, currentThread, java, JavaObject, processLocal } from '@vm';
import type { VmThread } from '@vm';
import { ProcessKilled } from '@vm/faults';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { UserHandle } from './users';

const SYSTEM_UID = 1000;
const SIGNAL_KILL = 9;

/** Who a process runs as. The system fills it in as it starts one. */
export const processIdentity = processLocal(() => ({
  uid: SYSTEM_UID,
  startedAt: clock.uptimeMillis(),
}));

/** Kept for apps to read back. Threads take equal turns whatever their priority. */
const priorities = new WeakMap<VmThread, number>();

function threadById(id: number): VmThread {
  const thread = [...currentProcess().threads].find((each) => each.id === id);
  if (id === 0) return currentThread();
  if (!thread) throw new IllegalArgumentException('Given thread does not exist');
  return thread;
}

@java('android.os.Process', { newable: true })
export class Process extends JavaObject {
  @api('()I') static myPid(): number {
    return currentProcess().pid;
  }

  @api('()I') static myTid(): number {
    return currentThread().id;
  }

  @api('()I', { since: 2 }) static myUid(): number {
    return processIdentity().uid;
  }

  @api('()Z', { since: 23 }) static is64Bit(): boolean {
    return true;
  }

  @api('()J', { since: 24 })
  @api('getStartElapsedRealtime()J', { since: 24 })
  static getStartUptimeMillis(): bigint {
    return BigInt(processIdentity().startedAt);
  }

  @api('(I)V') static setThreadPriority(priority: number): void {
    Process.setPriorityOf(0, priority);
  }

  @api('setThreadPriority(II)V') static setPriorityOf(id: number, priority: number): void {
    priorities.set(threadById(id), priority);
  }

  @api('(I)I') static getThreadPriority(id: number): number {
    return priorities.get(threadById(id)) ?? 0;
  }

  /** The kernel ignores a signal to another app's process. */
  @api('(I)V') static killProcess(pid: number): void {
    const process = [...siblingProcesses.of(Process.myUid())].find((each) => each.pid === pid);
    const own = pid === Process.myPid();
    (own ? currentProcess() : process)?.end();
    if (own) throw new ProcessKilled();
  }

  @api('(II)V') static sendSignal(pid: number, signal: number): void {
    if (signal === SIGNAL_KILL) Process.killProcess(pid);
  }

  @api('()Landroid/os/UserHandle;', { since: 17 }) static myUserHandle(): UserHandle {
    return new UserHandle();
  }

  @api('(I)Z', { since: 24 }) static isApplicationUid(uid: number): boolean {
    return uid % 100_000 >= 10_000 && uid % 100_000 <= 19_999;
  }
}

/** The running processes of a user. The system puts its own look-up here at boot. */
export const siblingProcesses = {
  of: (_uid: number): Iterable<{ pid: number; end(): void }> => [],
};
