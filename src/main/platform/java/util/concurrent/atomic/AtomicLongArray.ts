import { api, java, JavaObject } from '@vm';
import { checkArrayLength } from '@vm/classes/values';
import { Serializable } from '@java/io/Serializable';
import { arrayText } from '../../array-values';
import type { LongBinaryOperator, LongUnaryOperator } from '../../function/primitive-interfaces';
import { checkedIndex } from './slots';

@java('java.util.concurrent.atomic.AtomicLongArray', { implements: [Serializable] })
export class AtomicLongArray extends JavaObject {
  private values: BigInt64Array = new BigInt64Array(0);

  @api('<init>(I)V') @api('<init>([J)V') initAtomicLongArray(source: number | BigInt64Array): this {
    this.values =
      typeof source === 'number' ? new BigInt64Array(checkArrayLength(source)) : source.slice();
    return this;
  }

  @api('()I') length(): number {
    return this.values.length;
  }
  override toString(): string {
    return arrayText(this.values);
  }

  @api('(I)J') get(index: number): bigint {
    return this.values[checkedIndex(this.values, index)];
  }
  @api('(IJ)V') @api('lazySet(IJ)V', { since: 9 }) set(index: number, value: bigint): void {
    this.values[checkedIndex(this.values, index)] = value;
  }

  @api('(IJ)J') getAndSet(index: number, value: bigint): bigint {
    const previous = this.values[checkedIndex(this.values, index)];
    this.values[checkedIndex(this.values, index)] = value;
    return previous;
  }

  @api('(IJJ)Z') @api('weakCompareAndSet(IJJ)Z') compareAndSet(
    index: number,
    expected: bigint,
    value: bigint,
  ): boolean {
    if (this.values[checkedIndex(this.values, index)] !== expected) return false;
    this.values[checkedIndex(this.values, index)] = value;
    return true;
  }

  @api('(IJ)J') addAndGet(index: number, delta: bigint): bigint {
    const sum = BigInt.asIntN(64, this.values[checkedIndex(this.values, index)] + delta);
    this.values[checkedIndex(this.values, index)] = sum;
    return sum;
  }

  @api('(IJ)J') getAndAdd(index: number, delta: bigint): bigint {
    return this.getAndSet(
      index,
      BigInt.asIntN(64, this.values[checkedIndex(this.values, index)] + delta),
    );
  }
  @api('(I)J') incrementAndGet(index: number): bigint {
    return this.addAndGet(index, 1n);
  }
  @api('(I)J') decrementAndGet(index: number): bigint {
    return this.addAndGet(index, -1n);
  }
  @api('(I)J') getAndIncrement(index: number): bigint {
    return this.getAndAdd(index, 1n);
  }
  @api('(I)J') getAndDecrement(index: number): bigint {
    return this.getAndAdd(index, -1n);
  }
  @api('(ILjava/util/function/LongUnaryOperator;)J', { since: 24 }) getAndUpdate(
    index: number,
    change: LongUnaryOperator,
  ): bigint {
    return this.update(index, (old) => change.applyAsLong(old)).old;
  }
  @api('(ILjava/util/function/LongUnaryOperator;)J', { since: 24 }) updateAndGet(
    index: number,
    change: LongUnaryOperator,
  ): bigint {
    return this.update(index, (old) => change.applyAsLong(old)).value;
  }
  @api('(IJLjava/util/function/LongBinaryOperator;)J', { since: 24 }) getAndAccumulate(
    index: number,
    operand: bigint,
    combine: LongBinaryOperator,
  ): bigint {
    return this.update(index, (old) => combine.applyAsLong(old, operand)).old;
  }
  @api('(IJLjava/util/function/LongBinaryOperator;)J', { since: 24 }) accumulateAndGet(
    index: number,
    operand: bigint,
    combine: LongBinaryOperator,
  ): bigint {
    return this.update(index, (old) => combine.applyAsLong(old, operand)).value;
  }

  private update(index: number, change: (old: bigint) => bigint): { old: bigint; value: bigint } {
    for (;;) {
      const old = this.values[checkedIndex(this.values, index)];
      const value = change(old);
      if (this.compareAndSet(index, old, value)) return { old, value };
    }
  }
}
