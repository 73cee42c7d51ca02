import { Rect } from '@android/graphics/Rect';
import { Alignment } from '@android/text/Alignment';
import type { Box, Layout } from '@android/text/Layout';
import { verticalAlignment } from '@android/view/Gravity';
import { api, javaPart } from '@vm';
import { TextViewMeasuring } from './TextViewMeasuring';

const clamp = (value: number, low: number, high: number) => Math.max(low, Math.min(value, high));

/** Scrolls a text view's text within its padding, and keeps the cursor in sight. */
@javaPart('android.widget.TextView')
export abstract class TextViewScrolling extends TextViewMeasuring {
  /** Scrolls no further than the text reaches. False where it could not move. */
  scrollTextBy(dx: number, dy: number): boolean {
    return this.scrollTextTo(this.getScrollX() + dx, this.getScrollY() + dy);
  }

  @api('(I)Z', { since: 3 }) bringPointIntoView(offset: number): boolean {
    const layout = this.getLayout();
    if (!layout) return false;
    const [left, top, right, bottom] = this.cursorBox(layout, offset);
    const scrolled = this.scrollTextTo(
      clamp(this.getScrollX(), right - this.innerWidth(), left),
      Math.min(top, Math.max(this.getScrollY(), bottom - this.innerHeight())),
    );
    if (!this.isFocused()) return scrolled;
    const wanted = new Rect(left, top, right, bottom);
    wanted.offset(this.getCompoundPaddingLeft(), this.getTotalPaddingTop());
    // At the first and last lines the field's own edge comes into sight too.
    if (top === 0) wanted.top = 0;
    if (bottom === layout.getHeight()) wanted.bottom += this.getExtendedPaddingBottom();
    return this.requestRectangleOnScreen(wanted) || scrolled;
  }

  @api('()Z', { since: 3 }) moveCursorToVisibleOffset(): boolean {
    const cursor = this.getSelectionEnd();
    const layout = this.getLayout();
    if (!layout || cursor < 0 || this.hasSelection()) return false;
    const [x, y] = this.cursorBox(layout, cursor);
    const line = layout.getLineForVertical(
      clamp(y, this.getScrollY(), this.getScrollY() + this.innerHeight() - 1),
    );
    const visible = layout.getOffsetForHorizontal(
      line,
      clamp(x, this.getScrollX(), this.getScrollX() + this.innerWidth()),
    );
    this.selectWithin(visible, visible);
    return visible !== cursor;
  }

  override computeHorizontalScrollRange(): number {
    return this.getLayout()?.getWidth() ?? this.getWidth();
  }
  override computeHorizontalScrollExtent(): number {
    return this.innerWidth();
  }
  override computeVerticalScrollRange(): number {
    return this.getLayout()?.getHeight() ?? this.getHeight();
  }
  override computeVerticalScrollExtent(): number {
    return this.innerHeight();
  }

  /** In the layout's own coordinates. */
  protected cursorBox(layout: Layout, offset: number): Box {
    const line = layout.getLineForOffset(offset);
    const x = Math.floor(layout.getPrimaryHorizontal(offset));
    return [x, layout.getLineTop(line), x + 1, layout.getLineBottom(line)];
  }

  /** Shows the cursor, or else the side of the text that its gravity names. */
  protected settleScroll(): void {
    const layout = this.getLayout();
    if (!layout || !this.scrollIsStale) return;
    this.scrollIsStale = false;
    const cursor = this.movement ? this.getSelectionEnd() : -1;
    if (cursor >= 0) {
      this.bringPointIntoView(cursor);
      return;
    }
    const alignment = layout.getParagraphAlignment(0);
    const showsRight =
      (alignment === Alignment.ALIGN_OPPOSITE) === layout.getParagraphDirection(0) > 0;
    const x =
      showsRight && alignment !== Alignment.ALIGN_CENTER && !this.marqueeRuns ? Infinity : 0;
    if (verticalAlignment(this.textGravity) === 'end') this.scrollTextTo(x, Infinity);
    else this.scrollTextTo(x, this.movement ? this.getScrollY() : 0);
  }

  private scrollTextTo(x: number, y: number): boolean {
    const layout = this.getLayout();
    if (!layout) return false;
    const toX = Math.round(
      clamp(x, 0, this.scrollsHorizontally ? layout.getWidth() - this.innerWidth() : 0),
    );
    const toY = Math.round(clamp(y, 0, layout.getHeight() - this.innerHeight()));
    if (toX === this.getScrollX() && toY === this.getScrollY()) return false;
    this.scrollTo(toX, toY);
    return true;
  }
}
