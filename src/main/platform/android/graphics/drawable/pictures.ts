/** Decodes pictures for drawables, scaled from their own density to the screen's. */
import type { Apk } from '@apk/Apk';
import { DENSITY_ANY } from '@apk/resources/qualifiers';
import { ValueType } from '@apk/resources/values';
import { unsignedBytes } from '@java/io/bytes';
import { readApkFile } from '@android/content/res/AssetManager';
import type { Resources } from '@android/content/res/Resources';
import { systemApk } from '@android/content/res/system-resources';
import type { XmlSource } from '@android/content/res/XmlSource';
import { DisplayMetrics } from '@android/util/DisplayMetrics';
import { Bitmap, BitmapConfig } from '../Bitmap';
import { BitmapOptions, decodeBitmap } from '../BitmapFactory';
import { Canvas } from '../Canvas';
import { Rect } from '../Rect';
import type { Drawable } from './Drawable';

export interface Picture {
  bitmap: Bitmap;
  /** A nine-patch's padding, in the bitmap's pixels. */
  padding: Rect;
}

/** How many pixels of decoded pictures one `Resources` keeps for reuse. */
const MOST_CACHED_PIXELS = 4_000_000;

const caches = new WeakMap<Resources, { pixels: number; pictures: Map<string, Picture> }>();

/** @param density The qualifier of the picture's folder, where 0 is the default. */
export function decodePicture(
  bytes: Int8Array,
  density: number,
  targetDensity: number,
): Picture | null {
  const options = new BitmapOptions();
  if (density < DENSITY_ANY) options.inDensity = density || DisplayMetrics.DENSITY_DEFAULT;
  options.inTargetDensity = targetDensity;
  const padding = new Rect();
  const bitmap = decodeBitmap(unsignedBytes(bytes), options, padding);
  return bitmap && { bitmap, padding };
}

export function pictureOfFile(
  resources: Resources,
  apk: Apk,
  file: string,
  density: number,
): Picture | null {
  const { densityDpi } = resources.metrics;
  const cache = caches.get(resources) ?? { pixels: 0, pictures: new Map<string, Picture>() };
  const key = `${apk === resources.lookup.apk} ${density} ${densityDpi} ${file}`;
  const cached = cache.pictures.get(key);
  if (cached && !cached.bitmap.isRecycled()) return cached;

  const picture = decodePicture(readApkFile(apk, file), density, densityDpi);
  if (!picture) return null;
  const pixels = picture.bitmap.getWidth() * picture.bitmap.getHeight();
  if (cache.pixels + pixels > MOST_CACHED_PIXELS) {
    cache.pictures.clear();
    cache.pixels = 0;
  }
  cache.pixels += pixels;
  cache.pictures.set(key, picture);
  caches.set(resources, cache);
  return picture;
}

/** The picture that `android:src` names. Null where that waits for a theme. */
export function pictureOfSource(source: XmlSource): Picture | null {
  const { resources } = source;
  const value = source.value('src');
  if (!value && source.needsTheme) return null;
  const picture =
    value?.type === ValueType.string &&
    resources.loadFile(value, 'drawable', (apk, file) => {
      if (apk === systemApk() && file.endsWith('.xml')) {
        return rasterised(resources.loadDrawable(value, source.theme), resources);
      }
      return pictureOfFile(resources, apk, file, value.density);
    });
  if (!picture) throw source.error(`<${source.tag}> requires a valid 'src' attribute`);
  return picture;
}

/** Where Android has a picture and the system has shapes, this paints them for those who need pixels. */
export function rasterised(drawable: Drawable, resources: Resources): Picture {
  const width = Math.max(1, drawable.getIntrinsicWidth());
  const height = Math.max(1, drawable.getIntrinsicHeight());
  const bitmap = Bitmap.createBitmap(width, height, BitmapConfig.ARGB_8888);
  bitmap.setDensity(resources.metrics.densityDpi);
  drawable.setBounds(0, 0, width, height);
  drawable.draw(new Canvas().initCanvas(bitmap));
  const padding = new Rect();
  drawable.getPadding(padding);
  return { bitmap, padding };
}
