import { api, blocking, call, JavaObject, javaPart } from '@vm';
import type { Data } from '../../engine/memory';
import { GLES11 } from '../../GLES11';

/** `OES_fixed_point` and `OES_single_precision`, which give core functions a second name. */
@javaPart('android.opengl.GLES11Ext')
export class AliasCalls extends JavaObject {
  @api('(II)V') static glAlphaFuncxOES(test: number, reference: number): void {
    GLES11.glAlphaFuncx(test, reference);
  }

  @api('(IIII)V') static glClearColorxOES(
    red: number,
    green: number,
    blue: number,
    alpha: number,
  ): void {
    GLES11.glClearColorx(red, green, blue, alpha);
  }

  @api('(F)V') static glClearDepthfOES(depth: number): void {
    GLES11.glClearDepthf(depth);
  }

  @api('(I)V') static glClearDepthxOES(depth: number): void {
    GLES11.glClearDepthx(depth);
  }

  @api('(I[FI)V')
  @api('(ILjava/nio/FloatBuffer;)V')
  static glClipPlanefOES(plane: number, values: Data, offset = 0): void {
    GLES11.glClipPlanef(plane, values, offset);
  }

  @api('(I[II)V')
  @api('(ILjava/nio/IntBuffer;)V')
  static glClipPlanexOES(plane: number, values: Data, offset = 0): void {
    GLES11.glClipPlanex(plane, values, offset);
  }

  @api('(IIII)V') static glColor4xOES(
    red: number,
    green: number,
    blue: number,
    alpha: number,
  ): void {
    GLES11.glColor4x(red, green, blue, alpha);
  }

  @api('(FF)V') static glDepthRangefOES(near: number, far: number): void {
    GLES11.glDepthRangef(near, far);
  }

  @api('(II)V') static glDepthRangexOES(near: number, far: number): void {
    GLES11.glDepthRangex(near, far);
  }

  @api('(II)V') static glFogxOES(parameter: number, value: number): void {
    GLES11.glFogx(parameter, value);
  }

  @api('(I[II)V')
  @api('(ILjava/nio/IntBuffer;)V')
  static glFogxvOES(parameter: number, values: Data, offset = 0): void {
    GLES11.glFogxv(parameter, values, offset);
  }

  @api('(FFFFFF)V') static glFrustumfOES(
    left: number,
    right: number,
    bottom: number,
    top: number,
    near: number,
    far: number,
  ): void {
    GLES11.glFrustumf(left, right, bottom, top, near, far);
  }

  @api('(IIIIII)V') static glFrustumxOES(
    left: number,
    right: number,
    bottom: number,
    top: number,
    near: number,
    far: number,
  ): void {
    GLES11.glFrustumx(left, right, bottom, top, near, far);
  }

  @api('(I[FI)V')
  @api('(ILjava/nio/FloatBuffer;)V')
  static glGetClipPlanefOES(plane: number, values: Data, offset = 0): void {
    GLES11.glGetClipPlanef(plane, values, offset);
  }

  @api('(I[II)V')
  @api('(ILjava/nio/IntBuffer;)V')
  static glGetClipPlanexOES(plane: number, values: Data, offset = 0): void {
    GLES11.glGetClipPlanex(plane, values, offset);
  }

