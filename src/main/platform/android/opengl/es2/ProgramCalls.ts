import { api, javaPart } from '@vm';
import { GL } from '@shared/gl/constants';
import { currentGl } from '../engine/GlContext';
import { withGl, fromGl, askingGl } from '../engine/guards';
import { storeInts, type Data } from '../engine/memory';
import { giveList, givePrecision, giveText, giveVariable } from '../engine/results';
import { ImageCalls } from './ImageCalls';

/** ES 2.0: shaders and programs. */
@javaPart('android.opengl.GLES20')
export class ProgramCalls extends ImageCalls {
  @api('(II)V') static glAttachShader(program: number, shader: number): void {
    currentGl()?.programs.attach(program, shader, true);
  }

  @api('(II)V') static glDetachShader(program: number, shader: number): void {
    currentGl()?.programs.attach(program, shader, false);
  }

  @api('(IILjava/lang/String;)V') static glBindAttribLocation(
    program: number,
    index: number,
    name: string,
  ): void {
    withGl(
      (gl) => gl.programs.program(program) && gl.send('bindAttribLocation', program, index, name),
    );
  }

  @api('(I)V') static glCompileShader(shader: number): void {
    withGl((gl) => gl.programs.shader(shader) && gl.send('compileShader', shader));
  }

  @api('()I') static glCreateProgram(): number {
    return fromGl(0, (gl) => gl.programs.createProgram());
  }

  @api('(I)I') static glCreateShader(type: number): number {
    return fromGl(0, (gl) => gl.programs.createShader(type));
  }

  @api('(I)V') static glDeleteProgram(program: number): void {
    currentGl()?.programs.remove('program', program);
  }

  @api('(I)V') static glDeleteShader(shader: number): void {
    currentGl()?.programs.remove('shader', shader);
  }

  @api('(II[II[II)Ljava/lang/String;', { since: 17, blocks: true }) static glGetActiveAttrib(
    program: number,
    index: number,
    size: Data,
    sizeOffset: number,
    type: Data,
    typeOffset: number,
  ): string {
    return askingGl('', function* (gl) {
      return giveVariable(
        yield* gl.programs.variable(program, 'attributes', index),
        [size, sizeOffset],
        [type, typeOffset],
      );
    });
  }

  @api('glGetActiveAttrib(IILjava/nio/IntBuffer;Ljava/nio/IntBuffer;)Ljava/lang/String;', {
    since: 17,
    blocks: true,
  })
  static glGetActiveAttribWithBuffers(
    program: number,
    index: number,
    size: Data,
    type: Data,
  ): string {
    return askingGl('', function* (gl) {
      return giveVariable(
        yield* gl.programs.variable(program, 'attributes', index),
        [size, 0],
        [type, 0],
      );
    });
  }

