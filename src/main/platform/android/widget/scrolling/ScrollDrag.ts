import { MotionEvent } from '@android/view/MotionEvent';
import { VelocityTracker } from '@android/view/VelocityTracker';
import { ViewConfiguration } from '@android/view/ViewConfiguration';
import type { ScrollContainer } from './ScrollContainer';

/** Follows a finger on a scroll view: when a touch becomes a drag, and when a drag a fling. */
export class ScrollDrag {
  private dragging = false;
  private last = 0;
  private readonly tracker = VelocityTracker.obtain();

  constructor(private readonly view: ScrollContainer) {}

  /** For a touch that a child has. True once the scroll view should take it over. */
  intercept(event: MotionEvent): boolean {
    this.track(event);
    switch (event.getActionMasked()) {
      case MotionEvent.ACTION_DOWN:
        this.press(event);
        break;
      case MotionEvent.ACTION_MOVE:
        if (
          this.view.scrollRange > 0 &&
          !(this.view.getNestedScrollAxes() & this.axisBit) &&
          this.startsDrag(event)
        )
          this.last = this.position(event);
        break;
      default:
        this.release();
    }
    return this.dragging;
  }

  handle(event: MotionEvent): boolean {
    if (this.view.getChildCount() === 0) return false;
    this.track(event);
    const action = event.getActionMasked();
    if (action === MotionEvent.ACTION_DOWN) {
      if (!this.dragging) this.press(event);
    } else if (action === MotionEvent.ACTION_MOVE) {
      if (this.dragging || this.startsDrag(event)) this.follow(event);
    } else {
      if (action === MotionEvent.ACTION_UP && this.dragging) this.fling();
      this.release();
    }
    return true;
  }

  private get configuration(): ViewConfiguration {
    return ViewConfiguration.get(this.view.getContext());
  }

  private get axisBit(): number {
    return this.view.scrollAxis.isHorizontal ? 1 : 2;
  }

  /** On the screen, since a parent that scrolls along moves this view under the finger. */
  private position(event: MotionEvent): number {
    return Math.round(this.view.scrollAxis.isHorizontal ? event.getRawX() : event.getRawY());
  }

  private track(event: MotionEvent): void {
    const onScreen = MotionEvent.obtainCopy(event);
    onScreen.setLocation(event.getRawX(), event.getRawY());
    this.tracker.addMovement(onScreen);
  }

  /** A touch that catches a fling is a drag from the start, and clicks nothing. */
  private press(event: MotionEvent): void {
    this.last = this.position(event);
    this.dragging = this.view.stopMotion();
    this.view.startNestedScroll(this.axisBit);
  }

  private startsDrag(event: MotionEvent): boolean {
    const slop = this.configuration.getScaledTouchSlop();
    const moved = this.position(event) - this.last;
    if (Math.abs(moved) <= slop) return false;
    this.last += Math.sign(moved) * slop;
    this.dragging = true;
    this.view.getParent()?.requestDisallowInterceptTouchEvent(true);
    return true;
  }

  private follow(event: MotionEvent): void {
    const { view } = this;
    const axis = view.scrollAxis;
    const taken = new Int32Array(2);
    let delta = this.last - this.position(event);
    this.last = this.position(event);
    if (view.dispatchNestedPreScroll(...axis.pair(delta, 0), taken, null))
      delta -= taken[axis.isHorizontal ? 0 : 1];
    const before = view.scrollPosition;
    view.moveContent(delta, true);
    const used = view.scrollPosition - before;
    view.dispatchNestedScroll(...axis.pair(used, 0), ...axis.pair(delta - used, 0), null);
  }

  private fling(): void {
    const { view, tracker, configuration } = this;
    tracker.computeCurrentVelocity(1000, configuration.getScaledMaximumFlingVelocity());
    const velocity = -Math.trunc(
      view.scrollAxis.isHorizontal ? tracker.getXVelocity() : tracker.getYVelocity(),
    );
    const both = view.scrollAxis.pair(velocity, 0);
    if (
      Math.abs(velocity) <= configuration.getScaledMinimumFlingVelocity() ||
      view.dispatchNestedPreFling(...both)
    )
      return;
    const hasRoom = velocity > 0 ? view.scrollPosition < view.scrollRange : view.scrollPosition > 0;
    view.dispatchNestedFling(...both, hasRoom);
    if (hasRoom) view.fling(velocity);
  }

  private release(): void {
    this.dragging = false;
    this.view.stopNestedScroll();
  }
}
