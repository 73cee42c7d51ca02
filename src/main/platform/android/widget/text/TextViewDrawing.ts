import type { Canvas } from '@android/graphics/Canvas';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { Paint } from '@android/graphics/Paint';
import { Rect } from '@android/graphics/Rect';
import { SystemClock } from '@android/os/SystemClock';
import type { Layout } from '@android/text/Layout';
import { selectedRange } from '@android/text/Selection';
import { TruncateAt } from '@android/text/TruncateAt';
import { lengthOf } from '@java/lang/CharSequence';
import type { Runnable } from '@java/lang/Runnable';
import { api, javaPart } from '@vm';
import { TextViewSelectionActions } from './TextViewSelectionActions';
import { drawSuggestionMarks } from './spell-checking';

const BLINK_MILLIS = 500;
const MARQUEE_PAUSE_MILLIS = 1200;
const MARQUEE_DP_PER_SECOND = 30;

const now = () => Number(SystemClock.uptimeMillis());

/** Draws a text view: its text or hint, the selection, the blinking cursor and the marquee. */
@javaPart('android.widget.TextView')
export abstract class TextViewDrawing extends TextViewSelectionActions {
  private cursorShows = true;
  private cursorImage: Drawable | null = null;
  private cursorMovedAt = 0;
  private marqueeRepeats = 3;
  private marqueeStartedAt = 0;
  private awaitsDrawing = false;
  private nextRedraw: Runnable | null = null;

  @api('()Z', { since: 16 }) isCursorVisible(): boolean {
    return this.cursorShows;
  }

  @api('(Z)V') setCursorVisible(visible: boolean): void {
    this.cursorShows = visible;
    this.invalidate();
  }

  @api('()Landroid/graphics/drawable/Drawable;', { since: 29, hidden: true })
  getTextCursorDrawable(): Drawable | null {
    return this.cursorImage;
  }

  @api('(Landroid/graphics/drawable/Drawable;)V', { since: 29, hidden: true })
  @api('(I)V', { since: 29, hidden: true })
  setTextCursorDrawable(image: Drawable | number | null): void {
    this.cursorImage = typeof image === 'number' ? this.getContext().getDrawable(image) : image;
    this.invalidate();
  }

  @api('()I', { since: 16 }) getMarqueeRepeatLimit(): number {
    return this.marqueeRepeats;
  }
  @api('(I)V', { since: 2 }) setMarqueeRepeatLimit(repeats: number): void {
    this.marqueeRepeats = repeats;
  }

  @api('()Z') onPreDraw(): boolean {
    this.settleScroll();
    return true;
  }

