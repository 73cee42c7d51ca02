/** How Java values are held: strings are strings, primitive arrays are typed arrays. */
import { nameOfDescriptor } from '../descriptors';
import { newThrowable } from '../throwing';
import { arrayTypeOf, primitiveType, undeclaredClass } from './builtin-types';
import type { JavaClass } from './JavaClass';
import type { Value } from './members';
import { findPlatformClass } from './registry';

interface TypedArrayClass {
  new (length: number): ArrayBufferView;
  readonly BYTES_PER_ELEMENT: number;
}

export const TYPED_ARRAYS: Readonly<Record<string, TypedArrayClass>> = {
  Z: Uint8Array,
  B: Int8Array,
  C: Uint16Array,
  S: Int16Array,
  I: Int32Array,
  J: BigInt64Array,
  F: Float32Array,
  D: Float64Array,
};

/** The platform's type for a descriptor, whatever the device's level. */
export function platformType(descriptor: string): JavaClass {
  if (descriptor[0] === '[') return arrayTypeOf(platformType(descriptor.slice(1)));
  if (descriptor.length === 1) return primitiveType(descriptor);
  const name = nameOfDescriptor(descriptor);
  return findPlatformClass(name) ?? undeclaredClass(name);
}

/** The class of any reference but null. An array that was given no type is an `Object[]`. */
export function classOf(value: object | string): JavaClass {
  return (value as { $class: JavaClass }).$class;
}

export function isInstance(value: unknown, type: JavaClass): boolean {
  return value != null && classOf(value)?.isSubtypeOf(type) === true;
}

export function componentTypeOf(array: object): JavaClass | null {
  return classOf(array).componentType;
}

export function withArrayType<T>(array: T[], type: JavaClass): T[] {
  (array as Value).$class = type;
  return array;
}

/**
 * Gives an array its Java type, such as `[Ljava/lang/String;`. A marked method's parameters and
 * result get theirs from the descriptor; this is for an array that travels as an `Object`.
 */
export function typedArray<T>(descriptor: string, array: T[]): T[] {
  return adoptArray(array, platformType(descriptor));
}

/** Types an array that the platform made, and the arrays within it. A typed one stays as it is. */
export function adoptArray(array: Value, type: JavaClass): Value {
  if (!Array.isArray(array) || Object.hasOwn(array, '$class')) return array ?? null;
  const component = type.componentType;
  if (component?.componentType) for (const element of array) adoptArray(element, component);
  return withArrayType(array, type);
}

export function checkArrayLength(length: number): number {
  if (length < 0) throw newThrowable('java.lang.NegativeArraySizeException', String(length));
  return length;
}

/** More than any device's heap holds. The host would grant it, and fail only once it is filled. */
const LARGEST_ARRAY_BYTES = 1 << 30;

export function checkPrimitiveLength(length: number, elementSize: number): number {
  if (checkArrayLength(length) * elementSize <= LARGEST_ARRAY_BYTES) return length;
  throw newThrowable(
    'java.lang.OutOfMemoryError',
    `Failed to allocate a ${length * elementSize} byte allocation`,
  );
}

/** Above this V8 would keep an array as a dictionary, and a device's heap would not hold it. */
const LONGEST_OBJECT_ARRAY = 1 << 25;

export function newObjectArray(type: JavaClass, length: number): Value[] {
  if (checkArrayLength(length) > LONGEST_OBJECT_ARRAY) {
    throw newThrowable('java.lang.OutOfMemoryError', `Failed to allocate ${length} references`);
  }
  const array = new Array(length);
  for (let index = 0; index < length; index++) array[index] = null;
  return withArrayType(array, type);
}

export function newArray(component: JavaClass, length: number): Value {
  if (!component.isPrimitive) return newObjectArray(arrayTypeOf(component), length);
  const Typed = TYPED_ARRAYS[component.descriptor];
  return new Typed(checkPrimitiveLength(length, Typed.BYTES_PER_ELEMENT));
}

/** A new array of zeroes or nulls, of the same Java type as `model`. */
export function newArrayLike<T extends object>(model: T, length: number): T {
  return newArray(componentTypeOf(model) as JavaClass, length);
}
