import { type CharSequence, lengthOf } from '@java/lang/CharSequence';
import { api, gap, java, JavaObject } from '@vm';
import type { Alignment } from './Alignment';
import { checkRange, plainText } from './characters';
import { Layout } from './Layout';
import { defaultOptions, type LayoutOptions } from './layout/lines';
import { TextShaper } from './layout/TextShaper';
import type { TextDirectionHeuristic } from './TextDirectionHeuristics';
import type { TextPaint } from './TextPaint';
import type { TruncateAt } from './TruncateAt';

const BREAK_STRATEGY_BALANCED = 2;

function shaperFor(text: CharSequence, start: number, end: number, paint: TextPaint): TextShaper {
  checkRange('StaticLayout', start, end, lengthOf(text));
  return new TextShaper(text, paint, plainText(text).slice(0, end));
}

@java('android.text.StaticLayout')
export class StaticLayout extends Layout {
  @api(
    '<init>(Ljava/lang/CharSequence;Landroid/text/TextPaint;ILandroid/text/Layout$Alignment;FFZ)V',
  )
  initStaticLayout(
    text: CharSequence,
    paint: TextPaint,
    width: number,
    alignment: Alignment,
    spacingMultiplier: number,
    spacingExtra: number,
    includePadding: boolean,
  ): this {
    return this.initForRange(
      text,
      0,
      lengthOf(text),
      paint,
      width,
      alignment,
      spacingMultiplier,
      spacingExtra,
      includePadding,
    );
  }

  @api(
    '<init>(Ljava/lang/CharSequence;IILandroid/text/TextPaint;ILandroid/text/Layout$Alignment;FFZ)V',
  )
  @api(
    '<init>(Ljava/lang/CharSequence;IILandroid/text/TextPaint;ILandroid/text/Layout$Alignment;FFZLandroid/text/TextUtils$TruncateAt;I)V',
  )
  initForRange(
    text: CharSequence,
    start: number,
    end: number,
    paint: TextPaint,
    width: number,
    alignment: Alignment,
    spacingMultiplier: number,
    spacingExtra: number,
    includePadding: boolean,
    ellipsize: TruncateAt | null = null,
    ellipsizedWidth = width,
  ): this {
    return this.layOut(shaperFor(text, start, end, paint), {
      ...defaultOptions(width),
      start,
      alignment,
      spacingMultiplier,
      spacingExtra,
      includePadding,
      ellipsize,
      ellipsizedWidth,
    });
  }
}

@java('android.text.StaticLayout$Builder', { since: 23 })
export class StaticLayoutBuilder extends JavaObject {
  private shaper!: TextShaper;
  private options = defaultOptions(0);

  @api('(Ljava/lang/CharSequence;IILandroid/text/TextPaint;I)Landroid/text/StaticLayout$Builder;')
  static obtain(
    text: CharSequence,
    start: number,
    end: number,
    paint: TextPaint,
    width: number,
  ): StaticLayoutBuilder {
    const builder = new StaticLayoutBuilder();
    builder.shaper = shaperFor(text, start, end, paint);
    builder.options = { ...defaultOptions(width), start };
    return builder;
  }

  @api('(Ljava/lang/CharSequence;)Landroid/text/StaticLayout$Builder;') setText(
    text: CharSequence,
  ): this {
    this.shaper = new TextShaper(text, this.shaper.paint);
    return this.with({ start: 0 });
  }

  @api('(Landroid/text/Layout$Alignment;)Landroid/text/StaticLayout$Builder;') setAlignment(
    alignment: Alignment,
  ): this {
    return this.with({ alignment });
  }
  @api('(FF)Landroid/text/StaticLayout$Builder;') setLineSpacing(
    spacingExtra: number,
    spacingMultiplier: number,
  ): this {
    return this.with({ spacingExtra, spacingMultiplier });
  }
  @api('(Z)Landroid/text/StaticLayout$Builder;') setIncludePad(includePadding: boolean): this {
    return this.with({ includePadding });
  }
  @api('(Landroid/text/TextUtils$TruncateAt;)Landroid/text/StaticLayout$Builder;') setEllipsize(
    ellipsize: TruncateAt | null,
  ): this {
    return this.with({ ellipsize });
  }
  @api('(I)Landroid/text/StaticLayout$Builder;') setEllipsizedWidth(ellipsizedWidth: number): this {
    return this.with({ ellipsizedWidth });
  }
  @api('(I)Landroid/text/StaticLayout$Builder;') setMaxLines(maxLines: number): this {
    return this.with({ maxLines });
  }

  @api('(Landroid/text/TextDirectionHeuristic;)Landroid/text/StaticLayout$Builder;')
  setTextDirection(heuristic: TextDirectionHeuristic): this {
    return this.with({
      readsRightToLeft: (paragraph) => heuristic.isRtl(paragraph, 0, paragraph.length),
    });
  }

  /** Lines break greedily, which cannot stand in for balanced ones. */
  @api('(I)Landroid/text/StaticLayout$Builder;') setBreakStrategy(strategy: number): this {
    if (strategy === BREAK_STRATEGY_BALANCED) gap('Balanced line breaking');
    return this;
  }

  /** As on a device with no hyphenation patterns. */
  @api('(I)Landroid/text/StaticLayout$Builder;', { inert: true })
  setHyphenationFrequency(_frequency: number): this {
    return this;
  }

  @api('(I)Landroid/text/StaticLayout$Builder;', { since: 26 }) setJustificationMode(
    mode: number,
  ): this {
    return mode === 0 ? this : gap('Justified text');
  }

  @api('([I[I)Landroid/text/StaticLayout$Builder;') setIndents(
    left: Int32Array | null,
    right: Int32Array | null,
  ): this {
    return [left, right].some((side) => side?.some(Boolean))
      ? gap('StaticLayout.Builder.setIndents')
      : this;
  }

  /** There are no fallback fonts to take a line's height from. */
  @api('(Z)Landroid/text/StaticLayout$Builder;', { since: 28 })
  setUseLineSpacingFromFallbacks(): this {
    return this;
  }

  @api('(Landroid/graphics/text/LineBreakConfig;)Landroid/text/StaticLayout$Builder;', {
    since: 33,
  })
  setLineBreakConfig(): this {
    return this;
  }

  @api('(Z)Landroid/text/StaticLayout$Builder;', { since: 35 }) setUseBoundsForWidth(
    uses: boolean,
  ): this {
    return uses ? gap('Measuring text by its ink') : this;
  }

  @api('()Landroid/text/StaticLayout;') build(): StaticLayout {
    return new StaticLayout().layOut(this.shaper, this.options);
  }

  private with(changes: Partial<LayoutOptions>): this {
    this.options = { ...this.options, ...changes };
    return this;
  }
}
