import {
  api,
  blocking,
  classOf,
  componentTypeOf,
  equals,
  hashCode,
  java,
  JavaObject,
  newArrayLike,
} from '@vm';
import { isInstance, newArray } from '@vm/classes/values';
import { Serializable } from '@java/io/Serializable';
import type { Class } from '@java/lang/Class';
import { ArrayIndexOutOfBoundsException, ArrayStoreException } from '@java/lang/exceptions';
import { compareDoubles } from '@java/lang/numbers/casts';
import { AbstractList } from './AbstractList';
import {
  arraysEqual,
  arrayText,
  deepEquals,
  hashOfArray,
  isArray,
  type AnyArray,
} from './array-values';
import { checkArgument, checkArrayRange, nonNull } from './checks';
import type { Comparator } from './Comparator';
import type {
  IntFunction,
  IntToDoubleFunction,
  IntToLongFunction,
  IntUnaryOperator,
} from './function/primitive-interfaces';
import { RandomAccess, type List } from './List';
import { binarySearch, orderOf, sortingRange } from './ordering';
import { DoublePipeline, IntPipeline, LongPipeline } from './stream/number-pipelines';
import { ReferencePipeline } from './stream/ReferencePipeline';

function checkStorable(array: object, value: unknown): void {
  const type = componentTypeOf(array);
  if (value !== null && type && !isInstance(value, type))
    throw new ArrayStoreException(classOf(value as object).name);
}

function copyInto<T extends AnyArray>(target: T, source: AnyArray, from: number): T {
  const count = Math.min(target.length, source.length - from);
  if (Array.isArray(target))
    for (let index = 0; index < count; index++) target[index] = source[from + index];
  else (target as Int32Array).set((source as Int32Array).subarray(from, from + count));
  return target;
}

@java('java.util.Arrays$ArrayList', { hidden: true, implements: [RandomAccess, Serializable] })
export class FixedList<E> extends AbstractList<E> {
  constructor(private readonly items: E[]) {
    super();
  }
  size(): number {
    return this.items.length;
  }

  get(index: number): E {
    if (index >= 0 && index < this.items.length) return this.items[index];
    throw new ArrayIndexOutOfBoundsException(`length=${this.items.length}; index=${index}`);
  }

  override set(index: number, element: E): E {
    const previous = this.get(index);
    checkStorable(this.items, element);
    this.items[index] = element;
    return previous;
  }

  protected override snapshot(): E[] {
    return this.items.slice();
  }
}

@java('java.util.Arrays')
export class Arrays extends JavaObject {
  @api('([Ljava/lang/Object;)Ljava/util/List;') static asList<E>(items: E[]): List<E> {
    return new FixedList(nonNull(items));
  }

  @api('([B)V')
  @api('([C)V')
  @api('([S)V')
  @api('([I)V')
  @api('([J)V')
  @api('([F)V')
  @api('([D)V')
  @api('([BII)V')
  @api('([CII)V')
  @api('([SII)V')
  @api('([III)V')
  @api('([JII)V')
  @api('([FII)V')
  @api('([DII)V')
  @api('parallelSort([B)V', { since: 24 })
  @api('parallelSort([C)V', { since: 24 })
  @api('parallelSort([S)V', { since: 24 })
  @api('parallelSort([I)V', { since: 24 })
  @api('parallelSort([J)V', { since: 24 })
  @api('parallelSort([F)V', { since: 24 })
  @api('parallelSort([D)V', { since: 24 })
  static sort(array: Exclude<AnyArray, unknown[]>, from = 0, to = array.length): void {
    checkArrayRange(array.length, from, to);
    array.subarray(from, to).sort();
  }

  @api('sort([Ljava/lang/Object;)V', { blocks: true })
  @api('sort([Ljava/lang/Object;Ljava/util/Comparator;)V', { blocks: true })
  @api('parallelSort([Ljava/lang/Comparable;)V', { since: 24, blocks: true })
  @api('parallelSort([Ljava/lang/Object;Ljava/util/Comparator;)V', { since: 24, blocks: true })
  static sortObjects<E>(array: E[], order: Comparator<E> | null = null): void {
    return blocking(sortingRange(array, 0, array.length, order));
  }

  @api('sort([Ljava/lang/Object;II)V', { blocks: true })
  @api('sort([Ljava/lang/Object;IILjava/util/Comparator;)V', { blocks: true })
  static sortRange<E>(
    array: E[],
    from: number,
    to: number,
    order: Comparator<E> | null = null,
  ): void {
    checkArrayRange(array.length, from, to);
    return blocking(sortingRange(array, from, to, order));
  }

