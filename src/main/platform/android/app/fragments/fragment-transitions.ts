import { aimedAt } from '@android/transition/shared-elements';
import type { Transition } from '@android/transition/Transition';
import { TransitionManager } from '@android/transition/TransitionManager';
import { Ordering, TransitionSet } from '@android/transition/TransitionSet';
import { ViewGroup } from '@android/view/ViewGroup';
import { Mode, Visibility } from '@android/transition/Visibility';
import type { Fragment } from '../Fragment';

/** A copy that is only for views that come, or only for those that go. */
function oneWay(recipe: Transition | null, mode: number, shared: string[]): Transition | null {
  const copy = recipe?.clone() ?? null;
  const limit = (part: Transition | null) => {
    if (part instanceof Visibility) part.setMode(part.getMode() & mode);
    else if (part instanceof TransitionSet)
      for (let index = 0; index < part.getTransitionCount(); index++)
        limit(part.getTransitionAt(index));
  };
  limit(copy);
  for (const name of shared) copy?.excludeTarget(name, true);
  return copy;
}

/** Call it before the views of a container change from one fragment's to another's. */
export function beginFragmentTransition(
  container: unknown,
  leaving: Fragment | undefined,
  entering: Fragment | undefined,
  goesBack: boolean,
  shared: string[],
): void {
  if (!(container instanceof ViewGroup)) return;
  const [from, to] = [leaving?.ownTransitions, entering?.ownTransitions];
  const exit = oneWay(from?.get(goesBack ? 'Return' : 'Exit') ?? null, Mode.OUT, shared);
  const enter = oneWay(to?.get(goesBack ? 'Reenter' : 'Enter') ?? null, Mode.IN, shared);
  const recipe = goesBack ? from?.get('SharedElementReturn') : to?.get('SharedElementEnter');
  const moving = aimedAt(recipe ?? null, shared);
  if (!exit && !enter && !moving) return;
  const overlaps = (goesBack ? to?.returnOverlaps : to?.enterOverlaps) ?? true;
  const content = new TransitionSet().addTransition(exit).addTransition(enter);
  content.setOrdering(overlaps ? Ordering.TOGETHER : Ordering.SEQUENTIAL);
  const whole = new TransitionSet().addTransition(content).addTransition(moving);
  TransitionManager.beginDelayedTransition(container, whole);
}
