import { api, field, java, JavaObject } from '@vm';
import { listOf } from '@java/util/ArrayList';
import { nonNull } from '@java/util/checks';
import type { List } from '@java/util/List';
import type { Intent } from '../../content/Intent';
import { serviceSlot } from '../../content/service-slot';
import { registerSystemService } from '../../content/system-services';
import { Parcelable } from '../../os/Parcelable';
import { ParcelledValue, valueCreator } from '../../os/ParcelledValue';
import type { JobInfo } from './JobInfo';

@java('android.app.job.JobWorkItem', { since: 26, implements: [Parcelable] })
export class JobWorkItem extends ParcelledValue {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = valueCreator<JobWorkItem>();
  deliveries = 0;
  private intent: Intent | null = null;

  @api('<init>(Landroid/content/Intent;)V')
  @api('<init>(Landroid/content/Intent;JJ)V', { since: 28 })
  initJobWorkItem(intent: Intent | null): this {
    this.intent = intent;
    return this;
  }

  @api('()Landroid/content/Intent;') getIntent(): Intent | null {
    return this.intent;
  }

  @api('()I') getDeliveryCount(): number {
    return this.deliveries;
  }
}

/** Each call acts for the running app. */
export interface JobSchedulerService {
  schedule(namespace: string | null, info: JobInfo, work: JobWorkItem | null): void;
  pending(namespace: string | null): JobInfo[];
  cancel(namespace: string | null, id: number): void;
}

export const jobSchedulerService = serviceSlot<JobSchedulerService>('job');

const RESULT_SUCCESS = 1;

@java('android.app.job.JobScheduler', { since: 21 })
export class JobScheduler extends JavaObject {
  constructor(private readonly namespace: string | null = null) {
    super();
  }

  @api('(Ljava/lang/String;)Landroid/app/job/JobScheduler;', { since: 34 })
  forNamespace(namespace: string): JobScheduler {
    return new JobScheduler(namespace.trim());
  }

  @api('()Ljava/lang/String;', { since: 34 }) getNamespace(): string | null {
    return this.namespace;
  }

  @api('(Landroid/app/job/JobInfo;)I') schedule(info: JobInfo): number {
    jobSchedulerService().schedule(this.namespace, nonNull(info), null);
    return RESULT_SUCCESS;
  }

  @api('(Landroid/app/job/JobInfo;Landroid/app/job/JobWorkItem;)I', { since: 26 }) enqueue(
    info: JobInfo,
    work: JobWorkItem | null,
  ): number {
    const sent = new JobWorkItem().initJobWorkItem(
      nonNull(work, 'work is null').getIntent()?.transported() ?? null,
    );
    jobSchedulerService().schedule(this.namespace, nonNull(info), sent);
    return RESULT_SUCCESS;
  }

  @api('(I)V') cancel(id: number): void {
    jobSchedulerService().cancel(this.namespace, id);
  }

  @api('()V') cancelAll(): void {
    for (const { id } of jobSchedulerService().pending(this.namespace)) this.cancel(id);
  }

  @api('()Ljava/util/List;') getAllPendingJobs(): List<JobInfo> {
    return listOf(jobSchedulerService().pending(this.namespace));
  }

  @api('(I)Landroid/app/job/JobInfo;', { since: 24 }) getPendingJob(id: number): JobInfo | null {
    return (
      jobSchedulerService()
        .pending(this.namespace)
        .find((each) => each.id === id) ?? null
    );
  }
}

registerSystemService('jobscheduler', {
  className: 'android.app.job.JobScheduler',
  since: 21,
  create: () => new JobScheduler(),
});