  @api('(I[II)V', { blocks: true })
  @api('(ILjava/nio/IntBuffer;)V', { blocks: true })
  static glGetFixedvOES(parameter: number, values: Data, offset = 0): void {
    return blocking(call(GLES11, 'glGetFixedv', parameter, values, offset));
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glGetLightxvOES(light: number, parameter: number, values: Data, offset = 0): void {
    GLES11.glGetLightxv(light, parameter, values, offset);
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glGetMaterialxvOES(face: number, parameter: number, values: Data, offset = 0): void {
    GLES11.glGetMaterialxv(face, parameter, values, offset);
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glGetTexEnvxvOES(target: number, parameter: number, values: Data, offset = 0): void {
    GLES11.glGetTexEnvxv(target, parameter, values, offset);
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glGetTexParameterxvOES(target: number, parameter: number, values: Data, offset = 0): void {
    GLES11.glGetTexParameterxv(target, parameter, values, offset);
  }

  @api('(II)V') static glLightModelxOES(parameter: number, value: number): void {
    GLES11.glLightModelx(parameter, value);
  }

  @api('(I[II)V')
  @api('(ILjava/nio/IntBuffer;)V')
  static glLightModelxvOES(parameter: number, values: Data, offset = 0): void {
    GLES11.glLightModelxv(parameter, values, offset);
  }

  @api('(III)V') static glLightxOES(light: number, parameter: number, value: number): void {
    GLES11.glLightx(light, parameter, value);
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glLightxvOES(light: number, parameter: number, values: Data, offset = 0): void {
    GLES11.glLightxv(light, parameter, values, offset);
  }

  @api('(I)V') static glLineWidthxOES(width: number): void {
    GLES11.glLineWidthx(width);
  }

  @api('([II)V')
  @api('(Ljava/nio/IntBuffer;)V')
  static glLoadMatrixxOES(values: Data, offset = 0): void {
    GLES11.glLoadMatrixx(values, offset);
  }

  @api('(III)V') static glMaterialxOES(face: number, parameter: number, value: number): void {
    GLES11.glMaterialx(face, parameter, value);
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glMaterialxvOES(face: number, parameter: number, values: Data, offset = 0): void {
    GLES11.glMaterialxv(face, parameter, values, offset);
  }

  @api('([II)V')
  @api('(Ljava/nio/IntBuffer;)V')
  static glMultMatrixxOES(values: Data, offset = 0): void {
    GLES11.glMultMatrixx(values, offset);
  }

  @api('(IIIII)V') static glMultiTexCoord4xOES(
    unit: number,
    s: number,
    t: number,
    r: number,
    q: number,
  ): void {
    GLES11.glMultiTexCoord4x(unit, s, t, r, q);
  }

  @api('(III)V') static glNormal3xOES(x: number, y: number, z: number): void {
    GLES11.glNormal3x(x, y, z);
  }

  @api('(FFFFFF)V') static glOrthofOES(
    left: number,
    right: number,
    bottom: number,
    top: number,
    near: number,
    far: number,
  ): void {
    GLES11.glOrthof(left, right, bottom, top, near, far);
  }

  @api('(IIIIII)V') static glOrthoxOES(
    left: number,
    right: number,
    bottom: number,
    top: number,
    near: number,
    far: number,
  ): void {
    GLES11.glOrthox(left, right, bottom, top, near, far);
  }

  @api('(II)V') static glPointParameterxOES(parameter: number, value: number): void {
    GLES11.glPointParameterx(parameter, value);
  }

  @api('(I[II)V')
  @api('(ILjava/nio/IntBuffer;)V')
  static glPointParameterxvOES(parameter: number, values: Data, offset = 0): void {
    GLES11.glPointParameterxv(parameter, values, offset);
  }

  @api('(I)V') static glPointSizexOES(size: number): void {
    GLES11.glPointSizex(size);
  }

  @api('(II)V') static glPolygonOffsetxOES(factor: number, units: number): void {
    GLES11.glPolygonOffsetx(factor, units);
  }

  @api('(IIII)V') static glRotatexOES(degrees: number, x: number, y: number, z: number): void {
    GLES11.glRotatex(degrees, x, y, z);
  }

  @api('(IZ)V') static glSampleCoveragexOES(value: number, inverts: boolean): void {
    GLES11.glSampleCoveragex(value, inverts);
  }

  @api('(III)V') static glScalexOES(x: number, y: number, z: number): void {
    GLES11.glScalex(x, y, z);
  }

  @api('(III)V') static glTexEnvxOES(target: number, parameter: number, value: number): void {
    GLES11.glTexEnvx(target, parameter, value);
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glTexEnvxvOES(target: number, parameter: number, values: Data, offset = 0): void {
    GLES11.glTexEnvxv(target, parameter, values, offset);
  }

  @api('(III)V') static glTexParameterxOES(target: number, parameter: number, value: number): void {
    GLES11.glTexParameterx(target, parameter, value);
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glTexParameterxvOES(target: number, parameter: number, values: Data, offset = 0): void {
    GLES11.glTexParameterxv(target, parameter, values, offset);
  }

  @api('(III)V') static glTranslatexOES(x: number, y: number, z: number): void {
    GLES11.glTranslatex(x, y, z);
  }
}
