import { api, asThrowable, blocking, call, clock, java, JavaObject, type Steps } from '@vm';
import type { Runnable } from '@java/lang/Runnable';
import { listOf } from '../ArrayList';
import { checkArgument, nonNull } from '../checks';
import type { Collection } from '../Collection';
import { elementsOf } from '../Iterator';
import type { List } from '../List';
import { CancellationException, ExecutionException, TimeoutException } from './exceptions';
import { ExecutorCompletionService } from './ExecutorCompletionService';
import { FutureTask } from './FutureTask';
import { ExecutorService, type Callable, type Future, type RunnableFuture } from './interfaces';
import { TimeUnit } from './TimeUnit';

function nanosUntil(deadline: number): bigint {
  return BigInt(Math.ceil((deadline - clock.uptime()) * 1e6));
}

@java('java.util.concurrent.AbstractExecutorService', {
  newable: true,
  implements: [ExecutorService],
  abstract: {},
})
export abstract class AbstractExecutorService extends JavaObject implements ExecutorService {
  abstract execute(task: Runnable): void;
  abstract shutdown(): void;
  abstract shutdownNow(): List<Runnable>;
  abstract isShutdown(): boolean;
  abstract isTerminated(): boolean;
  abstract awaitTermination(timeout: bigint, unit: TimeUnit): boolean;

  @api('(Ljava/util/concurrent/Callable;)Ljava/util/concurrent/RunnableFuture;', { since: 9 })
  newTaskFor<V>(task: Callable<V>): RunnableFuture<V> {
    return new FutureTask<V>().initFutureTask(task);
  }
  @api('newTaskFor(Ljava/lang/Runnable;Ljava/lang/Object;)Ljava/util/concurrent/RunnableFuture;', {
    since: 9,
  })
  newTaskWithResult<V>(task: Runnable, result: V): RunnableFuture<V> {
    return new FutureTask<V>().initWithResult(task, result);
  }
  submit<V>(task: Callable<V>): Future<V> {
    return this.started(this.newTaskFor(nonNull(task)));
  }
  submitRunnable(task: Runnable): Future {
    return this.started(this.newTaskWithResult(nonNull(task), null));
  }
  submitWithResult<V>(task: Runnable, result: V): Future<V> {
    return this.started(this.newTaskWithResult(nonNull(task), result));
  }
  @api('(Ljava/util/Collection;)Ljava/util/List;', { blocks: true }) invokeAll<V>(
    tasks: Collection<Callable<V>>,
  ): List<Future<V>> {
    return blocking(this.invokingAll(tasks, Infinity));
  }

  @api('invokeAll(Ljava/util/Collection;JLjava/util/concurrent/TimeUnit;)Ljava/util/List;', {
    blocks: true,
  })
  invokeAllWithin<V>(
    tasks: Collection<Callable<V>>,
    timeout: bigint,
    unit: TimeUnit,
  ): List<Future<V>> {
    return blocking(this.invokingAll(tasks, clock.uptime() + unit.millis(timeout)));
  }

  @api('(Ljava/util/Collection;)Ljava/lang/Object;', { blocks: true }) invokeAny<V>(
    tasks: Collection<Callable<V>>,
  ): V {
    return blocking(this.invokingAny(tasks, Infinity));
  }

  @api('invokeAny(Ljava/util/Collection;JLjava/util/concurrent/TimeUnit;)Ljava/lang/Object;', {
    blocks: true,
  })
  invokeAnyWithin<V>(tasks: Collection<Callable<V>>, timeout: bigint, unit: TimeUnit): V {
    return blocking(this.invokingAny(tasks, clock.uptime() + unit.millis(timeout)));
  }

  private started<V>(future: RunnableFuture<V>): Future<V> {
    this.execute(future);
    return future;
  }

  private *invokingAll<V>(
    tasks: Collection<Callable<V>>,
    deadline: number,
  ): Steps<List<Future<V>>> {
    const futures = elementsOf(tasks).map((task) => this.newTaskFor(task));
    try {
      for (const future of futures) yield* call(this as ExecutorService, 'execute', future);
      for (const future of futures) {
        try {
          yield* deadline === Infinity
            ? call(future, 'get')
            : call(future, 'getWithin', nanosUntil(deadline), TimeUnit.NANOSECONDS);
        } catch (error) {
          if (error instanceof TimeoutException) break;
          if (!(error instanceof ExecutionException || error instanceof CancellationException))
            throw error;
        }
      }
    } finally {
      for (const future of futures) future.cancel(true);
    }
    return listOf<Future<V>>(futures);
  }

  private *invokingAny<V>(tasks: Collection<Callable<V>>, deadline: number): Steps<V> {
    checkArgument(!tasks.isEmpty());
    const service = new ExecutorCompletionService<V>().initExecutorCompletionService(this);
    const futures = elementsOf(tasks).map((task) => service.submit(task));
    try {
      for (let left = futures.length; ; left--) {
        const future = yield* deadline === Infinity
          ? call(service, 'take')
          : call(service, 'pollWithin', nanosUntil(deadline), TimeUnit.NANOSECONDS);
        if (!future) throw new TimeoutException();
        try {
          return future.get();
        } catch (error) {
          const failure = asThrowable(error);
          if (left === 1) throw failure;
        }
      }
    } finally {
      for (const future of futures) future.cancel(true);
    }
  }
}
