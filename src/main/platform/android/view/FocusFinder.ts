import { Rect } from '@android/graphics/Rect';
import { api, java, JavaObject } from '@vm';
import { View } from './View';
import type { ViewGroup } from './ViewGroup';

/** A step along the direction of travel counts this much more than one across it. */
const ALONG_WEIGHT = 13;

/** A rectangle, turned so that the direction of travel is towards larger numbers. */
interface Course {
  back: number;
  front: number;
  side: number;
  otherSide: number;
}

function courseOf({ left, top, right, bottom }: Rect, direction: number): Course {
  if (direction === View.FOCUS_RIGHT)
    return { back: left, front: right, side: top, otherSide: bottom };
  if (direction === View.FOCUS_LEFT)
    return { back: -right, front: -left, side: top, otherSide: bottom };
  if (direction === View.FOCUS_DOWN)
    return { back: top, front: bottom, side: left, otherSide: right };
  return { back: -bottom, front: -top, side: left, otherSide: right };
}

function rectIn(root: ViewGroup, view: View): Rect {
  const rect = new Rect();
  view.getFocusedRect(rect);
  root.offsetDescendantRectToMyCoords(view, rect);
  return rect;
}

function nearest(root: ViewGroup, views: View[], start: Rect, direction: number): View | null {
  const from = courseOf(start, direction);
  const ahead = views.flatMap((view) => {
    const to = courseOf(rectIn(root, view), direction);
    if (to.front <= from.front || (to.back <= from.back && to.back < from.front)) return [];
    const gap = Math.max(0, to.back - from.front);
    const drift = (to.side + to.otherSide - from.side - from.otherSide) / 2;
    const inLine = to.otherSide > from.side && to.side < from.otherSide;
    return [
      {
        view,
        gap,
        inLine,
        reach: to.front - from.front,
        cost: ALONG_WEIGHT * gap ** 2 + drift ** 2,
      },
    ];
  });
  ahead.sort((first, second) => first.cost - second.cost);
  const straight = ahead.find((candidate) => candidate.inLine);
  if (!straight) return ahead[0]?.view ?? null;
  // Sideways, a view in line always wins. Up and down, it loses to one that lies wholly before it.
  const sideways = direction === View.FOCUS_LEFT || direction === View.FOCUS_RIGHT;
  return (
    ahead.find(
      (candidate) => candidate === straight || (!sideways && candidate.reach <= straight.gap),
    )?.view ?? null
  );
}

/** The next view in reading order, wrapping at the ends. */
function nextInOrder(
  root: ViewGroup,
  views: View[],
  focused: View | null,
  forward: boolean,
): View | null {
  const mirror = root.getLayoutDirection() ? -1 : 1;
  const placed = views
    .map((view) => ({ view, rect: rectIn(root, view), row: 0 }))
    .sort((first, second) => first.rect.top - second.rect.top);
  let rowBottom = -Infinity;
  let row = 0;
  for (const entry of placed) {
    if (entry.rect.top >= rowBottom) row++;
    rowBottom = Math.max(rowBottom, entry.rect.bottom);
    entry.row = row;
  }
  const order = placed
    .sort(
      (first, second) => first.row - second.row || mirror * (first.rect.left - second.rect.left),
    )
    .map(({ view }) => view);
  if (!forward) order.reverse();
  return order[(order.findIndex((view) => view === focused) + 1) % order.length] ?? null;
}

/** Follows the ids that the app gave, past views that cannot take the focus. */
function namedNext(
  root: ViewGroup,
  focused: View,
  direction: number,
  focusable: View[],
): View | null {
  const visited = new Set<View>();
  for (let view: View | null = focused; view && !visited.has(view);) {
    visited.add(view);
    const id: number = view.nextFocusIds?.get(direction) ?? View.NO_ID;
    let next: View | null = null;
    for (
      let scope: View | null = view;
      scope && !next && root.encloses(scope);
      scope = scope.parentGroup
    )
      next = scope.findViewById(id);
    if (next && focusable.includes(next)) return next;
    view = next;
  }
  return null;
}

function focusablesOf(root: ViewGroup, direction: number): View[] {
  const list = root.getFocusables(direction);
  return Array.from({ length: list.size() }, (_, index) => list.get(index)).filter(
    (view) => view !== root,
  );
}

@java('android.view.FocusFinder')
export class FocusFinder extends JavaObject {
  private static readonly instance = new FocusFinder();

  @api('()Landroid/view/FocusFinder;') static getInstance(): FocusFinder {
    return FocusFinder.instance;
  }

  @api('(Landroid/view/ViewGroup;Landroid/view/View;I)Landroid/view/View;') findNextFocus(
    root: ViewGroup,
    focused: View | null,
    direction: number,
  ): View | null {
    const views = focusablesOf(root, direction);
    const named = focused && namedNext(root, focused, direction, views);
    if (named) return named;
    if (direction === View.FOCUS_FORWARD || direction === View.FOCUS_BACKWARD)
      return nextInOrder(root, views, focused, direction === View.FOCUS_FORWARD);
    if (focused)
      return nearest(
        root,
        views.filter((view) => view !== focused),
        rectIn(root, focused),
        direction,
      );
    const fromEnd = direction === View.FOCUS_UP || direction === View.FOCUS_LEFT;
    const x = root.getScrollX() + (fromEnd ? root.getWidth() : 0);
    const y = root.getScrollY() + (fromEnd ? root.getHeight() : 0);
    return nearest(root, views, new Rect(x, y, x, y), direction);
  }

  @api('(Landroid/view/ViewGroup;Landroid/graphics/Rect;I)Landroid/view/View;')
  findNextFocusFromRect(root: ViewGroup, from: Rect, direction: number): View | null {
    if (direction === View.FOCUS_FORWARD || direction === View.FOCUS_BACKWARD)
      return this.findNextFocus(root, null, direction);
    return nearest(root, focusablesOf(root, direction), from, direction);
  }
}
