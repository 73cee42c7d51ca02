import { api, javaPart } from '@vm';
import { GL } from '@shared/gl/constants';
import { currentGl } from '../engine/GlContext';
import { withGl, fromGl, askingGl } from '../engine/guards';
import { storeInts, storeLongs, type Data } from '../engine/memory';
import { indexedStringOf, integersOf } from '../engine/queries';
import { addFence, checkFence, fenceParameter } from '../engine/fences';
import { generateNames, giveList, giveText, giveVariable, removeNames } from '../engine/results';
import { BlockCalls } from './BlockCalls';

/** ES 3.0: queries, fences and transform feedback. */
@javaPart('android.opengl.GLES30')
export class QueryCalls extends BlockCalls {
  @api('(ILjava/nio/IntBuffer;)V')
  @api('(I[II)V')
  static glGenQueries(count: number, names: Data, offset = 0): void {
    withGl((gl) => generateNames(gl, 'query', count, [names, offset]));
  }

  @api('(ILjava/nio/IntBuffer;)V')
  @api('(I[II)V')
  static glDeleteQueries(count: number, names: Data, offset = 0): void {
    withGl((gl) => removeNames(gl, 'query', count, [names, offset]));
  }

  @api('(I)Z') static glIsQuery(name: number): boolean {
    return fromGl(false, (gl) => gl.has('query', name));
  }

  @api('(II)V') static glBeginQuery(target: number, query: number): void {
    currentGl()?.send('beginQuery', target, query);
  }

  @api('(I)V') static glEndQuery(target: number): void {
    currentGl()?.send('endQuery', target);
  }

  @api('(IILjava/nio/IntBuffer;)V', { blocks: true })
  @api('(II[II)V', { blocks: true })
  static glGetQueryiv(target: number, parameter: number, values: Data, offset = 0): void {
    return askingGl(undefined, function* (gl) {
      storeInts(values, offset, yield* gl.askNumbers('getQuery', target, parameter));
    });
  }

  @api('(IILjava/nio/IntBuffer;)V', { blocks: true })
  @api('(II[II)V', { blocks: true })
  static glGetQueryObjectuiv(query: number, parameter: number, values: Data, offset = 0): void {
    return askingGl(undefined, function* (gl) {
      storeInts(values, offset, yield* gl.askNumbers('getQueryParameter', query, parameter));
    });
  }

  @api('(ILjava/nio/LongBuffer;)V', { blocks: true })
  @api('(I[JI)V', { blocks: true })
  static glGetInteger64v(parameter: number, values: Data, offset = 0): void {
    return askingGl(undefined, function* (gl) {
      storeLongs(values, offset, yield* integersOf(gl, parameter));
    });
  }

  @api('(IILjava/nio/IntBuffer;)V', { blocks: true })
  @api('(II[II)V', { blocks: true })
  static glGetIntegeri_v(target: number, index: number, values: Data, offset = 0): void {
    return askingGl(undefined, function* (gl) {
      storeInts(values, offset, yield* gl.askNumbers('getIndexedParameter', target, index));
    });
  }

  @api('(IILjava/nio/LongBuffer;)V', { blocks: true })
  @api('(II[JI)V', { blocks: true })
  static glGetInteger64i_v(target: number, index: number, values: Data, offset = 0): void {
    return askingGl(undefined, function* (gl) {
      storeLongs(values, offset, yield* gl.askNumbers('getIndexedParameter', target, index));
    });
  }

  @api('(II)Ljava/lang/String;') static glGetStringi(name: number, index: number): string | null {
    return fromGl(null, (gl) => indexedStringOf(gl, name, index));
  }

  @api('(II)J') static glFenceSync(condition: number, flags: number): bigint {
    return fromGl(0n, (gl) => addFence(gl, condition, flags));
  }

  @api('(J)Z') static glIsSync(fence: bigint): boolean {
    return fromGl(false, (gl) => gl.fences.has(fence));
  }

  @api('(J)V') static glDeleteSync(fence: bigint): void {
    withGl((gl) => fence && checkFence(gl, fence) && gl.fences.delete(fence));
  }

  @api('(JIJ)I') static glClientWaitSync(fence: bigint, _flags: number, _timeout: bigint): number {
    return fromGl(0, (gl) => (checkFence(gl, fence) ? GL.ALREADY_SIGNALED : GL.WAIT_FAILED));
  }

  @api('(JIJ)V') static glWaitSync(fence: bigint, _flags: number, _timeout: bigint): void {
    withGl((gl) => checkFence(gl, fence));
  }

