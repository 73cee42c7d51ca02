import { api, blocking, call, callWith, clock, java, type Steps } from '@vm';
import { Integer } from '@java/lang/Integer';
import type { Runnable } from '@java/lang/Runnable';
import { checkArgument, nonNull } from '../checks';
import { DelayQueue } from './blocking-queues';
import { FutureTask } from './FutureTask';
import {
  RunnableScheduledFuture,
  ScheduledExecutorService,
  type Callable,
  type Delayed,
  type Future,
  type ScheduledFuture,
  type ThreadFactory,
} from './interfaces';
import type { RejectedExecutionHandler } from './rejection-policies';
import { callableOf } from './tasks';
import { ThreadPoolExecutor } from './ThreadPoolExecutor';
import { TimeUnit } from './TimeUnit';

/** Gives the next time to run from the last one. */
type Repeat = (due: number) => number;

let lastNumber = 0;

@java('java.util.concurrent.ScheduledThreadPoolExecutor$ScheduledFutureTask', {
  hidden: true,
  implements: [RunnableScheduledFuture],
})
class ScheduledTask<V> extends FutureTask<V> implements RunnableScheduledFuture {
  private readonly number = ++lastNumber;

  constructor(
    private readonly pool: ScheduledThreadPoolExecutor,
    private due: number,
    private readonly repeat: Repeat | null,
  ) {
    super();
  }

  isPeriodic(): boolean {
    return this.repeat !== null;
  }

  getDelay(unit: TimeUnit): bigint {
    return unit.convert(BigInt(Math.ceil((this.due - clock.uptime()) * 1e6)), TimeUnit.NANOSECONDS);
  }

  compareTo(other: Delayed): number {
    if (other instanceof ScheduledTask)
      return Math.sign(this.due - other.due || this.number - other.number);
    return Math.sign(
      Number(this.getDelay(TimeUnit.NANOSECONDS) - other.getDelay(TimeUnit.NANOSECONDS)),
    );
  }

  override cancel(mayInterrupt: boolean): boolean {
    const cancelled = super.cancel(mayInterrupt);
    if (cancelled && this.pool.getRemoveOnCancelPolicy()) this.pool.remove(this);
    return cancelled;
  }

  @api('()V', { blocks: true }) override run(): void {
    return blocking(this.repeat ? this.repeating(this.repeat) : callWith(super.run, this));
  }

  private *repeating(repeat: Repeat): Steps<void> {
    if (
      this.pool.keeps(this) &&
      (yield* call(this as FutureTask<V>, 'runAndReset')) &&
      this.pool.keeps(this)
    ) {
      this.due = repeat(this.due);
      this.pool.enqueue(this);
    } else this.cancel(false);
  }
}

