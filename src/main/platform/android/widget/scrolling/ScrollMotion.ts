import type { Context } from '@android/content/Context';
import type { Interpolator } from '@android/view/animation/Interpolator';
import { Choreographer } from '@android/view/Choreographer';
import { ViewConfiguration } from '@android/view/ViewConfiguration';
import { Looper } from '@android/os/Looper';
import { clock } from '@vm';

export const DEFAULT_DURATION = 250;

/** A fling at the reference speed, in dp a second, goes this far and lasts this long. */
const REFERENCE = { speed: 1000, distance: 194, millis: 555 };
/** Distance grows with this power of the speed, and duration with one less. */
const GROWTH = 1.736;
/** The power of the slowing curve that starts at the fling's own speed. */
const SLOWING = (REFERENCE.speed * REFERENCE.millis) / 1000 / REFERENCE.distance;

function now(): number {
  return (Looper.myLooper() && Choreographer.getInstance().frameTime) ?? clock.uptime();
}

export class Track {
  start = 0;
  current = 0;
  final = 0;
  /** How far it would go if no bound stopped it. */
  travel = 0;

  begin(start: number, travel: number, min = -Infinity, max = Infinity): void {
    this.start = this.current = start;
    this.travel = travel;
    this.final = Math.max(min, Math.min(max, Math.round(start + travel)));
  }

  advance(progress: number, bounded: boolean): void {
    const position = Math.round(this.start + this.travel * progress);
    const arrived = bounded && (this.travel >= 0 ? position >= this.final : position <= this.final);
    this.current = arrived ? this.final : position;
  }

  retarget(final: number): void {
    this.final = final;
    this.travel = final - this.start;
  }
}

/** The movement behind `Scroller` and `OverScroller`: an eased scroll or a slowing fling. */
export class ScrollMotion {
  readonly x = new Track();
  readonly y = new Track();
  finished = true;
  duration = 0;
  friction = ViewConfiguration.getScrollFriction();
  private startTime = 0;
  /** Pixels a second at the start of a fling, and 0 for a scroll. */
  private launchSpeed = 0;
  private readonly density: number;

  constructor(
    context: Context,
    private readonly interpolator: Interpolator | null,
  ) {
    this.density = context.getResources().getDisplayMetrics().density;
  }

  get elapsed(): number {
    return Math.max(0, now() - this.startTime);
  }

  get speed(): number {
    return (
      this.launchSpeed &&
      this.launchSpeed * Math.max(0, 1 - this.elapsed / this.duration) ** (SLOWING - 1)
    );
  }

  scroll(x: number, y: number, deltaX: number, deltaY: number, duration: number): void {
    this.begin(duration, 0);
    this.x.begin(x, deltaX);
    this.y.begin(y, deltaY);
  }

  fling(
    x: number,
    y: number,
    velocityX: number,
    velocityY: number,
    minX: number,
    maxX: number,
    minY: number,
    maxY: number,
  ): void {
    const speed = Math.hypot(velocityX, velocityY);
    const grip = this.friction / ViewConfiguration.getScrollFriction();
    const ratio = speed / this.density / REFERENCE.speed / grip;
    const perSpeed = speed && (REFERENCE.distance * this.density * grip * ratio ** GROWTH) / speed;
    this.begin(Math.round(REFERENCE.millis * ratio ** (GROWTH - 1)), speed);
    this.x.begin(x, velocityX * perSpeed, minX, maxX);
    this.y.begin(y, velocityY * perSpeed, minY, maxY);
  }

  /** False once the motion is over and its last position has been given. */
  advance(): boolean {
    if (this.finished) return false;
    const time = this.elapsed / this.duration;
    if (!(time < 1)) {
      this.finish();
      return true;
    }
    const flinging = this.launchSpeed > 0;
    const progress = flinging
      ? 1 - (1 - time) ** SLOWING
      : (this.interpolator?.getInterpolation(time) ?? 1 - (1 - time) ** 4);
    this.x.advance(progress, flinging);
    this.y.advance(progress, flinging);
    this.finished = flinging && this.x.current === this.x.final && this.y.current === this.y.final;
    return true;
  }

  finish(): void {
    this.x.current = this.x.final;
    this.y.current = this.y.final;
    this.finished = true;
  }

  private begin(duration: number, launchSpeed: number): void {
    this.duration = duration;
    this.launchSpeed = launchSpeed;
    this.startTime = now();
    this.finished = false;
  }
}
