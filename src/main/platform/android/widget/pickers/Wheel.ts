import { MotionEvent } from '@android/view/MotionEvent';
import { VelocityTracker } from '@android/view/VelocityTracker';
import type { View } from '@android/view/View';
import { ViewConfiguration } from '@android/view/ViewConfiguration';
import { Scroller } from '@android/widget/Scroller';

export const ScrollState = { IDLE: 0, TOUCH: 1, FLING: 2 };

const FLING_SECONDS = 0.2;
const SETTLE_MILLIS = 300;

interface WheelOwner {
  /** Whether there is a value that many rows below the present one. */
  canStep(rows: number): boolean;
  step(rows: number): void;
  middleTapped(): void;
  stateChanged(state: number): void;
}

/** The turning of a number picker's three rows under a finger. */
export class Wheel {
  /** How far the rows are drawn below their places. */
  offset = 0;
  private state = ScrollState.IDLE;
  private lastY = 0;
  private glided = 0;
  private readonly scroller: Scroller;
  private readonly tracker = VelocityTracker.obtain();

  constructor(
    private readonly view: View,
    private readonly owner: WheelOwner,
  ) {
    this.scroller = new Scroller().initScroller(view.getContext());
  }

  get rowHeight(): number {
    return Math.max(1, Math.round(this.view.getHeight() / 3));
  }
  touch(event: MotionEvent): void {
    const y = Math.round(event.getY());
    const action = event.getActionMasked();
    if (action === MotionEvent.ACTION_DOWN) {
      this.tracker.clear();
      if (this.state === ScrollState.FLING) this.enter(ScrollState.TOUCH);
      else if (!this.scroller.isFinished()) this.turn(this.scroller.getFinalY() - this.glided);
      this.scroller.abortAnimation();
      this.lastY = y;
      this.view.getParent()?.requestDisallowInterceptTouchEvent(true);
    }
    this.tracker.addMovement(event);
    if (action === MotionEvent.ACTION_MOVE) this.drag(y);
    else if (action === MotionEvent.ACTION_UP) this.release(y);
    else if (action === MotionEvent.ACTION_CANCEL) this.glide(-this.offset);
  }

  /** Called for each frame. */
  advance(): void {
    if (this.scroller.isFinished()) return;
    this.scroller.computeScrollOffset();
    this.turn(this.scroller.getCurrY() - this.glided);
    this.glided = this.scroller.getCurrY();
    if (!this.scroller.isFinished()) return;
    this.offset = 0;
    this.enter(ScrollState.IDLE);
  }

  private drag(y: number): void {
    const slop = ViewConfiguration.get(this.view.getContext()).getScaledTouchSlop();
    if (this.state === ScrollState.IDLE && Math.abs(y - this.lastY) <= slop) return;
    this.enter(ScrollState.TOUCH);
    this.turn(y - this.lastY);
    this.lastY = y;
  }

  private release(y: number): void {
    const { rowHeight } = this;
    if (this.state === ScrollState.IDLE) {
      const row = Math.sign(Math.floor(y / rowHeight) - 1);
      return row === 0 ? this.owner.middleTapped() : this.glide(-row * rowHeight);
    }
    this.tracker.computeCurrentVelocity(1000);
    const rows = Math.round(
      (this.offset + this.tracker.getYVelocity() * FLING_SECONDS) / rowHeight,
    );
    if (rows !== 0) this.enter(ScrollState.FLING);
    this.glide(
      rows * rowHeight - this.offset,
      SETTLE_MILLIS * Math.sqrt(Math.max(1, Math.abs(rows))),
    );
  }

  private glide(distance: number, millis = SETTLE_MILLIS): void {
    this.glided = 0;
    this.scroller.startScroll(0, 0, 0, distance, Math.round(millis));
    this.view.invalidate();
  }

  private turn(distance: number): void {
    this.offset += distance;
    while (this.offset !== 0) {
      const rows = -Math.sign(this.offset);
      if (!this.owner.canStep(rows)) this.offset = 0;
      if (Math.abs(this.offset) <= this.rowHeight / 2) break;
      this.offset += rows * this.rowHeight;
      this.owner.step(rows);
    }
    this.view.invalidate();
  }

  private enter(state: number): void {
    if (state !== this.state) this.owner.stateChanged((this.state = state));
  }
}
