import { api, java, JavaObject, type JavaClass } from '@vm';
import { Serializable } from '@java/io/Serializable';
import type { Class } from './Class';
import { Comparable } from './Comparable';
import { ClassCastException, IllegalArgumentException, NullPointerException } from './exceptions';

const constantsByType = new WeakMap<JavaClass, readonly Enum[]>();

/** The constants of an enum class in order, or null for any other class. */
export function enumConstants(type: JavaClass): readonly Enum[] | null {
  if (type.superclass?.name !== 'java.lang.Enum') return null;
  let constants = constantsByType.get(type);
  if (!constants) {
    type.initialize();
    constants = declaredConstants(type);
    // While the class initialises, some are not made yet.
    if (type.ready) constantsByType.set(type, constants);
  }
  return constants;
}

function declaredConstants(type: JavaClass): Enum[] {
  const values = type.methods.get(`values()[${type.descriptor}`);
  return (values?.invoke(null, []) ?? []) as Enum[];
}

/**
 * A platform enum extends this, with a marked static field for each constant:
 * `@field() static readonly FILL = new Style().initEnum('FILL', 0)`.
 * The VM gives it `values()` and `valueOf(String)`.
 */
@java('java.lang.Enum', { implements: [Comparable, Serializable] })
export class Enum extends JavaObject {
  private constantName = '';
  private position = 0;

  @api('<init>(Ljava/lang/String;I)V') initEnum(name: string, ordinal: number): this {
    this.constantName = name;
    this.position = ordinal;
    return this;
  }

  @api('valueOf(Ljava/lang/Class;Ljava/lang/String;)Ljava/lang/Enum;') static constantNamed(
    type: Class,
    name: string | null,
  ): Enum {
    if (name === null) throw new NullPointerException('Name is null');
    const constants = enumConstants(type.type);
    if (!constants) throw new IllegalArgumentException(`${type.toString()} is not an enum type.`);
    const found = constants.find((constant) => constant.constantName === name);
    if (found) return found;
    throw new IllegalArgumentException(`No enum constant ${type.getCanonicalName()}.${name}`);
  }

  @api('()Ljava/lang/String;', { final: true }) name(): string {
    return this.constantName;
  }

  @api('()I', { final: true }) ordinal(): number {
    return this.position;
  }

  @api('(Ljava/lang/Enum;)I') compareTo(other: Enum): number {
    if (this.declaringType !== other.declaringType) throw new ClassCastException();
    return this.position - other.position;
  }

  @api('()Ljava/lang/Class;') getDeclaringClass(): Class {
    return this.declaringType.mirror as Class;
  }

  /** A constant with a body is an instance of a subclass of its enum. */
  get declaringType(): JavaClass {
    const parent = this.$class.superclass as JavaClass;
    return parent.name === 'java.lang.Enum' ? this.$class : parent;
  }

  override toString(): string {
    return this.constantName;
  }
}
