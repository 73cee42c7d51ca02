import type { Context } from '@android/content/Context';
import type { Bitmap } from '@android/graphics/Bitmap';
import type { Canvas } from '@android/graphics/Canvas';
import { BitmapDrawable } from '@android/graphics/drawable/BitmapDrawable';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { FontMetricsInt, Paint } from '@android/graphics/Paint';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, field, java } from '@vm';
import { ReplacementSpan } from './ReplacementSpan';

const ALIGN_BASELINE = 1;
const ALIGN_CENTER = 2;

@java('android.text.style.DynamicDrawableSpan', {
  abstract: { getDrawable: '()Landroid/graphics/drawable/Drawable;' },
})
export abstract class DynamicDrawableSpan extends ReplacementSpan {
  @field('I', { since: 3 }) mVerticalAlignment = 0;

  abstract getDrawable(): Drawable;

  @api('<init>()V') @api('<init>(I)V', { since: 3 }) initDynamicDrawableSpan(alignment = 0): this {
    this.mVerticalAlignment = alignment;
    return this;
  }

  @api('()I', { since: 3 }) getVerticalAlignment(): number {
    return this.mVerticalAlignment;
  }

  getSize(
    _paint: Paint,
    _text: CharSequence,
    _start: number,
    _end: number,
    metrics: FontMetricsInt | null,
  ): number {
    const { right, bottom } = this.getDrawable().getBounds();
    if (metrics) Object.assign(metrics, { top: -bottom, ascent: -bottom, descent: 0, bottom: 0 });
    return right;
  }

  draw(
    canvas: Canvas,
    _text: CharSequence,
    _start: number,
    _end: number,
    x: number,
    top: number,
    baseline: number,
    bottom: number,
    _paint: Paint,
  ): void {
    const drawable = this.getDrawable();
    const height = drawable.getBounds().bottom;
    let y = (this.mVerticalAlignment === ALIGN_BASELINE ? baseline : bottom) - height;
    if (this.mVerticalAlignment === ALIGN_CENTER) y = (top + bottom - height) >> 1;
    canvas.save();
    canvas.translate(x, y);
    drawable.draw(canvas);
    canvas.restore();
  }
}

@java('android.text.style.ImageSpan')
export class ImageSpan extends DynamicDrawableSpan {
  private drawable!: Drawable;
  private source: string | null = null;

  @api('<init>(Landroid/graphics/drawable/Drawable;)V')
  @api('<init>(Landroid/graphics/drawable/Drawable;I)V', { since: 3 })
  initImageSpan(drawable: Drawable, alignment = 0): this {
    this.drawable = drawable;
    return this.initDynamicDrawableSpan(alignment);
  }

  @api('<init>(Landroid/graphics/drawable/Drawable;Ljava/lang/String;)V')
  @api('<init>(Landroid/graphics/drawable/Drawable;Ljava/lang/String;I)V', { since: 3 })
  initWithSource(drawable: Drawable, source: string | null, alignment = 0): this {
    this.source = source;
    return this.initImageSpan(drawable, alignment);
  }

  @api('<init>(Landroid/content/Context;I)V')
  @api('<init>(Landroid/content/Context;II)V', { since: 3 })
  @api('<init>(Landroid/content/Context;Landroid/graphics/Bitmap;)V', { since: 4 })
  @api('<init>(Landroid/content/Context;Landroid/graphics/Bitmap;I)V', { since: 4 })
  initFromImage(context: Context, image: number | Bitmap, alignment = 0): this {
    const resources = context.getResources();
    const drawable =
      typeof image === 'number'
        ? resources.getDrawable(image)
        : new BitmapDrawable().initBitmapDrawable(resources, image);
    drawable.setBounds(0, 0, drawable.getIntrinsicWidth(), drawable.getIntrinsicHeight());
    return this.initImageSpan(drawable, alignment);
  }

  @api('<init>(Landroid/graphics/Bitmap;)V')
  @api('<init>(Landroid/graphics/Bitmap;I)V', { since: 3 })
  initWithBitmap(bitmap: Bitmap, alignment = 0): this {
    const drawable = new BitmapDrawable().initWithBitmap(bitmap);
    drawable.setBounds(0, 0, drawable.getIntrinsicWidth(), drawable.getIntrinsicHeight());
    return this.initImageSpan(drawable, alignment);
  }

  getDrawable(): Drawable {
    return this.drawable;
  }

  @api('()Ljava/lang/String;') getSource(): string | null {
    return this.source;
  }
}
