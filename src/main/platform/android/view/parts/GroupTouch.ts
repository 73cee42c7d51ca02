/** Routing a gesture to the child under it, interception, and scrolling in step with a child. */
import { Matrix } from '@android/graphics/Matrix';
import { api, clock, javaPart } from '@vm';
import { containsPoint, pointInChild } from '../coordinates';
import { MotionEvent } from '../MotionEvent';
import type { View } from '../View';
import { GroupFocus } from './GroupFocus';
import { VISIBLE } from './ViewCore';

const { ACTION_DOWN, ACTION_UP, ACTION_CANCEL, ACTION_POINTER_DOWN, ACTION_POINTER_UP } =
  MotionEvent;
const ALL_POINTERS = -1;

/** A child that took a pointer's first event, and the ids of the pointers that it has, as bits. */
interface Owner {
  child: View;
  ids: number;
}

const bitOf = (event: MotionEvent) => 1 << event.getPointerId(event.getActionIndex());

@javaPart('android.view.ViewGroup')
export abstract class GroupTouch extends GroupFocus {
  /** The oldest first. */
  private owners: readonly Owner[] = [];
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
      this.owners = [];
      this.interceptionBarred = false;
    } else if (action === ACTION_POINTER_UP && this.splitsPointers) {
      for (const owner of this.owners) owner.ids &= ~bitOf(event);
      this.owners = this.owners.filter(({ ids }) => ids !== 0);
    }
    return handled;
  }

  private beginGesture(event: MotionEvent): boolean {
    for (const { child } of this.owners) this.cancelTouchOf(child);
    this.interceptionBarred = false;
    if (!this.onInterceptTouchEvent(event)) this.assignPointer(event);
    return this.owners.length > 0 || super.dispatchTouchEvent(event);
  }

  /** Finds a child for a pointer that has gone down. Gives it if it has had the event. */
  private assignPointer(event: MotionEvent): View | null {
    const ids = this.splitsPointers ? bitOf(event) : ALL_POINTERS;
    const own = event.limitedTo(ids) ?? event;
    let heir = this.owners.at(0);
    for (const child of this.childrenUnder(own)) {
      const known = this.owners.find((owner) => owner.child === child);
      if (known) {
        heir = known;
        break;
      }
      if (!child.dispatchTouchEvent(this.eventFor(child, own))) continue;
      this.owners = [...this.owners, { child, ids }];
      return child;
    }
    if (heir) heir.ids |= ids;
    return null;
  }

  private continueGesture(event: MotionEvent): boolean {
    if (this.owners.length === 0) return super.dispatchTouchEvent(event);
    const { owners } = this;
    const intercepted = !this.interceptionBarred && this.onInterceptTouchEvent(event);
    const splits = this.splitsPointers && event.getActionMasked() === ACTION_POINTER_DOWN;
    let handled = intercepted || (splits && this.assignPointer(event) !== null);
    if (intercepted) this.owners = [];
    for (const { child, ids } of owners) {
      const own = event.limitedTo(
        intercepted || event.getActionMasked() === ACTION_CANCEL ? ALL_POINTERS : ids,
      );
      if (intercepted) own?.setAction(ACTION_CANCEL);
      if (own && child.dispatchTouchEvent(this.eventFor(child, own))) handled = true;
    }
    return handled;
  }

  /** Ends the gesture that a child holds, if it holds one. */
  cancelTouchOf(child: View): void {
    if (!this.owners.some((owner) => owner.child === child)) return;
    this.owners = this.owners.filter((owner) => owner.child !== child);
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
    if (event.getPointerCount() > 1 && !child.renderNode.hasIdentityMatrix()) {
      const inverse = new Matrix();
      if (child.getMatrix().invert(inverse)) local.transform(inverse);
    }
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
