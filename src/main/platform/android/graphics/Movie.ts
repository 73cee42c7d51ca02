import type { GifReader } from 'omggif';
import { loadLater } from '@apk/load-later';
import { api, java, JavaObject } from '@vm';
import { unsignedBytes } from '@java/io/bytes';
import type { InputStream } from '@java/io/InputStream';
import { Bitmap } from './Bitmap';
import type { Canvas } from './Canvas';
import { NO_DENSITY } from './density';
import { Raster } from './engine/Raster';
import type { Paint } from './Paint';
import { checkRange } from './ranges';

/** A GIF frame's disposal: what becomes of its area before the next is drawn. */
const CLEARED = 2;
const UNDONE = 3;

const omggif = loadLater<{ GifReader: typeof GifReader }>('omggif');

function readGif(bytes: Uint8Array): GifReader | null {
  const library = omggif();
  try {
    const reader = new library.GifReader(bytes);
    return reader.numFrames() > 0 ? reader : null;
  } catch {
    return null;
  }
}

/** An animated GIF. */
@java('android.graphics.Movie')
export class Movie extends JavaObject {
  /** When each frame ends, in milliseconds. */
  private readonly ends: number[] = [];
  private wanted = 0;
  private shown: { frame: number; bitmap: Bitmap } | null = null;
  /** What the frame after `shown` is drawn over. */
  private backdrop = new Uint8ClampedArray();

  constructor(private readonly gif: GifReader) {
    super();
    for (let frame = 0; frame < gif.numFrames(); frame++)
      this.ends.push(this.duration() + gif.frameInfo(frame).delay * 10);
  }

  @api('(Ljava/io/InputStream;)Landroid/graphics/Movie;') static decodeStream(
    stream: InputStream | null,
  ): Movie | null {
    const bytes = stream?.readAllBytes();
    return bytes ? Movie.decodeByteArray(bytes, 0, bytes.length) : null;
  }

  @api('([BII)Landroid/graphics/Movie;') static decodeByteArray(
    data: Int8Array,
    offset: number,
    length: number,
  ): Movie | null {
    checkRange(data.length, offset, length);
    const gif = readGif(unsignedBytes(data.slice(offset, offset + length)));
    return gif && new Movie(gif);
  }

  @api('()I') width(): number {
    return this.gif.width;
  }
  @api('()I') height(): number {
    return this.gif.height;
  }
  @api('()I') duration(): number {
    return this.ends.at(-1) ?? 0;
  }
  @api('()Z') isOpaque(): boolean {
    return this.ends.every((_, frame) => this.gif.frameInfo(frame).transparent_index === null);
  }

  @api('(I)Z') setTime(millis: number): boolean {
    const before = this.wanted;
    this.wanted = this.ends.findIndex((end) => end >= Math.min(millis, this.duration()));
    return this.wanted !== before;
  }

  @api('(Landroid/graphics/Canvas;FF)V')
  @api('(Landroid/graphics/Canvas;FFLandroid/graphics/Paint;)V')
  draw(canvas: Canvas, x: number, y: number, paint: Paint | null = null): void {
    if (!this.shown || this.shown.frame > this.wanted) {
      this.backdrop = new Uint8ClampedArray(this.width() * this.height() * 4);
      this.shown = this.compose(0);
    }
    while (this.shown.frame < this.wanted) this.shown = this.compose(this.shown.frame + 1);
    canvas.drawBitmap(this.shown.bitmap, x, y, paint);
  }

  private compose(frame: number): { frame: number; bitmap: Bitmap } {
    const pixels = this.backdrop.slice();
    this.gif.decodeAndBlitFrameRGBA(frame, pixels);
    const { x, y, width, height, disposal } = this.gif.frameInfo(frame);
    if (disposal !== UNDONE) this.backdrop.set(pixels);
    for (let row = y; disposal === CLEARED && row < y + height; row++) {
      const start = (row * this.width() + x) * 4;
      this.backdrop.fill(0, start, start + width * 4);
    }
    const bitmap = new Bitmap(new Raster(this.width(), this.height(), pixels));
    bitmap.setDensity(NO_DENSITY);
    return { frame, bitmap };
  }
}
