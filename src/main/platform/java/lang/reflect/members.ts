/** The members that reflection shows. A platform class shows those that the lab declares. */
import { gap, type JavaClass, type JavaMethod } from '@vm';
import { Access } from '@vm/classes/access';
import type { JavaField } from '@vm/classes/members';
import { PlatformClass } from '@vm/classes/PlatformClass';
import { listedMember } from '@vm/classes/sdk-table';
import { cameWith } from '@vm/link/LinkFailure';
import { existsOnDevice, incompleteAncestor } from '@vm/link/lookup';
import { withoutHidden } from '@vm/reflection';
import type { Throwable } from '../Throwable';

type Member = JavaField | JavaMethod;

export const isPublic = ({ flags }: Member): boolean => (flags & Access.PUBLIC) !== 0;

export function declaredMethods(type: JavaClass): JavaMethod[] {
  return [...type.methods.values()].filter(({ name }) => name[0] !== '<');
}

export function declaredConstructors(type: JavaClass): JavaMethod[] {
  const inherits = type instanceof PlatformClass && type.superclass && isThrowable(type.superclass);
  const own = [...type.methods.values()].filter(({ name }) => name === '<init>');
  return inherits ? distinct([...own, ...declaredConstructors(type.superclass)]) : own;
}

function isThrowable(type: JavaClass): boolean {
  return [...type.supertypes].some(({ name }) => name === 'java.lang.Throwable');
}

function distinct(methods: JavaMethod[]): JavaMethod[] {
  const seen = new Set<string>();
  return methods.filter(
    (method) =>
      !seen.has(method.signature) && (!existsOnDevice(method) || seen.add(method.signature)),
  );
}

/** `Object`'s two protected methods are the only ones whose marks would mislead a bean scanner. */
const isProtected = ({ owner, name }: JavaMethod) =>
  owner.name === 'java.lang.Object' && (name === 'clone' || name === 'finalize');

export function publicMethods(type: JavaClass): JavaMethod[] {
  const all = [...type.supertypes].flatMap(declaredMethods);
  const isInherited = ({ owner, isStatic }: JavaMethod) =>
    owner === type || !(isStatic && owner.isInterface);
  return distinct(
    all.filter((method) => isPublic(method) && isInherited(method) && !isProtected(method)),
  );
}

export function publicFields(type: JavaClass): JavaField[] {
  return [...type.supertypes].flatMap(({ fields }) => fields).filter(isPublic);
}

/**
 * The first of `matches` that the device has. With none, it is the app's miss only where the lab
 * knows every member of the classes that were searched.
 */
export function pick<Found extends Member>(
  matches: Found[],
  type: JavaClass,
  inherited: boolean,
  wanted: string,
  missing: () => Throwable,
): Found {
  const found = matches.find(existsOnDevice);
  if (found) return found;
  const thrown = missing();
  if (matches.length > 0) {
    thrown.hint = cameWith(`${type.name}.${wanted}`, matches[0].since);
  } else {
    const unsure = incompleteAncestor(type);
    if (unsure === type || (inherited && unsure && !unsure.isInterface)) {
      const listed = listedMember(type, wanted);
      const member = `${unsure.name}.${wanted}`;
      if (!listed) throw withoutHidden(member, thrown);
      if (existsOnDevice(listed)) gap(`${member} (by reflection)`);
      thrown.hint = cameWith(listed.name, listed.since);
    }
  }
  throw thrown;
}
