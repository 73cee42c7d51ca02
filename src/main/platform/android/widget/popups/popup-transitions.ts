import { Stage } from '@android/transition/Stage';
import type { Transition } from '@android/transition/Transition';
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
