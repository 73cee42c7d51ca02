import { api, java, javaInterface, JavaObject } from '@vm';
import { forward } from '@java/io/steps';
import type { Runnable } from '@java/lang/Runnable';
import { nonNull } from '../checks';
import { LinkedBlockingQueue } from './blocking-queues';
import type { BlockingQueue } from './BlockingQueue';
import { FutureTask } from './FutureTask';
import type { Callable, Executor, Future } from './interfaces';
import { callableOf } from './tasks';
import type { TimeUnit } from './TimeUnit';

export interface CompletionService<V = unknown> {
  submit(task: Callable<V>): Future<V>;
  submitWithResult(task: Runnable, result: V): Future<V>;
  take(): Future<V>;
  poll(): Future<V> | null;
  pollWithin(timeout: bigint, unit: TimeUnit): Future<V> | null;
}
export const CompletionService = javaInterface<CompletionService>(
  'java.util.concurrent.CompletionService',
  {
    methods: {
      submit: '(Ljava/util/concurrent/Callable;)Ljava/util/concurrent/Future;',
      submitWithResult:
        'submit(Ljava/lang/Runnable;Ljava/lang/Object;)Ljava/util/concurrent/Future;',
      take: ['()Ljava/util/concurrent/Future;', { blocks: true }],
      poll: '()Ljava/util/concurrent/Future;',
      pollWithin: [
        'poll(JLjava/util/concurrent/TimeUnit;)Ljava/util/concurrent/Future;',
        { blocks: true },
      ],
    },
  },
);

@java('java.util.concurrent.ExecutorCompletionService$QueueingFuture', { hidden: true })
class QueueingFuture<V> extends FutureTask<V> {
  constructor(private readonly finished: BlockingQueue<Future<V>>) {
    super();
  }
  override done(): void {
    this.finished.add(this);
  }
}

@java('java.util.concurrent.ExecutorCompletionService', { implements: [CompletionService] })
export class ExecutorCompletionService<V = unknown>
  extends JavaObject
  implements CompletionService<V>
{
  private executor: Executor | null = null;
  private finished: BlockingQueue<Future<V>> = new LinkedBlockingQueue();

  @api('<init>(Ljava/util/concurrent/Executor;)V')
  @api('<init>(Ljava/util/concurrent/Executor;Ljava/util/concurrent/BlockingQueue;)V')
  initExecutorCompletionService(executor: Executor, finished = this.finished): this {
    this.executor = nonNull(executor);
    this.finished = nonNull(finished);
    return this;
  }

  submit(task: Callable<V>): Future<V> {
    const future = new QueueingFuture(this.finished).initFutureTask(task);
    this.executor?.execute(future);
    return future;
  }

  submitWithResult(task: Runnable, result: V): Future<V> {
    return this.submit(callableOf(task, result));
  }
  poll(): Future<V> | null {
    return this.finished.poll();
  }
  @api('()Ljava/util/concurrent/Future;', { blocks: true }) take(): Future<V> {
    return forward(this.finished, 'take');
  }
  @api('poll(JLjava/util/concurrent/TimeUnit;)Ljava/util/concurrent/Future;', { blocks: true })
  pollWithin(timeout: bigint, unit: TimeUnit): Future<V> | null {
    return forward(this.finished, 'pollWithin', timeout, unit);
  }
}
