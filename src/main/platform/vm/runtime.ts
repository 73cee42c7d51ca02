/** What compiled code calls for the parts of instructions that are too long to write inline. */
import type { JavaClass } from './classes/JavaClass';
import type { Value } from './classes/members';
import { classOf, withArrayType } from './classes/values';
import { sourceName } from './descriptors';
import { newThrowable, type VmThrowable } from './throwing';

const prettyName = (type: JavaClass) => sourceName(type.descriptor);

export function divisionByZero(): VmThrowable {
  return newThrowable('java.lang.ArithmeticException', 'divide by zero');
}

export function outOfBounds(array: ArrayLike<unknown>, index: number): VmThrowable {
  return newThrowable(
    'java.lang.ArrayIndexOutOfBoundsException',
    `length=${array.length}; index=${index}`,
  );
}

export function badCast(value: object | string, type: JavaClass): VmThrowable {
  // A platform object may know that Android's would have been of that class, and report a gap.
  (value as { beforeBadCast?(name: string): void }).beforeBadCast?.(prettyName(type));
  const message = `${prettyName(classOf(value))} cannot be cast to ${prettyName(type)}`;
  return newThrowable('java.lang.ClassCastException', message);
}

export function checkStore(array: object, value: object | string): void {
  const type = classOf(array);
  if (classOf(value).isSubtypeOf(type.componentType as JavaClass)) return;
  const message = `${prettyName(classOf(value))} cannot be stored in an array of type ${prettyName(type)}`;
  throw newThrowable('java.lang.ArrayStoreException', message);
}

export function cloneArray(array: Value): Value {
  return Array.isArray(array) ? withArrayType(array.slice(), classOf(array)) : array.slice();
}

/** A `fill-array-data` instruction. Only the array can say what type its elements are. */
export function arrayFiller(data: ArrayBuffer): (array: Value) => void {
  let elements: Value;
  return (array) => {
    if (elements?.constructor !== array.constructor) elements = new array.constructor(data);
    if (elements.length > array.length) throw outOfBounds(array, elements.length - 1);
    array.set(elements);
  };
}

export function realToLong(value: number): bigint {
  if (value >= 2 ** 63) return 0x7fffffffffffffffn;
  if (value <= -(2 ** 63)) return -0x8000000000000000n;
  return Number.isNaN(value) ? 0n : BigInt(Math.trunc(value));
}

export function longToFloat(value: bigint): number {
  const magnitude = value < 0n ? -value : value;
  if (magnitude < 1n << 53n) return Math.fround(Number(value));
  // By way of a double it would be rounded twice, so what a double drops is kept as one low bit.
  const rounded = Math.fround(Number((magnitude >> 11n) | (magnitude & 0x7ffn ? 1n : 0n)) * 2048);
  return value < 0n ? -rounded : rounded;
}
