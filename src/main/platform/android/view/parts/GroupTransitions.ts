/** Animating children in and out with a `LayoutTransition`. */
import {
  TransitionType,
  type LayoutTransition,
  type TransitionListener,
} from '@android/animation/LayoutTransition';
import { api, javaPart } from '@vm';
import type { View } from '../View';
import { GroupDrawing } from './GroupDrawing';
import { VISIBLE } from './ViewCore';

@javaPart('android.view.ViewGroup')
export abstract class GroupTransitions extends GroupDrawing {
  private layoutPostponed = false;

  private readonly transitionWatcher: TransitionListener = {
    startTransition: (_transition, _parent, view, type) => {
      if (type === TransitionType.Disappearing) this.startViewTransition(view);
    },
    endTransition: (transition, _parent, view, type) => {
      if (type === TransitionType.Disappearing) this.endViewTransition(view);
      if (!this.layoutPostponed || transition.isChangingLayout()) return;
      this.layoutPostponed = false;
      this.requestLayout();
    },
  };

  @api('()Landroid/animation/LayoutTransition;', { since: 11 })
  getLayoutTransition(): LayoutTransition | null {
    return this.childTransition;
  }

  @api('(Landroid/animation/LayoutTransition;)V', { since: 11 }) setLayoutTransition(
    transition: LayoutTransition | null,
  ): void {
    this.childTransition?.removeTransitionListener(this.transitionWatcher);
    this.childTransition = transition;
    transition?.addTransitionListener(this.transitionWatcher);
  }

  childVisibilityChanged(child: View, old: number, visibility: number): void {
    if (visibility === VISIBLE) this.childTransition?.showChild(this.selfGroup, child, old);
    else if (old === VISIBLE) this.childTransition?.hideChild(this.selfGroup, child, visibility);
  }

  /** While a transition moves the children, a layout would snatch them to their final places. */
  override layout(left: number, top: number, right: number, bottom: number): void {
    if (this.childTransition?.isChangingLayout()) {
      this.layoutPostponed = true;
      this.cleanupLayoutState(this);
      return;
    }
    this.childTransition?.layoutChange(this.selfGroup);
    super.layout(left, top, right, bottom);
  }
}
