/** The typed 32-bit values that XML attributes and table entries hold. */
import type { StringPool } from './StringPool';

/** The same numbers as `TypedValue.TYPE_*`. */
export const ValueType = {
  null: 0,
  reference: 1,
  attribute: 2,
  string: 3,
  float: 4,
  dimension: 5,
  fraction: 6,
  dynamicReference: 7,
  dynamicAttribute: 8,
  decimal: 16,
  hexadecimal: 17,
  boolean: 18,
  firstColor: 28,
  lastColor: 31,
} as const;

/** The data of a null value that was written as `@empty`. */
export const EMPTY_DATA = 1;

export interface ResourceValue {
  readonly type: number;
  readonly data: number;
  /** The pool that `data` indexes, if the value is a string. */
  readonly strings: StringPool;
  /** The resource that has this value, or 0 for one that is written in place. */
  readonly resourceId: number;
  /** The density qualifier of the resource's variant, or 0. */
  readonly density: number;
}

export function resourceValue(
  type: number,
  data: number,
  strings: StringPool,
  resourceId = 0,
  density = 0,
): ResourceValue {
  // Only a shared library's ids are renumbered at run time, so in an app these are plain ones.
  if (type === ValueType.dynamicReference) type = ValueType.reference;
  if (type === ValueType.dynamicAttribute) type = ValueType.attribute;
  return { type, data, strings, resourceId, density };
}

export function isIntegerType(type: number): boolean {
  return type >= ValueType.decimal && type <= ValueType.lastColor;
}

export function isColorType(type: number): boolean {
  return type >= ValueType.firstColor && type <= ValueType.lastColor;
}

const bits = new Int32Array(1);
const floats = new Float32Array(bits.buffer);

export function floatOfBits(data: number): number {
  bits[0] = data;
  return floats[0];
}

const RADIX_SCALES = [1, 2 ** -7, 2 ** -15, 2 ** -23];

/** The number in a dimension or a fraction: 24 signed bits, with one of four binary points. */
export function complexNumber(data: number): number {
  return (data >> 8) * RADIX_SCALES[(data >> 4) & 3];
}

export function complexUnit(data: number): number {
  return data & 0xf;
}

export function formatId(id: number): string {
  return `0x${(id >>> 0).toString(16).padStart(8, '0')}`;
}
