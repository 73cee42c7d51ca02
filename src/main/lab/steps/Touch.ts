import { contains, spotIn, type Point } from '@shared/steps/places';
import type { Aim, Aimed } from '@shared/steps/protocol';
import type { InputStep, Spot } from '@shared/steps/step';
import { keyStep } from './keys';
import type { Party } from './Party';

/** Android's: how far, in dp, a tap may stray, and how long a long press takes. */
const SLOP = 8;
const LONG_PRESS_MILLIS = 500;
/** A finger that stays this long before it lifts flings nothing. */
const REST_MILLIS = 60;
/** The status bar lies within this much of any screen, and this spot is on it. */
const STATUS_BAR = { within: 0.1, on: 0.005 };

interface Drag {
  on: Aimed | null;
  from: Spot;
  since: number;
}

/** One touch from down to up. The others follow it as it goes, and it ends as a step. */
export class Touch {
  private readonly holding: NodeJS.Timeout | undefined;
  private drag: Drag | null = null;
  private movedAt: number;

  constructor(
    private readonly party: Party,
    private readonly aim: Aim,
    private readonly start: Point,
    private readonly since: number,
  ) {
    this.movedAt = since;
    if (!aim.tap) return;
    const spot = { target: aim.tap.print, at: spotIn(aim.tap.bounds, start) };
    party.follow({ phase: 'press', ...spot });
    const hold = () => party.follow({ phase: 'hold', ...spot });
    this.holding = setTimeout(hold, LONG_PRESS_MILLIS).unref();
  }

  move(point: Point, time: number): void {
    const { aim, start } = this;
    const dp = { x: (point.x - start.x) / aim.density, y: (point.y - start.y) / aim.density };
    if (!this.drag && Math.hypot(dp.x, dp.y) > SLOP) this.beginDrag(dp, time);
    if (!this.drag) return;
    this.movedAt = time;
    const bounds = this.drag.on?.bounds ?? aim.screen;
    const [from, to] = [spotIn(bounds, start), spotIn(bounds, point)];
    this.party.follow({ phase: 'move', by: { x: to.x - from.x, y: to.y - from.y }, dp });
  }

  lift(point: Point, time: number): void {
    clearTimeout(this.holding);
    const { aim, party } = this;
    const step = this.drag ? this.swipe(this.drag, point, time) : this.tap(point, time);
    if (!step) return;
    const at = spotIn(aim.screen, this.start);
    const fell = this.drag ? { at, to: spotIn(aim.screen, point) } : { at };
    party.finish(step, party.follow({ phase: 'lift', step }), fell);
  }

  cancel(): void {
    clearTimeout(this.holding);
    this.party.follow({ phase: 'cancel' });
  }

  private beginDrag(dp: Point, time: number): void {
    const on = this.aim.drag[Math.abs(dp.x) > Math.abs(dp.y) ? 'x' : 'y'];
    const from = on ? spotIn(on.bounds, this.start) : this.spotOnStatusBar();
    if (!from) return;
    clearTimeout(this.holding);
    this.drag = { on, from, since: time };
    this.party.follow({ phase: 'drag', ...(on && { target: on.print }), from });
  }

  private spotOnStatusBar(): Spot | null {
    const { x, y } = spotIn(this.aim.screen, this.start);
    const isOnBar = !this.aim.tap && !this.aim.key && y < STATUS_BAR.within;
    return isOnBar ? { x, y: STATUS_BAR.on } : null;
  }

  /** Null for a touch that does nothing, such as one beside the navigation keys. */
  private tap(point: Point, time: number): InputStep | null {
    const { tap, key } = this.aim;
    if (key) return contains(key.bounds, point) ? keyStep(key.code, key.isFloating) : null;
    const type = time - this.since >= LONG_PRESS_MILLIS ? 'longPress' : 'tap';
    if (tap) return { type, target: tap.print, at: spotIn(tap.bounds, this.start) };
    const at = this.spotOnStatusBar();
    return at && { type, at };
  }

  private swipe({ on, from, since }: Drag, point: Point, time: number): InputStep {
    const holdMillis = Math.round(since - this.since);
    const restMillis = Math.round(time - this.movedAt);
    return {
      type: 'swipe',
      ...(on && { target: on.print }),
      from,
      to: spotIn(on?.bounds ?? this.aim.screen, point),
      millis: Math.max(1, Math.round(this.movedAt - since)),
      ...(holdMillis >= LONG_PRESS_MILLIS && { holdMillis }),
      ...(restMillis >= REST_MILLIS && { restMillis }),
    };
  }
}
