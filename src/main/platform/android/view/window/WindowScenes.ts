import type { Context } from '@android/content/Context';
import { ScreenTransitions } from '@android/transition/ScreenTransitions';
import type { Transition } from '@android/transition/Transition';
import { TransitionOwner } from '@android/transition/TransitionOwner';
import { api, javaPart } from '@vm';

/** The part of `Window` that holds its transitions. */
@javaPart('android.view.Window')
export abstract class WindowScenes extends TransitionOwner {
  private ownTransitions: ScreenTransitions | null = null;
  private overlaysSharedElements = true;
  private backgroundFade = 300n;

  abstract getContext(): Context;

  get transitions(): ScreenTransitions {
    return (this.ownTransitions ??= new ScreenTransitions(this.getContext()));
  }

  @api('()Landroid/transition/Transition;', { since: 21 })
  getSharedElementExitTransition(): Transition | null {
    return this.transitions.get('SharedElementExit');
  }

  @api('(Landroid/transition/Transition;)V', { since: 21 }) setSharedElementExitTransition(
    transition: Transition | null,
  ): void {
    this.transitions.set('SharedElementExit', transition);
  }

  @api('()Landroid/transition/Transition;', { since: 21 })
  getSharedElementReenterTransition(): Transition | null {
    return this.transitions.get('SharedElementReenter');
  }

  @api('(Landroid/transition/Transition;)V', { since: 21 }) setSharedElementReenterTransition(
    transition: Transition | null,
  ): void {
    this.transitions.set('SharedElementReenter', transition);
  }

  @api('()Z', { since: 21 }) getSharedElementsUseOverlay(): boolean {
    return this.overlaysSharedElements;
  }

  @api('(Z)V', { since: 21 }) setSharedElementsUseOverlay(overlays: boolean): void {
    this.overlaysSharedElements = overlays;
  }

  @api('()J', { since: 21 }) getTransitionBackgroundFadeDuration(): bigint {
    return this.backgroundFade;
  }

  @api('(J)V', { since: 21 }) setTransitionBackgroundFadeDuration(millis: bigint): void {
    this.backgroundFade = millis;
  }
}
