/** Left, top, right, bottom. */
export type Box = readonly [number, number, number, number];

/** A transform, in the order that a 2D context's `setTransform` takes. */
export type Affine = readonly [number, number, number, number, number, number];

/** A 3×3 matrix in rows, as `android.graphics.Matrix` has it. */
export type Projection = readonly number[];

export const IDENTITY: Affine = [1, 0, 0, 1, 0, 0];

/** The transform that applies `inner`, then `outer`. */
export function multiply(outer: Affine, inner: Affine): Affine {
  if (inner === IDENTITY) return outer;
  return [
    outer[0] * inner[0] + outer[2] * inner[1],
    outer[1] * inner[0] + outer[3] * inner[1],
    outer[0] * inner[2] + outer[2] * inner[3],
    outer[1] * inner[2] + outer[3] * inner[3],
    outer[0] * inner[4] + outer[2] * inner[5] + outer[4],
    outer[1] * inner[4] + outer[3] * inner[5] + outer[5],
  ];
}

export function invert([a, b, c, d, e, f]: Affine): Affine | null {
  const determinant = a * d - b * c;
  if (!determinant) return null;
  const k = 1 / determinant;
  return [d * k, -b * k, -c * k, a * k, (c * f - d * e) * k, (b * e - a * f) * k];
}

export function isAxisAligned(matrix: Affine): boolean {
  return matrix[1] === 0 && matrix[2] === 0;
}

/** How much lengths grow, on average. */
export function scaleOf(matrix: Affine): number {
  return Math.sqrt(Math.abs(matrix[0] * matrix[3] - matrix[1] * matrix[2]));
}

/** The bounds of a transformed box. */
export function mapBox(matrix: Affine, box: Box): Box {
  const centerX = (box[0] + box[2]) / 2;
  const centerY = (box[1] + box[3]) / 2;
  const halfWidth = Math.abs(box[2] - box[0]) / 2;
  const halfHeight = Math.abs(box[3] - box[1]) / 2;
  const x = matrix[0] * centerX + matrix[2] * centerY + matrix[4];
  const y = matrix[1] * centerX + matrix[3] * centerY + matrix[5];
  const reachX = Math.abs(matrix[0]) * halfWidth + Math.abs(matrix[2]) * halfHeight;
  const reachY = Math.abs(matrix[1]) * halfWidth + Math.abs(matrix[3]) * halfHeight;
  return [x - reachX, y - reachY, x + reachX, y + reachY];
}

export function project(matrix: ArrayLike<number>, x: number, y: number): [number, number] {
  const depth = matrix[6] * x + matrix[7] * y + matrix[8];
  return [
    (matrix[0] * x + matrix[1] * y + matrix[2]) / depth,
    (matrix[3] * x + matrix[4] * y + matrix[5]) / depth,
  ];
}

export function intersection(a: Box, b: Box): Box {
  return [Math.max(a[0], b[0]), Math.max(a[1], b[1]), Math.min(a[2], b[2]), Math.min(a[3], b[3])];
}

export function isEmptyBox(box: Box): boolean {
  return !(box[0] < box[2] && box[1] < box[3]);
}

export function containsBox(outer: Box, inner: Box): boolean {
  return (
    outer[0] <= inner[0] && outer[1] <= inner[1] && outer[2] >= inner[2] && outer[3] >= inner[3]
  );
}

export function roundBox(box: Box): Box {
  return [Math.round(box[0]), Math.round(box[1]), Math.round(box[2]), Math.round(box[3])];
}

export function roundBoxOut(box: Box): Box {
  return [Math.floor(box[0]), Math.floor(box[1]), Math.ceil(box[2]), Math.ceil(box[3])];
}

export function growBox(box: Box, by: number): Box {
  return [box[0] - by, box[1] - by, box[2] + by, box[3] + by];
}
