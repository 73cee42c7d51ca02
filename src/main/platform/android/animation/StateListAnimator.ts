import { api, java, JavaObject } from '@vm';
import { Cloneable } from '@java/lang/Cloneable';
import { StateSet } from '@android/util/StateSet';
import type { Animator } from './Animator';

@java('android.animation.StateListAnimator', { since: 21, newable: true, implements: [Cloneable] })
export class StateListAnimator extends JavaObject {
  private entries: { states: Int32Array; animator: Animator }[] = [];
  private chosen: Animator | null = null;
  private target: object | null = null;

  @api('([ILandroid/animation/Animator;)V') addState(states: Int32Array, animator: Animator): void {
    this.entries.push({ states, animator });
  }
  @api('()V') jumpToCurrentState(): void {
    if (this.chosen?.isStarted()) this.chosen.end();
  }

  @api('()Landroid/animation/StateListAnimator;', { since: 22 })
  override clone(): StateListAnimator {
    const copy = new StateListAnimator();
    for (const { states, animator } of this.entries) copy.addState(states, animator.clone());
    return copy;
  }

  /** The view to animate. */
  setTarget(target: object | null): void {
    this.chosen?.cancel();
    this.chosen = null;
    this.target = target;
  }

  /** Plays the first animator that fits the view's drawable state, unless it is the one that played last. */
  setState(state: Int32Array): void {
    const match =
      this.entries.find(({ states }) => StateSet.stateSetMatches(states, state))?.animator ?? null;
    if (match === this.chosen) return;
    this.chosen?.cancel();
    this.chosen = match;
    match?.setTarget(this.target);
    match?.start();
  }
}
