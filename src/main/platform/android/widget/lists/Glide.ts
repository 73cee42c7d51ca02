import type { View } from '@android/view/View';
import type { Runnable } from '@java/lang/Runnable';
import { OverScroller } from '../OverScroller';

/** Movement that goes on by itself along one axis, a step each frame: a fling or a smooth scroll. */
export class Glide {
  private scroller: OverScroller | null = null;
  private travelled = 0;
  private step: (() => boolean) | null = null;
  private readonly frame: Runnable = { run: () => this.advance() };

  /** @param move Scrolls by a distance, and gives how far it could. */
  constructor(
    private readonly view: View,
    private readonly move: (distance: number) => number,
    private readonly ended: () => void,
  ) {}

  get isMoving(): boolean {
    return this.step !== null;
  }

  get motion(): OverScroller {
    return (this.scroller ??= new OverScroller().initOverScroller(this.view.getContext()));
  }

  fling(velocity: number): void {
    this.motion.fling(0, 0, 0, velocity, 0, 0, -(2 ** 30), 2 ** 30);
    this.followMotion();
  }

  by(distance: number, duration: number): void {
    this.motion.startScroll(0, 0, 0, distance, duration);
    this.followMotion();
  }

  /** Calls `step` each frame until it gives false. */
  run(step: () => boolean): void {
    this.stop();
    this.step = step;
    this.view.postOnAnimation(this.frame);
  }

  /** True if it was moving. */
  stop(): boolean {
    const { isMoving } = this;
    this.step = null;
    this.view.removeCallbacks(this.frame);
    return isMoving;
  }

  private followMotion(): void {
    this.travelled = 0;
    this.run(() => {
      this.motion.computeScrollOffset();
      const distance = this.motion.getCurrY() - this.travelled;
      this.travelled += distance;
      return this.move(distance) === distance && !this.motion.isFinished();
    });
  }

  private advance(): void {
    const { step } = this;
    const goesOn = step?.();
    // A listener may have stopped this movement, or begun another.
    if (step !== this.step) return;
    if (goesOn) return this.view.postOnAnimation(this.frame);
    this.step = null;
    this.ended();
  }
}
