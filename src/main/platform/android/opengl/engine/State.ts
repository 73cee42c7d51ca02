/** The context's state that its calls decide, kept so that reading it takes no round trip. */
import type { CallName } from '@shared/gl/calls';
import { GL } from '@shared/gl/constants';

type Shadow = (state: State, args: number[]) => void;

/** All the arguments are the value of one parameter. */
const whole =
  (parameter: number): Shadow =>
  (state, args) =>
    state.values.set(parameter, args);

/** Each argument is the value of one parameter, and they repeat for any further parameters. */
const each =
  (...parameters: number[]): Shadow =>
  (state, args) =>
    parameters.forEach((parameter, at) => state.values.set(parameter, [args[at % args.length]]));

const bound: Shadow = (state, [target, , name]) => state.bind(target, name);
const binding: Shadow = (state, [target, name]) => state.bind(target, name);

const BINDINGS = new Map<number, number[]>([
  [GL.ARRAY_BUFFER, [GL.ARRAY_BUFFER_BINDING]],
  [GL.COPY_READ_BUFFER, [GL.COPY_READ_BUFFER]],
  [GL.COPY_WRITE_BUFFER, [GL.COPY_WRITE_BUFFER]],
  [GL.ELEMENT_ARRAY_BUFFER, [GL.ELEMENT_ARRAY_BUFFER_BINDING]],
  [GL.PIXEL_PACK_BUFFER, [GL.PIXEL_PACK_BUFFER_BINDING]],
  [GL.PIXEL_UNPACK_BUFFER, [GL.PIXEL_UNPACK_BUFFER_BINDING]],
  [GL.TRANSFORM_FEEDBACK_BUFFER, [GL.TRANSFORM_FEEDBACK_BUFFER_BINDING]],
  [GL.UNIFORM_BUFFER, [GL.UNIFORM_BUFFER_BINDING]],
  [GL.FRAMEBUFFER, [GL.FRAMEBUFFER_BINDING, GL.READ_FRAMEBUFFER_BINDING]],
  [GL.DRAW_FRAMEBUFFER, [GL.FRAMEBUFFER_BINDING]],
  [GL.READ_FRAMEBUFFER, [GL.READ_FRAMEBUFFER_BINDING]],
  [GL.RENDERBUFFER, [GL.RENDERBUFFER_BINDING]],
  [GL.TRANSFORM_FEEDBACK, [GL.TRANSFORM_FEEDBACK_BINDING]],
]);

/** Each texture unit has these of its own. */
const UNIT_BINDINGS = new Map<number, number>([
  [GL.TEXTURE_2D, GL.TEXTURE_BINDING_2D],
  [GL.TEXTURE_3D, GL.TEXTURE_BINDING_3D],
  [GL.TEXTURE_2D_ARRAY, GL.TEXTURE_BINDING_2D_ARRAY],
  [GL.TEXTURE_CUBE_MAP, GL.TEXTURE_BINDING_CUBE_MAP],
]);
const UNIT_PARAMETERS = new Set(UNIT_BINDINGS.values());
const ofUnit = (unit: number, parameter: number) => unit * 0x10000 + parameter;

const CAPABILITIES = new Set<number>([
  GL.BLEND,
  GL.CULL_FACE,
  GL.DEPTH_TEST,
  GL.DITHER,
  GL.POLYGON_OFFSET_FILL,
  GL.PRIMITIVE_RESTART_FIXED_INDEX,
  GL.RASTERIZER_DISCARD,
  GL.SAMPLE_ALPHA_TO_COVERAGE,
  GL.SAMPLE_COVERAGE,
  GL.SCISSOR_TEST,
  GL.STENCIL_TEST,
]);

const blendFactors = each(
  GL.BLEND_SRC_RGB,
  GL.BLEND_DST_RGB,
  GL.BLEND_SRC_ALPHA,
  GL.BLEND_DST_ALPHA,
);
const blendEquations = each(GL.BLEND_EQUATION_RGB, GL.BLEND_EQUATION_ALPHA);
const switched =
  (value: number): Shadow =>
  (state, [capability]) =>
    CAPABILITIES.has(capability) && state.values.set(capability, [value]);

