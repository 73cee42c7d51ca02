import { api, java } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { JavaNumber } from '@java/lang/Number';
import { integerToFloat, longToInt } from '@java/lang/numbers/casts';
import type { LongBinaryOperator, LongUnaryOperator } from '../../function/primitive-interfaces';

@java('java.util.concurrent.atomic.AtomicLong', { newable: true, implements: [Serializable] })
export class AtomicLong extends JavaNumber {
  private value = 0n;

  @api('<init>(J)V') initAtomicLong(value: bigint): this {
    this.value = value;
    return this;
  }

  intValue(): number {
    return longToInt(this.value);
  }
  longValue(): bigint {
    return this.value;
  }
  floatValue(): number {
    return integerToFloat(this.value);
  }
  doubleValue(): number {
    return Number(this.value);
  }
  override toString(): string {
    return String(this.value);
  }

  @api('()J') get(): bigint {
    return this.value;
  }
  @api('(J)V') @api('lazySet(J)V', { since: 9 }) set(value: bigint): void {
    this.value = value;
  }

  @api('(J)J') getAndSet(value: bigint): bigint {
    const previous = this.value;
    this.value = value;
    return previous;
  }

  @api('(JJ)Z') @api('weakCompareAndSet(JJ)Z') compareAndSet(
    expected: bigint,
    value: bigint,
  ): boolean {
    if (this.value !== expected) return false;
    this.value = value;
    return true;
  }

  @api('(J)J') addAndGet(delta: bigint): bigint {
    const sum = BigInt.asIntN(64, this.value + delta);
    this.value = sum;
    return sum;
  }

  @api('(J)J') getAndAdd(delta: bigint): bigint {
    return this.getAndSet(BigInt.asIntN(64, this.value + delta));
  }
  @api('()J') incrementAndGet(): bigint {
    return this.addAndGet(1n);
  }
  @api('()J') decrementAndGet(): bigint {
    return this.addAndGet(-1n);
  }
  @api('()J') getAndIncrement(): bigint {
    return this.getAndAdd(1n);
  }
  @api('()J') getAndDecrement(): bigint {
    return this.getAndAdd(-1n);
  }
  @api('(Ljava/util/function/LongUnaryOperator;)J', { since: 24 }) getAndUpdate(
    change: LongUnaryOperator,
  ): bigint {
    return this.update((old) => change.applyAsLong(old)).old;
  }
  @api('(Ljava/util/function/LongUnaryOperator;)J', { since: 24 }) updateAndGet(
    change: LongUnaryOperator,
  ): bigint {
    return this.update((old) => change.applyAsLong(old)).value;
  }
  @api('(JLjava/util/function/LongBinaryOperator;)J', { since: 24 }) getAndAccumulate(
    operand: bigint,
    combine: LongBinaryOperator,
  ): bigint {
    return this.update((old) => combine.applyAsLong(old, operand)).old;
  }
  @api('(JLjava/util/function/LongBinaryOperator;)J', { since: 24 }) accumulateAndGet(
    operand: bigint,
    combine: LongBinaryOperator,
  ): bigint {
    return this.update((old) => combine.applyAsLong(old, operand)).value;
  }

  private update(change: (old: bigint) => bigint): { old: bigint; value: bigint } {
    for (;;) {
      const old = this.value;
      const value = change(old);
      if (this.compareAndSet(old, value)) return { old, value };
    }
  }
}
