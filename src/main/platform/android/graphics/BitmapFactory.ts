import type { Resources } from '@android/content/res/Resources';
import { TypedValue } from '@android/util/TypedValue';
import { unsignedBytes } from '@java/io/bytes';
import type { FileDescriptor } from '@java/io/FileDescriptor';
import { FileInputStream } from '@java/io/FileInputStream';
import type { InputStream } from '@java/io/InputStream';
import { Exception } from '@java/lang/exceptions';
import { api, asThrowable, field, java, JavaObject } from '@vm';
import { Bitmap, BitmapConfig, checkBitmapSize } from './Bitmap';
import type { ColorSpace } from './ColorSpace';
import { densityScale } from './density';
import { decodeImage, isOpaque } from './engine/decoders';
import {
  layoutInPng,
  opticalInsetsInPng,
  scaleLayout,
  writeChunk,
} from './engine/nine-patch-chunk';
import { Raster } from './engine/Raster';
import { checkRange } from './ranges';
import type { Rect } from './Rect';

const DEFAULT_DENSITY = 160;
/** The density of a resource in a `nodpi` folder. */
const ANY_DENSITY = 0xffff;

@java('android.graphics.BitmapFactory$Options', { newable: true })
export class BitmapOptions extends JavaObject {
  @field('Z') inJustDecodeBounds = false;
  @field('I') inSampleSize = 0;
  @field('Landroid/graphics/Bitmap$Config;') inPreferredConfig: BitmapConfig | null =
    BitmapConfig.ARGB_8888;
  @field('Z', { since: 11 }) inMutable = false;
  @field('Z', { since: 4 }) inScaled = true;
  @field('I', { since: 4 }) inDensity = 0;
  @field('I', { since: 4 }) inTargetDensity = 0;
  @field('I', { since: 4 }) inScreenDensity = 0;
  // These ask how memory is used, or for a trade of quality that Android may decline.
  @field('Landroid/graphics/Bitmap;', { since: 11 }) inBitmap: Bitmap | null = null;
  @field('Z') inDither = false;
  @field('Z', { since: 4 }) inPurgeable = false;
  @field('Z', { since: 4 }) inInputShareable = false;
  @field('Z', { since: 10 }) inPreferQualityOverSpeed = false;
  @field('Z', { since: 19 }) inPremultiplied = true;
  @field('[B') inTempStorage: Int8Array | null = null;
  @field('Z') mCancel = false;
  @field('Landroid/graphics/ColorSpace;', { since: 26 }) inPreferredColorSpace: ColorSpace | null =
    null;
  @field('Landroid/graphics/ColorSpace;', { since: 26 }) outColorSpace: ColorSpace | null = null;
  @field('I') outWidth = 0;
  @field('I') outHeight = 0;
  @field('Ljava/lang/String;') outMimeType: string | null = null;
  @field('Landroid/graphics/Bitmap$Config;', { since: 26 }) outConfig: BitmapConfig | null = null;

  @api('()V') requestCancelDecode(): void {
    this.mCancel = true;
  }
}

function scaleFor({
  inScaled,
  inDensity,
  inTargetDensity,
  inScreenDensity,
}: BitmapOptions): number {
  return inScaled && inDensity !== inScreenDensity ? densityScale(inDensity, inTargetDensity) : 1;
}

/** Null where the bytes are no image, or only the size was asked for. */
export function decodeBitmap(
  bytes: Uint8Array,
  given: BitmapOptions | null = null,
  outPadding: Rect | null = null,
): Bitmap | null {
  const options = given ?? new BitmapOptions();
  const decoded = decodeImage(bytes);
  options.outWidth = options.outHeight = -1;
  options.outMimeType = null;
  if (!decoded) return null;
  const { image, mimeType } = decoded;

  const sample = 1 << (31 - Math.clz32(Math.max(1, options.inSampleSize)));
  const scale = options.inJustDecodeBounds ? 1 : scaleFor(options);
  const sized = (size: number) => Math.max(1, Math.round(Math.floor(size / sample) * scale));
  const opaque = isOpaque(image);
  const config =
    opaque && options.inPreferredConfig === BitmapConfig.RGB_565
      ? BitmapConfig.RGB_565
      : BitmapConfig.ARGB_8888;
  const [width, height] = [sized(image.width), sized(image.height)];
  Object.assign(options, {
    outWidth: width,
    outHeight: height,
    outMimeType: mimeType,
    outConfig: config,
  });
  if (options.inJustDecodeBounds) return null;

  checkBitmapSize(width, height);
  const bitmap = new Bitmap(
    new Raster(image.width, image.height, image.data).resized(width, height),
    config,
    options.inMutable,
  );
  bitmap.setHasAlpha(!opaque);
  if (options.inDensity !== 0)
    bitmap.setDensity(scale === 1 ? options.inDensity : options.inTargetDensity);
  const found = layoutInPng(bytes);
  const layout = found && scaleLayout(found, scale / sample, width, height);
  if (layout) {
    bitmap.ninePatchChunk = writeChunk(layout);
    bitmap.opticalInsets =
      opticalInsetsInPng(bytes)?.map((inset) => Math.round((inset * scale) / sample)) ?? null;
  }
  outPadding?.set(...(layout?.padding ?? ([-1, -1, -1, -1] as const)));
  return bitmap;
}

