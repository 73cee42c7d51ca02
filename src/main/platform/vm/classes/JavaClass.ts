import { descriptorOfName } from '../descriptors';
import { Access } from './access';
import type { JavaField, JavaMethod, Value } from './members';
import { platformConstructor } from './registry';

/** A class, interface, array type or primitive type, whoever defines it. */
export abstract class JavaClass {
  /** False until static initialisers have run. Compiled code tests it. */
  ready = true;
  /** The type of arrays of this type, once one is asked for. */
  arrayType: JavaClass | null = null;
  private cachedMirror: object | null = null;
  private cachedSupertypes: Set<JavaClass> | null = null;
  private fieldsByName: Map<string, JavaField[]> | null = null;
  private lastSubtype: JavaClass | null = null;

  /** @param name As `Class.getName` gives it. */
  constructor(readonly name: string) {}

  abstract get flags(): number;
  /** Null for `Object`, interfaces and primitive types. */
  abstract get superclass(): JavaClass | null;

  get interfaces(): readonly JavaClass[] {
    return [];
  }

  /** The methods that it declares itself, by signature. */
  get methods(): ReadonlyMap<string, JavaMethod> {
    return new Map();
  }

  /** The fields that it declares itself. */
  get fields(): readonly JavaField[] {
    return [];
  }

  /** Those of its own fields that have a name. An app's `R` classes have thousands. */
  ownFieldsNamed(name: string): readonly JavaField[] {
    if (!this.fieldsByName) {
      const byName = new Map<string, JavaField[]>();
      for (const field of this.fields) {
        const namesakes = byName.get(field.name);
        if (namesakes) namesakes.push(field);
        else byName.set(field.name, [field]);
      }
      this.fieldsByName = byName;
    }
    return this.fieldsByName.get(name) ?? [];
  }

  get componentType(): JavaClass | null {
    return null;
  }

  get descriptor(): string {
    return descriptorOfName(this.name);
  }

  get isInterface(): boolean {
    return (this.flags & Access.INTERFACE) !== 0;
  }

  get isPrimitive(): boolean {
    return false;
  }

  get packageName(): string {
    return this.name.slice(0, Math.max(0, this.name.lastIndexOf('.')));
  }

  /** Its `java.lang.Class`. */
  get mirror(): object {
    type Mirror = new (type: JavaClass) => object;
    return (this.cachedMirror ??= new (platformConstructor<Mirror>('java.lang.Class'))(this));
  }

  /** The JavaScript class of its instances, or null where it has none of its own. */
  get instanceConstructor(): (new () => Value) | null {
    return null;
  }

  /** Itself, then its superclasses, then every interface. */
  get supertypes(): ReadonlySet<JavaClass> {
    if (this.cachedSupertypes) return this.cachedSupertypes;
    const all = new Set<JavaClass>([this]);
    for (let type = this.superclass; type; type = type.superclass) all.add(type);
    for (const type of all) for (const added of type.interfaces) all.add(added);
    return (this.cachedSupertypes = all);
  }

  isSubtypeOf(other: JavaClass): boolean {
    if (this === other || other.lastSubtype === this) return true;
    if (!this.derivesFrom(other)) return false;
    other.lastSubtype = this;
    return true;
  }

  protected derivesFrom(other: JavaClass): boolean {
    return this.supertypes.has(other) || (this.isInterface && other.name === 'java.lang.Object');
  }

  /** Runs static initialisers, unless they have run. */
  initialize(): void {}
}
