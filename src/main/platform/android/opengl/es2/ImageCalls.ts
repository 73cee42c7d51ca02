import { api, javaPart } from '@vm';
import { currentGl } from '../engine/GlContext';
import { withGl, fromGl, askingGl } from '../engine/guards';
import { floatsOf, intsOf, storeFloats, storeInts, type Data } from '../engine/memory';
import { framebufferStatus } from '../engine/queries';
import { generateNames, removeNames } from '../engine/results';
import {
  compressedBytes,
  compressedTexImage2D,
  pixelsOf,
  readPixels,
  texImage2D,
  texSubImage2D,
} from '../engine/textures';
import { VertexCalls } from './VertexCalls';

/** ES 2.0: textures, renderbuffers and framebuffers. */
@javaPart('android.opengl.GLES20')
export class ImageCalls extends VertexCalls {
  @api('(I)V') static glActiveTexture(unit: number): void {
    currentGl()?.send('activeTexture', unit);
  }

  @api('(II)V') static glBindTexture(target: number, texture: number): void {
    currentGl()?.send('bindTexture', target, texture);
  }

  @api('(II)V') static glBindFramebuffer(target: number, framebuffer: number): void {
    currentGl()?.send('bindFramebuffer', target, framebuffer);
  }

  @api('(II)V') static glBindRenderbuffer(target: number, renderbuffer: number): void {
    currentGl()?.send('bindRenderbuffer', target, renderbuffer);
  }

  @api('(ILjava/nio/IntBuffer;)V')
  @api('(I[II)V')
  static glGenTextures(count: number, names: Data, offset = 0): void {
    withGl((gl) => generateNames(gl, 'texture', count, [names, offset]));
  }

  @api('(ILjava/nio/IntBuffer;)V')
  @api('(I[II)V')
  static glDeleteTextures(count: number, names: Data, offset = 0): void {
    withGl((gl) => removeNames(gl, 'texture', count, [names, offset]));
  }

  @api('(I)Z') static glIsTexture(name: number): boolean {
    return fromGl(false, (gl) => gl.has('texture', name));
  }

  @api('(ILjava/nio/IntBuffer;)V')
  @api('(I[II)V')
  static glGenFramebuffers(count: number, names: Data, offset = 0): void {
    withGl((gl) => generateNames(gl, 'framebuffer', count, [names, offset]));
  }

  @api('(ILjava/nio/IntBuffer;)V')
  @api('(I[II)V')
  static glDeleteFramebuffers(count: number, names: Data, offset = 0): void {
    withGl((gl) => removeNames(gl, 'framebuffer', count, [names, offset]));
  }

  @api('(I)Z') static glIsFramebuffer(name: number): boolean {
    return fromGl(false, (gl) => gl.has('framebuffer', name));
  }

  @api('(ILjava/nio/IntBuffer;)V')
  @api('(I[II)V')
  static glGenRenderbuffers(count: number, names: Data, offset = 0): void {
    withGl((gl) => generateNames(gl, 'renderbuffer', count, [names, offset]));
  }

  @api('(ILjava/nio/IntBuffer;)V')
  @api('(I[II)V')
  static glDeleteRenderbuffers(count: number, names: Data, offset = 0): void {
    withGl((gl) => removeNames(gl, 'renderbuffer', count, [names, offset]));
  }

  @api('(I)Z') static glIsRenderbuffer(name: number): boolean {
    return fromGl(false, (gl) => gl.has('renderbuffer', name));
  }

  @api('(I)I', { blocks: true }) static glCheckFramebufferStatus(target: number): number {
    return askingGl(0, (gl) => framebufferStatus(gl, target));
  }

  @api('(IIIIIIILjava/nio/Buffer;)V') static glCompressedTexImage2D(
    target: number,
    level: number,
    format: number,
    width: number,
    height: number,
    border: number,
    size: number,
    data: Data,
  ): void {
    withGl((gl) =>
      compressedTexImage2D(
        gl,
        target,
        level,
        format,
        width,
        height,
        border,
        compressedBytes(gl, data, size),
      ),
    );
  }

  @api('(IIIIIIIILjava/nio/Buffer;)V') static glCompressedTexSubImage2D(
    target: number,
    level: number,
    x: number,
    y: number,
    width: number,
    height: number,
    format: number,
    size: number,
    data: Data,
  ): void {
    withGl((gl) =>
      gl.send(
        'compressedTexSubImage2D',
        target,
        level,
        x,
        y,
        width,
        height,
        format,
        compressedBytes(gl, data, size),
      ),
    );
  }

  @api('(IIIIIIII)V') static glCopyTexImage2D(
    target: number,
    level: number,
    format: number,
    x: number,
    y: number,
    width: number,
    height: number,
    border: number,
  ): void {
    currentGl()?.send('copyTexImage2D', target, level, format, x, y, width, height, border);
  }

