import { unsignedBytes } from '@java/io/bytes';
import { IOException } from '@java/io/exceptions';
import type { FileDescriptor } from '@java/io/FileDescriptor';
import { FileInputStream } from '@java/io/FileInputStream';
import type { InputStream } from '@java/io/InputStream';
import { IllegalStateException } from '@java/lang/exceptions';
import { checkArgument } from '@java/util/checks';
import { api, java, JavaObject } from '@vm';
import { Bitmap, BitmapConfig, checkBitmapSize } from './Bitmap';
import { BitmapOptions } from './BitmapFactory';
import { decodeImage, isOpaque } from './engine/decoders';
import { Raster } from './engine/Raster';
import { checkRange } from './ranges';
import type { Rect } from './Rect';

type Decoded = NonNullable<ReturnType<typeof decodeImage>>;

const FORMATS = ['image/jpeg', 'image/png', 'image/webp'];

/** The image is decoded whole, and once, outside the app's heap. */
@java('android.graphics.BitmapRegionDecoder', { since: 10, final: true })
export class BitmapRegionDecoder extends JavaObject {
  private readonly opaque: boolean;

  constructor(private decoded: Decoded | null = null) {
    super();
    this.opaque = decoded !== null && isOpaque(decoded.image);
  }

  @api('([BIIZ)Landroid/graphics/BitmapRegionDecoder;')
  @api('([BII)Landroid/graphics/BitmapRegionDecoder;', { since: 31 })
  static newInstance(data: Int8Array, offset = 0, length = data.length): BitmapRegionDecoder {
    checkRange(data.length, offset, length);
    const decoded = decodeImage(unsignedBytes(data.slice(offset, offset + length)));
    if (!decoded || !FORMATS.includes(decoded.mimeType))
      throw new IOException('Image format not supported');
    return new BitmapRegionDecoder(decoded);
  }

  @api('newInstance(Ljava/io/InputStream;Z)Landroid/graphics/BitmapRegionDecoder;')
  @api('newInstance(Ljava/io/InputStream;)Landroid/graphics/BitmapRegionDecoder;', { since: 31 })
  static fromStream(stream: InputStream): BitmapRegionDecoder {
    return BitmapRegionDecoder.newInstance(stream.readAllBytes());
  }

  @api('newInstance(Ljava/lang/String;Z)Landroid/graphics/BitmapRegionDecoder;')
  @api('newInstance(Ljava/lang/String;)Landroid/graphics/BitmapRegionDecoder;', { since: 31 })
  static fromPath(path: string): BitmapRegionDecoder {
    return BitmapRegionDecoder.fromStream(new FileInputStream().initFileInputStream(path));
  }

  @api('newInstance(Ljava/io/FileDescriptor;Z)Landroid/graphics/BitmapRegionDecoder;')
  static fromDescriptor(file: FileDescriptor): BitmapRegionDecoder {
    return BitmapRegionDecoder.fromStream(new FileInputStream().initWithDescriptor(file));
  }

  @api('()I') getWidth(): number {
    return this.live('getWidth').image.width;
  }

  @api('()I') getHeight(): number {
    return this.live('getHeight').image.height;
  }

  /** The part of the rectangle that is outside the image is left out. */
  @api('(Landroid/graphics/Rect;Landroid/graphics/BitmapFactory$Options;)Landroid/graphics/Bitmap;')
  decodeRegion(rect: Rect, given: BitmapOptions | null): Bitmap {
    const { image, mimeType } = this.live('decodeRegion');
    const [left, top] = [Math.max(rect.left, 0), Math.max(rect.top, 0)];
    const wide = Math.min(rect.right, image.width) - left;
    const high = Math.min(rect.bottom, image.height) - top;
    checkArgument(wide > 0 && high > 0, 'rectangle is outside the image');

    const options = given ?? new BitmapOptions();
    const sample = 1 << (31 - Math.clz32(Math.max(1, options.inSampleSize)));
    const [width, height] = [wide, high].map((side) => Math.max(1, Math.floor(side / sample)));
    checkBitmapSize(width, height);
    const pixels = new Uint8ClampedArray(wide * high * 4);
    for (let row = 0; row < high; row++) {
      const start = ((top + row) * image.width + left) * 4;
      pixels.set(image.data.subarray(start, start + wide * 4), row * wide * 4);
    }
    const config =
      this.opaque && options.inPreferredConfig === BitmapConfig.RGB_565
        ? BitmapConfig.RGB_565
        : BitmapConfig.ARGB_8888;
    const raster = new Raster(wide, high, pixels).resized(width, height);
    const bitmap = new Bitmap(raster, config, options.inMutable);
    bitmap.setHasAlpha(!this.opaque);
    options.outWidth = width;
    options.outHeight = height;
    options.outMimeType = mimeType;
    options.outConfig = config;
    return bitmap;
  }

  @api('()Z') isRecycled(): boolean {
    return this.decoded === null;
  }

  @api('()V') recycle(): void {
    this.decoded = null;
  }

  private live(method: string): Decoded {
    if (this.decoded) return this.decoded;
    throw new IllegalStateException(`${method} called on recycled region decoder`);
  }
}
