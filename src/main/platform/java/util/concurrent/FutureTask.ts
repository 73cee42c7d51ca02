import { api, asThrowable, blocking, call, java, JavaObject, stringOf, type Steps } from '@vm';
import type { Runnable } from '@java/lang/Runnable';
import { Thread } from '@java/lang/Thread';
import type { Throwable } from '@java/lang/Throwable';
import { nonNull } from '../checks';
import { RunnableFuture, type Callable } from './interfaces';
import { Outcome } from './Outcome';
import { callableOf } from './tasks';
import type { TimeUnit } from './TimeUnit';

@java('java.util.concurrent.FutureTask', { implements: [RunnableFuture] })
export class FutureTask<V = unknown> extends JavaObject implements RunnableFuture<V> {
  private readonly outcome = new Outcome<V>();
  private task: Callable<V> | null = null;
  private runner: Thread | null = null;

  @api('<init>(Ljava/util/concurrent/Callable;)V') initFutureTask(task: Callable<V>): this {
    this.task = nonNull(task);
    return this;
  }

  @api('<init>(Ljava/lang/Runnable;Ljava/lang/Object;)V') initWithResult(
    task: Runnable,
    result: V,
  ): this {
    return this.initFutureTask(callableOf(task, result));
  }
  @api('()V', { blocks: true }) run(): void {
    return blocking(this.running(true) as Steps<never>);
  }
  @api('()Z', { blocks: true }) runAndReset(): boolean {
    return blocking(this.running(false));
  }
  @api('()Ljava/lang/Object;', { blocks: true }) get(): V {
    return blocking(this.outcome.getting());
  }
  @api('get(JLjava/util/concurrent/TimeUnit;)Ljava/lang/Object;', { blocks: true }) getWithin(
    timeout: bigint,
    unit: TimeUnit,
  ): V {
    return blocking(this.outcome.getting(unit.millis(timeout)));
  }
  isDone(): boolean {
    return this.outcome.isDone;
  }
  isCancelled(): boolean {
    return this.outcome.state === 'cancelled';
  }

  cancel(mayInterrupt: boolean): boolean {
    if (!this.outcome.settle('cancelled', null as V)) return false;
    if (mayInterrupt) this.runner?.interrupt();
    this.task = null;
    this.done();
    return true;
  }

  @api('()V', { blocks: true }) done(): void {}
  @api('(Ljava/lang/Object;)V', { blocks: true }) set(value: V): void {
    if (this.outcome.settle('succeeded', value)) return blocking(this.finishing());
  }
  @api('(Ljava/lang/Throwable;)V', { blocks: true }) setException(failure: Throwable): void {
    if (this.outcome.settle('failed', null as V, failure)) return blocking(this.finishing());
  }

  override toString(): string {
    const status = {
      pending: `Not completed, task = ${stringOf(this.task)}`,
      succeeded: 'Completed normally',
      failed: `Completed exceptionally: ${stringOf(this.outcome.failure)}`,
      cancelled: 'Cancelled',
    };
    return `${super.toString()}[${status[this.outcome.state]}]`;
  }

  private *finishing(): Steps<void> {
    this.task = null;
    yield* call(this as FutureTask<V>, 'done');
  }

  /** Gives whether it ran and can run again. */
  private *running(keepsResult: boolean): Steps<boolean> {
    if (!this.task || this.runner) return false;
    const self = this as FutureTask;
    this.runner = Thread.currentThread();
    let value: V;
    try {
      value = yield* call(this.task, 'call');
    } catch (error) {
      yield* call(self, 'setException', asThrowable<Throwable>(error));
      return false;
    } finally {
      this.runner = null;
    }
    if (keepsResult) yield* call(self, 'set', value);
    return !this.outcome.isDone;
  }
}
