import { api, javaPart } from '@vm';
import { GL } from '@shared/gl/constants';
import { currentGl } from '../engine/GlContext';
import { withGl, fromGl, askingGl } from '../engine/guards';
import { floatsOf, intsOf, storeFloats, storeInts, wordsOf, type Data } from '../engine/memory';
import { sampleCounts } from '../engine/queries';
import { generateNames, removeNames } from '../engine/results';
import { compressedBytes, pixelsOf, texImage3D, texSubImage3D } from '../engine/textures';
import { BufferCalls } from './BufferCalls';

/** ES 3.0: textures, samplers and framebuffers. */
@javaPart('android.opengl.GLES30')
export class TextureCalls extends BufferCalls {
  @api('(II)V') static glBindSampler(unit: number, sampler: number): void {
    currentGl()?.send('bindSampler', unit, sampler);
  }

  @api('(ILjava/nio/IntBuffer;)V')
  @api('(I[II)V')
  static glGenSamplers(count: number, names: Data, offset = 0): void {
    withGl((gl) => generateNames(gl, 'sampler', count, [names, offset]));
  }

  @api('(ILjava/nio/IntBuffer;)V')
  @api('(I[II)V')
  static glDeleteSamplers(count: number, names: Data, offset = 0): void {
    withGl((gl) => removeNames(gl, 'sampler', count, [names, offset]));
  }

  @api('(I)Z') static glIsSampler(name: number): boolean {
    return fromGl(false, (gl) => gl.has('sampler', name));
  }

  @api('(IIF)V') static glSamplerParameterf(
    sampler: number,
    parameter: number,
    value: number,
  ): void {
    currentGl()?.send('samplerParameterf', sampler, parameter, value);
  }

  @api('(III)V') static glSamplerParameteri(
    sampler: number,
    parameter: number,
    value: number,
  ): void {
    currentGl()?.send('samplerParameteri', sampler, parameter, value);
  }

  @api('(IILjava/nio/FloatBuffer;)V')
  @api('(II[FI)V')
  static glSamplerParameterfv(sampler: number, parameter: number, values: Data, offset = 0): void {
    currentGl()?.send('samplerParameterf', sampler, parameter, floatsOf(values, offset, 1)[0]);
  }

  @api('(IILjava/nio/IntBuffer;)V')
  @api('(II[II)V')
  static glSamplerParameteriv(sampler: number, parameter: number, values: Data, offset = 0): void {
    currentGl()?.send('samplerParameteri', sampler, parameter, intsOf(values, offset, 1)[0]);
  }

  @api('(IILjava/nio/FloatBuffer;)V', { blocks: true })
  @api('(II[FI)V', { blocks: true })
  static glGetSamplerParameterfv(
    sampler: number,
    parameter: number,
    values: Data,
    offset = 0,
  ): void {
    return askingGl(undefined, function* (gl) {
      storeFloats(values, offset, yield* gl.askNumbers('getSamplerParameter', sampler, parameter));
    });
  }

  @api('(IILjava/nio/IntBuffer;)V', { blocks: true })
  @api('(II[II)V', { blocks: true })
  static glGetSamplerParameteriv(
    sampler: number,
    parameter: number,
    values: Data,
    offset = 0,
  ): void {
    return askingGl(undefined, function* (gl) {
      storeInts(values, offset, yield* gl.askNumbers('getSamplerParameter', sampler, parameter));
    });
  }

  @api('(IIIIIIIIII)V') static glBlitFramebuffer(
    fromX0: number,
    fromY0: number,
    fromX1: number,
    fromY1: number,
    toX0: number,
    toY0: number,
    toX1: number,
    toY1: number,
    mask: number,
    filter: number,
  ): void {
    currentGl()?.send(
      'blitFramebuffer',
      fromX0,
      fromY0,
      fromX1,
      fromY1,
      toX0,
      toY0,
      toX1,
      toY1,
      mask,
      filter,
    );
  }

  @api('(IIFI)V') static glClearBufferfi(
    buffer: number,
    index: number,
    depth: number,
    stencil: number,
  ): void {
    currentGl()?.send('clearBufferfi', buffer, index, depth, stencil);
  }

  @api('(IILjava/nio/FloatBuffer;)V')
  @api('(II[FI)V')
  static glClearBufferfv(buffer: number, index: number, values: Data, offset = 0): void {
    currentGl()?.send(
      'clearBufferfv',
      buffer,
      index,
      wordsOf(values, offset, buffer === GL.COLOR ? 4 : 1),
    );
  }

  @api('(IILjava/nio/IntBuffer;)V')
  @api('(II[II)V')
  static glClearBufferiv(buffer: number, index: number, values: Data, offset = 0): void {
    currentGl()?.send(
      'clearBufferiv',
      buffer,
      index,
      wordsOf(values, offset, buffer === GL.COLOR ? 4 : 1),
    );
  }

  @api('(IILjava/nio/IntBuffer;)V')
  @api('(II[II)V')
  static glClearBufferuiv(buffer: number, index: number, values: Data, offset = 0): void {
    currentGl()?.send('clearBufferuiv', buffer, index, wordsOf(values, offset, 4));
  }

