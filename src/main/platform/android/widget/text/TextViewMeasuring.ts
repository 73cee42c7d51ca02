import type { Rect } from '@android/graphics/Rect';
import { Alignment } from '@android/text/Alignment';
import { DynamicLayout } from '@android/text/DynamicLayout';
import type { Layout } from '@android/text/Layout';
import { desiredWidth, isRightToLeft } from '@android/text/layout/lines';
import { heuristicFor } from '@android/text/text-direction';
import { TextShaper } from '@android/text/layout/TextShaper';
import { StaticLayout } from '@android/text/StaticLayout';
import { TruncateAt } from '@android/text/TruncateAt';
import { Gravity, horizontalAlignment, verticalAlignment } from '@android/view/Gravity';
import { LayoutParams } from '@android/view/LayoutParams';
import { isExact, isUnbounded, MeasureSpec } from '@android/view/MeasureSpec';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, javaPart } from '@vm';
import { TextViewLimits, type Limit } from './TextViewLimits';
import { overhangOf } from '@android/view/optical-bounds';

/** By `View.TEXT_ALIGNMENT_*`, for those that override the gravity. */
const ALIGNMENTS: Partial<Record<number, Alignment | number>> = {
  2: Alignment.ALIGN_NORMAL,
  3: Alignment.ALIGN_OPPOSITE,
  4: Alignment.ALIGN_CENTER,
  5: Gravity.START,
  6: Gravity.END,
};

/** The text or the hint, with what has been measured of it. */
class Paragraphs {
  layout: Layout | null = null;
  room = -1;
  private widest = -1;

  constructor(readonly shaper: TextShaper) {}

  get desiredWidth(): number {
    if (this.widest < 0) this.widest = Math.ceil(desiredWidth(this.shaper));
    return this.widest;
  }
}

/** Lays out a text view's text, measures the view around it, and says where the text lies. */
@javaPart('android.widget.TextView')
export abstract class TextViewMeasuring extends TextViewLimits {
  private measuredText: Paragraphs | null = null;
  private measuredHint: Paragraphs | null = null;
  /** The width that the text was last given. Until there is one, the view has no layout. */
  private textRoom = -1;
  private wantedHeight = -1;
  protected marqueeRuns = false;
  /** Whether the scroll position is yet to be fitted to the text or its cursor. */
  protected scrollIsStale = false;

  @api('()Landroid/text/Layout;') getLayout(): Layout | null {
    return this.textRoom < 0 ? null : this.textLayout();
  }
  @api('()I') getLineCount(): number {
    return this.getLayout()?.getLineCount() ?? 0;
  }

  @api('(ILandroid/graphics/Rect;)I') getLineBounds(line: number, bounds: Rect | null): number {
    const layout = this.getLayout();
    if (!layout) {
      bounds?.set(0, 0, 0, 0);
      return 0;
    }
    const baseline = layout.getLineBounds(line, bounds);
    bounds?.offset(this.getCompoundPaddingLeft(), this.getTotalPaddingTop());
    return baseline + this.getTotalPaddingTop();
  }

  override getBaseline(): number {
    const layout = this.getLayout();
    if (!layout) return -1;
    const above = this.getTotalPaddingTop() - (overhangOf(this)?.top ?? 0);
    return above + layout.getLineBaseline(0);
  }

  @api('()I') getExtendedPaddingTop(): number {
    return this.getCompoundPaddingTop() + this.shareAbove(this.unusableHeight());
  }

  @api('()I') getExtendedPaddingBottom(): number {
    const unusable = this.unusableHeight();
    return this.getCompoundPaddingBottom() + unusable - this.shareAbove(unusable);
  }

  @api('()I') getTotalPaddingLeft(): number {
    return this.getCompoundPaddingLeft();
  }
  @api('()I') getTotalPaddingRight(): number {
    return this.getCompoundPaddingRight();
  }
  @api('()I', { since: 17 }) getTotalPaddingStart(): number {
    return this.getCompoundPaddingStart();
  }
  @api('()I', { since: 17 }) getTotalPaddingEnd(): number {
    return this.getCompoundPaddingEnd();
  }
  @api('()I') getTotalPaddingTop(): number {
    return this.topOf(this.getLayout());
  }

