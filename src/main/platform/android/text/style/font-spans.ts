/** Spans that change the font, its size or its baseline. */
import type { Paint } from '@android/graphics/Paint';
import { Typeface } from '@android/graphics/Typeface';
import type { Parcel } from '@android/os/Parcel';
import { api, java } from '@vm';
import { ParcelableSpan } from '../ParcelableSpan';
import type { TextPaint } from '../TextPaint';
import { MetricAffectingSpan } from './CharacterStyle';

export const BOLD = 1;
export const ITALIC = 2;

/** Sets a typeface in a style, and fakes the part of the style that the family lacks. */
export function applyTypeface(paint: Paint, family: Typeface | null, style: number): void {
  const typeface = family
    ? Typeface.createFromTypeface(family, style)
    : Typeface.defaultFromStyle(style);
  const lacking = style & ~typeface.getStyle();
  if (lacking & BOLD) paint.setFakeBoldText(true);
  if (lacking & ITALIC) paint.setTextSkewX(-0.25);
  paint.setTypeface(typeface);
}

export const styleOf = (paint: Paint): number => paint.getTypeface()?.getStyle() ?? 0;

/** Measures and draws alike. An app's subclass may still override either alone. */
abstract class FontSpan extends MetricAffectingSpan {
  protected abstract change(paint: TextPaint): void;

  updateDrawState(paint: TextPaint): void {
    this.change(paint);
  }

  updateMeasureState(paint: TextPaint): void {
    this.change(paint);
  }
}

@java('android.text.style.StyleSpan', { implements: [ParcelableSpan] })
export class StyleSpan extends FontSpan {
  private style = 0;

  @api('<init>(I)V') initStyleSpan(style: number): this {
    this.style = style;
    return this;
  }

  @api('()I') getStyle(): number {
    return this.style;
  }

  protected change(paint: TextPaint): void {
    applyTypeface(paint, paint.getTypeface(), styleOf(paint) | this.style);
  }

  @api('<init>(Landroid/os/Parcel;)V', { since: 3 }) initFromParcel(parcel: Parcel): this {
    return this.initStyleSpan(parcel.readInt());
  }
  writeToParcel(parcel: Parcel): void {
    parcel.writeInt(this.style);
  }
  describeContents(): number {
    return 0;
  }
  getSpanTypeId(): number {
    return 7;
  }
}

@java('android.text.style.TypefaceSpan', { implements: [ParcelableSpan] })
export class TypefaceSpan extends FontSpan {
  private font: string | Typeface | null = null;

  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Landroid/graphics/Typeface;)V', { since: 28 })
  initTypefaceSpan(font: string | Typeface | null): this {
    this.font = font;
    return this;
  }

  @api('()Ljava/lang/String;') getFamily(): string | null {
    return typeof this.font === 'string' ? this.font : null;
  }

  @api('()Landroid/graphics/Typeface;', { since: 28 }) getTypeface(): Typeface | null {
    return typeof this.font === 'string' ? null : this.font;
  }

  protected change(paint: TextPaint): void {
    if (typeof this.font === 'string')
      applyTypeface(paint, Typeface.create(this.font, 0), styleOf(paint));
    else if (this.font) paint.setTypeface(this.font);
  }

  @api('<init>(Landroid/os/Parcel;)V', { since: 3 }) initFromParcel(parcel: Parcel): this {
    return this.initTypefaceSpan(parcel.readString());
  }
  writeToParcel(parcel: Parcel): void {
    parcel.writeString(this.getFamily());
  }
  describeContents(): number {
    return 0;
  }
  getSpanTypeId(): number {
    return 13;
  }
}

@java('android.text.style.AbsoluteSizeSpan', { implements: [ParcelableSpan] })
export class AbsoluteSizeSpan extends FontSpan {
  private size = 0;
  private dip = false;

