import { describeTarget } from '@shared/steps/describe';
import {
  contains,
  floatingRoot,
  lineage,
  overlap,
  placeAt,
  pointAt,
  spotIn,
  type Bounds,
  type Place,
  type Point,
} from '@shared/steps/places';
import type { Fall, Seeking, StepOutcome } from '@shared/steps/protocol';
import type { InputStep, Spot, ViewTarget } from '@shared/steps/step';
import type { System } from '../System';
import { Finger } from './Finger';
import { Seeker, withRole, type Found } from './Seeker';
import { catchUp, FRAME, look, stillness } from './survey';
import { pause, type Work } from './work';

type Of<Type> = InputStep & { type: Type };

export const LONG_PRESS_MILLIS = 800;
const LONGEST_SWIPE = 60_000;
const CENTRE = { x: 0.5, y: 0.5 };
const SPARE_SPOTS = [0.5, 0.25, 0.75, 0.05, 0.95].flatMap((y) =>
  [0.5, 0.25, 0.75, 0.05, 0.95].map((x) => ({ x, y })),
);

export const DONE: StepOutcome = { missed: null };

const roleOf = (target?: ViewTarget) => (target?.kind === 'print' ? target.role : undefined);

function clamp({ left, top, right, bottom }: Bounds, { x, y }: Point): Point {
  return {
    x: Math.min(Math.max(x, left), right - 1),
    y: Math.min(Math.max(y, top), bottom - 1),
  };
}

/** Takes steps through the device's input, as a finger and a keyboard would. */
export class StepTaker {
  readonly finger: Finger;
  readonly seeker: Seeker;

  constructor(private readonly system: System) {
    this.finger = new Finger(system);
    this.seeker = new Seeker(system, this.finger);
  }

  *take(step: InputStep, seeking: Seeking): Work<StepOutcome> {
    switch (step.type) {
      case 'tap':
      case 'longPress':
        return yield* this.tap(step, seeking);
      case 'swipe':
        return yield* this.swipe(step, seeking);
      case 'wheel':
        return yield* this.wheel(step, seeking);
      case 'text':
      case 'key':
        return yield* this.type(step, seeking);
    }
  }

  fall(at: Point, to?: Point): Fall {
    const { whole } = this.system.screen;
    return { at: spotIn(whole, at), ...(to && { to: spotIn(whole, to) }) };
  }

  /** Where a touch reaches the view itself, and not a button within it or something over it. */
  pointOn({ place, roots }: Found, target: ViewTarget, at: Spot | undefined): Point | null {
    const seen = place.seen && overlap(place.seen, this.system.screen.whole);
    if (!seen) return null;
    const wanted = at && clamp(place.view.bounds, pointAt(place.view.bounds, at));
    const points = SPARE_SPOTS.map((spot) => pointAt(seen, spot));
    if (wanted) points.unshift(clamp(seen, wanted));
    const reaches = (point: Point) => {
      const under = placeAt(roots, point);
      if (!under) return false;
      if (target.kind === 'query') return under.window === place.window;
      // A view that takes no touches leaves them to what it is in, and has no say over those within.
      const isIdle = !under.traits.clickable && !under.traits.slides;
      return lineage(place).includes(under) || (isIdle && under.window === place.window);
    };
    return points.find(reaches) ?? null;
  }

  /** The point to touch, or the outcome where there is none to touch. */
  *locate(
    target: ViewTarget | undefined,
    at: Spot | undefined,
    seeking: Seeking,
  ): Work<Point | StepOutcome> {
    const { whole } = this.system.screen;
    if (!target) return clamp(whole, pointAt(whole, at ?? CENTRE));
    const role = roleOf(target);
    if (role === 'outside') return yield* this.outside();
    const isOptional = role === 'overflow' || role === 'more';
    const found = yield* this.seeker.seek(target, isOptional ? {} : seeking);
    if (typeof found !== 'string')
      return this.pointOn(found, target, at) ?? { missed: `Covered: ${describeTarget(target)}` };

    const roots = yield* look(this.system);
    // The menu key opens the same items, and where "More" is missing they are all in sight.
    if (role === 'overflow' && !floatingRoot(roots)) this.finger.pressMenu();
    if (role === 'more' || (role === 'overflow' && !floatingRoot(roots))) return DONE;
    if (role === 'allow' || role === 'once' || role === 'approximate') {
      // A level that does not ask has granted it, and one with fewer choices has only "Allow".
      const allow = withRole(roots, 'allow');
      return allow?.seen ? pointAt(allow.seen, CENTRE) : DONE;
    }
    if (role === 'deny' || role === 'block') {
      const deny = withRole(roots, 'deny');
      return deny?.seen ? pointAt(deny.seen, CENTRE) : { missed: 'No permission is asked for' };
    }
    return { missed: found };
  }

