import { api, javaPart } from '@vm';
import { GL } from '@shared/gl/constants';
import type { JavaBuffer } from '@java/nio/Buffer';
import { currentGl } from '../engine/GlContext';
import { askingGl } from '../engine/guards';
import { intsOf, storeInts, wordsOf, type Data } from '../engine/memory';
import { giveText } from '../engine/results';
import { TextureCalls } from './TextureCalls';

/** ES 3.0: uniform blocks, and the new kinds of uniform. */
@javaPart('android.opengl.GLES30')
export class BlockCalls extends TextureCalls {
  @api('(II)Ljava/lang/String;', { blocks: true }) static glGetActiveUniformBlockName(
    program: number,
    index: number,
  ): string {
    return askingGl('', (gl) => gl.programs.blockName(program, index));
  }

  @api('glGetActiveUniformBlockName(III[II[BI)V', { blocks: true })
  static glGetActiveUniformBlockNameInto(
    program: number,
    index: number,
    room: number,
    length: Data,
    lengthOffset: number,
    name: Data,
    nameOffset: number,
  ): void {
    return askingGl(undefined, function* (gl) {
      giveText(
        yield* gl.programs.blockName(program, index),
        room,
        [length, lengthOffset],
        [name, nameOffset],
      );
    });
  }

  @api('glGetActiveUniformBlockName(IILjava/nio/Buffer;Ljava/nio/Buffer;)V', { blocks: true })
  static glGetActiveUniformBlockNameWithBuffers(
    program: number,
    index: number,
    length: JavaBuffer,
    name: JavaBuffer,
  ): void {
    return askingGl(undefined, function* (gl) {
      giveText(
        yield* gl.programs.blockName(program, index),
        name.remaining(),
        [length, 0],
        [name, 0],
      );
    });
  }

  @api('(IIILjava/nio/IntBuffer;)V', { blocks: true })
  @api('(III[II)V', { blocks: true })
  static glGetActiveUniformBlockiv(
    program: number,
    index: number,
    parameter: number,
    values: Data,
    offset = 0,
  ): void {
    return askingGl(undefined, function* (gl) {
      storeInts(values, offset, yield* gl.programs.blockParameter(program, index, parameter));
    });
  }

  @api('(II[III[II)V', { blocks: true }) static glGetActiveUniformsiv(
    program: number,
    count: number,
    indices: Data,
    indicesOffset: number,
    parameter: number,
    values: Data,
    valuesOffset: number,
  ): void {
    return askingGl(undefined, function* (gl) {
      storeInts(
        values,
        valuesOffset,
        yield* gl.programs.uniformParameters(
          program,
          intsOf(indices, indicesOffset, count),
          parameter,
        ),
      );
    });
  }

  @api('glGetActiveUniformsiv(IILjava/nio/IntBuffer;ILjava/nio/IntBuffer;)V', { blocks: true })
  static glGetActiveUniformsivWithBuffers(
    program: number,
    count: number,
    indices: Data,
    parameter: number,
    values: Data,
  ): void {
    return askingGl(undefined, function* (gl) {
      storeInts(
        values,
        0,
        yield* gl.programs.uniformParameters(program, intsOf(indices, 0, count), parameter),
      );
    });
  }

  @api('(ILjava/lang/String;)I', { blocks: true }) static glGetFragDataLocation(
    program: number,
    name: string,
  ): number {
    return askingGl(-1, function* (gl) {
      return (yield* gl.askNumbers('getFragDataLocation', program, name)).at(0) ?? -1;
    });
  }

  @api('(ILjava/lang/String;)I', { blocks: true }) static glGetUniformBlockIndex(
    program: number,
    name: string,
  ): number {
    return askingGl(-1, function* (gl) {
      return (yield* gl.askNumbers('getUniformBlockIndex', program, name)).at(0) ?? -1;
    });
  }

  @api('(I[Ljava/lang/String;Ljava/nio/IntBuffer;)V', { blocks: true })
  @api('(I[Ljava/lang/String;[II)V', { blocks: true })
  static glGetUniformIndices(program: number, names: string[], indices: Data, offset = 0): void {
    return askingGl(undefined, function* (gl) {
      storeInts(indices, offset, yield* gl.programs.uniformIndices(program, names));
    });
  }

  @api('(IILjava/nio/IntBuffer;)V', { blocks: true })
  @api('(II[II)V', { blocks: true })
  static glGetUniformuiv(program: number, location: number, values: Data, offset = 0): void {
    return askingGl(undefined, function* (gl) {
      storeInts(values, offset, yield* gl.askNumbers('getUniform', program, location));
    });
  }

  @api('(IILjava/nio/IntBuffer;Ljava/nio/IntBuffer;Ljava/nio/Buffer;)V')
  @api('(II[II[IILjava/nio/Buffer;)V')
  static glGetProgramBinary(): void {
    currentGl()?.fail(GL.INVALID_OPERATION);
  }

