import { checkArgument } from '@java/util/checks';
import { jobsNeedNoConstraint, periodicJobsAreSpaced } from '@rules/system-services';
import { api, field, java, JavaObject } from '@vm';
import type { ComponentName } from '../../content/ComponentName';
import type { Uri } from '../../net/Uri';
import { Bundle } from '../../os/Bundle';
import { Parcelable } from '../../os/Parcelable';
import { ParcelledValue, valueCreator } from '../../os/ParcelledValue';
import { PersistableBundle } from '../../os/PersistableBundle';

const MIN_PERIOD = 15 * 60_000;
const MIN_FLEX = 5 * 60_000;
const MIN_BACKOFF = 10_000;
const NETWORK_TYPE_ANY = 1;

/** What a job waits for, in plain values, as it is stored. Times are in milliseconds. */
const noTerms = () => ({
  charging: false,
  idle: false,
  batteryNotLow: false,
  storageNotLow: false,
  network: 0,
  latency: null as number | null,
  deadline: null as number | null,
  period: 0,
  flex: 0,
  backoff: 30_000,
  backoffPolicy: 1,
  persisted: false,
  expedited: false,
});

export type JobTerms = ReturnType<typeof noTerms>;

@java('android.app.job.JobInfo$TriggerContentUri', { since: 24, implements: [Parcelable] })
export class TriggerContentUri extends ParcelledValue {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR =
    valueCreator<TriggerContentUri>();
  private uri!: Uri;
  private flags = 0;

  @api('<init>(Landroid/net/Uri;I)V') initTriggerContentUri(uri: Uri, flags: number): this {
    this.uri = uri;
    this.flags = flags;
    return this;
  }

  @api('()Landroid/net/Uri;') getUri(): Uri {
    return this.uri;
  }

  @api('()I') getFlags(): number {
    return this.flags;
  }
}

@java('android.app.job.JobInfo', { since: 21, implements: [Parcelable] })
export class JobInfo extends ParcelledValue {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = valueCreator<JobInfo>();
  id = 0;
  service!: ComponentName;
  terms = noTerms();
  extras = new PersistableBundle();
  transientExtras = new Bundle();
  triggers: TriggerContentUri[] = [];

  @api('()J', { since: 24 }) static getMinPeriodMillis(): bigint {
    return BigInt(MIN_PERIOD);
  }

  @api('()J', { since: 24 }) static getMinFlexMillis(): bigint {
    return BigInt(MIN_FLEX);
  }

  @api('()I') getId(): number {
    return this.id;
  }

  @api('()Landroid/content/ComponentName;') getService(): ComponentName {
    return this.service;
  }

  @api('()Landroid/os/PersistableBundle;') getExtras(): PersistableBundle {
    return this.extras;
  }

  @api('()Landroid/os/Bundle;', { since: 26 }) getTransientExtras(): Bundle {
    return this.transientExtras;
  }

  @api('()Z') isRequireCharging(): boolean {
    return this.terms.charging;
  }

  @api('()Z') isRequireDeviceIdle(): boolean {
    return this.terms.idle;
  }

  @api('()Z', { since: 26 }) isRequireBatteryNotLow(): boolean {
    return this.terms.batteryNotLow;
  }

  @api('()Z', { since: 26 }) isRequireStorageNotLow(): boolean {
    return this.terms.storageNotLow;
  }

  @api('()I') getNetworkType(): number {
    return this.terms.network;
  }

  @api('()Z') isPersisted(): boolean {
    return this.terms.persisted;
  }

  @api('()I') getBackoffPolicy(): number {
    return this.terms.backoffPolicy;
  }

  @api('()Z', { since: 31 }) isExpedited(): boolean {
    return this.terms.expedited;
  }

  @api('()Z') isPeriodic(): boolean {
    return this.terms.period > 0;
  }

  @api('()J') getIntervalMillis(): bigint {
    return BigInt(this.terms.period);
  }

  @api('()J', { since: 24 }) getFlexMillis(): bigint {
    return BigInt(this.terms.flex);
  }

  @api('()J') getMinLatencyMillis(): bigint {
    return BigInt(this.terms.latency ?? 0);
  }

  @api('()J') getMaxExecutionDelayMillis(): bigint {
    return BigInt(this.terms.deadline ?? 0);
  }

  @api('()J') getInitialBackoffMillis(): bigint {
    return BigInt(this.terms.backoff);
  }

  @api('()[Landroid/app/job/JobInfo$TriggerContentUri;', { since: 24 }) getTriggerContentUris():
    TriggerContentUri[] | null {
    return this.triggers.length > 0 ? [...this.triggers] : null;
  }

  override toString(): string {
    return `(job:${this.id}/${this.service.flattenToShortString()})`;
  }
}

@java('android.app.job.JobInfo$Builder', { since: 21 })
export class JobInfoBuilder extends JavaObject {
  private readonly draft = new JobInfo();
  private readonly terms = this.draft.terms;

  @api('<init>(ILandroid/content/ComponentName;)V') initJobInfoBuilder(
    id: number,
    service: ComponentName,
  ): this {
    this.draft.id = id;
    this.draft.service = service;
    return this;
  }

  @api('(Landroid/os/PersistableBundle;)Landroid/app/job/JobInfo$Builder;') setExtras(
    extras: PersistableBundle,
  ): this {
    this.draft.extras = extras;
    return this;
  }

  @api('(Landroid/os/Bundle;)Landroid/app/job/JobInfo$Builder;', { since: 26 }) setTransientExtras(
    transientExtras: Bundle,
  ): this {
    this.draft.transientExtras = transientExtras;
    return this;
  }

