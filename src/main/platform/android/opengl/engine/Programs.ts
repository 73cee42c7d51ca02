import { glEsVersion } from '@rules/features';
import { GL } from '@shared/gl/constants';
import type { ProgramDescription, Variable } from '@shared/gl/protocol';
import { apiLevel, gap, type Steps } from '@vm';
import type { GlContext } from './GlContext';

/** Above any location that linking gives. */
const FIRST_NAMED_LOCATION = 1 << 16;
const UNLINKED: ProgramDescription = {
  isLinked: false,
  attributes: [],
  uniforms: [],
  varyings: [],
};

export type VariableKind = 'attributes' | 'uniforms' | 'varyings';

interface Shader {
  type: number;
  source: string;
}

interface Program {
  shaders: Set<number>;
  description: ProgramDescription | null;
}

const lengthOf = (text: string) => (text ? text.length + 1 : 0);
const longestName = (variables: Variable[]) =>
  Math.max(0, ...variables.map(({ name }) => lengthOf(name)));
const withoutIndex = (name: string) => name.replace(/\[0\]$/, '');

/** Shaders and programs. The host is asked once about each link. */
export class Programs {
  private readonly shaders: Map<number, Shader>;
  private readonly programs: Map<number, Program>;
  private lastNamedLocation = FIRST_NAMED_LOCATION;

  constructor(
    private readonly gl: GlContext,
    shared?: Programs,
  ) {
    this.shaders = shared?.shaders ?? new Map();
    this.programs = shared?.programs ?? new Map();
  }

  createShader(type: number): number {
    if (type !== GL.VERTEX_SHADER && type !== GL.FRAGMENT_SHADER) {
      this.gl.fail(GL.INVALID_ENUM);
      return 0;
    }
    const name = this.gl.generate('shader');
    this.shaders.set(name, { type, source: '' });
    this.gl.send('createShader', name, type);
    return name;
  }

  createProgram(): number {
    const name = this.gl.generate('program');
    this.programs.set(name, { shaders: new Set(), description: UNLINKED });
    return name;
  }

  isShader(name: number): boolean {
    return this.shaders.has(name);
  }

  isProgram(name: number): boolean {
    return this.programs.has(name);
  }

  /** Each gives undefined, and sets the error, for a name that is not of its kind. */
  shader(name: number): Shader | undefined {
    return this.shaders.get(name) ?? this.refuse(name);
  }

  program(name: number): Program | undefined {
    return this.programs.get(name) ?? this.refuse(name);
  }

  /** What is still in use lives on until it no longer is. */
  remove(kind: 'shader' | 'program', name: number): void {
    if (!name || !this[kind](name)) return;
    this.gl.remove(kind, name);
    this.sweep();
  }

  use(name: number): void {
    if (name && !this.program(name)) return;
    const earlier = this.gl.state.number(GL.CURRENT_PROGRAM);
    this.gl.send('useProgram', name);
    if (earlier && !this.gl.has('program', earlier)) this.sweep();
  }

