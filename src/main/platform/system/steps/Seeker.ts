import { describeTarget } from '@shared/steps/describe';
import {
  floatingRoot,
  lineage,
  pointAt,
  reachable,
  within,
  type Axis,
  type Place,
} from '@shared/steps/places';
import { couldBeList, holdsRows, matchPrint, printOf } from '@shared/steps/print';
import type { Seeking } from '@shared/steps/protocol';
import { matchQuery, needsBacktracking } from '@shared/steps/query';
import type { ViewPrint, ViewRole, ViewTarget } from '@shared/steps/step';
import { clock, environment } from '@vm';
import type { System } from '../System';
import { patternEngine } from './find-views';
import type { Finger } from './Finger';
import { again, canScroll, drag, scrollTo } from './scrolling';
import { catchUp, FRAME, look, stillness } from './survey';
import { pause, type Work } from './work';

const CENTRE = { x: 0.5, y: 0.5 };
const POLL_MILLIS = 50;
const LONGEST_MOTION = 1500;
const MOST_SCROLLS = 6;
const MENU_MILLIS = 600;

/** A view that is in sight, in a window that a finger can reach. */
export interface Found {
  place: Place;
  roots: Place[];
}

interface Sighting {
  place: Place | null;
  doubtful?: boolean;
  isAmbiguous?: boolean;
}

export const language = () => environment.locale.split('-')[0];

export function withRole(roots: Place[], role: ViewRole): Place | undefined {
  return roots.flatMap((root) => within(root)).find(({ traits }) => traits.role === role);
}

function sight(roots: Place[], target: ViewTarget): Sighting {
  if (target.kind === 'print') {
    const match = matchPrint(roots, target, language());
    return match === 'ambiguous' ? { place: null, isAmbiguous: true } : (match ?? { place: null });
  }
  const matches = matchQuery(roots, target, patternEngine);
  const inSight = matches.filter(({ seen }) => seen);
  const index = target.index ?? 0;
  return { place: inSight.at(index) ?? matches.at(index) ?? null };
}

function whyMissing(roots: Place[], target: ViewTarget): string {
  const name = describeTarget(target);
  const { place, isAmbiguous } = sight(reachable(roots), target);
  if (isAmbiguous) return `Several views could be ${name}`;
  if (place) return `Out of sight: ${name}`;
  if (withRole(reachable(roots), 'allow')) return `A permission dialog is in the way of ${name}`;
  if (sight(roots, target).place) return `Another window is in the way of ${name}`;
  const isLiteral =
    target.kind === 'query' && [target.text, target.id].some((it) => it && needsBacktracking(it));
  const gap = isLiteral ? ' (Dreamlab matches no lookaround or back reference)' : '';
  return `Not found: ${name}${gap}`;
}

/** Finds the view that a step is for, and brings it into sight. */
export class Seeker {
  constructor(
    private readonly system: System,
    private readonly finger: Finger,
  ) {}

  /** Gives the view once it stands still, or why it cannot be had. */
  *seek(target: ViewTarget, { scroll, waitMillis = 0 }: Seeking): Work<Found | string> {
    if (!this.system.power.screenOn) return 'The screen is off';
    const deadline = clock.uptime() + waitMillis;
    let hasSearched = !scroll;
    for (;;) {
      yield* catchUp(this.system);
      const roots = yield* look(this.system);
      const { place, doubtful } = sight(reachable(roots), target);
      if (!hasSearched && (!place || doubtful)) {
        const result = yield* this.search(target, roots);
        hasSearched = result !== null;
        if (result) return result;
        if (hasSearched) continue;
      }
      if (place && (place.seen || scroll)) {
        const found = yield* this.reveal(target, scroll ?? false);
        if (found) return found;
      }
      if (clock.uptime() >= deadline) return whyMissing(roots, target);
      yield* pause(POLL_MILLIS);
    }
  }

  /** The view, only where nothing need be done or waited for to touch it. */
  *glance(target: ViewTarget): Work<Found | null> {
    yield* catchUp(this.system);
    const roots = yield* look(this.system);
    const { place, doubtful } = sight(reachable(roots), target);
    return place?.seen && !doubtful ? yield* this.reveal(target, false) : null;
  }

