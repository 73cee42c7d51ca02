/** How the platform reaches an app's classes by name. */
import { Access } from './classes/access';
import type { DexClass } from './classes/DexClass';
import { newerClass } from './classes/DexLoader';
import type { JavaClass } from './classes/JavaClass';
import type { JavaMethod, Value } from './classes/members';
import { PlatformClass } from './classes/PlatformClass';
import { gap } from './faults';
import { selectorOf } from './link/dispatch';
import { cameWith } from './link/LinkFailure';
import { findMethod } from './link/lookup';
import type { Steps } from './threads/blocking';
import { currentProcess } from './threads/current';
import { newThrowable, type VmThrowable } from './throwing';

/** The running process's class of this name. It throws `ClassNotFoundException`, or is a gap. */
export function loadClass(name: string, loader = currentProcess().loader): JavaClass {
  const isHidden = loader.isHidden(name);
  const type = isHidden ? null : loader.findClass(name);
  if (type) return type;
  const thrown = newThrowable('java.lang.ClassNotFoundException', name);
  const newer = newerClass(name);
  if (newer) thrown.hint = cameWith(name, newer.since);
  throw isHidden ? withoutHidden(name, thrown) : thrown;
}

/**
 * Answers a probe for what is outside the SDK as a device without it would. The user is told, and
 * if the app dies of the exception, that is a gap.
 */
export function withoutHidden<Thrown extends VmThrowable>(member: string, thrown: Thrown): Thrown {
  currentProcess().noteInert(`A look-up outside the SDK (${member} was not found)`);
  thrown.lacking = member;
  return thrown;
}

/** Runs a class's static initialisers, unless they have run, without pinning the thread. */
export function* initializing(type: JavaClass): Steps<void> {
  if (!type.ready) yield* (type as DexClass).initializing();
}

/** A new object on which no Java constructor has run. */
export function allocate(type: JavaClass): Value {
  const Instance = type.flags & Access.ABSTRACT ? null : type.instanceConstructor;
  if (!Instance)
    throw newThrowable('java.lang.InstantiationException', `${type.name} cannot be instantiated`);
  type.initialize();
  return new Instance();
}

/** Java's `new`, with the constructor of this descriptor. Arguments are in TypeScript's form. */
export function instantiate<T = object>(
  type: JavaClass,
  descriptor: string,
  ...args: unknown[]
): T {
  const constructor = findMethod(type, `<init>${descriptor}`);
  if (!constructor) {
    if (type instanceof PlatformClass) gap(`${type.name}.<init>${descriptor}`);
    if (descriptor !== '()V')
      throw newThrowable('java.lang.NoSuchMethodException', `${type.name}.<init>${descriptor}`);
    throw newThrowable(
      'java.lang.InstantiationException',
      `${type.name} has no zero argument constructor`,
    );
  }
  const instance = allocate(type);
  const result = constructor.invoke(instance, args);
  return type.name === 'java.lang.String' ? (result as T) : instance;
}

/** The code that a call of `method` on `target` runs. */
export function dispatch(method: JavaMethod, target: Value): JavaMethod['code'] {
  return method.isVirtual ? target[selectorOf(method)] : method.code;
}

/**
 * The code of an interface's method on an instance of an app's class, or null for any other object.
 * It is for steps that call too often to afford `call`: `state.unwinding ? yield : result` follows.
 */
export function appCode(
  target: object,
  type: { javaClass: JavaClass },
  signature: string,
): JavaMethod['code'] | null {
  const own = (target as Value).$class;
  if (!own || own instanceof PlatformClass || !own.isSubtypeOf(type.javaClass)) return null;
  return dispatch(type.javaClass.methods.get(signature) as JavaMethod, target);
}
