import { api, javaPart, JavaObject } from '@vm';
import { listOf } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import { serviceSlot } from '../content/service-slot';
import type {
  MemoryInfo,
  RunningAppProcessInfo,
  RunningServiceInfo,
  RunningTaskInfo,
} from './running-infos';

/** What the system lets the running app know of what is running. */
export interface RunningState {
  processes(): RunningAppProcessInfo[];
  services(): RunningServiceInfo[];
  tasks(): RunningTaskInfo[];
  describeSelf(info: RunningAppProcessInfo): void;
  describeMemory(info: MemoryInfo): void;
  killBackgroundProcesses(packageName: string): void;
}

export const runningState = serviceSlot<RunningState>('activity');

/** The part of `ActivityManager` that lists and kills what is running. */
@javaPart('android.app.ActivityManager')
export class RunningLists extends JavaObject {
  @api('(Landroid/app/ActivityManager$RunningAppProcessInfo;)V', { since: 16 })
  static getMyMemoryState(info: RunningAppProcessInfo): void {
    runningState().describeSelf(info);
  }

  @api('()Ljava/util/List;', { since: 3 }) getRunningAppProcesses(): List<RunningAppProcessInfo> {
    return listOf(runningState().processes());
  }

  @api('(I)Ljava/util/List;') getRunningServices(most: number): List<RunningServiceInfo> {
    return listOf(runningState().services().slice(0, Math.max(most, 0)));
  }

  @api('(I)Ljava/util/List;') getRunningTasks(most: number): List<RunningTaskInfo> {
    return listOf(runningState().tasks().slice(0, Math.max(most, 0)));
  }

  @api('(Landroid/app/ActivityManager$MemoryInfo;)V') getMemoryInfo(info: MemoryInfo): void {
    runningState().describeMemory(info);
  }

  @api('(Ljava/lang/String;)V', { since: 8 }) killBackgroundProcesses(packageName: string): void {
    runningState().killBackgroundProcesses(packageName);
  }
}