  @api('()I') getTotalPaddingBottom(): number {
    const spare = this.spareHeight(this.getLayout());
    return this.getExtendedPaddingBottom() + spare - this.shareAbove(spare);
  }

  @api('(FF)I', { since: 14 }) getOffsetForPosition(x: number, y: number): number {
    const layout = this.getLayout();
    if (!layout) return -1;
    const line = layout.getLineForVertical(y - this.getTotalPaddingTop() + this.getScrollY());
    return Math.min(
      this.length(),
      layout.getOffsetForHorizontal(line, x - this.getTotalPaddingLeft() + this.getScrollX()),
    );
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const padding = this.getCompoundPaddingLeft() + this.getCompoundPaddingRight();
    const width = isExact(widthSpec)
      ? MeasureSpec.getSize(widthSpec)
      : within(widthSpec, this.wantedWidth(padding));
    const room = Math.max(0, width - padding);
    this.scrollIsStale ||= room !== this.textRoom;
    this.textRoom = room;
    this.wantedHeight = isExact(heightSpec) ? -1 : this.heightForText();
    this.setMeasuredDimension(
      width,
      isExact(heightSpec) ? MeasureSpec.getSize(heightSpec) : within(heightSpec, this.wantedHeight),
    );
  }

  /** A change that leaves the view's size as it is needs no pass through the whole tree. */
  protected reflowText(): void {
    this.forgetLayouts();
    if (this.textRoom < 0) return;
    this.invalidate();
    const params = this.getLayoutParams();
    // A width of zero is weighted, and a table gives its cells any width: their parents still ask.
    const hasSetWidth = params !== null && params.width > 0;
    const keepsSize =
      hasSetWidth &&
      !this.isLayoutRequested() &&
      (params.height !== LayoutParams.WRAP_CONTENT
        ? params.height > 0
        : this.heightForText() === this.wantedHeight);
    if (!keepsSize) this.requestLayout();
  }

  protected forgetLayouts(): void {
    this.measuredText = this.measuredHint = null;
    this.scrollIsStale = true;
  }

  protected textLayout(): Layout {
    return this.layoutOf(this.textParagraphs());
  }

  protected hintLayout(): Layout | null {
    const hint = this.hintParagraphs();
    return hint && this.layoutOf(hint);
  }

  protected textOverflows(): boolean {
    return this.textRoom >= 0 && this.textParagraphs().desiredWidth > this.textRoom;
  }

  /** Where in the view a layout's first line begins. */
  protected topOf(layout: Layout | null): number {
    return this.getExtendedPaddingTop() + this.shareAbove(this.spareHeight(layout));
  }

  protected innerWidth(): number {
    return (
      (this.getWidth() || this.getMeasuredWidth()) -
      this.getCompoundPaddingLeft() -
      this.getCompoundPaddingRight()
    );
  }

  protected innerHeight(): number {
    return (
      this.getMeasuredHeight() - this.getExtendedPaddingTop() - this.getExtendedPaddingBottom()
    );
  }

  private paragraphsOf(text: CharSequence): Paragraphs {
    return new Paragraphs(new TextShaper(text, this.textPaint));
  }

  private textParagraphs(): Paragraphs {
    return (this.measuredText ??= this.paragraphsOf(this.shownText));
  }

  private hintParagraphs(): Paragraphs | null {
    return this.hintText === null ? null : (this.measuredHint ??= this.paragraphsOf(this.hintText));
  }

