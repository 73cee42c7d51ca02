import { Exception } from '@java/lang/exceptions';
import { isVideo } from '@shared/media/tracks';
import { api, asThrowable, java, JavaObject } from '@vm';
import { Bitmap } from '../graphics/Bitmap';
import { demux } from './engine/demux';
import { Seek } from './engine/seeking';
import { readPath } from './engine/sources';
import { stillAt } from './engine/stills';

const OPTIONS_RECYCLE_INPUT = 2;
const MINI_KIND = 1;
const MICRO_KIND = 3;
const MINI_SIDE = 512;
const MICRO_SIDE = 96;

/** Null where the file cannot be read, or is no video. */
function frameOf(path: string): Bitmap | null {
  try {
    const video = demux(readPath(path))?.tracks.find(isVideo);
    return video ? stillAt(video, -1, Seek.CLOSEST_SYNC) : null;
  } catch (error) {
    const thrown = asThrowable(error);
    if (thrown instanceof Exception) return null;
    throw thrown;
  }
}

@java('android.media.ThumbnailUtils', { since: 8 })
export class ThumbnailUtils extends JavaObject {
  @api('(Ljava/lang/String;I)Landroid/graphics/Bitmap;') static createVideoThumbnail(
    path: string | null,
    kind: number,
  ): Bitmap | null {
    const frame = path === null ? null : frameOf(path);
    if (kind === MICRO_KIND) return ThumbnailUtils.extractThumbnail(frame, MICRO_SIDE, MICRO_SIDE);
    if (!frame || kind !== MINI_KIND) return frame;
    const sides = [frame.getWidth(), frame.getHeight()];
    const scale = Math.min(1, MINI_SIDE / Math.max(...sides));
    const [width, height] = sides.map((side) => Math.max(1, Math.round(side * scale)));
    return Bitmap.createScaledBitmap(frame, width, height, true);
  }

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
