/** `System.arraycopy`. */
import { classOf, type JavaClass } from '@vm';
import { isInstance } from '@vm/classes/values';
import {
  ArrayIndexOutOfBoundsException,
  ArrayStoreException,
  NullPointerException,
} from './exceptions';

/** Below this, a loop is faster than making a view to copy from. */
const SHORT_COPY = 24;

function typeName(type: JavaClass): string {
  return type.componentType ? `${typeName(type.componentType)}[]` : type.name;
}

function typeFailure(source: object | null, target: object | null): object {
  if (source === null || target === null)
    return new NullPointerException(`${source === null ? 'src' : 'dst'} == null`);
  const [from, to] = [classOf(source), classOf(target)];
  if (!from.componentType)
    return new ArrayStoreException(`source of type ${from.name} is not an array`);
  if (!to.componentType)
    return new ArrayStoreException(`destination of type ${to.name} is not an array`);
  return new ArrayStoreException(`Incompatible types: src=${typeName(from)}, dst=${typeName(to)}`);
}

function checkBounds(
  sourceLength: number,
  from: number,
  targetLength: number,
  to: number,
  count: number,
): void {
  if ((from | to | count) >= 0 && count <= sourceLength - from && count <= targetLength - to)
    return;
  throw new ArrayIndexOutOfBoundsException(
    `src.length=${sourceLength} srcPos=${from} dst.length=${targetLength} dstPos=${to} length=${count}`,
  );
}

function copyReferences(
  source: unknown[],
  from: number,
  target: unknown[],
  to: number,
  count: number,
): void {
  checkBounds(source.length, from, target.length, to, count);
  if (source === target && from < to) {
    for (let index = count - 1; index >= 0; index--) target[to + index] = source[from + index];
  } else if (classOf(source).isSubtypeOf(classOf(target))) {
    for (let index = 0; index < count; index++) target[to + index] = source[from + index];
  } else {
    const wanted = classOf(target).componentType as JavaClass;
    for (let index = 0; index < count; index++) {
      const element = source[from + index] as object | null;
      if (element !== null && !isInstance(element, wanted)) {
        throw new ArrayStoreException(
          `source[${from + index}] of type ${typeName(classOf(element))} cannot be stored in destination array of type ${typeName(classOf(target))}`,
        );
      }
      target[to + index] = element;
    }
  }
}

function copyPrimitives(
  source: Int32Array,
  from: number,
  target: Int32Array,
  to: number,
  count: number,
): void {
  checkBounds(source.length, from, target.length, to, count);
  if (source === target) target.copyWithin(to, from, from + count);
  else if (count === source.length) target.set(source, to);
  else if (count >= SHORT_COPY) target.set(source.subarray(from, from + count), to);
  else for (let index = 0; index < count; index++) target[to + index] = source[from + index];
}

export function arrayCopy(
  source: object | null,
  from: number,
  target: object | null,
  to: number,
  count: number,
): void {
  if (Array.isArray(source) && Array.isArray(target)) {
    copyReferences(source, from, target, to, count);
  } else if (ArrayBuffer.isView(source) && source.constructor === target?.constructor) {
    copyPrimitives(source as Int32Array, from, target as Int32Array, to, count);
  } else {
    throw typeFailure(source, target);
  }
}
