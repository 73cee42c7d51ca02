import type { Intent } from '@android/content/Intent';
import type { Rect } from '@android/graphics/Rect';
import type { Bundle } from '@android/os/Bundle';
import { loadWindowAnimation } from '@android/view/window-motion';
import { windowService } from '@android/view/WindowService';
import { api, javaPart, processLocal } from '@vm';
import { applyOptions, sharedElementsIn } from './ActivityOptions';
import { ActivitySearch } from './ActivitySearch';
import { SceneEntrance } from './SceneEntrance';
import type { SharedElementCallback } from './SharedElementCallback';

/** The scene transition that the process last asked for, and the class that it is for. */
const asked = processLocal(() => ({
  launch: null as { className: string | undefined; origins: Map<string, Rect> } | null,
}));

/** The part of `Activity` that animates the change from one activity to another. */
@javaPart('android.app.Activity')
export abstract class ActivityTransitions extends ActivitySearch {
  /** Null unless it was started with a scene transition. */
  entrance: SceneEntrance | null = null;

  protected useOptions(intent: Intent, options: Bundle | null): void {
    if (options) applyOptions(this, options);
    const origins = options && sharedElementsIn(options);
    asked().launch = origins && { className: intent.getComponent()?.getClassName(), origins };
  }

  protected takeEntrance(className: string): void {
    const { launch } = asked();
    asked().launch = null;
    if (launch && (launch.className ?? className) === className)
      this.entrance = new SceneEntrance(this.getWindow(), launch.origins);
  }

  @api('(II)V', { since: 5 })
  @api('(III)V', { since: 33 })
  overridePendingTransition(enter: number, exit: number): void {
    windowService().overrideTransition({
      enter: loadWindowAnimation(this, enter),
      exit: loadWindowAnimation(this, exit),
    });
  }

  @api('()V', { since: 21 }) finishAfterTransition(): void {
    if (this.entrance) this.entrance.leave(() => this.finish());
    else this.finish();
  }

  @api('()V', { since: 21 }) postponeEnterTransition(): void {
    this.entrance?.postpone(true);
  }

  @api('()V', { since: 21 }) startPostponedEnterTransition(): void {
    this.entrance?.postpone(false);
  }

  @api('()Z', { since: 26 }) isActivityTransitionRunning(): boolean {
    return this.entrance?.isRunning ?? false;
  }

  @api('(Landroid/app/SharedElementCallback;)V', { since: 21 }) setEnterSharedElementCallback(
    callback: SharedElementCallback | null,
  ): void {
    if (this.entrance) this.entrance.callback = callback;
  }

  /** The activity that starts another plays no transition, so there is nothing to call back about. */
  @api('(Landroid/app/SharedElementCallback;)V', { since: 21, inert: true })
  setExitSharedElementCallback(_callback: SharedElementCallback | null): void {}

  @api('(ILandroid/content/Intent;)V', { since: 21 }) onActivityReenter(
    _resultCode: number,
    _data: Intent | null,
  ): void {}
}
