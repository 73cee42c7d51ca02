import { api, java } from '@vm';
import type { Data } from './engine/memory';
import { ES } from './es1/constants';
import { pipeline } from './es1/Pipeline';
import { fixeds, floats, one, oneFixed, real } from './es1/values';
import { GLES20 } from './GLES20';
import { scaling, translation } from './matrices';
import { TextureCalls } from './es1/calls/TextureCalls';

/** ES 1.0: matrices, arrays, lighting and fog. The rest is in the layers of `es1/calls/`. */
@java('android.opengl.GLES10', { since: 4, newable: true })
export class GLES10 extends TextureCalls {
  @api('(IF)V') static glAlphaFunc(test: number, reference: number): void {
    pipeline()?.setAlphaTest(test, reference);
  }

  @api('(II)V') static glAlphaFuncx(test: number, reference: number): void {
    pipeline()?.setAlphaTest(test, real(reference));
  }

  @api('(FFFF)V') static glColor4f(red: number, green: number, blue: number, alpha: number): void {
    pipeline()?.setColour(red, green, blue, alpha);
  }

  @api('(IIII)V') static glColor4x(red: number, green: number, blue: number, alpha: number): void {
    pipeline()?.setColour(real(red), real(green), real(blue), real(alpha));
  }

  @api('(IIILjava/nio/Buffer;)V') static glColorPointer(
    size: number,
    type: number,
    stride: number,
    source: Data | number,
  ): void {
    pipeline()?.arrays.point(ES.COLOR_ARRAY, size, type, stride, source);
  }

  @api('(I)V') static glDisable(capability: number): void {
    const state = pipeline();
    if (state) state.enable(capability, false);
    else GLES20.glDisable(capability);
  }

  @api('(I)V') static glDisableClientState(array: number): void {
    pipeline()?.arrays.enable(array, false);
  }

  @api('(III)V') static glDrawArrays(mode: number, first: number, count: number): void {
    const state = pipeline();
    if (state) state.drawArrays(mode, first, count);
    else GLES20.glDrawArrays(mode, first, count);
  }

  @api('(IIILjava/nio/Buffer;)V') static glDrawElements(
    mode: number,
    count: number,
    type: number,
    indices: Data | number,
  ): void {
    const state = pipeline();
    if (state) state.drawElements(mode, count, type, indices);
    else GLES20.glDrawElements(mode, count, type, indices);
  }

  @api('(I)V') static glEnable(capability: number): void {
    const state = pipeline();
    if (state) state.enable(capability, true);
    else GLES20.glEnable(capability);
  }

  @api('(I)V') static glEnableClientState(array: number): void {
    pipeline()?.arrays.enable(array, true);
  }

  @api('(IF)V') static glFogf(parameter: number, value: number): void {
    pipeline()?.setGeneral(parameter, one(value));
  }

  @api('(I[FI)V')
  @api('(ILjava/nio/FloatBuffer;)V')
  static glFogfv(parameter: number, values: Data, offset = 0): void {
    pipeline()?.setGeneral(parameter, floats(values, offset));
  }

  @api('(II)V') static glFogx(parameter: number, value: number): void {
    pipeline()?.setGeneral(parameter, oneFixed(value));
  }

  @api('(I[II)V')
  @api('(ILjava/nio/IntBuffer;)V')
  static glFogxv(parameter: number, values: Data, offset = 0): void {
    pipeline()?.setGeneral(parameter, fixeds(values, offset));
  }

  @api('(FFFFFF)V') static glFrustumf(
    left: number,
    right: number,
    bottom: number,
    top: number,
    near: number,
    far: number,
  ): void {
    pipeline()?.transforms.project(true, left, right, bottom, top, near, far);
  }

  @api('(IIIIII)V') static glFrustumx(
    left: number,
    right: number,
    bottom: number,
    top: number,
    near: number,
    far: number,
  ): void {
    pipeline()?.transforms.project(
      true,
      real(left),
      real(right),
      real(bottom),
      real(top),
      real(near),
      real(far),
    );
  }

  @api('(II)V') static glHint(target: number, mode: number): void {
    const state = pipeline();
    if (state) state.hint(target, mode);
    else GLES20.glHint(target, mode);
  }

  @api('(IF)V') static glLightModelf(parameter: number, value: number): void {
    pipeline()?.setGeneral(parameter, one(value));
  }

  @api('(I[FI)V')
  @api('(ILjava/nio/FloatBuffer;)V')
  static glLightModelfv(parameter: number, values: Data, offset = 0): void {
    pipeline()?.setGeneral(parameter, floats(values, offset));
  }

  @api('(II)V') static glLightModelx(parameter: number, value: number): void {
    pipeline()?.setGeneral(parameter, oneFixed(value));
  }

  @api('(I[II)V')
  @api('(ILjava/nio/IntBuffer;)V')
  static glLightModelxv(parameter: number, values: Data, offset = 0): void {
    pipeline()?.setGeneral(parameter, fixeds(values, offset));
  }

  @api('(IIF)V') static glLightf(light: number, parameter: number, value: number): void {
    pipeline()?.setLight(light, parameter, one(value));
  }

  @api('(II[FI)V')
  @api('(IILjava/nio/FloatBuffer;)V')
  static glLightfv(light: number, parameter: number, values: Data, offset = 0): void {
    pipeline()?.setLight(light, parameter, floats(values, offset));
  }

