/** Ways for a wrapper to call what it wraps, which may block, at no cost when it does not. */
import { blocking, type Steps } from '@vm';
import { isSteps, pinnedEntry, type Entry } from '@vm/threads/blocking';

type MethodOf<T, Name extends keyof T> = Extract<T[Name], (...args: never[]) => unknown>;

/** A tail call, for a method marked `blocks` to return: the result may be steps. */
export function forward<T extends object, Name extends keyof T>(
  target: T,
  name: Name,
  ...args: Parameters<MethodOf<T, Name>>
): ReturnType<MethodOf<T, Name>> {
  const method = target[name] as Entry;
  return (method.resumable ?? method).apply(target, args);
}

function* finishing<From, To>(steps: Steps<From>, next: (result: From) => To): Steps<To> {
  const result = next(yield* steps);
  return isSteps(result) ? yield* result as Steps<To> : result;
}

/** Goes on with `next` once the result of `forward` is there. It is a tail call too. */
export function andThen<From, To>(result: From, next: (result: From) => To): To {
  return isSteps(result) ? blocking(finishing(result as Steps<From>, next)) : next(result);
}

/** What the `blocks` mark does, for an override in a class that Java does not see. */
export function mayBlock<T extends object>(prototype: T, name: keyof T): void {
  prototype[name] = pinnedEntry(prototype[name] as Entry) as T[keyof T];
}
