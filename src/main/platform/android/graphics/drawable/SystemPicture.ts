import { ByteArrayOutputStream } from '@java/io/ByteArrayOutputStream';
import type { Resources } from '@android/content/res/Resources';
import { Gravity } from '@android/view/Gravity';
import { CompressFormat, type Bitmap } from '../Bitmap';
import type { Canvas } from '../Canvas';
import { BitmapDrawable } from './BitmapDrawable';
import type { Drawable } from './Drawable';
import { rasterised } from './pictures';

/**
 * A public icon of the system. Android's are bitmaps, and apps cast them to `BitmapDrawable`. The
 * lab's are vectors, so this draws the vector until something needs its pixels.
 */
export class SystemPicture extends BitmapDrawable {
  private pending: { drawing: Drawable; resources: Resources } | null = null;

  initSystemPicture(resources: Resources, drawing: Drawable): this {
    this.pending = { drawing, resources };
    return this.initBitmapDrawable(resources);
  }

  override getBitmap(): Bitmap | null {
    this.paintPixels();
    return super.getBitmap();
  }

  override getIntrinsicWidth(): number {
    return this.drawing?.getIntrinsicWidth() ?? super.getIntrinsicWidth();
  }

  override getIntrinsicHeight(): number {
    return this.drawing?.getIntrinsicHeight() ?? super.getIntrinsicHeight();
  }

  override draw(canvas: Canvas): void {
    const paint = this.tintedPaint();
    const plain =
      this.getGravity() === Gravity.FILL && !this.getTileModeX() && !this.getTileModeY();
    if (!plain || paint.getColorFilter() || paint.getAlpha() < 255 || paint.getXfermode())
      this.paintPixels();
    const { drawing } = this;
    if (!drawing) return super.draw(canvas);
    drawing.setBoundsRect(this.bounds);
    drawing.draw(canvas);
  }

  protected override blank(): SystemPicture {
    return new SystemPicture();
  }

  private get drawing(): Drawable | undefined {
    return this.bitmap ? undefined : this.pending?.drawing;
  }

  private paintPixels(): void {
    if (this.pending)
      this.bitmap ??= rasterised(this.pending.drawing, this.pending.resources).bitmap;
    this.pending = null;
  }
}

/** One of the system's drawables as the PNG file that Android has for it. */
export function systemPictureFile(resources: Resources, drawable: Drawable): Int8Array {
  const file = new ByteArrayOutputStream();
  rasterised(drawable, resources).bitmap.compress(CompressFormat.PNG, 100, file);
  return file.toByteArray();
}
