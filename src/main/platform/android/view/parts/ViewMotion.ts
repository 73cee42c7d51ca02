/** Motion that is not touch: a mouse's hover and wheel, and a gamepad's sticks. */
import { tracksHover } from '@rules/input';
import { api, javaPart } from '@vm';
import { Source } from '../InputEvent';
import { MotionEvent } from '../MotionEvent';
import { ViewInput } from './ViewInput';

@javaPart('android.view.View')
export abstract class ViewMotion extends ViewInput {
  @api('(Landroid/view/MotionEvent;)Z', { since: 12 }) dispatchGenericMotionEvent(
    event: MotionEvent,
  ): boolean {
    if (!event.isFromSource(Source.CLASS_POINTER))
      return this.dispatchGenericFocusedEvent(event) || this.takeGenericMotion(event);
    const taken =
      event.isHover && tracksHover()
        ? this.dispatchHoverEvent(event)
        : this.dispatchGenericPointerEvent(event);
    return taken || this.takeGenericMotion(event);
  }

  @api('(Landroid/view/MotionEvent;)Z', { since: 14 }) dispatchGenericPointerEvent(
    _event: MotionEvent,
  ): boolean {
    return false;
  }

  @api('(Landroid/view/MotionEvent;)Z', { since: 14 }) dispatchGenericFocusedEvent(
    _event: MotionEvent,
  ): boolean {
    return false;
  }

  @api('(Landroid/view/MotionEvent;)Z', { since: 12 }) onGenericMotionEvent(
    _event: MotionEvent,
  ): boolean {
    return false;
  }

  @api('(Landroid/view/MotionEvent;)Z', { since: 14 }) dispatchHoverEvent(
    event: MotionEvent,
  ): boolean {
    return (
      (this.viewFlags.enabled && this.viewListeners?.hover?.onHover(this.self, event)) ||
      this.onHoverEvent(event)
    );
  }

  @api('(Landroid/view/MotionEvent;)Z', { since: 14 }) onHoverEvent(event: MotionEvent): boolean {
    const { enabled, clickable, longClickable, contextClickable, hovered } = this.viewFlags;
    if (!hovered && !(enabled && (clickable || longClickable || contextClickable))) return false;
    const action = event.getActionMasked();
    if (action !== MotionEvent.ACTION_HOVER_MOVE)
      this.setHovered(action === MotionEvent.ACTION_HOVER_ENTER);
    this.takeGenericMotion(event);
    return true;
  }

  private takeGenericMotion(event: MotionEvent): boolean {
    return (
      (this.viewFlags.enabled &&
        this.viewListeners?.genericMotion?.onGenericMotion(this.self, event)) ||
      this.onGenericMotionEvent(event)
    );
  }
}
