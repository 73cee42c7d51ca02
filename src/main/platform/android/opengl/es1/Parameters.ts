/** The parameters of the fixed pipeline, with their first values and what they may be set to. */
import { ES } from './constants';
import type { Given } from './values';

type Values = readonly number[];

const BLACK = [0, 0, 0, 1];
const WHITE = [1, 1, 1, 1];
const CLEAR = [0, 0, 0, 0];
const DIM = [0.2, 0.2, 0.2, 1];

const ALPHA_COMBINERS = [
  ES.REPLACE,
  ES.MODULATE,
  ES.ADD,
  ES.ADD_SIGNED,
  ES.INTERPOLATE,
  ES.SUBTRACT,
];
const SOURCES = [ES.TEXTURE, ES.CONSTANT, ES.PRIMARY_COLOR, ES.PREVIOUS];
const ALPHA_OPERANDS = [ES.SRC_ALPHA, ES.ONE_MINUS_SRC_ALPHA];

const forEachArgument = <T>(first: number, values: (index: number) => T) =>
  Object.fromEntries([0, 1, 2].map((index) => [first + index, values(index)]));

const CHOICES: Record<number, Values | undefined> = {
  [ES.ALPHA_TEST_FUNC]: Array.from({ length: 8 }, (_, index) => ES.NEVER + index),
  [ES.COMBINE_ALPHA]: ALPHA_COMBINERS,
  [ES.COMBINE_RGB]: [...ALPHA_COMBINERS, ES.DOT3_RGB, ES.DOT3_RGBA],
  [ES.FOG_MODE]: [ES.LINEAR, ES.EXP, ES.EXP2],
  [ES.SHADE_MODEL]: [ES.FLAT, ES.SMOOTH],
  [ES.TEXTURE_ENV_MODE]: [ES.REPLACE, ES.MODULATE, ES.DECAL, ES.BLEND, ES.ADD, ES.COMBINE],
  [ES.TEXTURE_GEN_MODE]: [ES.NORMAL_MAP, ES.REFLECTION_MAP],
  ...forEachArgument(ES.SRC0_RGB, () => SOURCES),
  ...forEachArgument(ES.SRC0_ALPHA, () => SOURCES),
  ...forEachArgument(ES.OPERAND0_RGB, () => [
    ES.SRC_COLOR,
    ES.ONE_MINUS_SRC_COLOR,
    ...ALPHA_OPERANDS,
  ]),
  ...forEachArgument(ES.OPERAND0_ALPHA, () => ALPHA_OPERANDS),
};

const upTo = (most: number) => (value: number) => value >= 0 && value <= most;
const isScale = (value: number) => value === 1 || value === 2 || value === 4;

const RANGES: Record<number, ((value: number) => boolean) | undefined> = {
  [ES.ALPHA_SCALE]: isScale,
  [ES.CONSTANT_ATTENUATION]: upTo(Infinity),
  [ES.FOG_DENSITY]: upTo(Infinity),
  [ES.LINEAR_ATTENUATION]: upTo(Infinity),
  [ES.POINT_SIZE]: (value) => value > 0,
  [ES.QUADRATIC_ATTENUATION]: upTo(Infinity),
  [ES.RGB_SCALE]: isScale,
  [ES.SHININESS]: upTo(128),
  [ES.SPOT_CUTOFF]: (value) => upTo(90)(value) || value === 180,
  [ES.SPOT_EXPONENT]: upTo(128),
};

/** A value is replaced and never changed, so a program can tell by identity what it has been sent. */
export class Parameters {
  constructor(private readonly values: Record<number, Values>) {}

  has(parameter: number): boolean {
    return parameter in this.values;
  }

  get(parameter: number): Values {
    return this.values[parameter];
  }

  first(parameter: number): number {
    return this.values[parameter][0];
  }

  put(parameter: number, values: Values): void {
    this.values[parameter] = values;
  }

  /** Gives the GL error, or zero. */
  set(parameter: number, given: Given): number {
    if (!this.has(parameter)) return ES.INVALID_ENUM;
    const { length } = this.get(parameter);
    const values = given(length, parameter);
    if (values.length !== length || CHOICES[parameter]?.includes(values[0]) === false)
      return ES.INVALID_ENUM;
    if (RANGES[parameter]?.(values[0]) === false) return ES.INVALID_VALUE;
    this.put(parameter, values);
    return 0;
  }
}

