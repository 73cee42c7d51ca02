import { java, JavaObject, processLocal } from '@vm';
import type { Runnable } from '@java/lang/Runnable';
import { Thread } from '@java/lang/Thread';
import { ThreadFactory } from './interfaces';

const pools = processLocal(() => ({ count: 0 }));

/** Numbers its threads from 1, after a prefix. */
@java('java.util.concurrent.Executors$DefaultThreadFactory', {
  hidden: true,
  implements: [ThreadFactory],
})
export class NumberingThreadFactory extends JavaObject implements ThreadFactory {
  private count = 0;

  constructor(
    private readonly prefix = `pool-${++pools().count}-thread-`,
    private readonly daemon = false,
  ) {
    super();
  }

  newThread(task: Runnable): Thread {
    const thread = new Thread().initThread(task, this.prefix + ++this.count);
    thread.setDaemon(this.daemon);
    thread.setPriority(Thread.NORM_PRIORITY);
    return thread;
  }
}
