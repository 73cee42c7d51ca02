import { FontMetricsInt } from '@android/graphics/Paint';
import { type CharSequence, lengthOf } from '@java/lang/CharSequence';
import { api, field, java } from '@vm';
import type { Alignment } from './Alignment';
import { Layout } from './Layout';
import { defaultOptions } from './layout/lines';
import { TextShaper } from './layout/TextShaper';
import { findSpans } from './SpannedText';
import { ParagraphStyle } from './style/paragraph-styles';
import type { TextDirectionHeuristic } from './TextDirectionHeuristics';
import type { TextPaint } from './TextPaint';
import type { TruncateAt } from './TruncateAt';

const NOT_BORING = /[\n\t\u0590-\u08ff\u200e\u200f\u202a-\u202e\ufb1d-\ufdff\ufe70-\ufefe]/;

@java('android.text.BoringLayout$Metrics', { newable: true })
export class BoringMetrics extends FontMetricsInt {
  @field('I') width = 0;
}

type Arguments = [
  text: CharSequence,
  paint: TextPaint,
  width: number,
  alignment: Alignment,
  spacingMultiplier: number,
  spacingExtra: number,
  metrics: BoringMetrics,
  includePadding: boolean,
  ellipsize?: TruncateAt | null,
  ellipsizedWidth?: number,
];

@java('android.text.BoringLayout')
export class BoringLayout extends Layout {
  @api(
    '<init>(Ljava/lang/CharSequence;Landroid/text/TextPaint;ILandroid/text/Layout$Alignment;FFLandroid/text/BoringLayout$Metrics;Z)V',
  )
  @api(
    '<init>(Ljava/lang/CharSequence;Landroid/text/TextPaint;ILandroid/text/Layout$Alignment;FFLandroid/text/BoringLayout$Metrics;ZLandroid/text/TextUtils$TruncateAt;I)V',
  )
  @api(
    '<init>(Ljava/lang/CharSequence;Landroid/text/TextPaint;ILandroid/text/Layout$Alignment;FFLandroid/text/BoringLayout$Metrics;ZLandroid/text/TextUtils$TruncateAt;IZ)V',
    { since: 33 },
  )
  initBoringLayout(...given: Arguments): this {
    const [
      text,
      paint,
      width,
      alignment,
      ,
      ,
      ,
      includePadding,
      ellipsize = null,
      ellipsizedWidth = width,
    ] = given;
    return this.layOut(new TextShaper(text, paint), {
      ...defaultOptions(width),
      wraps: false,
      alignment,
      includePadding,
      ellipsize,
      ellipsizedWidth,
    });
  }

  @api(
    '(Ljava/lang/CharSequence;Landroid/text/TextPaint;ILandroid/text/Layout$Alignment;FFLandroid/text/BoringLayout$Metrics;Z)Landroid/text/BoringLayout;',
  )
  @api(
    '(Ljava/lang/CharSequence;Landroid/text/TextPaint;ILandroid/text/Layout$Alignment;FFLandroid/text/BoringLayout$Metrics;ZLandroid/text/TextUtils$TruncateAt;I)Landroid/text/BoringLayout;',
  )
  static make(...given: Arguments): BoringLayout {
    return new BoringLayout().initBoringLayout(...given);
  }

  @api('(Ljava/lang/CharSequence;Landroid/text/TextPaint;)Landroid/text/BoringLayout$Metrics;')
  @api(
    '(Ljava/lang/CharSequence;Landroid/text/TextPaint;Landroid/text/BoringLayout$Metrics;)Landroid/text/BoringLayout$Metrics;',
  )
  static isBoring(
    text: CharSequence,
    paint: TextPaint,
    reused: BoringMetrics | null = null,
  ): BoringMetrics | null {
    const shaper = new TextShaper(text, paint);
    if (NOT_BORING.test(shaper.characters) || findSpans(text, ParagraphStyle).length > 0)
      return null;
    const { length } = shaper.characters;
    const { top, ascent, descent, bottom } = shaper.metrics(0, length);
    return Object.assign(reused ?? new BoringMetrics(), {
      top,
      ascent,
      descent,
      bottom,
      width: Math.ceil(shaper.width(0, length)),
    });
  }

  @api(
    'isBoring(Ljava/lang/CharSequence;Landroid/text/TextPaint;Landroid/text/TextDirectionHeuristic;ZLandroid/text/BoringLayout$Metrics;)Landroid/text/BoringLayout$Metrics;',
    { since: 33 },
  )
  static isBoringInDirection(
    text: CharSequence,
    paint: TextPaint,
    direction: TextDirectionHeuristic,
    _spacesByFallbacks: boolean,
    reused: BoringMetrics | null,
  ): BoringMetrics | null {
    return direction.isRtl(text, 0, lengthOf(text))
      ? null
      : BoringLayout.isBoring(text, paint, reused);
  }
}
