/** Spans that change how characters look, and leave them where they are. */
import type { MaskFilter } from '@android/graphics/MaskFilter';
import { api, java } from '@vm';
import type { TextPaint } from '../TextPaint';
import { CharacterStyle, UpdateAppearance } from './CharacterStyle';

@java('android.text.style.ForegroundColorSpan', { implements: [UpdateAppearance] })
export class ForegroundColorSpan extends CharacterStyle {
  private color = 0;

  @api('<init>(I)V') initForegroundColorSpan(color: number): this {
    this.color = color;
    return this;
  }

  @api('()I') getForegroundColor(): number {
    return this.color;
  }

  updateDrawState(paint: TextPaint): void {
    paint.setColor(this.color);
  }
}

@java('android.text.style.BackgroundColorSpan', { implements: [UpdateAppearance] })
export class BackgroundColorSpan extends CharacterStyle {
  private color = 0;

  @api('<init>(I)V') initBackgroundColorSpan(color: number): this {
    this.color = color;
    return this;
  }

  @api('()I') getBackgroundColor(): number {
    return this.color;
  }

  updateDrawState(paint: TextPaint): void {
    paint.bgColor = this.color;
  }
}

@java('android.text.style.UnderlineSpan', { implements: [UpdateAppearance], newable: true })
export class UnderlineSpan extends CharacterStyle {
  updateDrawState(paint: TextPaint): void {
    paint.setUnderlineText(true);
  }
}

@java('android.text.style.StrikethroughSpan', { implements: [UpdateAppearance], newable: true })
export class StrikethroughSpan extends CharacterStyle {
  updateDrawState(paint: TextPaint): void {
    paint.setStrikeThruText(true);
  }
}

@java('android.text.style.MaskFilterSpan', { implements: [UpdateAppearance] })
export class MaskFilterSpan extends CharacterStyle {
  private filter: MaskFilter | null = null;

  @api('<init>(Landroid/graphics/MaskFilter;)V') initMaskFilterSpan(
    filter: MaskFilter | null,
  ): this {
    this.filter = filter;
    return this;
  }

  @api('()Landroid/graphics/MaskFilter;') getMaskFilter(): MaskFilter | null {
    return this.filter;
  }

  updateDrawState(paint: TextPaint): void {
    paint.setMaskFilter(this.filter);
  }
}