export const generalParameters = (): Parameters =>
  new Parameters({
    [ES.ALPHA_TEST_FUNC]: [ES.ALWAYS],
    [ES.ALPHA_TEST_REF]: [0],
    [ES.CURRENT_COLOR]: WHITE,
    [ES.CURRENT_NORMAL]: [0, 0, 1],
    [ES.FOG_COLOR]: CLEAR,
    [ES.FOG_DENSITY]: [1],
    [ES.FOG_END]: [1],
    [ES.FOG_HINT]: [ES.DONT_CARE],
    [ES.FOG_MODE]: [ES.EXP],
    [ES.FOG_START]: [0],
    [ES.LIGHT_MODEL_AMBIENT]: DIM,
    [ES.LIGHT_MODEL_TWO_SIDE]: [0],
    [ES.LINE_SMOOTH_HINT]: [ES.DONT_CARE],
    [ES.LOGIC_OP_MODE]: [ES.COPY],
    [ES.PERSPECTIVE_CORRECTION_HINT]: [ES.DONT_CARE],
    [ES.POINT_DISTANCE_ATTENUATION]: [1, 0, 0],
    [ES.POINT_FADE_THRESHOLD_SIZE]: [1],
    [ES.POINT_SIZE]: [1],
    [ES.POINT_SIZE_MAX]: [1024],
    [ES.POINT_SIZE_MIN]: [0],
    [ES.POINT_SMOOTH_HINT]: [ES.DONT_CARE],
    [ES.SHADE_MODEL]: [ES.SMOOTH],
  });

export const lightParameters = (index: number): Parameters =>
  new Parameters({
    [ES.AMBIENT]: BLACK,
    [ES.DIFFUSE]: index === 0 ? WHITE : BLACK,
    [ES.SPECULAR]: index === 0 ? WHITE : BLACK,
    [ES.POSITION]: [0, 0, 1, 0],
    [ES.SPOT_DIRECTION]: [0, 0, -1],
    [ES.SPOT_EXPONENT]: [0],
    [ES.SPOT_CUTOFF]: [180],
    [ES.CONSTANT_ATTENUATION]: [1],
    [ES.LINEAR_ATTENUATION]: [0],
    [ES.QUADRATIC_ATTENUATION]: [0],
  });

export const materialParameters = (): Parameters =>
  new Parameters({
    [ES.AMBIENT]: DIM,
    [ES.DIFFUSE]: [0.8, 0.8, 0.8, 1],
    [ES.SPECULAR]: BLACK,
    [ES.EMISSION]: BLACK,
    [ES.SHININESS]: [0],
  });

/** Of one texture unit. */
export const environmentParameters = (): Parameters =>
  new Parameters({
    [ES.ALPHA_SCALE]: [1],
    [ES.COMBINE_ALPHA]: [ES.MODULATE],
    [ES.COMBINE_RGB]: [ES.MODULATE],
    [ES.COORD_REPLACE_OES]: [0],
    [ES.CURRENT_TEXTURE_COORDS]: BLACK,
    [ES.RGB_SCALE]: [1],
    [ES.TEXTURE_ENV_COLOR]: CLEAR,
    [ES.TEXTURE_ENV_MODE]: [ES.MODULATE],
    [ES.TEXTURE_GEN_MODE]: [ES.REFLECTION_MAP],
    ...forEachArgument(ES.SRC0_RGB, (index) => [[ES.TEXTURE, ES.PREVIOUS, ES.CONSTANT][index]]),
    ...forEachArgument(ES.SRC0_ALPHA, (index) => [[ES.TEXTURE, ES.PREVIOUS, ES.CONSTANT][index]]),
    ...forEachArgument(ES.OPERAND0_RGB, (index) => [index < 2 ? ES.SRC_COLOR : ES.SRC_ALPHA]),
    ...forEachArgument(ES.OPERAND0_ALPHA, () => [ES.SRC_ALPHA]),
  });

export const textureParameters = (): Parameters =>
  new Parameters({
    [ES.GENERATE_MIPMAP]: [0],
    [ES.TEXTURE_CROP_RECT_OES]: CLEAR,
    [ES.TEXTURE_MAG_FILTER]: [ES.LINEAR],
    [ES.TEXTURE_MAX_ANISOTROPY_EXT]: [1],
    [ES.TEXTURE_MIN_FILTER]: [ES.NEAREST_MIPMAP_LINEAR],
    [ES.TEXTURE_WRAP_S]: [ES.REPEAT],
    [ES.TEXTURE_WRAP_T]: [ES.REPEAT],
  });