  @api('(III)V') static glLightx(light: number, parameter: number, value: number): void {
    pipeline()?.setLight(light, parameter, oneFixed(value));
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glLightxv(light: number, parameter: number, values: Data, offset = 0): void {
    pipeline()?.setLight(light, parameter, fixeds(values, offset));
  }

  @api('()V') static glLoadIdentity(): void {
    pipeline()?.transforms.load();
  }

  @api('([FI)V')
  @api('(Ljava/nio/FloatBuffer;)V')
  static glLoadMatrixf(values: Data, offset = 0): void {
    pipeline()?.transforms.load(floats(values, offset)(16, ES.MODELVIEW_MATRIX));
  }

  @api('([II)V')
  @api('(Ljava/nio/IntBuffer;)V')
  static glLoadMatrixx(values: Data, offset = 0): void {
    pipeline()?.transforms.load(fixeds(values, offset)(16, ES.MODELVIEW_MATRIX));
  }

  @api('(I)V') static glLogicOp(operation: number): void {
    pipeline()?.setGeneral(ES.LOGIC_OP_MODE, one(operation));
  }

  @api('(IIF)V') static glMaterialf(face: number, parameter: number, value: number): void {
    pipeline()?.setMaterial(face, parameter, one(value));
  }

  @api('(II[FI)V')
  @api('(IILjava/nio/FloatBuffer;)V')
  static glMaterialfv(face: number, parameter: number, values: Data, offset = 0): void {
    pipeline()?.setMaterial(face, parameter, floats(values, offset));
  }

  @api('(III)V') static glMaterialx(face: number, parameter: number, value: number): void {
    pipeline()?.setMaterial(face, parameter, oneFixed(value));
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glMaterialxv(face: number, parameter: number, values: Data, offset = 0): void {
    pipeline()?.setMaterial(face, parameter, fixeds(values, offset));
  }

  @api('(I)V') static glMatrixMode(mode: number): void {
    pipeline()?.transforms.setMode(mode);
  }

  @api('([FI)V')
  @api('(Ljava/nio/FloatBuffer;)V')
  static glMultMatrixf(values: Data, offset = 0): void {
    pipeline()?.transforms.multiply(floats(values, offset)(16, ES.MODELVIEW_MATRIX));
  }

  @api('([II)V')
  @api('(Ljava/nio/IntBuffer;)V')
  static glMultMatrixx(values: Data, offset = 0): void {
    pipeline()?.transforms.multiply(fixeds(values, offset)(16, ES.MODELVIEW_MATRIX));
  }

  @api('(FFF)V') static glNormal3f(x: number, y: number, z: number): void {
    pipeline()?.general.put(ES.CURRENT_NORMAL, [x, y, z]);
  }

  @api('(III)V') static glNormal3x(x: number, y: number, z: number): void {
    pipeline()?.general.put(ES.CURRENT_NORMAL, [real(x), real(y), real(z)]);
  }

  @api('(IILjava/nio/Buffer;)V') static glNormalPointer(
    type: number,
    stride: number,
    source: Data | number,
  ): void {
    pipeline()?.arrays.point(ES.NORMAL_ARRAY, 3, type, stride, source);
  }

  @api('(FFFFFF)V') static glOrthof(
    left: number,
    right: number,
    bottom: number,
    top: number,
    near: number,
    far: number,
  ): void {
    pipeline()?.transforms.project(false, left, right, bottom, top, near, far);
  }

  @api('(IIIIII)V') static glOrthox(
    left: number,
    right: number,
    bottom: number,
    top: number,
    near: number,
    far: number,
  ): void {
    pipeline()?.transforms.project(
      false,
      real(left),
      real(right),
      real(bottom),
      real(top),
      real(near),
      real(far),
    );
  }

  @api('(F)V') static glPointSize(size: number): void {
    pipeline()?.setGeneral(ES.POINT_SIZE, one(size));
  }

  @api('(I)V') static glPointSizex(size: number): void {
    pipeline()?.setGeneral(ES.POINT_SIZE, one(real(size)));
  }

  @api('()V') static glPopMatrix(): void {
    pipeline()?.transforms.pop();
  }

  @api('()V') static glPushMatrix(): void {
    pipeline()?.transforms.push();
  }

  @api('(FFFF)V') static glRotatef(degrees: number, x: number, y: number, z: number): void {
    pipeline()?.transforms.rotate(degrees, x, y, z);
  }

  @api('(IIII)V') static glRotatex(degrees: number, x: number, y: number, z: number): void {
    pipeline()?.transforms.rotate(real(degrees), real(x), real(y), real(z));
  }

  @api('(FFF)V') static glScalef(x: number, y: number, z: number): void {
    pipeline()?.transforms.multiply(scaling(x, y, z));
  }

  @api('(III)V') static glScalex(x: number, y: number, z: number): void {
    pipeline()?.transforms.multiply(scaling(real(x), real(y), real(z)));
  }

  @api('(I)V') static glShadeModel(mode: number): void {
    pipeline()?.setGeneral(ES.SHADE_MODEL, one(mode));
  }

  @api('(FFF)V') static glTranslatef(x: number, y: number, z: number): void {
    pipeline()?.transforms.multiply(translation(x, y, z));
  }

  @api('(III)V') static glTranslatex(x: number, y: number, z: number): void {
    pipeline()?.transforms.multiply(translation(real(x), real(y), real(z)));
  }

  @api('(IIILjava/nio/Buffer;)V') static glVertexPointer(
    size: number,
    type: number,
    stride: number,
    source: Data | number,
  ): void {
    pipeline()?.arrays.point(ES.VERTEX_ARRAY, size, type, stride, source);
  }
}
