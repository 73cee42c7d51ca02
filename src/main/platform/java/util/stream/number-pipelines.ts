/** The streams of `int`, `long` and `double`. */
import { java, platformConstructor, type JavaObject } from '@vm';
import { Double } from '@java/lang/Double';
import { Integer } from '@java/lang/Integer';
import { Long } from '@java/lang/Long';
import type {
  DoubleBinaryOperator,
  DoubleUnaryOperator,
  IntBinaryOperator,
  IntUnaryOperator,
  LongBinaryOperator,
  LongUnaryOperator,
} from '../function/primitive-interfaces';
import type { JavaIterator } from '../Iterator';
import { OptionalDouble, OptionalInt, OptionalLong } from '../optional-numbers';
import { DoubleStream, IntStream, LongStream } from './interfaces';
import { deferred, flattened, mapped, Pipeline } from './Pipeline';
import type { ReferencePipeline } from './ReferencePipeline';

/** Sums with a correction for the low bits that each addition drops, as Java's streams do. */
function compensatedSum(values: Iterable<number>): number {
  let [sum, lost, plain] = [0, 0, 0];
  for (const value of values) {
    const next = sum + (value - lost);
    lost = next - sum - (value - lost);
    sum = next;
    plain += value;
  }
  return Number.isFinite(plain) ? sum - lost : plain;
}

/** Java does not see this class. */
abstract class NumberPipeline<T extends number | bigint> extends Pipeline<T> {
  protected abstract pack(values: Iterable<T>): Iterable<T> & { sort(): Iterable<T> };
  protected abstract box(value: T): JavaObject;

  mapToObj(convert: { apply(value: T): unknown }): ReferencePipeline {
    const Objects = platformConstructor<typeof ReferencePipeline>(
      'java.util.stream.ReferencePipeline',
    );
    return new Objects(
      mapped(this.take(), (value) => convert.apply(value)),
      this.shared,
    );
  }

  mapToInt(convert: { applyAsInt(value: T): number }): IntPipeline {
    return new IntPipeline(
      mapped(this.take(), (value) => convert.applyAsInt(value)),
      this.shared,
    );
  }
  mapToLong(convert: { applyAsLong(value: T): bigint }): LongPipeline {
    return new LongPipeline(
      mapped(this.take(), (value) => convert.applyAsLong(value)),
      this.shared,
    );
  }
  mapToDouble(convert: { applyAsDouble(value: T): number }): DoublePipeline {
    return new DoublePipeline(
      mapped(this.take(), (value) => convert.applyAsDouble(value)),
      this.shared,
    );
  }
  asLongStream(): LongPipeline {
    return this.mapToLong({ applyAsLong: BigInt });
  }
  asDoubleStream(): DoublePipeline {
    return this.mapToDouble({ applyAsDouble: Number });
  }
  boxed(): ReferencePipeline {
    return this.mapToObj({ apply: (value) => this.box(value) });
  }
  iterator(): JavaIterator {
    return this.boxed().iterator();
  }
  flatMap(expand: { apply(value: T): Pipeline<T> | null }): this {
    return this.through((source) => flattened(source, (value) => expand.apply(value)));
  }

  sorted(): this {
    return this.through((source) => deferred(() => this.pack(source).sort()));
  }
  toArray(): Iterable<T> {
    return this.pack(this.take());
  }

  min(): JavaObject {
    return this.reduced((first, second) =>
      second < first || Number.isNaN(second) ? second : first,
    );
  }
  max(): JavaObject {
    return this.reduced((first, second) =>
      second > first || Number.isNaN(second) ? second : first,
    );
  }

  average(): OptionalDouble {
    const values = Array.from(this.take(), Number);
    return new OptionalDouble(values.length > 0 ? compensatedSum(values) / values.length : null);
  }

  protected noveltyTest(): (value: T) => boolean {
    const seen = new Set<T | string>();
    return (value) => seen.size < seen.add(Object.is(value, -0) ? '-0' : value).size;
  }
}

@java('java.util.stream.IntPipeline', { hidden: true, implements: [IntStream] })
export class IntPipeline extends NumberPipeline<number> {
  map(convert: IntUnaryOperator): IntPipeline {
    return this.mapToInt(convert);
  }
  sum(): number {
    return this.fold(0, (sum, value) => (sum + value) | 0);
  }
  reduce(combine: IntBinaryOperator): JavaObject {
    return this.reduced((first, second) => combine.applyAsInt(first, second));
  }
  reduceFrom(start: number, combine: IntBinaryOperator): number {
    return this.fold(start, (first, second) => combine.applyAsInt(first, second));
  }
  protected pack(values: Iterable<number>): Int32Array {
    return Int32Array.from(values);
  }
  protected box(value: number): JavaObject {
    return Integer.valueOf(value);
  }
  protected optional(found: { value: number } | null): JavaObject {
    return new OptionalInt(found?.value ?? null);
  }
}

@java('java.util.stream.LongPipeline', { hidden: true, implements: [LongStream] })
export class LongPipeline extends NumberPipeline<bigint> {
  map(convert: LongUnaryOperator): LongPipeline {
    return this.mapToLong(convert);
  }
  sum(): bigint {
    return BigInt.asIntN(
      64,
      this.fold(0n, (sum, value) => sum + value),
    );
  }
  reduce(combine: LongBinaryOperator): JavaObject {
    return this.reduced((first, second) => combine.applyAsLong(first, second));
  }
  reduceFrom(start: bigint, combine: LongBinaryOperator): bigint {
    return this.fold(start, (first, second) => combine.applyAsLong(first, second));
  }
  protected pack(values: Iterable<bigint>): BigInt64Array {
    return BigInt64Array.from(values);
  }
  protected box(value: bigint): JavaObject {
    return Long.valueOf(value);
  }
  protected optional(found: { value: bigint } | null): JavaObject {
    return new OptionalLong(found?.value ?? null);
  }
}

@java('java.util.stream.DoublePipeline', { hidden: true, implements: [DoubleStream] })
export class DoublePipeline extends NumberPipeline<number> {
  map(convert: DoubleUnaryOperator): DoublePipeline {
    return this.mapToDouble(convert);
  }
  sum(): number {
    return compensatedSum(this.take());
  }
  reduce(combine: DoubleBinaryOperator): JavaObject {
    return this.reduced((first, second) => combine.applyAsDouble(first, second));
  }
  reduceFrom(start: number, combine: DoubleBinaryOperator): number {
    return this.fold(start, (first, second) => combine.applyAsDouble(first, second));
  }
  protected pack(values: Iterable<number>): Float64Array {
    return Float64Array.from(values);
  }
  protected box(value: number): JavaObject {
    return Double.valueOf(value);
  }
  protected optional(found: { value: number } | null): JavaObject {
    return new OptionalDouble(found?.value ?? null);
  }
}
