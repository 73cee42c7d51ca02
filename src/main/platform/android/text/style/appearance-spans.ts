/** Spans that change how characters look, and leave them where they are. */
import type { MaskFilter } from '@android/graphics/MaskFilter';
import type { Parcel } from '@android/os/Parcel';
import { api, java } from '@vm';
import { ParcelableSpan } from '../ParcelableSpan';
import type { TextPaint } from '../TextPaint';
import { CharacterStyle, UpdateAppearance } from './CharacterStyle';

@java('android.text.style.ForegroundColorSpan', { implements: [ParcelableSpan, UpdateAppearance] })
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

  @api('<init>(Landroid/os/Parcel;)V', { since: 3 }) initFromParcel(parcel: Parcel): this {
    return this.initForegroundColorSpan(parcel.readInt());
  }
  writeToParcel(parcel: Parcel): void {
    parcel.writeInt(this.color);
  }
  describeContents(): number {
    return 0;
  }
  getSpanTypeId(): number {
    return 2;
  }
}

@java('android.text.style.BackgroundColorSpan', { implements: [ParcelableSpan, UpdateAppearance] })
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

  @api('<init>(Landroid/os/Parcel;)V', { since: 3 }) initFromParcel(parcel: Parcel): this {
    return this.initBackgroundColorSpan(parcel.readInt());
  }
  writeToParcel(parcel: Parcel): void {
    parcel.writeInt(this.color);
  }
  describeContents(): number {
    return 0;
  }
  getSpanTypeId(): number {
    return 12;
  }
}

@java('android.text.style.UnderlineSpan', {
  implements: [ParcelableSpan, UpdateAppearance],
  newable: true,
})
export class UnderlineSpan extends CharacterStyle {
  updateDrawState(paint: TextPaint): void {
    paint.setUnderlineText(true);
  }

  @api('<init>(Landroid/os/Parcel;)V', { since: 3 }) initFromParcel(_parcel: Parcel): this {
    return this;
  }
  writeToParcel(_parcel: Parcel): void {}
  describeContents(): number {
    return 0;
  }
  getSpanTypeId(): number {
    return 6;
  }
}

@java('android.text.style.StrikethroughSpan', {
  implements: [ParcelableSpan, UpdateAppearance],
  newable: true,
})
export class StrikethroughSpan extends CharacterStyle {
  updateDrawState(paint: TextPaint): void {
    paint.setStrikeThruText(true);
  }

  @api('<init>(Landroid/os/Parcel;)V', { since: 3 }) initFromParcel(_parcel: Parcel): this {
    return this;
  }
  writeToParcel(_parcel: Parcel): void {}
  describeContents(): number {
    return 0;
  }
  getSpanTypeId(): number {
    return 5;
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
