import { Rect } from '@android/graphics/Rect';
import { screenBounds } from '@android/transition/shared-elements';
import { Stage } from '@android/transition/Stage';
import type { Transition } from '@android/transition/Transition';
import { FixedEpicenter } from '@android/transition/TransitionListener';
import { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';

function change(frame: ViewGroup, transition: Transition, shows: boolean, done?: () => void): void {
  const setShown = (shown: boolean) => {
    for (const child of frame.childViews())
      child.setTransitionVisibility(shown ? View.VISIBLE : View.INVISIBLE);
  };
  const stage = Stage.of(frame);
  stage.end();
  setShown(!shows);
  stage.begin(transition, () => {
    setShown(true);
    done?.();
  });
  setShown(shows);
}

/** @param part Of the anchor, or null for all of it. */
export function centredOn(
  recipe: Transition,
  anchor: View | undefined,
  part: Rect | null,
): Transition {
  if (!anchor) return recipe;
  const whole = screenBounds(anchor);
  const area = part ? new Rect(part.left, part.top, part.right, part.bottom) : whole;
  if (part) area.offset(whole.left, whole.top);
  const copy = recipe.clone();
  copy.setEpicenterCallback(new FixedEpicenter(area));
  return copy;
}

export function transitionIn(frame: ViewGroup, transition: Transition): void {
  const waiting = {
    onPreDraw() {
      frame.getViewTreeObserver().removeOnPreDrawListener(waiting);
      change(frame, transition, true);
      return false;
    },
  };
  frame.getViewTreeObserver().addOnPreDrawListener(waiting);
}

/** Gives what cuts it short. `remove` is called once. */
export function transitionOut(
  frame: ViewGroup,
  transition: Transition,
  remove: () => void,
): () => void {
  let isOver = false;
  const children = frame.childViews();
  const finish = () => {
    if (isOver) return;
    isOver = true;
    Stage.of(frame).end();
    for (const child of children) child.setTransitionVisibility(View.VISIBLE);
    remove();
  };
  change(frame, transition, false, finish);
  return finish;
}
