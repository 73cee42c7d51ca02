import { api, asThrowable, blocking, call, java, WaitQueue, type Steps } from '@vm';
import { forward } from '@java/io/steps';
import { InterruptedException } from '@java/lang/exceptions';
import type { Runnable } from '@java/lang/Runnable';
import type { Thread } from '@java/lang/Thread';
import type { Throwable } from '@java/lang/Throwable';
import { ArrayList } from '../ArrayList';
import { checkArgument, nonNull } from '../checks';
import type { List } from '../List';
import { AbstractExecutorService } from './AbstractExecutorService';
import type { BlockingQueue } from './BlockingQueue';
import { Future, type ThreadFactory } from './interfaces';
import { AbortPolicy, type RejectedExecutionHandler } from './rejection-policies';
import { SteppedTask } from './tasks';
import { NumberingThreadFactory } from './thread-factories';
import { TimeUnit } from './TimeUnit';

interface Worker {
  thread: Thread | null;
  busy: boolean;
}

@java('java.util.concurrent.ThreadPoolExecutor')
export class ThreadPoolExecutor extends AbstractExecutorService {
  /** `draining` still runs what is queued, and `stopping` does not. */
  protected phase: 'running' | 'draining' | 'stopping' | 'terminated' = 'running';
  private queue!: BlockingQueue<Runnable>;
  private factory!: ThreadFactory;
  private handler!: RejectedExecutionHandler;
  private coreSize = 0;
  private maximumSize = 0;
  private keepAliveNanos = 0n;
  private coreTimesOut = false;
  private largestSize = 0;
  private completed = 0;
  private readonly workers = new Set<Worker>();
  private readonly termination = new WaitQueue();

  @api('<init>(IIJLjava/util/concurrent/TimeUnit;Ljava/util/concurrent/BlockingQueue;)V')
  @api(
    '<init>(IIJLjava/util/concurrent/TimeUnit;Ljava/util/concurrent/BlockingQueue;Ljava/util/concurrent/ThreadFactory;)V',
  )
  @api(
    '<init>(IIJLjava/util/concurrent/TimeUnit;Ljava/util/concurrent/BlockingQueue;Ljava/util/concurrent/ThreadFactory;Ljava/util/concurrent/RejectedExecutionHandler;)V',
  )
  initThreadPoolExecutor(
    coreSize: number,
    maximumSize: number,
    keepAlive: bigint,
    unit: TimeUnit,
    queue: BlockingQueue<Runnable>,
    factory: ThreadFactory = new NumberingThreadFactory(),
    handler: RejectedExecutionHandler = new AbortPolicy(),
  ): this {
    checkArgument(coreSize >= 0 && maximumSize > 0 && maximumSize >= coreSize && keepAlive >= 0n);
    this.coreSize = coreSize;
    this.maximumSize = maximumSize;
    this.keepAliveNanos = unit.toNanos(keepAlive);
    this.queue = nonNull(queue);
    this.factory = nonNull(factory);
    this.handler = nonNull(handler);
    return this;
  }

  @api(
    '<init>(IIJLjava/util/concurrent/TimeUnit;Ljava/util/concurrent/BlockingQueue;Ljava/util/concurrent/RejectedExecutionHandler;)V',
  )
  initWithHandler(
    coreSize: number,
    maximumSize: number,
    keepAlive: bigint,
    unit: TimeUnit,
    queue: BlockingQueue<Runnable>,
    handler: RejectedExecutionHandler,
  ): this {
    return this.initThreadPoolExecutor(
      coreSize,
      maximumSize,
      keepAlive,
      unit,
      queue,
      undefined,
      handler,
    );
  }

  @api('(Ljava/lang/Runnable;)V', { blocks: true }) execute(task: Runnable): void {
    nonNull(task);
    if (this.phase === 'running') {
      if (this.addWorker(task, this.coreSize)) return;
      if (this.queue.offer(task)) return void this.addWorker(null, 1);
      if (this.addWorker(task, this.maximumSize)) return;
    }
    return forward(this.handler, 'rejectedExecution', task, this);
  }

  shutdown(): void {
    if (this.phase === 'running') this.phase = 'draining';
    this.interruptIdle();
    this.tryToTerminate();
  }

