import {
  api,
  asThrowable,
  blocking,
  call,
  currentThread,
  java,
  JavaObject,
  platformConstructor,
  type Steps,
  type VmThread,
} from '@vm';
import { Serializable } from '@java/io/Serializable';
import { andThen, forward } from '@java/io/steps';
import type { Throwable } from '@java/lang/Throwable';
import type { Collection } from '../Collection';
import { elementsOf } from '../Iterator';
import { CancellationException } from './exceptions';
import { Future, type Executor } from './interfaces';
import { Outcome } from './Outcome';
import { SteppedTask } from './tasks';
import type { TimeUnit } from './TimeUnit';

/** The pool that each thread last ran a task for, which is where its forks go. */
const poolOfThread = new WeakMap<VmThread, Executor>();

/** A thread that joins a task which has not started runs it itself, so a pool never runs dry. */
@java('java.util.concurrent.ForkJoinTask', {
  since: 21,
  newable: true,
  implements: [Future, Serializable],
  abstract: {
    exec: ['()Z', { blocks: true }],
    getRawResult: '()Ljava/lang/Object;',
    setRawResult: '(Ljava/lang/Object;)V',
  },
})
export abstract class ForkJoinTask<V = unknown> extends JavaObject implements Future<V> {
  private readonly outcome = new Outcome<null>();
  private started = false;

  abstract exec(): boolean;
  abstract getRawResult(): V;
  abstract setRawResult(value: V): void;

  @api('(Ljava/util/concurrent/ForkJoinTask;Ljava/util/concurrent/ForkJoinTask;)V', {
    blocks: true,
  })
  @api('([Ljava/util/concurrent/ForkJoinTask;)V', { blocks: true })
  static invokeAll(...tasks: (ForkJoinTask | ForkJoinTask[])[]): void {
    return blocking(ForkJoinTask.invoking(tasks.flat(), undefined));
  }

  @api('invokeAll(Ljava/util/Collection;)Ljava/util/Collection;', { blocks: true })
  static invokeEach(tasks: Collection<ForkJoinTask>): Collection {
    return blocking(ForkJoinTask.invoking(elementsOf(tasks), tasks));
  }

  private static *invoking<T>(tasks: ForkJoinTask[], result: T): Steps<T> {
    for (const task of tasks.slice(1)) task.fork();
    for (const task of tasks) yield* task.joining(true);
    return result;
  }

  @api('()Ljava/util/concurrent/ForkJoinTask;') fork(): this {
    return this.startOn(
      poolOfThread.get(currentThread()) ??
        platformConstructor<{ commonPool(): Executor }>(
          'java.util.concurrent.ForkJoinPool',
        ).commonPool(),
    );
  }
  @api('()Ljava/lang/Object;', { blocks: true }) join(): V {
    return blocking(this.joining(poolOfThread.has(currentThread())));
  }
  @api('()Ljava/lang/Object;', { blocks: true }) invoke(): V {
    return blocking(this.joining(true));
  }
  @api('()Ljava/lang/Object;', { blocks: true }) get(): V {
    return blocking(this.getting(Infinity));
  }
  @api('get(JLjava/util/concurrent/TimeUnit;)Ljava/lang/Object;', { blocks: true }) getWithin(
    timeout: bigint,
    unit: TimeUnit,
  ): V {
    return blocking(this.getting(unit.millis(timeout)));
  }
  cancel(): boolean {
    return (
      this.outcome.settle('cancelled', null, new CancellationException()) || this.isCancelled()
    );
  }
  isCancelled(): boolean {
    return this.outcome.state === 'cancelled';
  }
  isDone(): boolean {
    return this.outcome.isDone;
  }
  @api('()Z') isCompletedNormally(): boolean {
    return this.outcome.state === 'succeeded';
  }
  @api('()Z') isCompletedAbnormally(): boolean {
    return this.outcome.failure !== null;
  }
  @api('()Ljava/lang/Throwable;') getException(): Throwable | null {
    return this.outcome.failure;
  }
  @api('(Ljava/lang/Throwable;)V') completeExceptionally(failure: Throwable): void {
    this.outcome.settle('failed', null, failure);
  }

  @api('(Ljava/lang/Object;)V') complete(value: V): void {
    this.setRawResult(value);
    this.outcome.settle('succeeded', null);
  }

  startOn(pool: Executor): this {
    pool.execute(
      new SteppedTask(() => {
        poolOfThread.set(currentThread(), pool);
        return this.running();
      }),
    );
    return this;
  }

  private *running(): Steps<void> {
    if (this.started || this.outcome.isDone) return;
    this.started = true;
    try {
      if (yield* call(this as ForkJoinTask, 'exec')) this.outcome.settle('succeeded', null);
    } catch (error) {
      this.completeExceptionally(asThrowable<Throwable>(error));
    }
  }

  private *joining(helps: boolean): Steps<V> {
    if (helps) yield* this.running();
    yield* this.outcome.awaiting(Infinity, false);
    if (this.outcome.failure) throw this.outcome.failure;
    return this.getRawResult();
  }

  private *getting(timeoutMillis: number): Steps<V> {
    if (poolOfThread.has(currentThread())) yield* this.running();
    yield* this.outcome.getting(timeoutMillis);
    return this.getRawResult();
  }
}

@java('java.util.concurrent.RecursiveTask', {
  since: 21,
  newable: true,
  abstract: { compute: ['()Ljava/lang/Object;', { blocks: true }] },
})
export abstract class RecursiveTask<V = unknown> extends ForkJoinTask<V> {
  private result = null as V;

  abstract compute(): V;
  getRawResult(): V {
    return this.result;
  }
  setRawResult(value: V): void {
    this.result = value;
  }

  @api('()Z', { blocks: true }) exec(): boolean {
    return andThen(forward(this as RecursiveTask, 'compute'), (value) => {
      this.result = value as V;
      return true;
    });
  }
}

@java('java.util.concurrent.RecursiveAction', {
  since: 21,
  newable: true,
  abstract: { compute: ['()V', { blocks: true }] },
})
export abstract class RecursiveAction extends ForkJoinTask<null> {
  abstract compute(): void;
  getRawResult(): null {
    return null;
  }
  setRawResult(): void {}
  @api('()Z', { blocks: true }) exec(): boolean {
    return andThen(forward(this as RecursiveAction, 'compute'), () => true);
  }
}
