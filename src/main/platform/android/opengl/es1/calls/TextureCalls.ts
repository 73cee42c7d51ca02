import { api, javaPart } from '@vm';
import { intsOf, type Data } from '../../engine/memory';
import { compressedBytes } from '../../engine/textures';
import { ES } from '../constants';
import { loadPaletted, PALETTED_FORMATS } from '../paletted-textures';
import { pipeline, setTextureParameter } from '../Pipeline';
import { fixeds, floats, one, oneFixed, real } from '../values';
import { GLES20 } from '../../GLES20';
import { SharedCalls } from './SharedCalls';

/** ES 1.0: textures and their environments. */
@javaPart('android.opengl.GLES10')
export class TextureCalls extends SharedCalls {
  @api('(I)V') static glActiveTexture(unit: number): void {
    const state = pipeline();
    if (state) state.textures.activate(unit);
    else GLES20.glActiveTexture(unit);
  }

  @api('(II)V') static glBindTexture(target: number, texture: number): void {
    const state = pipeline();
    if (state) state.textures.bind(target, texture);
    else GLES20.glBindTexture(target, texture);
  }

  @api('(I)V') static glClientActiveTexture(unit: number): void {
    pipeline()?.setClientUnit(unit);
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
    const state = pipeline();
    if (state && PALETTED_FORMATS.includes(format))
      return loadPaletted(
        state,
        target,
        -level,
        format,
        width,
        height,
        compressedBytes(state.gl, data, size),
      );
    GLES20.glCompressedTexImage2D(target, level, format, width, height, border, size, data);
    state?.textures.defined(
      target,
      level,
      format === ES.ETC1_RGB8_OES ? ES.RGB : ES.RGBA,
      width,
      height,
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
    GLES20.glCompressedTexSubImage2D(target, level, x, y, width, height, format, size, data);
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
    const state = pipeline();
    GLES20.glCopyTexImage2D(target, level, format, x, y, width, height, border);
    state?.textures.defined(target, level, format, width, height);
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
    const state = pipeline();
    GLES20.glCopyTexSubImage2D(target, level, toX, toY, x, y, width, height);
    state?.textures.changed(target, level);
  }

  @api('(I[II)V')
  @api('(ILjava/nio/IntBuffer;)V')
  static glDeleteTextures(count: number, names: Data, offset = 0): void {
    const state = pipeline();
    GLES20.glDeleteTextures(count, names, offset);
    state?.textures.forget(intsOf(names, offset, count));
  }

  @api('(I[II)V')
  @api('(ILjava/nio/IntBuffer;)V')
  static glGenTextures(count: number, names: Data, offset = 0): void {
    GLES20.glGenTextures(count, names, offset);
  }

  @api('(IFFFF)V') static glMultiTexCoord4f(
    unit: number,
    s: number,
    t: number,
    r: number,
    q: number,
  ): void {
    pipeline()?.setCoordinates(unit, s, t, r, q);
  }

  @api('(IIIII)V') static glMultiTexCoord4x(
    unit: number,
    s: number,
    t: number,
    r: number,
    q: number,
  ): void {
    pipeline()?.setCoordinates(unit, real(s), real(t), real(r), real(q));
  }

  @api('(IIILjava/nio/Buffer;)V') static glTexCoordPointer(
    size: number,
    type: number,
    stride: number,
    source: Data | number,
  ): void {
    pipeline()?.arrays.point(ES.TEXTURE_COORD_ARRAY, size, type, stride, source);
  }

  @api('(IIF)V') static glTexEnvf(target: number, parameter: number, value: number): void {
    pipeline()?.setEnvironment(target, parameter, one(value));
  }

  @api('(II[FI)V')
  @api('(IILjava/nio/FloatBuffer;)V')
  static glTexEnvfv(target: number, parameter: number, values: Data, offset = 0): void {
    pipeline()?.setEnvironment(target, parameter, floats(values, offset));
  }

  @api('(III)V') static glTexEnvx(target: number, parameter: number, value: number): void {
    pipeline()?.setEnvironment(target, parameter, oneFixed(value));
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glTexEnvxv(target: number, parameter: number, values: Data, offset = 0): void {
    pipeline()?.setEnvironment(target, parameter, fixeds(values, offset));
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
    const state = pipeline();
    GLES20.glTexImage2D(target, level, internalFormat, width, height, border, format, type, pixels);
    state?.textures.defined(target, level, format, width, height);
  }

  @api('(IIF)V') static glTexParameterf(target: number, parameter: number, value: number): void {
    setTextureParameter(target, parameter, one(value));
  }

  @api('(III)V') static glTexParameterx(target: number, parameter: number, value: number): void {
    setTextureParameter(target, parameter, oneFixed(value));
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
    const state = pipeline();
    GLES20.glTexSubImage2D(target, level, x, y, width, height, format, type, pixels);
    state?.textures.changed(target, level);
  }
}
