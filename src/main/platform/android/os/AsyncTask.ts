import { asyncTasksRunInParallel, asyncTasksRunInTurn } from '@rules/system';
import {
  api,
  asThrowable,
  blocking,
  call,
  field,
  java,
  JavaObject,
  processLocal,
  WaitQueue,
  type Steps,
} from '@vm';
import { Enum } from '@java/lang/Enum';
import { IllegalStateException, RuntimeException } from '@java/lang/exceptions';
import { Runnable } from '@java/lang/Runnable';
import { Thread } from '@java/lang/Thread';
import type { Throwable } from '@java/lang/Throwable';
import {
  CancellationException,
  ExecutionException,
  TimeoutException,
} from '@java/util/concurrent/exceptions';
import type { Executor } from '@java/util/concurrent/interfaces';
import type { TimeUnit } from '@java/util/concurrent/TimeUnit';
import { taskExecutors } from './async-task-executors';
import { Handler } from './Handler';
import { Looper } from './Looper';

const mainHandler = processLocal((process) => new Handler().initHandler(Looper.mainOf(process)));

function defaultExecutor(): Executor {
  const { serial, pool } = taskExecutors();
  return asyncTasksRunInParallel() && !asyncTasksRunInTurn() ? pool : serial;
}

@java('android.os.AsyncTask$Status', { since: 3 })
export class AsyncTaskStatus extends Enum {
  @field('Landroid/os/AsyncTask$Status;') static readonly PENDING = new AsyncTaskStatus().initEnum(
    'PENDING',
    0,
  );
  @field('Landroid/os/AsyncTask$Status;') static readonly RUNNING = new AsyncTaskStatus().initEnum(
    'RUNNING',
    1,
  );
  @field('Landroid/os/AsyncTask$Status;') static readonly FINISHED = new AsyncTaskStatus().initEnum(
    'FINISHED',
    2,
  );
}

@java('android.os.AsyncTask$Work', { hidden: true, implements: [Runnable] })
class Work extends JavaObject implements Runnable {
  constructor(private readonly body: () => Steps<void>) {
    super();
  }

  @api('()V', { blocks: true }) run(): void {
    return blocking(this.body());
  }
}

@java('android.os.AsyncTask', {
  since: 3,
  newable: true,
  abstract: { doInBackground: '([Ljava/lang/Object;)Ljava/lang/Object;' },
})
export abstract class AsyncTask extends JavaObject {
  private status = AsyncTaskStatus.PENDING;
  private cancelled = false;
  /** What `get` gives or throws, once that is known. */
  private outcome: (() => unknown) | null = null;
  private worker: Thread | null = null;
  private readonly waiters = new WaitQueue();

  @field('Ljava/util/concurrent/Executor;', { since: 11 }) static get SERIAL_EXECUTOR(): Executor {
    return taskExecutors().serial;
  }

  @field('Ljava/util/concurrent/Executor;', { since: 11 })
  static get THREAD_POOL_EXECUTOR(): Executor {
    return taskExecutors().pool;
  }

  @api('execute(Ljava/lang/Runnable;)V', { since: 11 }) static executeRunnable(
    task: Runnable,
  ): void {
    defaultExecutor().execute(task);
  }

  abstract doInBackground(params: unknown[] | null): unknown;

  @api('()V') onPreExecute(): void {}

  @api('([Ljava/lang/Object;)V') onProgressUpdate(_values: unknown[] | null): void {}

  @api('(Ljava/lang/Object;)V') onPostExecute(_result: unknown): void {}

  @api('()V') onCancelled(): void {}

  @api('onCancelled(Ljava/lang/Object;)V', { since: 11 }) onCancelledWithResult(
    _result: unknown,
  ): void {
    this.onCancelled();
  }

  @api('()Landroid/os/AsyncTask$Status;') getStatus(): AsyncTaskStatus {
    return this.status;
  }

  @api('()Z') isCancelled(): boolean {
    return this.cancelled;
  }

  @api('([Ljava/lang/Object;)Landroid/os/AsyncTask;') execute(params: unknown[] | null): this {
    return this.executeOnExecutor(defaultExecutor(), params);
  }

  @api('(Ljava/util/concurrent/Executor;[Ljava/lang/Object;)Landroid/os/AsyncTask;', { since: 11 })
  executeOnExecutor(executor: Executor, params: unknown[] | null): this {
    if (this.status !== AsyncTaskStatus.PENDING) {
      const why =
        this.status === AsyncTaskStatus.RUNNING
          ? 'is already running.'
          : 'has already been executed (a task can be executed only once)';
      throw new IllegalStateException(`Cannot execute task: the task ${why}`);
    }
    this.status = AsyncTaskStatus.RUNNING;
    this.onPreExecute();
    executor.execute(new Work(() => this.working(params)));
    return this;
  }

  @api('([Ljava/lang/Object;)V') publishProgress(values: unknown[] | null): void {
    if (!this.cancelled) mainHandler().schedule(() => this.onProgressUpdate(values));
  }

  @api('(Z)Z') cancel(interrupt: boolean): boolean {
    this.cancelled = true;
    if (this.outcome) return false;
    this.settle(() => {
      throw new CancellationException();
    });
    if (!this.worker) this.deliver(null);
    else if (interrupt) this.worker.interrupt();
    return true;
  }

  @api('()Ljava/lang/Object;', { blocks: true })
  @api('(JLjava/util/concurrent/TimeUnit;)Ljava/lang/Object;', { blocks: true })
  get(timeout?: bigint, unit?: TimeUnit): unknown {
    return blocking(this.awaiting(unit ? Number(unit.toNanos(timeout ?? 0n)) / 1e6 : Infinity));
  }

  private *awaiting(timeoutMillis: number): Steps<unknown> {
    yield* this.waiters.until(() => this.outcome !== null, { timeoutMillis });
    if (!this.outcome) throw new TimeoutException();
    return this.outcome();
  }

  private *working(params: unknown[] | null): Steps<void> {
    if (this.cancelled) return;
    this.worker = Thread.currentThread();
    let result: unknown = null;
    try {
      result = yield* call(this as AsyncTask, 'doInBackground', params);
    } catch (error) {
      const thrown = asThrowable<Throwable>(error);
      if (!this.cancelled) {
        this.settle(() => {
          throw new ExecutionException(thrown.toString(), thrown);
        });
        throw new RuntimeException('An error occurred while executing doInBackground()', thrown);
      }
    }
    this.settle(() => result);
    this.deliver(result);
  }

  private settle(outcome: () => unknown): void {
    this.outcome ??= outcome;
    this.waiters.wakeAll();
  }

  private deliver(result: unknown): void {
    mainHandler().schedule(() => {
      if (this.cancelled) this.onCancelledWithResult(result);
      else this.onPostExecute(result);
      this.status = AsyncTaskStatus.FINISHED;
    });
  }
}
