import { api, blocking, call, javaPart } from '@vm';
import { askingGl, fromGl } from '../../engine/guards';
import { storeBooleans, type Data } from '../../engine/memory';
import { pipeline } from '../Pipeline';
import { isSwitchedOn, readParameter } from '../queries';
import { asFixeds, asFloats, asIntegers } from '../values';
import { GLES10 } from '../../GLES10';
import { GLES20 } from '../../GLES20';

/** ES 1.1: reading state back. */
@javaPart('android.opengl.GLES11')
export class QueryCalls extends GLES10 {
  @api('(I[ZI)V', { blocks: true })
  @api('(ILjava/nio/IntBuffer;)V', { blocks: true })
  static glGetBooleanv(parameter: number, values: Data, offset = 0): void {
    return askingGl(undefined, (gl) =>
      readParameter(gl, parameter, (found) => storeBooleans(values, offset, found)),
    );
  }

  @api('(II[II)V', { blocks: true })
  @api('(IILjava/nio/IntBuffer;)V', { blocks: true })
  static glGetBufferParameteriv(target: number, parameter: number, values: Data, offset = 0): void {
    return blocking(call(GLES20, 'glGetBufferParameteriv', target, parameter, values, offset));
  }

  @api('(I[FI)V')
  @api('(ILjava/nio/FloatBuffer;)V')
  static glGetClipPlanef(plane: number, values: Data, offset = 0): void {
    const state = pipeline();
    state?.read(state.planes, plane, asFloats(values, offset));
  }

  @api('(I[II)V')
  @api('(ILjava/nio/IntBuffer;)V')
  static glGetClipPlanex(plane: number, values: Data, offset = 0): void {
    const state = pipeline();
    state?.read(state.planes, plane, asFixeds(values, offset));
  }

  @api('(I[II)V', { blocks: true })
  @api('(ILjava/nio/IntBuffer;)V', { blocks: true })
  static glGetFixedv(parameter: number, values: Data, offset = 0): void {
    return askingGl(undefined, (gl) => readParameter(gl, parameter, asFixeds(values, offset)));
  }

  @api('(I[FI)V', { blocks: true })
  @api('(ILjava/nio/FloatBuffer;)V', { blocks: true })
  static glGetFloatv(parameter: number, values: Data, offset = 0): void {
    return askingGl(undefined, (gl) => readParameter(gl, parameter, asFloats(values, offset)));
  }

  @api('(II[FI)V')
  @api('(IILjava/nio/FloatBuffer;)V')
  static glGetLightfv(light: number, parameter: number, values: Data, offset = 0): void {
    const state = pipeline();
    state?.read(state.lightNamed(light), parameter, asFloats(values, offset));
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glGetLightxv(light: number, parameter: number, values: Data, offset = 0): void {
    const state = pipeline();
    state?.read(state.lightNamed(light), parameter, asFixeds(values, offset));
  }

  @api('(II[FI)V')
  @api('(IILjava/nio/FloatBuffer;)V')
  static glGetMaterialfv(_face: number, parameter: number, values: Data, offset = 0): void {
    const state = pipeline();
    state?.read(state.material, parameter, asFloats(values, offset));
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glGetMaterialxv(_face: number, parameter: number, values: Data, offset = 0): void {
    const state = pipeline();
    state?.read(state.material, parameter, asFixeds(values, offset));
  }

  @api('(II[FI)V')
  @api('(IILjava/nio/FloatBuffer;)V')
  static glGetTexEnvfv(target: number, parameter: number, values: Data, offset = 0): void {
    const state = pipeline();
    state?.read(state.environmentOf(target), parameter, asFloats(values, offset));
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glGetTexEnviv(target: number, parameter: number, values: Data, offset = 0): void {
    const state = pipeline();
    state?.read(state.environmentOf(target), parameter, asIntegers(values, offset));
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glGetTexEnvxv(target: number, parameter: number, values: Data, offset = 0): void {
    const state = pipeline();
    state?.read(state.environmentOf(target), parameter, asFixeds(values, offset));
  }

  @api('(II[FI)V')
  @api('(IILjava/nio/FloatBuffer;)V')
  static glGetTexParameterfv(target: number, parameter: number, values: Data, offset = 0): void {
    const state = pipeline();
    state?.read(state.textures.parametersOf(target), parameter, asFloats(values, offset));
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glGetTexParameteriv(target: number, parameter: number, values: Data, offset = 0): void {
    const state = pipeline();
    state?.read(state.textures.parametersOf(target), parameter, asIntegers(values, offset));
  }

  @api('(II[II)V')
  @api('(IILjava/nio/IntBuffer;)V')
  static glGetTexParameterxv(target: number, parameter: number, values: Data, offset = 0): void {
    const state = pipeline();
    state?.read(state.textures.parametersOf(target), parameter, asFixeds(values, offset));
  }

  @api('(I)Z') static glIsBuffer(name: number): boolean {
    return GLES20.glIsBuffer(name);
  }

  @api('(I)Z') static glIsEnabled(capability: number): boolean {
    return fromGl(false, (gl) => isSwitchedOn(gl, capability));
  }

  @api('(I)Z') static glIsTexture(name: number): boolean {
    return GLES20.glIsTexture(name);
  }
}