  @api('(IIIIIIIII)V')
  @api('(IIIIIIIILjava/nio/Buffer;)V')
  static glCompressedTexImage3D(
    target: number,
    level: number,
    format: number,
    width: number,
    height: number,
    depth: number,
    border: number,
    size: number,
    data: Data | number,
  ): void {
    withGl((gl) =>
      gl.send(
        'compressedTexImage3D',
        target,
        level,
        format,
        width,
        height,
        depth,
        border,
        compressedBytes(gl, data, size),
      ),
    );
  }

  @api('(IIIIIIIIIII)V')
  @api('(IIIIIIIIIILjava/nio/Buffer;)V')
  static glCompressedTexSubImage3D(
    target: number,
    level: number,
    x: number,
    y: number,
    z: number,
    width: number,
    height: number,
    depth: number,
    format: number,
    size: number,
    data: Data | number,
  ): void {
    withGl((gl) =>
      gl.send(
        'compressedTexSubImage3D',
        target,
        level,
        x,
        y,
        z,
        width,
        height,
        depth,
        format,
        compressedBytes(gl, data, size),
      ),
    );
  }

  @api('(IIIIIIIII)V') static glCopyTexSubImage3D(
    target: number,
    level: number,
    toX: number,
    toY: number,
    toZ: number,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void {
    currentGl()?.send('copyTexSubImage3D', target, level, toX, toY, toZ, x, y, width, height);
  }

  @api('(ILjava/nio/IntBuffer;)V')
  @api('(I[II)V')
  static glDrawBuffers(count: number, buffers: Data, offset = 0): void {
    currentGl()?.send('drawBuffers', wordsOf(buffers, offset, count));
  }

  @api('(IIIII)V') static glFramebufferTextureLayer(
    target: number,
    attachment: number,
    texture: number,
    level: number,
    layer: number,
  ): void {
    currentGl()?.send('framebufferTextureLayer', target, attachment, texture, level, layer);
  }

  @api('(IIIILjava/nio/IntBuffer;)V', { blocks: true })
  @api('(IIII[II)V', { blocks: true })
  static glGetInternalformativ(
    target: number,
    format: number,
    parameter: number,
    room: number,
    values: Data,
    offset = 0,
  ): void {
    return askingGl(undefined, function* (gl) {
      storeInts(
        values,
        offset,
        (yield* sampleCounts(gl, target, format, parameter)).slice(0, room),
      );
    });
  }

  /** A hint, which a driver is free to pass over. */
  @api('(IILjava/nio/IntBuffer;)V')
  @api('(II[II)V')
  static glInvalidateFramebuffer(): void {}

  /** A hint, which a driver is free to pass over. */
  @api('(IILjava/nio/IntBuffer;IIII)V')
  @api('(II[IIIIII)V')
  static glInvalidateSubFramebuffer(): void {}

  @api('(I)V') static glReadBuffer(source: number): void {
    currentGl()?.send('readBuffer', source);
  }

  @api('glReadPixels(IIIIIII)V', { since: 24 }) static glReadPixelsToBuffer(
    x: number,
    y: number,
    width: number,
    height: number,
    format: number,
    type: number,
    offset: number,
  ): void {
    currentGl()?.send('readPixelsToBuffer', x, y, width, height, format, type, offset);
  }

  @api('(IIIII)V') static glRenderbufferStorageMultisample(
    target: number,
    samples: number,
    format: number,
    width: number,
    height: number,
  ): void {
    currentGl()?.send('renderbufferStorageMultisample', target, samples, format, width, height);
  }

  @api('(IIIIIIIIII)V')
  @api('(IIIIIIIIILjava/nio/Buffer;)V')
  static glTexImage3D(
    target: number,
    level: number,
    internalFormat: number,
    width: number,
    height: number,
    depth: number,
    border: number,
    format: number,
    type: number,
    pixels: Data | number,
  ): void {
    withGl((gl) =>
      texImage3D(
        gl,
        target,
        level,
        internalFormat,
        [width, height, depth],
        border,
        format,
        type,
        pixelsOf(pixels),
      ),
    );
  }

  @api('(IIIIIIIIIII)V')
  @api('(IIIIIIIIIILjava/nio/Buffer;)V')
  static glTexSubImage3D(
    target: number,
    level: number,
    x: number,
    y: number,
    z: number,
    width: number,
    height: number,
    depth: number,
    format: number,
    type: number,
    pixels: Data | number,
  ): void {
    withGl((gl) =>
      texSubImage3D(
        gl,
        target,
        level,
        [x, y, z],
        [width, height, depth],
        format,
        type,
        pixelsOf(pixels),
      ),
    );
  }

  @api('(IIIII)V') static glTexStorage2D(
    target: number,
    levels: number,
    format: number,
    width: number,
    height: number,
  ): void {
    currentGl()?.send('texStorage2D', target, levels, format, width, height);
  }

  @api('(IIIIII)V') static glTexStorage3D(
    target: number,
    levels: number,
    format: number,
    width: number,
    height: number,
    depth: number,
  ): void {
    currentGl()?.send('texStorage3D', target, levels, format, width, height, depth);
  }
}
