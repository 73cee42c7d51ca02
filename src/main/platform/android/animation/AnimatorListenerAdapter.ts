import { java, JavaObject } from '@vm';
import { AnimatorListener, AnimatorPauseListener, type Animator } from './Animator';

@java('android.animation.AnimatorListenerAdapter', {
  since: 11,
  newable: true,
  implements: [AnimatorListener, AnimatorPauseListener],
})
export class AnimatorListenerAdapter
  extends JavaObject
  implements AnimatorListener, AnimatorPauseListener
{
  onAnimationStart(_animator: Animator): void {}
  onAnimationEnd(_animator: Animator): void {}
  onAnimationCancel(_animator: Animator): void {}
  onAnimationRepeat(_animator: Animator): void {}
  onAnimationPause(_animator: Animator): void {}
  onAnimationResume(_animator: Animator): void {}
}
