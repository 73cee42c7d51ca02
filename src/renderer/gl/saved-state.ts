/** Contexts that share their objects take turns on one WebGL context, whose state is put aside for each. */

type Gl = WebGL2RenderingContext;
export type Methods = Record<string, (...args: unknown[]) => unknown>;
/** The calls that bring a state back. */
export type SavedState = [name: string, ...args: unknown[]][];

const TEXTURE_UNITS = 32;
const UNIFORM_BLOCKS = 24;

/** Each is a call, its first arguments, and the parameters that give the rest. */
function settings(gl: Gl): [keyof Gl, number[], number[]][] {
  const binding = (
    name: keyof Gl,
    target: number,
    parameter = target,
  ): [keyof Gl, number[], number[]] => [name, [target], [parameter]];
  return [
    ['activeTexture', [], [gl.ACTIVE_TEXTURE]],
    binding('bindBuffer', gl.ARRAY_BUFFER, gl.ARRAY_BUFFER_BINDING),
    binding('bindBuffer', gl.COPY_READ_BUFFER),
    binding('bindBuffer', gl.COPY_WRITE_BUFFER),
    binding('bindBuffer', gl.PIXEL_PACK_BUFFER, gl.PIXEL_PACK_BUFFER_BINDING),
    binding('bindBuffer', gl.PIXEL_UNPACK_BUFFER, gl.PIXEL_UNPACK_BUFFER_BINDING),
    binding('bindBuffer', gl.UNIFORM_BUFFER, gl.UNIFORM_BUFFER_BINDING),
    binding('bindRenderbuffer', gl.RENDERBUFFER, gl.RENDERBUFFER_BINDING),
    ['bindVertexArray', [], [gl.VERTEX_ARRAY_BINDING]],
    ['blendColor', [], [gl.BLEND_COLOR]],
    ['blendEquationSeparate', [], [gl.BLEND_EQUATION_RGB, gl.BLEND_EQUATION_ALPHA]],
    [
      'blendFuncSeparate',
      [],
      [gl.BLEND_SRC_RGB, gl.BLEND_DST_RGB, gl.BLEND_SRC_ALPHA, gl.BLEND_DST_ALPHA],
    ],
    ['clearColor', [], [gl.COLOR_CLEAR_VALUE]],
    ['clearDepth', [], [gl.DEPTH_CLEAR_VALUE]],
    ['clearStencil', [], [gl.STENCIL_CLEAR_VALUE]],
    ['colorMask', [], [gl.COLOR_WRITEMASK]],
    ['cullFace', [], [gl.CULL_FACE_MODE]],
    ['depthFunc', [], [gl.DEPTH_FUNC]],
    ['depthMask', [], [gl.DEPTH_WRITEMASK]],
    ['depthRange', [], [gl.DEPTH_RANGE]],
    ['frontFace', [], [gl.FRONT_FACE]],
    ['lineWidth', [], [gl.LINE_WIDTH]],
    ['polygonOffset', [], [gl.POLYGON_OFFSET_FACTOR, gl.POLYGON_OFFSET_UNITS]],
    ['scissor', [], [gl.SCISSOR_BOX]],
    ['stencilFuncSeparate', [gl.FRONT], [gl.STENCIL_FUNC, gl.STENCIL_REF, gl.STENCIL_VALUE_MASK]],
    [
      'stencilFuncSeparate',
      [gl.BACK],
      [gl.STENCIL_BACK_FUNC, gl.STENCIL_BACK_REF, gl.STENCIL_BACK_VALUE_MASK],
    ],
    ['stencilMaskSeparate', [gl.FRONT], [gl.STENCIL_WRITEMASK]],
    ['stencilMaskSeparate', [gl.BACK], [gl.STENCIL_BACK_WRITEMASK]],
    [
      'stencilOpSeparate',
      [gl.FRONT],
      [gl.STENCIL_FAIL, gl.STENCIL_PASS_DEPTH_FAIL, gl.STENCIL_PASS_DEPTH_PASS],
    ],
    [
      'stencilOpSeparate',
      [gl.BACK],
      [gl.STENCIL_BACK_FAIL, gl.STENCIL_BACK_PASS_DEPTH_FAIL, gl.STENCIL_BACK_PASS_DEPTH_PASS],
    ],
    ['useProgram', [], [gl.CURRENT_PROGRAM]],
    ['viewport', [], [gl.VIEWPORT]],
    ...[
      gl.PACK_ALIGNMENT,
      gl.PACK_ROW_LENGTH,
      gl.UNPACK_ALIGNMENT,
      gl.UNPACK_ROW_LENGTH,
      gl.UNPACK_SKIP_PIXELS,
      gl.UNPACK_SKIP_ROWS,
    ].map((parameter) => binding('pixelStorei', parameter)),
  ];
}

