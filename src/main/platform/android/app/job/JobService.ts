import { api, field, java, JavaObject } from '@vm';
import type { Uri } from '../../net/Uri';
import { Binder } from '../../os/Binder';
import type { Bundle } from '../../os/Bundle';
import type { IBinder } from '../../os/IBinder';
import { Parcelable } from '../../os/Parcelable';
import { ParcelledValue, valueCreator } from '../../os/ParcelledValue';
import type { PersistableBundle } from '../../os/PersistableBundle';
import { Service } from '../Service';
import type { JobInfo } from './JobInfo';
import type { JobWorkItem } from './JobScheduler';

/** The system's side of one run of a job. */
export interface JobHost {
  readonly info: JobInfo;
  readonly overdue: boolean;
  readonly changedUris: Uri[];
  readonly stopReason: number;
  finish(again: boolean): void;
  dequeue(): JobWorkItem | null;
  complete(work: JobWorkItem): void;
}

@java('android.app.job.JobParameters', { since: 21, implements: [Parcelable] })
export class JobParameters extends ParcelledValue {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = valueCreator<JobParameters>();

  constructor(readonly host: JobHost) {
    super();
  }

  @api('()I') getJobId(): number {
    return this.host.info.id;
  }

  @api('()Landroid/os/PersistableBundle;') getExtras(): PersistableBundle {
    return this.host.info.extras;
  }

  @api('()Landroid/os/Bundle;', { since: 26 }) getTransientExtras(): Bundle {
    return this.host.info.transientExtras;
  }

  @api('()Z') isOverrideDeadlineExpired(): boolean {
    return this.host.overdue;
  }

  @api('()I', { since: 31 }) getStopReason(): number {
    return this.host.stopReason;
  }

  @api('()Z', { since: 31 }) isExpeditedJob(): boolean {
    return this.host.info.terms.expedited;
  }

  /** Null stands for the default network, which is the only one. */
  @api('()Landroid/net/Network;', { since: 28 })
  @api('getClipData()Landroid/content/ClipData;', { since: 26 })
  getNetwork(): null {
    return null;
  }

  @api('()[Landroid/net/Uri;', { since: 24 }) getTriggeredContentUris(): Uri[] | null {
    return this.host.changedUris.length > 0 ? [...this.host.changedUris] : null;
  }

  @api('()[Ljava/lang/String;', { since: 24 }) getTriggeredContentAuthorities():
    (string | null)[] | null {
    const uris = this.getTriggeredContentUris();
    return uris && [...new Set(uris.map((uri) => uri.getAuthority()))];
  }

  @api('()Landroid/app/job/JobWorkItem;', { since: 26 }) dequeueWork(): JobWorkItem | null {
    return this.host.dequeue();
  }

  @api('(Landroid/app/job/JobWorkItem;)V', { since: 26 }) completeWork(work: JobWorkItem): void {
    this.host.complete(work);
  }
}

export interface JobWorker {
  onStartJob(parameters: JobParameters): boolean;
  onStopJob(parameters: JobParameters): boolean;
}

/** What a job's service gives the system when it is bound. */
@java('android.app.job.JobServiceBinder', { hidden: true })
export class JobBinder extends Binder {
  constructor(readonly worker: JobWorker) {
    super();
  }
}

@java('android.app.job.JobServiceEngine', {
  since: 26,
  abstract: {
    onStartJob: '(Landroid/app/job/JobParameters;)Z',
    onStopJob: '(Landroid/app/job/JobParameters;)Z',
  },
})
export abstract class JobServiceEngine extends JavaObject implements JobWorker {
  private binder: IBinder | null = null;

  abstract onStartJob(parameters: JobParameters): boolean;
  abstract onStopJob(parameters: JobParameters): boolean;

  @api('<init>(Landroid/app/Service;)V') initJobServiceEngine(): this {
    this.binder = new JobBinder(this).initBinder();
    return this;
  }

  @api('()Landroid/os/IBinder;') getBinder(): IBinder | null {
    return this.binder;
  }

  @api('(Landroid/app/job/JobParameters;Z)V') jobFinished(
    parameters: JobParameters,
    again: boolean,
  ): void {
    parameters.host.finish(again);
  }
}

@java('android.app.job.JobService', {
  since: 21,
  newable: true,
  abstract: {
    onStartJob: '(Landroid/app/job/JobParameters;)Z',
    onStopJob: '(Landroid/app/job/JobParameters;)Z',
  },
})
export abstract class JobService extends Service implements JobWorker {
  abstract onStartJob(parameters: JobParameters): boolean;
  abstract onStopJob(parameters: JobParameters): boolean;

  onBind(): IBinder {
    return new JobBinder(this).initBinder();
  }

  @api('(Landroid/app/job/JobParameters;Z)V') jobFinished(
    parameters: JobParameters,
    again: boolean,
  ): void {
    parameters.host.finish(again);
  }
}