@java('java.util.concurrent.ScheduledThreadPoolExecutor', {
  implements: [ScheduledExecutorService],
})
export class ScheduledThreadPoolExecutor
  extends ThreadPoolExecutor
  implements ScheduledExecutorService
{
  private readonly tasks = new DelayQueue<RunnableScheduledFuture>();
  private removesOnCancel = false;
  private periodicOutliveShutdown = false;
  private delayedOutliveShutdown = true;

  @api('<init>(I)V')
  @api('<init>(ILjava/util/concurrent/ThreadFactory;)V')
  @api(
    '<init>(ILjava/util/concurrent/ThreadFactory;Ljava/util/concurrent/RejectedExecutionHandler;)V',
  )
  initScheduledThreadPoolExecutor(
    coreSize: number,
    factory?: ThreadFactory,
    handler?: RejectedExecutionHandler,
  ): this {
    return this.initThreadPoolExecutor(
      coreSize,
      Integer.MAX_VALUE,
      10n,
      TimeUnit.MILLISECONDS,
      this.tasks,
      factory,
      handler,
    );
  }

  @api('<init>(ILjava/util/concurrent/RejectedExecutionHandler;)V') initScheduledWithHandler(
    coreSize: number,
    handler: RejectedExecutionHandler,
  ): this {
    return this.initScheduledThreadPoolExecutor(coreSize, undefined, handler);
  }

  schedule(task: Runnable, delay: bigint, unit: TimeUnit): ScheduledFuture {
    return this.plan(callableOf(task, null), unit.millis(delay), null);
  }
  scheduleCallable(task: Callable, delay: bigint, unit: TimeUnit): ScheduledFuture {
    return this.plan(nonNull(task), unit.millis(delay), null);
  }

  scheduleAtFixedRate(
    task: Runnable,
    delay: bigint,
    period: bigint,
    unit: TimeUnit,
  ): ScheduledFuture {
    checkArgument(period > 0n);
    return this.plan(
      callableOf(task, null),
      unit.millis(delay),
      (due) => due + unit.millis(period),
    );
  }

  scheduleWithFixedDelay(
    task: Runnable,
    delay: bigint,
    pause: bigint,
    unit: TimeUnit,
  ): ScheduledFuture {
    checkArgument(pause > 0n);
    return this.plan(
      callableOf(task, null),
      unit.millis(delay),
      () => clock.uptime() + unit.millis(pause),
    );
  }

  override execute(task: Runnable): void {
    this.submitRunnable(task);
  }
  override submit<V>(task: Callable<V>): Future<V> {
    return this.scheduleCallable(task, 0n, TimeUnit.NANOSECONDS) as Future<V>;
  }
  override submitRunnable(task: Runnable): Future {
    return this.schedule(task, 0n, TimeUnit.NANOSECONDS);
  }
  override submitWithResult<V>(task: Runnable, result: V): Future<V> {
    return this.submit(callableOf(task, result));
  }

  override shutdown(): void {
    super.shutdown();
    this.dropUnwanted();
  }

  @api('()Z', { since: 21 }) getRemoveOnCancelPolicy(): boolean {
    return this.removesOnCancel;
  }
  @api('(Z)V', { since: 21 }) setRemoveOnCancelPolicy(removes: boolean): void {
    this.removesOnCancel = removes;
  }
  @api('()Z') getContinueExistingPeriodicTasksAfterShutdownPolicy(): boolean {
    return this.periodicOutliveShutdown;
  }
  @api('()Z') getExecuteExistingDelayedTasksAfterShutdownPolicy(): boolean {
    return this.delayedOutliveShutdown;
  }

  @api('(Z)V') setContinueExistingPeriodicTasksAfterShutdownPolicy(continues: boolean): void {
    this.periodicOutliveShutdown = continues;
    this.dropUnwanted();
  }

  @api('(Z)V') setExecuteExistingDelayedTasksAfterShutdownPolicy(executes: boolean): void {
    this.delayedOutliveShutdown = executes;
    this.dropUnwanted();
  }

  /** Whether the task may still run, given how far the pool has shut down. */
  keeps(task: RunnableScheduledFuture): boolean {
    if (this.phase !== 'draining') return this.phase === 'running';
    if (task.isCancelled()) return false;
    return task.isPeriodic()
      ? this.periodicOutliveShutdown
      : this.delayedOutliveShutdown || task.getDelay(TimeUnit.NANOSECONDS) <= 0n;
  }

  enqueue(task: RunnableScheduledFuture): void {
    this.tasks.add(task);
    this.addWorker(null, this.getCorePoolSize() || 1);
  }

  private plan(body: Callable, delayMillis: number, repeat: Repeat | null): ScheduledFuture {
    const task = new ScheduledTask(
      this,
      clock.uptime() + Math.max(0, delayMillis),
      repeat,
    ).initFutureTask(body);
    if (this.isShutdown()) this.getRejectedExecutionHandler().rejectedExecution(task, this);
    else this.enqueue(task);
    return task;
  }

  private dropUnwanted(): void {
    for (const task of this.tasks.toArray())
      if (!this.keeps(task) && this.remove(task)) task.cancel(false);
  }
}
