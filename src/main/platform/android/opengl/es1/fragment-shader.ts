/** ES 1.1's work on a fragment, as GLSL: clipping, texture environments, fog and the alpha test. */
import { ES } from './constants';
import { PLANE_COUNT } from './Pipeline';
import type { ShaderPlan, Stage } from './ShaderPlan';
import { varyings } from './vertex-shader';

const SOURCES: Record<number, string> = {
  [ES.TEXTURE]: 'texel',
  [ES.CONSTANT]: 'constant',
  [ES.PRIMARY_COLOR]: 'primary',
  [ES.PREVIOUS]: 'colour',
};

const OPERANDS: Record<number, (source: string) => string> = {
  [ES.SRC_COLOR]: (source) => source,
  [ES.ONE_MINUS_SRC_COLOR]: (source) => `(1.0 - ${source})`,
  [ES.SRC_ALPHA]: (source) => `${source}.aaaa`,
  [ES.ONE_MINUS_SRC_ALPHA]: (source) => `(1.0 - ${source}.aaaa)`,
};

const dot3 = (a: string, b: string) => `vec4(4.0 * dot(${a}.rgb - 0.5, ${b}.rgb - 0.5))`;

const COMBINERS: Record<number, (...operands: string[]) => string> = {
  [ES.REPLACE]: (a) => a,
  [ES.MODULATE]: (a, b) => `${a} * ${b}`,
  [ES.ADD]: (a, b) => `${a} + ${b}`,
  [ES.ADD_SIGNED]: (a, b) => `${a} + ${b} - 0.5`,
  [ES.INTERPOLATE]: (a, b, c) => `mix(${b}, ${a}, ${c})`,
  [ES.SUBTRACT]: (a, b) => `${a} - ${b}`,
  [ES.DOT3_RGB]: dot3,
  [ES.DOT3_RGBA]: dot3,
};

/** The colour and the alpha of each simple mode. A texture that has no alpha samples it as 1. */
const MODES: Record<number, [colour: string, alpha: string]> = {
  [ES.REPLACE]: ['texel.rgb', 'texel.a'],
  [ES.MODULATE]: ['colour.rgb * texel.rgb', 'colour.a * texel.a'],
  [ES.DECAL]: ['mix(colour.rgb, texel.rgb, texel.a)', 'colour.a'],
  [ES.BLEND]: ['mix(colour.rgb, constant.rgb, texel.rgb)', 'colour.a * texel.a'],
  [ES.ADD]: ['colour.rgb + texel.rgb', 'colour.a * texel.a'],
};

/** From `GL_LESS` to `GL_GEQUAL`. */
const COMPARISONS = ['<', '==', '<=', '>', '!=', '>='];

function combination(plan: ShaderPlan, { unit: { environment } }: Stage): string {
  const choice = (parameter: number) => plan.choice(environment, parameter);
  const part = (combiner: number, source: number, operand: number, scale: number) => {
    const operands = [0, 1, 2].map((at) =>
      OPERANDS[choice(operand + at)](SOURCES[choice(source + at)]),
    );
    return `((${COMBINERS[choice(combiner)](...operands)}) * ${plan.value(environment, scale)})`;
  };
  const colour = part(ES.COMBINE_RGB, ES.SRC0_RGB, ES.OPERAND0_RGB, ES.RGB_SCALE);
  if (choice(ES.COMBINE_RGB) === ES.DOT3_RGBA) return colour;
  return `vec4(${colour}.rgb, ${part(ES.COMBINE_ALPHA, ES.SRC0_ALPHA, ES.OPERAND0_ALPHA, ES.ALPHA_SCALE)}.a)`;
}

function simpleMode(plan: ShaderPlan, { unit }: Stage, mode: number): string {
  const hasColour = plan.decide(() => unit.texture?.format !== ES.ALPHA);
  const keepsAlpha =
    mode === ES.REPLACE &&
    plan.decide(() => unit.texture?.format === ES.RGB || unit.texture?.format === ES.LUMINANCE);
  const [colour, alpha] = MODES[mode];
  return `vec4(${hasColour ? colour : 'colour.rgb'}, ${keepsAlpha ? 'colour.a' : alpha})`;
}