  @api('([BB)I')
  @api('([CC)I')
  @api('([SS)I')
  @api('([II)I')
  @api('([JJ)I')
  @api('([FF)I')
  @api('([DD)I')
  @api('([Ljava/lang/Object;Ljava/lang/Object;)I')
  @api('([Ljava/lang/Object;Ljava/lang/Object;Ljava/util/Comparator;)I')
  static binarySearch(array: AnyArray, key: unknown, order: Comparator | null = null): number {
    return Arrays.searchRange(array, 0, array.length, key, order);
  }

  @api('binarySearch([BIIB)I', { since: 9 })
  @api('binarySearch([CIIC)I', { since: 9 })
  @api('binarySearch([SIIS)I', { since: 9 })
  @api('binarySearch([IIII)I', { since: 9 })
  @api('binarySearch([JIIJ)I', { since: 9 })
  @api('binarySearch([FIIF)I', { since: 9 })
  @api('binarySearch([DIID)I', { since: 9 })
  @api('binarySearch([Ljava/lang/Object;IILjava/lang/Object;)I', { since: 9 })
  @api('binarySearch([Ljava/lang/Object;IILjava/lang/Object;Ljava/util/Comparator;)I', { since: 9 })
  static searchRange(
    array: AnyArray,
    from: number,
    to: number,
    key: unknown,
    order: Comparator | null = null,
  ): number {
    checkArrayRange(array.length, from, to);
    if (Array.isArray(array)) {
      const compare = orderOf(order);
      return binarySearch(from, to, (index) => compare(array[index], key));
    }
    if (typeof key === 'bigint')
      return binarySearch(from, to, (index) =>
        array[index] < key ? -1 : Number(array[index] > key),
      );
    return binarySearch(from, to, (index) => compareDoubles(array[index] as number, key as number));
  }

  @api('([ZZ)V')
  @api('([BB)V')
  @api('([CC)V')
  @api('([SS)V')
  @api('([II)V')
  @api('([JJ)V')
  @api('([FF)V')
  @api('([DD)V')
  @api('([Ljava/lang/Object;Ljava/lang/Object;)V')
  static fill(array: AnyArray, value: unknown): void {
    Arrays.fillRange(array, 0, array.length, value);
  }

  @api('fill([ZIIZ)V')
  @api('fill([BIIB)V')
  @api('fill([CIIC)V')
  @api('fill([SIIS)V')
  @api('fill([IIII)V')
  @api('fill([JIIJ)V')
  @api('fill([FIIF)V')
  @api('fill([DIID)V')
  @api('fill([Ljava/lang/Object;IILjava/lang/Object;)V')
  static fillRange(array: AnyArray, from: number, to: number, value: unknown): void {
    checkArrayRange(array.length, from, to);
    if (Array.isArray(array) && from < to) checkStorable(array, value);
    (array as unknown[]).fill(value, from, to);
  }

  @api('([ZI)[Z', { since: 9 })
  @api('([BI)[B', { since: 9 })
  @api('([CI)[C', { since: 9 })
  @api('([SI)[S', { since: 9 })
  @api('([II)[I', { since: 9 })
  @api('([JI)[J', { since: 9 })
  @api('([FI)[F', { since: 9 })
  @api('([DI)[D', { since: 9 })
  @api('([Ljava/lang/Object;I)[Ljava/lang/Object;', { since: 9 })
  @api('([Ljava/lang/Object;ILjava/lang/Class;)[Ljava/lang/Object;', { since: 9 })
  static copyOf<T extends AnyArray>(array: T, length: number, type?: Class): T {
    return copyInto(
      type ? newArray(nonNull(type.type.componentType), length) : newArrayLike(array, length),
      array,
      0,
    );
  }

  @api('([ZII)[Z', { since: 9 })
  @api('([BII)[B', { since: 9 })
  @api('([CII)[C', { since: 9 })
  @api('([SII)[S', { since: 9 })
  @api('([III)[I', { since: 9 })
  @api('([JII)[J', { since: 9 })
  @api('([FII)[F', { since: 9 })
  @api('([DII)[D', { since: 9 })
  @api('([Ljava/lang/Object;II)[Ljava/lang/Object;', { since: 9 })
  @api('([Ljava/lang/Object;IILjava/lang/Class;)[Ljava/lang/Object;', { since: 9 })
  static copyOfRange<T extends AnyArray>(array: T, from: number, to: number, type?: Class): T {
    if (from > to) checkArgument(false, `${from} > ${to}`);
    if (from < 0 || from > array.length) throw new ArrayIndexOutOfBoundsException();
    return copyInto(
      type ? newArray(nonNull(type.type.componentType), to - from) : newArrayLike(array, to - from),
      array,
      from,
    );
  }

