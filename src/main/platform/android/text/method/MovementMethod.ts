import type { KeyEvent } from '@android/view/KeyEvent';
import { MotionEvent } from '@android/view/MotionEvent';
import type { TextView } from '@android/widget/TextView';
import { java, javaInterface, JavaObject } from '@vm';
import type { Spannable } from '../Spannable';

export interface MovementMethod {
  initialize(view: TextView, text: Spannable): void;
  onKeyDown(view: TextView, text: Spannable, keyCode: number, event: KeyEvent): boolean;
  onKeyUp(view: TextView, text: Spannable, keyCode: number, event: KeyEvent): boolean;
  onKeyOther(view: TextView, text: Spannable, event: KeyEvent): boolean;
  onTakeFocus(view: TextView, text: Spannable, direction: number): void;
  onTrackballEvent(view: TextView, text: Spannable, event: MotionEvent): boolean;
  onTouchEvent(view: TextView, text: Spannable, event: MotionEvent): boolean;
  onGenericMotionEvent(view: TextView, text: Spannable, event: MotionEvent): boolean;
  canSelectArbitrarily(): boolean;
}
export const MovementMethod = javaInterface<MovementMethod>('android.text.method.MovementMethod', {
  methods: {
    initialize: '(Landroid/widget/TextView;Landroid/text/Spannable;)V',
    onKeyDown: '(Landroid/widget/TextView;Landroid/text/Spannable;ILandroid/view/KeyEvent;)Z',
    onKeyUp: '(Landroid/widget/TextView;Landroid/text/Spannable;ILandroid/view/KeyEvent;)Z',
    onKeyOther: [
      '(Landroid/widget/TextView;Landroid/text/Spannable;Landroid/view/KeyEvent;)Z',
      { since: 3 },
    ],
    onTakeFocus: '(Landroid/widget/TextView;Landroid/text/Spannable;I)V',
    onTrackballEvent:
      '(Landroid/widget/TextView;Landroid/text/Spannable;Landroid/view/MotionEvent;)Z',
    onTouchEvent: '(Landroid/widget/TextView;Landroid/text/Spannable;Landroid/view/MotionEvent;)Z',
    onGenericMotionEvent: [
      '(Landroid/widget/TextView;Landroid/text/Spannable;Landroid/view/MotionEvent;)Z',
      { since: 12 },
    ],
    canSelectArbitrarily: '()Z',
  },
});

/** The base that takes no event. */
@java('android.text.method.BaseMovementMethod', {
  since: 11,
  implements: [MovementMethod],
  newable: true,
})
export class BaseMovementMethod extends JavaObject implements MovementMethod {
  initialize(_view: TextView, _text: Spannable): void {}
  onKeyDown(_view: TextView, _text: Spannable, _keyCode: number, _event: KeyEvent): boolean {
    return false;
  }
  onKeyUp(_view: TextView, _text: Spannable, _keyCode: number, _event: KeyEvent): boolean {
    return false;
  }
  onKeyOther(_view: TextView, _text: Spannable, _event: KeyEvent): boolean {
    return false;
  }
  onTakeFocus(_view: TextView, _text: Spannable, _direction: number): void {}
  onTrackballEvent(_view: TextView, _text: Spannable, _event: MotionEvent): boolean {
    return false;
  }
  onTouchEvent(_view: TextView, _text: Spannable, _event: MotionEvent): boolean {
    return false;
  }

  onGenericMotionEvent(view: TextView, _text: Spannable, event: MotionEvent): boolean {
    const notches =
      event.getAction() === MotionEvent.ACTION_SCROLL
        ? event.getAxisValue(MotionEvent.AXIS_VSCROLL)
        : 0;
    return view.scrollTextBy(0, -notches * view.getLineHeight());
  }

  canSelectArbitrarily(): boolean {
    return false;
  }
}
