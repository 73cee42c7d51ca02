import { CharSequence } from '@java/lang/CharSequence';
import { api, java, JavaObject } from '@vm';
import { TextShaper } from './layout/TextShaper';
import { Spannable } from './Spannable';
import { SpannableText } from './SpannedText';
import { type TextDirectionHeuristic, TextDirectionHeuristics } from './TextDirectionHeuristics';
import type { TextPaint } from './TextPaint';

@java('android.text.PrecomputedText$Params', { since: 28 })
export class TextMetricsParams extends JavaObject {
  constructor(
    private readonly paint: TextPaint,
    private readonly direction: TextDirectionHeuristic,
    private readonly breakStrategy: number,
    private readonly hyphenation: number,
  ) {
    super();
  }

  @api('()Landroid/text/TextPaint;') getTextPaint(): TextPaint {
    return this.paint;
  }

  @api('()Landroid/text/TextDirectionHeuristic;') getTextDirection(): TextDirectionHeuristic {
    return this.direction;
  }

  @api('()I') getBreakStrategy(): number {
    return this.breakStrategy;
  }

  @api('()I') getHyphenationFrequency(): number {
    return this.hyphenation;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof TextMetricsParams &&
      other.direction === this.direction &&
      other.hashCode() === this.hashCode() &&
      other.paint.equalsForTextMeasurement(this.paint)
    );
  }

  override hashCode(): number {
    return this.breakStrategy * 8 + this.hyphenation;
  }
}

@java('android.text.PrecomputedText$Params$Builder', { since: 28 })
export class TextMetricsParamsBuilder extends JavaObject {
  private paint!: TextPaint;
  private direction: TextDirectionHeuristic = TextDirectionHeuristics.FIRSTSTRONG_LTR;
  private breakStrategy = 1;
  private hyphenation = 1;

  @api('<init>(Landroid/text/TextPaint;)V') initTextMetricsParamsBuilder(paint: TextPaint): this {
    this.paint = paint;
    return this;
  }

  @api('(Landroid/text/TextDirectionHeuristic;)Landroid/text/PrecomputedText$Params$Builder;')
  setTextDirection(direction: TextDirectionHeuristic): this {
    this.direction = direction;
    return this;
  }

  @api('(I)Landroid/text/PrecomputedText$Params$Builder;') setBreakStrategy(
    strategy: number,
  ): this {
    this.breakStrategy = strategy;
    return this;
  }

  @api('(I)Landroid/text/PrecomputedText$Params$Builder;') setHyphenationFrequency(
    frequency: number,
  ): this {
    this.hyphenation = frequency;
    return this;
  }

  @api('()Landroid/text/PrecomputedText$Params;') build(): TextMetricsParams {
    return new TextMetricsParams(this.paint, this.direction, this.breakStrategy, this.hyphenation);
  }
}

/** Widths are cached by the font, so nothing is measured ahead. */
@java('android.text.PrecomputedText', { since: 28, implements: [CharSequence, Spannable] })
export class PrecomputedText extends SpannableText {
  private params!: TextMetricsParams;

  @api(
    '(Ljava/lang/CharSequence;Landroid/text/PrecomputedText$Params;)Landroid/text/PrecomputedText;',
  )
  static create(text: CharSequence, params: TextMetricsParams): PrecomputedText {
    const made = new PrecomputedText().copyFrom(text);
    made.params = params;
    return made;
  }

  @api('()Landroid/text/PrecomputedText$Params;') getParams(): TextMetricsParams {
    return this.params;
  }

  @api('(II)F') getWidth(start: number, end: number): number {
    return new TextShaper(this, this.params.getTextPaint()).width(start, end);
  }

  subSequence(start: number, end: number): CharSequence {
    return PrecomputedText.create(new PrecomputedText().copyFrom(this, start, end), this.params);
  }
}
