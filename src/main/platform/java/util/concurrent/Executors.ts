import { api, java, JavaObject } from '@vm';
import { Integer } from '@java/lang/Integer';
import type { Runnable } from '@java/lang/Runnable';
import { nonNull } from '../checks';
import { DelegatedService } from './DelegatedService';
import { LinkedBlockingQueue } from './blocking-queues';
import { ForkJoinPool } from './ForkJoinPool';
import {
  ScheduledExecutorService,
  type Callable,
  type ExecutorService,
  type ScheduledFuture,
  type ThreadFactory,
} from './interfaces';
import { ScheduledThreadPoolExecutor } from './ScheduledThreadPoolExecutor';
import { SynchronousQueue } from './SynchronousQueue';
import { callableOf } from './tasks';
import { NumberingThreadFactory } from './thread-factories';
import { ThreadPoolExecutor } from './ThreadPoolExecutor';
import { TimeUnit } from './TimeUnit';

@java('java.util.concurrent.Executors$DelegatedScheduledExecutorService', {
  hidden: true,
  implements: [ScheduledExecutorService],
})
class DelegatedScheduler
  extends DelegatedService<ScheduledExecutorService>
  implements ScheduledExecutorService
{
  schedule(task: Runnable, delay: bigint, unit: TimeUnit): ScheduledFuture {
    return this.inner.schedule(task, delay, unit);
  }
  scheduleCallable(task: Callable, delay: bigint, unit: TimeUnit): ScheduledFuture {
    return this.inner.scheduleCallable(task, delay, unit);
  }
  scheduleAtFixedRate(
    task: Runnable,
    delay: bigint,
    period: bigint,
    unit: TimeUnit,
  ): ScheduledFuture {
    return this.inner.scheduleAtFixedRate(task, delay, period, unit);
  }
  scheduleWithFixedDelay(
    task: Runnable,
    delay: bigint,
    pause: bigint,
    unit: TimeUnit,
  ): ScheduledFuture {
    return this.inner.scheduleWithFixedDelay(task, delay, pause, unit);
  }
}

@java('java.util.concurrent.Executors')
export class Executors extends JavaObject {
  @api('(I)Ljava/util/concurrent/ExecutorService;')
  @api('(ILjava/util/concurrent/ThreadFactory;)Ljava/util/concurrent/ExecutorService;')
  static newFixedThreadPool(size: number, factory?: ThreadFactory): ExecutorService {
    return new ThreadPoolExecutor().initThreadPoolExecutor(
      size,
      size,
      0n,
      TimeUnit.MILLISECONDS,
      new LinkedBlockingQueue(),
      factory,
    );
  }

  @api('()Ljava/util/concurrent/ExecutorService;')
  @api('(Ljava/util/concurrent/ThreadFactory;)Ljava/util/concurrent/ExecutorService;')
  static newCachedThreadPool(factory?: ThreadFactory): ExecutorService {
    return new ThreadPoolExecutor().initThreadPoolExecutor(
      0,
      Integer.MAX_VALUE,
      60n,
      TimeUnit.SECONDS,
      new SynchronousQueue(),
      factory,
    );
  }

  @api('(I)Ljava/util/concurrent/ScheduledExecutorService;')
  @api('(ILjava/util/concurrent/ThreadFactory;)Ljava/util/concurrent/ScheduledExecutorService;')
  static newScheduledThreadPool(size: number, factory?: ThreadFactory): ScheduledExecutorService {
    return new ScheduledThreadPoolExecutor().initScheduledThreadPoolExecutor(size, factory);
  }
  @api('()Ljava/util/concurrent/ExecutorService;')
  @api('(Ljava/util/concurrent/ThreadFactory;)Ljava/util/concurrent/ExecutorService;')
  static newSingleThreadExecutor(factory?: ThreadFactory): ExecutorService {
    return new DelegatedService(Executors.newFixedThreadPool(1, factory));
  }
  @api('()Ljava/util/concurrent/ScheduledExecutorService;')
  @api('(Ljava/util/concurrent/ThreadFactory;)Ljava/util/concurrent/ScheduledExecutorService;')
  static newSingleThreadScheduledExecutor(factory?: ThreadFactory): ScheduledExecutorService {
    return new DelegatedScheduler(Executors.newScheduledThreadPool(1, factory));
  }
  @api('()Ljava/util/concurrent/ExecutorService;', { since: 24 })
  @api('(I)Ljava/util/concurrent/ExecutorService;', { since: 24 })
  static newWorkStealingPool(size?: number): ExecutorService {
    return new ForkJoinPool().initForkJoinPool(size);
  }
  @api('(Ljava/util/concurrent/ExecutorService;)Ljava/util/concurrent/ExecutorService;')
  static unconfigurableExecutorService(inner: ExecutorService): ExecutorService {
    return new DelegatedService(nonNull(inner));
  }
  @api(
    '(Ljava/util/concurrent/ScheduledExecutorService;)Ljava/util/concurrent/ScheduledExecutorService;',
  )
  static unconfigurableScheduledExecutorService(
    inner: ScheduledExecutorService,
  ): ScheduledExecutorService {
    return new DelegatedScheduler(nonNull(inner));
  }
  @api('()Ljava/util/concurrent/ThreadFactory;') static defaultThreadFactory(): ThreadFactory {
    return new NumberingThreadFactory();
  }
  @api('(Ljava/lang/Runnable;)Ljava/util/concurrent/Callable;')
  @api('(Ljava/lang/Runnable;Ljava/lang/Object;)Ljava/util/concurrent/Callable;')
  static callable(task: Runnable, result: unknown = null): Callable {
    return callableOf(task, result);
  }
}
