/** The screen as steps see it: each view with its place in the tree, and what a finger can do to it. */
import type { ViewNode, WindowNode } from '../device-protocol';
import type { ViewRole } from './step';

export type Bounds = ViewNode['bounds'];
export type Axis = 'x' | 'y';

export interface Point {
  x: number;
  y: number;
}

/** What a `survey` tells of a view beyond `inspect`. */
export interface ViewTraits {
  /** It or an ancestor is invisible or gone, as opposed to scrolled out of sight. */
  hidden?: boolean;
  clickable?: boolean;
  editable?: boolean;
  /** It follows a finger itself, as a slider or an app's own canvas does. */
  slides?: boolean;
  /** Its class is the app's. */
  own?: boolean;
  /** Whether it has more to show towards the start, and towards the end. */
  scrolls?: Partial<Record<Axis, [back: boolean, on: boolean]>>;
  /** Its children are an adapter's rows. */
  list?: { first: number; count: number };
  role?: ViewRole;
}

export interface SurveyedView extends ViewNode {
  traits?: ViewTraits;
  children: SurveyedView[];
}

export interface WindowTraits {
  /** `floating` is a dialog, a menu or a popup. */
  kind: 'main' | 'floating' | 'bar' | 'other';
  touchable: boolean;
  /** It takes the touches outside it too. */
  modal: boolean;
  focused: boolean;
}

export interface SurveyedWindow extends WindowNode {
  traits?: WindowTraits;
  root: SurveyedView;
}

export interface Place {
  view: SurveyedView;
  traits: ViewTraits;
  window: SurveyedWindow;
  parent: Place | null;
  /** Among its parent's children. */
  index: number;
  children: Place[];
  /** The part of it that its ancestors leave in sight. Null where there is none. */
  seen: Bounds | null;
}

export const widthOf = ({ left, right }: Bounds) => right - left;
export const heightOf = ({ top, bottom }: Bounds) => bottom - top;

export function contains({ left, top, right, bottom }: Bounds, { x, y }: Point): boolean {
  return x >= left && x < right && y >= top && y < bottom;
}

export function overlap(one: Bounds, other: Bounds): Bounds | null {
  const shared = {
    left: Math.max(one.left, other.left),
    top: Math.max(one.top, other.top),
    right: Math.min(one.right, other.right),
    bottom: Math.min(one.bottom, other.bottom),
  };
  return widthOf(shared) > 0 && heightOf(shared) > 0 ? shared : null;
}

/** The pixel at fractions of a rectangle. */
export function pointAt(bounds: Bounds, { x, y }: Point): Point {
  return { x: bounds.left + x * widthOf(bounds), y: bounds.top + y * heightOf(bounds) };
}

export function spotIn(bounds: Bounds, { x, y }: Point): Point {
  const fraction = (part: number, whole: number) =>
    Math.round((part / Math.max(1, whole)) * 1e4) / 1e4;
  return {
    x: fraction(x - bounds.left, widthOf(bounds)),
    y: fraction(y - bounds.top, heightOf(bounds)),
  };
}

/** The root of each window, the top one first. The system's bars come last. */
export function rootsOf(windows: SurveyedWindow[]): Place[] {
  const place = (
    view: SurveyedView,
    window: SurveyedWindow,
    parent: Place | null,
    index: number,
  ): Place => {
    const clipped = parent?.seen && overlap(view.bounds, parent.seen);
    const seen = view.visible ? (clipped ?? view.bounds) : null;
    const traits = view.traits ?? {};
    const made: Place = { view, traits, window, parent, index, children: [], seen };
    made.children = view.children.map((child, at) => place(child, window, made, at));
    return made;
  };
  const isBar = (window: SurveyedWindow) => Number(window.traits?.kind === 'bar');
  return windows
    .toReversed()
    .sort((a, b) => isBar(a) - isBar(b))
    .map((window) => place(window.root, window, null, 0));
}

/** A view and all within it that the app has not hidden. */
export function within(place: Place, found: Place[] = []): Place[] {
  if (place.traits.hidden) return found;
  found.push(place);
  for (const child of place.children) within(child, found);
  return found;
}

/** A view, and then its ancestors. */
export function lineage(place: Place): Place[] {
  const line = [];
  for (let at: Place | null = place; at; at = at.parent) line.push(at);
  return line;
}

/** The windows that a finger can reach: those down to the first that is modal. */
export function reachable(roots: Place[]): Place[] {
  const isBar = (root: Place) => root.window.traits?.kind === 'bar';
  const open = roots.filter((root) => root.window.traits?.touchable !== false);
  const stacked = open.filter((root) => !isBar(root));
  const modal = stacked.findIndex((root) => root.window.traits?.modal);
  return [...(modal < 0 ? stacked : stacked.slice(0, modal + 1)), ...open.filter(isBar)];
}

function takesTouch({ traits, parent }: Place): boolean {
  return Boolean(traits.clickable || traits.slides || traits.editable || parent?.traits.list);
}

/** The view that would take a touch, or else the innermost one under it. */
export function placeAt(roots: Place[], point: Point): Place | null {
  const isUnder = ({ seen }: Place) => seen !== null && contains(seen, point);
  const taker = (place: Place): Place | null => {
    for (const child of place.children.toReversed()) {
      const found = isUnder(child) && taker(child);
      if (found) return found;
    }
    return takesTouch(place) ? place : null;
  };
  const innermost = (place: Place): Place => {
    const child = place.children.findLast(isUnder);
    return child ? innermost(child) : place;
  };
  const under = reachable(roots).filter(isUnder);
  const root = under.find(({ window }) => window.traits?.kind === 'bar') ?? under[0];
  return root ? (taker(root) ?? innermost(root)) : null;
}

/** The dialog, menu or popup that is on top, if any is. */
export function floatingRoot(roots: Place[]): Place | undefined {
  return reachable(roots).find(({ window }) => window.traits?.kind === 'floating');
}

export function focusedPlace(roots: Place[]): Place | undefined {
  const root = roots.find(({ window }) => window.traits?.focused);
  return root && within(root).findLast(({ view }) => view.focused);
}