  @api('(JII[II[II)V') static glGetSynciv(
    fence: bigint,
    parameter: number,
    room: number,
    length: Data,
    lengthOffset: number,
    values: Data,
    valuesOffset: number,
  ): void {
    withGl((gl) =>
      giveList(
        fenceParameter(gl, fence, parameter),
        room,
        [length, lengthOffset],
        [values, valuesOffset],
      ),
    );
  }

  @api('glGetSynciv(JIILjava/nio/IntBuffer;Ljava/nio/IntBuffer;)V') static glGetSyncivWithBuffers(
    fence: bigint,
    parameter: number,
    room: number,
    length: Data,
    values: Data,
  ): void {
    withGl((gl) => giveList(fenceParameter(gl, fence, parameter), room, [length, 0], [values, 0]));
  }

  @api('(ILjava/nio/IntBuffer;)V')
  @api('(I[II)V')
  static glGenTransformFeedbacks(count: number, names: Data, offset = 0): void {
    withGl((gl) => generateNames(gl, 'transformFeedback', count, [names, offset]));
  }

  @api('(ILjava/nio/IntBuffer;)V')
  @api('(I[II)V')
  static glDeleteTransformFeedbacks(count: number, names: Data, offset = 0): void {
    withGl((gl) => removeNames(gl, 'transformFeedback', count, [names, offset]));
  }

  @api('(I)Z') static glIsTransformFeedback(name: number): boolean {
    return fromGl(false, (gl) => gl.has('transformFeedback', name));
  }

  @api('(II)V') static glBindTransformFeedback(target: number, feedback: number): void {
    currentGl()?.send('bindTransformFeedback', target, feedback);
  }

  @api('(I)V') static glBeginTransformFeedback(mode: number): void {
    currentGl()?.send('beginTransformFeedback', mode);
  }

  @api('()V') static glEndTransformFeedback(): void {
    currentGl()?.send('endTransformFeedback');
  }

  @api('()V') static glPauseTransformFeedback(): void {
    currentGl()?.send('pauseTransformFeedback');
  }

  @api('()V') static glResumeTransformFeedback(): void {
    currentGl()?.send('resumeTransformFeedback');
  }

  @api('(I[Ljava/lang/String;I)V') static glTransformFeedbackVaryings(
    program: number,
    names: string[],
    mode: number,
  ): void {
    currentGl()?.send('transformFeedbackVaryings', program, names.join(), mode);
  }

  @api('(II[II[II)Ljava/lang/String;', { blocks: true }) static glGetTransformFeedbackVarying(
    program: number,
    index: number,
    size: Data,
    sizeOffset: number,
    type: Data,
    typeOffset: number,
  ): string {
    return askingGl('', function* (gl) {
      return giveVariable(
        yield* gl.programs.variable(program, 'varyings', index),
        [size, sizeOffset],
        [type, typeOffset],
      );
    });
  }

  @api(
    'glGetTransformFeedbackVarying(IILjava/nio/IntBuffer;Ljava/nio/IntBuffer;)Ljava/lang/String;',
    { blocks: true },
  )
  static glGetTransformFeedbackVaryingWithBuffers(
    program: number,
    index: number,
    size: Data,
    type: Data,
  ): string {
    return askingGl('', function* (gl) {
      return giveVariable(
        yield* gl.programs.variable(program, 'varyings', index),
        [size, 0],
        [type, 0],
      );
    });
  }

  @api('glGetTransformFeedbackVarying(III[II[II[II[BI)V', { blocks: true })
  static glGetTransformFeedbackVaryingInto(
    program: number,
    index: number,
    room: number,
    length: Data,
    lengthOffset: number,
    size: Data,
    sizeOffset: number,
    type: Data,
    typeOffset: number,
    name: Data,
    nameOffset: number,
  ): void {
    return askingGl(undefined, function* (gl) {
      giveText(
        giveVariable(
          yield* gl.programs.variable(program, 'varyings', index),
          [size, sizeOffset],
          [type, typeOffset],
        ),
        room,
        [length, lengthOffset],
        [name, nameOffset],
      );
    });
  }

  @api(
    'glGetTransformFeedbackVarying(IIILjava/nio/IntBuffer;Ljava/nio/IntBuffer;Ljava/nio/IntBuffer;Ljava/nio/ByteBuffer;)V',
    { since: 24, blocks: true },
  )
  static glGetTransformFeedbackVaryingIntoBuffers(
    program: number,
    index: number,
    room: number,
    length: Data,
    size: Data,
    type: Data,
    name: Data,
  ): void {
    return askingGl(undefined, function* (gl) {
      giveText(
        giveVariable(yield* gl.programs.variable(program, 'varyings', index), [size, 0], [type, 0]),
        room,
        [length, 0],
        [name, 0],
      );
    });
  }
}
