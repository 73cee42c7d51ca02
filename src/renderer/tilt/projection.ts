/** One projection of a tilted device, for its body in WebGL and its screen in CSS. */
import { matrixOf } from '@shared/quaternions';
import { turnOf, type Tilt } from '@shared/tilt';

/** How far to the right and up the page a point goes for each pixel that it stands before the bench. */
export const OBLIQUE = { x: -0.14, y: 0.3 };
/** The eye's distance, in lengths of the device. */
const EYE = 2.6;

/**
 * Four rows of four, in CSS pixels about the device's middle, with y up. Only the glass's own depth
 * counts towards perspective, so a device at rest has none.
 */
export function tiltRows(tilt: Tilt, length: number): number[][] {
  const cells = matrixOf(turnOf(tilt));
  const rows = [0, 3, 6].map((start) => [...cells.slice(start, start + 3), 0]);
  return [...rows, [-cells[6] / (EYE * length), -cells[7] / (EYE * length), 0, 1]];
}

export function cssTilt(tilt: Tilt, length: number): string {
  const [x, y, z, w] = tiltRows(tilt, length);
  const slid = (row: number[], by: number) => row.map((cell, column) => cell + by * z[column]);
  const rows = [slid(x, OBLIQUE.x), slid(y, OBLIQUE.y), z, w];
  // CSS lists columns, and its y runs down.
  const sign = (index: number) => (index === 1 ? -1 : 1);
  const cells = [0, 1, 2, 3].flatMap((column) =>
    rows.map((row, index) => (row[column] * sign(index) * sign(column)).toFixed(9)),
  );
  return `matrix3d(${cells.join()})`;
}
