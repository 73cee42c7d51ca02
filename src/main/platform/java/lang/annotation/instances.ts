/** Makes objects of the annotations in a DEX file. */
import type { Annotation as Encoded, AnnotationSet, EncodedValue } from '@apk/dex/encoded-values';
import { equals, hashCode, stringOf, type JavaClass, type JavaMethod } from '@vm';
import { DexClass } from '@vm/classes/DexClass';
import { isInstance, newArray } from '@vm/classes/values';
import { platformConstructor } from '@vm/classes/registry';
import { cloneArray } from '@vm/runtime';
import type { Class } from '../Class';
import { box } from '../reflect/boxing';
import { annotationsOf, systemValue, typeIn, type Element } from '../reflect/metadata';
import { newProxy } from '../reflect/ProxyClass';
import type { Annotation } from './Annotation';
import { IncompleteAnnotationException } from './exceptions';

/** The value in bytecode's form. `owner` is the class whose file holds it. */
function decode(owner: DexClass, type: JavaClass, value: EncodedValue): unknown {
  const { dex } = owner.resolver;
  switch (value.kind) {
    case 'primitive':
      return value.value;
    case 'string':
      return dex.string(value.index);
    case 'type':
      return typeIn(owner, dex.type(value.index)).mirror;
    case 'enum':
      return platformConstructor<{ constantNamed(type: object, name: string): object }>(
        'java.lang.Enum',
      ).constantNamed(type.mirror, dex.field(value.index).name);
    case 'annotation':
      return instantiate(owner, value.annotation);
    case 'array': {
      const component = type.componentType as JavaClass;
      const array = newArray(component, value.values.length);
      value.values.forEach((each, index) => (array[index] = decode(owner, component, each)));
      return array;
    }
    default:
      return null;
  }
}

/** The default of an annotation's element, in bytecode's form, if it has one. */
export function defaultValue({ owner, name, type }: JavaMethod): unknown {
  const defaults = systemValue(owner, 'AnnotationDefault');
  const value =
    defaults?.kind === 'annotation' ? defaults.annotation.elements.get(name) : undefined;
  return value && decode(owner as DexClass, typeIn(owner, type.returns), value);
}

const isArray = (type: string) => type[0] === '[';

/** An element's value as boxes: one, or an array's. */
function boxes(method: JavaMethod, value: unknown): unknown[] {
  const { returns } = method.type;
  return isArray(returns)
    ? Array.from(value as ArrayLike<unknown>, (each) => box(returns.slice(1), each))
    : [box(returns, value)];
}

function instantiate(owner: DexClass, encoded: Encoded): Annotation {
  const type = typeIn(owner, encoded.type);
  const elements = [...type.methods.values()].filter((method) => method.isAbstract);
  const valueOf = (method: JavaMethod) => {
    const value = encoded.elements.get(method.name);
    const decoded = value
      ? decode(owner, typeIn(type, method.type.returns), value)
      : defaultValue(method);
    if (decoded !== undefined) return decoded;
    throw new IncompleteAnnotationException().initIncomplete(type.mirror as Class, method.name);
  };
  const describe = (method: JavaMethod) => {
    const text = boxes(method, valueOf(method)).map(stringOf).join(', ');
    return `${method.name}=${isArray(method.type.returns) ? `[${text}]` : text}`;
  };
  const hashOf = (method: JavaMethod) => {
    const seed = isArray(method.type.returns) ? 1 : 0;
    const hash = boxes(method, valueOf(method)).reduce<number>(
      (sum, each) => (Math.imul(sum, 31) + hashCode(each)) | 0,
      seed,
    );
    return Math.imul(127, hashCode(method.name)) ^ hash;
  };
  const sameIn = (other: unknown, method: JavaMethod) => {
    const [own, theirs] = [valueOf(method), method.invokeVirtual(other, [])].map((value) =>
      boxes(method, value),
    );
    return own.length === theirs.length && own.every((each, index) => equals(each, theirs[index]));
  };
  const answer = (method: JavaMethod, [other]: unknown[]) => {
    if (method.name === 'annotationType') return type.mirror;
    if (method.name === 'toString') return `@${type.name}(${elements.map(describe).join(', ')})`;
    if (method.name === 'hashCode')
      return elements.reduce((sum, each) => (sum + hashOf(each)) | 0, 0);
    if (method.name === 'equals')
      return Number(isInstance(other, type) && elements.every((each) => sameIn(other, each)));
    return isArray(method.type.returns) ? cloneArray(valueOf(method)) : valueOf(method);
  };
  return newProxy([type], (_proxy, method, args) => answer(method, args)) as Annotation;
}

const made = new WeakMap<AnnotationSet, Annotation[]>();

/** An annotation whose class is absent is left out, as on Android. The platform's own are not shown. */
export function annotationsIn(owner: DexClass, set: AnnotationSet): Annotation[] {
  const shown = () => set.runtime.filter(({ type }) => owner.resolver.findType(type)?.isInterface);
  if (!made.has(set))
    made.set(
      set,
      shown().map((each) => instantiate(owner, each)),
    );
  return [...(made.get(set) ?? [])];
}

export function declaredAnnotations(element: Element): Annotation[] {
  const found = annotationsOf(element);
  return found ? annotationsIn(found.owner, found.set) : [];
}

/** A class's own annotations, and those of its superclasses that are marked `@Inherited`. */
export function annotationsWithInherited(type: JavaClass): Annotation[] {
  const own = declaredAnnotations(type);
  if (!(type.superclass instanceof DexClass)) return own;
  const isInherited = (annotation: Annotation) =>
    own.every((each) => each.annotationType() !== annotation.annotationType()) &&
    annotationsOf(annotation.annotationType().type)?.set.runtime.some(
      (each) => each.type === 'Ljava/lang/annotation/Inherited;',
    );
  return [...annotationsWithInherited(type.superclass).filter(isInherited), ...own];
}
