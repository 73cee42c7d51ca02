import type { ResultRequest } from '@android/app/ActivityHost';
import { ComponentName } from '@android/content/ComponentName';
import { ActivityNotFoundException } from '@android/content/exceptions';
import { Intent } from '@android/content/Intent';
import { writeLog } from '@android/util/logcat';
import { SecurityException } from '@java/lang/exceptions';
import { clock, gap, stringOf, type Timer } from '@vm';
import type { AppProcess } from '../app/AppProcess';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { processNameOf } from '../packages/package-infos';
import { holdsPermission } from '../packages/permissions';
import type { System } from '../System';
import type { WindowGroup } from '../windows/WindowGroup';
import { liveRecords, type ActivityRecord, type Stage, type Task } from './ActivityRecord';
import { ActivityRunner } from './ActivityRunner';
import { Tasks, type Launch } from './Tasks';
import { checkFileUris } from '@android/os/StrictMode';
import { callingPackage } from '../app/caller';
import { currentUser } from '@android/os/user-records';

/** How long the next activity waits for the last one's `onPause`. */
const PAUSE_TIMEOUT = 500;

/** Actions that the apps of a real device answer. The lab has no such apps. */
const STOCK_ACTION = /^(android|com\.android)\./;
/** Of those apps, a restricted profile has only Settings. */
const SETTINGS_ACTION = /^android\.settings\./;

/**
 * Starts and finishes activities. Each change only edits the tasks; `settle` then moves every
 * activity towards the stage that its place calls for, in Android's order.
 */
export class Activities {
  readonly tasks = new Tasks();
  private timer: Timer | null = null;

  constructor(private readonly system: System) {}

  /** For an app's own request: it throws what Android throws to the app. */
  start(
    asked: Intent,
    caller: InstalledPackage | null,
    source: ActivityRecord | null,
    request: ResultRequest | null = null,
  ): ActivityRecord | null {
    if (caller && caller === callingPackage(this.system)) checkFileUris(asked, caller.name);
    const blocker = this.system.instrumenting.blockerOf(asked);
    if (blocker) {
      const result = blocker.getResult();
      if (request && result)
        source?.results.push({
          request,
          resultCode: result.getResultCode(),
          data: result.getResultData(),
        });
      this.settle();
      return null;
    }
    if (asked.getAction() === Intent.ACTION_MAIN && asked.hasCategory(Intent.CATEGORY_HOME)) {
      this.bringToFront(this.tasks.home);
      return null;
    }
    const chosen =
      asked.getAction() === Intent.ACTION_CHOOSER && asked.getParcelableExtra(Intent.EXTRA_INTENT);
    const intent = (
      chosen instanceof Intent ? chosen.clone().addFlags(asked.getFlags()) : asked
    ).transported();
    const title = chosen ? asked.getCharSequenceExtra('android.intent.extra.TITLE') : null;
    let started: ActivityRecord | null = null;
    this.system.chooser.choose(
      this.resolve(intent, caller),
      title && stringOf(title),
      ({ owner, component: declared }) => {
        intent.setComponent(new ComponentName(owner.name, declared.name));
        const from = source && this.tasks.records.includes(source) ? source : null;
        started = this.launch({ owner, declared, intent, source: from, request });
      },
      () => {
        if (request) source?.results.push({ request, resultCode: 0, data: null });
        this.settle();
      },
    );
    return started;
  }

  /** Each activity is started as if by the one before it. */
  startAll(
    intents: Intent[],
    caller: InstalledPackage | null,
    source: ActivityRecord | null,
  ): void {
    for (const intent of intents) source = this.start(intent, caller, source);
  }

  launch(launch: Launch): ActivityRecord {
    writeLog('I', 'ActivityManager', `START ${launch.intent}`);
    const record = this.tasks.place(launch);
    this.settle();
    return record;
  }

  bringToFront(task: Task): void {
    if (this.tasks.all.includes(task)) this.tasks.moveToFront(task);
    this.settle();
  }

  finishAll(records: ActivityRecord[]): void {
    for (const record of records) record.finish();
    this.settle();
  }

  /** The activities that had saved their state stay, unless the process failed. */
  processEnded(app: AppProcess, failed: boolean): void {
    for (const record of this.tasks.records) {
      if (record.runner?.app !== app) continue;
      if (failed || record.savedState === null || record.requested !== 'stopped') record.finish();
      record.runner = null;
      record.requested = record.reached = 'destroyed';
    }
    this.settle();
  }

  /** The windows of each activity and of the launcher, from the bottom up. */
  get windowGroups(): WindowGroup[] {
    const { top, home } = this.tasks;
    const { homeToken } = this.system.ui;
    return this.tasks.all.flatMap((task): WindowGroup[] =>
      task === home
        ? [{ token: homeToken, shown: true, opaque: true, takesInput: top === null }]
        : task.records.map((record) => ({
            token: record.token,
            shown: record.reached === 'visible' || record.reached === 'resumed' || record === top,
            opaque: record.opaque && !record.finishing,
            takesInput: record === top,
          })),
    );
  }

