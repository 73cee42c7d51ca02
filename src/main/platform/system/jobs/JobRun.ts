import type { JobWorkItem } from '@android/app/job/JobScheduler';
import {
  JobBinder,
  JobParameters,
  type JobHost,
  type JobWorker,
} from '@android/app/job/JobService';
import { Intent } from '@android/content/Intent';
import { ServiceConnection } from '@android/content/ServiceConnection';
import type { Uri } from '@android/net/Uri';
import type { IBinder } from '@android/os/IBinder';
import { checkArgument } from '@java/util/checks';
import { clock, java, JavaObject, type Timer } from '@vm';
import { AppContext } from '../app/AppContext';
import type { AppProcess } from '../app/AppProcess';
import { Bind } from '../services/ServiceRecord';
import type { Job } from './Job';

/** `JobParameters.STOP_REASON_*`. */
export const StopReason = {
  CANCELLED: 1,
  TIMEOUT: 3,
  BATTERY: 5,
  CHARGING: 6,
  NETWORK: 7,
  IDLE: 8,
  STORAGE: 9,
};

const TIME_LIMIT = 10 * 60_000;

/** One run of a job. Its service is bound for that long, and is called on its main thread. */
@java('dreamlab.JobRun', { hidden: true, implements: [ServiceConnection] })
export class JobRun extends JavaObject implements JobHost {
  readonly info;
  readonly changedUris: Uri[];
  stopReason = 0;
  private readonly parameters = new JobParameters(this);
  private readonly context: AppContext;
  private readonly limit: Timer;
  private readonly taken = new Set<JobWorkItem>();
  private worker: JobWorker | null = null;
  private over = false;
  private readonly died = () => this.finish(true);

  constructor(
    private readonly job: Job,
    private readonly app: AppProcess,
    readonly overdue: boolean,
    private readonly ended: (again: boolean) => void,
  ) {
    super();
    this.info = job.info;
    this.changedUris = job.changedUris.splice(0);
    this.context = new AppContext(app);
    this.limit = clock.schedule(clock.uptimeMillis() + TIME_LIMIT, () =>
      this.stop(StopReason.TIMEOUT),
    );
    app.endListeners.add(this.died);
    const client = { app, context: this.context, listener: this, executor: null };
    app.system.services.bindings.bind(
      client,
      new Intent().setComponent(this.info.service),
      Bind.AUTO_CREATE,
      null,
    );
  }

  onServiceConnected(_name: object, binder: IBinder): void {
    if (!(binder instanceof JobBinder)) return this.finish(false);
    if (this.stopReason !== 0) return;
    this.worker = binder.worker;
    if (!this.worker.onStartJob(this.parameters)) this.finish(false);
  }

  onServiceDisconnected(): void {
    this.finish(true);
  }

  onBindingDied(): void {
    this.finish(true);
  }

  onNullBinding(): void {
    this.finish(false);
  }

  stop(reason: number): void {
    if (this.over || this.stopReason !== 0) return;
    this.stopReason = reason;
    this.app.handler.schedule(
      () => this.over || this.finish(this.worker?.onStopJob(this.parameters) ?? true),
    );
  }

  finish(again: boolean): void {
    if (this.over) return;
    this.over = true;
    this.limit.cancel();
    this.app.endListeners.delete(this.died);
    this.job.work.unshift(...this.taken);
    // The bindings of a process that has died are already gone.
    if (this.app.process.alive) this.app.system.services.bindings.unbind(this.context, this);
    this.ended(again);
  }

  dequeue(): JobWorkItem | null {
    const work = (this.over || this.stopReason !== 0 ? null : this.job.work.shift()) ?? null;
    if (work) {
      work.deliveries++;
      this.taken.add(work);
    } else if (this.taken.size === 0 && this.stopReason === 0) this.finish(false);
    return work;
  }

  complete(work: JobWorkItem): void {
    checkArgument(this.taken.delete(work), 'Given work is not active');
  }
}
