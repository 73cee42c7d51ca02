import { glEsVersion } from '@rules/features';
import { api, apiLevel, java } from '@vm';
import { ConfigurationInfo } from '../content/pm/ConfigurationInfo';
import { Resources } from '../content/res/Resources';
import { registerSystemService } from '../content/system-services';
import { RunningLists } from './RunningLists';
import { listOf } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import { systemScreen } from '../content/res/system-resources';

/** The heap sizes, in megabytes, that apps size their caches by. */
const HEAP = 128;
const LARGE_HEAP = 256;

@java('android.app.ActivityManager')
export class ActivityManager extends RunningLists {
  @api('()Z', { since: 8 }) static isUserAMonkey(): boolean {
    return false;
  }

  @api('()Z', { since: 11 }) static isRunningInTestHarness(): boolean {
    return false;
  }

  @api('()Landroid/content/pm/ConfigurationInfo;', { since: 3 })
  getDeviceConfigurationInfo(): ConfigurationInfo {
    const { keyboard, navigation, touchscreen } = Resources.getSystem().getConfiguration();
    return Object.assign(new ConfigurationInfo(), {
      reqGlEsVersion: glEsVersion(apiLevel()),
      reqKeyboardType: keyboard,
      reqNavigation: navigation,
      reqTouchScreen: touchscreen,
    });
  }

  @api('()I', { since: 5 }) getMemoryClass(): number {
    return HEAP;
  }

  @api('()I', { since: 11 }) getLargeMemoryClass(): number {
    return LARGE_HEAP;
  }

  @api('()Z', { since: 19 }) isLowRamDevice(): boolean {
    return false;
  }

  @api('()I', { since: 11 }) getLauncherLargeIconDensity(): number {
    return systemScreen().configuration.densityDpi;
  }

  @api('()I', { since: 11 }) getLauncherLargeIconSize(): number {
    return (48 * this.getLauncherLargeIconDensity()) / 160;
  }

  @api('()Z', { since: 21 })
  @api('isBackgroundRestricted()Z', { since: 28 })
  isInLockTaskMode(): boolean {
    return false;
  }

  @api('()I', { since: 23 }) getLockTaskModeState(): number {
    return 0;
  }

  /** The system keeps no such history. */
  @api('(Ljava/lang/String;II)Ljava/util/List;', { since: 30 })
  getHistoricalProcessExitReasons(): List<object> {
    return listOf([]);
  }
}

registerSystemService('activity', {
  className: 'android.app.ActivityManager',
  create: () => new ActivityManager(),
});
