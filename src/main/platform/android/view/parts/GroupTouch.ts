/** Routing a gesture to the child under it, interception, and scrolling in step with a child. */
import { api, clock, javaPart } from '@vm';
import { containsPoint, pointInChild } from '../coordinates';
import { MotionEvent } from '../MotionEvent';
import type { View } from '../View';
import { GroupFocus } from './GroupFocus';
import { VISIBLE } from './ViewCore';

const { ACTION_DOWN, ACTION_UP, ACTION_CANCEL } = MotionEvent;

@javaPart('android.view.ViewGroup')
export abstract class GroupTouch extends GroupFocus {
  /** The child that took the present gesture's first event. */
  private gestureOwner: View | null = null;
  private interceptionBarred = false;
  private splitsPointers = true;
  private nestedAxes = 0;

  @api('(Landroid/view/MotionEvent;)Z') onInterceptTouchEvent(_event: MotionEvent): boolean {
    return false;
  }

  @api('()Z', { since: 14 }) shouldDelayChildPressedState(): boolean {
    return true;
  }

  @api('()Z', { since: 11 }) isMotionEventSplittingEnabled(): boolean {
    return this.splitsPointers;
  }

  @api('(Z)V', { since: 11 }) setMotionEventSplittingEnabled(splits: boolean): void {
    this.splitsPointers = splits;
  }

  @api('(Z)V') requestDisallowInterceptTouchEvent(disallow: boolean): void {
    if (disallow === this.interceptionBarred) return;
    this.interceptionBarred = disallow;
    this.viewParent?.requestDisallowInterceptTouchEvent(disallow);
  }

  override dispatchTouchEvent(event: MotionEvent): boolean {
    const action = event.getActionMasked();
    if (action === ACTION_DOWN) return this.beginGesture(event);
    const handled = this.continueGesture(event);
    if (action === ACTION_UP || action === ACTION_CANCEL) {
      this.gestureOwner = null;
      this.interceptionBarred = false;
    }
    return handled;
  }

  private beginGesture(event: MotionEvent): boolean {
    if (this.gestureOwner) this.cancelTouchOf(this.gestureOwner);
    this.interceptionBarred = false;
    if (!this.onInterceptTouchEvent(event)) {
      this.gestureOwner =
        this.childrenUnder(event).find((child) =>
          child.dispatchTouchEvent(this.eventFor(child, event)),
        ) ?? null;
    }
    return this.gestureOwner !== null || super.dispatchTouchEvent(event);
  }

  private continueGesture(event: MotionEvent): boolean {
    const owner = this.gestureOwner;
    if (owner === null) return super.dispatchTouchEvent(event);
    const intercepted = !this.interceptionBarred && this.onInterceptTouchEvent(event);
    const local = this.eventFor(owner, event);
    if (intercepted) {
      this.gestureOwner = null;
      local.setAction(ACTION_CANCEL);
    }
    return owner.dispatchTouchEvent(local) || intercepted;
  }

  /** Ends the gesture that a child holds, if it holds one. */
  cancelTouchOf(child: View): void {
    if (child !== this.gestureOwner) return;
    this.gestureOwner = null;
    const now = clock.uptimeMillis();
    child.dispatchTouchEvent(MotionEvent.touch(now, now, ACTION_CANCEL, 0, 0));
  }

  /** The topmost first. */
  protected childrenUnder(event: MotionEvent): View[] {
    const isUnder = (child: View) =>
      (child.viewFlags.visibility === VISIBLE || child.getAnimation() !== null) &&
      containsPoint(child, ...pointInChild(this, child, event.getX(), event.getY()));
    return this.childrenInDrawingOrder().filter(isUnder).reverse();
  }

  protected eventFor(child: View, event: MotionEvent): MotionEvent {
    const local = MotionEvent.obtainCopy(event);
    local.setLocation(...pointInChild(this, child, event.getX(), event.getY()));
    return local;
  }

  @api('()I', { since: 21 }) getNestedScrollAxes(): number {
    return this.nestedAxes;
  }

  @api('(Landroid/view/View;Landroid/view/View;I)Z', { since: 21 }) onStartNestedScroll(
    _child: View,
    _target: View,
    _axes: number,
  ): boolean {
    return false;
  }

  @api('(Landroid/view/View;Landroid/view/View;I)V', { since: 21 }) onNestedScrollAccepted(
    _child: View,
    _target: View,
    axes: number,
  ): void {
    this.nestedAxes = axes;
  }

  @api('(Landroid/view/View;)V', { since: 21 }) onStopNestedScroll(_target: View): void {
    this.stopNestedScroll();
    this.nestedAxes = 0;
  }

  @api('(Landroid/view/View;IIII)V', { since: 21 }) onNestedScroll(
    _target: View,
    usedX: number,
    usedY: number,
    unusedX: number,
    unusedY: number,
  ): void {
    this.dispatchNestedScroll(usedX, usedY, unusedX, unusedY, null);
  }

  @api('(Landroid/view/View;II[I)V', { since: 21 }) onNestedPreScroll(
    _target: View,
    x: number,
    y: number,
    consumed: Int32Array,
  ): void {
    this.dispatchNestedPreScroll(x, y, consumed, null);
  }

  @api('(Landroid/view/View;FFZ)Z', { since: 21 }) onNestedFling(
    _target: View,
    x: number,
    y: number,
    consumed: boolean,
  ): boolean {
    return this.dispatchNestedFling(x, y, consumed);
  }

  @api('(Landroid/view/View;FF)Z', { since: 21 }) onNestedPreFling(
    _target: View,
    x: number,
    y: number,
  ): boolean {
    return this.dispatchNestedPreFling(x, y);
  }
}
