/** Touches on a list: presses, clicks and long clicks on items, drags and flings. */
import { MotionEvent } from '@android/view/MotionEvent';
import { ViewConfiguration } from '@android/view/ViewConfiguration';
import type { Runnable } from '@java/lang/Runnable';
import { javaPart } from '@vm';
import { Finger } from './Finger';
import { ListFastScroll } from './ListFastScroll';
import { ScrollState } from './ListScrolling';

const { ACTION_DOWN, ACTION_MOVE, ACTION_UP } = MotionEvent;
const VERTICAL_AXIS = 2;

@javaPart('android.widget.AbsListView')
export abstract class ListTouch extends ListFastScroll {
  private readonly finger: Finger = new Finger(this, false);
  /** The item that a finger or a key is down on, while that can still become a click. */
  private heldPosition = -1;

  private readonly showHeldItem: Runnable = { run: () => this.pressItem(this.heldPosition) };
  private readonly unpressItem: Runnable = { run: () => this.pressItem(-1) };

  private readonly longPressItem: Runnable = {
    run: () => {
      const item = this.itemViewAt(this.heldPosition);
      if (item && !this.itemsStale && this.performItemLongClick(item, this.heldPosition))
        this.abandonItem();
    },
  };

  /** An item with a focusable view in it leaves clicks to its views. */
  protected holdItem(position: number, delay: number): void {
    this.abandonItem();
    const item = this.itemViewAt(position);
    if (
      item === null ||
      this.itemsStale ||
      item.hasFocusable() ||
      !this.itemSource?.isEnabled(position)
    )
      return;
    this.heldPosition = position;
    this.postDelayed(this.showHeldItem, BigInt(delay));
    if (this.isLongClickable())
      this.postDelayed(this.longPressItem, BigInt(delay + ViewConfiguration.getLongPressTimeout()));
  }

  protected abandonItem(): void {
    this.heldPosition = -1;
    this.removeCallbacks(this.showHeldItem);
    this.removeCallbacks(this.longPressItem);
    this.removeCallbacks(this.unpressItem);
    this.pressItem(-1);
  }

  /** True if an item was held. A quick tap shows as a press for a moment. */
  protected clickHeldItem(): boolean {
    const position = this.heldPosition;
    const wasShown = this.pressedPosition >= 0;
    this.abandonItem();
    if (position < 0) return false;
    if (!wasShown) {
      this.pressItem(position);
      this.postDelayed(this.unpressItem, BigInt(ViewConfiguration.getPressedStateDuration()));
    }
    this.post({
      run: () => {
        if (this.itemsStale) this.layoutChildren();
        const item = this.itemViewAt(position);
        if (item && this.isAttachedToWindow())
          this.performItemClick(item, position, this.getItemIdAtPosition(position));
      },
    });
    return true;
  }

  override onInterceptTouchEvent(event: MotionEvent): boolean {
    if (this.isOnThumb(event)) return true;
    const action = event.getActionMasked();
    if (action === ACTION_DOWN) this.catchMotion();
    else if (action !== ACTION_MOVE) this.endDrag(0);
    if (!(this.getNestedScrollAxes() & VERTICAL_AXIS)) this.finger.follow(event);
    return this.finger.dragging;
  }

  /** A touch that catches a fling is a drag from the start, and clicks nothing. */
  private catchMotion(): void {
    this.finger.dragging = this.glide.stop();
    if (this.finger.dragging) this.enterScrollState(ScrollState.Dragged);
  }

  override onTouchEvent(event: MotionEvent): boolean {
    if (!this.isEnabled()) return this.isClickable() || this.isLongClickable();
    if (this.dragThumb(event)) return true;
    const { finger } = this;
    const distance = finger.follow(event);
    switch (event.getActionMasked()) {
      case ACTION_DOWN:
        if (this.glide.isMoving) this.catchMotion();
        this.startNestedScroll(VERTICAL_AXIS);
        if (!finger.dragging)
          this.holdItem(
            this.pointToPosition(Math.trunc(event.getX()), Math.trunc(event.getY())),
            ViewConfiguration.getTapTimeout(),
          );
        break;
      case ACTION_MOVE:
        if (finger.dragging || event.getX() < 0 || event.getX() > this.getWidth())
          this.abandonItem();
        if (finger.dragging) this.dragBy(distance);
        break;
      case ACTION_UP:
        this.clickHeldItem();
        this.endDrag(finger.dragging ? Math.trunc(finger.flingVelocity * this.flingScale) : 0);
        break;
      default:
        this.abandonItem();
        this.endDrag(0);
    }
    return true;
  }

  private dragBy(distance: number): void {
    this.enterScrollState(ScrollState.Dragged);
    const taken = new Int32Array(2);
    if (this.dispatchNestedPreScroll(0, distance, taken, null)) distance -= taken[1];
    const used = this.scrollRows(distance);
    this.dispatchNestedScroll(0, used, 0, distance - used, null);
  }

  private endDrag(velocity: number): void {
    this.finger.dragging = false;
    if (velocity !== 0 && !this.dispatchNestedPreFling(0, velocity)) {
      const hasRoom = this.canScrollList(velocity);
      this.dispatchNestedFling(0, velocity, hasRoom);
      if (hasRoom) this.fling(velocity);
    }
    if (!this.glide.isMoving) this.enterScrollState(ScrollState.Idle);
  }

  override onWindowFocusChanged(hasFocus: boolean): void {
    super.onWindowFocusChanged(hasFocus);
    if (!hasFocus) this.abandonItem();
  }

  override onDetachedFromWindow(): void {
    this.abandonItem();
    super.onDetachedFromWindow();
  }
}
