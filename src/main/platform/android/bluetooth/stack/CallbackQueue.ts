import { asThrowable, type Steps, type VmProcess } from '@vm';
import { Exception } from '@java/lang/exceptions';
import { binderThreadsOf, type Job } from '../../os/binder/BinderThreads';
import { Log } from '../../util/Log';

/**
 * Calls one of an app's callbacks on its binder threads, one call at a time and in order. As on
 * Android, an exception from it is logged and the app goes on.
 */
export class CallbackQueue {
  private jobs: Job[] = [];
  private running = false;

  constructor(
    private readonly process: VmProcess,
    private readonly tag: string,
  ) {}

  post(job: Job): void {
    if (!this.process.alive) return;
    this.jobs.push(job);
    if (this.running) return;
    this.running = true;
    binderThreadsOf(this.process).run(() => this.draining());
  }

  private *draining(): Steps<void> {
    while (this.jobs.length > 0) {
      const { jobs } = this;
      this.jobs = [];
      for (const job of jobs) {
        try {
          yield* job();
        } catch (error) {
          const thrown = asThrowable(error);
          if (!(thrown instanceof Exception)) throw error;
          Log.w(this.tag, 'Unhandled exception in callback', thrown);
        }
      }
    }
    this.running = false;
  }
}
