/** Finds the setter and the getter that a property's name stands for. */
import { classOf, methodsNamed, type JavaClass, type JavaMethod } from '@vm';
import { incompleteAncestor } from '@vm/link/lookup';
import { JavaNumber } from '@java/lang/Number';
import { boxed, unboxed, type ValueKind } from './animated-values';

export type Setter = (target: object, value: unknown) => void;
export type Getter = (target: object) => unknown;

/** The types that a number may be passed as, the best first. */
const NUMBER_TYPES = {
  float: ['F', 'Ljava/lang/Float;', 'D', 'I'],
  int: ['I', 'Ljava/lang/Integer;', 'F', 'D'],
};
const BOXES: Record<string, string> = {
  'java.lang.Float': 'F',
  'java.lang.Integer': 'I',
  'java.lang.Double': 'D',
};

export function accessorName(prefix: string, property: string): string {
  return prefix + property.charAt(0).toUpperCase() + property.slice(1);
}

function parameterTypes(kind: ValueKind, sample: unknown): string[] | null {
  if (kind !== 'object') return NUMBER_TYPES[kind];
  if (sample === null) return null;
  const type = classOf(sample as object);
  return [BOXES[type.name], ...[...type.supertypes].map((each) => each.descriptor)];
}

function named(target: object, prefix: string, property: string, parameters: number): JavaMethod[] {
  return methodsNamed(classOf(target), accessorName(prefix, property)).filter(
    (method) => method.isVirtual && method.type.parameters.length === parameters,
  );
}

/** `sample` is one of the values, which for objects picks among overloads. */
export function findSetter(
  target: object,
  property: string,
  kind: ValueKind,
  sample: unknown,
): Setter | null {
  const methods = named(target, 'set', property, 1);
  const takes = (method: JavaMethod) => method.type.parameters[0];
  const fitting = parameterTypes(kind, sample)?.flatMap((type) =>
    methods.filter((method) => takes(method) === type),
  );
  const method = (fitting ?? methods.filter((each) => takes(each).length > 1)).at(0);
  if (!method) return null;
  const type = takes(method);
  if (type.length > 1) return (object, value) => method.invokeVirtual(object, [boxed(kind, value)]);
  return (object, value) => {
    const number = value instanceof JavaNumber ? value.doubleValue() : (value as number);
    method.invokeVirtual(object, [type === 'I' ? number | 0 : number]);
  };
}

export function findGetter(target: object, property: string, kind: ValueKind): Getter | null {
  const method = named(target, 'get', property, 0).at(0);
  if (!method) return null;
  const own = method.descriptor.endsWith(')I') ? 'int' : 'float';
  return (object) => {
    const value = method.invokeVirtual(object, []);
    return kind === 'object' ? boxed(own, value) : unboxed(kind, value);
  };
}

/** The platform class that may have this method on Android, though the lab lacks it. */
export function classThatMayHave(target: object, name: string): JavaClass | undefined {
  const type = classOf(target);
  const known = [...type.supertypes].some((each) =>
    [...each.methods.values()].some((method) => method.name === name),
  );
  return known ? undefined : incompleteAncestor(type);
}
