/**
 * Virtual calls. Each signature has a selector, a property such as `m12`, and a virtual call is a
 * JavaScript method call of it. Prototypes get a selector only once some code uses it.
 */
import { Access } from '../classes/access';
import { arrayTypeOf, primitiveType } from '../classes/builtin-types';
import type { JavaClass } from '../classes/JavaClass';
import { JavaMethod, type Code, type Value } from '../classes/members';
import { PlatformMethod } from '../classes/platform-members';
import { PlatformClass } from '../classes/PlatformClass';
import { findPlatformClass, platformClass, whenDeclared } from '../classes/registry';
import { classOf, TYPED_ARRAYS } from '../classes/values';
import { gap } from '../faults';
import { newThrowable } from '../throwing';
import { createAdapter } from './adapters';
import { keepFast, restoreLater } from './fast-prototypes';
import { declarationsOf, existsOnDevice, findImplementation, incompleteAncestor } from './lookup';

const TYPED_ARRAY_PROTOTYPE: object = Object.getPrototypeOf(Int8Array.prototype);

export function define(target: object, property: string, value: unknown): void {
  Object.defineProperty(target, property, { value, writable: true, configurable: true });
}

/** Defines a method that is made on first use. V8 never sees a stub as the target of the call. */
export function defineLazily(target: object, property: string, create: () => unknown): void {
  Object.defineProperty(target, property, {
    configurable: true,
    get() {
      const value = create();
      define(target, property, value);
      keepFast(target);
      return value;
    },
  });
  restoreLater(target);
}

/** Makes this realm's strings and arrays Java objects. A device does this once, in its worker. */
export function adoptBuiltIns(): void {
  define(String.prototype, '$class', findPlatformClass('java.lang.String'));
  define(Array.prototype, '$class', arrayTypeOf(platformClass('java.lang.Object')));
  for (const [descriptor, { prototype }] of Object.entries(TYPED_ARRAYS)) {
    define(prototype, '$class', arrayTypeOf(primitiveType(descriptor)));
  }
}

/** The prototype of the nearest platform class of a type. */
export function platformPrototype(type: JavaClass): Value {
  let base: JavaClass | null = type;
  while (base && !(base instanceof PlatformClass && base.declaration)) base = base.superclass;
  return (base ?? platformClass('java.lang.Object')).instanceConstructor?.prototype;
}

/** What an object does for a method that nothing gives it a body for. */
export function missingMethod(type: JavaClass, signature: string): never {
  const lacking = incompleteAncestor(type);
  if (lacking && !lacking.isInterface) gap(`${lacking.name}.${signature}`);
  throw newThrowable(
    'java.lang.AbstractMethodError',
    `abstract method "${type.name}.${signature}"`,
  );
}

/** The code for an interface's method on an object whose classes carry no mark for it. */
function interfaceCode(receiver: Value, signature: string): Code {
  const type = classOf(receiver);
  const isApps = !(type instanceof PlatformClass);
  const holder = isApps ? platformPrototype(type) : receiver;
  const declared = declarationsOf(type, signature).filter(
    (method) => method instanceof PlatformMethod,
  );
  const implemented = declared.find(({ property }) => typeof holder[property] === 'function');
  if (implemented) return implemented.virtualCode;
  const fallback = findImplementation(type, signature);
  if (!(fallback instanceof PlatformMethod))
    return fallback?.code ?? missingMethod(type, signature);
  if (isApps) return fallback.code;
  // A subclass inherits this, and may have a method of its own.
  return function (...args) {
    return (fallback.property in this ? fallback.virtualCode : fallback.code).apply(this, args);
  };
}

function linkPlatform(type: PlatformClass, signature: string): void {
  const method = type.methods.get(signature);
  if (!method?.isVirtual || !existsOnDevice(method)) return;
  const selector = intern(signature);
  const root = platformClass('java.lang.Object');
  const rootPrototype = root.declaration?.prototype;
  if (type.name === 'java.lang.String') {
    defineLazily(String.prototype, selector, () => method.code);
  } else if (type.declaration) {
    defineLazily(type.declaration.prototype, selector, () => method.virtualCode);
  } else if (!root.methods.has(signature) && !Object.hasOwn(rootPrototype, selector)) {
    define(rootPrototype, selector, function (this: Value, ...args: Value[]) {
      const code = interfaceCode(this, signature);
      const prototype = Object.getPrototypeOf(this);
      if (prototype !== rootPrototype) define(prototype, selector, code);
      return code.apply(this, args);
    });
  }
  if (type === root) {
    for (const prototype of [Array.prototype, TYPED_ARRAY_PROTOTYPE])
      defineLazily(prototype, selector, () => method.code);
  }
}

/** For a method's name: the loaded classes that declare one, and the signatures that code uses. */
const names = new Map<string, { declarers: PlatformClass[]; signatures: string[] }>();

function usesOf(name: string) {
  let uses = names.get(name);
  if (!uses) names.set(name, (uses = { declarers: [], signatures: [] }));
  return uses;
}

function noteDeclarer(name: string, type: PlatformClass): void {
  const { declarers, signatures } = usesOf(name);
  if (declarers[declarers.length - 1] === type) return;
  declarers.push(type);
  for (const signature of signatures) linkPlatform(type, signature);
}

whenDeclared((type) => type.eachMethodName(noteDeclarer));

const selectors = new Map<string, string>();
const linked = new Set<string>();

function intern(key: string): string {
  let selector = selectors.get(key);
  if (selector === undefined) selectors.set(key, (selector = `m${selectors.size}`));
  return selector;
}

export const isPackagePrivate = ({ flags }: JavaMethod): boolean =>
  (flags & (Access.PUBLIC | Access.PROTECTED | Access.PRIVATE)) === 0;

/** The selector that a method is stored under. One that is package-private has its package's own. */
export function ownSelector(method: JavaMethod): string {
  return intern(
    isPackagePrivate(method) ? `${method.owner.packageName} ${method.signature}` : method.signature,
  );
}

/** The selector to call a method by, on any object that has it. */
export function selectorOf(method: JavaMethod): string {
  const selector = ownSelector(method);
  if (!linked.has(selector)) {
    if (!isPackagePrivate(method)) {
      const { declarers, signatures } = usesOf(method.name);
      for (const type of declarers) linkPlatform(type, method.signature);
      signatures.push(method.signature);
    }
    linked.add(selector);
  }
  return selector;
}

JavaMethod.selectorOf = selectorOf;

/** What `invoke-super` reaches from a method of `caller`, where it names a method of `through`. */
export function superTarget(
  caller: JavaClass,
  through: JavaClass,
  named: JavaMethod,
): { readonly code: Code } {
  const isDefault = through.isInterface && named.owner.isInterface;
  const parent = isDefault ? through : (caller.superclass ?? named.owner);
  const method = findImplementation(parent, named.signature) ?? named;
  if (!(method instanceof PlatformMethod) && !method.isAbstract) return method;
  const target = {} as { code: Code };
  defineLazily(target, 'code', () => {
    // The body may be an override that carries no mark.
    const declared = declarationsOf(parent, named.signature).find(
      (each) => each instanceof PlatformMethod,
    );
    const body = isDefault || !declared ? undefined : platformPrototype(parent)[declared.property];
    if (declared && body) return createAdapter(declared, body, { blocks: 'resumable' in body });
    return method.isAbstract ? missingMethod(parent, named.signature) : method.code;
  });
  return target;
}
