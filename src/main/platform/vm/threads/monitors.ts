/** `synchronized`, `wait` and `notify`. */
import { state } from '../state';
import { newThrowable } from '../throwing';
import type { Steps } from './blocking';
import { currentThread, processLocal } from './current';
import { NativeFrame } from './frames';
import type { VmThread } from './VmThread';
import { WaitQueue } from './WaitQueue';

/** Compiled code reads these fields, and releases a monitor itself if no thread waits to enter. */
export class Monitor {
  owner: VmThread | null = null;
  depth = 0;
  /** Made at first contention: most monitors never see any. */
  entering: WaitQueue | null = null;
  /** A thread that was woken and found the monitor taken again. It is handed the monitor next. */
  heir: VmThread | null = null;
  waiting: { thread: VmThread; notified: boolean }[] | null = null;
}

const stringMonitors = processLocal(() => new Map<string, Monitor>());

function monitorOf(target: object | string): Monitor {
  if (typeof target !== 'string')
    return ((target as { $monitor?: Monitor }).$monitor ??= new Monitor());
  const monitor = stringMonitors().get(target) ?? new Monitor();
  stringMonitors().set(target, monitor);
  return monitor;
}

/** A platform class's objects outlive processes, so a dead thread's lock counts as free. */
function isFree({ owner }: Monitor): boolean {
  return owner === null || owner.status === 'ended';
}

function tryEnter(monitor: Monitor): boolean {
  if (monitor.owner === state.thread) {
    monitor.depth++;
    return true;
  }
  if (!isFree(monitor)) return false;
  monitor.owner = state.thread;
  monitor.depth = 1;
  return true;
}

function* contend(monitor: Monitor, depth: number): Steps<void> {
  monitor.entering ??= new WaitQueue();
  const thread = currentThread();
  let tries = 0;
  const mayEnter = () => {
    if (isFree(monitor) || monitor.owner === thread) return true;
    if (tries++ > 0) monitor.heir ??= thread;
    return false;
  };
  yield* monitor.entering.until(mayEnter, { interruptible: false, status: 'blocked' });
  if (monitor.heir === thread) monitor.heir = null;
  monitor.owner = state.thread;
  monitor.depth = depth;
}

function release(monitor: Monitor): void {
  monitor.owner = monitor.heir;
  monitor.heir = null;
  monitor.entering?.wakeAll();
}

function ownedMonitor(target: object | string, action: string): Monitor {
  const monitor = monitorOf(target);
  if (monitor.owner === state.thread) return monitor;
  const message = `object not locked by thread before ${action}`;
  throw newThrowable('java.lang.IllegalMonitorStateException', message);
}

/** The `monitor-enter` instruction. It may unwind. */
export function monitorEnter(target: object | string): void {
  const monitor = monitorOf(target);
  if (!tryEnter(monitor)) new NativeFrame(contend(monitor, 1)).resume(undefined, false);
}

export function monitorExit(target: object | string): void {
  const monitor = ownedMonitor(target, 'unlocking');
  if (--monitor.depth === 0) release(monitor);
}

export function holdsLock(target: object | string): boolean {
  return monitorOf(target).owner === state.thread;
}

/** Java's `synchronized`, for platform code whose lock apps can see, or that calls an app under it. */
export function* synchronized<T>(target: object | string, body: () => Steps<T>): Steps<T> {
  const monitor = monitorOf(target);
  if (!tryEnter(monitor)) yield* contend(monitor, 1);
  try {
    return yield* body();
  } finally {
    if (--monitor.depth === 0) release(monitor);
  }
}

export function* monitorWait(target: object | string, timeoutMillis: number): Steps<void> {
  const monitor = ownedMonitor(target, 'wait()');
  const thread = currentThread();
  const { depth } = monitor;
  const waiter = { thread, notified: false };
  const waiting = (monitor.waiting ??= []);
  waiting.push(waiter);
  release(monitor);
  const woken = () => waiter.notified || thread.interrupted;
  yield* new WaitQueue().until(woken, { timeoutMillis, interruptible: false });
  if (!waiter.notified) waiting.splice(waiting.indexOf(waiter), 1);
  yield* contend(monitor, depth);
  if (!waiter.notified && thread.takeInterrupt())
    throw newThrowable('java.lang.InterruptedException');
}

export function monitorNotify(target: object | string, count: number): void {
  const monitor = ownedMonitor(target, count === 1 ? 'notify()' : 'notifyAll()');
  wake(monitor, count);
}

/** `notifyAll` without the lock, as when a thread ends. */
export function wakeWaiters({ $monitor }: { $monitor?: Monitor }): void {
  if ($monitor) wake($monitor, Infinity);
}

function wake(monitor: Monitor, count: number): void {
  for (const waiter of monitor.waiting?.splice(0, count) ?? []) {
    waiter.notified = true;
    waiter.thread.unpark();
  }
}
