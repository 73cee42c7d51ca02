import { api, javaPart } from '@vm';
import type { ByteBuffer } from '@java/nio/ByteBuffer';
import { currentGl } from '../engine/GlContext';
import { withGl, fromGl, askingGl } from '../engine/guards';
import { fourIntsOf, sourceOf, storeInts, storeLongs, type Data } from '../engine/memory';
import { generateNames, removeNames } from '../engine/results';
import { GLES20 } from '../GLES20';

/** ES 3.0: buffers, vertex arrays and instanced draws. */
@javaPart('android.opengl.GLES30')
export class BufferCalls extends GLES20 {
  @api('(III)V') static glBindBufferBase(target: number, index: number, buffer: number): void {
    currentGl()?.send('bindBufferBase', target, index, buffer);
  }

  @api('(IIIII)V') static glBindBufferRange(
    target: number,
    index: number,
    buffer: number,
    offset: number,
    size: number,
  ): void {
    currentGl()?.send('bindBufferRange', target, index, buffer, offset, size);
  }

  @api('(I)V') static glBindVertexArray(array: number): void {
    currentGl()?.arrays.bind(array);
  }

  @api('(ILjava/nio/IntBuffer;)V')
  @api('(I[II)V')
  static glGenVertexArrays(count: number, names: Data, offset = 0): void {
    withGl((gl) => generateNames(gl, 'vertexArray', count, [names, offset]));
  }

  @api('(ILjava/nio/IntBuffer;)V')
  @api('(I[II)V')
  static glDeleteVertexArrays(count: number, names: Data, offset = 0): void {
    withGl((gl) => removeNames(gl, 'vertexArray', count, [names, offset]));
  }

  @api('(I)Z') static glIsVertexArray(name: number): boolean {
    return fromGl(false, (gl) => gl.has('vertexArray', name));
  }

  @api('(IIIII)V') static glCopyBufferSubData(
    from: number,
    to: number,
    readOffset: number,
    writeOffset: number,
    size: number,
  ): void {
    currentGl()?.buffers.copy(from, to, readOffset, writeOffset, size);
  }

  @api('(IIII)Ljava/nio/Buffer;', { blocks: true }) static glMapBufferRange(
    target: number,
    offset: number,
    length: number,
    access: number,
  ): ByteBuffer | null {
    return askingGl(null, (gl) => gl.buffers.map(target, offset, length, access));
  }

  @api('(III)V') static glFlushMappedBufferRange(
    target: number,
    offset: number,
    length: number,
  ): void {
    currentGl()?.buffers.flushMapped(target, offset, length);
  }

  @api('(I)Z') static glUnmapBuffer(target: number): boolean {
    return fromGl(false, (gl) => gl.buffers.unmap(target));
  }

  @api('(II)Ljava/nio/Buffer;') static glGetBufferPointerv(
    target: number,
    _parameter: number,
  ): ByteBuffer | null {
    return fromGl(null, (gl) => gl.buffers.mappingAt(target)?.buffer ?? null);
  }

  @api('(IILjava/nio/LongBuffer;)V', { blocks: true })
  @api('(II[JI)V', { blocks: true })
  static glGetBufferParameteri64v(
    target: number,
    parameter: number,
    values: Data,
    offset = 0,
  ): void {
    return askingGl(undefined, function* (gl) {
      storeLongs(values, offset, yield* gl.buffers.parameter(target, parameter));
    });
  }

  @api('(IIII)V') static glDrawArraysInstanced(
    mode: number,
    first: number,
    count: number,
    instances: number,
  ): void {
    currentGl()?.arrays.drawArrays(mode, first, count, instances);
  }

  @api('(IIIII)V')
  @api('(IIILjava/nio/Buffer;I)V')
  static glDrawElementsInstanced(
    mode: number,
    count: number,
    type: number,
    indices: Data | number,
    instances: number,
  ): void {
    currentGl()?.arrays.drawElements(mode, count, type, sourceOf(indices), instances);
  }

  @api('(IIIIII)V')
  @api('(IIIIILjava/nio/Buffer;)V')
  static glDrawRangeElements(
    mode: number,
    _start: number,
    _end: number,
    count: number,
    type: number,
    indices: Data | number,
  ): void {
    currentGl()?.arrays.drawElements(mode, count, type, sourceOf(indices));
  }

  @api('(II)V') static glVertexAttribDivisor(index: number, divisor: number): void {
    currentGl()?.arrays.setDivisor(index, divisor);
  }

  @api('(IIIII)V')
  @api('(IIIILjava/nio/Buffer;)V')
  static glVertexAttribIPointer(
    index: number,
    size: number,
    type: number,
    stride: number,
    pointer: Data | number,
  ): void {
    currentGl()?.arrays.pointer(index, size, type, false, stride, sourceOf(pointer), true);
  }

  @api('(IIIII)V') static glVertexAttribI4i(
    index: number,
    x: number,
    y: number,
    z: number,
    w: number,
  ): void {
    currentGl()?.send('vertexAttribI4i', index, x, y, z, w);
  }

  @api('(IIIII)V') static glVertexAttribI4ui(
    index: number,
    x: number,
    y: number,
    z: number,
    w: number,
  ): void {
    currentGl()?.send('vertexAttribI4ui', index, x, y, z, w);
  }

  @api('(ILjava/nio/IntBuffer;)V')
  @api('(I[II)V')
  static glVertexAttribI4iv(index: number, values: Data, offset = 0): void {
    currentGl()?.send('vertexAttribI4i', index, ...fourIntsOf(values, offset));
  }

  @api('(ILjava/nio/IntBuffer;)V')
  @api('(I[II)V')
  static glVertexAttribI4uiv(index: number, values: Data, offset = 0): void {
    currentGl()?.send('vertexAttribI4ui', index, ...fourIntsOf(values, offset));
  }

  @api('(IILjava/nio/IntBuffer;)V', { blocks: true })
  @api('(II[II)V', { blocks: true })
  static glGetVertexAttribIiv(index: number, parameter: number, values: Data, offset = 0): void {
    return askingGl(undefined, function* (gl) {
      storeInts(values, offset, yield* gl.arrays.parameter(index, parameter));
    });
  }

  @api('(IILjava/nio/IntBuffer;)V', { blocks: true })
  @api('(II[II)V', { blocks: true })
  static glGetVertexAttribIuiv(index: number, parameter: number, values: Data, offset = 0): void {
    return askingGl(undefined, function* (gl) {
      storeInts(values, offset, yield* gl.arrays.parameter(index, parameter));
    });
  }
}
