/** Primitive and array types, and stand-ins for platform classes that the lab lacks. */
import { nameOfDescriptor, PRIMITIVE_NAMES } from '../descriptors';
import { Access } from './access';
import { JavaClass } from './JavaClass';
import { platformClass } from './registry';

const UNEXTENDABLE = Access.PUBLIC | Access.FINAL | Access.ABSTRACT;

class PrimitiveType extends JavaClass {
  readonly flags = UNEXTENDABLE;
  readonly superclass = null;

  constructor(private readonly letter: string) {
    super(PRIMITIVE_NAMES[letter]);
  }

  override get descriptor(): string {
    return this.letter;
  }

  override get isPrimitive(): boolean {
    return true;
  }
}

class ArrayType extends JavaClass {
  readonly flags = UNEXTENDABLE;

  constructor(private readonly component: JavaClass) {
    super(nameOfDescriptor(`[${component.descriptor}`));
  }

  get superclass(): JavaClass {
    return platformClass('java.lang.Object');
  }

  override get interfaces(): JavaClass[] {
    return [platformClass('java.lang.Cloneable'), platformClass('java.io.Serializable')];
  }

  override get componentType(): JavaClass {
    return this.component;
  }

  protected override derivesFrom(other: JavaClass): boolean {
    const component = other.componentType;
    return component ? this.component.isSubtypeOf(component) : super.derivesFrom(other);
  }
}

/**
 * A class in the platform's packages that the lab does not declare. Nothing is an instance of it,
 * so an app may name it, test for it or implement it; to use it is a gap.
 */
export class UndeclaredClass extends JavaClass {
  readonly flags = Access.PUBLIC | Access.ABSTRACT;

  get superclass(): null {
    return null;
  }

  protected override derivesFrom(other: JavaClass): boolean {
    return other.name === 'java.lang.Object';
  }
}

const primitives = new Map(
  Object.keys(PRIMITIVE_NAMES).map((key) => [key, new PrimitiveType(key)]),
);
const undeclared = new Map<string, UndeclaredClass>();

/** @param descriptor One letter, such as `I`. */
export function primitiveType(descriptor: string): JavaClass {
  const type = primitives.get(descriptor);
  if (!type) throw new Error(`${descriptor} is no primitive type`);
  return type;
}

export function arrayTypeOf(component: JavaClass): JavaClass {
  return (component.arrayType ??= new ArrayType(component));
}

export function undeclaredClass(name: string): UndeclaredClass {
  const type = undeclared.get(name) ?? new UndeclaredClass(name);
  undeclared.set(name, type);
  return type;
}
