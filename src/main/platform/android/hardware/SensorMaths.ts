import { ArrayIndexOutOfBoundsException } from '@java/lang/exceptions';
import { matrixOf, scaled, type Quaternion, type Vector } from '@shared/quaternions';
import { api, JavaObject, javaPart } from '@vm';
import { STANDARD_GRAVITY } from './sensors/readings';

const NEGATED_AXIS = 0x80;

const cross = ([ax, ay, az]: Vector, [bx, by, bz]: Vector): Vector => [
  ay * bz - az * by,
  az * bx - ax * bz,
  ax * by - ay * bx,
];
const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const unit = (vector: Vector): Vector => scaled(vector, 1 / Math.hypot(...vector));

function holding(array: Float32Array, count: number): Float32Array {
  const { length } = array;
  if (length < count) throw new ArrayIndexOutOfBoundsException(`length=${length}; index=${length}`);
  return array;
}

const vectorIn = (array: Float32Array): Vector => [holding(array, 3)[0], array[1], array[2]];

/** A matrix is 3 by 3, or the same in the corner of a 4 by 4. */
function rowsOf(matrix: Float32Array): Vector[] {
  const size = matrix.length === 9 ? 3 : 4;
  return [0, 1, 2].map((row) => vectorIn(matrix.subarray(row * size)));
}

function store(cells: number[], matrix: Float32Array | null): void {
  if (matrix?.length === 9) matrix.set(cells);
  if (matrix?.length !== 16) return;
  matrix.fill(0)[15] = 1;
  for (let row = 0; row < 3; row++) matrix.set(cells.slice(row * 3, row * 3 + 3), row * 4);
}

function quaternionIn(values: Float32Array): Quaternion {
  const vector = vectorIn(values);
  return [...vector, values[3] ?? Math.sqrt(Math.max(0, 1 - dot(vector, vector)))];
}

function anglesOf([east, north, up]: Vector[]): number[] {
  return [Math.atan2(east[1], north[1]), Math.asin(-up[1]), Math.atan2(-up[0], up[2])];
}

function axisOf(code: number): Vector | null {
  const index = (code & ~NEGATED_AXIS) - 1;
  const along = (axis: number) => (axis !== index ? 0 : code & NEGATED_AXIS ? -1 : 1);
  return index >= 0 && index < 3 ? [along(0), along(1), along(2)] : null;
}

/** The static half of `SensorManager`, which turns readings into attitudes. */
@javaPart('android.hardware.SensorManager')
export class SensorMaths extends JavaObject {
  @api('([F[F[F[F)Z', { since: 3 }) static getRotationMatrix(
    rotation: Float32Array | null,
    inclination: Float32Array | null,
    gravity: Float32Array,
    geomagnetic: Float32Array,
  ): boolean {
    const [weight, field] = [vectorIn(gravity), vectorIn(geomagnetic)];
    const across = cross(field, weight);
    // Falling, or at a magnetic pole, a device cannot tell.
    if (Math.hypot(...weight) < STANDARD_GRAVITY / 10 || Math.hypot(...across) < 0.1) return false;
    const [east, up] = [unit(across), unit(weight)];
    const north = cross(up, east);
    store([...east, ...north, ...up], rotation);
    const [cosine, sine] = [dot(unit(field), north), dot(unit(field), up)];
    store([1, 0, 0, 0, cosine, sine, 0, -sine, cosine], inclination);
    return true;
  }

  @api('([F)F', { since: 3 }) static getInclination(inclination: Float32Array): number {
    const [, cosine, sine] = rowsOf(inclination)[1];
    return Math.atan2(sine, cosine);
  }

  @api('([F[F)[F', { since: 3 }) static getOrientation(
    rotation: Float32Array,
    values: Float32Array,
  ): Float32Array {
    holding(values, 3).set(anglesOf(rowsOf(rotation)));
    return values;
  }

  @api('([F[F[F)V', { since: 9 }) static getAngleChange(
    out: Float32Array,
    now: Float32Array,
    before: Float32Array,
  ): void {
    const columnsOf = (matrix: Float32Array) => {
      const [first, second, third] = rowsOf(matrix);
      return [0, 1, 2].map((index): Vector => [first[index], second[index], third[index]]);
    };
    const [x, y, z] = columnsOf(now);
    const change = columnsOf(before).map((old): Vector => [dot(old, x), dot(old, y), dot(old, z)]);
    holding(out, 3).set(anglesOf(change));
  }

  @api('([FII[F)Z', { since: 3 }) static remapCoordinateSystem(
    from: Float32Array,
    xAxis: number,
    yAxis: number,
    to: Float32Array,
  ): boolean {
    const [x, y] = [axisOf(xAxis), axisOf(yAxis)];
    if (!x || !y || dot(x, y) !== 0 || from.length !== to.length) return false;
    const z = cross(x, y);
    const remap = (row: Vector) => [0, 1, 2].map((at) => dot(row, [x[at], y[at], z[at]]));
    store(rowsOf(from).flatMap(remap), to);
    return true;
  }

  @api('([F[F)V', { since: 9 }) static getRotationMatrixFromVector(
    rotation: Float32Array,
    vector: Float32Array,
  ): void {
    store(matrixOf(quaternionIn(vector)), rotation);
  }

  @api('([F[F)V', { since: 9 }) static getQuaternionFromVector(
    quaternion: Float32Array,
    vector: Float32Array,
  ): void {
    const [x, y, z, w] = quaternionIn(vector);
    holding(quaternion, 4).set([w, x, y, z]);
  }

  /** The international barometric formula. */
  @api('(FF)F', { since: 9 }) static getAltitude(
    seaLevelPressure: number,
    pressure: number,
  ): number {
    return 44330 * (1 - (pressure / seaLevelPressure) ** (1 / 5.255));
  }
}
