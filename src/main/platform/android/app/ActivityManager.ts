import { api, java } from '@vm';
import { registerSystemService } from '../content/system-services';
import { RunningLists } from './RunningLists';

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

  @api('()I', { since: 5 }) getMemoryClass(): number {
    return HEAP;
  }

  @api('()I', { since: 11 }) getLargeMemoryClass(): number {
    return LARGE_HEAP;
  }

  @api('()Z', { since: 19 }) isLowRamDevice(): boolean {
    return false;
  }
}

registerSystemService('activity', {
  className: 'android.app.ActivityManager',
  create: () => new ActivityManager(),
});
