import type { ManifestActivity } from '@apk/manifest';
import type { ResultRequest } from '@android/app/ActivityHost';
import { Intent } from '@android/content/Intent';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { ActivityRecord, LaunchMode, liveRecords, type Task } from './ActivityRecord';

export interface Launch {
  owner: InstalledPackage;
  declared: ManifestActivity;
  intent: Intent;
  /** The activity that asks, if one does. */
  source: ActivityRecord | null;
  /** Null where no result is wanted. */
  request: ResultRequest | null;
}

/** The order of tasks, and where launch modes and flags put an activity. It runs no activity. */
export class Tasks {
  /** The launcher's place among the tasks. It has no records. */
  readonly home: Task = { id: 0, affinity: null, records: [] };
  /** From the back to the front. */
  all: Task[] = [this.home];
  private lastId = 0;

  get records(): ActivityRecord[] {
    return this.all.flatMap((task) => task.records);
  }

  /** The activity in front, or null where the launcher is. */
  get top(): ActivityRecord | null {
    const task = this.all.findLast((each) => each === this.home || liveRecords(each).length > 0);
    return (task && liveRecords(task).at(-1)) ?? null;
  }

  moveToFront(task: Task): void {
    this.all = [...this.all.filter((each) => each !== task), task];
  }

  moveToBack(task: Task): void {
    this.all = [task, ...this.all.filter((each) => each !== task)];
  }

  remove(record: ActivityRecord): void {
    const { records } = record.task;
    records.splice(records.indexOf(record), 1);
    if (records.length === 0) this.all = this.all.filter((task) => task !== record.task);
  }

  /** Gives the record that takes the intent, which may be one that was there already. */
  place(launch: Launch): ActivityRecord {
    const { owner, declared, intent, source } = launch;
    const ownTask =
      source === null ||
      intent.hasFlag(Intent.FLAG_ACTIVITY_NEW_TASK) ||
      declared.launchMode >= LaunchMode.SINGLE_TASK ||
      source.declared.launchMode === LaunchMode.SINGLE_INSTANCE;
    const task = ownTask ? this.taskFor(launch) : source.task;
    const resultTo = this.resultTarget(launch, intent.hasFlag(Intent.FLAG_ACTIVITY_NEW_TASK));
    this.moveToFront(task);
    const existing = this.reuse(task, launch, ownTask);
    if (existing) {
      resultTo?.record.results.push({
        request: resultTo.request,
        resultCode: 0,
        data: null,
      });
      return existing;
    }
    const record = new ActivityRecord(owner, declared, intent, task);
    record.resultTo = resultTo;
    task.records.push(record);
    return record;
  }

  private resultTarget(
    { intent, source, request }: Launch,
    newTask: boolean,
  ): ActivityRecord['resultTo'] {
    if (source && intent.hasFlag(Intent.FLAG_ACTIVITY_FORWARD_RESULT)) {
      const forwarded = source.resultTo;
      source.resultTo = null;
      return forwarded;
    }
    if (source === null || request === null) return null;
    if (!newTask) return { record: source, request };
    // No result comes from another task, and the caller is told so at once.
    source.results.push({ request, resultCode: 0, data: null });
    return null;
  }

  private taskFor({ declared, intent }: Launch): Task {
    const alone = declared.launchMode === LaunchMode.SINGLE_INSTANCE;
    const shared =
      declared.launchMode >= LaunchMode.SINGLE_TASK ||
      !intent.hasFlag(Intent.FLAG_ACTIVITY_MULTIPLE_TASK);
    const found = this.all.findLast((task) => {
      const [root] = liveRecords(task);
      if (!root || !shared) return false;
      if (root.declared === declared) return true;
      if (alone || root.declared.launchMode === LaunchMode.SINGLE_INSTANCE) return false;
      return task.affinity !== null && task.affinity === declared.taskAffinity;
    });
    return found ?? { id: ++this.lastId, affinity: declared.taskAffinity, records: [] };
  }

  /** Clears what the launch clears, and gives the record that serves in place of a new one. */
  private reuse(task: Task, { declared, intent }: Launch, ownTask: boolean): ActivityRecord | null {
    const live = liveRecords(task);
    if (ownTask && intent.hasFlag(Intent.FLAG_ACTIVITY_CLEAR_TASK)) {
      for (const record of live) record.finish();
      return null;
    }
    const index = live.findLastIndex((record) => record.declared === declared);
    if (index < 0) return null;
    const found = live[index];
    const single =
      declared.launchMode !== LaunchMode.STANDARD ||
      intent.hasFlag(Intent.FLAG_ACTIVITY_SINGLE_TOP);
    if (
      declared.launchMode >= LaunchMode.SINGLE_TASK ||
      intent.hasFlag(Intent.FLAG_ACTIVITY_CLEAR_TOP)
    ) {
      for (const record of live.slice(single ? index + 1 : index)) record.finish();
      if (!single) return null;
    } else if (intent.hasFlag(Intent.FLAG_ACTIVITY_REORDER_TO_FRONT)) {
      task.records.push(...task.records.splice(task.records.indexOf(found), 1));
    } else if (!single || index < live.length - 1) {
      // The intent that began a task only brings it back, as it was left.
      return ownTask && live[0].intent.filterEquals(intent) ? live[live.length - 1] : null;
    }
    found.newIntents.push(intent);
    return found;
  }
}
