import type { TruncateAt } from '@android/text/TruncateAt';
import { Gravity } from '@android/view/Gravity';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, javaPart } from '@vm';
import { TextViewContent } from './TextViewContent';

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

  @api() setMinLines(lines: number): void { this.limit(lines, true, 'minHeight'); }
  @api() setMaxLines(lines: number): void { this.limit(lines, true, 'maxHeight'); }
  @api() setLines(lines: number): void { this.limit(lines, true, 'minHeight', 'maxHeight'); }
  @api() setMinHeight(pixels: number): void { this.limit(pixels, false, 'minHeight'); }
  @api() setMaxHeight(pixels: number): void { this.limit(pixels, false, 'maxHeight'); }
  @api() setHeight(pixels: number): void { this.limit(pixels, false, 'minHeight', 'maxHeight'); }
  @api() setMinEms(ems: number): void { this.limit(ems, true, 'minWidth'); }
  @api() setMaxEms(ems: number): void { this.limit(ems, true, 'maxWidth'); }
  @api() setEms(ems: number): void { this.limit(ems, true, 'minWidth', 'maxWidth'); }
  @api() setMinWidth(pixels: number): void { this.limit(pixels, false, 'minWidth'); }
  @api() setMaxWidth(pixels: number): void { this.limit(pixels, false, 'maxWidth'); }
  @api() setWidth(pixels: number): void { this.limit(pixels, false, 'minWidth', 'maxWidth'); }

  @api() getMinLines(): number { return countOf(this.limits.minHeight); }
  @api() getMaxLines(): number { return countOf(this.limits.maxHeight); }
  @api() getMinHeight(): number { return pixelsOf(this.limits.minHeight); }
  @api() getMaxHeight(): number { return pixelsOf(this.limits.maxHeight); }
  @api() getMinEms(): number { return countOf(this.limits.minWidth); }
  @api() getMaxEms(): number { return countOf(this.limits.maxWidth); }
  @api() getMinWidth(): number { return pixelsOf(this.limits.minWidth); }
  @api() getMaxWidth(): number { return pixelsOf(this.limits.maxWidth); }

  @api() getGravity(): number { return this.textGravity; }

  @api() setGravity(gravity: number): void {
    if ((gravity & Gravity.RELATIVE_HORIZONTAL_GRAVITY_MASK) === 0) gravity |= Gravity.START;
    if ((gravity & Gravity.VERTICAL_GRAVITY_MASK) === 0) gravity |= Gravity.TOP;
    this.textGravity = gravity;
    this.reflowText();
  }

  @api() getEllipsize(): TruncateAt | null { return this.ellipsizeAt; }

  @api() setEllipsize(where: TruncateAt | null): void {
    this.ellipsizeAt = where;
    this.reflowText();
  }

  @api() isHorizontallyScrollable(): boolean { return this.scrollsHorizontally; }

  @api() setHorizontallyScrolling(scrolls: boolean): void {
    this.scrollsHorizontally = scrolls;
    this.reflowText();
  }

  @api() getIncludeFontPadding(): boolean { return this.includesFontPadding; }

  @api() setIncludeFontPadding(include: boolean): void {
    this.includesFontPadding = include;
    this.reflowText();
  }

  @api() getLineSpacingMultiplier(): number { return this.spacingMultiplier; }
  @api() getLineSpacingExtra(): number { return this.spacingExtra; }

  @api() setLineSpacing(extra: number, multiplier: number): void {
    this.spacingExtra = extra;
    this.spacingMultiplier = multiplier;
    this.reflowText();
  }

  @api() getLineHeight(): number { return Math.round(this.textPaint.fillFontMetricsInt(null) * this.spacingMultiplier + this.spacingExtra); }

  @api('(int)') setLineHeight(height: number): void {
    if (height < 0) throw new IllegalArgumentException();
    this.setLineSpacing(height - this.textPaint.fillFontMetricsInt(null), 1);
  }

  /** Lines break greedily and without hyphens, as on a device with no hyphenation patterns. */
  @api('setBreakStrategy(int)', { inert: true }) @api('setHyphenationFrequency(int)', { inert: true })
  preferBreaks(_preference: number): void {}

  @api() getBreakStrategy(): number { return 0; }
  @api() getHyphenationFrequency(): number { return 0; }

  private limit(value: number, counted: boolean, ...names: (keyof TextViewLimits['limits'])[]): void {
    for (const name of names) this.limits[name] = { value, counted };
    this.reflowText();
    this.requestLayout();
  }
}
