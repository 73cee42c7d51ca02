/** Bitmaps: whole, as nine-patches, and over triangles. */
import type { Sprite } from '../backend';
import { Verb, type ImageOp, type PatchOp } from '../display-list';
import { IDENTITY, invert, isAxisAligned, multiply, type Affine } from '../geometry';
import { paintAlpha } from './shapes';
import type { Target } from './Target';

/** Triangles overlap by this many pixels, or their smoothed edges would show as seams. */
const SEAM = 0.6;

/** The edges of a nine-patch's cells along one axis: in the image, and on the canvas. */
function patchEdges(
  divisions: readonly number[],
  size: number,
  scale: number,
  from: number,
  to: number,
): [number[], number[]] {
  const source = [0, ...divisions, size];
  let stretchy = 0;
  for (let cell = 1; cell < source.length - 1; cell += 2)
    stretchy += source[cell + 1] - source[cell];
  const fixed = size - stretchy;
  const room = to - from;
  const fixedScale = stretchy === 0 || fixed * scale > room ? room / fixed : scale;
  const stretch = stretchy && Math.max(0, room - fixed * scale) / stretchy;
  const edges = [from];
  for (let cell = 0; cell < source.length - 1; cell++) {
    edges.push(edges[cell] + (source[cell + 1] - source[cell]) * (cell % 2 ? stretch : fixedScale));
  }
  return [source, edges];
}

export function drawPatch(
  target: Target,
  image: Sprite,
  patch: Pick<PatchOp, 'xDivisions' | 'yDivisions' | 'scale' | 'box'>,
  matrix: Affine,
): void {
  const { box, scale } = patch;
  const [sourceX, localX] = patchEdges(patch.xDivisions, image.width, scale, box[0], box[2]);
  const [sourceY, localY] = patchEdges(patch.yDivisions, image.height, scale, box[1], box[3]);
  // Cells that meet on whole pixels leave no seams.
  const snap = isAxisAligned(matrix) && matrix[0] > 0 && matrix[3] > 0;
  const x = snap ? localX.map((edge) => Math.round(edge * matrix[0] + matrix[4])) : localX;
  const y = snap ? localY.map((edge) => Math.round(edge * matrix[3] + matrix[5])) : localY;
  target.use(snap ? IDENTITY : matrix);
  // Smoothing can bleed one cell into the next, so it is kept for when the whole patch is scaled.
  target.context.imageSmoothingEnabled = !snap || scale * matrix[0] !== 1;
  for (let row = 0; row < y.length - 1; row++) {
    for (let column = 0; column < x.length - 1; column++) {
      const width = x[column + 1] - x[column];
      const height = y[row + 1] - y[row];
      if (!(width > 0 && height > 0)) continue;
      target.context.drawImage(
        image.source,
        sourceX[column],
        sourceY[row],
        sourceX[column + 1] - sourceX[column],
        sourceY[row + 1] - sourceY[row],
        x[column],
        y[row],
        width,
        height,
      );
    }
  }
}

/** The transform that takes the unit triangle to the one whose first corner is at `at`. */
function triangleAt(t: readonly number[], at: number): Affine {
  return [
    t[at + 4] - t[at],
    t[at + 5] - t[at + 1],
    t[at + 8] - t[at],
    t[at + 9] - t[at + 1],
    t[at],
    t[at + 1],
  ];
}

/** Clips to a triangle whose sides have each moved out by `SEAM`. */
function clipToTriangle(target: Target, triangle: Affine): void {
  const [a, b, c, d] = triangle;
  const step = SEAM / Math.abs(a * d - b * c);
  const lowU = -Math.min(0.5, step * Math.hypot(c, d));
  const lowV = -Math.min(0.5, step * Math.hypot(a, b));
  const sum = 1 + Math.min(0.5, step * Math.hypot(c - a, d - b));
  const commands = [
    Verb.Move,
    lowU,
    lowV,
    Verb.Line,
    sum - lowV,
    lowV,
    Verb.Line,
    lowU,
    sum - lowU,
  ];
  target.clip({ commands, evenOdd: false, inverse: false }, triangle);
}

export function drawTriangles(
  target: Target,
  image: Sprite,
  triangles: readonly number[],
  matrix: Affine,
): void {
  const { depth, context } = target;
  context.imageSmoothingEnabled = true;
  for (let at = 0; at < triangles.length; at += 12) {
    const fromImage = invert(triangleAt(triangles, at));
    const onScreen = multiply(matrix, triangleAt(triangles, at + 2));
    if (!fromImage || !invert(onScreen)) continue;
    clipToTriangle(target, onScreen);
    if (!target.isHidden) {
      target.use(multiply(onScreen, fromImage));
      context.drawImage(image.source, 0, 0);
    }
    target.restoreTo(depth);
  }
}

/** The triangles of a grid. `corner` gives x and y in the image, then on the canvas. */
export function gridTriangles(
  columns: number,
  rows: number,
  corner: (column: number, row: number) => number[],
): number[] {
  const triangles: number[] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const diagonal = [...corner(column, row), ...corner(column + 1, row + 1)];
      triangles.push(...diagonal, ...corner(column + 1, row));
      triangles.push(...diagonal, ...corner(column, row + 1));
    }
  }
  return triangles;
}

export function drawImage(target: Target, op: ImageOp, matrix: Affine, alpha: number): void {
  const original = target.content.image(op.image);
  if (!original) return;
  const image = target.supplies.filtered(original, op.paint.filter);
  const { context } = target;
  context.globalAlpha = alpha * paintAlpha(op.paint);
  if (op.type === 'patch') {
    drawPatch(target, image, op, matrix);
  } else if (op.type === 'mesh') {
    drawTriangles(target, image, op.triangles, matrix);
  } else {
    const { box } = op;
    const source = op.stream === undefined ? op.source : [0, 0, image.width, image.height];
    target.use(matrix);
    context.imageSmoothingEnabled = op.paint.smooth || target.supplies.alwaysSmooth;
    if (op.mipMap) context.imageSmoothingQuality = 'medium';
    context.drawImage(
      image.source,
      source[0],
      source[1],
      source[2] - source[0],
      source[3] - source[1],
      box[0],
      box[1],
      box[2] - box[0],
      box[3] - box[1],
    );
    if (op.mipMap) context.imageSmoothingQuality = 'low';
  }
}