function texturing(plan: ShaderPlan, stage: Stage, isSprite: boolean): string {
  const {
    index,
    isCube,
    unit: { environment },
  } = stage;
  const unitNumber = [index];
  const sampler = plan.uniform(isCube ? 'samplerCube' : 'sampler2D', () => unitNumber);
  const isReplaced = isSprite && plan.choice(environment, ES.COORD_REPLACE_OES) !== 0;
  const place = isReplaced ? 'vec4(gl_PointCoord, 0, 1)' : `coordinates${index}`;
  const mode = plan.choice(environment, ES.TEXTURE_ENV_MODE);
  return `{
    vec4 texel = ${isCube ? `texture(${sampler}, ${place}.xyz)` : `textureProj(${sampler}, ${place})`};
    vec4 constant = clamp(${plan.value(environment, ES.TEXTURE_ENV_COLOR)}, 0.0, 1.0);
    colour = clamp(${mode === ES.COMBINE ? combination(plan, stage) : simpleMode(plan, stage, mode)}, 0.0, 1.0);
  }`;
}

function fog(plan: ShaderPlan): string {
  const { general } = plan.state;
  const [start, end, density, tint] = [ES.FOG_START, ES.FOG_END, ES.FOG_DENSITY, ES.FOG_COLOR].map(
    (parameter) => plan.value(general, parameter),
  );
  const clearness: Record<number, string> = {
    [ES.LINEAR]: `(${end} - away) / (${end} - ${start})`,
    [ES.EXP]: `exp(-${density} * away)`,
    [ES.EXP2]: `exp(-${density} * ${density} * away * away)`,
  };
  return `float away = abs(eye.z / eye.w);
    colour.rgb = mix(${tint}.rgb, colour.rgb, clamp(${clearness[plan.choice(general, ES.FOG_MODE)]}, 0.0, 1.0));`;
}

function alphaTest(plan: ShaderPlan): string {
  const { general } = plan.state;
  const test = plan.choice(general, ES.ALPHA_TEST_FUNC);
  if (test === ES.ALWAYS) return '';
  if (test === ES.NEVER) return 'discard;';
  const reference = plan.value(general, ES.ALPHA_TEST_REF);
  // Both sides are compared at the eight bits of a colour buffer.
  return `if (!(round(colour.a * 255.0) ${COMPARISONS[test - ES.LESS]} round(${reference} * 255.0))) discard;`;
}

function clipping(plan: ShaderPlan): string[] {
  return Array.from({ length: PLANE_COUNT }, (_, index) => ES.CLIP_PLANE0 + index)
    .filter((plane) => plan.isOn(plane))
    .map((plane) => `if (dot(${plan.value(plan.state.planes, plane)}, eye) < 0.0) discard;`);
}

export function writeFragmentShader(plan: ShaderPlan): string {
  const isSprite = plan.primitive === 'points' && plan.isOn(ES.POINT_SPRITE_OES);
  const isRound = plan.primitive === 'points' && !isSprite && plan.isOn(ES.POINT_SMOOTH);
  return [
    varyings(plan, 'in'),
    'out vec4 result;',
    'void main() {',
    `vec4 primary = ${plan.isTwoSided ? 'gl_FrontFacing ? front : back' : 'front'}, colour = primary;`,
    ...plan.stages.map((stage) => texturing(plan, stage, isSprite)),
    ...(plan.primitive === 'rectangle' ? [] : clipping(plan)),
    isRound ? 'if (length(gl_PointCoord - 0.5) > 0.5) discard;' : '',
    plan.isOn(ES.FOG) ? fog(plan) : '',
    plan.isOn(ES.ALPHA_TEST) ? alphaTest(plan) : '',
    'result = colour;',
    '}',
  ].join('\n');
}
