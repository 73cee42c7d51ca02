import { surfaceFromPixels, type Sprite, type Surface } from '@shared/display/backend';
import { backend } from './skia';

/**
 * A bitmap's pixels, in whichever forms have been asked for: an array for reading and writing them
 * one by one, and Skia's for drawing. Changing one form drops the other.
 */
export class Raster {
  /** Counts changes. */
  version = 0;
  private surface: Surface | null = null;
  private current: Sprite | null = null;

  constructor(
    readonly width: number,
    readonly height: number,
    private array: Uint8ClampedArray | null = null,
  ) {}

  /** RGBA, not premultiplied. */
  read(): Uint8ClampedArray {
    return (this.array ??= this.readSurface());
  }

  write(): Uint8ClampedArray {
    const array = this.read();
    this.surface = this.current = null;
    this.version++;
    return array;
  }

  /** As `write`, for a caller that replaces every pixel. */
  overwrite(): Uint8ClampedArray {
    this.surface = null;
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
    const { width, height, array } = this;
    return (this.surface ??= array
      ? surfaceFromPixels(backend, width, height, array)
      : backend.createSurface(width, height));
  }

  /** A copy of the pixels. */
  export(): Uint8Array {
    return new Uint8Array(this.array ?? this.readSurface());
  }

  copy(): Raster {
    const copy = new Raster(this.width, this.height, new Uint8ClampedArray(this.export().buffer));
    copy.version = this.version;
    return copy;
  }

  resized(width: number, height: number): Raster {
    if (width === this.width && height === this.height) return this;
    const raster = new Raster(width, height);
    raster.drawOn().context.drawImage(this.sprite.source, 0, 0, width, height);
    return raster;
  }

  private readSurface(): Uint8ClampedArray {
    const { width, height, surface } = this;
    return (
      surface?.context.getImageData(0, 0, width, height).data ??
      new Uint8ClampedArray(width * height * 4)
    );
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