  @api('(IIIIIIII)V') static glCopyTexSubImage2D(
    target: number,
    level: number,
    toX: number,
    toY: number,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void {
    currentGl()?.send('copyTexSubImage2D', target, level, toX, toY, x, y, width, height);
  }

  @api('(IIII)V') static glFramebufferRenderbuffer(
    target: number,
    attachment: number,
    renderbufferTarget: number,
    renderbuffer: number,
  ): void {
    currentGl()?.send(
      'framebufferRenderbuffer',
      target,
      attachment,
      renderbufferTarget,
      renderbuffer,
    );
  }

  @api('(IIIII)V') static glFramebufferTexture2D(
    target: number,
    attachment: number,
    textureTarget: number,
    texture: number,
    level: number,
  ): void {
    currentGl()?.send('framebufferTexture2D', target, attachment, textureTarget, texture, level);
  }

  @api('(I)V') static glGenerateMipmap(target: number): void {
    currentGl()?.send('generateMipmap', target);
  }

  @api('(IIILjava/nio/IntBuffer;)V', { blocks: true })
  @api('(III[II)V', { blocks: true })
  static glGetFramebufferAttachmentParameteriv(
    target: number,
    attachment: number,
    parameter: number,
    values: Data,
    offset = 0,
  ): void {
    return askingGl(undefined, function* (gl) {
      storeInts(
        values,
        offset,
        yield* gl.askNumbers('getFramebufferAttachmentParameter', target, attachment, parameter),
      );
    });
  }

  @api('(IILjava/nio/IntBuffer;)V', { blocks: true })
  @api('(II[II)V', { blocks: true })
  static glGetRenderbufferParameteriv(
    target: number,
    parameter: number,
    values: Data,
    offset = 0,
  ): void {
    return askingGl(undefined, function* (gl) {
      storeInts(
        values,
        offset,
        yield* gl.askNumbers('getRenderbufferParameter', target, parameter),
      );
    });
  }

  @api('(IILjava/nio/FloatBuffer;)V', { blocks: true })
  @api('(II[FI)V', { blocks: true })
  static glGetTexParameterfv(target: number, parameter: number, values: Data, offset = 0): void {
    return askingGl(undefined, function* (gl) {
      storeFloats(values, offset, yield* gl.askNumbers('getTexParameter', target, parameter));
    });
  }

  @api('(IILjava/nio/IntBuffer;)V', { blocks: true })
  @api('(II[II)V', { blocks: true })
  static glGetTexParameteriv(target: number, parameter: number, values: Data, offset = 0): void {
    return askingGl(undefined, function* (gl) {
      storeInts(values, offset, yield* gl.askNumbers('getTexParameter', target, parameter));
    });
  }

  @api('(IIIIIILjava/nio/Buffer;)V', { blocks: true }) static glReadPixels(
    x: number,
    y: number,
    width: number,
    height: number,
    format: number,
    type: number,
    pixels: Data,
  ): void {
    return askingGl(undefined, (gl) => readPixels(gl, x, y, width, height, format, type, pixels));
  }

  @api('(IIII)V') static glRenderbufferStorage(
    target: number,
    format: number,
    width: number,
    height: number,
  ): void {
    currentGl()?.send('renderbufferStorageMultisample', target, 0, format, width, height);
  }

  @api('(IIIIIIIILjava/nio/Buffer;)V') static glTexImage2D(
    target: number,
    level: number,
    internalFormat: number,
    width: number,
    height: number,
    border: number,
    format: number,
    type: number,
    pixels: Data,
  ): void {
    withGl((gl) =>
      texImage2D(
        gl,
        target,
        level,
        internalFormat,
        width,
        height,
        border,
        format,
        type,
        pixelsOf(pixels),
      ),
    );
  }

  @api('(IIIIIIIILjava/nio/Buffer;)V') static glTexSubImage2D(
    target: number,
    level: number,
    x: number,
    y: number,
    width: number,
    height: number,
    format: number,
    type: number,
    pixels: Data,
  ): void {
    withGl((gl) =>
      texSubImage2D(gl, target, level, x, y, width, height, format, type, pixelsOf(pixels)),
    );
  }

  @api('(IIF)V') static glTexParameterf(target: number, parameter: number, value: number): void {
    currentGl()?.send('texParameterf', target, parameter, value);
  }

  @api('(III)V') static glTexParameteri(target: number, parameter: number, value: number): void {
    currentGl()?.send('texParameteri', target, parameter, value);
  }

  @api('(IILjava/nio/FloatBuffer;)V')
  @api('(II[FI)V')
  static glTexParameterfv(target: number, parameter: number, values: Data, offset = 0): void {
    currentGl()?.send('texParameterf', target, parameter, floatsOf(values, offset, 1)[0]);
  }

  @api('(IILjava/nio/IntBuffer;)V')
  @api('(II[II)V')
  static glTexParameteriv(target: number, parameter: number, values: Data, offset = 0): void {
    currentGl()?.send('texParameteri', target, parameter, intsOf(values, offset, 1)[0]);
  }
}
