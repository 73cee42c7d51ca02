/** `Object`'s methods for any reference, since strings, arrays and null do not have them. */
import { identityHashCode, JavaObject } from './JavaObject';
import { JavaMethod, type Value } from './classes/members';
import { platformClass } from './classes/registry';
import { state } from './state';
import { blocking, type Entry, type Steps } from './threads/blocking';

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

/** Whether `toString` is an app's, which may wait. */
export function hasBlockingString(value: unknown): value is JavaObject {
  return value instanceof JavaObject && (value.toString as Entry).resumable !== undefined;
}

let stringSelector: string | undefined;

function* afterwards<T>(use: (text: string) => T): Steps<T> {
  return use(yield);
}

/** For a method marked `blocks`: gives `use` the object's `toString`, and makes steps only if that waits. */
export function withStringOf<T>(value: JavaObject, use: (text: string) => T): T {
  stringSelector ??= JavaMethod.selectorOf(
    platformClass('java.lang.Object').methods.get('toString()Ljava/lang/String;') as JavaMethod,
  );
  const text = (value as Value)[stringSelector]();
  return state.unwinding ? blocking(afterwards(use)) : use(text);
}
