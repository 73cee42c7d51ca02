import type { TruncateAt } from '@android/text/TruncateAt';
import { Gravity } from '@android/view/Gravity';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, gap, javaPart } from '@vm';
import { TextViewContent } from './TextViewContent';

const BREAK_STRATEGY_BALANCED = 2;

export const UNLIMITED = 0x7fffffff;

/** A bound on a size: in pixels, or counted in lines or ems. The later setter decides which. */
export interface Limit {
  readonly value: number;
  readonly counted: boolean;
}

const pixelsOf = ({ value, counted }: Limit) => (counted ? -1 : value);
const countOf = ({ value, counted }: Limit) => (counted ? value : -1);

/** The settings that bound a text view's size, and that place its lines. */
@javaPart('android.widget.TextView')
export abstract class TextViewLimits extends TextViewContent {
  protected readonly limits: Record<'minWidth' | 'maxWidth' | 'minHeight' | 'maxHeight', Limit> = {
    minWidth: { value: 0, counted: false },
    maxWidth: { value: UNLIMITED, counted: false },
    minHeight: { value: 0, counted: true },
    maxHeight: { value: UNLIMITED, counted: true },
  };
  protected textGravity = Gravity.TOP | Gravity.START;
  protected ellipsizeAt: TruncateAt | null = null;
  protected scrollsHorizontally = false;
  protected includesFontPadding = true;
  protected spacingMultiplier = 1;
  protected spacingExtra = 0;

  @api('(I)V') setMinLines(lines: number): void {
    this.limit(lines, true, 'minHeight');
  }
  @api('(I)V') setMaxLines(lines: number): void {
    this.limit(lines, true, 'maxHeight');
  }
  @api('(I)V') setLines(lines: number): void {
    this.limit(lines, true, 'minHeight', 'maxHeight');
  }
  @api('(I)V') setMinHeight(pixels: number): void {
    this.limit(pixels, false, 'minHeight');
  }
  @api('(I)V') setMaxHeight(pixels: number): void {
    this.limit(pixels, false, 'maxHeight');
  }
  @api('(I)V') setHeight(pixels: number): void {
    this.limit(pixels, false, 'minHeight', 'maxHeight');
  }
  @api('(I)V') setMinEms(ems: number): void {
    this.limit(ems, true, 'minWidth');
  }
  @api('(I)V') setMaxEms(ems: number): void {
    this.limit(ems, true, 'maxWidth');
  }
  @api('(I)V') setEms(ems: number): void {
    this.limit(ems, true, 'minWidth', 'maxWidth');
  }
  @api('(I)V') setMinWidth(pixels: number): void {
    this.limit(pixels, false, 'minWidth');
  }
  @api('(I)V') setMaxWidth(pixels: number): void {
    this.limit(pixels, false, 'maxWidth');
  }
  @api('(I)V') setWidth(pixels: number): void {
    this.limit(pixels, false, 'minWidth', 'maxWidth');
  }

  @api('()I', { since: 16 }) getMinLines(): number {
    return countOf(this.limits.minHeight);
  }
  @api('()I', { since: 16 }) getMaxLines(): number {
    return countOf(this.limits.maxHeight);
  }
  @api('()I', { since: 16 }) getMinHeight(): number {
    return pixelsOf(this.limits.minHeight);
  }
  @api('()I', { since: 16 }) getMaxHeight(): number {
    return pixelsOf(this.limits.maxHeight);
  }
  @api('()I', { since: 16 }) getMinEms(): number {
    return countOf(this.limits.minWidth);
  }
  @api('()I', { since: 16 }) getMaxEms(): number {
    return countOf(this.limits.maxWidth);
  }
  @api('()I', { since: 16 }) getMinWidth(): number {
    return pixelsOf(this.limits.minWidth);
  }
  @api('()I', { since: 16 }) getMaxWidth(): number {
    return pixelsOf(this.limits.maxWidth);
  }

  @api('()I') getGravity(): number {
    return this.textGravity;
  }

