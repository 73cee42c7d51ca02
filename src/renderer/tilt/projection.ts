/** One projection of a tilted device, for its body in WebGL and its screen in CSS. */
import { matrixOf } from '@shared/quaternions';
import { turnOf } from '@shared/tilt';
import type { Pose } from '../bench/bodies/BodyScene';
import { turned } from '../bench/shapes';

/** How far to the right and up the page a point goes for each pixel that it stands before the bench. */
export const OBLIQUE = { x: -0.14, y: 0.3 };
/** The eye's distance, in lengths of the device. */
const EYE = 2.6;
/** How far a tilted device may reach, as a share of its size at rest. */
const LEEWAY = 1.12;
const CORNERS = [-1, 1].flatMap((side) => [-1, 1].map((end) => [side, end]));

/**
 * Four rows of four, in CSS pixels about the device's middle, with y up. Only the glass's own depth
 * counts towards perspective, so a device at rest has none.
 */
export function tiltRows({ tilt, shape, scale, turn }: Pose): number[][] {
  const { width, height } = turned(shape, (Math.abs(Math.round(turn / 90)) % 2) as 0 | 1);
  const eye = EYE * Math.max(width, height);
  const cells = matrixOf(turnOf(tilt));
  const [x, y, z] = [0, 3, 6].map((start) => cells.slice(start, start + 3));
  // A device steps back as far as keeps its corners off its neighbours.
  const overhangs = CORNERS.map(([side, end]) => {
    const along = ([across, up]: number[]) => (across * side * width + up * end * height) / 2;
    const seen = (row: number[], lean: number) =>
      Math.abs(along(row) + lean * along(z)) / (1 - along(z) / eye);
    return Math.max(seen(x, OBLIQUE.x) / width, seen(y, OBLIQUE.y) / height) * 2;
  });
  const fit = Math.min(1, LEEWAY / Math.max(...overhangs));
  const rows = [x, y, z].map((row) => [...row.map((cell) => cell * fit), 0]);
  return [...rows, [-z[0] / (eye * scale), -z[1] / (eye * scale), 0, 1]];
}

export function cssTilt(pose: Pose): string {
  const [x, y, z, w] = tiltRows(pose);
  const slid = (row: number[], by: number) => row.map((cell, column) => cell + by * z[column]);
  const rows = [slid(x, OBLIQUE.x), slid(y, OBLIQUE.y), z, w];
  // CSS lists columns, and its y runs down.
  const sign = (index: number) => (index === 1 ? -1 : 1);
  const cells = [0, 1, 2, 3].flatMap((column) =>
    rows.map((row, index) => (row[column] * sign(index) * sign(column)).toFixed(9)),
  );
  return `matrix3d(${cells.join()})`;
}
