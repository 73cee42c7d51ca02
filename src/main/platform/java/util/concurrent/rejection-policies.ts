import { api, java, javaInterface, JavaObject, stringOf } from '@vm';
import { forward } from '@java/io/steps';
import type { Runnable } from '@java/lang/Runnable';
import { RejectedExecutionException } from './exceptions';
import type { ThreadPoolExecutor } from './ThreadPoolExecutor';

export interface RejectedExecutionHandler {
  rejectedExecution(task: Runnable, executor: ThreadPoolExecutor): void;
}
export const RejectedExecutionHandler = javaInterface<RejectedExecutionHandler>(
  'java.util.concurrent.RejectedExecutionHandler',
  {
    methods: {
      rejectedExecution: [
        '(Ljava/lang/Runnable;Ljava/util/concurrent/ThreadPoolExecutor;)V',
        { blocks: true },
      ],
    },
  },
);

@java('java.util.concurrent.ThreadPoolExecutor$AbortPolicy', {
  newable: true,
  implements: [RejectedExecutionHandler],
})
export class AbortPolicy extends JavaObject implements RejectedExecutionHandler {
  rejectedExecution(task: Runnable, executor: ThreadPoolExecutor): void {
    throw new RejectedExecutionException(
      `Task ${stringOf(task)} rejected from ${executor.toString()}`,
    );
  }
}

@java('java.util.concurrent.ThreadPoolExecutor$CallerRunsPolicy', {
  newable: true,
  implements: [RejectedExecutionHandler],
})
export class CallerRunsPolicy extends JavaObject implements RejectedExecutionHandler {
  @api('(Ljava/lang/Runnable;Ljava/util/concurrent/ThreadPoolExecutor;)V', { blocks: true })
  rejectedExecution(task: Runnable, executor: ThreadPoolExecutor): void {
    if (!executor.isShutdown()) return forward(task, 'run');
  }
}

@java('java.util.concurrent.ThreadPoolExecutor$DiscardPolicy', {
  newable: true,
  implements: [RejectedExecutionHandler],
})
export class DiscardPolicy extends JavaObject implements RejectedExecutionHandler {
  rejectedExecution(): void {}
}

@java('java.util.concurrent.ThreadPoolExecutor$DiscardOldestPolicy', {
  newable: true,
  implements: [RejectedExecutionHandler],
})
export class DiscardOldestPolicy extends JavaObject implements RejectedExecutionHandler {
  rejectedExecution(task: Runnable, executor: ThreadPoolExecutor): void {
    if (executor.isShutdown()) return;
    executor.getQueue().poll();
    executor.execute(task);
  }
}
