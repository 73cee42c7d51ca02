import type { Context } from '@android/content/Context';
import type { ColorStateList } from '@android/content/res/ColorStateList';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { Typeface } from '@android/graphics/Typeface';
import { api, java } from '@vm';
import type { TextPaint } from '../TextPaint';
import { MetricAffectingSpan } from './CharacterStyle';
import { applyTypeface, styleOf } from './font-spans';

/** The families that `android:typeface` names, by its values. */
export const TYPEFACE_FAMILIES = [null, 'sans-serif', 'serif', 'monospace'];

@java('android.text.style.TextAppearanceSpan')
export class TextAppearanceSpan extends MetricAffectingSpan {
  private family: string | null = null;
  private style = 0;
  private size = -1;
  private color: ColorStateList | null = null;
  private linkColor: ColorStateList | null = null;

  @api(
    '<init>(Ljava/lang/String;IILandroid/content/res/ColorStateList;Landroid/content/res/ColorStateList;)V',
  )
  initTextAppearanceSpan(
    family: string | null,
    style: number,
    size: number,
    color: ColorStateList | null,
    linkColor: ColorStateList | null,
  ): this {
    return Object.assign(this, { family, style, size, color, linkColor });
  }

  @api('<init>(Landroid/content/Context;I)V') initFromStyle(
    context: Context,
    appearance: number,
  ): this {
    const styled = styledAttributes(context, null, 0, appearance);
    return this.initTextAppearanceSpan(
      styled.string('fontFamily') ?? TYPEFACE_FAMILIES[styled.int('typeface', 0)] ?? null,
      styled.int('textStyle', 0),
      styled.pixelSize('textSize', -1),
      styled.colorStateList('textColor'),
      styled.colorStateList('textColorLink'),
    );
  }

  @api('()Ljava/lang/String;') getFamily(): string | null {
    return this.family;
  }

  @api('()I') getTextStyle(): number {
    return this.style;
  }

  @api('()I') getTextSize(): number {
    return this.size;
  }

  @api('()Landroid/content/res/ColorStateList;') getTextColor(): ColorStateList | null {
    return this.color;
  }

  @api('()Landroid/content/res/ColorStateList;') getLinkTextColor(): ColorStateList | null {
    return this.linkColor;
  }

  updateDrawState(paint: TextPaint): void {
    this.updateMeasureState(paint);
    if (this.color) paint.setColor(this.color.getColorForState(paint.drawableState, 0));
    if (this.linkColor) paint.linkColor = this.linkColor.getColorForState(paint.drawableState, 0);
  }

  updateMeasureState(paint: TextPaint): void {
    const family = this.family === null ? paint.getTypeface() : Typeface.create(this.family, 0);
    if (this.family !== null || this.style !== 0)
      applyTypeface(paint, family, styleOf(paint) | this.style);
    if (this.size > 0) paint.setTextSize(this.size);
  }
}
