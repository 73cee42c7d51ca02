import { api, javaPart } from '@vm';
import type { Resources } from '@android/content/res/Resources';
import { DisplayMetrics } from '@android/util/DisplayMetrics';
import type { Bitmap } from '../Bitmap';
import type { Canvas } from '../Canvas';
import type { ColorFilter } from '../ColorFilter';
import type { Outline } from '../Outline';
import { Paint } from '../Paint';
import { Opacity } from './Drawable';
import { PaintedDrawable } from './PaintedDrawable';

/** What the drawables that show a bitmap have in common. Apps may change their paint directly. */
@javaPart('android.graphics.drawable.BitmapDrawable', 'android.graphics.drawable.NinePatchDrawable')
export abstract class PixelDrawable extends PaintedDrawable {
  protected bitmap: Bitmap | null = null;
  protected paint = new Paint(Paint.FILTER_BITMAP_FLAG | Paint.DITHER_FLAG);
  protected targetDensity: number = DisplayMetrics.DENSITY_DEFAULT;

  @api('()Landroid/graphics/Paint;') getPaint(): Paint {
    return this.paint;
  }

  @api('(I)V', { since: 4 }) setTargetDensity(density: number): void {
    this.changeDensity(density);
  }

  @api('setTargetDensity(Landroid/util/DisplayMetrics;)V', { since: 4 }) setTargetMetrics(
    metrics: DisplayMetrics,
  ): void {
    this.changeDensity(metrics.densityDpi);
  }

  @api('setTargetDensity(Landroid/graphics/Canvas;)V', { since: 4 }) setTargetCanvas(
    canvas: Canvas,
  ): void {
    this.changeDensity(canvas.getDensity());
  }

  override setAlpha(alpha: number): void {
    if (this.paint.getAlpha() === alpha) return;
    this.paint.setAlpha(alpha);
    this.invalidateSelf();
  }

  override getAlpha(): number {
    return this.paint.getAlpha();
  }

  override setColorFilter(filter: ColorFilter | null): void {
    this.paint.setColorFilter(filter);
    super.setColorFilter(filter);
  }

  override setFilterBitmap(filter: boolean): void {
    this.paint.setFilterBitmap(filter);
    this.invalidateSelf();
  }

  override isFilterBitmap(): boolean {
    return this.paint.isFilterBitmap();
  }

  override getIntrinsicWidth(): number {
    return this.bitmap ? this.scaled(this.bitmap.getWidth()) : -1;
  }

  override getIntrinsicHeight(): number {
    return this.bitmap ? this.scaled(this.bitmap.getHeight()) : -1;
  }

  override getOpacity(): number {
    const solid = this.bitmap && !this.bitmap.hasAlpha() && this.getAlpha() === 255;
    return solid ? Opacity.opaque : Opacity.translucent;
  }

  override getOutline(outline: Outline): void {
    super.getOutline(outline);
    if (this.bitmap?.hasAlpha() === false) outline.setAlpha(this.getAlpha() / 255);
  }

  /** A length in the bitmap's pixels, as one in the screen's. */
  protected scaled(length: number): number {
    const density = this.bitmap?.getDensity() ?? 0;
    return density === 0 ? length : Math.round((length * this.targetDensity) / density);
  }

  protected targetResources(resources: Resources | null): void {
    this.targetDensity =
      resources?.getDisplayMetrics().densityDpi || DisplayMetrics.DENSITY_DEFAULT;
  }

  protected changeDensity(density: number): void {
    this.targetDensity = density || DisplayMetrics.DENSITY_DEFAULT;
    this.invalidateSelf();
  }

  /** The paint to draw with: the drawable's own, or a tinted copy. */
  protected tintedPaint(): Paint {
    if (!this.tint || this.paint.getColorFilter()) return this.paint;
    const paint = copyOfPaint(this.paint);
    paint.setColorFilter(this.activeFilter());
    return paint;
  }

  protected override detach(): void {
    this.paint = copyOfPaint(this.paint);
  }
}

export function copyOfPaint(paint: Paint): Paint {
  const copy = new Paint();
  copy.set(paint);
  return copy;
}
