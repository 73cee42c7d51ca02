/** Arithmetic on 3×3 matrices, kept in rows. */
import { project, type Affine, type Box, type Projection } from '@shared/display/geometry';

type Values = ArrayLike<number>;

export const IDENTITY_VALUES: Projection = [1, 0, 0, 0, 1, 0, 0, 0, 1];

export function hasPerspective(m: Values): boolean {
  return m[6] !== 0 || m[7] !== 0 || m[8] !== 1;
}

export function toAffine(m: Values): Affine {
  return [m[0], m[3], m[1], m[4], m[2], m[5]];
}

/** The matrix that applies `b`, then `a`. */
export function concatenate(a: Values, b: Values): number[] {
  return [
    a[0] * b[0] + a[1] * b[3] + a[2] * b[6],
    a[0] * b[1] + a[1] * b[4] + a[2] * b[7],
    a[0] * b[2] + a[1] * b[5] + a[2] * b[8],
    a[3] * b[0] + a[4] * b[3] + a[5] * b[6],
    a[3] * b[1] + a[4] * b[4] + a[5] * b[7],
    a[3] * b[2] + a[4] * b[5] + a[5] * b[8],
    a[6] * b[0] + a[7] * b[3] + a[8] * b[6],
    a[6] * b[1] + a[7] * b[4] + a[8] * b[7],
    a[6] * b[2] + a[7] * b[5] + a[8] * b[8],
  ];
}

export function inverse(m: Values): number[] | null {
  const cofactor = (row: number, column: number): number => {
    const [r1, r2] = [((row + 1) % 3) * 3, ((row + 2) % 3) * 3];
    const [c1, c2] = [(column + 1) % 3, (column + 2) % 3];
    return m[r1 + c1] * m[r2 + c2] - m[r1 + c2] * m[r2 + c1];
  };
  const determinant = m[0] * cofactor(0, 0) + m[1] * cofactor(0, 1) + m[2] * cofactor(0, 2);
  if (!(Math.abs(determinant) > 1e-12)) return null;
  // Adding zero turns a negative zero into a plain one.
  return IDENTITY_VALUES.map((_, at) => cofactor(at % 3, Math.floor(at / 3)) / determinant + 0);
}

export function translation(x: number, y: number): number[] {
  return [1, 0, x, 0, 1, y, 0, 0, 1];
}

/** A linear map that leaves the pivot where it is. */
function about(a: number, b: number, c: number, d: number, x: number, y: number): number[] {
  return [a, b, x - a * x - b * y, c, d, y - c * x - d * y, 0, 0, 1];
}

export function scaling(x: number, y: number, pivotX = 0, pivotY = 0): number[] {
  return about(x, 0, 0, y, pivotX, pivotY);
}

export function skewing(x: number, y: number, pivotX = 0, pivotY = 0): number[] {
  return about(1, x, y, 1, pivotX, pivotY);
}

export function turning(sine: number, cosine: number, pivotX = 0, pivotY = 0): number[] {
  return about(cosine, -sine, sine, cosine, pivotX, pivotY);
}

/** Exact at the quarter turns. */
export function sineAndCosine(degrees: number): [number, number] {
  const snap = (value: number) => (Math.abs(value) < 1e-9 ? 0 : value);
  const radians = (degrees * Math.PI) / 180;
  return [snap(Math.sin(radians)), snap(Math.cos(radians))];
}

export function rotation(degrees: number, pivotX = 0, pivotY = 0): number[] {
  return turning(...sineAndCosine(degrees), pivotX, pivotY);
}

export function projectBox(m: Values, [left, top, right, bottom]: Box): Box {
  const [a, b] = [project(m, left, top), project(m, right, top)];
  const [c, d] = [project(m, right, bottom), project(m, left, bottom)];
  return [
    Math.min(a[0], b[0], c[0], d[0]),
    Math.min(a[1], b[1], c[1], d[1]),
    Math.max(a[0], b[0], c[0], d[0]),
    Math.max(a[1], b[1], c[1], d[1]),
  ];
}

/** The matrix that takes a fixed figure to two, three or four points. */
export function basisOf(p: Values, count: number): number[] | null {
  const [ux, uy] = [p[2] - p[0], p[3] - p[1]];
  if (count === 2) return [ux, -uy, p[0], uy, ux, p[1], 0, 0, 1];
  if (count === 3) return [ux, p[4] - p[0], p[0], uy, p[5] - p[1], p[1], 0, 0, 1];
  // Weigh three of the points, in homogeneous coordinates, so that they add up to the fourth.
  const corners = [p[0], p[2], p[4], p[1], p[3], p[5], 1, 1, 1];
  const solver = inverse(corners);
  if (!solver) return null;
  const weight = (row: number) =>
    solver[row * 3] * p[6] + solver[row * 3 + 1] * p[7] + solver[row * 3 + 2];
  return corners.map((value, at) => value * weight(at % 3));
}
