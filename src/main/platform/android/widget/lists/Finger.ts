import { MotionEvent } from '@android/view/MotionEvent';
import { VelocityTracker } from '@android/view/VelocityTracker';
import type { View } from '@android/view/View';
import { ViewConfiguration } from '@android/view/ViewConfiguration';

/** Follows a touch along one axis of the screen: whether it has become a drag, how far, how fast. */
export class Finger {
  dragging = false;
  private last = 0;
  private readonly tracker = VelocityTracker.obtain();

  constructor(
    private readonly view: View,
    private readonly horizontal: boolean,
  ) {}

  private get configuration(): ViewConfiguration {
    return ViewConfiguration.get(this.view.getContext());
  }

  /** Takes each event, and gives how far the content should scroll for it. */
  follow(event: MotionEvent): number {
    const onScreen = MotionEvent.obtainCopy(event);
    onScreen.setLocation(event.getRawX(), event.getRawY());
    this.tracker.addMovement(onScreen);
    const place = Math.round(this.horizontal ? event.getRawX() : event.getRawY());
    const action = event.getActionMasked();
    if (action === MotionEvent.ACTION_DOWN) this.last = place;
    if (action !== MotionEvent.ACTION_MOVE) return 0;
    let distance = this.last - place;
    if (!this.dragging) {
      const slop = this.configuration.getScaledTouchSlop();
      if (Math.abs(distance) <= slop) return 0;
      distance -= Math.sign(distance) * slop;
      this.dragging = true;
      this.view.getParent()?.requestDisallowInterceptTouchEvent(true);
    }
    this.last = place;
    return distance;
  }

  /** The speed that the content should fling at, or 0 if the finger was too slow. */
  get flingVelocity(): number {
    const { tracker, configuration } = this;
    tracker.computeCurrentVelocity(1000, configuration.getScaledMaximumFlingVelocity());
    const velocity = -Math.trunc(this.horizontal ? tracker.getXVelocity() : tracker.getYVelocity());
    return Math.abs(velocity) > configuration.getScaledMinimumFlingVelocity() ? velocity : 0;
  }
}
