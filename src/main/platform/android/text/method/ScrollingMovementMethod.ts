import { KeyEvent } from '@android/view/KeyEvent';
import { MotionEvent } from '@android/view/MotionEvent';
import { ViewConfiguration } from '@android/view/ViewConfiguration';
import type { TextView } from '@android/widget/TextView';
import { api, java, JavaObject } from '@vm';
import type { Spannable } from '../Spannable';
import { BaseMovementMethod, type MovementMethod } from './MovementMethod';

const drags = new WeakMap<TextView, { x: number; y: number; started: boolean }>();

/** Whether the touch on a view has gone far enough to be a drag and no tap. */
export const isDragging = (view: TextView): boolean => drags.get(view)?.started ?? false;

@java('android.text.method.Touch')
export class Touch extends JavaObject {
  @api('(Landroid/widget/TextView;Landroid/text/Spannable;Landroid/view/MotionEvent;)Z')
  static onTouchEvent(view: TextView, _text: Spannable, event: MotionEvent): boolean {
    const [x, y] = [event.getX(), event.getY()];
    if (event.getActionMasked() === MotionEvent.ACTION_DOWN)
      drags.set(view, { x, y, started: false });
    const drag = drags.get(view);
    if (!drag || event.getActionMasked() !== MotionEvent.ACTION_MOVE) return drag !== undefined;
    drag.started ||=
      Math.hypot(x - drag.x, y - drag.y) >=
      ViewConfiguration.get(view.getContext()).getScaledTouchSlop();
    if (!drag.started) return false;
    if (view.scrollTextBy(drag.x - x, drag.y - y)) view.cancelLongPress();
    Object.assign(drag, { x, y });
    return true;
  }
}

@java('android.text.method.ScrollingMovementMethod', { newable: true })
export class ScrollingMovementMethod extends BaseMovementMethod {
  private static scrolling?: ScrollingMovementMethod;

  @api('()Landroid/text/method/MovementMethod;') static getInstance(): MovementMethod {
    return (ScrollingMovementMethod.scrolling ??= new ScrollingMovementMethod());
  }

  override onKeyDown(view: TextView, _text: Spannable, keyCode: number, _event: KeyEvent): boolean {
    const step = view.getLineHeight();
    switch (keyCode) {
      case KeyEvent.KEYCODE_DPAD_LEFT:
        return view.scrollTextBy(-step, 0);
      case KeyEvent.KEYCODE_DPAD_RIGHT:
        return view.scrollTextBy(step, 0);
      case KeyEvent.KEYCODE_DPAD_UP:
        return view.scrollTextBy(0, -step);
      case KeyEvent.KEYCODE_DPAD_DOWN:
        return view.scrollTextBy(0, step);
      case KeyEvent.KEYCODE_PAGE_UP:
        return view.scrollTextBy(0, step - view.getHeight());
      case KeyEvent.KEYCODE_PAGE_DOWN:
        return view.scrollTextBy(0, view.getHeight() - step);
      case KeyEvent.KEYCODE_MOVE_HOME:
        return view.scrollTextBy(0, -Infinity);
      case KeyEvent.KEYCODE_MOVE_END:
        return view.scrollTextBy(0, Infinity);
      default:
        return false;
    }
  }

  override onTouchEvent(view: TextView, text: Spannable, event: MotionEvent): boolean {
    return Touch.onTouchEvent(view, text, event);
  }
}
