import { java, JavaObject } from '@vm';
import type { Runnable } from '@java/lang/Runnable';
import { Executor } from '@java/util/concurrent/interfaces';
import { nonNull } from '@java/util/checks';
import type { Handler } from './Handler';

@java('android.os.HandlerExecutor', { hidden: true, implements: [Executor] })
export class HandlerExecutor extends JavaObject implements Executor {
  constructor(private readonly handler: Handler) {
    super();
  }

  execute(task: Runnable | null): void {
    this.handler.post(nonNull(task));
  }
}
