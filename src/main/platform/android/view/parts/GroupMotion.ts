/** Routing hover and the wheel to the children under the mouse, and sticks to the focused one. */
import { api, clock, javaPart } from '@vm';
import { MotionEvent } from '../MotionEvent';
import type { View } from '../View';
import { GroupTouch } from './GroupTouch';

const { ACTION_HOVER_ENTER, ACTION_HOVER_MOVE, ACTION_HOVER_EXIT } = MotionEvent;

function asAction(event: MotionEvent, action: number): MotionEvent {
  const copy = MotionEvent.obtainNoHistory(event);
  copy.setAction(action);
  return copy;
}

/** Tells one receiver of the mouse, with an enter before its first move. */
function hover(
  event: MotionEvent,
  entered: boolean,
  tell: (event: MotionEvent) => boolean,
): boolean {
  const isMove = event.getActionMasked() === ACTION_HOVER_MOVE;
  const tookEnter = !entered && tell(asAction(event, ACTION_HOVER_ENTER));
  return (
    (isMove && tell(event)) ||
    tookEnter ||
    (entered && !isMove && tell(asAction(event, ACTION_HOVER_MOVE)))
  );
}

@javaPart('android.view.ViewGroup')
export abstract class GroupMotion extends GroupTouch {
  /** The children that have had an enter and no exit yet. */
  private hoveredChildren: readonly View[] = [];
  private hoversItself = false;

  @api('(Landroid/view/MotionEvent;)Z', { since: 14 }) onInterceptHoverEvent(
    _event: MotionEvent,
  ): boolean {
    return false;
  }

  override dispatchGenericPointerEvent(event: MotionEvent): boolean {
    return this.childrenUnder(event).some((child) =>
      child.dispatchGenericMotionEvent(this.eventFor(child, event)),
    );
  }

  override dispatchGenericFocusedEvent(event: MotionEvent): boolean {
    return this.getFocusedChild()?.dispatchGenericMotionEvent(event) ?? false;
  }

  override dispatchHoverEvent(event: MotionEvent): boolean {
    const intercepted = this.onInterceptHoverEvent(event);
    const leaving = event.getActionMasked() === ACTION_HOVER_EXIT;
    const before = this.hoveredChildren;
    const now: View[] = [];
    this.hoveredChildren = now;
    const tell = (child: View) => (told: MotionEvent) =>
      child.dispatchGenericMotionEvent(this.eventFor(child, told));
    let taken =
      !intercepted &&
      !leaving &&
      this.childrenUnder(event).some((child) => {
        now.push(child);
        return hover(event, before.includes(child), tell(child));
      });
    for (const child of before.filter((each) => !now.includes(each))) {
      if (tell(child)(asAction(event, ACTION_HOVER_EXIT)) && leaving) taken = true;
    }
    const entered = this.hoversItself;
    this.hoversItself = !taken && !leaving;
    if (this.hoversItself) return hover(event, entered, (told) => super.dispatchHoverEvent(told));
    return (entered && super.dispatchHoverEvent(asAction(event, ACTION_HOVER_EXIT))) || taken;
  }

  /** A child that is taken away is also left by the mouse. */
  override cancelTouchOf(child: View): void {
    super.cancelTouchOf(child);
    if (!this.hoveredChildren.includes(child)) return;
    this.hoveredChildren = this.hoveredChildren.filter((each) => each !== child);
    child.dispatchHoverEvent(
      MotionEvent.hover(ACTION_HOVER_EXIT, [{ time: clock.uptimeMillis(), x: 0, y: 0 }]),
    );
  }
}
