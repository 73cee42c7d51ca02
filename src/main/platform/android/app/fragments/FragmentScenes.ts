import type { Animator } from '@android/animation/Animator';
import { ScreenTransitions } from '@android/transition/ScreenTransitions';
import { TransitionOwner } from '@android/transition/TransitionOwner';
import { api, javaPart } from '@vm';

/** The part of `Fragment` that holds its transitions. */
@javaPart('android.app.Fragment')
export abstract class FragmentScenes extends TransitionOwner {
  /** Null until the app has asked about them. */
  ownTransitions: ScreenTransitions | null = null;

  get transitions(): ScreenTransitions {
    return (this.ownTransitions ??= new ScreenTransitions());
  }

  @api('(IZI)Landroid/animation/Animator;') onCreateAnimator(
    _transit: number,
    _enters: boolean,
    _id: number,
  ): Animator | null {
    return null;
  }
}
