/** Equality, hashes and text for arrays of any type. */
import { equals, stringOf } from '@vm';
import { floatToBits, hashOfDouble, longToInt } from '@java/lang/numbers/casts';
import { doubleToString, floatToString } from '@java/lang/numbers/float-text';

export type AnyArray =
  | unknown[]
  | Uint8Array
  | Int8Array
  | Uint16Array
  | Int16Array
  | Int32Array
  | BigInt64Array
  | Float32Array
  | Float64Array;

export function isArray(value: unknown): value is AnyArray {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

export function arraysEqual(
  first: AnyArray | null,
  second: AnyArray | null,
  objectsEqual: typeof equals,
): boolean {
  if (first === second) return true;
  if (first === null || second === null || first.length !== second.length) return false;
  const same = Array.isArray(first) ? objectsEqual : Object.is;
  for (let index = 0; index < first.length; index++)
    if (!same(first[index], second[index])) return false;
  return true;
}

export function deepEquals(first: unknown, second: unknown): boolean {
  const alike = isArray(first) && isArray(second) && first.constructor === second.constructor;
  return alike ? arraysEqual(first, second, deepEquals) : equals(first, second);
}

function elementHasher(array: Exclude<AnyArray, unknown[]>): (element: never) => number {
  if (array instanceof Uint8Array) return (flag: number) => (flag ? 1231 : 1237);
  if (array instanceof BigInt64Array) return (value: bigint) => longToInt(value ^ (value >> 32n));
  if (array instanceof Float32Array) return floatToBits;
  return array instanceof Float64Array ? hashOfDouble : Number;
}

export function hashOfArray(
  array: AnyArray | null,
  hashOfObject: (value: unknown) => number,
): number {
  if (array === null) return 0;
  const hashOf = Array.isArray(array) ? hashOfObject : elementHasher(array);
  let hash = 1;
  for (let index = 0; index < array.length; index++)
    hash = (Math.imul(hash, 31) + hashOf(array[index] as never)) | 0;
  return hash;
}

function elementPrinter(array: AnyArray, enclosing?: AnyArray[]): (element: never) => string {
  if (Array.isArray(array))
    return (value: unknown) =>
      enclosing && isArray(value) ? arrayText(value, [...enclosing, array]) : stringOf(value);
  if (array instanceof Uint8Array) return (flag: number) => String(flag !== 0);
  if (array instanceof Uint16Array) return String.fromCharCode;
  if (array instanceof Float32Array) return floatToString;
  return array instanceof Float64Array ? doubleToString : String;
}

/** @param enclosing Given to print nested arrays too: those that this one is within. */
export function arrayText(array: AnyArray | null, enclosing?: AnyArray[]): string {
  if (array === null) return 'null';
  if (enclosing?.includes(array)) return '[...]';
  const print = elementPrinter(array, enclosing);
  return `[${Array.from(array as ArrayLike<unknown>, (element) => print(element as never)).join(', ')}]`;
}
