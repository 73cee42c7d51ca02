import { platformConstructor } from './classes/registry';
import type { JavaObject } from './JavaObject';

/** The part of `java.lang.Throwable` that the VM relies on. */
export interface VmThrowable extends JavaObject {
  /** What the lab knows of the cause. Users see it; the app does not. */
  hint: string | null;
  /** What the lab lacks and Android may have, where that is why it was thrown. */
  lacking: string | null;
  /** Takes the stack of the JavaScript error that it stands for. */
  adoptStack(error: Error): this;
}

type ThrowableConstructor = new (message: string | null, cause?: VmThrowable) => VmThrowable;

/** Makes an exception of a class that is declared above the VM. */
export function newThrowable(
  className: string,
  message: string | null = null,
  cause?: VmThrowable,
): VmThrowable {
  const Thrown = platformConstructor<ThrowableConstructor>(className);
  return new Thrown(message, cause);
}

export function withHint(throwable: VmThrowable, hint: string): VmThrowable {
  throwable.hint = hint;
  return throwable;
}

let spare: VmThrowable | undefined;

/**
 * What a handler catches where the stack has no room even to make a `StackOverflowError`. The first
 * handler further out that has room gets a real one in its place.
 */
export function spareOverflow(): VmThrowable {
  return (spare ??= newThrowable('java.lang.StackOverflowError'));
}

const ALLOCATION_FAILURE =
  /^(Invalid (typed array|array buffer|array|string) length|Array buffer alloc)/;

/** The Java exception that a caught value stands for, or null if Java code may not catch it. */
export function toThrowable(caught: unknown): VmThrowable | null {
  if ((caught as JavaObject | null)?.$class) {
    return caught === spare
      ? newThrowable('java.lang.StackOverflowError')
      : (caught as VmThrowable);
  }
  if (!(caught instanceof RangeError)) return null;
  if (caught.message.startsWith('Maximum call stack')) {
    return newThrowable('java.lang.StackOverflowError').adoptStack(caught);
  }
  return ALLOCATION_FAILURE.test(caught.message)
    ? newThrowable('java.lang.OutOfMemoryError').adoptStack(caught)
    : null;
}

/**
 * Java's `catch (Throwable t)`, and the first line of every `catch` in the platform. It throws on
 * what Java must not see: a gap, a fault in the lab, the death of the process.
 */
export function asThrowable<T extends VmThrowable = VmThrowable>(caught: unknown): T {
  const throwable = toThrowable(caught);
  if (throwable === null) throw caught;
  return throwable as T;
}
