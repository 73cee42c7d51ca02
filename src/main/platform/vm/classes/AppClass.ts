import { installBridges } from '../link/bridges';
import {
  define,
  defineLazily,
  isPackagePrivate,
  missingMethod,
  ownSelector,
} from '../link/dispatch';
import { Constants } from '../link/generate';
import { declarationsOf, findImplementation } from '../link/lookup';
import { Access } from './access';
import { JavaClass } from './JavaClass';
import type { JavaField, JavaMethod, Value } from './members';
import { PlatformClass } from './PlatformClass';

let classCount = 0;

/** A JavaScript class whose instances start with these fields at zero. */
export function classWithFields(fields: readonly JavaField[], parent: unknown): new () => Value {
  const constants = new Constants();
  const zero = ({ descriptor }: JavaField) =>
    descriptor === 'J' ? '0n' : descriptor.length > 1 ? 'null' : '0';
  const body = fields.map((field) => `this.${field.property}=${zero(field)};`).join('');
  const heritage = parent ? `extends ${constants.name(parent)}` : '';
  // V8 shares what it learns between equal sources, and each class should have its own.
  return constants.generate(
    `class ${heritage}{constructor(){${parent ? 'super();' : ''}${body}}}//${classCount++}`,
  );
}

/** A class whose methods keep bytecode's calling convention: one from a DEX file, or a proxy. */
export abstract class AppClass extends JavaClass {
  override get instanceConstructor(): new () => Value {
    const instanceFields = this.fields.filter((field) => !field.isStatic);
    const constructor = classWithFields(instanceFields, this.superclass?.instanceConstructor);
    define(constructor.prototype, '$class', this);
    this.installMethods(constructor.prototype);
    Object.defineProperty(this, 'instanceConstructor', { value: constructor });
    return constructor;
  }

  private installMethods(prototype: object): void {
    const own = [...this.methods.values()].filter(
      (method) => method.isVirtual && !method.isAbstract,
    );
    const bodies = [...own, ...this.bodiesForInterfaces(prototype)];
    for (const method of bodies) {
      for (const selector of this.selectorsOf(method))
        defineLazily(prototype, selector, () => method.code);
    }
    installBridges(
      this,
      prototype,
      bodies.filter((method) => !isPackagePrivate(method)),
    );
  }

  /** A method also overrides the package-private ones of its own package. */
  private selectorsOf(method: JavaMethod): string[] {
    const selectors = [ownSelector(method)];
    for (let type = method.owner.superclass; type instanceof AppClass; type = type.superclass) {
      const inherited = type.methods.get(method.signature);
      if (
        inherited &&
        isPackagePrivate(inherited) &&
        type.packageName === method.owner.packageName
      ) {
        selectors.push(ownSelector(inherited));
      }
    }
    return selectors;
  }

  /** The app's defaults and inherited methods that implement the interfaces which this class adds. */
  private bodiesForInterfaces(prototype: object): JavaMethod[] {
    const bodies: JavaMethod[] = [];
    const isConcrete = (this.flags & Access.ABSTRACT) === 0;
    for (const type of this.supertypes) {
      if (!type.isInterface || this.superclass?.isSubtypeOf(type)) continue;
      for (const declared of type.methods.values()) {
        const { signature } = declared;
        if (!declared.isVirtual || this.methods.has(signature)) continue;
        const body = findImplementation(this, signature);
        if (body?.owner instanceof AppClass) bodies.push(body);
        else if (
          isConcrete &&
          !declarationsOf(this, signature).some(({ owner }) => owner instanceof PlatformClass)
        ) {
          define(prototype, ownSelector(declared), () => missingMethod(this, signature));
        }
      }
    }
    return bodies;
  }
}
