import type { Parcel } from '@android/os/Parcel';
import { Parcelable, parcelCreator } from '@android/os/Parcelable';
import type { DisplayMetrics } from '@android/util/DisplayMetrics';
import type { OutputStream } from '@java/io/OutputStream';
import { OutOfMemoryError } from '@java/lang/errors';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  IllegalStateException,
  RuntimeException,
} from '@java/lang/exceptions';
import type { JavaBuffer } from '@java/nio/Buffer';
import { readPixel, writePixel } from '@shared/display/colors';
import type { PaintData } from '@shared/display/display-list';
import type { Box } from '@shared/display/geometry';
import { api, field, gap, java, JavaObject } from '@vm';
import { BitmapConfig, CompressFormat, CONFIGS } from './bitmap-formats';
import type { Canvas } from './Canvas';
import { type ColorSpace, requireSrgb, srgb } from './ColorSpace';
import { densityScale, screenDensity } from './density';
import type { DisplayList } from './engine/DisplayList';
import { packPixels, putBytes, takeBytes, unpackPixels } from './engine/pixel-packing';
import { ImageHandle, Raster } from './engine/Raster';
import { paintList, redrawn } from './engine/raster-painting';
import { encodeSurface, type ImageFormat } from './engine/skia';
import {
  concatenate,
  IDENTITY_VALUES,
  projectBox,
  scaling,
  translation,
} from './geometry/projections';
import type { Matrix } from './Matrix';
import type { Paint } from './Paint';

export { BitmapConfig, CompressFormat } from './bitmap-formats';

/** More than any app's heap would hold. */
const MOST_PIXELS = 64 * 1024 * 1024;
const OPAQUE = 0xff000000 | 0;
const COPYING: PaintData = { color: -1, fill: true, antiAlias: true, smooth: false };

function demand(holds: boolean, message: string): void {
  if (!holds) throw new IllegalArgumentException(message);
}

export function checkBitmapSize(width: number, height: number): void {
  demand(width > 0 && height > 0, 'width and height must be > 0');
  if (width * height > MOST_PIXELS)
    throw new OutOfMemoryError(`Failed to allocate a ${width * height * 4} byte allocation`);
}

