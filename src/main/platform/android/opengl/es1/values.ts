/** ES 1 takes and gives each parameter as floats, as 16.16 fixed point or as integers. */
import { floatsOf, intsOf, storeFloats, storeInts, type Data } from '../engine/memory';
import { ES } from './constants';

const ONE = 0x10000;
const LARGEST = 0x7fffffff;

/** Parameters that hold a name or a switch, and so are not scaled in fixed point. */
const NAMING = new Set<number>([
  ES.ALPHA_TEST_FUNC,
  ES.COMBINE_ALPHA,
  ES.COMBINE_RGB,
  ES.COORD_REPLACE_OES,
  ES.FOG_MODE,
  ES.GENERATE_MIPMAP,
  ES.LIGHT_MODEL_TWO_SIDE,
  ES.SHADE_MODEL,
  ES.TEXTURE_CROP_RECT_OES,
  ES.TEXTURE_ENV_MODE,
  ES.TEXTURE_GEN_MODE,
  ES.TEXTURE_MAG_FILTER,
  ES.TEXTURE_MIN_FILTER,
  ES.TEXTURE_WRAP_S,
  ES.TEXTURE_WRAP_T,
  ...[ES.SRC0_RGB, ES.SRC0_ALPHA, ES.OPERAND0_RGB, ES.OPERAND0_ALPHA].flatMap((first) => [
    first,
    first + 1,
    first + 2,
  ]),
]);

/** As integers, these span the whole range. */
const COLOURS = new Set<number>([
  ES.CURRENT_COLOR,
  ES.FOG_COLOR,
  ES.LIGHT_MODEL_AMBIENT,
  ES.TEXTURE_ENV_COLOR,
]);

export const isNaming = (parameter: number): boolean => NAMING.has(parameter);
export const real = (fixed: number): number => fixed / ONE;
export const clamped = (value: number): number => Math.min(1, Math.max(0, value));

/** Reads a parameter's values from a call's arguments. A single value is all that it gives, if it has one. */
export type Given = (count: number, parameter: number) => number[];

export const one =
  (value: number): Given =>
  () => [value];

export const oneFixed =
  (value: number): Given =>
  (_, parameter) => [isNaming(parameter) ? value : real(value)];

export const floats =
  (data: Data, offset: number): Given =>
  (count) => [...floatsOf(data, offset, count)];

export const fixeds =
  (data: Data, offset: number): Given =>
  (count, parameter) =>
    Array.from(intsOf(data, offset, count), (value) => (isNaming(parameter) ? value : real(value)));

export const integers =
  (data: Data, offset: number): Given =>
  (count, parameter) =>
    Array.from(intsOf(data, offset, count), (value) =>
      COLOURS.has(parameter) ? value / LARGEST : value,
    );

/** Stores a parameter's values for the caller. */
export type Wanted = (values: readonly number[], parameter: number) => void;

export const asFloats =
  (data: Data, offset: number): Wanted =>
  (values) =>
    storeFloats(data, offset, values);

export const asFixeds =
  (data: Data, offset: number): Wanted =>
  (values, parameter) =>
    storeInts(data, offset, isNaming(parameter) ? values : values.map((value) => value * ONE));

export const asIntegers =
  (data: Data, offset: number): Wanted =>
  (values, parameter) =>
    storeInts(
      data,
      offset,
      COLOURS.has(parameter) ? values.map((value) => clamped(value) * LARGEST) : values,
    );