  shutdownNow(): List<Runnable> {
    if (this.phase !== 'terminated') this.phase = 'stopping';
    for (const { thread } of this.workers) thread?.interrupt();
    const unstarted = new ArrayList(this.queue.toArray().slice());
    this.queue.clear();
    this.tryToTerminate();
    return unstarted;
  }

  isShutdown(): boolean {
    return this.phase !== 'running';
  }
  isTerminated(): boolean {
    return this.phase === 'terminated';
  }
  @api('()Z') isTerminating(): boolean {
    return this.isShutdown() && !this.isTerminated();
  }

  @api('(JLjava/util/concurrent/TimeUnit;)Z', { blocks: true }) awaitTermination(
    timeout: bigint,
    unit: TimeUnit,
  ): boolean {
    return blocking(
      this.termination.until(() => this.phase === 'terminated', {
        timeoutMillis: unit.millis(timeout),
      }),
    );
  }

  @api('(Ljava/lang/Thread;Ljava/lang/Runnable;)V', { blocks: true }) beforeExecute(
    _thread: Thread,
    _task: Runnable,
  ): void {}
  @api('(Ljava/lang/Runnable;Ljava/lang/Throwable;)V', { blocks: true }) afterExecute(
    _task: Runnable,
    _failure: Throwable | null,
  ): void {}
  @api('()V') terminated(): void {}
  @api('()Ljava/util/concurrent/BlockingQueue;') getQueue(): BlockingQueue<Runnable> {
    return this.queue;
  }
  @api('()Ljava/util/concurrent/ThreadFactory;') getThreadFactory(): ThreadFactory {
    return this.factory;
  }
  @api('(Ljava/util/concurrent/ThreadFactory;)V') setThreadFactory(factory: ThreadFactory): void {
    this.factory = nonNull(factory);
  }
  @api('()Ljava/util/concurrent/RejectedExecutionHandler;')
  getRejectedExecutionHandler(): RejectedExecutionHandler {
    return this.handler;
  }
  @api('(Ljava/util/concurrent/RejectedExecutionHandler;)V') setRejectedExecutionHandler(
    handler: RejectedExecutionHandler,
  ): void {
    this.handler = nonNull(handler);
  }
  @api('()I') getCorePoolSize(): number {
    return this.coreSize;
  }
  @api('()I') getMaximumPoolSize(): number {
    return this.maximumSize;
  }
  @api('(Ljava/util/concurrent/TimeUnit;)J') getKeepAliveTime(unit: TimeUnit): bigint {
    return unit.convert(this.keepAliveNanos, TimeUnit.NANOSECONDS);
  }
  @api('()Z', { since: 9 }) allowsCoreThreadTimeOut(): boolean {
    return this.coreTimesOut;
  }
  @api('()I') getPoolSize(): number {
    return this.workers.size;
  }
  @api('()I') getLargestPoolSize(): number {
    return this.largestSize;
  }
  @api('()I') getActiveCount(): number {
    return [...this.workers].filter(({ busy }) => busy).length;
  }
  @api('()J') getCompletedTaskCount(): bigint {
    return BigInt(this.completed);
  }
  @api('()J') getTaskCount(): bigint {
    return BigInt(this.completed + this.getActiveCount() + this.queue.size());
  }
  @api('()Z') prestartCoreThread(): boolean {
    return this.phase === 'running' && this.addWorker(null, this.coreSize);
  }

  @api('()I') prestartAllCoreThreads(): number {
    let started = 0;
    while (this.prestartCoreThread()) started++;
    return started;
  }

  @api('(I)V') setCorePoolSize(size: number): void {
    checkArgument(size >= 0);
    this.coreSize = size;
    this.interruptIdle();
    for (let waiting = this.queue.size(); waiting > 0 && this.addWorker(null, size); waiting--);
  }

  @api('(I)V') setMaximumPoolSize(size: number): void {
    checkArgument(size > 0 && size >= this.coreSize);
    this.maximumSize = size;
    this.interruptIdle();
  }

  @api('(JLjava/util/concurrent/TimeUnit;)V') setKeepAliveTime(time: bigint, unit: TimeUnit): void {
    checkArgument(time >= 0n);
    this.setTimeOut(unit.toNanos(time), this.coreTimesOut);
  }

