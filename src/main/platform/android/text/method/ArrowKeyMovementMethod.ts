import { KeyEvent } from '@android/view/KeyEvent';
import { MotionEvent } from '@android/view/MotionEvent';
import { View } from '@android/view/View';
import type { TextView } from '@android/widget/TextView';
import { api, java } from '@vm';
import { plainText, wordEndAfter, wordStartBefore } from '../characters';
import type { Layout } from '../Layout';
import { lineEdge, offsetLinesAway, Selection } from '../Selection';
import type { Spannable } from '../Spannable';
import { BaseMovementMethod, type MovementMethod } from './MovementMethod';
import { Touch } from './ScrollingMovementMethod';

/** Where a key sends the cursor, or null for a key that does not move it. */
function destination(
  view: TextView,
  text: Spannable,
  layout: Layout,
  event: KeyEvent,
): number | null {
  const cursor = Math.max(0, Selection.getSelectionEnd(text));
  const far = event.isCtrlPressed();
  const page = Math.max(1, Math.floor(view.getHeight() / view.getLineHeight()));
  switch (event.getKeyCode()) {
    case KeyEvent.KEYCODE_DPAD_LEFT:
      if (event.isAltPressed()) return lineEdge(layout, cursor, -1);
      return far ? wordStartBefore(plainText(text), cursor) : layout.getOffsetToLeftOf(cursor);
    case KeyEvent.KEYCODE_DPAD_RIGHT:
      if (event.isAltPressed()) return lineEdge(layout, cursor, 1);
      return far ? wordEndAfter(plainText(text), cursor) : layout.getOffsetToRightOf(cursor);
    case KeyEvent.KEYCODE_DPAD_UP:
      return event.isAltPressed() ? 0 : offsetLinesAway(layout, cursor, -1);
    case KeyEvent.KEYCODE_DPAD_DOWN:
      return event.isAltPressed() ? text.length() : offsetLinesAway(layout, cursor, 1);
    case KeyEvent.KEYCODE_PAGE_UP:
      return offsetLinesAway(layout, cursor, -page);
    case KeyEvent.KEYCODE_PAGE_DOWN:
      return offsetLinesAway(layout, cursor, page);
    case KeyEvent.KEYCODE_MOVE_HOME:
      return far ? 0 : lineEdge(layout, cursor, -1);
    case KeyEvent.KEYCODE_MOVE_END:
      return far ? text.length() : lineEdge(layout, cursor, 1);
    default:
      return null;
  }
}

@java('android.text.method.ArrowKeyMovementMethod', { newable: true })
export class ArrowKeyMovementMethod extends BaseMovementMethod {
  private static shared?: ArrowKeyMovementMethod;

  @api('()Landroid/text/method/MovementMethod;') static getInstance(): MovementMethod {
    return (ArrowKeyMovementMethod.shared ??= new ArrowKeyMovementMethod());
  }

  override canSelectArbitrarily(): boolean {
    return true;
  }

  override initialize(_view: TextView, text: Spannable): void {
    Selection.setSelection(text, 0);
  }

  override onTakeFocus(view: TextView, text: Spannable, direction: number): void {
    const headsOn = direction === View.FOCUS_FORWARD || direction === View.FOCUS_DOWN;
    if (!headsOn || view.getLayout() === null) Selection.setSelection(text, text.length());
  }

  /** A key that moves nothing is left to move the focus. */
  override onKeyDown(view: TextView, text: Spannable, keyCode: number, event: KeyEvent): boolean {
    const layout = view.getLayout();
    const offset = layout && destination(view, text, layout, event);
    if (!layout || offset === null) return false;
    if (event.isShiftPressed()) {
      Selection.extendSelection(text, Math.min(offset, text.length()));
      return true;
    }
    if (view.hasSelection() && event.hasNoModifiers()) {
      if (keyCode === KeyEvent.KEYCODE_DPAD_LEFT) return Selection.moveLeft(text, layout);
      if (keyCode === KeyEvent.KEYCODE_DPAD_RIGHT) return Selection.moveRight(text, layout);
    }
    if (!view.hasSelection() && offset === Selection.getSelectionEnd(text)) return false;
    Selection.setSelection(text, Math.min(offset, text.length()));
    return true;
  }

  override onTouchEvent(view: TextView, text: Spannable, event: MotionEvent): boolean {
    const isShiftTap =
      event.getActionMasked() === MotionEvent.ACTION_UP &&
      (event.getMetaState() & KeyEvent.META_SHIFT_ON) !== 0;
    if (isShiftTap)
      Selection.extendSelection(
        text,
        Math.max(0, view.getOffsetForPosition(event.getX(), event.getY())),
      );
    return Touch.onTouchEvent(view, text, event);
  }
}