  @api('<init>(I)V') @api('<init>(IZ)V', { since: 5 }) initAbsoluteSizeSpan(
    size: number,
    dip = false,
  ): this {
    this.size = size;
    this.dip = dip;
    return this;
  }

  @api('()I') getSize(): number {
    return this.size;
  }

  @api('()Z', { since: 5 }) getDip(): boolean {
    return this.dip;
  }

  protected change(paint: TextPaint): void {
    paint.setTextSize(this.dip ? this.size * paint.density : this.size);
  }

  @api('<init>(Landroid/os/Parcel;)V', { since: 3 }) initFromParcel(parcel: Parcel): this {
    return this.initAbsoluteSizeSpan(parcel.readInt(), parcel.readBoolean());
  }
  writeToParcel(parcel: Parcel): void {
    parcel.writeInt(this.size);
    parcel.writeBoolean(this.dip);
  }
  describeContents(): number {
    return 0;
  }
  getSpanTypeId(): number {
    return 16;
  }
}

@java('android.text.style.RelativeSizeSpan', { implements: [ParcelableSpan] })
export class RelativeSizeSpan extends FontSpan {
  private proportion = 1;

  @api('<init>(F)V') initRelativeSizeSpan(proportion: number): this {
    this.proportion = proportion;
    return this;
  }

  @api('()F') getSizeChange(): number {
    return this.proportion;
  }

  protected change(paint: TextPaint): void {
    paint.setTextSize(paint.getTextSize() * this.proportion);
  }

  @api('<init>(Landroid/os/Parcel;)V', { since: 3 }) initFromParcel(parcel: Parcel): this {
    return this.initRelativeSizeSpan(parcel.readFloat());
  }
  writeToParcel(parcel: Parcel): void {
    parcel.writeFloat(this.proportion);
  }
  describeContents(): number {
    return 0;
  }
  getSpanTypeId(): number {
    return 3;
  }
}

@java('android.text.style.ScaleXSpan', { implements: [ParcelableSpan] })
export class ScaleXSpan extends FontSpan {
  private proportion = 1;

  @api('<init>(F)V') initScaleXSpan(proportion: number): this {
    this.proportion = proportion;
    return this;
  }

  @api('()F') getScaleX(): number {
    return this.proportion;
  }

  protected change(paint: TextPaint): void {
    paint.setTextScaleX(paint.getTextScaleX() * this.proportion);
  }

  @api('<init>(Landroid/os/Parcel;)V', { since: 3 }) initFromParcel(parcel: Parcel): this {
    return this.initScaleXSpan(parcel.readFloat());
  }
  writeToParcel(parcel: Parcel): void {
    parcel.writeFloat(this.proportion);
  }
  describeContents(): number {
    return 0;
  }
  getSpanTypeId(): number {
    return 4;
  }
}

@java('android.text.style.SuperscriptSpan', { implements: [ParcelableSpan], newable: true })
export class SuperscriptSpan extends FontSpan {
  protected change(paint: TextPaint): void {
    paint.baselineShift += Math.trunc(paint.ascent() / 2);
  }

  @api('<init>(Landroid/os/Parcel;)V', { since: 3 }) initFromParcel(_parcel: Parcel): this {
    return this;
  }
  writeToParcel(_parcel: Parcel): void {}
  describeContents(): number {
    return 0;
  }
  getSpanTypeId(): number {
    return 14;
  }
}

@java('android.text.style.SubscriptSpan', { implements: [ParcelableSpan], newable: true })
export class SubscriptSpan extends FontSpan {
  protected change(paint: TextPaint): void {
    paint.baselineShift -= Math.trunc(paint.ascent() / 2);
  }

  @api('<init>(Landroid/os/Parcel;)V', { since: 3 }) initFromParcel(_parcel: Parcel): this {
    return this;
  }
  writeToParcel(_parcel: Parcel): void {}
  describeContents(): number {
    return 0;
  }
  getSpanTypeId(): number {
    return 15;
  }
}
