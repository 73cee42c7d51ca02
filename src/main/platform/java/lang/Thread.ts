import {
  api,
  asThrowable,
  blocking,
  call,
  currentThread,
  field,
  holdsLock,
  java,
  JavaObject,
  processLocal,
  sleep,
  typedArray,
  WaitQueue,
  type Steps,
  type VmProcess,
  type VmThread,
} from '@vm';
import { threadLocations } from '@vm/stack-traces';
import { yieldTurn } from '@vm/threads/blocking';
import { wakeWaiters } from '@vm/threads/monitors';
import { HashMap } from '@java/util/HashMap';
import type { JavaMap } from '@java/util/Map';
import { ClassLoader } from './ClassLoader';
import { Enum } from './Enum';
import {
  Exception,
  IllegalArgumentException,
  IllegalThreadStateException,
  NullPointerException,
  UnsupportedOperationException,
} from './exceptions';
import { Runnable } from './Runnable';
import type { StackTraceElement } from './StackTraceElement';
import { mainThreadGroup, type ThreadGroup } from './ThreadGroup';
import { toStackTrace, type Throwable } from './Throwable';
import { defaultHandler, type UncaughtExceptionHandler } from './UncaughtExceptionHandler';

@java('java.lang.Thread$State')
export class ThreadState extends Enum {
  @field('Ljava/lang/Thread$State;') static readonly NEW = new ThreadState().initEnum('NEW', 0);
  @field('Ljava/lang/Thread$State;') static readonly RUNNABLE = new ThreadState().initEnum(
    'RUNNABLE',
    1,
  );
  @field('Ljava/lang/Thread$State;') static readonly BLOCKED = new ThreadState().initEnum(
    'BLOCKED',
    2,
  );
  @field('Ljava/lang/Thread$State;') static readonly WAITING = new ThreadState().initEnum(
    'WAITING',
    3,
  );
  @field('Ljava/lang/Thread$State;') static readonly TIMED_WAITING = new ThreadState().initEnum(
    'TIMED_WAITING',
    4,
  );
  @field('Ljava/lang/Thread$State;') static readonly TERMINATED = new ThreadState().initEnum(
    'TERMINATED',
    5,
  );
}

const STATES = {
  new: ThreadState.NEW,
  runnable: ThreadState.RUNNABLE,
  blocked: ThreadState.BLOCKED,
  waiting: ThreadState.WAITING,
  'timed-waiting': ThreadState.TIMED_WAITING,
  ended: ThreadState.TERMINATED,
};

/** A thread's value for a `ThreadLocal`, which says what a new thread inherits of it. */
export interface Inheritable {
  inherit?(value: unknown): unknown;
}

const counters = processLocal(() => ({ ids: 0, names: 0 }));

function checkedMillis(millis: bigint, nanos: number): number {
  if (millis < 0n) throw new IllegalArgumentException('timeout value is negative');
  if (nanos < 0 || nanos > 999_999)
    throw new IllegalArgumentException('nanosecond timeout value out of range');
  return Number(millis) + nanos / 1e6;
}

/** Priorities are kept, but every thread gets an equal turn. */
@java('java.lang.Thread', { implements: [Runnable] })
export class Thread extends JavaObject implements Runnable {
  static readonly MIN_PRIORITY = 1;
  static readonly NORM_PRIORITY = 5;
  static readonly MAX_PRIORITY = 10;

  vmThread!: VmThread;
  readonly locals = new Map<Inheritable, unknown>();
  private target: Runnable | null = null;
  private group: ThreadGroup | null = null;
  private id = 0;
  private priority = Thread.NORM_PRIORITY;
  private handler: UncaughtExceptionHandler | null = null;
  private contextLoader: ClassLoader | null | undefined;
  private readonly joiners = new WaitQueue();

  /** Starts a process's first thread, or another that the system runs in it. An exception that leaves `body` is the app's crash. */
  static startMain(process: VmProcess, body: () => Steps<void>, name = 'main'): Thread {
    const thread = new Thread().attach(process.createThread(name));
    process.start(thread.vmThread, thread.life(body));
    return thread;
  }

  @api('()Ljava/lang/Thread;') static currentThread(): Thread {
    return Thread.of(currentThread());
  }

