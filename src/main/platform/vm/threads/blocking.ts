/**
 * How platform code waits. A method that may block is written as steps: a generator that yields
 * only through the functions here. If bytecode called it, the thread's frames are saved and other
 * threads run. If plain TypeScript did, the thread is pinned to the stack and they run above it.
 */
import type { Code, Value } from '../classes/members';
import { state } from '../state';
import { newThrowable } from '../throwing';
import { clock, clockwork, spend } from './clock';
import { currentThread } from './current';
import { makeReady, runOthersAbove } from './scheduler';
import type { ThreadStatus } from './VmThread';

export type Steps<T> = Generator<void, T, Value>;

/** A method for TypeScript to call, with the form of it that does not pin the thread. */
export type Entry = Code & { resumable?: Code };

const STEPS_PROTOTYPE: object = Object.getPrototypeOf(function* () {}).prototype;

export function isSteps(value: unknown): value is Steps<unknown> {
  return Object.prototype.isPrototypeOf.call(STEPS_PROTOTYPE, value as object);
}

/** What a method marked `blocks` returns when it has to wait. The mark runs the steps. */
export function blocking<T>(steps: Steps<T>): T {
  return steps as T;
}

/** Runs steps to their end from plain TypeScript. */
export function runPinned<T>(steps: Steps<T>): T {
  state.pinned++;
  try {
    // A pinned thread waits in place, so its steps never yield.
    return steps.next().value as T;
  } finally {
    state.pinned--;
  }
}

/** Wraps a method marked `blocks`, so that to TypeScript it is an ordinary method. */
export function pinnedEntry(method: Entry): Entry {
  if (method.resumable) return method;
  const entry: Entry = function (...args) {
    state.pinned++;
    try {
      const result = method.apply(this, args);
      return isSteps(result) ? result.next().value : result;
    } finally {
      state.pinned--;
    }
  };
  entry.resumable = method;
  return entry;
}

type MethodOf<T, Name extends keyof T> = Extract<T[Name], (...args: never[]) => unknown>;

/** Calls a method that may block, an app's included, without pinning the thread. */
export function call<T extends object, Name extends keyof T>(
  target: T,
  name: Name,
  ...args: Parameters<MethodOf<T, Name>>
): Steps<ReturnType<MethodOf<T, Name>>> {
  return callWith(target[name] as Code, target, ...args);
}

/** As `call`, for a method in hand: `callWith(super.read, this, buffer)`. */
export function* callWith<Args extends unknown[], Result>(
  method: (...args: Args) => Result,
  target: unknown,
  ...args: Args
): Steps<Result> {
  const result = ((method as Entry).resumable ?? (method as Entry)).apply(target, args);
  return isSteps(result) ? yield* result as Steps<Result> : result;
}

/** Calls a function in bytecode's convention. */
export function* callCode(code: Code, target: Value, args: Value[]): Steps<Value> {
  const result = code.apply(target, args);
  return state.unwinding ? yield : result;
}

function* giveWay(): Steps<void> {
  if (state.pinned > 0) runOthersAbove();
  else yield;
}

/** Waits for `unpark`, an interrupt or the time-out. The caller tests why it woke. */
export function* park(timeoutMillis = Infinity, status?: ThreadStatus): Steps<void> {
  const thread = currentThread();
  const timed = timeoutMillis !== Infinity;
  const timer = timed
    ? clock.schedule(clockwork.now() + timeoutMillis, () => thread.unpark())
    : null;
  thread.status = status ?? (timed ? 'timed-waiting' : 'waiting');
  yield* giveWay();
  timer?.cancel();
}

/** Lets every other runnable thread have a turn. */
export function* yieldTurn(): Steps<void> {
  makeReady(currentThread());
  yield* giveWay();
}

/** Counts work in a platform loop that may never end, and gives way once the quantum is spent. */
export function* checkpoint(work: number): Steps<void> {
  spend(work);
  if (state.work < 0) yield* yieldTurn();
}

export function throwIfInterrupted(): void {
  if (currentThread().takeInterrupt()) throw newThrowable('java.lang.InterruptedException');
}

/** `Thread.sleep`. */
export function* sleep(millis: number): Steps<void> {
  const deadline = clockwork.now() + millis;
  throwIfInterrupted();
  do {
    yield* park(deadline - clockwork.now());
    throwIfInterrupted();
  } while (clockwork.now() < deadline);
}
