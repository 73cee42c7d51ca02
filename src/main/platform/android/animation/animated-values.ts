/** Floats and ints are animated as plain numbers, and boxed only where an app takes them as objects. */
import { Float } from '@java/lang/Float';
import { Integer } from '@java/lang/Integer';
import { JavaNumber } from '@java/lang/Number';

export type ValueKind = 'float' | 'int' | 'object';

export function boxed(kind: ValueKind, value: unknown): unknown {
  if (typeof value !== 'number') return value;
  return kind === 'int' ? Integer.valueOf(value | 0) : Float.valueOf(value);
}

export function unboxed(kind: ValueKind, value: unknown): unknown {
  if (kind === 'object' || !(value instanceof JavaNumber)) return value;
  return kind === 'int' ? value.intValue() : value.floatValue();
}
