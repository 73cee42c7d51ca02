/** How the part of an object that one class declares is written and read. */
import { gap, hashCode, type JavaClass } from '@vm';
import { PlatformClass } from '@vm/classes/PlatformClass';
import { Access } from '@vm/classes/access';
import { platformClass } from '@vm/classes/registry';
import type { JavaField } from '@vm/classes/members';
import { isInstance } from '@vm/classes/values';
import { ClassCastException } from '@java/lang/exceptions';
import { Enum } from '@java/lang/Enum';
import { Externalizable } from '../object-interfaces';
import { Serializable } from '../Serializable';
import { PLATFORM_FORMS, type Form } from './platform-forms';
import { Flag, PRIMITIVES, type ClassDescription, type FieldDescription } from './protocol';

const TRANSIENT = 0x80;
const forms = new WeakMap<JavaClass, Form>();

export function isSerializable(type: JavaClass): boolean {
  return type.isSubtypeOf(Serializable.javaClass);
}

export function isEnum(type: JavaClass): boolean {
  return type.isSubtypeOf(Enum.prototype.$class);
}

/** Null where the class leaves its version to be worked out. */
export function declaredVersion(type: JavaClass): bigint | null {
  const field = type.fields.find(
    ({ name, isStatic, descriptor }) =>
      name === 'serialVersionUID' && isStatic && descriptor === 'J',
  );
  if (field) type.initialize();
  return field ? field.get(null) : null;
}

function assign(field: JavaField, target: object, value: unknown): void {
  const { descriptor, owner, name } = field;
  const actual = (value as { $class?: JavaClass } | null)?.$class;
  // Each supertype is compared by name, which needs no class loader.
  if (
    actual &&
    descriptor[0] === 'L' &&
    descriptor !== 'Ljava/lang/Object;' &&
    !actual.componentType &&
    ![...actual.supertypes].some((type) => type.descriptor === descriptor)
  ) {
    throw new ClassCastException(
      `cannot assign instance of ${actual.name} to field ${owner.name}.${name}`,
    );
  }
  field.set(target, value);
}

function formOfAppClass(type: JavaClass): Form {
  const fields = type.fields.filter(({ flags }) => (flags & (Access.STATIC | TRANSIENT)) === 0);
  const writer = type.methods.get('writeObject(Ljava/io/ObjectOutputStream;)V');
  const reader = type.methods.get('readObject(Ljava/io/ObjectInputStream;)V');
  return {
    // The stream's version is checked only against a declared one, so this need not be the JDK's digest.
    version: declaredVersion(type) ?? BigInt(hashCode(type.name)),
    fields: Object.fromEntries(fields.map(({ name, descriptor }) => [name, descriptor])),
    get: (target) => Object.fromEntries(fields.map((field) => [field.name, field.get(target)])),
    set(target, values) {
      for (const field of fields)
        if (Object.hasOwn(values, field.name)) assign(field, target, values[field.name]);
    },
    write: writer && ((target, output) => void writer.invoke(target, [output])),
    read: reader && ((target, input) => void reader.invoke(target, [input])),
  };
}

export function formOf(type: JavaClass): Form {
  if (type.componentType || isEnum(type)) return { version: 0n };
  if (type instanceof PlatformClass) {
    if (type.name in PLATFORM_FORMS) return PLATFORM_FORMS[type.name];
    // A class such as RuntimeException adds no state to its parent's.
    if (!type.isSubtypeOf(platformClass('java.lang.Throwable'))) gap(`Serializing a ${type.name}`);
    return { version: 0n };
  }
  const form = forms.get(type) ?? formOfAppClass(type);
  forms.set(type, form);
  return form;
}

/** The stream has primitive fields first, and each kind by name. */
function inStreamOrder(first: FieldDescription, second: FieldDescription): number {
  return (
    Number(!PRIMITIVES[first.descriptor]) - Number(!PRIMITIVES[second.descriptor]) ||
    (first.name < second.name ? -1 : 1)
  );
}

export function describe(type: JavaClass): ClassDescription {
  const { name } = type;
  if (!isSerializable(type) || type.isInterface) return { name, version: 0n, flags: 0, fields: [] };
  const { version, fields = {}, write } = formOf(type);
  if (isEnum(type)) return { name, version, flags: Flag.SERIALIZABLE | Flag.ENUM, fields: [] };
  if (type.isSubtypeOf(Externalizable.javaClass))
    return { name, version, flags: Flag.EXTERNALIZABLE | Flag.BLOCK_DATA, fields: [] };
  const described = Object.entries(fields).map(([field, descriptor]) => ({
    name: field,
    descriptor,
  }));
  return {
    name,
    version,
    flags: Flag.SERIALIZABLE | (write ? Flag.WRITE_METHOD : 0),
    fields: described.sort(inStreamOrder),
  };
}

/** Applies an app's `writeReplace` or `readResolve`. */
export function substitute(value: unknown, hook: 'writeReplace' | 'readResolve'): unknown {
  if (!isInstance(value, Serializable.javaClass)) return value;
  const own = (value as { $class: JavaClass }).$class;
  for (let type: JavaClass | null = own; type; type = type.superclass) {
    const method = type.methods.get(`${hook}()Ljava/lang/Object;`);
    if (method)
      return type === own || (method.flags & Access.PRIVATE) === 0
        ? method.invoke(value, [])
        : value;
  }
  return value;
}

export function serializableParent({ superclass }: JavaClass): JavaClass | null {
  return superclass && isSerializable(superclass) ? superclass : null;
}