  @api('(Z)V', { since: 9 }) allowCoreThreadTimeOut(allowed: boolean): void {
    this.setTimeOut(this.keepAliveNanos, allowed);
  }

  @api('(Ljava/lang/Runnable;)Z') remove(task: Runnable): boolean {
    const removed = this.queue.remove(task);
    this.tryToTerminate();
    return removed;
  }

  @api('()V') purge(): void {
    for (const task of this.queue.toArray())
      if (Future.is(task) && task.isCancelled()) this.remove(task);
  }

  override toString(): string {
    const phase =
      this.phase === 'running' ? 'Running' : this.isTerminated() ? 'Terminated' : 'Shutting down';
    const counts = `pool size = ${this.workers.size}, active threads = ${this.getActiveCount()}, queued tasks = ${this.queue.size()}, completed tasks = ${this.completed}`;
    return `${super.toString()}[${phase}, ${counts}]`;
  }

  /** Starts a thread unless the pool already has `limit` of them. */
  protected addWorker(firstTask: Runnable | null, limit: number): boolean {
    if (this.workers.size >= limit) return false;
    const worker: Worker = { thread: null, busy: firstTask !== null };
    this.workers.add(worker);
    try {
      const thread = this.factory.newThread(new SteppedTask(() => this.working(worker, firstTask)));
      thread?.start();
      worker.thread = thread;
    } finally {
      if (!worker.thread) this.workers.delete(worker);
    }
    this.largestSize = Math.max(this.largestSize, this.workers.size);
    return worker.thread !== null;
  }

  private setTimeOut(nanos: bigint, coreTimesOut: boolean): void {
    checkArgument(nanos > 0n || !coreTimesOut, 'Core threads must have nonzero keep alive times');
    this.keepAliveNanos = nanos;
    this.coreTimesOut = coreTimesOut;
    this.interruptIdle();
  }

  /** The queue may be an app's, so an interrupt is the only way to make a worker look again. */
  private interruptIdle(): void {
    for (const { thread, busy } of this.workers) if (!busy) thread?.interrupt();
  }

  private isOutOfWork(): boolean {
    return this.phase === 'stopping' || (this.phase === 'draining' && this.queue.isEmpty());
  }

  private tryToTerminate(): void {
    if (!this.isOutOfWork()) return;
    if (this.workers.size > 0) return this.interruptIdle();
    this.phase = 'terminated';
    this.termination.wakeAll();
    this.terminated();
  }

  /** Gives null when this worker should end. */
  private *nextTask(): Steps<Runnable | null> {
    for (let timedOut = false; !this.isOutOfWork();) {
      const { size } = this.workers;
      const spare = this.coreTimesOut || size > this.coreSize;
      if ((size > this.maximumSize || (spare && timedOut)) && (size > 1 || this.queue.isEmpty()))
        break;
      try {
        const task = yield* spare
          ? call(this.queue, 'pollWithin', this.keepAliveNanos, TimeUnit.NANOSECONDS)
          : call(this.queue, 'take');
        if (task) return task;
        timedOut = true;
      } catch (error) {
        if (!(error instanceof InterruptedException)) throw error;
      }
    }
    return null;
  }

  private *working(worker: Worker, firstTask: Runnable | null): Steps<void> {
    let failure: Throwable | null = null;
    try {
      for (let task = firstTask ?? (yield* this.nextTask()); task; task = yield* this.nextTask())
        yield* this.running(worker, task);
    } catch (error) {
      failure = asThrowable<Throwable>(error);
    }
    this.workers.delete(worker);
    this.tryToTerminate();
    if (!failure) return;
    if (this.phase !== 'terminated' && !this.isOutOfWork()) this.addWorker(null, this.maximumSize);
    throw failure;
  }

  private *running(worker: Worker, task: Runnable): Steps<void> {
    const self = this as ThreadPoolExecutor;
    const thread = nonNull(worker.thread);
    thread.vmThread.interrupted = this.phase === 'stopping';
    worker.busy = true;
    yield* call(self, 'beforeExecute', thread, task);
    let failure: Throwable | null = null;
    try {
      yield* call(task, 'run');
    } catch (error) {
      failure = asThrowable<Throwable>(error);
    }
    yield* call(self, 'afterExecute', task, failure);
    this.completed++;
    worker.busy = false;
    if (failure) throw failure;
  }
}
