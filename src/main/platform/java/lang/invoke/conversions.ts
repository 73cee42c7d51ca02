/** The conversions of `MethodHandle.asType`, between values in bytecode's form. */
import { classOf, type JavaClass } from '@vm';
import { isInstance } from '@vm/classes/values';
import { zeroOf } from '@vm/descriptors';
import { ClassCastException, NullPointerException } from '../exceptions';
import { box, boxTypeOf, primitiveOf, unbox, widen } from '../reflect/boxing';
import { VOID } from './MethodType';

export type Conversion = (value: unknown) => unknown;

const unchanged: Conversion = (value) => value;
const widens = (from: JavaClass, to: JavaClass) =>
  widen(from.descriptor, to.descriptor, 0) !== undefined;

function cannotCast(value: unknown, to: JavaClass): never {
  throw new ClassCastException(`Cannot cast ${classOf(value as object).name} to ${to.name}`);
}

function unboxing(from: JavaClass, to: JavaClass): Conversion | null {
  const primitive = primitiveOf(from);
  if (!(primitive ? widens(primitive, to) : boxTypeOf(to).isSubtypeOf(from))) return null;
  return (value) => {
    if (value === null)
      throw new NullPointerException(
        `Expected to unbox a '${to.name}' primitive type but was returned null`,
      );
    return unbox(to, value) ?? cannotCast(value, boxTypeOf(to));
  };
}

/** Null where no value of the one type could become the other. */
export function conversion(from: JavaClass, to: JavaClass): Conversion | null {
  if (from === to || to === VOID) return unchanged;
  if (from === VOID) return () => zeroOf(to.descriptor);
  if (from.isPrimitive && to.isPrimitive) {
    return widens(from, to) ? (value) => widen(from.descriptor, to.descriptor, value) : null;
  }
  if (from.isPrimitive)
    return boxTypeOf(from).isSubtypeOf(to) ? (value) => box(from.descriptor, value) : null;
  if (to.isPrimitive) return unboxing(from, to);
  if (from.isSubtypeOf(to)) return unchanged;
  return (value) => (value === null || isInstance(value, to) ? value : cannotCast(value, to));
}