  static of(thread: VmThread): Thread {
    return (thread.peer as Thread | null) ?? new Thread().attach(thread);
  }

  @api('<init>(Ljava/lang/ThreadGroup;Ljava/lang/Runnable;)V')
  @api('<init>(Ljava/lang/ThreadGroup;Ljava/lang/Runnable;Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/ThreadGroup;Ljava/lang/Runnable;Ljava/lang/String;J)V')
  initInGroup(group: ThreadGroup | null, target: Runnable | null, name?: string | null): this {
    if (name === null) throw new NullPointerException('name cannot be null');
    const parent = Thread.currentThread();
    const { process } = parent.vmThread;
    this.attach(process.createThread(name ?? `Thread-${counters(process).names++}`));
    this.vmThread.daemon = parent.vmThread.daemon;
    this.target = target;
    this.group = group ?? parent.group;
    this.priority = parent.priority;
    this.contextLoader = parent.contextLoader;
    for (const [local, value] of parent.locals) {
      if (local.inherit) this.locals.set(local, local.inherit(value));
    }
    return this;
  }

  @api('<init>()V')
  @api('<init>(Ljava/lang/Runnable;)V')
  @api('<init>(Ljava/lang/Runnable;Ljava/lang/String;)V')
  initThread(target: Runnable | null = null, name?: string | null): this {
    return this.initInGroup(null, target, name);
  }

  @api('<init>(Ljava/lang/String;)V') initNamed(name: string | null): this {
    return this.initInGroup(null, null, name);
  }

  @api('<init>(Ljava/lang/ThreadGroup;Ljava/lang/String;)V') initNamedInGroup(
    group: ThreadGroup | null,
    name: string | null,
  ): this {
    return this.initInGroup(group, null, name);
  }

  @api('(J)V', { blocks: true })
  @api('(JI)V', { blocks: true })
  static sleep(millis: bigint, nanos = 0): void {
    return blocking(sleep(checkedMillis(millis, nanos)));
  }

  @api('()V', { blocks: true }) static yield(): void {
    return blocking(yieldTurn());
  }

  @api('()Z') static interrupted(): boolean {
    return currentThread().takeInterrupt();
  }

  @api('(Ljava/lang/Object;)Z') static holdsLock(target: object | string): boolean {
    return holdsLock(target);
  }

  @api('()I') static activeCount(): number {
    return Thread.currentThread().getThreadGroup()?.activeCount() ?? 0;
  }

  @api('([Ljava/lang/Thread;)I') static enumerate(into: Thread[]): number {
    return Thread.currentThread().getThreadGroup()?.enumerate(into) ?? 0;
  }

  @api('()Ljava/util/Map;') static getAllStackTraces(): JavaMap<Thread, StackTraceElement[]> {
    const traces = new HashMap<Thread, StackTraceElement[]>();
    for (const each of currentThread().process.threads) {
      const thread = Thread.of(each);
      traces.put(thread, typedArray('[Ljava/lang/StackTraceElement;', thread.getStackTrace()));
    }
    return traces;
  }

  @api('()V') static dumpStack(): void {
    new Exception('Stack trace').printStackTrace();
  }

  @api('()Ljava/lang/Thread$UncaughtExceptionHandler;')
  static getDefaultUncaughtExceptionHandler(): UncaughtExceptionHandler | null {
    return defaultHandler().current;
  }

  @api('(Ljava/lang/Thread$UncaughtExceptionHandler;)V') static setDefaultUncaughtExceptionHandler(
    handler: UncaughtExceptionHandler | null,
  ): void {
    defaultHandler().current = handler;
  }

  @api('()V') start(): void {
    if (this.vmThread.status !== 'new') throw new IllegalThreadStateException();
    this.vmThread.process.start(
      this.vmThread,
      this.life(() => call(this as Thread, 'run')),
    );
  }

  @api('()V', { blocks: true }) run(): void {
    if (this.target) return blocking(call(this.target, 'run'));
  }

  @api('()V', { blocks: true })
  @api('(J)V', { blocks: true })
  @api('(JI)V', { blocks: true })
  join(millis = 0n, nanos = 0): void {
    const timeoutMillis = checkedMillis(millis, nanos) || Infinity;
    if (this.isAlive()) return blocking(this.joining(timeoutMillis));
  }

  @api('()V') interrupt(): void {
    this.vmThread.interrupt();
  }

