import { api, java } from '@vm';
import type { Data } from './engine/memory';
import { ES } from './es1/constants';
import { pipeline, setTextureParameter } from './es1/Pipeline';
import { fixeds, floats, integers, one, oneFixed } from './es1/values';
import { GLES20 } from './GLES20';
import { QueryCalls } from './es1/calls/QueryCalls';

/** What ES 1.1 adds: buffers, clip planes and point parameters. */
@java('android.opengl.GLES11', { since: 4, newable: true })
export class GLES11 extends QueryCalls {
  @api('(II)V') static glBindBuffer(target: number, buffer: number): void {
    GLES20.glBindBuffer(target, buffer);
  }

  @api('(IILjava/nio/Buffer;I)V') static glBufferData(
    target: number,
    size: number,
    data: Data,
    usage: number,
  ): void {
    GLES20.glBufferData(target, size, data, usage);
  }

  @api('(IIILjava/nio/Buffer;)V') static glBufferSubData(
    target: number,
    offset: number,
    size: number,
    data: Data,
  ): void {
    GLES20.glBufferSubData(target, offset, size, data);
  }

  @api('(I[FI)V')
  @api('(ILjava/nio/FloatBuffer;)V')
  static glClipPlanef(plane: number, values: Data, offset = 0): void {
    pipeline()?.setPlane(plane, floats(values, offset));
  }

  @api('(I[II)V')
  @api('(ILjava/nio/IntBuffer;)V')
  static glClipPlanex(plane: number, values: Data, offset = 0): void {
    pipeline()?.setPlane(plane, fixeds(values, offset));
  }

  @api('(BBBB)V') static glColor4ub(red: number, green: number, blue: number, alpha: number): void {
    pipeline()?.setColour(...[red, green, blue, alpha].map((level) => (level & 255) / 255));
  }

  @api('(IIII)V') static override glColorPointer(
    size: number,
    type: number,
    stride: number,
    source: Data | number,
  ): void {
    super.glColorPointer(size, type, stride, source);
  }

  @api('(I[II)V')
  @api('(ILjava/nio/IntBuffer;)V')
  static glDeleteBuffers(count: number, names: Data, offset = 0): void {
    GLES20.glDeleteBuffers(count, names, offset);
  }

  @api('(IIII)V') static override glDrawElements(
    mode: number,
    count: number,
    type: number,
    indices: Data | number,
  ): void {
    super.glDrawElements(mode, count, type, indices);
  }

  @api('(I[II)V')
  @api('(ILjava/nio/IntBuffer;)V')
  static glGenBuffers(count: number, names: Data, offset = 0): void {
    GLES20.glGenBuffers(count, names, offset);
  }

  @api('(III)V') static override glNormalPointer(
    type: number,
    stride: number,
    source: Data | number,
  ): void {
    super.glNormalPointer(type, stride, source);
  }

  @api('(IF)V') static glPointParameterf(parameter: number, value: number): void {
    pipeline()?.setGeneral(parameter, one(value));
  }

  @api('(I[FI)V')
  @api('(ILjava/nio/FloatBuffer;)V')
  static glPointParameterfv(parameter: number, values: Data, offset = 0): void {
    pipeline()?.setGeneral(parameter, floats(values, offset));
  }

  @api('(II)V') static glPointParameterx(parameter: number, value: number): void {
    pipeline()?.setGeneral(parameter, oneFixed(value));
  }

  @api('(I[II)V')
  @api('(ILjava/nio/IntBuffer;)V')
  static glPointParameterxv(parameter: number, values: Data, offset = 0): void {
    pipeline()?.setGeneral(parameter, fixeds(values, offset));
  }

  @api('(IILjava/nio/Buffer;)V') static glPointSizePointerOES(
    type: number,
    stride: number,
    source: Data | number,
  ): void {
    pipeline()?.arrays.point(ES.POINT_SIZE_ARRAY_OES, 1, type, stride, source);
  }

  @api('(IIII)V') static override glTexCoordPointer(
    size: number,
    type: number,
    stride: number,
    source: Data | number,
  ): void {
    super.glTexCoordPointer(size, type, stride, source);
  }

  @api('(III)V') static glTexEnvi(target: number, parameter: number, value: number): void {
    pipeline()?.setEnvironment(target, parameter, one(value));
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glTexEnviv(target: number, parameter: number, values: Data, offset = 0): void {
    pipeline()?.setEnvironment(target, parameter, integers(values, offset));
  }

  @api('(II[FI)V')
  @api('(IILjava/nio/FloatBuffer;)V')
  static glTexParameterfv(target: number, parameter: number, values: Data, offset = 0): void {
    setTextureParameter(target, parameter, floats(values, offset));
  }

  @api('(III)V') static glTexParameteri(target: number, parameter: number, value: number): void {
    setTextureParameter(target, parameter, one(value));
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glTexParameteriv(target: number, parameter: number, values: Data, offset = 0): void {
    setTextureParameter(target, parameter, integers(values, offset));
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glTexParameterxv(target: number, parameter: number, values: Data, offset = 0): void {
    setTextureParameter(target, parameter, fixeds(values, offset));
  }

  @api('(IIII)V') static override glVertexPointer(
    size: number,
    type: number,
    stride: number,
    source: Data | number,
  ): void {
    super.glVertexPointer(size, type, stride, source);
  }
}