  override onLayout(
    changed: boolean,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void {
    super.onLayout(changed, left, top, right, bottom);
    this.scrollIsStale ||= changed;
    if (!this.movement) this.settleScroll();
    else if (this.scrollIsStale) this.settleBeforeDrawing();
  }

  override onDetachedFromWindow(): void {
    super.onDetachedFromWindow();
    this.awaitsDrawing = false;
  }

  override onWindowFocusChanged(focused: boolean): void {
    super.onWindowFocusChanged(focused);
    if (this.isFocused()) this.invalidate();
  }

  override onDraw(canvas: Canvas): void {
    if (!this.movement) this.settleScroll();
    this.drawSides(canvas);
    const marquee = this.marqueeOffset();
    const textLayout = this.getLayout();
    if (!textLayout) return;
    const hint = lengthOf(this.shownText) === 0 ? this.hintLayout() : null;
    const layout = hint ?? textLayout;
    const [left, top] = [this.getCompoundPaddingLeft(), this.topOf(layout)];
    const [scrollX, scrollY] = [this.getScrollX(), this.getScrollY()];
    const [width, height] = [this.innerWidth(), this.innerHeight()];
    this.textPaint.setColor(hint ? this.currentHintColor : this.currentTextColor);
    if (typeof this.shownText !== 'string') this.textPaint.drawableState = this.getDrawableState();

    canvas.save();
    if (layout.getWidth() > width || layout.getHeight() > height) {
      // At the text's ends the clip opens into the padding, where glyphs may overhang.
      const clipTop = scrollY === 0 ? 0 : this.getExtendedPaddingTop();
      const isAtBottom = scrollY + height >= layout.getHeight();
      const clipBottom = this.getHeight() - (isAtBottom ? 0 : this.getExtendedPaddingBottom());
      canvas.clipRect(
        scrollX + left,
        scrollY + clipTop,
        scrollX + left + width,
        scrollY + clipBottom,
      );
    }
    canvas.translate(left - marquee, top);
    if (this.movement && (this.isFocused() || this.isPressed()))
      this.drawSelection(canvas, textLayout);
    layout.drawBetween(canvas, scrollY - top, scrollY - top + this.getHeight());
    if (this.inputKeyListener && !hint) drawSuggestionMarks(this.textView, canvas, layout);
    if (marquee > 0) {
      canvas.translate(this.marqueeLength(), 0);
      layout.draw(canvas);
    }
    canvas.restore();
    if (this.inputKeyListener && this.isFocused()) this.drawCursor(canvas, textLayout);
  }

  protected override cursorMoved(): void {
    super.cursorMoved();
    this.cursorMovedAt = now();
    this.scrollIsStale = true;
    this.invalidate();
    this.settleBeforeDrawing();
  }

  /** Scrolling to the cursor moves ancestors too, so it waits until the whole tree is laid out. */
  private settleBeforeDrawing(): void {
    if (this.awaitsDrawing || !this.getHandler()) return;
    this.awaitsDrawing = true;
    const observer = this.getViewTreeObserver();
    const listener = {
      onPreDraw: () => {
        this.awaitsDrawing = false;
        observer.removeOnPreDrawListener(listener);
        return this.onPreDraw();
      },
    };
    observer.addOnPreDrawListener(listener);
  }

  private drawSelection(canvas: Canvas, layout: Layout): void {
    if (!this.hasSelection()) return;
    const paint = new Paint();
    paint.setColor(this.getHighlightColor());
    for (const box of layout.selectionBoxes(...selectedRange(this.storedText)))
      canvas.drawRect(...box, paint);
  }

  private drawCursor(canvas: Canvas, layout: Layout): void {
    const offset = this.getSelectionEnd();
    if (
      !this.cursorShows ||
      offset < 0 ||
      this.hasSelection() ||
      !this.isEnabled() ||
      !this.hasWindowFocus()
    )
      return;
    const elapsed = now() - this.cursorMovedAt;
    this.redrawIn(BLINK_MILLIS - (elapsed % BLINK_MILLIS));
    if (elapsed % (2 * BLINK_MILLIS) >= BLINK_MILLIS) return;
    const box = new Rect(...this.cursorBox(layout, offset));
    const [x, y] = [box.left - this.getScrollX(), box.top - this.getScrollY()];
    if (x < 0 || x > this.innerWidth() || y + box.height() <= 0 || y >= this.innerHeight()) return;
    box.offset(this.getCompoundPaddingLeft(), this.getTotalPaddingTop());
    const image = this.cursorImage;
    if (image && image.getIntrinsicWidth() > 0) {
      const padding = new Rect();
      image.getPadding(padding);
      const left = box.left - padding.left;
      image.setBounds(
        left,
        box.top - padding.top,
        left + image.getIntrinsicWidth(),
        box.bottom + padding.bottom,
      );
      image.draw(canvas);
    } else {
      const paint = new Paint();
      paint.setColor(this.currentTextColor);
      canvas.drawRect(box.left, box.top, box.right, box.bottom, paint);
    }
  }

  /** One pass of the marquee: the text, and a gap before it comes round again. */
  private marqueeLength(): number {
    return this.textLayout().getLineMax(0) + this.innerWidth() / 3;
  }

  /** How far the marquee has moved the text by now. It runs while the view is focused or selected. */
  private marqueeOffset(): number {
    if (this.ellipsizeAt !== TruncateAt.MARQUEE && !this.marqueeRuns) return 0;
    const runs =
      this.ellipsizeAt === TruncateAt.MARQUEE &&
      this.scrollsHorizontally &&
      (this.isFocused() || this.isSelected()) &&
      this.textOverflows();
    if (runs !== this.marqueeRuns) {
      this.marqueeRuns = runs;
      this.marqueeStartedAt = now();
      this.forgetLayouts();
    }
    if (!runs) return 0;
    const speed = (MARQUEE_DP_PER_SECOND * this.textPaint.density) / 1000;
    const period = MARQUEE_PAUSE_MILLIS + this.marqueeLength() / speed;
    const elapsed = now() - this.marqueeStartedAt;
    if (this.marqueeRepeats >= 0 && elapsed >= period * this.marqueeRepeats) return 0;
    const moving = (elapsed % period) - MARQUEE_PAUSE_MILLIS;
    this.redrawIn(Math.max(1, Math.ceil(-moving)));
    return Math.max(0, moving * speed);
  }

  private redrawIn(millis: number): void {
    const handler = this.getHandler();
    if (this.nextRedraw) handler?.removeCallbacks(this.nextRedraw);
    this.nextRedraw = handler?.schedule(() => this.invalidate(), millis) ?? null;
  }
}
