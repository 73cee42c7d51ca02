import { NO_PAINT } from '@android/graphics/CanvasState';
import { decodeImage } from '@android/graphics/engine/decoders';
import { ImageHandle, Raster } from '@android/graphics/engine/Raster';
import { RenderNode } from '@android/graphics/RenderNode';
import type { GlAnswer, GlRequest } from '@shared/gl/protocol';
import { clock, type Steps } from '@vm';
import { host } from './host';

/** Recordings, and any page but the one that runs the stream, see stills of this rate and size. */
const STILL_MILLIS = 250;
const STILL_SIDE = 400;

/** Those that the host has a frame of. */
const shown = new Set<GlPicture>();

function rasterOf(answer: GlAnswer): Raster | null {
  const image = answer instanceof Uint8Array ? decodeImage(answer)?.image : null;
  return image ? new Raster(image.width, image.height, new Uint8ClampedArray(image.data)) : null;
}

/** Runs `paint` with every GL surface's present frame, at full size, in the place of its still. */
export function withWholePictures(paint: () => void): void {
  const rasters = new Map<ImageHandle, Raster>();
  const exchange = () => {
    for (const [image, raster] of rasters) {
      rasters.set(image, image.raster);
      image.raster = raster;
    }
  };
  let awaited = shown.size;
  if (awaited === 0) return paint();
  for (const picture of shown) {
    host.askLater(picture.request(null), (answer) => {
      const raster = rasterOf(answer);
      if (raster) rasters.set(picture.image, raster);
      if (--awaited > 0) return;
      exchange();
      paint();
      exchange();
    });
  }
}

/**
 * What a GL surface shows, as a node for display lists. Its image is a small still, which comes
 * through the journal. The page that runs the stream paints the present frame in its place.
 */
export class GlPicture {
  readonly node = new RenderNode();
  readonly image = new ImageHandle(new Raster(1, 1));
  width = 0;
  height = 0;
  private isStale = false;
  private isTaking = false;
  private takenAt = -Infinity;
  private lastFile: Uint8Array = new Uint8Array();

  constructor(private readonly changed: (picture: GlPicture) => void) {}

  /** The host has been sent a frame. `digest` lets a replay check the calls that drew it. */
  swapped(width: number, height: number, digest: number): void {
    const { node, image } = this;
    Object.assign(this, { width, height, isStale: true });
    node.setPosition(0, 0, width, height);
    const box = [0, 0, width, height] as const;
    node.list = {
      ops: [{ type: 'image', image: image.id, source: box, box, paint: NO_PAINT, stream: digest }],
      nodes: [],
      images: [image],
    };
    shown.add(this);
    this.planStill();
    this.changed(this);
  }

  /** The present frame at full size, or its last still where the host no longer has it. */
  *take(): Steps<Raster> {
    const raster = shown.has(this) ? rasterOf(yield* host.ask(this.request(null))) : null;
    return (raster ?? this.image.raster.copy()).resized(this.width || 1, this.height || 1);
  }

  request(longestSide: number | null): (question: number) => GlRequest {
    return (question) => ({ type: 'picture', surface: this.image.id, longestSide, question });
  }

  /** The last frame stays on show, as a still. */
  release(): void {
    if (this.isStale) this.takeStill();
    shown.delete(this);
    host.tell({ type: 'release', surface: this.image.id });
  }

  private planStill(): void {
    if (this.isTaking || !this.isStale) return;
    this.isTaking = true;
    clock.schedule(
      Math.max(0, this.takenAt + STILL_MILLIS),
      () => this.isStale && this.takeStill(),
    );
  }

  private takeStill(): void {
    this.isStale = false;
    this.takenAt = clock.uptime();
    host.askLater(this.request(STILL_SIDE), (file) => {
      this.isTaking = false;
      this.planStill();
      if (!(file instanceof Uint8Array) || Buffer.compare(file, this.lastFile) === 0) return;
      const raster = rasterOf(file);
      if (!raster) return;
      this.lastFile = file;
      raster.version = this.image.raster.version + 1;
      this.image.raster = raster;
      this.changed(this);
    });
  }
}
