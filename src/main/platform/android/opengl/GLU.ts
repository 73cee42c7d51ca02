import type { GL10 } from './khronos/GL';
import { api, java, JavaObject } from '@vm';
import { argumentAt } from './Matrix';
import { inverted, lookingAt, perspectiveVolume, times, type Viewing } from './matrices';

const ERRORS: Record<number, string> = {
  0: 'no error',
  0x500: 'invalid enum',
  0x501: 'invalid value',
  0x502: 'invalid operation',
  0x503: 'stack overflow',
  0x504: 'stack underflow',
  0x505: 'out of memory',
};

type Cells = Float32Array;

function combined(
  model: Cells,
  modelAt: number,
  projection: Cells,
  projectionAt: number,
): number[] {
  return times(
    argumentAt('project', projection, projectionAt, 16),
    argumentAt('model', model, modelAt, 16),
  );
}

/** These go through the `GL10` that they are given, which may be an app's own wrapper. */
@java('android.opengl.GLU', { newable: true })
export class GLU extends JavaObject {
  @api('(I)Ljava/lang/String;') static gluErrorString(error: number): string | null {
    return ERRORS[error] ?? null;
  }

  @api('(Ljavax/microedition/khronos/opengles/GL10;FFFFFFFFF)V')
  static gluLookAt(gl: GL10, ...viewing: Viewing): void {
    gl.glMultMatrixf(Float32Array.from(lookingAt(...viewing)), 0);
  }

  @api('(Ljavax/microedition/khronos/opengles/GL10;FFFF)V') static gluOrtho2D(
    gl: GL10,
    left: number,
    right: number,
    bottom: number,
    top: number,
  ): void {
    gl.glOrthof(left, right, bottom, top, -1, 1);
  }

  @api('(Ljavax/microedition/khronos/opengles/GL10;FFFF)V') static gluPerspective(
    gl: GL10,
    degrees: number,
    aspect: number,
    near: number,
    far: number,
  ): void {
    gl.glFrustumf(...perspectiveVolume(degrees, aspect, near, far));
  }

  @api('(FFF[FI[FI[II[FI)I') static gluProject(
    x: number,
    y: number,
    z: number,
    model: Cells,
    modelAt: number,
    projection: Cells,
    projectionAt: number,
    view: Int32Array,
    viewAt: number,
    out: Cells,
    outAt: number,
  ): number {
    const clip = times(combined(model, modelAt, projection, projectionAt), [x, y, z, 1]);
    if (clip[3] === 0) return 0;
    const [across, up, depth] = clip.map((value) => (value / clip[3] + 1) / 2);
    const [left, bottom, width, height] = argumentAt('view', view, viewAt, 4);
    argumentAt('win', out, outAt, 3).set([left + across * width, bottom + up * height, depth]);
    return 1;
  }

  /** Where there is room for a fourth number it is 1, so apps that divide by it are right too. */
  @api('(FFF[FI[FI[II[FI)I') static gluUnProject(
    x: number,
    y: number,
    depth: number,
    model: Cells,
    modelAt: number,
    projection: Cells,
    projectionAt: number,
    view: Int32Array,
    viewAt: number,
    out: Cells,
    outAt: number,
  ): number {
    const inverse = inverted(combined(model, modelAt, projection, projectionAt));
    if (!inverse) return 0;
    const [left, bottom, width, height] = argumentAt('view', view, viewAt, 4);
    const shares = [(x - left) / width, (y - bottom) / height, depth, 1];
    const point = times(
      inverse,
      shares.map((share) => share * 2 - 1),
    );
    if (point[3] === 0) return 0;
    const count = out.length - outAt > 3 ? 4 : 3;
    argumentAt('obj', out, outAt, count).set(
      point.slice(0, count).map((value) => value / point[3]),
    );
    return 1;
  }
}
