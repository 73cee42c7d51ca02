/** What a DEX file records about a class beyond its code. The platform's classes have none of it. */
import type { AnnotationSet, EncodedValue } from '@apk/dex/encoded-values';
import { currentProcess, type JavaClass } from '@vm';
import { DexField, DexMethod } from '@vm/classes/dex-members';
import { DexClass } from '@vm/classes/DexClass';
import type { JavaField, JavaMethod } from '@vm/classes/members';
import { linkNow } from '@vm/link/LinkFailure';

export type Element = JavaClass | JavaField | JavaMethod;

/** The type that a descriptor names within a class. */
export function typeIn(context: JavaClass, descriptor: string): JavaClass {
  const { loader } = context instanceof DexClass ? context : currentProcess();
  return linkNow(() => loader.resolve(descriptor));
}

export function annotationsOf(element: Element): { owner: DexClass; set: AnnotationSet } | null {
  if (element instanceof DexClass) return { owner: element, set: element.annotations.ofClass };
  if (!(element instanceof DexMethod || element instanceof DexField)) return null;
  const { owner, index } = element;
  const set = owner.annotations[element instanceof DexMethod ? 'methods' : 'fields'].get(index);
  return set ? { owner, set } : null;
}

/** An element of one of the `dalvik.annotation` annotations. */
export function systemValue(
  element: Element,
  annotation: string,
  name = 'value',
): EncodedValue | undefined {
  const type = `Ldalvik/annotation/${annotation};`;
  return annotationsOf(element)
    ?.set.system.find((each) => each.type === type)
    ?.elements.get(name);
}

/** The classes that one of those annotations lists. */
export function systemTypes(element: Element, annotation: string): JavaClass[] {
  const owner = annotationsOf(element)?.owner;
  const value = systemValue(element, annotation);
  if (!owner || !value) return [];
  return (value.kind === 'array' ? value.values : [value]).flatMap((each) =>
    each.kind === 'type' ? typeIn(owner, owner.resolver.dex.type(each.index)) : [],
  );
}

/** The name that a nested class has in source: empty if it is anonymous, null if it is not nested. */
export function innerName(type: JavaClass): string | null {
  if (!(type instanceof DexClass)) return /\$(\w+)$/.exec(type.name)?.[1] ?? null;
  const name = systemValue(type, 'InnerClass', 'name');
  if (!name) return null;
  return name.kind === 'string' ? type.resolver.dex.string(name.index) : '';
}

export function enclosingMethod(type: JavaClass): JavaMethod | null {
  const value = systemValue(type, 'EnclosingMethod');
  if (value?.kind !== 'method') return null;
  const { owner, name, descriptor } = (type as DexClass).resolver.dex.method(value.index);
  return typeIn(type, owner).methods.get(name + descriptor) ?? null;
}

export function enclosingClass(type: JavaClass): JavaClass | null {
  if (type instanceof DexClass)
    return systemTypes(type, 'EnclosingClass')[0] ?? enclosingMethod(type)?.owner ?? null;
  const outer = /^(L.+)\$\w+;$/.exec(type.descriptor)?.[1];
  return outer ? typeIn(type, `${outer};`) : null;
}
