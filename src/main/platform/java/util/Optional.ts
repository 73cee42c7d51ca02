import { api, equals, hashCode, java, JavaObject, stringOf } from '@vm';
import type { Runnable } from '@java/lang/Runnable';
import { nonNull } from './checks';
import { NoSuchElementException } from './exceptions';
import type { Consumer, JavaFunction, Predicate, Supplier } from './function/interfaces';

@java('java.util.Optional', { since: 24, final: true })
export class Optional<T = unknown> extends JavaObject {
  private static readonly none = new Optional<never>(null);

  constructor(private readonly value: T | null) {
    super();
  }

  @api('()Ljava/util/Optional;') static empty<T>(): Optional<T> {
    return Optional.none;
  }
  @api('(Ljava/lang/Object;)Ljava/util/Optional;') static of<T>(value: T | null): Optional<T> {
    return new Optional(nonNull(value));
  }
  @api('(Ljava/lang/Object;)Ljava/util/Optional;') static ofNullable<T>(
    value: T | null,
  ): Optional<T> {
    return value === null ? Optional.none : new Optional(value);
  }

  @api('()Ljava/lang/Object;') @api('orElseThrow()Ljava/lang/Object;', { since: 33 }) get(): T {
    if (this.value === null) throw new NoSuchElementException('No value present');
    return this.value;
  }

  @api('()Z') isPresent(): boolean {
    return this.value !== null;
  }
  @api('()Z', { since: 33 }) isEmpty(): boolean {
    return this.value === null;
  }

  @api('(Ljava/util/function/Consumer;)V')
  @api('ifPresentOrElse(Ljava/util/function/Consumer;Ljava/lang/Runnable;)V', { since: 33 })
  ifPresent(action: Consumer<T>, otherwise?: Runnable): void {
    if (this.value !== null) action.accept(this.value);
    else otherwise?.run();
  }

  @api('(Ljava/util/function/Predicate;)Ljava/util/Optional;') filter(
    test: Predicate<T>,
  ): Optional<T> {
    return this.value === null || test.test(this.value) ? this : Optional.none;
  }
  @api('(Ljava/util/function/Function;)Ljava/util/Optional;') map<R>(
    convert: JavaFunction<T, R>,
  ): Optional<R> {
    return Optional.ofNullable(this.value === null ? null : convert.apply(this.value));
  }
  @api('(Ljava/util/function/Function;)Ljava/util/Optional;') flatMap<R>(
    convert: JavaFunction<T, Optional<R>>,
  ): Optional<R> {
    return this.value === null ? Optional.none : nonNull(convert.apply(this.value));
  }
  @api('(Ljava/util/function/Supplier;)Ljava/util/Optional;', { since: 33 }) or(
    fallback: Supplier<Optional<T>>,
  ): Optional<T> {
    return this.value === null ? nonNull(fallback.get()) : this;
  }
  @api('(Ljava/lang/Object;)Ljava/lang/Object;') orElse(fallback: T): T {
    return this.value ?? fallback;
  }
  @api('(Ljava/util/function/Supplier;)Ljava/lang/Object;') orElseGet(fallback: Supplier<T>): T {
    return this.value ?? fallback.get();
  }

  @api('(Ljava/util/function/Supplier;)Ljava/lang/Object;') orElseThrow(failure: Supplier): T {
    if (this.value === null) throw nonNull(failure.get());
    return this.value;
  }

  override equals(other: unknown): boolean {
    return other instanceof Optional && equals(this.value, other.value);
  }
  override hashCode(): number {
    return hashCode(this.value);
  }
  override toString(): string {
    return this.value === null ? 'Optional.empty' : `Optional[${stringOf(this.value)}]`;
  }
}