  @api('glGetActiveAttrib(III[II[II[II[BI)V', { blocks: true }) static glGetActiveAttribInto(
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
          yield* gl.programs.variable(program, 'attributes', index),
          [size, sizeOffset],
          [type, typeOffset],
        ),
        room,
        [length, lengthOffset],
        [name, nameOffset],
      );
    });
  }

  @api('(II[II[II)Ljava/lang/String;', { since: 17, blocks: true }) static glGetActiveUniform(
    program: number,
    index: number,
    size: Data,
    sizeOffset: number,
    type: Data,
    typeOffset: number,
  ): string {
    return askingGl('', function* (gl) {
      return giveVariable(
        yield* gl.programs.variable(program, 'uniforms', index),
        [size, sizeOffset],
        [type, typeOffset],
      );
    });
  }

  @api('glGetActiveUniform(IILjava/nio/IntBuffer;Ljava/nio/IntBuffer;)Ljava/lang/String;', {
    since: 17,
    blocks: true,
  })
  static glGetActiveUniformWithBuffers(
    program: number,
    index: number,
    size: Data,
    type: Data,
  ): string {
    return askingGl('', function* (gl) {
      return giveVariable(
        yield* gl.programs.variable(program, 'uniforms', index),
        [size, 0],
        [type, 0],
      );
    });
  }

  @api('glGetActiveUniform(III[II[II[II[BI)V', { blocks: true }) static glGetActiveUniformInto(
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
          yield* gl.programs.variable(program, 'uniforms', index),
          [size, sizeOffset],
          [type, typeOffset],
        ),
        room,
        [length, lengthOffset],
        [name, nameOffset],
      );
    });
  }

  @api('(II[II[II)V') static glGetAttachedShaders(
    program: number,
    room: number,
    count: Data,
    countOffset: number,
    shaders: Data,
    shadersOffset: number,
  ): void {
    withGl((gl) =>
      giveList(
        [...(gl.programs.program(program)?.shaders ?? [])],
        room,
        [count, countOffset],
        [shaders, shadersOffset],
      ),
    );
  }

  @api('glGetAttachedShaders(IILjava/nio/IntBuffer;Ljava/nio/IntBuffer;)V')
  static glGetAttachedShadersWithBuffers(
    program: number,
    room: number,
    count: Data,
    shaders: Data,
  ): void {
    withGl((gl) =>
      giveList([...(gl.programs.program(program)?.shaders ?? [])], room, [count, 0], [shaders, 0]),
    );
  }

  @api('(ILjava/lang/String;)I', { blocks: true }) static glGetAttribLocation(
    program: number,
    name: string,
  ): number {
    return askingGl(-1, (gl) => gl.programs.locate(program, 'attributes', name));
  }

  @api('(ILjava/lang/String;)I', { blocks: true }) static glGetUniformLocation(
    program: number,
    name: string,
  ): number {
    return askingGl(-1, (gl) => gl.programs.locate(program, 'uniforms', name));
  }

  @api('(I)Ljava/lang/String;', { blocks: true }) static glGetProgramInfoLog(
    program: number,
  ): string {
    return askingGl('', (gl) => gl.programs.log('program', program));
  }

  @api('(I)Ljava/lang/String;', { blocks: true }) static glGetShaderInfoLog(
    shader: number,
  ): string {
    return askingGl('', (gl) => gl.programs.log('shader', shader));
  }

  @api('(IILjava/nio/IntBuffer;)V', { blocks: true })
  @api('(II[II)V', { blocks: true })
  static glGetProgramiv(program: number, parameter: number, values: Data, offset = 0): void {
    return askingGl(undefined, function* (gl) {
      storeInts(values, offset, yield* gl.programs.programParameter(program, parameter));
    });
  }

  @api('(IILjava/nio/IntBuffer;)V', { blocks: true })
  @api('(II[II)V', { blocks: true })
  static glGetShaderiv(shader: number, parameter: number, values: Data, offset = 0): void {
    return askingGl(undefined, function* (gl) {
      storeInts(values, offset, yield* gl.programs.shaderParameter(shader, parameter));
    });
  }

  @api('(II[II[II)V', { blocks: true }) static glGetShaderPrecisionFormat(
    shaderType: number,
    precisionType: number,
    range: Data,
    rangeOffset: number,
    precision: Data,
    precisionOffset: number,
  ): void {
    return askingGl(undefined, function* (gl) {
      givePrecision(
        yield* gl.askNumbers('getShaderPrecisionFormat', shaderType, precisionType),
        [range, rangeOffset],
        [precision, precisionOffset],
      );
    });
  }

  @api('glGetShaderPrecisionFormat(IILjava/nio/IntBuffer;Ljava/nio/IntBuffer;)V', { blocks: true })
  static glGetShaderPrecisionFormatWithBuffers(
    shaderType: number,
    precisionType: number,
    range: Data,
    precision: Data,
  ): void {
    return askingGl(undefined, function* (gl) {
      givePrecision(
        yield* gl.askNumbers('getShaderPrecisionFormat', shaderType, precisionType),
        [range, 0],
        [precision, 0],
      );
    });
  }

  @api('(I)Ljava/lang/String;', { since: 17 }) static glGetShaderSource(shader: number): string {
    return fromGl('', (gl) => gl.programs.shader(shader)?.source ?? '');
  }

  @api('glGetShaderSource(II[II[BI)V') static glGetShaderSourceInto(
    shader: number,
    room: number,
    length: Data,
    lengthOffset: number,
    source: Data,
    sourceOffset: number,
  ): void {
    withGl((gl) =>
      giveText(
        gl.programs.shader(shader)?.source ?? '',
        room,
        [length, lengthOffset],
        [source, sourceOffset],
      ),
    );
  }

  @api('(I)Z') static glIsProgram(program: number): boolean {
    return fromGl(false, (gl) => gl.programs.isProgram(program));
  }

  @api('(I)Z') static glIsShader(shader: number): boolean {
    return fromGl(false, (gl) => gl.programs.isShader(shader));
  }

  @api('(I)V') static glLinkProgram(program: number): void {
    currentGl()?.programs.link(program);
  }

  /** A hint, which a driver is free to pass over. */
  @api('()V') static glReleaseShaderCompiler(): void {}

  /** No binary format is offered. */
  @api('(ILjava/nio/IntBuffer;ILjava/nio/Buffer;I)V')
  @api('(I[IIILjava/nio/Buffer;I)V')
  static glShaderBinary(): void {
    currentGl()?.fail(GL.INVALID_ENUM);
  }

  @api('(ILjava/lang/String;)V') static glShaderSource(shader: number, source: string): void {
    currentGl()?.programs.setSource(shader, source);
  }

  @api('(I)V') static glUseProgram(program: number): void {
    currentGl()?.programs.use(program);
  }

  @api('(I)V') static glValidateProgram(program: number): void {
    withGl((gl) => gl.programs.program(program) && gl.send('validateProgram', program));
  }
}
