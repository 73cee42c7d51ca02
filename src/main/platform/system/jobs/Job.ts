import type { JobInfo } from '@android/app/job/JobInfo';
import type { JobWorkItem } from '@android/app/job/JobScheduler';
import type { Uri } from '@android/net/Uri';
import { clock } from '@vm';
import type { JobRun } from './JobRun';

const BACKOFF_LINEAR = 0;
const MAX_BACKOFF = 5 * 3_600_000;

/** A scheduled job, and when it may next run. Its times are by the device's calendar clock. */
export class Job {
  readonly work: JobWorkItem[] = [];
  readonly changedUris: Uri[] = [];
  run: JobRun | null = null;
  earliest: number;
  /** When it runs whether or not its constraints are met. */
  latest: number | null;
  private failures = 0;

  constructor(
    readonly namespace: string | null,
    readonly info: JobInfo,
  ) {
    const { latency, deadline, period, flex } = info.terms;
    const now = clock.currentTimeMillis();
    this.earliest = now + (latency ?? period - flex);
    this.latest = deadline === null ? null : now + deadline;
  }

  get packageName(): string {
    return this.info.service.getPackageName();
  }

  backOff(): void {
    const { backoff, backoffPolicy } = this.info.terms;
    this.failures++;
    const factor = backoffPolicy === BACKOFF_LINEAR ? this.failures : 2 ** (this.failures - 1);
    this.earliest = clock.currentTimeMillis() + Math.min(MAX_BACKOFF, backoff * factor);
    this.latest = null;
  }

  awaitNextPeriod(): void {
    const { period } = this.info.terms;
    this.failures = 0;
    this.earliest +=
      period * (1 + Math.floor((clock.currentTimeMillis() - this.earliest) / period));
  }
}
