import type { JobInfo } from '@android/app/job/JobInfo';
import {
  jobSchedulerService,
  type JobSchedulerService,
  type JobWorkItem,
} from '@android/app/job/JobScheduler';
import { contentWatchers } from '@android/content/content-changes';
import type { Uri } from '@android/net/Uri';
import { CAPACITY, fileSystem } from '@java/io/storage/file-system';
import { isNetworkOn } from '@java/net/line/network-line';
import { checkArgument } from '@java/util/checks';
import { clock, type Timer } from '@vm';
import { callingPackage } from '../app/caller';
import { processNameOf } from '../packages/package-infos';
import { holdsPermission } from '../packages/permissions';
import type { System } from '../System';
import { Job } from './Job';
import { JobRun, StopReason } from './JobRun';
import { loadJobs, saveJobs } from './stored-jobs';
import { systemDataOf } from '@java/io/storage/user-paths';

const path = () => `${systemDataOf()}/jobs.json`;
const BIND_JOB_SERVICE = 'android.permission.BIND_JOB_SERVICE';
/** `NETWORK_TYPE_CELLULAR`, which is also the metered one. The lab's network is neither. */
const CELLULAR = 4;

/** Runs each job as soon as its time has come and its constraints are met, and stops it if they end. */
export class Jobs implements JobSchedulerService {
  private jobs: Job[] = [];
  private timer: Timer | null = null;

  constructor(private readonly system: System) {
    jobSchedulerService.provide(this);
  }

  booted(): void {
    const stored = fileSystem.readFile(path());
    if (stored) this.jobs = loadJobs(stored);
    this.conditionsChanged();
  }

  /** The persisted jobs stay in the user's file, for when the user comes back. */
  userStopped(): void {
    this.jobs = [];
  }

  schedule(namespace: string | null, info: JobInfo, work: JobWorkItem | null): void {
    const owner = callingPackage(this.system);
    const name = info.service.toString();
    const declared = this.declarationOf(info);
    checkArgument(declared !== undefined, `No such service ${name}`);
    checkArgument(declared?.owner === owner, `Cannot schedule a job for another app: ${name}`);
    checkArgument(
      declared?.service.permission === BIND_JOB_SERVICE,
      `Scheduled service ${name} does not require ${BIND_JOB_SERVICE} permission`,
    );
    checkArgument(
      !info.terms.persisted ||
        (owner !== null && holdsPermission(owner, 'android.permission.RECEIVE_BOOT_COMPLETED')),
      'Error: requested job be persisted without holding RECEIVE_BOOT_COMPLETED permission.',
    );
    let job = this.own(namespace).find((each) => each.info.id === info.id);
    if (!job || !work) {
      this.remove((each) => each === job);
      this.jobs.push((job = new Job(namespace, info)));
    }
    if (work) job.work.push(work);
    if (info.triggers.length > 0) contentWatchers.add(this.contentChanged);
    this.changed(job);
  }

  pending(namespace: string | null): JobInfo[] {
    return this.own(namespace).map(({ info }) => info);
  }

  cancel(namespace: string | null, id: number): void {
    const own = this.own(namespace);
    this.remove((job) => own.includes(job) && job.info.id === id);
  }

  cancelAllOf(packageName: string): void {
    this.remove((job) => job.packageName === packageName);
  }

  /** The system announces each change of the power, the screen and the network by a broadcast. */
  conditionsChanged(): void {
    if (this.jobs.length > 0) this.reviewIn(0);
  }

  private readonly contentChanged = (uri: Uri): void => {
    const text = uri.toString();
    for (const { info, changedUris } of this.jobs) {
      const watched = info.triggers.some((trigger) => {
        const own = trigger.getUri().toString();
        return (
          text === own ||
          (trigger.getFlags() !== 0 && text.startsWith(`${own.replace(/\/$/, '')}/`))
        );
      });
      if (watched && !changedUris.some((each) => each.equals(uri))) changedUris.push(uri);
    }
    this.conditionsChanged();
  };

  private own(namespace: string | null): Job[] {
    const name = callingPackage(this.system)?.name;
    return this.jobs.filter((job) => job.packageName === name && job.namespace === namespace);
  }

  private declarationOf({ service: name }: JobInfo) {
    const owner = this.system.packages.find(name.getPackageName());
    const service = owner?.named(owner.manifest.services, name.getClassName());
    return owner && service && owner.isEnabled(service) ? { owner, service } : undefined;
  }

  private remove(test: (job: Job) => boolean): void {
    for (const job of this.jobs.filter(test)) {
      this.jobs = this.jobs.filter((each) => each !== job);
      job.run?.stop(StopReason.CANCELLED);
      this.changed(job);
    }
  }

  private changed({ info }: Job): void {
    if (info.terms.persisted)
      saveJobs(
        path(),
        this.jobs.filter((job) => job.info.terms.persisted),
      );
    this.conditionsChanged();
  }

  private reviewIn(millis: number): void {
    this.timer?.cancel();
    this.timer = clock.schedule(clock.uptimeMillis() + millis, () => this.review());
  }

  private review(): void {
    const now = clock.currentTimeMillis();
    for (const job of this.jobs) {
      const obstacle = this.obstacleTo(job.info);
      const overdue = job.latest !== null && job.latest <= now;
      const triggered = job.info.triggers.length === 0 || job.changedUris.length > 0;
      if (job.run) {
        if (obstacle && !overdue) job.run.stop(obstacle);
      } else if (overdue || (job.earliest <= now && triggered && !obstacle))
        this.start(job, overdue);
    }
    const times = this.jobs.flatMap(({ earliest, latest }) => [earliest, latest ?? 0]);
    const next = Math.min(...times.filter((time) => time > now));
    if (next < Infinity) this.reviewIn(next - now);
  }

  /** The reason for which it could not go on now, or 0. */
  private obstacleTo({ terms }: JobInfo): number {
    const { battery, screenOn } = this.system.power;
    if (terms.charging && !battery.isCharging) return StopReason.CHARGING;
    if (terms.batteryNotLow && battery.isLow) return StopReason.BATTERY;
    if (terms.idle && screenOn) return StopReason.IDLE;
    if (terms.storageNotLow && fileSystem.freeSpace() < CAPACITY / 20) return StopReason.STORAGE;
    return terms.network > 0 && (terms.network === CELLULAR || !isNetworkOn())
      ? StopReason.NETWORK
      : 0;
  }

  private start(job: Job, overdue: boolean): void {
    const declared = this.declarationOf(job.info);
    if (!declared) return this.remove((each) => each === job);
    const { owner, service } = declared;
    const app = this.system.processes.obtain(owner, processNameOf(owner, service));
    job.run = new JobRun(job, app, overdue, (again) => {
      job.run = null;
      if (!this.jobs.includes(job)) return;
      if (again) job.backOff();
      else if (job.info.isPeriodic()) job.awaitNextPeriod();
      else this.remove((each) => each === job);
      this.changed(job);
    });
  }
}