  private layoutOf(paragraphs: Paragraphs): Layout {
    const room = Math.max(0, this.textRoom);
    if (paragraphs.layout && paragraphs.room === room) return paragraphs.layout;
    const isText = paragraphs === this.measuredText;
    let ellipsize = isText && this.inputKeyListener ? null : this.ellipsizeAt;
    if (ellipsize === TruncateAt.MARQUEE) ellipsize = this.marqueeRuns ? null : TruncateAt.END;
    const isWide = this.scrollsHorizontally && !ellipsize;
    const { maxHeight } = this.limits;
    paragraphs.room = room;
    return (paragraphs.layout = (
      isText && this.spannableText ? new DynamicLayout() : new StaticLayout()
    ).layOut(paragraphs.shaper, {
      width: isWide ? Math.max(room, paragraphs.desiredWidth) : room,
      alignment: this.alignmentOf(paragraphs.shaper.characters),
      spacingMultiplier: this.spacingMultiplier,
      spacingExtra: this.spacingExtra,
      includePadding: this.includesFontPadding,
      ellipsize,
      ellipsizedWidth: room,
      maxLines: maxHeight.counted ? maxHeight.value : Infinity,
      wraps: !this.scrollsHorizontally,
      readsRightToLeft: (paragraph) => this.runsLeftward(paragraph),
    }));
  }

  private runsLeftward(text: string): boolean {
    const [chosen, inherited] = [this.getTextDirection(), this.getLayoutDirection()];
    if (chosen <= 1 && inherited === 0) return isRightToLeft(text);
    return heuristicFor(chosen, inherited).isRtl(text, 0, text.length);
  }

  private alignmentOf(characters: string): Alignment {
    const chosen = ALIGNMENTS[this.getTextAlignment()];
    if (chosen instanceof Alignment) return chosen;
    const textDirection = this.runsLeftward(characters) ? 1 : 0;
    // A gravity's start is the text's own, and a text alignment's is the view's.
    const side =
      chosen === undefined
        ? horizontalAlignment(this.textGravity, textDirection)
        : horizontalAlignment(chosen, this.getLayoutDirection());
    if (side === 'center') return Alignment.ALIGN_CENTER;
    return side === (textDirection === 1 ? 'start' : 'end')
      ? Alignment.ALIGN_OPPOSITE
      : Alignment.ALIGN_NORMAL;
  }

  private wantedWidth(padding: number): number {
    const pixels = ({ value, counted }: Limit) => (counted ? value * this.getLineHeight() : value);
    const content = Math.max(
      this.textParagraphs().desiredWidth,
      this.hintParagraphs()?.desiredWidth ?? 0,
      this.widthOfSides(),
    );
    return Math.max(
      Math.min(content + padding, pixels(this.limits.maxWidth)),
      pixels(this.limits.minWidth),
      this.getSuggestedMinimumWidth(),
    );
  }

  private heightForText(): number {
    const hint = this.hintLayout();
    return Math.max(
      this.heightFor(this.textLayout()),
      hint ? this.heightFor(hint) : 0,
      this.getSuggestedMinimumHeight(),
    );
  }

  private heightFor(layout: Layout): number {
    const { minHeight, maxHeight } = this.limits;
    const lines = maxHeight.counted
      ? Math.max(0, Math.min(layout.getLineCount(), maxHeight.value))
      : layout.getLineCount();
    let height =
      Math.max(layout.getLineTop(lines), this.heightOfSides()) +
      this.getCompoundPaddingTop() +
      this.getCompoundPaddingBottom();
    if (!maxHeight.counted) height = Math.min(height, maxHeight.value);
    return minHeight.counted
      ? height + Math.max(0, minHeight.value - lines) * this.getLineHeight()
      : Math.max(height, minHeight.value);
  }

  /** The height that lines beyond the last allowed one must not show in. */
  private unusableHeight(): number {
    const { value: lines, counted } = this.limits.maxHeight;
    const layout = counted ? this.getLayout() : null;
    if (!layout || layout.getLineCount() <= lines) return 0;
    return Math.max(
      0,
      this.getMeasuredHeight() -
        this.getCompoundPaddingTop() -
        this.getCompoundPaddingBottom() -
        layout.getLineTop(Math.max(0, lines)),
    );
  }

  private spareHeight(layout: Layout | null): number {
    return layout ? Math.max(0, this.innerHeight() - layout.getHeight()) : 0;
  }

  private shareAbove(spare: number): number {
    const side = verticalAlignment(this.textGravity);
    return side === 'start' ? 0 : side === 'end' ? spare : spare >> 1;
  }
}

function within(spec: number, size: number): number {
  return isUnbounded(spec) ? size : Math.min(size, MeasureSpec.getSize(spec));
}
