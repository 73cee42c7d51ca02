/** Reading ES 1's state. What it shares with ES 2 is passed on. */
import type { Steps } from '@vm';
import type { GlContext } from '../engine/GlContext';
import { storeInts, type Data } from '../engine/memory';
import { integersOf, isEnabled, parameterOf, stringOf } from '../engine/queries';
import { ES } from './constants';
import { PALETTED_FORMATS } from './paletted-textures';
import { LIGHT_COUNT, pipeline, PLANE_COUNT, type Pipeline } from './Pipeline';
import { UNIT_COUNT } from './Textures';
import { PALETTE_SIZE, STACK_DEPTH } from './Transforms';
import { asIntegers, type Wanted } from './values';

const EXTENSIONS = `blend_equation_separate blend_func_separate blend_subtract byte_coordinates
  compressed_ETC1_RGB8_texture compressed_paletted_texture depth24 draw_texture element_index_uint
  fbo_render_mipmap fixed_point framebuffer_object matrix_get matrix_palette packed_depth_stencil
  point_size_array point_sprite query_matrix read_format rgb8_rgba8 single_precision stencil8
  stencil_wrap texture_cube_map texture_mirrored_repeat texture_npot`;

const COMPRESSED_FORMATS = [...PALETTED_FORMATS, ES.ETC1_RGB8_OES];

const LIMITS: Record<number, number[] | undefined> = {
  [ES.COMPRESSED_TEXTURE_FORMATS]: COMPRESSED_FORMATS,
  [ES.MAX_CLIP_PLANES]: [PLANE_COUNT],
  [ES.MAX_LIGHTS]: [LIGHT_COUNT],
  [ES.MAX_MODELVIEW_STACK_DEPTH]: [STACK_DEPTH],
  [ES.MAX_PALETTE_MATRICES_OES]: [PALETTE_SIZE],
  [ES.MAX_PROJECTION_STACK_DEPTH]: [STACK_DEPTH],
  [ES.MAX_TEXTURE_STACK_DEPTH]: [STACK_DEPTH],
  [ES.MAX_TEXTURE_UNITS]: [UNIT_COUNT],
  [ES.MAX_VERTEX_UNITS_OES]: [4],
  [ES.NUM_COMPRESSED_TEXTURE_FORMATS]: [COMPRESSED_FORMATS.length],
};

/** ES 2 has one range for each, smooth or not. */
const RANGES: Record<number, number | undefined> = {
  [ES.SMOOTH_LINE_WIDTH_RANGE]: ES.ALIASED_LINE_WIDTH_RANGE,
  [ES.SMOOTH_POINT_SIZE_RANGE]: ES.ALIASED_POINT_SIZE_RANGE,
};

function matrixParameter(
  { transforms, textures }: Pipeline,
  parameter: number,
): number[] | undefined {
  const stacks = [transforms.modelView, transforms.projection, transforms.texture[textures.active]];
  for (const [index, { top, saved }] of stacks.entries()) {
    if (parameter === ES.MODELVIEW_MATRIX + index) return top;
    if (parameter === ES.MODELVIEW_STACK_DEPTH + index) return [saved.length + 1];
    if (parameter === ES.MODELVIEW_MATRIX_FLOAT_AS_INT_BITS_OES + index)
      return [...new Int32Array(Float32Array.from(top).buffer)];
  }
}

function ownParameter(state: Pipeline | null, parameter: number): readonly number[] | undefined {
  if (!state) return undefined;
  const { general, planes, textures, transforms, arrays } = state;
  const switches = state.switchesOf(parameter);
  if (switches) return [Number(switches.has(parameter))];
  for (const parameters of [general, planes, textures.unit.environment])
    if (parameters.has(parameter)) return parameters.get(parameter);
  const single: Record<number, number | undefined> = {
    [ES.CLIENT_ACTIVE_TEXTURE]: ES.TEXTURE0 + arrays.unit,
    [ES.CURRENT_PALETTE_MATRIX_OES]: transforms.paletteIndex,
    [ES.MATRIX_MODE]: transforms.mode,
    [ES.BLEND_SRC]: state.gl.state.get(ES.BLEND_SRC_RGB)?.[0] ?? 1,
    [ES.BLEND_DST]: state.gl.state.number(ES.BLEND_DST_RGB),
    [ES.TEXTURE_BINDING_2D]: textures.unit.bound.get(ES.TEXTURE_2D)?.name,
    [ES.TEXTURE_BINDING_CUBE_MAP]: textures.unit.bound.get(ES.TEXTURE_CUBE_MAP)?.name,
  };
  const value = single[parameter] ?? arrays.query(parameter);
  return value === undefined ? (LIMITS[parameter] ?? matrixParameter(state, parameter)) : [value];
}

export function* readParameter(gl: GlContext, parameter: number, wanted: Wanted): Steps<void> {
  wanted(
    ownParameter(pipeline(), parameter) ?? (yield* parameterOf(gl, RANGES[parameter] ?? parameter)),
    parameter,
  );
}

export function* readIntegers(
  gl: GlContext,
  parameter: number,
  data: Data,
  offset: number,
): Steps<void> {
  const own = ownParameter(pipeline(), parameter);
  if (own) asIntegers(data, offset)(own, parameter);
  else storeInts(data, offset, yield* integersOf(gl, RANGES[parameter] ?? parameter));
}

export function isSwitchedOn(gl: GlContext, capability: number): boolean {
  const own = ownParameter(pipeline(), capability);
  return own ? own[0] !== 0 : isEnabled(gl, capability);
}

export function describe(gl: GlContext, name: number): string | null {
  if (gl.version !== 1 || name !== ES.EXTENSIONS) return stringOf(gl, name);
  return EXTENSIONS.split(/\s+/)
    .map((each) => `GL_OES_${each} `)
    .join('');
}

/** `OES_query_matrix`. Gives a bit for each cell that is not finite. */
export function queryMatrix(mantissas: [Data, number], exponents: [Data, number]): number {
  const cells = pipeline()?.transforms.current.top ?? [];
  const powers = cells.map((cell) =>
    cell && Number.isFinite(cell) ? Math.floor(Math.log2(Math.abs(cell))) - 13 : 0,
  );
  storeInts(
    ...mantissas,
    cells.map((cell, at) => (cell / 2 ** powers[at]) * 0x10000),
  );
  storeInts(...exponents, powers);
  return cells.reduce((bits, cell, at) => (Number.isFinite(cell) ? bits : bits | (1 << at)), 0);
}