  /** The view that a drag moves. One that shows all its content already has nothing to do. */
  *locateDrag(
    target: ViewTarget | undefined,
    from: Spot,
    seeking: Seeking,
  ): Work<{ start: Point; bounds: Bounds } | StepOutcome> {
    const { whole } = this.system.screen;
    if (!target) return { start: clamp(whole, pointAt(whole, from)), bounds: whole };
    const found = yield* this.seeker.seek(target, seeking);
    if (typeof found === 'string') return { missed: found };
    const { view, seen, traits } = found.place;
    const axis = target.kind === 'print' && target.scrolls;
    if (axis && !traits.scrolls?.[axis]) return DONE;
    const start = clamp(seen ?? whole, pointAt(view.bounds, from));
    return { start: axis ? this.offSliders(found, start) : start, bounds: view.bounds };
  }

  /** A drag that is meant to scroll must not begin on a slider, which would take it. */
  private offSliders({ place, roots }: Found, start: Point): Point {
    const points = SPARE_SPOTS.map((spot) => pointAt(place.seen ?? place.view.bounds, spot));
    return [start, ...points].find((point) => !placeAt(roots, point)?.traits.slides) ?? start;
  }

  private *tap(step: Of<'tap' | 'longPress'>, seeking: Seeking): Work<StepOutcome> {
    const point = yield* this.locate(step.target, step.at, seeking);
    if ('missed' in point) return point;
    yield* this.finger.tap(point, step.type === 'longPress' ? LONG_PRESS_MILLIS : undefined);
    return { missed: null, fell: this.fall(point) };
  }

  private *swipe(step: Of<'swipe'>, seeking: Seeking): Work<StepOutcome> {
    const { target, from, to, millis, holdMillis, restMillis } = step;
    const located = yield* this.locateDrag(target, from, seeking);
    if ('missed' in located) return located;
    const end = pointAt(located.bounds, to);
    this.finger.down(located.start);
    if (holdMillis) yield* pause(Math.min(holdMillis, LONGEST_SWIPE));
    yield* this.finger.glide(end, Math.min(Math.max(millis, FRAME), LONGEST_SWIPE));
    if (restMillis) yield* pause(Math.min(restMillis, LONGEST_SWIPE));
    this.finger.lift();
    return { missed: null, fell: this.fall(located.start, end) };
  }

  private *wheel(step: Of<'wheel'>, seeking: Seeking): Work<StepOutcome> {
    const located = yield* this.locateDrag(step.target, step.at ?? CENTRE, seeking);
    if ('missed' in located) return located;
    const { horizontal, vertical } = step;
    this.system.input.wheel({ type: 'wheel', ...located.start, horizontal, vertical });
    return { missed: null, fell: this.fall(located.start) };
  }

  private *type(step: Of<'text' | 'key'>, seeking: Seeking): Work<StepOutcome> {
    yield* catchUp(this.system);
    const missed = step.target ? yield* this.focus(step.target, seeking) : null;
    if (missed) return { missed };
    if (step.type === 'key') this.finger.press(step.keyCode, step.metaState);
    else if (!this.system.power.screenOn) return { missed: 'The screen is off' };
    else this.system.input.text({ type: 'text', text: step.text });
    return DONE;
  }

  /** Gives why the keys would not reach the target, or null once they will. */
  private *focus(target: ViewTarget, seeking: Seeking): Work<string | null> {
    if (roleOf(target) === 'dialog')
      return (yield* this.floating()) ? null : 'No dialog or menu is open';
    const found = yield* this.seeker.seek(target, seeking);
    if (typeof found === 'string') return found;
    if (found.place.view.focused) return null;
    const point = this.pointOn(found, target, { x: 0.95, y: 0.5 });
    if (!point) return `Covered: ${describeTarget(target)}`;
    yield* this.finger.tap(point);
    yield* pause(FRAME);
    yield* catchUp(this.system);
    const after = yield* this.seeker.glance(target);
    const isRefused = after?.place.traits.editable && !after.place.view.focused;
    return isRefused ? `Takes no focus: ${describeTarget(target)}` : null;
  }

  private *floating(): Work<Place | undefined> {
    yield* catchUp(this.system);
    const root = floatingRoot(yield* look(this.system));
    if (root) return root;
    yield* stillness(this.system, 600);
    return floatingRoot(yield* look(this.system));
  }

  private *outside(): Work<Point | StepOutcome> {
    const root = yield* this.floating();
    if (!root) return { missed: 'No dialog or menu is open' };
    const { whole } = this.system.screen;
    const spots = [0.1, 0.85, 0.5].flatMap((y) => [0.5, 0.01, 0.9].map((x) => ({ x, y })));
    const point = spots
      .map((spot) => pointAt(whole, spot))
      .find((each) => !contains(root.view.bounds, each));
    return point ?? { missed: 'The dialog fills the screen' };
  }
}
