import { api, java, JavaObject } from '@vm';
import { Bitmap } from '../graphics/Bitmap';

const OPTIONS_RECYCLE_INPUT = 2;

@java('android.media.ThumbnailUtils', { since: 8 })
export class ThumbnailUtils extends JavaObject {
  /** The middle of the picture, scaled to fill the size. */
  @api('(Landroid/graphics/Bitmap;II)Landroid/graphics/Bitmap;')
  @api('(Landroid/graphics/Bitmap;III)Landroid/graphics/Bitmap;')
  static extractThumbnail(
    source: Bitmap | null,
    width: number,
    height: number,
    options = 0,
  ): Bitmap | null {
    if (!source) return null;
    const scale = Math.max(width / source.getWidth(), height / source.getHeight());
    const [wide, high] = [source.getWidth(), source.getHeight()].map((side) =>
      Math.round(side * scale),
    );
    const scaled = Bitmap.createScaledBitmap(source, wide, high, true);
    const thumbnail = Bitmap.createFromBitmap(
      scaled,
      (wide - width) >> 1,
      (high - height) >> 1,
      width,
      height,
    );
    if (options & OPTIONS_RECYCLE_INPUT && thumbnail !== source) source.recycle();
    return thumbnail;
  }
}
