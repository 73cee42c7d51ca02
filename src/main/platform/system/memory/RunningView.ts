import {
  RunningAppProcessInfo,
  RunningServiceInfo,
  RunningTaskInfo,
  type MemoryInfo,
} from '@android/app/running-infos';
import type { RunningState } from '@android/app/RunningLists';
import { ComponentName } from '@android/content/ComponentName';
import { enforcePermission } from '@android/content/permission-checks';
import { Process, processIdentity } from '@android/os/Process';
import {
  foregroundServicesHaveOwnImportance,
  killingOthersIgnored,
  perceptibleImportanceRenumbered,
  runningProcessesArePrivate,
  runningServicesArePrivate,
  runningTasksArePrivate,
} from '@rules/services';
import { currentProcess, typedArray } from '@vm';
import { ProcessKilled } from '@vm/faults';
import { liveRecords, type Task } from '../activities/ActivityRecord';
import type { AppProcess } from '../app/AppProcess';
import { callingPackage } from '../app/caller';
import { processNameOf } from '../packages/package-infos';
import type { ServiceRecord } from '../services/ServiceRecord';
import type { System } from '../System';
import { Rank } from './Importance';

const MEGABYTE = 1024n * 1024n;
/** Memory is not measured. These are a mid-range phone's, and each process is given a share. */
const MEMORY = { total: 2048n, system: 700n, process: 48n, threshold: 144n };
const OLD_PERCEPTIBLE = 130;
const FLAG_STARTED = 1;
const FLAG_FOREGROUND = 2;

function reportedImportance(rank: number): number {
  if (rank === Rank['foreground service'] && !foregroundServicesHaveOwnImportance())
    return Rank.foreground;
  return rank === Rank.perceptible && !perceptibleImportanceRenumbered() ? OLD_PERCEPTIBLE : rank;
}

function describeService(record: ServiceRecord): RunningServiceInfo {
  const info = new RunningServiceInfo();
  info.service = record.component;
  info.process = processNameOf(record.owner, record.declared);
  info.pid = record.runner?.app.process.pid ?? 0;
  info.uid = record.owner.settings.uid;
  info.started = record.started;
  info.foreground = record.foreground;
  info.flags = (record.started ? FLAG_STARTED : 0) | (record.foreground ? FLAG_FOREGROUND : 0);
  info.clientCount = record.connections.length;
  info.crashCount = record.crashes;
  info.activeSince = BigInt(Math.floor(record.createdAt));
  info.lastActivityTime = BigInt(Math.floor(record.lastActive));
  info.restarting = BigInt(Math.floor(record.restart?.at ?? 0));
  return info;
}

function describeTask(task: Task): RunningTaskInfo {
  const records = liveRecords(task);
  const launcher = new ComponentName('android', 'com.android.launcher.Launcher');
  const info = new RunningTaskInfo();
  info.id = task.id;
  info.baseActivity = records.at(0)?.component ?? launcher;
  info.topActivity = records.at(-1)?.component ?? launcher;
  info.numActivities = records.length || 1;
  info.numRunning = records.length === 0 ? 1 : records.filter(({ runner }) => runner).length;
  return info;
}

/** What `ActivityManager` shows the running app. Later levels hide other apps from it. */
export class RunningView implements RunningState {
  constructor(private readonly system: System) {}

  processes(): RunningAppProcessInfo[] {
    return [...this.system.importance.ranks()]
      .filter(([app]) => app.owner)
      .filter(
        ([app]) =>
          processIdentity(app.process).uid === Process.myUid() ||
          !runningProcessesArePrivate.noted(),
      )
      .map(([app, rank]) => this.describeProcess(new RunningAppProcessInfo(), app, rank));
  }

  services(): RunningServiceInfo[] {
    return [...this.system.services.records]
      .filter(({ runner, restart }) => runner ?? restart)
      .filter(
        ({ owner }) => owner.settings.uid === Process.myUid() || !runningServicesArePrivate.noted(),
      )
      .map(describeService);
  }

  tasks(): RunningTaskInfo[] {
    const { all, home } = this.system.activities.tasks;
    const caller = callingPackage(this.system);
    if (!runningTasksArePrivate()) enforcePermission('android.permission.GET_TASKS');
    const isListed = (task: Task) =>
      liveRecords(task).length > 0 &&
      (liveRecords(task)[0].owner === caller || !runningTasksArePrivate.noted());
    return all
      .filter((task) => task === home || isListed(task))
      .reverse()
      .map(describeTask);
  }

  describeSelf(info: RunningAppProcessInfo): void {
    for (const [app, rank] of this.system.importance.ranks())
      if (app.process === currentProcess()) this.describeProcess(info, app, rank);
  }

  describeMemory(info: MemoryInfo): void {
    const used = MEMORY.system + MEMORY.process * BigInt(this.system.processes.all.length);
    const free = MEMORY.total - used;
    info.lowMemory = this.system.memory.isLow || free <= MEMORY.threshold;
    info.availMem = (info.lowMemory ? MEMORY.threshold / 2n : free) * MEGABYTE;
    info.totalMem = MEMORY.total * MEGABYTE;
    info.threshold = MEMORY.threshold * MEGABYTE;
  }

  killBackgroundProcesses(packageName: string): void {
    enforcePermission('android.permission.KILL_BACKGROUND_PROCESSES');
    const own = currentProcess();
    if (packageName !== callingPackage(this.system)?.name && killingOthersIgnored.noted()) return;
    this.system.memory.killBackground(packageName, 'kill background');
    if (!own.alive) throw new ProcessKilled();
  }

  private describeProcess(
    info: RunningAppProcessInfo,
    app: AppProcess,
    rank: number,
  ): RunningAppProcessInfo {
    info.processName = app.process.name;
    info.pid = app.process.pid;
    info.uid = processIdentity(app.process).uid;
    info.pkgList = typedArray('[Ljava/lang/String;', [app.packageName]);
    info.importance = reportedImportance(rank);
    info.lastTrimLevel = this.system.memory.trimLevels.get(app) ?? 0;
    return info;
  }
}
