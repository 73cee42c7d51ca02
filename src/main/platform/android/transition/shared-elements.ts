/** Finding the views that move from one screen to the next, and those that only come or go. */
import { Rect } from '@android/graphics/Rect';
import { View } from '@android/view/View';
import { ViewGroup } from '@android/view/ViewGroup';
import type { Transition } from './Transition';
import { TransitionSet } from './TransitionSet';
import { screenPosition } from './tween';

export function screenBounds(view: View): Rect {
  const [x, y] = screenPosition(view);
  return new Rect(x, y, x + view.getWidth(), y + view.getHeight());
}

export function namedViews(view: View, found = new Map<string, View>()): Map<string, View> {
  if (view.getVisibility() !== View.VISIBLE) return found;
  const name = view.getTransitionName();
  if (name !== null) found.set(name, view);
  for (const child of view.childViews()) namedViews(child, found);
  return found;
}

/** The views within `group` that are each animated as one piece. */
export function piecesOf(group: View, shared: readonly View[] = []): View[] {
  return group.childViews().flatMap((view) => {
    if (view.getVisibility() !== View.VISIBLE || shared.includes(view)) return [];
    const isWhole =
      !(view instanceof ViewGroup) ||
      (view.isTransitionGroup() && !shared.some((each) => view.encloses(each)));
    return isWhole ? [view] : piecesOf(view, shared);
  });
}

/** A copy that is for these views alone, or null if there is nothing to play. */
export function aimedAt(
  recipe: Transition | null,
  views: readonly (View | string)[],
): Transition | null {
  if (!recipe || views.length === 0) return null;
  const set = new TransitionSet();
  for (const view of views) set.addTarget(view);
  return set.addTransition(recipe);
}