/** Android's decoders give null for whatever stops them reading. */
function orNull(decode: () => Bitmap | null): Bitmap | null {
  try {
    return decode();
  } catch (error) {
    const thrown = asThrowable(error);
    if (thrown instanceof Exception) return null;
    throw thrown;
  }
}

@java('android.graphics.BitmapFactory', { newable: true })
export class BitmapFactory extends JavaObject {
  @api('([BII)Landroid/graphics/Bitmap;')
  @api('([BIILandroid/graphics/BitmapFactory$Options;)Landroid/graphics/Bitmap;')
  static decodeByteArray(
    data: Int8Array,
    offset: number,
    length: number,
    options: BitmapOptions | null = null,
  ): Bitmap | null {
    checkRange(data.length, offset, length);
    return decodeBitmap(new Uint8Array(data.subarray(offset, offset + length)), options);
  }

  @api('(Ljava/io/InputStream;)Landroid/graphics/Bitmap;')
  @api(
    '(Ljava/io/InputStream;Landroid/graphics/Rect;Landroid/graphics/BitmapFactory$Options;)Landroid/graphics/Bitmap;',
  )
  static decodeStream(
    stream: InputStream | null,
    outPadding: Rect | null = null,
    options: BitmapOptions | null = null,
  ): Bitmap | null {
    if (!stream) return null;
    return orNull(() => {
      // Older apps decode from the stream that they have just measured, without rewinding it.
      const rewinds = options?.inJustDecodeBounds && stream.markSupported();
      if (rewinds) stream.mark(0x7fffffff);
      const bytes = unsignedBytes(stream.readAllBytes());
      if (rewinds) stream.reset();
      return decodeBitmap(bytes, options, outPadding);
    });
  }

  @api('(Ljava/lang/String;)Landroid/graphics/Bitmap;')
  @api('(Ljava/lang/String;Landroid/graphics/BitmapFactory$Options;)Landroid/graphics/Bitmap;')
  static decodeFile(path: string | null, options: BitmapOptions | null = null): Bitmap | null {
    return path === null
      ? null
      : orNull(() =>
          BitmapFactory.decodeStream(
            new FileInputStream().initFileInputStream(path),
            null,
            options,
          ),
        );
  }

  @api('(Ljava/io/FileDescriptor;)Landroid/graphics/Bitmap;')
  @api(
    '(Ljava/io/FileDescriptor;Landroid/graphics/Rect;Landroid/graphics/BitmapFactory$Options;)Landroid/graphics/Bitmap;',
  )
  static decodeFileDescriptor(
    descriptor: FileDescriptor,
    outPadding: Rect | null = null,
    options: BitmapOptions | null = null,
  ): Bitmap | null {
    return BitmapFactory.decodeStream(
      new FileInputStream().initWithDescriptor(descriptor),
      outPadding,
      options,
    );
  }

  @api('(Landroid/content/res/Resources;I)Landroid/graphics/Bitmap;')
  @api(
    '(Landroid/content/res/Resources;ILandroid/graphics/BitmapFactory$Options;)Landroid/graphics/Bitmap;',
  )
  static decodeResource(
    resources: Resources,
    id: number,
    options: BitmapOptions | null = null,
  ): Bitmap | null {
    const value = new TypedValue();
    return orNull(() =>
      BitmapFactory.decodeResourceStream(
        resources,
        value,
        resources.openRawResource(id, value),
        null,
        options,
      ),
    );
  }

  @api(
    '(Landroid/content/res/Resources;Landroid/util/TypedValue;Ljava/io/InputStream;Landroid/graphics/Rect;Landroid/graphics/BitmapFactory$Options;)Landroid/graphics/Bitmap;',
    { since: 4 },
  )
  static decodeResourceStream(
    resources: Resources | null,
    value: TypedValue | null,
    stream: InputStream | null,
    outPadding: Rect | null,
    given: BitmapOptions | null,
  ): Bitmap | null {
    const options = given ?? new BitmapOptions();
    if (value && value.density !== ANY_DENSITY)
      options.inDensity ||= value.density || DEFAULT_DENSITY;
    if (resources) options.inTargetDensity ||= resources.getDisplayMetrics().densityDpi;
    return BitmapFactory.decodeStream(stream, outPadding, options);
  }
}
