/** Single frames of a video, as bitmaps. */
import { Bitmap, BitmapConfig } from '@android/graphics/Bitmap';
import { Matrix } from '@android/graphics/Matrix';
import type { Sample, Track } from '@shared/media/tracks';
import { unlessBad } from './codec-thread';
import { PictureReader } from './Decoder';
import { toRaster } from './pictures';
import { Seek, seekIndex } from './seeking';

const THUMBNAIL_CANDIDATES = 20;

/** The largest of the first key frames, which is the least likely to be a blank. */
function representative(samples: readonly Sample[]): Sample | undefined {
  const keys = samples.filter(({ isKey }) => isKey).slice(0, THUMBNAIL_CANDIDATES);
  return keys.sort((one, other) => other.data.length - one.data.length)[0];
}

/** The frame is upright. Null where it is damaged or encrypted. */
export function stillAt(track: Track, timeUs: number, mode: number): Bitmap | null {
  const { samples, rotation } = track;
  const sample =
    timeUs < 0
      ? representative(samples)
      : (samples.at(seekIndex(samples, timeUs, mode)) ??
        samples.at(seekIndex(samples, timeUs, Seek.PREVIOUS_SYNC)));
  if (!sample || sample.crypto) return null;
  const reader = new PictureReader(track);
  const picture = unlessBad(() => reader.at(sample.timeUs));
  reader.close();
  if (!picture) return null;
  const bitmap = new Bitmap(toRaster(picture), BitmapConfig.RGB_565);
  if (!rotation) return bitmap;
  const turn = new Matrix();
  turn.setRotate(rotation);
  return Bitmap.createFromBitmap(bitmap, 0, 0, picture.width, picture.height, turn, false);
}