  @api('()Z') isInterrupted(): boolean {
    return this.vmThread.interrupted;
  }

  @api('()Z') isAlive(): boolean {
    return this.vmThread.status !== 'new' && this.vmThread.status !== 'ended';
  }

  @api('()Ljava/lang/Thread$State;') getState(): ThreadState {
    return STATES[this.vmThread.status];
  }

  @api('()J') getId(): bigint {
    return BigInt(this.id);
  }

  @api('()Ljava/lang/String;') getName(): string {
    return this.vmThread.name;
  }

  @api('(Ljava/lang/String;)V') setName(name: string | null): void {
    if (name === null) throw new NullPointerException('name cannot be null');
    this.vmThread.name = name;
  }

  @api('()Z') isDaemon(): boolean {
    return this.vmThread.daemon;
  }

  @api('(Z)V') setDaemon(daemon: boolean): void {
    if (this.isAlive()) throw new IllegalThreadStateException();
    this.vmThread.daemon = daemon;
  }

  @api('()I') getPriority(): number {
    return this.priority;
  }

  @api('(I)V') setPriority(priority: number): void {
    if (priority < Thread.MIN_PRIORITY || priority > Thread.MAX_PRIORITY) {
      throw new IllegalArgumentException(`Priority out of range: ${priority}`);
    }
    this.priority = priority;
  }

  @api('()Ljava/lang/ThreadGroup;') getThreadGroup(): ThreadGroup | null {
    return this.vmThread.status === 'ended' ? null : this.group;
  }

  @api('()[Ljava/lang/StackTraceElement;') getStackTrace(): StackTraceElement[] {
    const trace = toStackTrace(threadLocations(this.vmThread));
    // Android's own trace starts one frame deeper, and apps index into it.
    const deepest = {
      className: 'dalvik.system.VMStack',
      methodName: 'getThreadStackTrace',
      fileName: null,
      line: -2,
    };
    return this.vmThread === currentThread() ? [...toStackTrace([deepest]), ...trace] : trace;
  }

  @api('()Ljava/lang/ClassLoader;') getContextClassLoader(): ClassLoader | null {
    return this.contextLoader === undefined
      ? ClassLoader.of(this.vmThread.process.loader)
      : this.contextLoader;
  }

  @api('(Ljava/lang/ClassLoader;)V') setContextClassLoader(loader: ClassLoader | null): void {
    this.contextLoader = loader;
  }

  @api('()Ljava/lang/Thread$UncaughtExceptionHandler;')
  getUncaughtExceptionHandler(): UncaughtExceptionHandler | null {
    return this.handler ?? this.getThreadGroup();
  }

  @api('(Ljava/lang/Thread$UncaughtExceptionHandler;)V') setUncaughtExceptionHandler(
    handler: UncaughtExceptionHandler | null,
  ): void {
    this.handler = handler;
  }

  /** Android never supported these. */
  @api('stop()V') @api('suspend()V') @api('resume()V') @api('destroy()V') refuse(): void {
    throw new UnsupportedOperationException();
  }

  override toString(): string {
    return `Thread[${this.getName()},${this.priority},${this.getThreadGroup()?.getName() ?? ''}]`;
  }

  private attach(thread: VmThread): this {
    thread.peer = this;
    this.vmThread = thread;
    this.id = ++counters(thread.process).ids;
    this.group = mainThreadGroup(thread.process);
    return this;
  }

  private *joining(timeoutMillis: number): Steps<void> {
    yield* this.joiners.until(() => !this.isAlive(), { timeoutMillis });
  }

  private *life(body: () => Steps<void>): Steps<void> {
    try {
      yield* body();
    } catch (error) {
      const thrown = asThrowable<Throwable>(error);
      try {
        yield* call(
          this.getUncaughtExceptionHandler() as UncaughtExceptionHandler,
          'uncaughtException',
          this,
          thrown,
        );
      } catch (ignored) {
        asThrowable(ignored);
      }
      // An app cannot go on without its main thread, whatever its own handler made of it.
      const { id, process } = this.vmThread;
      if (id === process.pid && defaultHandler().isApp) throw thrown;
    }
    this.target = null;
    this.locals.clear();
    this.joiners.wakeAll();
    wakeWaiters(this);
  }
}
