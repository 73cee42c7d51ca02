import type { Context, Gradient, Sprite } from '../backend';
import { cssColor, filterColor } from '../colors';
import type { FilterData, GradientData, ShaderData, Tiling } from '../display-list';
import { IDENTITY, multiply, type Affine, type Box } from '../geometry';
import { filterSurface } from './Supplies';
import type { Target } from './Target';

const MOST_REPEATS = 512;

/** The whole periods of a gradient that reach all of `area`. */
function periods(gradient: GradientData, [left, top, right, bottom]: Box): [number, number] {
  if (gradient.tiling === 'CLAMP' || gradient.type === 'sweep') return [0, 1];
  const along = (x: number, y: number): number => {
    if (gradient.type === 'radial')
      return Math.hypot(x - gradient.x, y - gradient.y) / gradient.radius;
    const [dx, dy] = [gradient.x1 - gradient.x0, gradient.y1 - gradient.y0];
    return ((x - gradient.x0) * dx + (y - gradient.y0) * dy) / (dx * dx + dy * dy) || 0;
  };
  const corners = [along(left, top), along(right, top), along(left, bottom), along(right, bottom)];
  const first = gradient.type === 'radial' ? 0 : Math.floor(Math.min(...corners));
  return [first, Math.min(first + MOST_REPEATS, Math.floor(Math.max(...corners)) + 1)];
}

function emptyGradient(context: Context, shape: GradientData, from: number, to: number): Gradient {
  if (shape.type === 'sweep') return context.createConicGradient(0, shape.x, shape.y);
  if (shape.type === 'radial') {
    return context.createRadialGradient(shape.x, shape.y, 0, shape.x, shape.y, shape.radius * to);
  }
  const { x0, y0 } = shape;
  const [dx, dy] = [shape.x1 - x0, shape.y1 - y0];
  return context.createLinearGradient(x0 + dx * from, y0 + dy * from, x0 + dx * to, y0 + dy * to);
}

/** A 2D canvas only clamps, so a gradient that repeats is written out over the visible area. */
export function gradientStyle(
  target: Target,
  data: GradientData,
  matrix: Affine,
  filter: FilterData | undefined,
): Gradient {
  const [from, to] = periods(data, target.localArea(matrix));
  const gradient = emptyGradient(target.context, data, from, to);
  const colors = data.colors.map((color) => cssColor(filterColor(color, filter)));
  for (let period = from; period < to; period++) {
    const mirrored = data.tiling === 'MIRROR' && period % 2 !== 0;
    for (let step = 0; step < colors.length; step++) {
      const index = mirrored ? colors.length - 1 - step : step;
      const offset = mirrored ? 1 - data.offsets[index] : data.offsets[index];
      gradient.addColorStop((period - from + offset) / (to - from), colors[index]);
    }
  }
  return gradient;
}

/** The image beside its reflections, which can then simply repeat. */
function mirroredTile(target: Target, image: Sprite, mirrorX: boolean, mirrorY: boolean): Sprite {
  if (!mirrorX && !mirrorY) return image;
  return target.supplies.variant(image, `mirror ${mirrorX} ${mirrorY}`, () => {
    const width = image.width * (mirrorX ? 2 : 1);
    const height = image.height * (mirrorY ? 2 : 1);
    const tile = target.supplies.backend.createSurface(width, height);
    for (const x of mirrorX ? [1, -1] : [1]) {
      for (const y of mirrorY ? [1, -1] : [1]) {
        tile.context.setTransform(x, 0, 0, y, x < 0 ? width : 0, y < 0 ? height : 0);
        tile.context.drawImage(image.source, 0, 0);
      }
    }
    return tile;
  });
}

/** The pieces that cover one axis: each is a start and a size in the image, then on the canvas. */
function tileSpans(tiling: Tiling, size: number, from: number, to: number): number[][] {
  if (tiling === 'CLAMP') {
    const spans = [
      [0, 1, from, -from],
      [0, size, 0, size],
      [size - 1, 1, size, to - size],
    ];
    return spans.filter((span) => span[3] > 0);
  }
  const first = Math.floor(from / size);
  const length = Math.min(MOST_REPEATS * 4, Math.ceil(to / size) - first);
  return Array.from({ length }, (_, index) => [0, size, (first + index) * size, size]);
}

function coverWithImage(
  target: Target,
  image: Sprite,
  tilingX: Tiling,
  tilingY: Tiling,
  [left, top, right, bottom]: Box,
): void {
  const { context } = target;
  const tile = mirroredTile(target, image, tilingX === 'MIRROR', tilingY === 'MIRROR');
  if (tilingX !== 'CLAMP' && tilingY !== 'CLAMP') {
    context.fillStyle = context.createPattern(tile.source, 'repeat') ?? 'transparent';
    context.fillRect(left, top, right - left, bottom - top);
    return;
  }
  const columns = tileSpans(tilingX, tile.width, left, right);
  for (const [sourceY, sourceHeight, y, height] of tileSpans(tilingY, tile.height, top, bottom)) {
    for (const [sourceX, sourceWidth, x, width] of columns) {
      context.drawImage(
        tile.source,
        sourceX,
        sourceY,
        sourceWidth,
        sourceHeight,
        x,
        y,
        width,
        height,
      );
    }
  }
}

/** Fills the whole clip with a shader. */
export function coverWithShader(
  target: Target,
  shader: ShaderData,
  outer: Affine,
  look: { alpha: number; smooth: boolean; filter?: FilterData },
): void {
  const matrix = multiply(outer, shader.matrix ?? IDENTITY);
  const { context } = target;
  if (shader.type === 'compose') {
    const layer = target.openLayer();
    const plain = { alpha: 1, smooth: look.smooth };
    if (shader.blend !== 'CLEAR') coverWithShader(layer, shader.under, matrix, plain);
    if (shader.blend !== 'CLEAR' && shader.blend !== 'DST') {
      const over = target.openLayer();
      coverWithShader(over, shader.over, matrix, plain);
      layer.blendWith(shader.blend);
      layer.drawLayer(over, 1);
      layer.restoreTo(0);
      over.close();
    }
    if (look.filter)
      filterSurface(layer.surface, layer.surface.width, layer.surface.height, look.filter);
    target.drawLayer(layer, look.alpha);
    layer.close();
    return;
  }
  const area = target.localArea(matrix);
  target.use(matrix);
  context.globalAlpha = look.alpha;
  if (shader.type === 'image') {
    const image = target.content.image(shader.image);
    if (!image) return;
    context.imageSmoothingEnabled = look.smooth;
    const filtered = target.supplies.filtered(image, look.filter);
    coverWithImage(target, filtered, shader.tilingX, shader.tilingY, area);
  } else {
    context.fillStyle = gradientStyle(target, shader, matrix, look.filter);
    context.fillRect(area[0], area[1], area[2] - area[0], area[3] - area[1]);
  }
}
