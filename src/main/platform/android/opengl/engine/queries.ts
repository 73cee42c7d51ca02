/** `glGetIntegerv`, `glGetString` and their like. */
import { GL } from '@shared/gl/constants';
import type { Steps } from '@vm';
import type { GlContext } from './GlContext';
import { isCapability } from './State';

const ETC1_RGB8_OES = 0x8d64;

/** What WebGL 2 always has, or the device makes up for. */
const OWN_EXTENSIONS = [
  'GL_EXT_blend_minmax',
  'GL_EXT_frag_depth',
  'GL_EXT_shader_texture_lod',
  'GL_OES_compressed_ETC1_RGB8_texture',
  'GL_OES_depth24',
  'GL_OES_depth_texture',
  'GL_OES_element_index_uint',
  'GL_OES_fbo_render_mipmap',
  'GL_OES_packed_depth_stencil',
  'GL_OES_rgb8_rgba8',
  'GL_OES_standard_derivatives',
  'GL_OES_texture_float',
  'GL_OES_texture_half_float',
  'GL_OES_texture_half_float_linear',
  'GL_OES_texture_npot',
  'GL_OES_vertex_half_float',
];

/** By WebGL's names. */
const HOST_EXTENSIONS: Record<string, string | undefined> = {
  EXT_color_buffer_float: 'GL_EXT_color_buffer_float',
  EXT_color_buffer_half_float: 'GL_EXT_color_buffer_half_float',
  EXT_float_blend: 'GL_EXT_float_blend',
  EXT_texture_compression_bptc: 'GL_EXT_texture_compression_bptc',
  EXT_texture_compression_rgtc: 'GL_EXT_texture_compression_rgtc',
  EXT_texture_filter_anisotropic: 'GL_EXT_texture_filter_anisotropic',
  OES_texture_float_linear: 'GL_OES_texture_float_linear',
  WEBGL_compressed_texture_astc: 'GL_KHR_texture_compression_astc_ldr',
  WEBGL_compressed_texture_pvrtc: 'GL_IMG_texture_compression_pvrtc',
  WEBGL_compressed_texture_s3tc: 'GL_EXT_texture_compression_s3tc',
};

const LIMITS = new Set<number>([
  GL.ALIASED_LINE_WIDTH_RANGE,
  GL.ALIASED_POINT_SIZE_RANGE,
  GL.COMPRESSED_TEXTURE_FORMATS,
  GL.MAX_COMBINED_TEXTURE_IMAGE_UNITS,
  GL.MAX_CUBE_MAP_TEXTURE_SIZE,
  GL.MAX_RENDERBUFFER_SIZE,
  GL.MAX_TEXTURE_IMAGE_UNITS,
  GL.MAX_TEXTURE_SIZE,
  GL.MAX_VIEWPORT_DIMS,
]);

/** As integers, these span the whole range. */
const FRACTIONS = new Set<number>([
  GL.BLEND_COLOR,
  GL.COLOR_CLEAR_VALUE,
  GL.DEPTH_CLEAR_VALUE,
  GL.DEPTH_RANGE,
]);

const extensionsOf = (gl: GlContext): string[] =>
  [...OWN_EXTENSIONS, ...gl.extensions.flatMap((name) => HOST_EXTENSIONS[name] ?? [])].sort();

export function stringOf(gl: GlContext, name: number): string | null {
  const strings: Record<number, string | undefined> = {
    [GL.VENDOR]: 'Dreamlab',
    [GL.RENDERER]: 'Dreamlab on WebGL 2',
    [GL.VERSION]: gl.version === 1 ? 'OpenGL ES-CM 1.1' : `OpenGL ES ${gl.version}.0`,
    [GL.SHADING_LANGUAGE_VERSION]: `OpenGL ES GLSL ES ${gl.version === 3 ? 3 : 1}.00`,
    [GL.EXTENSIONS]: `${extensionsOf(gl).join(' ')} `,
  };
  if (!strings[name]) gl.fail(GL.INVALID_ENUM);
  return strings[name] ?? null;
}

export function indexedStringOf(gl: GlContext, name: number, index: number): string | null {
  const text: string | undefined = name === GL.EXTENSIONS ? extensionsOf(gl)[index] : undefined;
  if (!text) gl.fail(name === GL.EXTENSIONS ? GL.INVALID_VALUE : GL.INVALID_ENUM);
  return text ?? null;
}

export function isEnabled(gl: GlContext, capability: number): boolean {
  if (!isCapability(capability)) gl.fail(GL.INVALID_ENUM);
  return isCapability(capability) && gl.state.number(capability) === 1;
}

/** Empty where there is no such parameter. */
export function* parameterOf(gl: GlContext, parameter: number): Steps<number[]> {
  const known = gl.state.get(parameter) ?? gl.limits.get(parameter);
  if (known) return known;
  switch (parameter) {
    case GL.MAJOR_VERSION:
    case GL.MINOR_VERSION:
      if (gl.version === 3) return [parameter === GL.MAJOR_VERSION ? 3 : 0];
      break;
    case GL.MAX_VERTEX_ATTRIBS:
      return [16];
    case GL.NUM_EXTENSIONS:
      return [extensionsOf(gl).length];
    case GL.SHADER_COMPILER:
      return [1];
    case GL.NUM_PROGRAM_BINARY_FORMATS:
    case GL.NUM_SHADER_BINARY_FORMATS:
      return [0];
    case GL.PROGRAM_BINARY_FORMATS:
    case GL.SHADER_BINARY_FORMATS:
      return [];
    case GL.NUM_COMPRESSED_TEXTURE_FORMATS:
      return [(yield* parameterOf(gl, GL.COMPRESSED_TEXTURE_FORMATS)).length];
  }
  let values = yield* gl.askNumbers('getParameter', parameter);
  if (parameter === GL.COMPRESSED_TEXTURE_FORMATS)
    values = [...new Set([ETC1_RGB8_OES, ...values])];
  if (LIMITS.has(parameter)) gl.limits.set(parameter, values);
  return values;
}

export function* integersOf(gl: GlContext, parameter: number): Steps<number[]> {
  const values = yield* parameterOf(gl, parameter);
  return FRACTIONS.has(parameter) ? values.map((value) => Math.min(1, value) * 0x7fffffff) : values;
}

export function* framebufferStatus(gl: GlContext, target: number): Steps<number> {
  const status = yield* gl.recall(gl.state.boundTo(target), 'checkFramebufferStatus', target);
  return (status as number[] | null)?.[0] ?? GL.FRAMEBUFFER_COMPLETE;
}

export function* sampleCounts(
  gl: GlContext,
  target: number,
  format: number,
  parameter: number,
): Steps<number[]> {
  const isCount = parameter === GL.NUM_SAMPLE_COUNTS;
  const counts = yield* gl.askNumbers(
    'getInternalformatParameter',
    target,
    format,
    isCount ? GL.SAMPLES : parameter,
  );
  return isCount ? [counts.length] : counts;
}