/** Every config is kept at eight bits a channel, so the smaller ones lose no precision as they would on Android. */
@java('android.graphics.Bitmap', { implements: [Parcelable] })
export class Bitmap extends JavaObject {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) => {
    const [width, height, config, mutable, density] = Array.from({ length: 5 }, () =>
      parcel.readInt(),
    );
    const pixels = new Uint8ClampedArray(new Uint8Array(parcel.createByteArray() ?? []).buffer);
    const bitmap = new Bitmap(new Raster(width, height, pixels), CONFIGS[config], mutable !== 0);
    bitmap.density = density;
    return bitmap;
  });

  ninePatchChunk: Int8Array | null = null;
  /** A nine-patch's, from the left side clockwise. */
  opticalInsets: number[] | null = null;
  private image: ImageHandle | null;
  private width: number;
  private height: number;
  /** The bytes that it had before it was first reconfigured. */
  private allocation: number | null = null;
  private density = screenDensity();
  private alphaMatters: boolean;
  private mipMapped = false;

  constructor(
    raster = new Raster(1, 1),
    private config = BitmapConfig.ARGB_8888,
    private mutable = true,
  ) {
    super();
    this.image = new ImageHandle(raster);
    this.width = raster.width;
    this.height = raster.height;
    this.alphaMatters = config !== BitmapConfig.RGB_565;
  }

  @api('(IILandroid/graphics/Bitmap$Config;)Landroid/graphics/Bitmap;') static createBitmap(
    width: number,
    height: number,
    config: BitmapConfig,
  ): Bitmap {
    checkBitmapSize(width, height);
    const bitmap = new Bitmap(new Raster(width, height), config);
    if (config === BitmapConfig.RGB_565) bitmap.eraseColor(OPAQUE);
    return bitmap;
  }

  @api(
    'createBitmap(Landroid/util/DisplayMetrics;IILandroid/graphics/Bitmap$Config;)Landroid/graphics/Bitmap;',
    { since: 17 },
  )
  static createForDisplay(
    metrics: DisplayMetrics | null,
    width: number,
    height: number,
    config: BitmapConfig,
  ): Bitmap {
    const bitmap = Bitmap.createBitmap(width, height, config);
    if (metrics) bitmap.density = metrics.densityDpi;
    return bitmap;
  }

  @api('createBitmap([IIILandroid/graphics/Bitmap$Config;)Landroid/graphics/Bitmap;')
  static createFromColors(
    colors: Int32Array,
    width: number,
    height: number,
    config: BitmapConfig,
  ): Bitmap {
    return Bitmap.createFromColorRows(colors, 0, width, width, height, config);
  }

  @api('createBitmap([IIIIILandroid/graphics/Bitmap$Config;)Landroid/graphics/Bitmap;')
  static createFromColorRows(
    colors: Int32Array,
    offset: number,
    stride: number,
    width: number,
    height: number,
    config: BitmapConfig,
  ): Bitmap {
    checkBitmapSize(width, height);
    const bitmap = new Bitmap(new Raster(width, height), config);
    bitmap.setPixels(colors, offset, stride, 0, 0, width, height);
    bitmap.mutable = false;
    return bitmap;
  }

  @api('createBitmap(Landroid/graphics/Bitmap;)Landroid/graphics/Bitmap;')
  @api('createBitmap(Landroid/graphics/Bitmap;IIII)Landroid/graphics/Bitmap;')
  @api(
    'createBitmap(Landroid/graphics/Bitmap;IIIILandroid/graphics/Matrix;Z)Landroid/graphics/Bitmap;',
  )
  static createFromBitmap(
    source: Bitmap,
    x = 0,
    y = 0,
    width = source.width,
    height = source.height,
    matrix: Matrix | null = null,
    filter = false,
  ): Bitmap {
    demand(x >= 0, 'x must be >= 0');
    demand(y >= 0, 'y must be >= 0');
    demand(width > 0, 'width must be > 0');
    demand(height > 0, 'height must be > 0');
    demand(x + width <= source.width, 'x + width must be <= bitmap.width()');
    demand(y + height <= source.height, 'y + height must be <= bitmap.height()');
    const whole = width === source.width && height === source.height;
    if (whole && !source.mutable && (!matrix || matrix.isIdentity())) return source;
    const config =
      matrix && !matrix.rectStaysRect() && source.config === BitmapConfig.RGB_565
        ? BitmapConfig.ARGB_8888
        : source.config;
    return source.transformed(
      [x, y, x + width, y + height],
      matrix?.values ?? IDENTITY_VALUES,
      filter,
      config,
    );
  }

  @api('(Landroid/graphics/Bitmap;IIZ)Landroid/graphics/Bitmap;') static createScaledBitmap(
    source: Bitmap,
    width: number,
    height: number,
    filter: boolean,
  ): Bitmap {
    if (width === source.width && height === source.height) return source;
    return source.transformed(
      source.box,
      scaling(width / source.width, height / source.height),
      filter,
      source.config,
    );
  }

  get box(): Box {
    return [0, 0, this.width, this.height];
  }

  /** How a display list is to know this bitmap. */
  drawable(): ImageHandle {
    if (!this.image)
      throw new RuntimeException(`Canvas: trying to use a recycled bitmap ${this.toString()}`);
    return this.image;
  }

  /** Draws on the bitmap, for a canvas. */
  paint(list: DisplayList): void {
    if (!this.image) return;
    const surface = this.changing('draw on').drawOn();
    paintList(surface, list);
  }

  @api('()I') getWidth(): number {
    return this.width;
  }
  @api('()I') getHeight(): number {
    return this.height;
  }
  @api('()Landroid/graphics/Bitmap$Config;') getConfig(): BitmapConfig {
    return this.config;
  }
  @api('()Z') isMutable(): boolean {
    return this.mutable;
  }
  @api('()Z') hasAlpha(): boolean {
    return this.alphaMatters;
  }
  @api('(Z)V', { since: 12 }) setHasAlpha(hasAlpha: boolean): void {
    this.alphaMatters = hasAlpha && this.config !== BitmapConfig.RGB_565;
  }
  @api('()Z', { since: 17 }) isPremultiplied(): boolean {
    return this.alphaMatters;
  }
  @api('()Z', { since: 17 }) hasMipMap(): boolean {
    return this.mipMapped;
  }
  @api('(Z)V', { since: 17 }) setHasMipMap(mipMapped: boolean): void {
    this.mipMapped = mipMapped;
  }
  /** Only a hint, to start an upload early. */
  @api('()V', { since: 4 }) prepareToDraw(): void {}
  @api('()I', { since: 4 }) getDensity(): number {
    return this.density;
  }
  @api('(I)V', { since: 4 }) setDensity(density: number): void {
    this.density = density;
  }
  @api('()[B') getNinePatchChunk(): Int8Array | null {
    return this.ninePatchChunk;
  }
  @api('()I', { since: 12 }) getGenerationId(): number {
    return this.image ? this.image.id + this.image.raster.version * 0x10000 : 0;
  }
  @api('()V') recycle(): void {
    this.image = null;
  }
  @api('()Z') isRecycled(): boolean {
    return this.image === null;
  }
  @api('()I') getRowBytes(): number {
    return this.width * [1, 2, 2, 4][this.config.ordinal()];
  }
  @api('()I', { since: 12 }) getByteCount(): number {
    return this.image ? this.getRowBytes() * this.height : 0;
  }

  @api('(I)I', { since: 4 })
  @api('(Landroid/graphics/Canvas;)I', { since: 4 })
  @api('(Landroid/util/DisplayMetrics;)I', { since: 4 })
  getScaledWidth(target: number | Canvas | DisplayMetrics): number {
    return this.scaledFor(target, this.width);
  }
  @api('(I)I', { since: 4 })
  @api('(Landroid/graphics/Canvas;)I', { since: 4 })
  @api('(Landroid/util/DisplayMetrics;)I', { since: 4 })
  getScaledHeight(target: number | Canvas | DisplayMetrics): number {
    return this.scaledFor(target, this.height);
  }

  @api('(I)V') eraseColor(color: number): void {
    const raster = this.changing('erase', 'cannot erase immutable bitmaps');
    const pixels = raster.overwrite();
    writePixel(pixels, 0, this.storable(color));
    const words = new Int32Array(pixels.buffer);
    words.fill(words[0]);
  }

  @api('(II)I') getPixel(x: number, y: number): number {
    const pixels = this.raster('call getPixel() on').read();
    this.checkPoint(x, y);
    return this.storable(readPixel(pixels, (y * this.width + x) * 4));
  }

  @api('(III)V') setPixel(x: number, y: number, color: number): void {
    const pixels = this.changing('call setPixel() on').write();
    this.checkPoint(x, y);
    writePixel(pixels, (y * this.width + x) * 4, this.storable(color));
  }

  @api('([IIIIIII)V') getPixels(
    colors: Int32Array,
    offset: number,
    stride: number,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void {
    const pixels = this.raster('call getPixels() on').read();
    this.checkRows(colors, offset, stride, x, y, width, height);
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column++) {
        colors[offset + row * stride + column] = this.storable(
          readPixel(pixels, ((y + row) * this.width + x + column) * 4),
        );
      }
    }
  }

  @api('([IIIIIII)V') setPixels(
    colors: Int32Array,
    offset: number,
    stride: number,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void {
    const pixels = this.changing('call setPixels() on').write();
    this.checkRows(colors, offset, stride, x, y, width, height);
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column++) {
        writePixel(
          pixels,
          ((y + row) * this.width + x + column) * 4,
          this.storable(colors[offset + row * stride + column]),
        );
      }
    }
  }

  @api('(Landroid/graphics/Bitmap$Config;Z)Landroid/graphics/Bitmap;') copy(
    config: BitmapConfig | null,
    mutable: boolean,
  ): Bitmap {
    const copy = new Bitmap(this.raster('copy').copy(), config ?? BitmapConfig.ARGB_8888, mutable);
    copy.density = this.density;
    if (copy.config !== this.config) copy.conform();
    return copy;
  }

  @api('()Landroid/graphics/Bitmap;')
  @api('(Landroid/graphics/Paint;[I)Landroid/graphics/Bitmap;')
  extractAlpha(paint: Paint | null = null, offset: Int32Array | null = null): Bitmap {
    this.raster('extractAlpha on');
    const blur = paint?.getMaskFilter()?.blur();
    const margin = blur && blur.style !== 'INNER' ? Math.ceil(blur.sigma * 3) : 0;
    const raster = redrawn(
      this.drawable(),
      this.box,
      this.width + 2 * margin,
      this.height + 2 * margin,
      translation(margin, margin),
      { ...COPYING, blur },
    );
    offset?.fill(-margin, 0, 2);
    const alpha = new Bitmap(raster, BitmapConfig.ALPHA_8);
    alpha.density = this.density;
    return alpha;
  }

  @api('(Landroid/graphics/Bitmap;)Z', { since: 12 }) sameAs(other: Bitmap | null): boolean {
    const pixels = this.raster('call sameAs on').read();
    if (
      !other ||
      other.config !== this.config ||
      other.width !== this.width ||
      other.height !== this.height
    )
      return false;
    const others = other.raster('compare to').read();
    return pixels.every((value, at) => value === others[at]);
  }

  @api('(Landroid/graphics/Bitmap$CompressFormat;ILjava/io/OutputStream;)Z') compress(
    format: CompressFormat,
    quality: number,
    stream: OutputStream,
  ): boolean {
    const raster = this.raster('compress');
    demand(quality >= 0 && quality <= 100, 'quality must be 0..100');
    const bytes = encodeSurface(
      raster.asSurface(),
      format.name().toLowerCase() as ImageFormat,
      quality,
    );
    stream.writeRange(new Int8Array(bytes), 0, bytes.length);
    return true;
  }

  @api('(Ljava/nio/Buffer;)V') copyPixelsToBuffer(buffer: JavaBuffer): void {
    putBytes(buffer, packPixels(this.raster('copy pixels from').read(), this.config.name()));
  }

  @api('(Ljava/nio/Buffer;)V', { since: 3 }) copyPixelsFromBuffer(buffer: JavaBuffer): void {
    const raster = this.raster('copy pixels to');
    unpackPixels(takeBytes(buffer, this.getByteCount()), this.config.name(), raster.overwrite());
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    const pixels = this.raster('parcel').export();
    for (const value of [
      this.width,
      this.height,
      this.config.ordinal(),
      Number(this.mutable),
      this.density,
    ])
      parcel.writeInt(value);
    parcel.writeByteArray(new Int8Array(pixels.buffer));
  }

  /** Drops from the pixels what the config cannot hold. */
  conform(): void {
    if (this.config !== BitmapConfig.RGB_565 && this.config !== BitmapConfig.ALPHA_8) return;
    const pixels = this.drawable().raster.write();
    for (let at = 0; at < pixels.length; at += 4)
      writePixel(pixels, at, this.storable(readPixel(pixels, at)));
  }

  private storable(color: number): number {
    if (this.config === BitmapConfig.RGB_565) return color | OPAQUE;
    return this.config === BitmapConfig.ALPHA_8 || color >>> 24 === 0 ? color & OPAQUE : color;
  }

  private raster(action: string): Raster {
    if (!this.image) throw new IllegalStateException(`Can't ${action} a recycled bitmap`);
    return this.image.raster;
  }

  private changing(action: string, whenImmutable?: string): Raster {
    const raster = this.raster(action);
    if (!this.mutable) throw new IllegalStateException(whenImmutable);
    const image = this.drawable();
    if (image.openRecordings > 0) {
      // What a canvas has just drawn keeps the pixels as they were then.
      image.raster = raster.copy();
      this.image = new ImageHandle(raster);
    }
    return raster;
  }

  private transformed(
    part: Box,
    matrix: readonly number[],
    smooth: boolean,
    config: BitmapConfig,
  ): Bitmap {
    const [left, top, right, bottom] = projectBox(matrix, [
      0,
      0,
      part[2] - part[0],
      part[3] - part[1],
    ]);
    const [width, height] = [Math.round(right - left), Math.round(bottom - top)];
    checkBitmapSize(width, height);
    const placed = concatenate(translation(-left, -top), matrix);
    const result = new Bitmap(
      redrawn(this.drawable(), part, width, height, placed, { ...COPYING, smooth }),
      config,
    );
    result.density = this.density;
    return result;
  }

  private scaledFor(target: number | Canvas | DisplayMetrics, size: number): number {
    if (typeof target !== 'number')
      target = 'densityDpi' in target ? target.densityDpi : target.getDensity();
    return Math.round(size * densityScale(this.density, target));
  }

  private checkPoint(x: number, y: number): void {
    demand(x >= 0, 'x must be >= 0');
    demand(y >= 0, 'y must be >= 0');
    demand(x < this.width, 'x must be < bitmap.width()');
    demand(y < this.height, 'y must be < bitmap.height()');
  }

  private checkRows(
    colors: Int32Array,
    offset: number,
    stride: number,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void {
    if (width === 0 || height === 0) return;
    demand(x >= 0, 'x must be >= 0');
    demand(y >= 0, 'y must be >= 0');
    demand(width >= 0, 'width must be >= 0');
    demand(height >= 0, 'height must be >= 0');
    demand(x + width <= this.width, 'x + width must be <= bitmap.width()');
    demand(y + height <= this.height, 'y + height must be <= bitmap.height()');
    demand(Math.abs(stride) >= width, 'abs(stride) must be >= width');
    const last = offset + (height - 1) * stride;
    if (Math.min(offset, last) < 0 || Math.max(offset, last) + width > colors.length)
      throw new ArrayIndexOutOfBoundsException();
  }

  @api('createBitmap(IILandroid/graphics/Bitmap$Config;Z)Landroid/graphics/Bitmap;', { since: 26 })
  @api(
    'createBitmap(IILandroid/graphics/Bitmap$Config;ZLandroid/graphics/ColorSpace;)Landroid/graphics/Bitmap;',
    { since: 26 },
  )
  static createInSpace(
    width: number,
    height: number,
    config: BitmapConfig,
    hasAlpha: boolean,
    space: ColorSpace | null = null,
  ): Bitmap {
    requireSrgb(space);
    const bitmap = Bitmap.createBitmap(width, height, config);
    if (!hasAlpha) bitmap.eraseColor(OPAQUE);
    bitmap.alphaMatters &&= hasAlpha;
    return bitmap;
  }

  @api(
    'createBitmap(Landroid/util/DisplayMetrics;IILandroid/graphics/Bitmap$Config;Z)Landroid/graphics/Bitmap;',
    { since: 26 },
  )
  @api(
    'createBitmap(Landroid/util/DisplayMetrics;IILandroid/graphics/Bitmap$Config;ZLandroid/graphics/ColorSpace;)Landroid/graphics/Bitmap;',
    { since: 26 },
  )
  static createForDisplayInSpace(
    metrics: DisplayMetrics | null,
    width: number,
    height: number,
    config: BitmapConfig,
    hasAlpha: boolean,
    space: ColorSpace | null = null,
  ): Bitmap {
    const bitmap = Bitmap.createInSpace(width, height, config, hasAlpha, space);
    if (metrics) bitmap.density = metrics.densityDpi;
    return bitmap;
  }

  @api('()Landroid/graphics/ColorSpace;', { since: 26 }) getColorSpace(): ColorSpace | null {
    return this.config === BitmapConfig.ALPHA_8 ? null : srgb();
  }

  @api('(Z)V', { since: 19 }) setPremultiplied(premultiplied: boolean): void {
    if (!premultiplied && this.alphaMatters) gap('Bitmaps that are not premultiplied');
  }

  @api('()I', { since: 19 }) getAllocationByteCount(): number {
    return this.allocation ?? this.getByteCount();
  }

  /** Android leaves the pixels undefined. Here they are cleared. */
  @api('(IILandroid/graphics/Bitmap$Config;)V', { since: 19 }) reconfigure(
    width: number,
    height: number,
    config: BitmapConfig,
  ): void {
    if (!this.mutable) throw new IllegalStateException('only mutable bitmaps may be reconfigured');
    const fresh = Bitmap.createBitmap(width, height, config);
    this.allocation = this.getAllocationByteCount();
    demand(
      fresh.getByteCount() <= this.allocation,
      'Bitmap not large enough to support new configuration',
    );
    Object.assign(this, {
      width,
      height,
      config,
      image: fresh.image,
      alphaMatters: fresh.alphaMatters,
    });
  }
}
