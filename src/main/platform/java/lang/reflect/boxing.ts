/** Between bytecode's primitives and their boxes, with Java's widening. */
import { classOf, type JavaClass } from '@vm';
import { primitiveType } from '@vm/classes/builtin-types';
import { platformClass } from '@vm/classes/registry';
import { isInstance } from '@vm/classes/values';
import { longToFloat } from '@vm/runtime';
import { JavaBoolean } from '../Boolean';
import { Byte } from '../Byte';
import { Character } from '../Character';
import { Double } from '../Double';
import { Float } from '../Float';
import { Integer } from '../Integer';
import { Long } from '../Long';
import { Short } from '../Short';

const BOXED_TYPES: Record<string, string> = {
  'java.lang.Boolean': 'Z',
  'java.lang.Byte': 'B',
  'java.lang.Character': 'C',
  'java.lang.Short': 'S',
  'java.lang.Integer': 'I',
  'java.lang.Long': 'J',
  'java.lang.Float': 'F',
  'java.lang.Double': 'D',
};

const WIDER: Record<string, string> = {
  Z: 'Z',
  B: 'BSIJFD',
  C: 'CIJFD',
  S: 'SIJFD',
  I: 'IJFD',
  J: 'JFD',
  F: 'FD',
  D: 'D',
};

/** A value of the type that the descriptor names, as an `Object`. */
export function box(type: string, value: unknown): unknown {
  switch (type) {
    case 'V':
      return null;
    case 'Z':
      return JavaBoolean.valueOf(Boolean(value));
    case 'B':
      return Byte.valueOf(value as number);
    case 'C':
      return Character.valueOf(value as number);
    case 'S':
      return Short.valueOf(value as number);
    case 'I':
      return Integer.valueOf(value as number);
    case 'J':
      return Long.valueOf(value as bigint);
    case 'F':
      return Float.valueOf(value as number);
    case 'D':
      return Double.valueOf(value as number);
    default:
      return value;
  }
}

/** A primitive as the wider type, or undefined where Java has no such conversion. */
export function widen(from: string, to: string, value: unknown): number | bigint | undefined {
  if (to.length !== 1 || !WIDER[from]?.includes(to)) return undefined;
  if (to === 'J') return BigInt(value as number);
  if (to !== 'F') return Number(value);
  return typeof value === 'bigint' ? longToFloat(value) : Math.fround(value as number);
}

/** An `Object` as a value of `type` in bytecode's form, or undefined if it does not fit. */
export function unbox(type: JavaClass, boxed: unknown): unknown {
  if (!type.isPrimitive) return boxed === null || isInstance(boxed, type) ? boxed : undefined;
  if (boxed === null) return undefined;
  return widen(
    BOXED_TYPES[classOf(boxed as object).name],
    type.descriptor,
    (boxed as { value: unknown }).value,
  );
}

/** The class that boxes a primitive type. */
export function boxTypeOf({ descriptor }: JavaClass): JavaClass {
  return platformClass(
    Object.keys(BOXED_TYPES).find((name) => BOXED_TYPES[name] === descriptor) ?? 'java.lang.Void',
  );
}

/** The primitive type that a class boxes, if it is a box. */
export function primitiveOf({ name }: JavaClass): JavaClass | null {
  return Object.hasOwn(BOXED_TYPES, name) ? primitiveType(BOXED_TYPES[name]) : null;
}
