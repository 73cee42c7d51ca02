import { KeyEvent } from '@android/view/KeyEvent';
import { MotionEvent } from '@android/view/MotionEvent';
import type { TextView } from '@android/widget/TextView';
import { api, java } from '@vm';
import { selectedRange, Selection } from '../Selection';
import type { Spannable } from '../Spannable';
import { findSpans } from '../SpannedText';
import { ClickableSpan } from '../style/ClickableSpan';
import type { MovementMethod } from './MovementMethod';
import { isDragging, ScrollingMovementMethod } from './ScrollingMovementMethod';

@java('android.text.method.LinkMovementMethod', { newable: true })
export class LinkMovementMethod extends ScrollingMovementMethod {
  private static shared?: LinkMovementMethod;

  @api('()Landroid/text/method/MovementMethod;') static override getInstance(): MovementMethod {
    return (LinkMovementMethod.shared ??= new LinkMovementMethod());
  }

  override initialize(_view: TextView, text: Spannable): void {
    Selection.removeSelection(text);
  }

  override onTakeFocus(_view: TextView, text: Spannable): void {
    Selection.removeSelection(text);
  }

  /** The arrows step through the links, and Enter follows the selected one. */
  override onKeyDown(view: TextView, text: Spannable, keyCode: number, event: KeyEvent): boolean {
    const [start, end] = selectedRange(text);
    const links = findSpans(text, ClickableSpan).sort(
      (first, second) => first.start - second.start,
    );
    let next;
    if (keyCode === KeyEvent.KEYCODE_DPAD_DOWN || keyCode === KeyEvent.KEYCODE_DPAD_RIGHT) {
      next = links.find((link) => link.start >= end);
    } else if (keyCode === KeyEvent.KEYCODE_DPAD_UP || keyCode === KeyEvent.KEYCODE_DPAD_LEFT) {
      next = links.findLast((link) => start === end || link.end <= start);
    } else if (KeyEvent.isConfirmKey(keyCode) && event.getRepeatCount() === 0) {
      const selected = links.find((link) => link.start === start && link.end === end);
      selected?.span.onClick(view);
      return selected !== undefined;
    }
    if (!next) return super.onKeyDown(view, text, keyCode, event);
    Selection.setSelection(text, next.start, next.end);
    return true;
  }

  override onTouchEvent(view: TextView, text: Spannable, event: MotionEvent): boolean {
    const handled = super.onTouchEvent(view, text, event);
    const action = event.getActionMasked();
    if (action !== MotionEvent.ACTION_DOWN && action !== MotionEvent.ACTION_UP) return handled;
    const offset = view.getOffsetForPosition(event.getX(), event.getY());
    const link = isDragging(view)
      ? undefined
      : findSpans(text, ClickableSpan, offset, offset).at(0);
    if (!link) Selection.removeSelection(text);
    else if (action === MotionEvent.ACTION_DOWN) Selection.setSelection(text, link.start, link.end);
    else link.span.onClick(view);
    return handled;
  }
}
