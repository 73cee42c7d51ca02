import type { ActivityHost, ResultRequest, Retained } from '@android/app/ActivityHost';
import type { Application } from '@android/app/Application';
import type { ComponentName } from '@android/content/ComponentName';
import { Intent } from '@android/content/Intent';
import type { ActivityInfo } from '@android/content/pm/component-infos';
import type { IBinder } from '@android/os/IBinder';
import { activityInfoOf } from '../packages/package-infos';
import type { Activities } from './Activities';
import { liveRecords, type ActivityRecord } from './ActivityRecord';
import type { ActivityRunner } from './ActivityRunner';

/** Carries an activity's requests to the system. */
export class RecordHost implements ActivityHost {
  readonly application: Application;
  readonly info: ActivityInfo;
  readonly component: ComponentName;
  readonly token: IBinder;
  readonly taskId: number;
  private readonly activities: Activities;

  constructor(
    private readonly record: ActivityRecord,
    private readonly runner: ActivityRunner,
  ) {
    this.application = runner.app.application as Application;
    this.info = activityInfoOf(record.owner, record.declared);
    this.component = record.component;
    this.token = record.token;
    this.taskId = record.task.id;
    this.activities = runner.app.system.activities;
  }

  get isTaskRoot(): boolean {
    return liveRecords(this.record.task)[0] === this.record;
  }

  get isFinishing(): boolean {
    return this.record.finishing;
  }

  get caller(): ComponentName | null {
    return this.record.resultTo?.record.component ?? null;
  }

  get recreatingFor(): number | null {
    return this.runner.recreatingFor;
  }

  get retained(): Retained | null {
    return this.runner.retained;
  }

  get orientation(): number {
    return this.record.orientation;
  }

  set orientation(orientation: number) {
    this.record.orientation = orientation;
    this.activities.settle();
  }

  start(intent: Intent, request: ResultRequest | null): void {
    this.activities.start(intent, this.record.owner, this.source, request);
  }

  startAll(intents: Intent[]): void {
    this.activities.startAll(intents, this.record.owner, this.source);
  }

  requestPermissions(names: string[], request: ResultRequest): boolean {
    return this.runner.app.system.permissionRequests.request(this.record, names, request);
  }

  shouldExplainPermission(name: string): boolean {
    return this.runner.app.system.permissionRequests.shouldExplain(this.record.owner, name);
  }

  finish(resultCode: number, data: Intent | null): void {
    this.record.finish(resultCode, data && data.transported());
    this.activities.settle();
  }

  finishStarted(requestCode: number): void {
    const started = this.activities.tasks.records.filter(
      ({ resultTo }) => resultTo?.record === this.record && resultTo.request.code === requestCode,
    );
    this.activities.finishAll(started);
  }

  finishAffinity(): void {
    const { taskAffinity } = this.record.declared;
    const upToHere = this.upToHere();
    const other = upToHere.findLastIndex(({ declared }) => declared.taskAffinity !== taskAffinity);
    this.activities.finishAll(upToHere.slice(other + 1));
  }

  finishTask(): void {
    this.activities.finishAll(this.record.task.records);
    this.runner.app.system.services.taskRemoved(this.record.owner, this.record.intent);
  }

  navigateUpTo(intent: Intent): boolean {
    const found = this.upToHere().some(({ component }) => component.equals(intent.getComponent()));
    if (found) this.start(intent.clone().addFlags(Intent.FLAG_ACTIVITY_CLEAR_TOP), null);
    else this.activities.finishAll([this.record]);
    return found;
  }

  moveTaskToBack(): void {
    this.activities.tasks.moveToBack(this.record.task);
    this.activities.settle();
  }

  recreate(): void {
    this.runner.recreate();
  }

  /** An activity that is gone has no task to start another in. */
  private get source(): ActivityRecord | null {
    return this.record.task.records.includes(this.record) ? this.record : null;
  }

  private upToHere(): ActivityRecord[] {
    const { records } = this.record.task;
    return records.slice(0, records.indexOf(this.record) + 1);
  }
}
