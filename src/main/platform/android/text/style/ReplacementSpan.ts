import type { Canvas } from '@android/graphics/Canvas';
import type { FontMetricsInt, Paint } from '@android/graphics/Paint';
import type { CharSequence } from '@java/lang/CharSequence';
import { java } from '@vm';
import type { TextPaint } from '../TextPaint';
import { MetricAffectingSpan } from './CharacterStyle';

@java('android.text.style.ReplacementSpan', {
  newable: true,
  abstract: {
    getSize:
      '(Landroid/graphics/Paint;Ljava/lang/CharSequence;IILandroid/graphics/Paint$FontMetricsInt;)I',
    draw: '(Landroid/graphics/Canvas;Ljava/lang/CharSequence;IIFIIILandroid/graphics/Paint;)V',
  },
})
export abstract class ReplacementSpan extends MetricAffectingSpan {
  abstract getSize(
    paint: Paint,
    text: CharSequence,
    start: number,
    end: number,
    metrics: FontMetricsInt | null,
  ): number;

  abstract draw(
    canvas: Canvas,
    text: CharSequence,
    start: number,
    end: number,
    x: number,
    top: number,
    baseline: number,
    bottom: number,
    paint: Paint,
  ): void;

  updateMeasureState(_paint: TextPaint): void {}

  updateDrawState(_paint: TextPaint): void {}
}
