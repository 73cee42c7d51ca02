import { api, javaPart } from '@vm';
import { currentGl } from '../engine/GlContext';
import { withGl, fromGl, askingGl } from '../engine/guards';
import { floatsOf, memoryOf, sourceOf, storeFloats, storeInts, type Data } from '../engine/memory';
import { generateNames, removeNames, setConstant } from '../engine/results';
import { StateCalls } from './StateCalls';

/** ES 2.0: buffers, vertex attributes and draws. */
@javaPart('android.opengl.GLES20')
export class VertexCalls extends StateCalls {
  @api('(II)V') static glBindBuffer(target: number, buffer: number): void {
    currentGl()?.send('bindBuffer', target, buffer);
  }

  @api('(IILjava/nio/Buffer;I)V') static glBufferData(
    target: number,
    size: number,
    data: Data,
    usage: number,
  ): void {
    currentGl()?.buffers.allocate(target, size, data && memoryOf(data, 0, size), usage);
  }

  @api('(IIILjava/nio/Buffer;)V') static glBufferSubData(
    target: number,
    offset: number,
    size: number,
    data: Data,
  ): void {
    currentGl()?.buffers.write(target, offset, memoryOf(data, 0, size).subarray(0, size));
  }

  @api('(ILjava/nio/IntBuffer;)V')
  @api('(I[II)V')
  static glGenBuffers(count: number, names: Data, offset = 0): void {
    withGl((gl) => generateNames(gl, 'buffer', count, [names, offset]));
  }

  @api('(ILjava/nio/IntBuffer;)V')
  @api('(I[II)V')
  static glDeleteBuffers(count: number, names: Data, offset = 0): void {
    withGl((gl) => removeNames(gl, 'buffer', count, [names, offset]));
  }

  @api('(I)Z') static glIsBuffer(name: number): boolean {
    return fromGl(false, (gl) => gl.has('buffer', name));
  }

  @api('(IILjava/nio/IntBuffer;)V', { blocks: true })
  @api('(II[II)V', { blocks: true })
  static glGetBufferParameteriv(target: number, parameter: number, values: Data, offset = 0): void {
    return askingGl(undefined, function* (gl) {
      storeInts(values, offset, yield* gl.buffers.parameter(target, parameter));
    });
  }

  @api('(I)V') static glDisableVertexAttribArray(index: number): void {
    currentGl()?.arrays.enable(index, false);
  }

  @api('(I)V') static glEnableVertexAttribArray(index: number): void {
    currentGl()?.arrays.enable(index, true);
  }

  @api('(III)V') static glDrawArrays(mode: number, first: number, count: number): void {
    currentGl()?.arrays.drawArrays(mode, first, count);
  }

  @api('(IIII)V', { since: 9 })
  @api('(IIILjava/nio/Buffer;)V')
  static glDrawElements(mode: number, count: number, type: number, indices: Data | number): void {
    currentGl()?.arrays.drawElements(mode, count, type, sourceOf(indices));
  }

  @api('(IIIZII)V', { since: 9 })
  @api('(IIIZILjava/nio/Buffer;)V')
  static glVertexAttribPointer(
    index: number,
    size: number,
    type: number,
    normalized: boolean,
    stride: number,
    pointer: Data | number,
  ): void {
    currentGl()?.arrays.pointer(index, size, type, normalized, stride, sourceOf(pointer));
  }

  @api('(IILjava/nio/FloatBuffer;)V', { blocks: true })
  @api('(II[FI)V', { blocks: true })
  static glGetVertexAttribfv(index: number, parameter: number, values: Data, offset = 0): void {
    return askingGl(undefined, function* (gl) {
      storeFloats(values, offset, yield* gl.arrays.parameter(index, parameter));
    });
  }

  @api('(IILjava/nio/IntBuffer;)V', { blocks: true })
  @api('(II[II)V', { blocks: true })
  static glGetVertexAttribiv(index: number, parameter: number, values: Data, offset = 0): void {
    return askingGl(undefined, function* (gl) {
      storeInts(values, offset, yield* gl.arrays.parameter(index, parameter));
    });
  }

  @api('(IF)V') static glVertexAttrib1f(index: number, x: number): void {
    withGl((gl) => setConstant(gl, index, [x]));
  }

  @api('(IFF)V') static glVertexAttrib2f(index: number, x: number, y: number): void {
    withGl((gl) => setConstant(gl, index, [x, y]));
  }

  @api('(IFFF)V') static glVertexAttrib3f(index: number, x: number, y: number, z: number): void {
    withGl((gl) => setConstant(gl, index, [x, y, z]));
  }

  @api('(IFFFF)V') static glVertexAttrib4f(
    index: number,
    x: number,
    y: number,
    z: number,
    w: number,
  ): void {
    currentGl()?.send('vertexAttrib4f', index, x, y, z, w);
  }

  @api('(ILjava/nio/FloatBuffer;)V')
  @api('(I[FI)V')
  static glVertexAttrib1fv(index: number, values: Data, offset = 0): void {
    withGl((gl) => setConstant(gl, index, floatsOf(values, offset, 1)));
  }

  @api('(ILjava/nio/FloatBuffer;)V')
  @api('(I[FI)V')
  static glVertexAttrib2fv(index: number, values: Data, offset = 0): void {
    withGl((gl) => setConstant(gl, index, floatsOf(values, offset, 2)));
  }

  @api('(ILjava/nio/FloatBuffer;)V')
  @api('(I[FI)V')
  static glVertexAttrib3fv(index: number, values: Data, offset = 0): void {
    withGl((gl) => setConstant(gl, index, floatsOf(values, offset, 3)));
  }

  @api('(ILjava/nio/FloatBuffer;)V')
  @api('(I[FI)V')
  static glVertexAttrib4fv(index: number, values: Data, offset = 0): void {
    withGl((gl) => setConstant(gl, index, floatsOf(values, offset, 4)));
  }
}
