import { api, java, JavaObject } from '@vm';
import { checkArrayLength } from '@vm/classes/values';
import { Serializable } from '@java/io/Serializable';
import { arrayText } from '../../array-values';
import type { IntBinaryOperator, IntUnaryOperator } from '../../function/primitive-interfaces';
import { checkedIndex } from './slots';

@java('java.util.concurrent.atomic.AtomicIntegerArray', { implements: [Serializable] })
export class AtomicIntegerArray extends JavaObject {
  private values: Int32Array = new Int32Array(0);

  @api('<init>(I)V') @api('<init>([I)V') initAtomicIntegerArray(source: number | Int32Array): this {
    this.values =
      typeof source === 'number' ? new Int32Array(checkArrayLength(source)) : source.slice();
    return this;
  }

  @api('()I') length(): number {
    return this.values.length;
  }
  override toString(): string {
    return arrayText(this.values);
  }

  @api('(I)I') get(index: number): number {
    return this.values[checkedIndex(this.values, index)];
  }
  @api('(II)V') @api('lazySet(II)V', { since: 9 }) set(index: number, value: number): void {
    this.values[checkedIndex(this.values, index)] = value;
  }

  @api('(II)I') getAndSet(index: number, value: number): number {
    const previous = this.values[checkedIndex(this.values, index)];
    this.values[checkedIndex(this.values, index)] = value;
    return previous;
  }

  @api('(III)Z') @api('weakCompareAndSet(III)Z') compareAndSet(
    index: number,
    expected: number,
    value: number,
  ): boolean {
    if (this.values[checkedIndex(this.values, index)] !== expected) return false;
    this.values[checkedIndex(this.values, index)] = value;
    return true;
  }

  @api('(II)I') addAndGet(index: number, delta: number): number {
    const sum = (this.values[checkedIndex(this.values, index)] + delta) | 0;
    this.values[checkedIndex(this.values, index)] = sum;
    return sum;
  }

  @api('(II)I') getAndAdd(index: number, delta: number): number {
    return this.getAndSet(index, (this.values[checkedIndex(this.values, index)] + delta) | 0);
  }
  @api('(I)I') incrementAndGet(index: number): number {
    return this.addAndGet(index, 1);
  }
  @api('(I)I') decrementAndGet(index: number): number {
    return this.addAndGet(index, -1);
  }
  @api('(I)I') getAndIncrement(index: number): number {
    return this.getAndAdd(index, 1);
  }
  @api('(I)I') getAndDecrement(index: number): number {
    return this.getAndAdd(index, -1);
  }
  @api('(ILjava/util/function/IntUnaryOperator;)I', { since: 24 }) getAndUpdate(
    index: number,
    change: IntUnaryOperator,
  ): number {
    return this.update(index, (old) => change.applyAsInt(old)).old;
  }
  @api('(ILjava/util/function/IntUnaryOperator;)I', { since: 24 }) updateAndGet(
    index: number,
    change: IntUnaryOperator,
  ): number {
    return this.update(index, (old) => change.applyAsInt(old)).value;
  }
  @api('(IILjava/util/function/IntBinaryOperator;)I', { since: 24 }) getAndAccumulate(
    index: number,
    operand: number,
    combine: IntBinaryOperator,
  ): number {
    return this.update(index, (old) => combine.applyAsInt(old, operand)).old;
  }
  @api('(IILjava/util/function/IntBinaryOperator;)I', { since: 24 }) accumulateAndGet(
    index: number,
    operand: number,
    combine: IntBinaryOperator,
  ): number {
    return this.update(index, (old) => combine.applyAsInt(old, operand)).value;
  }

  private update(index: number, change: (old: number) => number): { old: number; value: number } {
    for (;;) {
      const old = this.values[checkedIndex(this.values, index)];
      const value = change(old);
      if (this.compareAndSet(index, old, value)) return { old, value };
    }
  }
}
