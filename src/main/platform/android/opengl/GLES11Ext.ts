import { api, blocking, call, java } from '@vm';
import { floatsOf, intsOf, memoryOf, type Data } from './engine/memory';
import { ES } from './es1/constants';
import { pipeline } from './es1/Pipeline';
import {
  asFixeds,
  asFloats,
  asIntegers,
  fixeds,
  floats,
  integers,
  one,
  oneFixed,
  real,
} from './es1/values';
import { GLES20 } from './GLES20';
import { AliasCalls } from './es1/calls/AliasCalls';

/** The extensions of ES 1.1: draw-texture, framebuffers, matrix palettes and cube maps. */
@java('android.opengl.GLES11Ext', { since: 4, newable: true })
export class GLES11Ext extends AliasCalls {
  @api('(II)V') static glBindFramebufferOES(target: number, framebuffer: number): void {
    GLES20.glBindFramebuffer(target, framebuffer);
  }

  @api('(II)V') static glBindRenderbufferOES(target: number, renderbuffer: number): void {
    GLES20.glBindRenderbuffer(target, renderbuffer);
  }

  @api('(I)V') static glBlendEquationOES(mode: number): void {
    GLES20.glBlendEquation(mode);
  }

  @api('(II)V') static glBlendEquationSeparateOES(colorMode: number, alphaMode: number): void {
    GLES20.glBlendEquationSeparate(colorMode, alphaMode);
  }

  @api('(IIII)V') static glBlendFuncSeparateOES(
    sourceColor: number,
    destinationColor: number,
    sourceAlpha: number,
    destinationAlpha: number,
  ): void {
    GLES20.glBlendFuncSeparate(sourceColor, destinationColor, sourceAlpha, destinationAlpha);
  }

  @api('(I)I', { blocks: true }) static glCheckFramebufferStatusOES(target: number): number {
    return blocking(call(GLES20, 'glCheckFramebufferStatus', target));
  }

  @api('(I)V') static glCurrentPaletteMatrixOES(index: number): void {
    pipeline()?.transforms.choosePalette(index);
  }

  @api('(I[II)V')
  @api('(ILjava/nio/IntBuffer;)V')
  static glDeleteFramebuffersOES(count: number, names: Data, offset = 0): void {
    GLES20.glDeleteFramebuffers(count, names, offset);
  }

  @api('(I[II)V')
  @api('(ILjava/nio/IntBuffer;)V')
  static glDeleteRenderbuffersOES(count: number, names: Data, offset = 0): void {
    GLES20.glDeleteRenderbuffers(count, names, offset);
  }

  @api('(FFFFF)V') static glDrawTexfOES(
    x: number,
    y: number,
    depth: number,
    width: number,
    height: number,
  ): void {
    pipeline()?.drawTexture([x, y, depth, width, height]);
  }

  @api('([FI)V')
  @api('(Ljava/nio/FloatBuffer;)V')
  static glDrawTexfvOES(values: Data, offset = 0): void {
    pipeline()?.drawTexture([...floatsOf(values, offset, 5)]);
  }

  @api('(IIIII)V') static glDrawTexiOES(
    x: number,
    y: number,
    depth: number,
    width: number,
    height: number,
  ): void {
    pipeline()?.drawTexture([x, y, depth, width, height]);
  }

  @api('([II)V')
  @api('(Ljava/nio/IntBuffer;)V')
  static glDrawTexivOES(values: Data, offset = 0): void {
    pipeline()?.drawTexture([...intsOf(values, offset, 5)]);
  }

  @api('(SSSSS)V') static glDrawTexsOES(
    x: number,
    y: number,
    depth: number,
    width: number,
    height: number,
  ): void {
    pipeline()?.drawTexture([x, y, depth, width, height]);
  }

  @api('([SI)V')
  @api('(Ljava/nio/ShortBuffer;)V')
  static glDrawTexsvOES(values: Data, offset = 0): void {
    pipeline()?.drawTexture([...new Int16Array(memoryOf(values, offset, 10).slice(0, 10).buffer)]);
  }

  @api('(IIIII)V') static glDrawTexxOES(
    x: number,
    y: number,
    depth: number,
    width: number,
    height: number,
  ): void {
    pipeline()?.drawTexture([x, y, depth, width, height].map(real));
  }

  @api('([II)V')
  @api('(Ljava/nio/IntBuffer;)V')
  static glDrawTexxvOES(values: Data, offset = 0): void {
    pipeline()?.drawTexture(Array.from(intsOf(values, offset, 5), real));
  }

  @api('(IIII)V') static glFramebufferRenderbufferOES(
    target: number,
    attachment: number,
    renderbufferTarget: number,
    renderbuffer: number,
  ): void {
    GLES20.glFramebufferRenderbuffer(target, attachment, renderbufferTarget, renderbuffer);
  }

