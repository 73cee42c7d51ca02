/** The executors that each process has for its `AsyncTask`s. */
import { java, JavaObject, processLocal } from '@vm';
import type { Runnable } from '@java/lang/Runnable';
import { Thread } from '@java/lang/Thread';
import { ThreadFactory } from '@java/util/concurrent/interfaces';
import { LinkedBlockingQueue } from '@java/util/concurrent/blocking-queues';
import { ThreadPoolExecutor } from '@java/util/concurrent/ThreadPoolExecutor';
import { TimeUnit } from '@java/util/concurrent/TimeUnit';

const POOL_SIZE = 5;

@java('android.os.AsyncTask$Threads', { hidden: true, implements: [ThreadFactory] })
class TaskThreads extends JavaObject implements ThreadFactory {
  private count = 0;

  newThread(task: Runnable): Thread {
    return new Thread().initThread(task, `AsyncTask #${++this.count}`);
  }
}

export const taskExecutors = processLocal(() => {
  const threads = new TaskThreads();
  const poolOf = (size: number) =>
    new ThreadPoolExecutor().initThreadPoolExecutor(
      size,
      size,
      1n,
      TimeUnit.SECONDS,
      new LinkedBlockingQueue<Runnable>(),
      threads,
    );
  return { serial: poolOf(1), pool: poolOf(POOL_SIZE) };
});
