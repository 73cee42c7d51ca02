/** Finding members, as far as the device's level lets an app see them. */
import { UndeclaredClass } from '../classes/builtin-types';
import type { JavaClass } from '../classes/JavaClass';
import type { JavaField, JavaMethod } from '../classes/members';
import { PlatformClass } from '../classes/PlatformClass';
import { platformClass } from '../classes/registry';
import { apiLevel } from '../environment';

export const existsOnDevice = (member: { since: number }): boolean => member.since <= apiLevel();

/** Every declaration of a method that a class has or inherits, classes before interfaces. */
export function declarationsOf(type: JavaClass, signature: string): JavaMethod[] {
  let searched: Iterable<JavaClass> = type.supertypes;
  if (signature[0] === '<') {
    const inheritsConstructors =
      type instanceof PlatformClass && type.isSubtypeOf(platformClass('java.lang.Throwable'));
    if (!inheritsConstructors) searched = [type];
  } else if (type.isInterface || type instanceof UndeclaredClass) {
    searched = [...searched, platformClass('java.lang.Object')];
  }
  const found: JavaMethod[] = [];
  for (const each of searched) {
    const method = each.methods.get(signature);
    if (method && !(method.isStatic && each.isInterface && each !== type)) found.push(method);
  }
  return found;
}

/** The method that a call to `signature`, such as `setX(F)V`, names on this class. */
export function findMethod(type: JavaClass, signature: string): JavaMethod | null {
  return declarationsOf(type, signature).find(existsOnDevice) ?? null;
}

/** The methods of that name that a class has or inherits, one for each descriptor. */
export function methodsNamed(type: JavaClass, name: string): JavaMethod[] {
  const found = new Map<string, JavaMethod>();
  for (const each of type.supertypes) {
    for (const method of each.methods.values()) {
      if (method.name === name && existsOnDevice(method) && !found.has(method.signature))
        found.set(method.signature, method);
    }
  }
  return [...found.values()];
}

/** The body that an instance of `type` runs for a method: a class's, or else the most specific default. */
export function findImplementation(type: JavaClass, signature: string): JavaMethod | null {
  const bodies = declarationsOf(type, signature).filter(
    (each) => each.isVirtual && !each.isAbstract && existsOnDevice(each),
  );
  if (bodies.length === 0 || !bodies[0].owner.isInterface) return bodies[0] ?? null;
  return (
    bodies.find((body) =>
      bodies.every((other) => other === body || !other.owner.isSubtypeOf(body.owner)),
    ) ?? null
  );
}

export function fieldsNamed(type: JavaClass, name: string): JavaField[] {
  const found: JavaField[] = [];
  for (const each of type.supertypes) found.push(...each.ownFieldsNamed(name));
  return found;
}

/**
 * The platform type that may have a member which was not found on `type`. If there is one, the miss
 * is a gap in the lab; if not, it is the app's.
 */
export function incompleteAncestor(type: JavaClass): JavaClass | undefined {
  return [...type.supertypes].find(
    (each) =>
      each instanceof UndeclaredClass ||
      (each instanceof PlatformClass &&
        each.name !== 'java.lang.Object' &&
        each.methods.size > 0) ||
      (each === type && each instanceof PlatformClass),
  );
}