const SHADOWS: Partial<Record<CallName, Shadow>> = {
  activeTexture: whole(GL.ACTIVE_TEXTURE),
  bindBuffer: binding,
  bindBufferBase: bound,
  bindBufferRange: bound,
  bindFramebuffer: binding,
  bindRenderbuffer: binding,
  bindTexture: binding,
  bindTransformFeedback: binding,
  bindVertexArray: whole(GL.VERTEX_ARRAY_BINDING),
  blendColor: whole(GL.BLEND_COLOR),
  blendEquation: blendEquations,
  blendEquationSeparate: blendEquations,
  blendFunc: blendFactors,
  blendFuncSeparate: blendFactors,
  clearColor: whole(GL.COLOR_CLEAR_VALUE),
  clearDepth: whole(GL.DEPTH_CLEAR_VALUE),
  clearStencil: whole(GL.STENCIL_CLEAR_VALUE),
  colorMask: whole(GL.COLOR_WRITEMASK),
  cullFace: whole(GL.CULL_FACE_MODE),
  depthFunc: whole(GL.DEPTH_FUNC),
  depthMask: whole(GL.DEPTH_WRITEMASK),
  depthRange: whole(GL.DEPTH_RANGE),
  disable: switched(0),
  enable: switched(1),
  frontFace: whole(GL.FRONT_FACE),
  lineWidth: whole(GL.LINE_WIDTH),
  pixelStorei(state, [parameter, value]) {
    const isAlignment = parameter === GL.PACK_ALIGNMENT || parameter === GL.UNPACK_ALIGNMENT;
    if (isAlignment ? [1, 2, 4, 8].includes(value) : value >= 0)
      state.values.set(parameter, [value]);
  },
  polygonOffset: each(GL.POLYGON_OFFSET_FACTOR, GL.POLYGON_OFFSET_UNITS),
  scissor: whole(GL.SCISSOR_BOX),
  useProgram: whole(GL.CURRENT_PROGRAM),
  viewport: whole(GL.VIEWPORT),
};

export const isCapability = (parameter: number): boolean => CAPABILITIES.has(parameter);

export class State {
  readonly values = new Map<number, number[]>([
    ...[...BINDINGS.values(), ...CAPABILITIES].flat().map((key): [number, number[]] => [key, [0]]),
    [GL.ACTIVE_TEXTURE, [GL.TEXTURE0]],
    [GL.CURRENT_PROGRAM, [0]],
    [GL.DITHER, [1]],
    [GL.PACK_ALIGNMENT, [4]],
    [GL.UNPACK_ALIGNMENT, [4]],
    [GL.VERTEX_ARRAY_BINDING, [0]],
  ]);

  follow(name: CallName, args: unknown[]): void {
    SHADOWS[name]?.(this, args as number[]);
  }

  /** Undefined where only the host knows. */
  get(parameter: number): number[] | undefined {
    if (!UNIT_PARAMETERS.has(parameter)) return this.values.get(parameter)?.map(Number);
    return this.values.get(ofUnit(this.number(GL.ACTIVE_TEXTURE), parameter)) ?? [0];
  }

  number(parameter: number): number {
    return this.values.get(parameter)?.[0] ?? 0;
  }

  boundTo(target: number): number {
    return this.number(BINDINGS.get(target)?.[0] ?? 0);
  }

  bind(target: number, name: number): void {
    const parameter = UNIT_BINDINGS.get(target);
    if (parameter) this.values.set(ofUnit(this.number(GL.ACTIVE_TEXTURE), parameter), [name]);
    else for (const key of BINDINGS.get(target) ?? []) this.values.set(key, [name]);
  }

  /** Deleting an object unbinds it. */
  unbind(kind: string, name: number): void {
    const buffers = [...BINDINGS.values()].slice(0, 8).flat();
    const keys: Record<string, number[] | undefined> = {
      buffer: buffers,
      framebuffer: BINDINGS.get(GL.FRAMEBUFFER),
      renderbuffer: BINDINGS.get(GL.RENDERBUFFER),
      texture: [...this.values.keys()].filter((key) => key > 0xffff),
      transformFeedback: BINDINGS.get(GL.TRANSFORM_FEEDBACK),
    };
    for (const key of keys[kind] ?? []) if (this.number(key) === name) this.values.set(key, [0]);
  }
}
