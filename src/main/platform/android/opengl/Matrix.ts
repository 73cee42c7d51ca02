import { ArrayIndexOutOfBoundsException, IllegalArgumentException } from '@java/lang/exceptions';
import { api, java, JavaObject, spend } from '@vm';
import {
  frustum,
  IDENTITY,
  inverted,
  lookingAt,
  orthographic,
  perspectiveVolume,
  rotation,
  scaling,
  times,
  translation,
  transposed,
  type Viewing,
  type Volume,
} from './matrices';

const PRODUCT_WORK = 100;

/** The sixteen numbers from an offset, not copied. */
export function matrixAt(array: Float32Array, offset: number): Float32Array {
  const { length } = array;
  if (offset < 0 || offset + 16 > length)
    throw new ArrayIndexOutOfBoundsException(
      `length=${length}; index=${offset < 0 ? offset : Math.max(offset, length)}`,
    );
  return array.subarray(offset, offset + 16);
}

/** As Android's native methods check an array. */
export function argumentAt<Values extends Float32Array | Int32Array | Uint16Array>(
  name: string,
  array: Values | null,
  offset: number,
  count: number,
): Values {
  if (!array) throw new IllegalArgumentException(`${name} == null`);
  if (offset < 0) throw new IllegalArgumentException('offset < 0');
  if (array.length - offset < count) throw new IllegalArgumentException('length - offset < n');
  return array.subarray(offset, offset + count) as Values;
}

function checkVolume([left, right, bottom, top, near, far]: Volume, flatHeight: string): void {
  if (left === right) throw new IllegalArgumentException('left == right');
  if (bottom === top) throw new IllegalArgumentException(flatHeight);
  if (near === far) throw new IllegalArgumentException('near == far');
}

type Cells = Float32Array;

@java('android.opengl.Matrix', { newable: true })
export class GlMatrix extends JavaObject {
  @api('([FI[FI[FI)V') static multiplyMM(
    out: Cells,
    outAt: number,
    left: Cells,
    leftAt: number,
    right: Cells,
    rightAt: number,
  ): void {
    spend(PRODUCT_WORK);
    argumentAt('result', out, outAt, 16).set(
      times(argumentAt('lhs', left, leftAt, 16), argumentAt('rhs', right, rightAt, 16)),
    );
  }

  @api('([FI[FI[FI)V') static multiplyMV(
    out: Cells,
    outAt: number,
    left: Cells,
    leftAt: number,
    right: Cells,
    rightAt: number,
  ): void {
    argumentAt('resultVec', out, outAt, 4).set(
      times(argumentAt('lhsMat', left, leftAt, 16), argumentAt('rhsVec', right, rightAt, 4)),
    );
  }

  @api('([FI[FI)V') static transposeM(out: Cells, outAt: number, source: Cells, at: number): void {
    matrixAt(out, outAt).set(transposed(matrixAt(source, at)));
  }

  @api('([FI[FI)Z') static invertM(out: Cells, outAt: number, source: Cells, at: number): boolean {
    const inverse = inverted(matrixAt(source, at));
    if (inverse) matrixAt(out, outAt).set(inverse);
    return inverse !== null;
  }

  @api('([FIFFFFFF)V')
  static orthoM(out: Cells, at: number, ...volume: Volume): void {
    checkVolume(volume, 'bottom == top');
    matrixAt(out, at).set(orthographic(...volume));
  }

  @api('([FIFFFFFF)V')
  static frustumM(out: Cells, at: number, ...volume: Volume): void {
    checkVolume(volume, 'top == bottom');
    const [near, far] = volume.slice(4);
    if (near <= 0) throw new IllegalArgumentException('near <= 0.0f');
    if (far <= 0) throw new IllegalArgumentException('far <= 0.0f');
    matrixAt(out, at).set(frustum(...volume));
  }

  @api('([FIFFFF)V', { since: 14 }) static perspectiveM(
    out: Cells,
    at: number,
    degrees: number,
    aspect: number,
    near: number,
    far: number,
  ): void {
    const cells = matrixAt(out, at);
    cells.set(frustum(...perspectiveVolume(degrees, aspect, 1, 2)));
    // Apps pass a near plane of 0, at which a frustum has no size.
    cells[10] = (far + near) / (near - far);
    cells[14] = (2 * far * near) / (near - far);
  }

  @api('([FIFFFFFFFFF)V', { since: 8 }) static setLookAtM(
    out: Cells,
    at: number,
    ...viewing: Viewing
  ): void {
    matrixAt(out, at).set(lookingAt(...viewing));
  }

  @api('length(FFF)F') static lengthOf(x: number, y: number, z: number): number {
    return Math.hypot(x, y, z);
  }

  @api('([FI)V') static setIdentityM(out: Cells, at: number): void {
    matrixAt(out, at).set(IDENTITY);
  }

  @api('([FIFFF)V') static scaleM(cells: Cells, at: number, x: number, y: number, z: number): void {
    GlMatrix.scaleInto(cells, at, cells, at, x, y, z);
  }

  @api('scaleM([FI[FIFFF)V') static scaleInto(
    out: Cells,
    outAt: number,
    source: Cells,
    at: number,
    x: number,
    y: number,
    z: number,
  ): void {
    matrixAt(out, outAt).set(times(matrixAt(source, at), scaling(x, y, z)));
  }

  @api('([FIFFF)V') static translateM(
    cells: Cells,
    at: number,
    x: number,
    y: number,
    z: number,
  ): void {
    GlMatrix.translateInto(cells, at, cells, at, x, y, z);
  }

  @api('translateM([FI[FIFFF)V') static translateInto(
    out: Cells,
    outAt: number,
    source: Cells,
    at: number,
    x: number,
    y: number,
    z: number,
  ): void {
    matrixAt(out, outAt).set(times(matrixAt(source, at), translation(x, y, z)));
  }

  @api('([FIFFFF)V') static rotateM(
    cells: Cells,
    at: number,
    degrees: number,
    x: number,
    y: number,
    z: number,
  ): void {
    GlMatrix.rotateInto(cells, at, cells, at, degrees, x, y, z);
  }

  @api('rotateM([FI[FIFFFF)V') static rotateInto(
    out: Cells,
    outAt: number,
    source: Cells,
    at: number,
    degrees: number,
    x: number,
    y: number,
    z: number,
  ): void {
    matrixAt(out, outAt).set(times(matrixAt(source, at), rotation(degrees, x, y, z)));
  }

  @api('([FIFFFF)V') static setRotateM(
    out: Cells,
    at: number,
    degrees: number,
    x: number,
    y: number,
    z: number,
  ): void {
    matrixAt(out, at).set(rotation(degrees, x, y, z));
  }

  /** Android documents the first as wrong about y, and the second as its mending. Both are right here. */
  @api('([FIFFF)V')
  @api('setRotateEulerM2([FIFFF)V', { since: 34 })
  static setRotateEulerM(out: Cells, at: number, x: number, y: number, z: number): void {
    const turns = [rotation(-x, 1, 0, 0), rotation(-y, 0, 1, 0), rotation(-z, 0, 0, 1)];
    matrixAt(out, at).set(turns.reduce((earlier, next) => times(next, earlier)));
  }
}