  configurationChanged(): void {
    for (const record of this.tasks.records) {
      if (record.requested === 'visible' || record.requested === 'resumed')
        record.runner?.moveTo(record.requested);
    }
  }

  /** A runner calls this when it has done what it was asked. */
  reached(record: ActivityRecord, stage: Stage): void {
    record.reached = stage;
    record.hasResumed ||= stage === 'resumed';
    this.settle();
  }

  /** Runs between threads, once for any number of calls, so that a caller's own work ends first. */
  settle(at = clock.uptime()): void {
    this.timer?.cancel();
    this.timer = clock.schedule(at, () => {
      this.advance();
      this.system.importance.changed();
    });
    this.system.windows.orderChanged();
  }

  /** Behind a dark screen or the keyguard a new activity still resumes once, and may then ask to be seen. */
  private get isCovered(): boolean {
    const { dreams, power } = this.system;
    const isNew = this.tasks.top?.hasResumed === false;
    return dreams.dreaming || (!isNew && (!power.screenOn || power.keyguard.showing));
  }

  private advance(): void {
    const { records } = this.tasks;
    const front = this.isCovered ? null : this.tasks.top;
    this.system.permissionRequests.frontChanged(front);
    const top = this.system.ui.prompts.cover(front) ? null : front;
    const leaving = records.filter(
      (record) =>
        record !== top && (record.requested === 'resumed' || record.reached === 'resumed'),
    );
    for (const record of leaving)
      if (record.requested === 'resumed') this.request(record, 'visible');
    const deadline = Math.max(...leaving.map((record) => record.requestedAt + PAUSE_TIMEOUT));
    if (deadline > clock.uptime()) return this.settle(deadline);

    const { visible, homeShows } = this.whatShows();
    this.system.requestOrientation(
      visible.map((record) => record.orientation).find((each) => each !== -1) ?? -1,
    );
    this.system.ui.frontChanged(homeShows, top?.owner ?? null);
    if (top) {
      const hasNews = top.results.length + top.newIntents.length > 0 && top.reached === 'resumed';
      if (top.requested !== 'resumed' || hasNews) this.request(top, 'resumed');
      // The others stay as they are until it has come up.
      if (top.reached !== 'resumed') return;
    }
    for (const record of records)
      if (record !== top) this.retreat(record, visible.includes(record));
    this.system.windows.orderChanged();
  }

  private retreat(record: ActivityRecord, visible: boolean): void {
    if (!visible && record.noHistory && record.runner) record.finish();
    const hidden = record.runner ? 'stopped' : 'destroyed';
    const stage = record.finishing ? 'destroyed' : visible ? 'visible' : hidden;
    if (record.requested !== stage) this.request(record, stage);
    else if (record.finishing && record.reached === 'destroyed') this.tasks.remove(record);
  }

  /** The activities that can be seen, from the top down. */
  private whatShows(): { visible: ActivityRecord[]; homeShows: boolean } {
    const visible: ActivityRecord[] = [];
    if (this.isCovered) return { visible, homeShows: false };
    for (const task of this.tasks.all.toReversed()) {
      if (task === this.tasks.home) break;
      for (const record of liveRecords(task).reverse()) {
        visible.push(record);
        if (record.opaque) return { visible, homeShows: false };
      }
    }
    return { visible, homeShows: true };
  }

  private request(record: ActivityRecord, stage: Stage): void {
    const { owner, declared } = record;
    record.runner ??= new ActivityRunner(
      this.system.processes.obtain(owner, processNameOf(owner, declared)),
      record,
    );
    record.requested = stage;
    record.requestedAt = clock.uptime();
    record.runner.moveTo(stage);
  }

  private resolve(intent: Intent, caller: InstalledPackage | null) {
    const matches = this.system.packages.resolve('activities', intent, true);
    const exported = matches.filter(
      ({ owner, component }) => owner === caller || component.exported || !caller,
    );
    const allowed = exported.filter(
      ({ owner, component: { permission } }) =>
        owner === caller || !caller || !permission || holdsPermission(caller, permission),
    );
    const named = intent.getComponent();
    if (allowed.length > 0) return allowed;
    if (exported.length > 0)
      throw new SecurityException(
        `Permission Denial: starting ${intent} requires ${exported[0].component.permission}`,
      );
    if (matches.length > 0)
      throw new SecurityException(`Permission Denial: starting ${intent} not exported`);
    if (named) {
      throw new ActivityNotFoundException(
        `Unable to find explicit activity class ${named.toShortString()}; have you declared this activity in your AndroidManifest.xml?`,
      );
    }
    const stock = currentUser().kind === 'restricted' ? SETTINGS_ACTION : STOCK_ACTION;
    if (intent.getPackage() === null && stock.test(intent.getAction() ?? ''))
      gap(`A system app for ${intent}`);
    throw new ActivityNotFoundException(`No Activity found to handle ${intent}`);
  }
}