  @api('(IIIII)V') static glFramebufferTexture2DOES(
    target: number,
    attachment: number,
    textureTarget: number,
    texture: number,
    level: number,
  ): void {
    GLES20.glFramebufferTexture2D(target, attachment, textureTarget, texture, level);
  }

  @api('(I[II)V')
  @api('(ILjava/nio/IntBuffer;)V')
  static glGenFramebuffersOES(count: number, names: Data, offset = 0): void {
    GLES20.glGenFramebuffers(count, names, offset);
  }

  @api('(I[II)V')
  @api('(ILjava/nio/IntBuffer;)V')
  static glGenRenderbuffersOES(count: number, names: Data, offset = 0): void {
    GLES20.glGenRenderbuffers(count, names, offset);
  }

  @api('(I)V') static glGenerateMipmapOES(target: number): void {
    const state = pipeline();
    GLES20.glGenerateMipmap(target);
    state?.textures.mipmapped(target);
  }

  @api('(III[II)V', { blocks: true })
  @api('(IIILjava/nio/IntBuffer;)V', { blocks: true })
  static glGetFramebufferAttachmentParameterivOES(
    target: number,
    attachment: number,
    parameter: number,
    values: Data,
    offset = 0,
  ): void {
    return blocking(
      call(
        GLES20,
        'glGetFramebufferAttachmentParameteriv',
        target,
        attachment,
        parameter,
        values,
        offset,
      ),
    );
  }

  @api('(II[II)V', { blocks: true })
  @api('(IILjava/nio/IntBuffer;)V', { blocks: true })
  static glGetRenderbufferParameterivOES(
    target: number,
    parameter: number,
    values: Data,
    offset = 0,
  ): void {
    return blocking(
      call(GLES20, 'glGetRenderbufferParameteriv', target, parameter, values, offset),
    );
  }

  @api('(II[FI)V')
  @api('(IILjava/nio/FloatBuffer;)V')
  static glGetTexGenfvOES(coordinate: number, parameter: number, values: Data, offset = 0): void {
    const state = pipeline();
    state?.read(state.environmentOf(coordinate), parameter, asFloats(values, offset));
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glGetTexGenivOES(coordinate: number, parameter: number, values: Data, offset = 0): void {
    const state = pipeline();
    state?.read(state.environmentOf(coordinate), parameter, asIntegers(values, offset));
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glGetTexGenxvOES(coordinate: number, parameter: number, values: Data, offset = 0): void {
    const state = pipeline();
    state?.read(state.environmentOf(coordinate), parameter, asFixeds(values, offset));
  }

  @api('(I)Z') static glIsFramebufferOES(name: number): boolean {
    return GLES20.glIsFramebuffer(name);
  }

  @api('(I)Z') static glIsRenderbufferOES(name: number): boolean {
    return GLES20.glIsRenderbuffer(name);
  }

  @api('()V') static glLoadPaletteFromModelViewMatrixOES(): void {
    pipeline()?.transforms.loadPalette();
  }

  @api('(IIILjava/nio/Buffer;)V') static glMatrixIndexPointerOES(
    size: number,
    type: number,
    stride: number,
    source: Data | number,
  ): void {
    pipeline()?.arrays.point(ES.MATRIX_INDEX_ARRAY_OES, size, type, stride, source);
  }

  @api('(IIII)V') static glRenderbufferStorageOES(
    target: number,
    format: number,
    width: number,
    height: number,
  ): void {
    GLES20.glRenderbufferStorage(target, format, width, height);
  }

  @api('(IIF)V') static glTexGenfOES(coordinate: number, parameter: number, value: number): void {
    pipeline()?.setEnvironment(coordinate, parameter, one(value));
  }

  @api('(II[FI)V')
  @api('(IILjava/nio/FloatBuffer;)V')
  static glTexGenfvOES(coordinate: number, parameter: number, values: Data, offset = 0): void {
    pipeline()?.setEnvironment(coordinate, parameter, floats(values, offset));
  }

  @api('(III)V') static glTexGeniOES(coordinate: number, parameter: number, value: number): void {
    pipeline()?.setEnvironment(coordinate, parameter, one(value));
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glTexGenivOES(coordinate: number, parameter: number, values: Data, offset = 0): void {
    pipeline()?.setEnvironment(coordinate, parameter, integers(values, offset));
  }

  @api('(III)V') static glTexGenxOES(coordinate: number, parameter: number, value: number): void {
    pipeline()?.setEnvironment(coordinate, parameter, oneFixed(value));
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glTexGenxvOES(coordinate: number, parameter: number, values: Data, offset = 0): void {
    pipeline()?.setEnvironment(coordinate, parameter, fixeds(values, offset));
  }

  @api('(IIILjava/nio/Buffer;)V') static glWeightPointerOES(
    size: number,
    type: number,
    stride: number,
    source: Data | number,
  ): void {
    pipeline()?.arrays.point(ES.WEIGHT_ARRAY_OES, size, type, stride, source);
  }
}
