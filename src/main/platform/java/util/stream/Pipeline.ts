/** What streams of objects and of numbers share. Every stream is sequential, and pulls its elements. */
import { JavaObject, spend } from '@vm';
import { IllegalStateException } from '@java/lang/exceptions';
import type { Runnable } from '@java/lang/Runnable';
import { checkArgument, nonNull } from '../checks';

type Test<T> = { test(value: T): boolean };
type Action<T> = { accept(value: T): void };

/** The work that passing one element on counts as. */
const ELEMENT_WORK = 10;

export function* mapped<From, To>(
  source: Iterable<From>,
  convert: (value: From) => To,
): Iterable<To> {
  for (const value of source) yield convert(value);
}

export function* flattened<From, To>(
  source: Iterable<From>,
  expand: (value: From) => Pipeline<To> | null,
): Iterable<To> {
  for (const value of source) {
    const inner = expand(value);
    try {
      yield* inner?.take() ?? [];
    } finally {
      inner?.close();
    }
  }
}

export function* endless<T>(first: () => T, next: (previous: T) => T = first): Iterable<T> {
  for (let value = first(); ; value = next(value)) yield value;
}

/** Asks for the elements only when they are first needed. */
export function* deferred<T>(elements: () => Iterable<T>): Iterable<T> {
  yield* elements();
}

/** Java does not see this class. */
export abstract class Pipeline<T> extends JavaObject {
  private source: Iterable<T> | null;

  /** @param shared What all the stages of one stream have in common. */
  constructor(
    source: Iterable<T>,
    protected readonly shared = { parallel: false, closers: [] as Runnable[] },
  ) {
    super();
    this.source = source;
  }

  protected abstract optional(found: { value: T } | null): JavaObject;
  /** Gives a test that passes each value the first time that it meets it. */
  protected abstract noveltyTest(): (value: T) => boolean;

  take(): Iterable<T> {
    const { source } = this;
    if (!source) throw new IllegalStateException('stream has already been operated upon or closed');
    this.source = null;
    return source;
  }

  filter(test: Test<T>): this {
    return this.keeping((value) => test.test(value));
  }
  distinct(): this {
    return this.keeping(this.noveltyTest());
  }

  peek(action: Action<T>): this {
    return this.keeping((value) => {
      action.accept(value);
      return true;
    });
  }

  skip(count: bigint): this {
    checkArgument(count >= 0n, String(count));
    let left = Number(count);
    return this.keeping(() => left-- <= 0);
  }

  limit(count: bigint): this {
    checkArgument(count >= 0n, String(count));
    return this.through(function* (source) {
      let left = Number(count);
      if (left === 0) return;
      for (const value of source) {
        yield value;
        if (--left === 0) return;
      }
    });
  }

  forEach(action: Action<T>): void {
    for (const value of this.take()) action.accept(value);
  }
  forEachOrdered(action: Action<T>): void {
    this.forEach(action);
  }
  count(): bigint {
    return BigInt(this.fold(0, (count) => count + 1));
  }
  anyMatch(test: Test<T>): boolean {
    return this.first((value) => test.test(value)) !== null;
  }
  allMatch(test: Test<T>): boolean {
    return this.first((value) => !test.test(value)) === null;
  }
  noneMatch(test: Test<T>): boolean {
    return !this.anyMatch(test);
  }
  findFirst(): JavaObject {
    return this.optional(this.first(() => true));
  }
  findAny(): JavaObject {
    return this.findFirst();
  }
  isParallel(): boolean {
    return this.shared.parallel;
  }
  unordered(): this {
    return this;
  }

  parallel(): this {
    this.shared.parallel = true;
    return this;
  }

  sequential(): this {
    this.shared.parallel = false;
    return this;
  }

  onClose(closer: Runnable): this {
    this.shared.closers.push(nonNull(closer));
    return this;
  }

  close(): void {
    this.source = null;
    for (const closer of this.shared.closers.splice(0)) closer.run();
  }

  collectInto<R>(make: { get(): R }, add: { accept(result: R, value: T): void }): R {
    const result = make.get();
    for (const value of this.take()) add.accept(result, value);
    return result;
  }

  followedBy(other: Pipeline<T>): this {
    const rest = other.take();
    this.shared.closers.push(...other.shared.closers);
    return this.through(function* (source) {
      yield* source;
      yield* rest;
    });
  }

  protected through(stage: (source: Iterable<T>) => Iterable<T>): this {
    const Stage = this.constructor as new (source: Iterable<T>, shared: unknown) => this;
    return new Stage(stage(this.take()), this.shared);
  }

  protected fold<R>(start: R, combine: (result: R, value: T) => R): R {
    let result = start;
    for (const value of this.take()) {
      spend(ELEMENT_WORK);
      result = combine(result, value);
    }
    return result;
  }

  protected reduced(combine: (first: T, second: T) => T): JavaObject {
    return this.optional(
      this.fold<{ value: T } | null>(null, (found, value) => ({
        value: found ? combine(found.value, value) : value,
      })),
    );
  }

  private keeping(keeps: (value: T) => boolean): this {
    return this.through(function* (source) {
      for (const value of source) if (keeps(value)) yield value;
    });
  }

  private first(matches: (value: T) => boolean): { value: T } | null {
    for (const value of this.take()) if (matches(value)) return { value };
    return null;
  }
}
