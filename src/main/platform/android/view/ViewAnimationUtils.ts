import { type Animator, listening } from '@android/animation/Animator';
import { ValueAnimator } from '@android/animation/ValueAnimator';
import { Path, PathDirection } from '@android/graphics/Path';
import { IllegalStateException } from '@java/lang/exceptions';
import { api, java, JavaObject } from '@vm';
import type { View } from './View';

@java('android.view.ViewAnimationUtils', { since: 21 })
export class ViewAnimationUtils extends JavaObject {
  @api('(Landroid/view/View;IIFF)Landroid/animation/Animator;') static createCircularReveal(
    view: View,
    x: number,
    y: number,
    from: number,
    to: number,
  ): Animator {
    if (!view.isAttachedToWindow())
      throw new IllegalStateException('Cannot start this animator on a detached view!');
    const uncover = (area: Path | null) => {
      view.viewPicture.revealed = area;
      view.invalidate();
    };
    const animator = ValueAnimator.ofFloat([from, to]);
    animator.addUpdateListener({
      onAnimationUpdate() {
        const circle = new Path();
        circle.addCircle(
          x,
          y,
          Math.max(0, from + (to - from) * animator.getAnimatedFraction()),
          PathDirection.CW,
        );
        uncover(circle);
      },
    });
    animator.addListener(listening({ onAnimationEnd: () => uncover(null) }));
    return animator;
  }
}
