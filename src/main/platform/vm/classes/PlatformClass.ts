import { apiLevel } from '../environment';
import { Access } from './access';
import type { ClassOptions, Mark } from './declarations';
import { JavaClass } from './JavaClass';
import type { Value } from './members';
import { PlatformField, PlatformMethod } from './platform-members';

const javaName = (property: string, declared: string) =>
  declared[0] === '(' ? property : declared.slice(0, declared.indexOf('('));

/** A class or interface that the lab declares in TypeScript. */
export class PlatformClass extends JavaClass {
  private methodTable: Map<string, PlatformMethod> | null = null;
  private fieldList: PlatformField[] | null = null;

  /** @param declaration The TypeScript class, or null for an interface. */
  constructor(
    name: string,
    readonly options: ClassOptions,
    readonly declaration: { prototype: Value } | null,
    readonly marks: Mark[],
  ) {
    super(name);
  }

  get since(): number {
    return this.options.since ?? 1;
  }

  get flags(): number {
    if (this.declaration === null) {
      const isAnnotation =
        this.options.implements?.[0]?.javaClass.name === 'java.lang.annotation.Annotation';
      return (
        Access.PUBLIC | Access.INTERFACE | Access.ABSTRACT | (isAnnotation ? Access.ANNOTATION : 0)
      );
    }
    return (
      Access.PUBLIC |
      (this.options.final ? Access.FINAL : 0) |
      (this.options.abstract ? Access.ABSTRACT : 0) |
      (this.superclass?.name === 'java.lang.Enum' ? Access.ENUM : 0)
    );
  }

  get superclass(): JavaClass | null {
    return (this.declaration && Object.getPrototypeOf(this.declaration.prototype).$class) ?? null;
  }

  override get interfaces(): readonly JavaClass[] {
    return this.options.implements?.map(({ javaClass }) => javaClass) ?? [];
  }

  override get instanceConstructor(): (new () => Value) | null {
    return this.declaration as (new () => Value) | null;
  }

  override get methods(): ReadonlyMap<string, PlatformMethod> {
    if (this.methodTable) return this.methodTable;
    const methods = this.marks
      .filter((mark) => mark.kind === 'method')
      .map(
        (mark) =>
          new PlatformMethod(this, mark.property, mark.signature, mark.holder, mark.options),
      );
    for (const [property, entry] of Object.entries(this.options.abstract ?? {})) {
      const [signature, options] = typeof entry === 'string' ? [entry] : entry;
      methods.push(new PlatformMethod(this, property, signature, null, options));
    }
    if (this.options.newable) {
      methods.push(new PlatformMethod(this, 'construct', '<init>()V', { construct() {} }));
    }
    if (this.flags & Access.ENUM) methods.push(...this.enumMethods());
    return (this.methodTable = new Map(methods.map((method) => [method.signature, method])));
  }

  /** Visits the Java names of its marked methods. Every class that is loaded has this done. */
  eachMethodName(visit: (name: string, type: this) => void): void {
    const { marks, options } = this;
    for (let index = 0; index < marks.length; index++) {
      const { kind, property, signature } = marks[index];
      if (kind === 'method' && signature[0] !== '<') visit(javaName(property, signature), this);
    }
    for (const property in options.abstract) {
      const entry = options.abstract[property];
      visit(javaName(property, typeof entry === 'string' ? entry : entry[0]), this);
    }
  }

  /** The static methods that javac gives every enum. */
  private enumMethods(): PlatformMethod[] {
    const constants = () =>
      this.fields.filter(
        (field) =>
          field.isStatic && field.descriptor === this.descriptor && field.since <= apiLevel(),
      );
    const holder = Object.assign(() => {}, {
      values: () =>
        [...new Set(constants().map((field) => field.get(null)))].sort(
          (first, second) => first.ordinal() - second.ordinal(),
        ),
      named: (name: string) => (this.declaration as Value).constantNamed(this.mirror, name),
    });
    return [
      new PlatformMethod(this, 'values', `()[${this.descriptor}`, holder),
      new PlatformMethod(this, 'named', `valueOf(Ljava/lang/String;)${this.descriptor}`, holder),
    ];
  }

  override get fields(): readonly PlatformField[] {
    return (this.fieldList ??= this.marks
      .filter((mark) => mark.kind === 'field')
      .map((mark) => new PlatformField(this, mark)));
  }
}
