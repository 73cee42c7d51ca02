import { api, java } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { JavaNumber } from '@java/lang/Number';
import type { IntBinaryOperator, IntUnaryOperator } from '../../function/primitive-interfaces';

@java('java.util.concurrent.atomic.AtomicInteger', { newable: true, implements: [Serializable] })
export class AtomicInteger extends JavaNumber {
  private value = 0;

  @api('<init>(I)V') initAtomicInteger(value: number): this {
    this.value = value;
    return this;
  }

  intValue(): number {
    return this.value;
  }
  longValue(): bigint {
    return BigInt(this.value);
  }
  floatValue(): number {
    return this.value;
  }
  doubleValue(): number {
    return this.value;
  }
  override toString(): string {
    return String(this.value);
  }

  @api('()I') get(): number {
    return this.value;
  }
  @api('(I)V') @api('lazySet(I)V', { since: 9 }) set(value: number): void {
    this.value = value;
  }

  @api('(I)I') getAndSet(value: number): number {
    const previous = this.value;
    this.value = value;
    return previous;
  }

  @api('(II)Z') @api('weakCompareAndSet(II)Z') compareAndSet(
    expected: number,
    value: number,
  ): boolean {
    if (this.value !== expected) return false;
    this.value = value;
    return true;
  }

  @api('(I)I') addAndGet(delta: number): number {
    const sum = (this.value + delta) | 0;
    this.value = sum;
    return sum;
  }

  @api('(I)I') getAndAdd(delta: number): number {
    return this.getAndSet((this.value + delta) | 0);
  }
  @api('()I') incrementAndGet(): number {
    return this.addAndGet(1);
  }
  @api('()I') decrementAndGet(): number {
    return this.addAndGet(-1);
  }
  @api('()I') getAndIncrement(): number {
    return this.getAndAdd(1);
  }
  @api('()I') getAndDecrement(): number {
    return this.getAndAdd(-1);
  }
  @api('(Ljava/util/function/IntUnaryOperator;)I', { since: 24 }) getAndUpdate(
    change: IntUnaryOperator,
  ): number {
    return this.update((old) => change.applyAsInt(old)).old;
  }
  @api('(Ljava/util/function/IntUnaryOperator;)I', { since: 24 }) updateAndGet(
    change: IntUnaryOperator,
  ): number {
    return this.update((old) => change.applyAsInt(old)).value;
  }
  @api('(ILjava/util/function/IntBinaryOperator;)I', { since: 24 }) getAndAccumulate(
    operand: number,
    combine: IntBinaryOperator,
  ): number {
    return this.update((old) => combine.applyAsInt(old, operand)).old;
  }
  @api('(ILjava/util/function/IntBinaryOperator;)I', { since: 24 }) accumulateAndGet(
    operand: number,
    combine: IntBinaryOperator,
  ): number {
    return this.update((old) => combine.applyAsInt(old, operand)).value;
  }

  private update(change: (old: number) => number): { old: number; value: number } {
    for (;;) {
      const old = this.value;
      const value = change(old);
      if (this.compareAndSet(old, value)) return { old, value };
    }
  }
}