  /** No binary format is offered. */
  @api('(IILjava/nio/Buffer;I)V') static glProgramBinary(): void {
    currentGl()?.fail(GL.INVALID_ENUM);
  }

  /** A hint, which a driver is free to pass over. */
  @api('(III)V') static glProgramParameteri(): void {}

  @api('(III)V') static glUniformBlockBinding(
    program: number,
    index: number,
    binding: number,
  ): void {
    currentGl()?.send('uniformBlockBinding', program, index, binding);
  }

  @api('(II)V') static glUniform1ui(location: number, x: number): void {
    currentGl()?.send('uniform1ui', location, x);
  }

  @api('(IILjava/nio/IntBuffer;)V')
  @api('(II[II)V')
  static glUniform1uiv(location: number, count: number, values: Data, offset = 0): void {
    currentGl()?.send('uniform1uiv', location, wordsOf(values, offset, count));
  }

  @api('(III)V') static glUniform2ui(location: number, x: number, y: number): void {
    currentGl()?.send('uniform2ui', location, x, y);
  }

  @api('(IILjava/nio/IntBuffer;)V')
  @api('(II[II)V')
  static glUniform2uiv(location: number, count: number, values: Data, offset = 0): void {
    currentGl()?.send('uniform2uiv', location, wordsOf(values, offset, count * 2));
  }

  @api('(IIII)V') static glUniform3ui(location: number, x: number, y: number, z: number): void {
    currentGl()?.send('uniform3ui', location, x, y, z);
  }

  @api('(IILjava/nio/IntBuffer;)V')
  @api('(II[II)V')
  static glUniform3uiv(location: number, count: number, values: Data, offset = 0): void {
    currentGl()?.send('uniform3uiv', location, wordsOf(values, offset, count * 3));
  }

  @api('(IIIII)V') static glUniform4ui(
    location: number,
    x: number,
    y: number,
    z: number,
    w: number,
  ): void {
    currentGl()?.send('uniform4ui', location, x, y, z, w);
  }

  @api('(IILjava/nio/IntBuffer;)V')
  @api('(II[II)V')
  static glUniform4uiv(location: number, count: number, values: Data, offset = 0): void {
    currentGl()?.send('uniform4uiv', location, wordsOf(values, offset, count * 4));
  }

  @api('(IIZLjava/nio/FloatBuffer;)V')
  @api('(IIZ[FI)V')
  static glUniformMatrix2x3fv(
    location: number,
    count: number,
    transpose: boolean,
    values: Data,
    offset = 0,
  ): void {
    currentGl()?.send(
      'uniformMatrix2x3fv',
      location,
      transpose,
      wordsOf(values, offset, count * 6),
    );
  }

  @api('(IIZLjava/nio/FloatBuffer;)V')
  @api('(IIZ[FI)V')
  static glUniformMatrix2x4fv(
    location: number,
    count: number,
    transpose: boolean,
    values: Data,
    offset = 0,
  ): void {
    currentGl()?.send(
      'uniformMatrix2x4fv',
      location,
      transpose,
      wordsOf(values, offset, count * 8),
    );
  }

  @api('(IIZLjava/nio/FloatBuffer;)V')
  @api('(IIZ[FI)V')
  static glUniformMatrix3x2fv(
    location: number,
    count: number,
    transpose: boolean,
    values: Data,
    offset = 0,
  ): void {
    currentGl()?.send(
      'uniformMatrix3x2fv',
      location,
      transpose,
      wordsOf(values, offset, count * 6),
    );
  }

  @api('(IIZLjava/nio/FloatBuffer;)V')
  @api('(IIZ[FI)V')
  static glUniformMatrix3x4fv(
    location: number,
    count: number,
    transpose: boolean,
    values: Data,
    offset = 0,
  ): void {
    currentGl()?.send(
      'uniformMatrix3x4fv',
      location,
      transpose,
      wordsOf(values, offset, count * 12),
    );
  }

  @api('(IIZLjava/nio/FloatBuffer;)V')
  @api('(IIZ[FI)V')
  static glUniformMatrix4x2fv(
    location: number,
    count: number,
    transpose: boolean,
    values: Data,
    offset = 0,
  ): void {
    currentGl()?.send(
      'uniformMatrix4x2fv',
      location,
      transpose,
      wordsOf(values, offset, count * 8),
    );
  }

  @api('(IIZLjava/nio/FloatBuffer;)V')
  @api('(IIZ[FI)V')
  static glUniformMatrix4x3fv(
    location: number,
    count: number,
    transpose: boolean,
    values: Data,
    offset = 0,
  ): void {
    currentGl()?.send(
      'uniformMatrix4x3fv',
      location,
      transpose,
      wordsOf(values, offset, count * 12),
    );
  }
}
