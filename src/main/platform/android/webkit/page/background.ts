import { api, blocking, java, JavaObject, type Steps } from '@vm';
import { Runnable } from '@java/lang/Runnable';
import { Thread } from '@java/lang/Thread';

@java('dreamlab.WebViewTask', { hidden: true, implements: [Runnable] })
class Task extends JavaObject implements Runnable {
  constructor(private readonly steps: Steps<void>) {
    super();
  }

  @api('()V', { blocks: true, hidden: true }) run(): void {
    return blocking(this.steps);
  }
}

export function inBackground(name: string, steps: Steps<void>): void {
  new Thread().initThread(new Task(steps), name).start();
}