export function saveState(gl: Gl): SavedState {
  const valuesOf = (parameter: number): unknown[] => {
    const value: unknown = gl.getParameter(parameter);
    return Array.isArray(value) || ArrayBuffer.isView(value) ? [...(value as unknown[])] : [value];
  };
  const saved: SavedState = [];
  const activeUnit = gl.getParameter(gl.ACTIVE_TEXTURE) as number;
  for (let unit = 0; unit < TEXTURE_UNITS; unit++) {
    gl.activeTexture(gl.TEXTURE0 + unit);
    saved.push(
      ['activeTexture', gl.TEXTURE0 + unit],
      ['bindSampler', unit, ...valuesOf(gl.SAMPLER_BINDING)],
      ['bindTexture', gl.TEXTURE_2D, ...valuesOf(gl.TEXTURE_BINDING_2D)],
      ['bindTexture', gl.TEXTURE_3D, ...valuesOf(gl.TEXTURE_BINDING_3D)],
      ['bindTexture', gl.TEXTURE_2D_ARRAY, ...valuesOf(gl.TEXTURE_BINDING_2D_ARRAY)],
      ['bindTexture', gl.TEXTURE_CUBE_MAP, ...valuesOf(gl.TEXTURE_BINDING_CUBE_MAP)],
    );
  }
  gl.activeTexture(activeUnit);
  for (let index = 0; index < UNIFORM_BLOCKS; index++) {
    const buffer: unknown = gl.getIndexedParameter(gl.UNIFORM_BUFFER_BINDING, index);
    const range = buffer
      ? [gl.UNIFORM_BUFFER_START, gl.UNIFORM_BUFFER_SIZE].map((each) =>
          Number(gl.getIndexedParameter(each, index)),
        )
      : [];
    saved.push(
      range[1]
        ? ['bindBufferRange', gl.UNIFORM_BUFFER, index, buffer, ...range]
        : ['bindBufferBase', gl.UNIFORM_BUFFER, index, buffer],
    );
  }
  for (const [name, first, parameters] of settings(gl))
    saved.push([name, ...first, ...parameters.flatMap(valuesOf)]);
  for (const each of [
    gl.BLEND,
    gl.CULL_FACE,
    gl.DEPTH_TEST,
    gl.DITHER,
    gl.POLYGON_OFFSET_FILL,
    gl.RASTERIZER_DISCARD,
    gl.SAMPLE_ALPHA_TO_COVERAGE,
    gl.SAMPLE_COVERAGE,
    gl.SCISSOR_TEST,
    gl.STENCIL_TEST,
  ])
    saved.push([gl.isEnabled(each) ? 'enable' : 'disable', each]);
  return saved;
}

/** @param isDeleted Another context may have deleted what this one had bound. */
export function restoreState(
  gl: Gl,
  saved: SavedState,
  isDeleted: (value: object) => boolean,
): void {
  for (const [name, ...args] of saved)
    (gl as unknown as Methods)[name](
      ...args.map((each) => (each instanceof Object && isDeleted(each) ? null : each)),
    );
}
