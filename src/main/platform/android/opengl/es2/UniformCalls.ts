import { api, javaPart } from '@vm';
import { currentGl } from '../engine/GlContext';
import { askingGl } from '../engine/guards';
import { storeFloats, storeInts, wordsOf, type Data } from '../engine/memory';
import { ProgramCalls } from './ProgramCalls';

/** ES 2.0: uniforms. */
@javaPart('android.opengl.GLES20')
export class UniformCalls extends ProgramCalls {
  @api('(IILjava/nio/FloatBuffer;)V', { blocks: true })
  @api('(II[FI)V', { blocks: true })
  static glGetUniformfv(program: number, location: number, values: Data, offset = 0): void {
    return askingGl(undefined, function* (gl) {
      storeFloats(values, offset, yield* gl.askNumbers('getUniform', program, location));
    });
  }

  @api('(IILjava/nio/IntBuffer;)V', { blocks: true })
  @api('(II[II)V', { blocks: true })
  static glGetUniformiv(program: number, location: number, values: Data, offset = 0): void {
    return askingGl(undefined, function* (gl) {
      storeInts(values, offset, yield* gl.askNumbers('getUniform', program, location));
    });
  }

  @api('(IF)V') static glUniform1f(location: number, x: number): void {
    currentGl()?.send('uniform1f', location, x);
  }

  @api('(IILjava/nio/FloatBuffer;)V')
  @api('(II[FI)V')
  static glUniform1fv(location: number, count: number, values: Data, offset = 0): void {
    currentGl()?.send('uniform1fv', location, wordsOf(values, offset, count));
  }

  @api('(IFF)V') static glUniform2f(location: number, x: number, y: number): void {
    currentGl()?.send('uniform2f', location, x, y);
  }

  @api('(IILjava/nio/FloatBuffer;)V')
  @api('(II[FI)V')
  static glUniform2fv(location: number, count: number, values: Data, offset = 0): void {
    currentGl()?.send('uniform2fv', location, wordsOf(values, offset, count * 2));
  }

  @api('(IFFF)V') static glUniform3f(location: number, x: number, y: number, z: number): void {
    currentGl()?.send('uniform3f', location, x, y, z);
  }

  @api('(IILjava/nio/FloatBuffer;)V')
  @api('(II[FI)V')
  static glUniform3fv(location: number, count: number, values: Data, offset = 0): void {
    currentGl()?.send('uniform3fv', location, wordsOf(values, offset, count * 3));
  }

  @api('(IFFFF)V') static glUniform4f(
    location: number,
    x: number,
    y: number,
    z: number,
    w: number,
  ): void {
    currentGl()?.send('uniform4f', location, x, y, z, w);
  }

  @api('(IILjava/nio/FloatBuffer;)V')
  @api('(II[FI)V')
  static glUniform4fv(location: number, count: number, values: Data, offset = 0): void {
    currentGl()?.send('uniform4fv', location, wordsOf(values, offset, count * 4));
  }

  @api('(II)V') static glUniform1i(location: number, x: number): void {
    currentGl()?.send('uniform1i', location, x);
  }

  @api('(IILjava/nio/IntBuffer;)V')
  @api('(II[II)V')
  static glUniform1iv(location: number, count: number, values: Data, offset = 0): void {
    currentGl()?.send('uniform1iv', location, wordsOf(values, offset, count));
  }

  @api('(III)V') static glUniform2i(location: number, x: number, y: number): void {
    currentGl()?.send('uniform2i', location, x, y);
  }

  @api('(IILjava/nio/IntBuffer;)V')
  @api('(II[II)V')
  static glUniform2iv(location: number, count: number, values: Data, offset = 0): void {
    currentGl()?.send('uniform2iv', location, wordsOf(values, offset, count * 2));
  }

  @api('(IIII)V') static glUniform3i(location: number, x: number, y: number, z: number): void {
    currentGl()?.send('uniform3i', location, x, y, z);
  }

  @api('(IILjava/nio/IntBuffer;)V')
  @api('(II[II)V')
  static glUniform3iv(location: number, count: number, values: Data, offset = 0): void {
    currentGl()?.send('uniform3iv', location, wordsOf(values, offset, count * 3));
  }

  @api('(IIIII)V') static glUniform4i(
    location: number,
    x: number,
    y: number,
    z: number,
    w: number,
  ): void {
    currentGl()?.send('uniform4i', location, x, y, z, w);
  }

  @api('(IILjava/nio/IntBuffer;)V')
  @api('(II[II)V')
  static glUniform4iv(location: number, count: number, values: Data, offset = 0): void {
    currentGl()?.send('uniform4iv', location, wordsOf(values, offset, count * 4));
  }

  @api('(IIZLjava/nio/FloatBuffer;)V')
  @api('(IIZ[FI)V')
  static glUniformMatrix2fv(
    location: number,
    count: number,
    transpose: boolean,
    values: Data,
    offset = 0,
  ): void {
    currentGl()?.send('uniformMatrix2fv', location, transpose, wordsOf(values, offset, count * 4));
  }

  @api('(IIZLjava/nio/FloatBuffer;)V')
  @api('(IIZ[FI)V')
  static glUniformMatrix3fv(
    location: number,
    count: number,
    transpose: boolean,
    values: Data,
    offset = 0,
  ): void {
    currentGl()?.send('uniformMatrix3fv', location, transpose, wordsOf(values, offset, count * 9));
  }

  @api('(IIZLjava/nio/FloatBuffer;)V')
  @api('(IIZ[FI)V')
  static glUniformMatrix4fv(
    location: number,
    count: number,
    transpose: boolean,
    values: Data,
    offset = 0,
  ): void {
    currentGl()?.send('uniformMatrix4fv', location, transpose, wordsOf(values, offset, count * 16));
  }
}
