/**
 * WebGL 2 has derivatives, texture levels and fragment depth only in GLSL ES 3.00, where Android has
 * them as extensions of 1.00. A shader that asks for one is compiled as 3.00, and so is its partner.
 */

const EXTENSION = 'GL_(OES_standard_derivatives|EXT_shader_texture_lod|EXT_frag_depth)';
const DIRECTIVE = `#\\s*extension\\s+${EXTENSION}.*`;
const IS_NEWER = /^#version\s+300/;

/** The old name, the new one, and the parameters after the sampler. */
const LOOKUPS = [
  ['texture2D', 'texture', 'vec2'],
  ['texture2DProj', 'textureProj', 'vec3'],
  ['texture2DProj', 'textureProj', 'vec4'],
  ['textureCube', 'texture', 'vec3'],
];
const RENAMED = ['2D', '2DProj', 'Cube'].flatMap((kind) =>
  ['Lod', 'LodEXT', 'GradEXT'].map(
    (form) =>
      `#define texture${kind}${form} texture${kind === '2DProj' ? 'Proj' : ''}${form.replace('EXT', '')}`,
  ),
);

/** Functions and not macros, since many a shader has a variable called `texture`. */
function lookups(hasBias: boolean): string[] {
  return LOOKUPS.flatMap(([old, current, place]) => {
    const head = `highp vec4 ${old}(highp sampler${old.includes('Cube') ? 'Cube' : '2D'} image, highp ${place} at`;
    const plain = `${head}) { return ${current}(image, at); }`;
    return hasBias
      ? [plain, `${head}, highp float bias) { return ${current}(image, at, bias); }`]
      : plain;
  });
}

function upgraded(source: string, isFragment: boolean): string {
  const stage = isFragment
    ? [
        '#define varying in',
        'out highp vec4 upgradedColors[1];',
        '#define gl_FragColor upgradedColors[0]',
        '#define gl_FragData upgradedColors',
        '#define gl_FragDepthEXT gl_FragDepth',
      ]
    : ['#define attribute in', '#define varying out'];
  const body = source
    .replace(new RegExp(`#version.*|${DIRECTIVE}`, 'g'), '')
    .replace(new RegExp(EXTENSION, 'g'), 'GL_ES')
    .replace(/\b__VERSION__\b/g, '100');
  return ['#version 300 es', ...stage, ...RENAMED, ...lookups(isFragment), '#line 1', body].join(
    '\n',
  );
}

const upgradedShaders = new WeakSet<WebGLShader>();

export function setSource(gl: WebGL2RenderingContext, shader: WebGLShader, source: string): void {
  const isNeeded =
    !IS_NEWER.test(source) &&
    new RegExp(DIRECTIVE).test(source) &&
    gl.getShaderParameter(shader, gl.SHADER_TYPE) === gl.FRAGMENT_SHADER;
  upgradedShaders[isNeeded ? 'add' : 'delete'](shader);
  gl.shaderSource(shader, isNeeded ? upgraded(source, true) : source);
}

export function link(gl: WebGL2RenderingContext, program: WebGLProgram): void {
  const shaders = gl.getAttachedShaders(program) ?? [];
  const partner =
    shaders.some((each) => upgradedShaders.has(each)) &&
    shaders.find((each) => !upgradedShaders.has(each));
  const source = partner && gl.getShaderSource(partner);
  const twin = source && !IS_NEWER.test(source) && gl.createShader(gl.VERTEX_SHADER);
  if (!twin) return gl.linkProgram(program);
  const isDeleted = gl.getShaderParameter(partner, gl.DELETE_STATUS) as boolean;
  gl.shaderSource(twin, upgraded(source, false));
  gl.compileShader(twin);
  gl.detachShader(program, partner);
  gl.attachShader(program, twin);
  gl.linkProgram(program);
  gl.deleteShader(twin);
  if (isDeleted) return;
  gl.detachShader(program, twin);
  gl.attachShader(program, partner);
}
