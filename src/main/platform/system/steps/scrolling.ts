/** Scrolls with a finger, which is all that an app's own scroller is sure to understand. */
import {
  heightOf,
  lineage,
  placeAt,
  pointAt,
  widthOf,
  within,
  type Axis,
  type Bounds,
  type Place,
  type Point,
} from '@shared/steps/places';
import type { System } from '../System';
import { REST_MILLIS, type Finger } from './Finger';
import { catchUp, FRAME, look, stillness } from './survey';
import { pause, type Work } from './work';

/** Of a scroller's length, so that no row passes unseen between two looks. */
const PAGE = 0.7;
const MOST_PAGES = 300;
/** Past the distance at which any scroller takes a touch for a drag, in dp. */
const SLOP = 20;

export interface Scroll {
  scroller: Place;
  axis: Axis;
  /** In pixels, and positive towards the end. It may be infinite. */
  distance: number;
}

export const lengthOf = (bounds: Bounds, axis: Axis) =>
  axis === 'x' ? widthOf(bounds) : heightOf(bounds);

const middleOf = (bounds: Bounds, axis: Axis) => pointAt(bounds, { x: 0.5, y: 0.5 })[axis];

export function canScroll({ traits, children }: Place, axis: Axis, distance: number): boolean {
  const isOn = distance > 0;
  if (traits.scrolls) return traits.scrolls[axis]?.[Number(isOn)] ?? false;
  // A gallery does not say, but its adapter does.
  if (!traits.list || axis !== 'x') return false;
  const { first, count } = traits.list;
  return isOn ? first + children.length < count : first > 0;
}

/** The same view in a later look. */
export function again(place: Place, roots: Place[]): Place | undefined {
  const [root, ...path] = lineage(place).reverse();
  const start = roots.find(
    ({ window }) => window.title === root.window.title && window.package === root.window.package,
  );
  const found = path.reduce<Place | undefined>((at, { index }) => at?.children[index], start);
  return found?.view.className === place.view.className ? found : undefined;
}

/** What brings a view to the middle of the outermost scroller that keeps its own middle from sight. */
export function scrollTo(place: Place): Scroll | null {
  const line = lineage(place);
  for (let depth = line.length - 1; depth > 0; depth--) {
    const scroller = line[depth];
    const { seen, traits } = scroller;
    if (!seen) return null;
    // A scroller within this one comes into sight first, and then does its own part.
    const inner = line.slice(1, depth).findLast((each) => each.traits.scrolls && !each.seen);
    const { bounds } = (inner ?? place).view;
    for (const axis of ['y', 'x'] as const) {
      const distance = middleOf(bounds, axis) - middleOf(seen, axis);
      if (Math.abs(distance) < lengthOf(seen, axis) / 2) continue;
      const isInnerToDo = line
        .slice(1, depth)
        .some((each) => each.seen && canScroll(each, axis, distance));
      // An app's own group may scroll without saying so.
      const mayScroll = traits.own && !traits.scrolls && axis === 'y' && !place.seen;
      if (!isInnerToDo && (canScroll(scroller, axis, distance) || mayScroll))
        return { scroller, axis, distance };
    }
  }
  return null;
}

/** Where a drag reaches the scroller, and not a slider or another scroller within it. */
function gripOf({ scroller, axis, distance }: Scroll, roots: Place[]): Point | null {
  const { seen } = scroller;
  if (!seen) return null;
  const alongs = distance > 0 ? [0.85, 0.7, 0.5, 0.3, 0.1] : [0.15, 0.3, 0.5, 0.7, 0.9];
  const points = alongs.flatMap((along) =>
    [0.5, 0.25, 0.75, 0.02].map((across) =>
      pointAt(seen, axis === 'y' ? { x: across, y: along } : { x: along, y: across }),
    ),
  );
  const between = (point: Point) => {
    const under = placeAt(roots, point);
    const line = under ? lineage(under) : [];
    if (line.includes(scroller)) return line.slice(0, line.indexOf(scroller));
    return under && lineage(scroller).includes(under) ? [] : null;
  };
  const isClear = (point: Point) =>
    between(point)?.every(({ traits }) => !traits.slides && !traits.scrolls?.[axis]);
  return points.find(isClear) ?? points.find(between) ?? null;
}

function contentOf(scroller: Place): string {
  const parts = within(scroller).map(({ view: { bounds, text } }) => [
    bounds.left,
    bounds.top,
    text,
  ]);
  return JSON.stringify([scroller.traits.list?.first, parts]);
}

/** Drags a page at a time until `isDone`, the distance or the end. Says whether anything moved. */
export function* drag(
  system: System,
  finger: Finger,
  scroll: Scroll,
  roots: Place[],
  isDone: (roots: Place[]) => boolean = () => false,
): Work<boolean> {
  const { axis, distance } = scroll;
  const grip = gripOf(scroll, roots);
  let scroller: Place | undefined = scroll.scroller;
  if (!grip || !scroller.seen) return false;
  const page = lengthOf(scroller.seen, axis) * PAGE;
  const advance = (pixels: number) => {
    const at = finger.at ?? grip;
    finger.move({ ...at, [axis]: at[axis] - Math.sign(distance) * pixels });
  };

  let content = contentOf(scroller);
  let hasMoved = false;
  finger.down(grip);
  advance(system.screen.pixels(SLOP));
  let left = Math.abs(distance);
  for (let pages = 0; pages < MOST_PAGES && left > 0 && scroller; pages++) {
    yield* pause(FRAME);
    advance(Math.min(page, left));
    left -= page;
    yield* pause(FRAME);
    yield* catchUp(system);
    const now = yield* look(system);
    scroller = again(scroller, now);
    if (!scroller || content === contentOf(scroller)) break;
    content = contentOf(scroller);
    hasMoved = true;
    if (isDone(now) || (scroller.traits.scrolls && !canScroll(scroller, axis, distance))) break;
  }
  yield* pause(REST_MILLIS);
  // To let go would click what did not scroll, or refresh a list that was pulled past its top.
  const isPulled = distance < 0 && scroller && !canScroll(scroller, axis, distance);
  finger.lift(hasMoved && !isPulled ? 'up' : 'cancel');
  yield* stillness(system, 400, 4 * FRAME);
  return hasMoved;
}
