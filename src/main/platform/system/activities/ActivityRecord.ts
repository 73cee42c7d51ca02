import type { ManifestActivity } from '@apk/manifest';
import type { ResultRequest } from '@android/app/ActivityHost';
import { ComponentName } from '@android/content/ComponentName';
import { Intent } from '@android/content/Intent';
import { Binder } from '@android/os/Binder';
import type { Bundle } from '@android/os/Bundle';
import type { InstalledPackage } from '../packages/InstalledPackage';
import type { ActivityRunner } from './ActivityRunner';

/** `visible` is started but not resumed, as beneath a dialog. */
export type Stage = 'destroyed' | 'stopped' | 'visible' | 'resumed';

export interface ActivityResult {
  request: ResultRequest;
  resultCode: number;
  data: Intent | null;
}

export interface Task {
  readonly id: number;
  readonly affinity: string | null;
  /** From the root up. Those that are finishing stay until they are destroyed. */
  readonly records: ActivityRecord[];
}

export const LaunchMode = { STANDARD: 0, SINGLE_TOP: 1, SINGLE_TASK: 2, SINGLE_INSTANCE: 3 };

export const liveRecords = (task: Task) => task.records.filter((record) => !record.finishing);

/** An activity's place in a task. It outlives the activity's objects, and even its process. */
export class ActivityRecord {
  /** Ties the activity's windows to it. */
  readonly token = new Binder();
  readonly component: ComponentName;
  /** Null while no process hosts it. */
  runner: ActivityRunner | null = null;
  /** What the runner was last told to reach, and what it has reached. */
  requested: Stage = 'destroyed';
  reached: Stage = 'destroyed';
  requestedAt = 0;
  finishing = false;
  hasResumed = false;
  /** Whether it hides what is beneath it. Its theme decides, once it is created. */
  opaque = true;
  orientation: number;
  /** What it saved as it stopped, parcelled so that another process can read it. */
  savedState: Bundle | null = null;
  resultTo: { record: ActivityRecord; request: ResultRequest } | null = null;
  /** For the system, where it waits for the result itself. */
  onFinish: ((resultCode: number) => void) | null = null;
  readonly results: ActivityResult[] = [];
  readonly newIntents: Intent[] = [];

  constructor(
    readonly owner: InstalledPackage,
    readonly declared: ManifestActivity,
    readonly intent: Intent,
    readonly task: Task,
  ) {
    this.component = new ComponentName(owner.name, declared.name);
    this.orientation = declared.screenOrientation;
  }

  get className(): string {
    return this.declared.targetActivity ?? this.declared.name;
  }

  get noHistory(): boolean {
    return this.declared.noHistory || this.intent.hasFlag(Intent.FLAG_ACTIVITY_NO_HISTORY);
  }

  /** Marks it as finishing, and leaves its result with whoever asked for one. */
  finish(resultCode = 0, data: Intent | null = null): void {
    if (this.finishing) return;
    this.finishing = true;
    this.onFinish?.(resultCode);
    this.resultTo?.record.results.push({
      request: this.resultTo.request,
      resultCode,
      data,
    });
  }
}
