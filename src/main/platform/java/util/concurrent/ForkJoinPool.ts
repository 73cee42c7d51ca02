import { api, java, processLocal } from '@vm';
import { forward } from '@java/io/steps';
import type { Runnable } from '@java/lang/Runnable';
import { Runtime } from '@java/lang/Runtime';
import { ArrayList } from '../ArrayList';
import type { List } from '../List';
import { AbstractExecutorService } from './AbstractExecutorService';
import { LinkedBlockingQueue } from './blocking-queues';
import { RecursiveTask, type ForkJoinTask } from './ForkJoinTask';
import type { Callable } from './interfaces';
import { callableOf } from './tasks';
import { NumberingThreadFactory } from './thread-factories';
import { ThreadPoolExecutor } from './ThreadPoolExecutor';
import { TimeUnit } from './TimeUnit';

const COMMON_THREADS = 64;

const pools = processLocal(() => ({ count: 0, common: null as ForkJoinPool | null }));

@java('java.util.concurrent.ForkJoinTask$AdaptedCallable', { hidden: true })
class AdaptedCallable<V> extends RecursiveTask<V> {
  constructor(private readonly task: Callable<V>) {
    super();
  }
  @api('()Ljava/lang/Object;', { blocks: true }) compute(): V {
    return forward(this.task, 'call');
  }
}

@java('java.util.concurrent.ForkJoinPool', { since: 21 })
export class ForkJoinPool extends AbstractExecutorService {
  private readonly threads = new ThreadPoolExecutor();
  private parallelism = 1;

  @api('<init>()V') @api('<init>(I)V') initForkJoinPool(
    parallelism = Runtime.getRuntime().availableProcessors(),
  ): this {
    this.parallelism = parallelism;
    const factory = new NumberingThreadFactory(`ForkJoinPool-${++pools().count}-worker-`, true);
    this.threads.initThreadPoolExecutor(
      parallelism,
      parallelism,
      0n,
      TimeUnit.SECONDS,
      new LinkedBlockingQueue(),
      factory,
    );
    return this;
  }

  /** It has many threads, since its tasks often wait for each other. */
  @api('()Ljava/util/concurrent/ForkJoinPool;', { since: 24 }) static commonPool(): ForkJoinPool {
    const { common } = pools();
    if (common) return common;
    const pool = new ForkJoinPool();
    const factory = new NumberingThreadFactory('ForkJoinPool.commonPool-worker-', true);
    pool.parallelism = ForkJoinPool.getCommonPoolParallelism();
    pool.threads
      .initThreadPoolExecutor(
        COMMON_THREADS,
        COMMON_THREADS,
        60n,
        TimeUnit.SECONDS,
        new LinkedBlockingQueue(),
        factory,
      )
      .allowCoreThreadTimeOut(true);
    return (pools().common = pool);
  }

  @api('()I', { since: 24 }) static getCommonPoolParallelism(): number {
    return Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
  }
  @api('()I') getParallelism(): number {
    return this.parallelism;
  }
  execute(task: Runnable): void {
    this.threads.execute(task);
  }
  @api('submit(Ljava/util/concurrent/ForkJoinTask;)Ljava/util/concurrent/ForkJoinTask;')
  @api('execute(Ljava/util/concurrent/ForkJoinTask;)V')
  submitTask<V>(task: ForkJoinTask<V>): ForkJoinTask<V> {
    return task.startOn(this);
  }
  @api('(Ljava/util/concurrent/ForkJoinTask;)Ljava/lang/Object;', { blocks: true }) invoke<V>(
    task: ForkJoinTask<V>,
  ): V {
    return forward(task.startOn(this), 'join');
  }
  @api('(Ljava/util/concurrent/Callable;)Ljava/util/concurrent/ForkJoinTask;') override submit<V>(
    task: Callable<V>,
  ): ForkJoinTask<V> {
    return new AdaptedCallable(task).startOn(this);
  }
  @api('submit(Ljava/lang/Runnable;)Ljava/util/concurrent/ForkJoinTask;') override submitRunnable(
    task: Runnable,
  ): ForkJoinTask {
    return this.submit(callableOf(task, null));
  }
  @api('submit(Ljava/lang/Runnable;Ljava/lang/Object;)Ljava/util/concurrent/ForkJoinTask;')
  override submitWithResult<V>(task: Runnable, result: V): ForkJoinTask<V> {
    return this.submit(callableOf(task, result));
  }
  shutdown(): void {
    if (this !== pools().common) this.threads.shutdown();
  }

  shutdownNow(): List<Runnable> {
    if (this !== pools().common) this.threads.shutdownNow();
    return new ArrayList();
  }

  isShutdown(): boolean {
    return this.threads.isShutdown();
  }
  isTerminated(): boolean {
    return this.threads.isTerminated();
  }
  @api('(JLjava/util/concurrent/TimeUnit;)Z', { blocks: true }) awaitTermination(
    timeout: bigint,
    unit: TimeUnit,
  ): boolean {
    return forward(this.threads, 'awaitTermination', timeout, unit);
  }
}
