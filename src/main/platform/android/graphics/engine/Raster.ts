import { surfaceFromPixels, type Sprite, type Surface } from '@shared/display/backend';
import { backend } from './skia';

/**
 * A bitmap's pixels, in whichever forms have been asked for: an array for reading and writing them
 * one by one, and Skia's for drawing. Changing one form drops the others.
 */
export class Raster {
  /** Counts changes. */
  version = 0;
  private array: Uint8ClampedArray | null = null;
  private surface: Surface | null = null;

  constructor(
    readonly width: number,
    readonly height: number,
    private current: Sprite | null = null,
  ) {}

  static fromSprite(sprite: Sprite, width: number, height: number): Raster {
    if (width === sprite.width && height === sprite.height)
      return new Raster(width, height, sprite);
    const raster = new Raster(width, height);
    raster.drawOn().context.drawImage(sprite.source, 0, 0, width, height);
    return raster;
  }

  /** RGBA, not premultiplied. */
  read(): Uint8ClampedArray {
    const { width, height } = this;
    return (this.array ??=
      this.surface || this.current
        ? this.asSurface().context.getImageData(0, 0, width, height).data
        : new Uint8ClampedArray(width * height * 4));
  }

  write(): Uint8ClampedArray {
    const array = this.read();
    this.surface = this.current = null;
    this.version++;
    return array;
  }

  /** As `write`, for a caller that replaces every pixel. */
  overwrite(): Uint8ClampedArray {
    this.surface = this.current = null;
    return this.write();
  }

  drawOn(): Surface {
    const surface = this.asSurface();
    this.array = this.current = null;
    this.version++;
    return surface;
  }

  get sprite(): Sprite {
    const { width, height } = this;
    return (this.current ??= { width, height, source: this.asSurface().source });
  }

  asSurface(): Surface {
    if (this.surface) return this.surface;
    const { width, height, array, current } = this;
    if (array) return (this.surface = surfaceFromPixels(backend, width, height, array));
    this.surface = backend.createSurface(width, height);
    if (current) this.surface.context.drawImage(current.source, 0, 0);
    return this.surface;
  }

  /** The pixels for another thread, without keeping a second copy here. */
  export(): Uint8Array {
    const { array, surface } = this;
    const pixels = new Uint8Array(this.read());
    if (this.current || surface) [this.array, this.surface] = [array, surface];
    return pixels;
  }

  copy(): Raster {
    const copy = new Raster(this.width, this.height);
    copy.array = new Uint8ClampedArray(this.export().buffer);
    copy.version = this.version;
    return copy;
  }
}

let lastImageId = 0;

/** How display lists know a bitmap. It outlives a `recycle`, for the frames that still show it. */
export class ImageHandle {
  readonly id = ++lastImageId;
  /** How many unfinished recordings draw it. */
  openRecordings = 0;

  constructor(public raster: Raster) {}
}
