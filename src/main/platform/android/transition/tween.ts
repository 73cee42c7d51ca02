import { type Animator, listening } from '@android/animation/Animator';
import { ValueAnimator } from '@android/animation/ValueAnimator';
import { PathMeasure } from '@android/graphics/PathMeasure';
import type { Position } from '@android/view/coordinates';
import type { View } from '@android/view/View';
import type { Transition } from './Transition';

/** Shows the start at once, since the animator may have to wait its turn. */
export function tween(show: (fraction: number) => void, ended?: () => void): Animator {
  const animator = ValueAnimator.ofFloat([0, 1]);
  animator.addUpdateListener({ onAnimationUpdate: () => show(animator.getAnimatedFraction()) });
  if (ended) animator.addListener(listening({ onAnimationEnd: ended }));
  show(0);
  return animator;
}

/** The points along a transition's path motion. Beyond its ends, as in an overshoot, it is straight. */
export function route(
  transition: Transition,
  [fromX, fromY]: Position,
  [toX, toY]: Position,
): (fraction: number) => Position {
  const path = transition.getPathMotion().getPath(fromX, fromY, toX, toY);
  const measure = new PathMeasure().initPathMeasure(path, false);
  const point = new Float32Array(2);
  return (fraction) =>
    fraction > 0 && fraction < 1 && measure.getPosTan(fraction * measure.getLength(), point, null)
      ? [point[0], point[1]]
      : [fromX + (toX - fromX) * fraction, fromY + (toY - fromY) * fraction];
}

export function screenPosition(view: View): Position {
  const location = new Int32Array(2);
  view.getLocationOnScreen(location);
  return [location[0], location[1]];
}

/** Lets a view be seen outside its ancestors, until what is returned is called. */
export function unclip(view: View): () => void {
  const undo: (() => void)[] = [];
  for (let group = view.parentGroup; group; group = group.parentGroup) {
    const held = group;
    if (held.getClipChildren()) undo.push(() => held.setClipChildren(true));
    if (held.getClipToPadding()) undo.push(() => held.setClipToPadding(true));
    held.setClipChildren(false);
    held.setClipToPadding(false);
  }
  return () => undo.forEach((step) => step());
}
