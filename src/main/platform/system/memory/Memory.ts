import type { Activity } from '@android/app/Activity';
import { ComponentCallbacks2, type ComponentCallbacks } from '@android/content/ComponentCallbacks';
import { writeLog } from '@android/util/logcat';
import type { MemoryPressure } from '@shared/process-protocol';
import { clock } from '@vm';
import type { Task } from '../activities/ActivityRecord';
import type { AppProcess } from '../app/AppProcess';
import type { System } from '../System';
import { Rank } from './Importance';
import { runningState } from '@android/app/RunningLists';
import { RunningView } from './RunningView';
import { memoryCanBeTrimmed } from '@rules/services';

/** `ComponentCallbacks2`'s levels. */
const Trim = { UI_HIDDEN: 20, BACKGROUND: 40, MODERATE: 60, COMPLETE: 80 };

const PRESSURES: Record<MemoryPressure, { killsFrom: number; runningLevel: number }> = {
  moderate: { killsFrom: Infinity, runningLevel: 5 },
  low: { killsFrom: Rank.cached, runningLevel: 10 },
  critical: { killsFrom: Rank.service, runningLevel: 15 },
};

/** The time that the components of a removed task get to finish before their process is killed. */
const REMOVAL_DELAY = 1000;

/** How long after pressure an app that asks is told that memory is low. */
const PRESSURE_MILLIS = 5000;

/** Takes memory back from apps: it asks them to trim, and kills the least important processes. */
export class Memory {
  /** The last level that each process was given. */
  readonly trimLevels = new WeakMap<AppProcess, number>();
  private readonly showing = new WeakSet<AppProcess>();
  private readonly lastUsed = new WeakMap<AppProcess, number>();

  private lowUntil = 0;

  constructor(private readonly system: System) {
    runningState.provide(new RunningView(system));
  }

  get isLow(): boolean {
    return clock.uptime() < this.lowUntil;
  }

  importanceChanged(): void {
    const { importance } = this.system;
    for (const [app, rank] of importance.ranks()) {
      if (rank < Rank.cached) this.lastUsed.set(app, clock.uptime());
      if (importance.showsActivity(app)) {
        if (!this.showing.has(app)) this.trimLevels.delete(app);
        this.showing.add(app);
      } else if (this.showing.delete(app)) {
        this.trim(app, Trim.UI_HIDDEN);
      }
    }
  }

  /** One moment of pressure. Gives the names of the processes that it killed. */
  press(pressure: MemoryPressure): string[] {
    const { killsFrom, runningLevel } = PRESSURES[pressure];
    const ranked = [...this.system.importance.ranks()]
      .filter(([app]) => app.owner)
      .sort(([a], [b]) => (this.lastUsed.get(b) ?? 0) - (this.lastUsed.get(a) ?? 0));
    const cached = ranked.filter(([, rank]) => rank >= Rank.cached).map(([app]) => app);
    const killed: string[] = [];
    if (pressure !== 'moderate') this.lowUntil = clock.uptime() + PRESSURE_MILLIS;
    for (const [app, rank] of ranked) {
      if (rank >= killsFrom) {
        killed.push(app.process.name);
        this.kill(app, 'low memory');
        continue;
      }
      // The longer a cached process has gone unused, the nearer it is to being killed.
      const third = Math.floor((3 * cached.indexOf(app)) / cached.length);
      this.trim(
        app,
        rank < Rank.cached ? runningLevel : [Trim.BACKGROUND, Trim.MODERATE, Trim.COMPLETE][third],
      );
      if (pressure !== 'moderate') this.tell(app, (component) => component.onLowMemory());
    }
    return killed;
  }

  kill(app: AppProcess, reason: string): void {
    const { pid, name } = app.process;
    writeLog('I', 'ActivityManager', `Killing ${pid}:${name}: ${reason}`);
    app.process.end();
  }

  /** Kills the processes of a package that the user would not miss. */
  killBackground(packageName: string, reason: string, spare?: (app: AppProcess) => boolean): void {
    for (const [app, rank] of this.system.importance.ranks())
      if (app.owner?.name === packageName && rank >= Rank.service && !spare?.(app))
        this.kill(app, reason);
  }

  /** The user has closed a task in the recent apps. */
  removeTask({ records }: Task): void {
    const { activities, importance, services } = this.system;
    const [root] = records;
    if (!root) return;
    const before = this.system.processes.all;
    activities.finishAll(records);
    services.taskRemoved(root.owner, root.intent);
    clock.schedule(clock.uptime() + REMOVAL_DELAY, () => {
      if (importance.isActive(root.owner)) return;
      const spare = (app: AppProcess) =>
        !before.includes(app) || importance.activitiesOf(app).length > 0;
      this.killBackground(root.owner.name, 'remove task', spare);
    });
  }

  private trim(app: AppProcess, level: number): void {
    if (!memoryCanBeTrimmed()) return;
    this.trimLevels.set(app, level);
    this.tell(
      app,
      (component) => ComponentCallbacks2.is(component) && component.onTrimMemory(level),
    );
  }

  private tell(app: AppProcess, news: (component: ComponentCallbacks) => void): void {
    app.handler.schedule(() => {
      const activities = this.system.importance
        .activitiesOf(app)
        .flatMap(({ runner, finishing }): Activity | [] => (!finishing && runner?.component) || []);
      for (const component of [...app.components, ...activities]) news(component);
    });
  }
}