  setSource(name: number, source: string): void {
    const shader = this.shader(name);
    if (!shader) return;
    if (/#\s*extension\s+GL_OES_EGL_image_external\w*\s*:\s*(require|enable)/.test(source))
      gap('The OpenGL ES extension GL_OES_EGL_image_external');
    const minor = /^\s*#version\s+3([12])0\s+es/.exec(source)?.[1];
    if (minor && glEsVersion(apiLevel()) >= 0x30000 + Number(minor)) gap(`OpenGL ES 3.${minor}`);
    shader.source = source;
    // Drivers let blank lines come before the version, and WebGL does not.
    let text = source.replace(/^(\s+)(#version.*)/, '$2$1');
    if (this.gl.version < 3)
      text = text.replace(/^#version\s+300\s+es/, '#error Version 300 es is not supported');
    this.gl.send('shaderSource', name, text);
  }

  attach(program: number, shader: number, isAttached: boolean): void {
    const shaders = this.program(program)?.shaders;
    if (!shaders || !this.shader(shader)) return;
    this.gl.send(isAttached ? 'attachShader' : 'detachShader', program, shader);
    if (isAttached) shaders.add(shader);
    else if (shaders.delete(shader)) this.sweep();
  }

  link(name: number): void {
    const program = this.program(name);
    if (!program) return;
    program.description = null;
    this.gl.send('linkProgram', name);
  }

  /** A location for the platform's own shaders, with no round trip. It holds until the next link. */
  nameUniform(program: number, name: string): number {
    this.gl.send('nameUniform', program, ++this.lastNamedLocation, name);
    return this.lastNamedLocation;
  }

  *describe(name: number): Steps<ProgramDescription> {
    const program = this.program(name);
    if (!program) return UNLINKED;
    program.description ??= (yield* this.gl.ask(
      'describeProgram',
      name,
    )) as ProgramDescription | null;
    // An app must not take the loss of its context for a fault in its shaders.
    return program.description ?? { ...UNLINKED, isLinked: true };
  }

  *locate(program: number, kind: VariableKind, name: string): Steps<number> {
    const description = yield* this.describe(program);
    if (this.gl.isLost) return 0;
    if (!description.isLinked && this.isProgram(program)) this.gl.fail(GL.INVALID_OPERATION);
    const [, base = name, index = '0'] = /^(.*)\[(\d+)\]$/.exec(name) ?? [];
    const found = description[kind].find((each) => withoutIndex(each.name) === base);
    return found && found.location >= 0 && Number(index) < found.size
      ? found.location + Number(index)
      : -1;
  }

  *variable(program: number, kind: VariableKind, index: number): Steps<Variable | undefined> {
    const variable: Variable | undefined = (yield* this.describe(program))[kind][index];
    if (!variable && this.isProgram(program)) this.gl.fail(GL.INVALID_VALUE);
    return variable;
  }

  *uniformIndices(program: number, names: string[]): Steps<number[]> {
    const { uniforms } = yield* this.describe(program);
    return names.map((name) =>
      uniforms.findIndex((each) => withoutIndex(each.name) === withoutIndex(name)),
    );
  }

  *uniformParameters(program: number, indices: Int32Array, parameter: number): Steps<number[]> {
    if (parameter !== GL.UNIFORM_NAME_LENGTH)
      return yield* this.gl.askNumbers('getActiveUniforms', program, indices, parameter);
    const { uniforms } = yield* this.describe(program);
    return [...indices].map((index) => lengthOf(uniforms.at(index)?.name ?? ''));
  }

  *blockName(program: number, index: number): Steps<string> {
    return String((yield* this.gl.recall(0, 'getActiveUniformBlockName', program, index)) ?? '');
  }

  *blockParameter(program: number, index: number, parameter: number): Steps<number[]> {
    if (parameter === GL.UNIFORM_BLOCK_NAME_LENGTH)
      return [lengthOf(yield* this.blockName(program, index))];
    return yield* this.gl.askNumbers('getActiveUniformBlockParameter', program, index, parameter);
  }

  *log(kind: 'shader' | 'program', name: number): Steps<string> {
    if (!this[kind](name)) return '';
    return String(
      (yield* this.gl.ask(kind === 'shader' ? 'getShaderInfoLog' : 'getProgramInfoLog', name)) ??
        '',
    );
  }

  *shaderParameter(name: number, parameter: number): Steps<number[]> {
    const shader = this.shader(name);
    if (!shader) return [];
    if (parameter === GL.SHADER_TYPE) return [shader.type];
    if (parameter === GL.SHADER_SOURCE_LENGTH) return [lengthOf(shader.source)];
    if (parameter === GL.DELETE_STATUS) return [Number(!this.gl.has('shader', name))];
    if (parameter === GL.INFO_LOG_LENGTH) return [lengthOf(yield* this.log('shader', name))];
    const values = yield* this.gl.askNumbers('getShaderParameter', name, parameter);
    return this.gl.isLost ? [1] : values;
  }

  *programParameter(name: number, parameter: number): Steps<number[]> {
    const program = this.program(name);
    if (!program) return [];
    const description = yield* this.describe(name);
    const known: Record<number, number | undefined> = {
      [GL.LINK_STATUS]: Number(description.isLinked),
      [GL.DELETE_STATUS]: Number(!this.gl.has('program', name)),
      [GL.ATTACHED_SHADERS]: program.shaders.size,
      [GL.ACTIVE_ATTRIBUTES]: description.attributes.length,
      [GL.ACTIVE_ATTRIBUTE_MAX_LENGTH]: longestName(description.attributes),
      [GL.ACTIVE_UNIFORMS]: description.uniforms.length,
      [GL.ACTIVE_UNIFORM_MAX_LENGTH]: longestName(description.uniforms),
      [GL.TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH]: longestName(description.varyings),
      [GL.PROGRAM_BINARY_LENGTH]: 0,
      [GL.PROGRAM_BINARY_RETRIEVABLE_HINT]: 0,
    };
    const value = known[parameter];
    if (value !== undefined) return [value];
    if (parameter === GL.INFO_LOG_LENGTH) return [lengthOf(yield* this.log('program', name))];
    if (parameter === GL.ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH) {
      const [count = 0] = yield* this.programParameter(name, GL.ACTIVE_UNIFORM_BLOCKS);
      let longest = 0;
      for (let index = 0; index < count; index++)
        longest = Math.max(longest, lengthOf(yield* this.blockName(name, index)));
      return [longest];
    }
    const values = yield* this.gl.askNumbers('getProgramParameter', name, parameter);
    return this.gl.isLost ? [Number(parameter === GL.VALIDATE_STATUS)] : values;
  }

  private refuse(name: number): undefined {
    this.gl.fail(
      this.isShader(name) || this.isProgram(name) ? GL.INVALID_OPERATION : GL.INVALID_VALUE,
    );
  }

  private sweep(): void {
    const { gl, programs, shaders } = this;
    for (const name of programs.keys())
      if (!gl.has('program', name) && gl.state.number(GL.CURRENT_PROGRAM) !== name)
        programs.delete(name);
    for (const name of shaders.keys())
      if (!gl.has('shader', name) && ![...programs.values()].some((each) => each.shaders.has(name)))
        shaders.delete(name);
  }
}
