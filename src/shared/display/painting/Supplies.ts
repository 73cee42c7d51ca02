import type { Backend, Sprite, Surface } from '../backend';
import { cssColor, filterPixels } from '../colors';
import type { FilterData } from '../display-list';

const VARIANTS_PER_IMAGE = 6;
const SHADOWS_KEPT = 48;
/** Layers come in steps of this size, so that one can serve an animation that changes size. */
const LAYER_STEP = 64;

/** Keeps the newest `limit` entries. */
function cached(
  cache: Map<string, Sprite>,
  limit: number,
  key: string,
  make: () => Sprite,
): Sprite {
  let sprite = cache.get(key);
  if (!sprite) {
    if (cache.size >= limit) cache.delete([...cache.keys()][0]);
    cache.set(key, (sprite = make()));
  }
  return sprite;
}

export function filterSurface(
  surface: Surface,
  width: number,
  height: number,
  filter: FilterData,
): void {
  const { context } = surface;
  if (filter.type === 'blend' && (filter.blend === 'SRC_IN' || filter.blend === 'SRC_ATOP')) {
    context.save();
    context.setTransform(1, 0, 0, 1, 0, 0);
    context.globalAlpha = 1;
    context.globalCompositeOperation = filter.blend === 'SRC_IN' ? 'source-in' : 'source-atop';
    context.fillStyle = cssColor(filter.color);
    context.fillRect(0, 0, width, height);
    context.restore();
    return;
  }
  const pixels = context.getImageData(0, 0, width, height);
  filterPixels(pixels.data, filter);
  context.putImageData(pixels, 0, 0);
}

/** The surfaces that a painter keeps from frame to frame. */
export class Supplies {
  /** The screen is being shown at another size than its own, where hard pixels would shimmer. */
  alwaysSmooth = false;
  private readonly spareLayers: Surface[] = [];
  private readonly variants = new WeakMap<Sprite, Map<string, Sprite>>();
  private readonly shadows = new Map<string, Sprite>();

  constructor(readonly backend: Backend) {}

  /** A clear surface of at least this size. */
  takeLayer(width: number, height: number): Surface {
    const spare = this.spareLayers.pop();
    if (spare && spare.width >= width && spare.height >= height) {
      spare.context.setTransform(1, 0, 0, 1, 0, 0);
      spare.context.clearRect(0, 0, spare.width, spare.height);
      return spare;
    }
    const stepped = (size: number) => Math.ceil(size / LAYER_STEP) * LAYER_STEP;
    return this.backend.createSurface(
      stepped(Math.max(width, spare?.width ?? 0)),
      stepped(Math.max(height, spare?.height ?? 0)),
    );
  }

  returnLayer(layer: Surface): void {
    this.spareLayers.push(layer);
  }

  /** Something made from an image, kept for as long as the image is. */
  variant(image: Sprite, key: string, make: () => Sprite): Sprite {
    let variants = this.variants.get(image);
    if (!variants) this.variants.set(image, (variants = new Map()));
    return cached(variants, VARIANTS_PER_IMAGE, key, make);
  }

  filtered(image: Sprite, filter: FilterData | undefined): Sprite {
    if (!filter) return image;
    const key = filter.type === 'blend' ? filter.blend + filter.color : filter.values.join();
    return this.variant(image, key, () => {
      const copy = this.backend.createSurface(image.width, image.height);
      copy.context.drawImage(image.source, 0, 0);
      filterSurface(copy, image.width, image.height, filter);
      return copy;
    });
  }

  shadow(key: string, make: () => Sprite): Sprite {
    return cached(this.shadows, SHADOWS_KEPT, key, make);
  }
}