  @api('(I)V') setGravity(gravity: number): void {
    if ((gravity & Gravity.RELATIVE_HORIZONTAL_GRAVITY_MASK) === 0) gravity |= Gravity.START;
    if ((gravity & Gravity.VERTICAL_GRAVITY_MASK) === 0) gravity |= Gravity.TOP;
    this.textGravity = gravity;
    this.reflowText();
  }

  @api('()Landroid/text/TextUtils$TruncateAt;') getEllipsize(): TruncateAt | null {
    return this.ellipsizeAt;
  }

  @api('(Landroid/text/TextUtils$TruncateAt;)V') setEllipsize(where: TruncateAt | null): void {
    this.ellipsizeAt = where;
    this.reflowText();
  }

  @api('()Z', { since: 29, hidden: true }) isHorizontallyScrollable(): boolean {
    return this.scrollsHorizontally;
  }

  @api('(Z)V') setHorizontallyScrolling(scrolls: boolean): void {
    this.scrollsHorizontally = scrolls;
    this.reflowText();
  }

  @api('()Z', { since: 16 }) getIncludeFontPadding(): boolean {
    return this.includesFontPadding;
  }

  @api('(Z)V') setIncludeFontPadding(include: boolean): void {
    this.includesFontPadding = include;
    this.reflowText();
  }

  @api('()F', { since: 16 }) getLineSpacingMultiplier(): number {
    return this.spacingMultiplier;
  }
  @api('()F', { since: 16 }) getLineSpacingExtra(): number {
    return this.spacingExtra;
  }

  @api('(FF)V') setLineSpacing(extra: number, multiplier: number): void {
    this.spacingExtra = extra;
    this.spacingMultiplier = multiplier;
    this.reflowText();
  }

  @api('()I') getLineHeight(): number {
    return Math.round(
      this.textPaint.fillFontMetricsInt(null) * this.spacingMultiplier + this.spacingExtra,
    );
  }

  @api('(I)V', { since: 28 }) setLineHeight(height: number): void {
    if (height < 0) throw new IllegalArgumentException();
    this.setLineSpacing(height - this.textPaint.fillFontMetricsInt(null), 1);
  }

  @api('()I', { since: 28 }) getFirstBaselineToTopHeight(): number {
    return this.getPaddingTop() + this.fontExtents().above;
  }

  @api('()I', { since: 28 }) getLastBaselineToBottomHeight(): number {
    return this.getPaddingBottom() + this.fontExtents().below;
  }

  @api('(I)V', { since: 28 }) setFirstBaselineToTopHeight(height: number): void {
    const top = height - this.fontExtents().above;
    if (top > 0)
      this.setPadding(this.getPaddingLeft(), top, this.getPaddingRight(), this.getPaddingBottom());
  }

  @api('(I)V', { since: 28 }) setLastBaselineToBottomHeight(height: number): void {
    const bottom = height - this.fontExtents().below;
    if (bottom > 0)
      this.setPadding(this.getPaddingLeft(), this.getPaddingTop(), this.getPaddingRight(), bottom);
  }

  /** Lines break greedily, which cannot stand in for balanced ones. */
  @api('(I)V', { since: 23 }) setBreakStrategy(strategy: number): void {
    if (strategy === BREAK_STRATEGY_BALANCED) gap('Balanced line breaking');
  }

  /** As on a device with no hyphenation patterns. */
  @api('(I)V', { since: 23, inert: true })
  setHyphenationFrequency(_frequency: number): void {}

  @api('()I', { since: 23 }) getBreakStrategy(): number {
    return 0;
  }
  @api('()I', { since: 23 }) getHyphenationFrequency(): number {
    return 0;
  }

  private fontExtents(): { above: number; below: number } {
    const { top, ascent, descent, bottom } = this.textPaint.getFontMetricsInt();
    return this.includesFontPadding
      ? { above: -top, below: bottom }
      : { above: -ascent, below: descent };
  }

  private limit(
    value: number,
    counted: boolean,
    ...names: (keyof TextViewLimits['limits'])[]
  ): void {
    for (const name of names) this.limits[name] = { value, counted };
    this.reflowText();
    this.requestLayout();
  }
}
