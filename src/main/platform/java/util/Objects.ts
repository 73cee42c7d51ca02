import { api, equals, hashCode, java, JavaObject, stringOf } from '@vm';
import { IndexOutOfBoundsException } from '@java/lang/exceptions';
import { deepEquals, hashOfArray } from './array-values';
import { checkIndex, checkSlice, nonNull } from './checks';
import type { Comparator } from './Comparator';
import type { Supplier } from './function/interfaces';

@java('java.util.Objects', { since: 19, final: true })
export class Objects extends JavaObject {
  @api('equals(Ljava/lang/Object;Ljava/lang/Object;)Z') static areEqual(
    first: unknown,
    second: unknown,
  ): boolean {
    return equals(first, second);
  }
  @api('(Ljava/lang/Object;Ljava/lang/Object;)Z') static deepEquals(
    first: unknown,
    second: unknown,
  ): boolean {
    return deepEquals(first, second);
  }
  @api('hashCode(Ljava/lang/Object;)I') static hashOf(value: unknown): number {
    return hashCode(value);
  }
  @api('([Ljava/lang/Object;)I') static hash(values: unknown[] | null): number {
    return hashOfArray(values, hashCode);
  }
  @api('toString(Ljava/lang/Object;)Ljava/lang/String;')
  @api('toString(Ljava/lang/Object;Ljava/lang/String;)Ljava/lang/String;')
  static textOf(value: unknown, fallback: string | null = 'null'): string | null {
    return value === null ? fallback : stringOf(value);
  }
  @api('(Ljava/lang/Object;Ljava/lang/Object;Ljava/util/Comparator;)I') static compare<T>(
    first: T,
    second: T,
    order: Comparator<T>,
  ): number {
    return first === second ? 0 : order.compare(first, second);
  }
  @api('(Ljava/lang/Object;)Z', { since: 24 }) static isNull(value: unknown): boolean {
    return value === null;
  }
  @api('(Ljava/lang/Object;)Z', { since: 24 }) static nonNull(value: unknown): boolean {
    return value !== null;
  }

  @api('(Ljava/lang/Object;)Ljava/lang/Object;')
  @api('(Ljava/lang/Object;Ljava/lang/String;)Ljava/lang/Object;')
  @api('(Ljava/lang/Object;Ljava/util/function/Supplier;)Ljava/lang/Object;', { since: 24 })
  static requireNonNull<T>(value: T | null, message: string | Supplier<string> | null = null): T {
    return (
      value ?? nonNull(value, typeof message === 'string' ? message : (message?.get() ?? null))
    );
  }

  @api('(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;', { since: 30 })
  static requireNonNullElse<T>(value: T | null, fallback: T): T {
    return value ?? nonNull(fallback, 'defaultObj');
  }

  @api('(Ljava/lang/Object;Ljava/util/function/Supplier;)Ljava/lang/Object;', { since: 30 })
  static requireNonNullElseGet<T>(value: T | null, fallback: Supplier<T>): T {
    return value ?? nonNull(fallback.get(), 'supplier.get()');
  }

  @api('(II)I', { since: 30 }) static checkIndex(index: number, length: number): number {
    return checkIndex(index, length);
  }

  @api('(III)I', { since: 30 }) static checkFromIndexSize(
    from: number,
    size: number,
    length: number,
  ): number {
    checkSlice(length, from, size);
    return from;
  }

  @api('(III)I', { since: 30 }) static checkFromToIndex(
    from: number,
    to: number,
    length: number,
  ): number {
    if (from >= 0 && from <= to && to <= length) return from;
    throw new IndexOutOfBoundsException(
      `Range [${from}, ${to}) out of bounds for length ${length}`,
    );
  }
}
