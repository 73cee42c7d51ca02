import { heightOf, widthOf, type Bounds, type Point } from '@shared/steps/places';
import type { Following, Seeking, StepOutcome } from '@shared/steps/protocol';
import type { InputStep } from '@shared/steps/step';
import { clock } from '@vm';
import type { System } from '../System';
import { DONE, LONG_PRESS_MILLIS, type StepTaker } from './StepTaker';
import { catchUp } from './survey';
import { pause, type Work } from './work';

/** A device that is a little behind the one that leads gets this long to show the view. */
const SEEKING: Seeking = { scroll: true, waitMillis: 600 };

interface Gesture {
  start: Point;
  since: number;
  /** What is dragged. A list goes as far as on the other screen, and all else in proportion. */
  dragged?: Bounds | 'list';
}

/** Moves the device's finger along with one on another device, before it is known what step that makes. */
export class Follower {
  private gesture: Gesture | null = null;
  /** Set where the gesture has been found impossible, or needless. */
  private outcome: StepOutcome | null = null;

  constructor(
    private readonly system: System,
    private readonly taker: StepTaker,
  ) {}

  *follow(following: Following): Work<StepOutcome> {
    const { taker } = this;
    switch (following.phase) {
      case 'press': {
        this.drop();
        const { target, at } = following;
        const found = yield* taker.seeker.glance(target);
        const point = found && taker.pointOn(found, target, at);
        if (point) this.press(point);
        break;
      }
      case 'hold': {
        if (this.gesture) break;
        const point = yield* taker.locate(following.target, following.at, SEEKING);
        if ('missed' in point) this.outcome = point;
        else this.press(point);
        break;
      }
      case 'drag':
        yield* this.beginDrag(following);
        break;
      case 'move':
        this.move(following);
        break;
      case 'lift':
        return yield* this.lift(following.step);
      case 'whole':
        return yield* taker.take(following.step, following.step.type === 'wheel' ? {} : SEEKING);
      case 'cancel':
        this.drop();
        break;
      case 'key':
        if (following.action === 'down') yield* catchUp(this.system);
        this.system.input.key({ ...following, type: 'key' });
    }
    return DONE;
  }

  private press(start: Point): Gesture {
    this.taker.finger.down(start);
    return (this.gesture = { start, since: clock.uptime() });
  }

  private drop(): void {
    this.taker.finger.lift('cancel');
    this.gesture = this.outcome = null;
  }

  private *beginDrag({ target, from }: Following & { phase: 'drag' }): Work<void> {
    const isList = target?.kind === 'print' && target.scrolls === 'y';
    // No scrolling is done under a finger that is down: its view is in sight already.
    const located = yield* this.taker.locateDrag(target, from, this.gesture ? {} : SEEKING);
    if ('missed' in located) {
      this.drop();
      this.outcome = located;
      return;
    }
    this.outcome = null;
    (this.gesture ?? this.press(located.start)).dragged = isList ? 'list' : located.bounds;
  }

  private move({ by, dp }: Following & { phase: 'move' }): void {
    if (!this.gesture?.dragged) return;
    const { start, dragged } = this.gesture;
    const density = this.system.screen.dpi / 160;
    const [x, y] =
      dragged === 'list'
        ? [dp.x * density, dp.y * density]
        : [by.x * widthOf(dragged), by.y * heightOf(dragged)];
    this.taker.finger.move({ x: start.x + x, y: start.y + y });
  }

  private *lift(step: InputStep): Work<StepOutcome> {
    const { gesture, outcome, taker } = this;
    this.gesture = this.outcome = null;
    if (outcome) return outcome;
    if (!gesture) return yield* taker.take(step, SEEKING);
    // A finger that came down late stays for as long as a long press takes.
    const left = gesture.since + LONG_PRESS_MILLIS - clock.uptime();
    if (step.type === 'longPress' && left > 0) yield* pause(left);
    const end = gesture.dragged && taker.finger.at;
    taker.finger.lift();
    return { missed: null, fell: taker.fall(gesture.start, end ?? undefined) };
  }
}
