import { ScreenTransitions } from '@android/transition/ScreenTransitions';
import { TransitionOwner } from '@android/transition/TransitionOwner';

/** The part of `Fragment` that holds its transitions. */
export abstract class FragmentScenes extends TransitionOwner {
  /** Null until the app has asked about them. */
  ownTransitions: ScreenTransitions | null = null;

  get transitions(): ScreenTransitions {
    return (this.ownTransitions ??= new ScreenTransitions());
  }
}