  /** Scrolls to a view that is in the tree, and waits out a fling, which a touch would only stop. */
  private *reveal(target: ViewTarget, mayScroll: boolean): Work<Found | null> {
    const deadline = clock.uptime() + LONGEST_MOTION;
    let before = '';
    for (let scrolls = mayScroll ? MOST_SCROLLS : 0; ;) {
      const roots = yield* look(this.system);
      const { place } = sight(reachable(roots), target);
      if (!place) return null;
      const scroll = scrolls > 0 && scrollTo(place);
      if (scroll) {
        scrolls = (yield* drag(this.system, this.finger, scroll, roots)) ? scrolls - 1 : 0;
        continue;
      }
      if (!place.seen) return null;
      const bounds = JSON.stringify(place.view.bounds);
      if (bounds === before || clock.uptime() > deadline) return { place, roots };
      before = bounds;
      const frames = this.system.composer.framesDrawn;
      yield* pause(FRAME + 1);
      if (frames === this.system.composer.framesDrawn) return { place, roots };
    }
  }

  /** Looks where views are not yet made. Gives false if that failed, and null if there is nowhere. */
  private *search(target: ViewTarget, roots: Place[]): Work<Found | false | null> {
    if (target.kind === 'print' && target.role === 'menuItem')
      return withRole(reachable(roots), 'allow') ? null : yield* this.searchMenu(target, roots);
    const row = target.kind === 'print' ? target.row : undefined;
    // A print with no row may be of a list that had nothing to scroll, and so did not look like one.
    const lists = reachable(roots)
      .flatMap((root) => within(root))
      .filter(({ seen }) => seen)
      .filter((each) => {
        if (target.kind === 'query') return each.traits.scrolls?.y;
        if (row) return holdsRows(each) && couldBeList(each, row);
        return holdsRows(each) && !each.traits.list && target.name !== undefined;
      });
    if (lists.length === 0) return null;
    for (const list of lists) {
      const found = yield* this.searchList(target, list);
      if (found) return found;
    }
    return false;
  }

  private *searchList(target: ViewTarget, list: Place): Work<Found | null> {
    const axis: Axis = list.traits.scrolls?.y ? 'y' : 'x';
    const position = target.kind === 'print' ? target.row?.position : undefined;
    const isBehind = position !== undefined && position < (list.traits.list?.first ?? 0);
    const middle = list.children[list.children.length >> 1];
    const home = middle && printOf(middle, language());
    let sawDoubtful = false;
    const isSure = (roots: Place[]) => {
      const { place, doubtful } = sight(reachable(roots), target);
      sawDoubtful ||= Boolean(doubtful);
      return place !== null && !doubtful;
    };
    const has = (wanted: ViewTarget) => (roots: Place[]) =>
      sight(reachable(roots), wanted).place !== null;

    const ways = isBehind ? [-Infinity, Infinity] : [Infinity, -Infinity];
    if (
      (yield* this.sweep(list, axis, ways, isSure)) ||
      (sawDoubtful && (yield* this.sweep(list, axis, ways, has(target))))
    )
      return yield* this.reveal(target, true);
    // The list goes back to where it was.
    if (home && (yield* this.sweep(list, axis, ways, has(home)))) yield* this.reveal(home, true);
    return null;
  }

  private *sweep(
    list: Place,
    axis: Axis,
    ways: number[],
    isDone: (roots: Place[]) => boolean,
  ): Work<boolean> {
    let roots = yield* look(this.system);
    for (const distance of ways) {
      if (isDone(roots)) return true;
      const scroller = again(list, roots);
      if (!scroller || !canScroll(scroller, axis, distance)) continue;
      yield* drag(this.system, this.finger, { scroller, axis, distance }, roots, isDone);
      roots = yield* look(this.system);
    }
    return isDone(roots);
  }

  /** An item may be a button in the bar here, in the overflow there, and behind "More" elsewhere. */
  private *searchMenu(target: ViewPrint, roots: Place[]): Work<Found | false> {
    const { system, finger } = this;
    const openMenu = (now: Place[]) => {
      const floating = floatingRoot(now);
      return floating && withRole([floating], 'menuItem') ? floating : undefined;
    };
    const after = function* (): Work<Place[]> {
      yield* stillness(system, MENU_MILLIS, 4 * FRAME);
      return yield* look(system);
    };
    // The menu that another step opened may still be on its way.
    roots = yield* after();
    const wasOpen = openMenu(roots) !== undefined;
    if (!wasOpen && !floatingRoot(roots) && !sight(reachable(roots), target).place) {
      finger.pressMenu();
      roots = yield* after();
    }
    const more = withRole(reachable(roots), 'more');
    const isBeneath = () => sight(roots, target).place !== null;
    if (more?.seen && !isBeneath()) {
      yield* finger.tap(pointAt(more.seen, CENTRE));
      roots = yield* after();
    }
    const { place } = sight(reachable(roots), target);
    const isInMenu = place && lineage(place).at(-1) === openMenu(roots);
    if (!isInMenu && openMenu(roots) && (!wasOpen || isBeneath())) {
      finger.pressMenu();
      yield* after();
    }
    return (yield* this.reveal(target, true)) ?? false;
  }
}
