/** `Object`'s methods for any reference, since strings, arrays and null do not have them. */
import { identityHashCode, JavaObject } from './JavaObject';
import { call, type Entry, type Steps } from './threads/blocking';

/** `Objects.equals`. */
export function equals(first: unknown, second: unknown): boolean {
  return first === second || (first instanceof JavaObject && first.equals(second));
}

/** `Objects.hashCode`. */
export function hashCode(value: unknown): number {
  if (typeof value === 'string') {
    let hash = 0;
    for (let index = 0; index < value.length; index++) {
      hash = (Math.imul(hash, 31) + value.charCodeAt(index)) | 0;
    }
    return hash;
  }
  return value instanceof JavaObject ? value.hashCode() : identityHashCode(value as object | null);
}

/** `String.valueOf(Object)`. */
export function stringOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined) return 'null';
  return value instanceof JavaObject ? value.toString() : JavaObject.prototype.toString.call(value);
}

/** Whether `toString` is one that may wait, as any of an app's may. */
export function hasBlockingString(value: unknown): value is JavaObject {
  return value instanceof JavaObject && (value.toString as Entry).resumable !== undefined;
}

/** Gives `use` the object's `toString`, without pinning the thread. */
export function* withStringOf<T>(value: JavaObject, use: (text: string) => T): Steps<T> {
  return use(yield* call(value, 'toString'));
}
