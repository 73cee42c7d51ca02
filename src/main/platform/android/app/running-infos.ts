/** What `ActivityManager` tells an app of the processes, services and tasks that are running. */
import { field, java, JavaObject } from '@vm';
import type { ComponentName } from '../content/ComponentName';

@java('android.app.ActivityManager$RunningAppProcessInfo', { since: 3, newable: true })
export class RunningAppProcessInfo extends JavaObject {
  @field('Ljava/lang/String;') processName: string | null = null;
  @field('I') pid = 0;
  @field('I', { since: 5 }) uid = 0;
  @field('[Ljava/lang/String;') pkgList: string[] | null = null;
  @field('I') importance = 100;
  @field('I', { since: 16 }) lastTrimLevel = 0;
}

@java('android.app.ActivityManager$RunningServiceInfo', { newable: true })
export class RunningServiceInfo extends JavaObject {
  @field('Landroid/content/ComponentName;') service: ComponentName | null = null;
  @field('Ljava/lang/String;') process: string | null = null;
  @field('I') pid = 0;
  @field('I', { since: 5 }) uid = 0;
  @field('Z') foreground = false;
  @field('Z') started = false;
  @field('I') clientCount = 0;
  @field('I') crashCount = 0;
  @field('J') activeSince = 0n;
  @field('J') lastActivityTime = 0n;
  @field('J') restarting = 0n;
  @field('I', { since: 5 }) flags = 0;
}

@java('android.app.ActivityManager$RunningTaskInfo', { newable: true })
export class RunningTaskInfo extends JavaObject {
  // Level 29 moved these three to a superclass, which the SDK's listing leaves out.
  @field('Landroid/content/ComponentName;', { hidden: true }) baseActivity: ComponentName | null =
    null;
  @field('Landroid/content/ComponentName;', { hidden: true }) topActivity: ComponentName | null =
    null;
  @field('I', { hidden: true }) numActivities = 0;
  @field('I') id = 0;
  @field('I') numRunning = 0;
}

@java('android.app.ActivityManager$MemoryInfo', { newable: true })
export class MemoryInfo extends JavaObject {
  @field('J') availMem = 0n;
  @field('J', { since: 16 }) totalMem = 0n;
  @field('J') threshold = 0n;
  @field('Z') lowMemory = false;
}
