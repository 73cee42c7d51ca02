import { api, java, javaInterface, JavaObject } from '@vm';
import type { TextPaint } from '../TextPaint';

export interface UpdateAppearance {}
export const UpdateAppearance = javaInterface<UpdateAppearance>(
  'android.text.style.UpdateAppearance',
  { since: 3 },
);

export interface UpdateLayout {}
export const UpdateLayout = javaInterface<UpdateLayout>('android.text.style.UpdateLayout', {
  extends: [UpdateAppearance],
});

@java('android.text.style.CharacterStyle', {
  newable: true,
  abstract: { updateDrawState: '(Landroid/text/TextPaint;)V' },
})
export abstract class CharacterStyle extends JavaObject {
  abstract updateDrawState(paint: TextPaint): void;

  @api('(Landroid/text/style/CharacterStyle;)Landroid/text/style/CharacterStyle;') static wrap(
    style: CharacterStyle,
  ): CharacterStyle {
    return style instanceof MetricAffectingSpan
      ? new WrappedMetrics(style)
      : new WrappedStyle(style);
  }

  @api('()Landroid/text/style/CharacterStyle;') getUnderlying(): CharacterStyle {
    return this;
  }
}

@java('android.text.style.MetricAffectingSpan', {
  newable: true,
  implements: [UpdateLayout],
  abstract: { updateMeasureState: '(Landroid/text/TextPaint;)V' },
})
export abstract class MetricAffectingSpan extends CharacterStyle {
  abstract updateMeasureState(paint: TextPaint): void;
}

@java('android.text.style.CharacterStyle$Wrapped', { hidden: true })
class WrappedStyle extends CharacterStyle {
  constructor(private readonly style: CharacterStyle) {
    super();
  }

  updateDrawState(paint: TextPaint): void {
    this.style.updateDrawState(paint);
  }

  override getUnderlying(): CharacterStyle {
    return this.style.getUnderlying();
  }
}

@java('android.text.style.MetricAffectingSpan$Wrapped', { hidden: true })
class WrappedMetrics extends MetricAffectingSpan {
  constructor(private readonly style: MetricAffectingSpan) {
    super();
  }

  updateDrawState(paint: TextPaint): void {
    this.style.updateDrawState(paint);
  }

  updateMeasureState(paint: TextPaint): void {
    this.style.updateMeasureState(paint);
  }

  override getUnderlying(): CharacterStyle {
    return this.style.getUnderlying();
  }
}