  @api('equals([Z[Z)Z')
  @api('equals([B[B)Z')
  @api('equals([C[C)Z')
  @api('equals([S[S)Z')
  @api('equals([I[I)Z')
  @api('equals([J[J)Z')
  @api('equals([F[F)Z')
  @api('equals([D[D)Z')
  @api('equals([Ljava/lang/Object;[Ljava/lang/Object;)Z')
  static areEqual(first: AnyArray | null, second: AnyArray | null): boolean {
    return arraysEqual(first, second, equals);
  }

  @api('([Ljava/lang/Object;[Ljava/lang/Object;)Z') static deepEquals(
    first: unknown[] | null,
    second: unknown[] | null,
  ): boolean {
    return arraysEqual(first, second, deepEquals);
  }

  @api('hashCode([Z)I')
  @api('hashCode([B)I')
  @api('hashCode([C)I')
  @api('hashCode([S)I')
  @api('hashCode([I)I')
  @api('hashCode([J)I')
  @api('hashCode([F)I')
  @api('hashCode([D)I')
  @api('hashCode([Ljava/lang/Object;)I')
  static hashOf(array: AnyArray | null): number {
    return hashOfArray(array, hashCode);
  }

  @api('([Ljava/lang/Object;)I') static deepHashCode(array: unknown[] | null): number {
    const deep = (value: unknown): number =>
      isArray(value) ? hashOfArray(value, deep) : hashCode(value);
    return deep(array);
  }

  @api('toString([Z)Ljava/lang/String;')
  @api('toString([B)Ljava/lang/String;')
  @api('toString([C)Ljava/lang/String;')
  @api('toString([S)Ljava/lang/String;')
  @api('toString([I)Ljava/lang/String;')
  @api('toString([J)Ljava/lang/String;')
  @api('toString([F)Ljava/lang/String;')
  @api('toString([D)Ljava/lang/String;')
  @api('toString([Ljava/lang/Object;)Ljava/lang/String;')
  static textOf(array: AnyArray | null): string {
    return arrayText(array);
  }

  @api('([Ljava/lang/Object;)Ljava/lang/String;') static deepToString(
    array: unknown[] | null,
  ): string {
    return arrayText(array, []);
  }

  @api('([Ljava/lang/Object;Ljava/util/function/IntFunction;)V', { since: 24 }) static setAll(
    array: unknown[],
    make: IntFunction,
  ): void {
    array.forEach((_, index) => (array[index] = make.apply(index)));
  }
  @api('setAll([ILjava/util/function/IntUnaryOperator;)V', { since: 24 }) static setInts(
    array: Int32Array,
    make: IntUnaryOperator,
  ): void {
    array.forEach((_, index) => (array[index] = make.applyAsInt(index)));
  }
  @api('setAll([JLjava/util/function/IntToLongFunction;)V', { since: 24 }) static setLongs(
    array: BigInt64Array,
    make: IntToLongFunction,
  ): void {
    array.forEach((_, index) => (array[index] = make.applyAsLong(index)));
  }
  @api('setAll([DLjava/util/function/IntToDoubleFunction;)V', { since: 24 }) static setDoubles(
    array: Float64Array,
    make: IntToDoubleFunction,
  ): void {
    array.forEach((_, index) => (array[index] = make.applyAsDouble(index)));
  }

  @api('([Ljava/lang/Object;)Ljava/util/stream/Stream;', { since: 24 })
  @api('([I)Ljava/util/stream/IntStream;', { since: 24 })
  @api('([J)Ljava/util/stream/LongStream;', { since: 24 })
  @api('([D)Ljava/util/stream/DoubleStream;', { since: 24 })
  @api('([Ljava/lang/Object;II)Ljava/util/stream/Stream;', { since: 24 })
  @api('([III)Ljava/util/stream/IntStream;', { since: 24 })
  @api('([JII)Ljava/util/stream/LongStream;', { since: 24 })
  @api('([DII)Ljava/util/stream/DoubleStream;', { since: 24 })
  static stream(
    array: unknown[] | Int32Array | BigInt64Array | Float64Array,
    from = 0,
    to = array.length,
  ): JavaObject {
    if (from < 0 || from > to || to > array.length) throw new ArrayIndexOutOfBoundsException();
    if (Array.isArray(array)) return new ReferencePipeline(array.slice(from, to));
    if (array instanceof BigInt64Array) return new LongPipeline(array.subarray(from, to));
    return new (array instanceof Int32Array ? IntPipeline : DoublePipeline)(
      array.subarray(from, to),
    );
  }
}
