import { api, java, JavaObject } from '@vm';
import { checkArrayLength } from '@vm/classes/values';
import { Serializable } from '@java/io/Serializable';
import { arrayText } from '../../array-values';
import type { BinaryOperator, UnaryOperator } from '../../function/interfaces';
import { checkedIndex } from './slots';

@java('java.util.concurrent.atomic.AtomicReferenceArray', { implements: [Serializable] })
export class AtomicReferenceArray<V = unknown> extends JavaObject {
  private values: V[] = [];

  @api('<init>(I)V') @api('<init>([Ljava/lang/Object;)V') initAtomicReferenceArray(
    source: number | V[],
  ): this {
    this.values =
      typeof source === 'number' ? new Array(checkArrayLength(source)).fill(null) : source.slice();
    return this;
  }

  @api('()I') length(): number {
    return this.values.length;
  }
  override toString(): string {
    return arrayText(this.values);
  }

  @api('(I)Ljava/lang/Object;') get(index: number): V {
    return this.values[checkedIndex(this.values, index)];
  }
  @api('(ILjava/lang/Object;)V') @api('lazySet(ILjava/lang/Object;)V', { since: 9 }) set(
    index: number,
    value: V,
  ): void {
    this.values[checkedIndex(this.values, index)] = value;
  }

  @api('(ILjava/lang/Object;)Ljava/lang/Object;') getAndSet(index: number, value: V): V {
    const previous = this.values[checkedIndex(this.values, index)];
    this.values[checkedIndex(this.values, index)] = value;
    return previous;
  }

  @api('(ILjava/lang/Object;Ljava/lang/Object;)Z')
  @api('weakCompareAndSet(ILjava/lang/Object;Ljava/lang/Object;)Z')
  compareAndSet(index: number, expected: V, value: V): boolean {
    if (this.values[checkedIndex(this.values, index)] !== expected) return false;
    this.values[checkedIndex(this.values, index)] = value;
    return true;
  }
  @api('(ILjava/util/function/UnaryOperator;)Ljava/lang/Object;', { since: 24 }) getAndUpdate(
    index: number,
    change: UnaryOperator<V>,
  ): V {
    return this.update(index, (old) => change.apply(old)).old;
  }
  @api('(ILjava/util/function/UnaryOperator;)Ljava/lang/Object;', { since: 24 }) updateAndGet(
    index: number,
    change: UnaryOperator<V>,
  ): V {
    return this.update(index, (old) => change.apply(old)).value;
  }
  @api('(ILjava/lang/Object;Ljava/util/function/BinaryOperator;)Ljava/lang/Object;', { since: 24 })
  getAndAccumulate(index: number, operand: V, combine: BinaryOperator<V>): V {
    return this.update(index, (old) => combine.apply(old, operand)).old;
  }
  @api('(ILjava/lang/Object;Ljava/util/function/BinaryOperator;)Ljava/lang/Object;', { since: 24 })
  accumulateAndGet(index: number, operand: V, combine: BinaryOperator<V>): V {
    return this.update(index, (old) => combine.apply(old, operand)).value;
  }

  private update(index: number, change: (old: V) => V): { old: V; value: V } {
    for (;;) {
      const old = this.values[checkedIndex(this.values, index)];
      const value = change(old);
      if (this.compareAndSet(index, old, value)) return { old, value };
    }
  }
}
