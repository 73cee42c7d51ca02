import { Thread } from '@java/lang/Thread';
import { processLocal, WaitQueue, type Steps, type VmProcess } from '@vm';

const MOST_THREADS = 16;

export type Job = () => Steps<void>;

/** The threads on which a process takes calls from others. They are started as they are needed. */
class BinderThreads {
  private readonly jobs: Job[] = [];
  private readonly waiting = new WaitQueue();
  private started = 0;
  private busy = 0;

  constructor(private readonly process: VmProcess) {}

  run(job: Job): void {
    this.jobs.push(job);
    this.waiting.wakeAll();
    if (this.started === MOST_THREADS || this.started - this.busy >= this.jobs.length) return;
    const name = `Binder:${this.process.pid}_${(++this.started).toString(16).toUpperCase()}`;
    Thread.startMain(this.process, () => this.serving(), name);
  }

  private *serving(): Steps<void> {
    for (;;) {
      yield* this.waiting.wait(() => this.jobs.length > 0, false);
      this.busy++;
      yield* (this.jobs.shift() as Job)();
      this.busy--;
    }
  }
}

export const binderThreadsOf = processLocal((process) => new BinderThreads(process));