  @api('(Z)Landroid/app/job/JobInfo$Builder;') setRequiresCharging(charging: boolean): this {
    this.terms.charging = charging;
    return this;
  }

  @api('(Z)Landroid/app/job/JobInfo$Builder;') setRequiresDeviceIdle(idle: boolean): this {
    this.terms.idle = idle;
    return this;
  }

  @api('(Z)Landroid/app/job/JobInfo$Builder;', { since: 26 }) setRequiresBatteryNotLow(
    batteryNotLow: boolean,
  ): this {
    this.terms.batteryNotLow = batteryNotLow;
    return this;
  }

  @api('(Z)Landroid/app/job/JobInfo$Builder;', { since: 26 }) setRequiresStorageNotLow(
    storageNotLow: boolean,
  ): this {
    this.terms.storageNotLow = storageNotLow;
    return this;
  }

  @api('(I)Landroid/app/job/JobInfo$Builder;') setRequiredNetworkType(network: number): this {
    this.terms.network = network;
    return this;
  }

  @api('(Z)Landroid/app/job/JobInfo$Builder;') setPersisted(persisted: boolean): this {
    this.terms.persisted = persisted;
    return this;
  }

  /** A device has one network, so any request is met when that is up. */
  @api('(Landroid/net/NetworkRequest;)Landroid/app/job/JobInfo$Builder;', { since: 28 })
  setRequiredNetwork(request: object | null): this {
    return this.setRequiredNetworkType(request ? NETWORK_TYPE_ANY : 0);
  }

  @api('(Z)Landroid/app/job/JobInfo$Builder;', { since: 31 }) setExpedited(
    expedited: boolean,
  ): this {
    this.terms.expedited = expedited;
    return this;
  }

  @api('(J)Landroid/app/job/JobInfo$Builder;') setMinimumLatency(millis: bigint): this {
    this.terms.latency = Number(millis);
    return this;
  }

  @api('(J)Landroid/app/job/JobInfo$Builder;') setOverrideDeadline(millis: bigint): this {
    this.terms.deadline = Number(millis);
    return this;
  }

  @api('(J)Landroid/app/job/JobInfo$Builder;')
  @api('(JJ)Landroid/app/job/JobInfo$Builder;', { since: 24 })
  setPeriodic(period: bigint, flex = period): this {
    const spaced = period < MIN_PERIOD ? periodicJobsAreSpaced.noted() : periodicJobsAreSpaced();
    this.terms.period = Math.max(Number(period), spaced ? MIN_PERIOD : 1);
    const leastFlex = spaced ? Math.max(MIN_FLEX, Math.floor(this.terms.period / 20)) : 0;
    this.terms.flex = Math.min(this.terms.period, Math.max(Number(flex), leastFlex));
    return this;
  }

  @api('(JI)Landroid/app/job/JobInfo$Builder;') setBackoffCriteria(
    millis: bigint,
    policy: number,
  ): this {
    this.terms.backoff = Math.max(MIN_BACKOFF, Number(millis));
    this.terms.backoffPolicy = policy;
    return this;
  }

  @api('(Landroid/app/job/JobInfo$TriggerContentUri;)Landroid/app/job/JobInfo$Builder;', {
    since: 24,
  })
  addTriggerContentUri(trigger: TriggerContentUri): this {
    this.draft.triggers = [...this.draft.triggers, trigger];
    return this;
  }

  /** Hints for a scheduler that has to ration work. This one runs each job as soon as it may. */
  @api('setImportantWhileForeground(Z)Landroid/app/job/JobInfo$Builder;', { since: 28 })
  @api('setPrefetch(Z)Landroid/app/job/JobInfo$Builder;', { since: 28 })
  @api('setEstimatedNetworkBytes(JJ)Landroid/app/job/JobInfo$Builder;', { since: 28 })
  @api('setTriggerContentUpdateDelay(J)Landroid/app/job/JobInfo$Builder;', { since: 24 })
  @api('setTriggerContentMaxDelay(J)Landroid/app/job/JobInfo$Builder;', { since: 24 })
  @api('setPriority(I)Landroid/app/job/JobInfo$Builder;', { since: 33 })
  @api('setTraceTag(Ljava/lang/String;)Landroid/app/job/JobInfo$Builder;', { since: 35 })
  hint(): this {
    return this;
  }

  @api('()Landroid/app/job/JobInfo;') build(): JobInfo {
    const { terms, draft } = this;
    const triggered = draft.triggers.length > 0;
    const timed = terms.latency !== null || terms.deadline !== null || terms.period > 0;
    const conditional =
      terms.charging ||
      terms.idle ||
      terms.batteryNotLow ||
      terms.storageNotLow ||
      terms.network > 0;
    checkArgument(
      timed || conditional || triggered || jobsNeedNoConstraint.noted(),
      "You're trying to build a job with no constraints, this is not allowed.",
    );
    if (terms.period > 0) {
      checkArgument(!terms.deadline, "Can't call setOverrideDeadline() on a periodic job.");
      checkArgument(!terms.latency, "Can't call setMinimumLatency() on a periodic job");
      checkArgument(!triggered, "Can't call addTriggerContentUri() on a periodic job");
    }
    checkArgument(
      !(terms.persisted && triggered),
      "Can't call addTriggerContentUri() on a persisted job",
    );
    return Object.assign(new JobInfo(), draft, {
      terms: { ...terms },
      extras: draft.extras.deepCopy(),
      transientExtras: draft.transientExtras.clone(),
    });
  }
}
