/** Reads the screen for steps, and waits for it to be still. */
import type { View } from '@android/view/View';
import { viewRoles } from '@android/view/view-roles';
import { WindowLayoutParams as Params } from '@android/view/WindowLayoutParams';
import type { WindowClient } from '@android/view/WindowService';
import { AbsSeekBar } from '@android/widget/AbsSeekBar';
import { AdapterView } from '@android/widget/AdapterView';
import { ImageView } from '@android/widget/ImageView';
import { Spinner } from '@android/widget/Spinner';
import { Switch } from '@android/widget/Switch';
import { TextView } from '@android/widget/TextView';
import {
  heightOf,
  rootsOf,
  widthOf,
  type Place,
  type SurveyedView,
  type SurveyedWindow,
  type ViewTraits,
  type WindowTraits,
} from '@shared/steps/places';
import type { ViewRole } from '@shared/steps/step';
import { asThrowable, clock } from '@vm';
import { DexClass } from '@vm/classes/DexClass';
import type { System } from '../System';
import { inspectWindows } from '../windows/inspect-windows';
import { hasFlag, isBar, isMainWindow } from '../windows/window-policy';
import { answerOf, pause, type Work } from './work';

export const FRAME = 17;
/** A view's getter may be an app's, and wait for a lock that is never given up. */
const LONGEST_READ = 2000;
/** An app's own view of this size, in dp, is taken for something that it draws and drags on. */
const LEAST_CANVAS = 96;
const STILL_MILLIS = 200;

/** The support library draws its own menus, with these classes. */
const LIBRARY_ROLES: [RegExp, ViewRole][] = [
  [/\$OverflowMenuButton$/, 'overflow'],
  [/\.(Action|List)MenuItemView$/, 'menuItem'],
];

function scrollsOf(view: View): ViewTraits['scrolls'] {
  const x: [boolean, boolean] = [view.canScrollHorizontally(-1), view.canScrollHorizontally(1)];
  const y: [boolean, boolean] = [view.canScrollVertically(-1), view.canScrollVertically(1)];
  const [hasX, hasY] = [x.includes(true), y.includes(true)];
  return hasX || hasY ? { ...(hasX && { x }), ...(hasY && { y }) } : undefined;
}

function traitsOf(view: View, node: SurveyedView, system: System): ViewTraits {
  const { clickable, longClickable } = view.viewFlags;
  const own = view.$class instanceof DexClass;
  const isGroup = node.children.length > 0;
  const isCanvas =
    own &&
    !(isGroup || view instanceof TextView || view instanceof ImageView) &&
    Math.min(widthOf(node.bounds), heightOf(node.bounds)) >= system.screen.pixels(LEAST_CANVAS);
  const traits: ViewTraits = {
    own,
    clickable: clickable || longClickable,
    slides: isCanvas || view instanceof AbsSeekBar || view instanceof Switch,
    role: viewRoles.get(view) ?? LIBRARY_ROLES.find(([name]) => name.test(node.className))?.[1],
  };
  try {
    if (view instanceof TextView) {
      traits.editable = view.onCheckIsTextEditor();
    } else if (isGroup) {
      traits.scrolls = scrollsOf(view);
    }
    // A closed spinner's child is its choice, and no row to tap.
    if (view instanceof AdapterView && !(view instanceof Spinner))
      traits.list = { first: view.getFirstVisiblePosition(), count: view.getCount() };
  } catch (error) {
    // The app's override failed on being asked, which is not to crash it.
    asThrowable(error);
  }
  return traits;
}

function addTraits(view: View, node: SurveyedView, system: System, isHidden: boolean): void {
  const hidden = isHidden || view.viewFlags.visibility !== 0;
  node.traits = hidden ? { hidden } : traitsOf(view, node, system);
  view.childViews().forEach((child, index) => {
    if (index < node.children.length) addTraits(child, node.children[index], system, hidden);
  });
}

function windowTraits(window: WindowClient, { windows }: System): WindowTraits {
  const focusable = !hasFlag(window, Params.FLAG_NOT_FOCUSABLE);
  const touchable =
    windows.reachable.includes(window) && !hasFlag(window, Params.FLAG_NOT_TOUCHABLE);
  const lesser = touchable && focusable ? 'floating' : 'other';
  return {
    kind: isBar(window) ? 'bar' : isMainWindow(window) ? 'main' : lesser,
    touchable,
    modal: focusable && !hasFlag(window, Params.FLAG_NOT_TOUCH_MODAL),
    focused: windows.focused === window,
  };
}

export function survey(system: System): Work<SurveyedWindow[]> {
  const enrich = (node: SurveyedWindow, window: WindowClient) => {
    node.traits = windowTraits(window, system);
    addTraits(window.view, node.root, system, false);
  };
  return answerOf<SurveyedWindow[]>(
    (answer) => inspectWindows(system, answer, enrich),
    LONGEST_READ,
    [],
  );
}

export function* look(system: System): Work<Place[]> {
  return rootsOf(yield* survey(system));
}

function isInFlux({ processes, windows }: System): boolean {
  return processes.busy || windows.awaitingFront;
}

/** Lets apps finish with the input that they have, and the activity in front draw itself. */
export function* catchUp(system: System, longestMillis = 1500): Work<void> {
  const deadline = clock.uptime() + longestMillis;
  while (isInFlux(system) && clock.uptime() < deadline) yield* pause(FRAME);
}

export function* stillness(
  system: System,
  longestMillis: number,
  stillMillis = STILL_MILLIS,
): Work<void> {
  const deadline = clock.uptime() + longestMillis;
  let stillSince = clock.uptime();
  while (clock.uptime() < Math.min(deadline, stillSince + stillMillis)) {
    const frames = system.composer.framesDrawn;
    yield* pause(stillMillis / 4);
    if (frames !== system.composer.framesDrawn || isInFlux(system)) stillSince = clock.uptime();
  }
}
