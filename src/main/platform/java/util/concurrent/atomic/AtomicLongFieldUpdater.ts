import { api, java, JavaObject } from '@vm';
import type { Class } from '@java/lang/Class';
import type { LongBinaryOperator, LongUnaryOperator } from '../../function/primitive-interfaces';
import { FieldSlot } from './slots';

@java('java.util.concurrent.atomic.AtomicLongFieldUpdater')
export class AtomicLongFieldUpdater extends JavaObject {
  constructor(private readonly slot: FieldSlot<bigint>) {
    super();
  }

  @api('(Ljava/lang/Class;Ljava/lang/String;)Ljava/util/concurrent/atomic/AtomicLongFieldUpdater;')
  static newUpdater(owner: Class, name: string): AtomicLongFieldUpdater {
    return new AtomicLongFieldUpdater(new FieldSlot(owner.type, name, 'J'));
  }

  @api('(Ljava/lang/Object;)J') get(target: object): bigint {
    return this.slot.get(target);
  }
  @api('(Ljava/lang/Object;J)V') @api('lazySet(Ljava/lang/Object;J)V', { since: 9 }) set(
    target: object,
    value: bigint,
  ): void {
    this.slot.set(target, value);
  }

  @api('(Ljava/lang/Object;J)J') getAndSet(target: object, value: bigint): bigint {
    const previous = this.slot.get(target);
    this.slot.set(target, value);
    return previous;
  }

  @api('(Ljava/lang/Object;JJ)Z') @api('weakCompareAndSet(Ljava/lang/Object;JJ)Z') compareAndSet(
    target: object,
    expected: bigint,
    value: bigint,
  ): boolean {
    if (this.slot.get(target) !== expected) return false;
    this.slot.set(target, value);
    return true;
  }

  @api('(Ljava/lang/Object;J)J') addAndGet(target: object, delta: bigint): bigint {
    const sum = BigInt.asIntN(64, this.slot.get(target) + delta);
    this.slot.set(target, sum);
    return sum;
  }

  @api('(Ljava/lang/Object;J)J') getAndAdd(target: object, delta: bigint): bigint {
    return this.getAndSet(target, BigInt.asIntN(64, this.slot.get(target) + delta));
  }
  @api('(Ljava/lang/Object;)J') incrementAndGet(target: object): bigint {
    return this.addAndGet(target, 1n);
  }
  @api('(Ljava/lang/Object;)J') decrementAndGet(target: object): bigint {
    return this.addAndGet(target, -1n);
  }
  @api('(Ljava/lang/Object;)J') getAndIncrement(target: object): bigint {
    return this.getAndAdd(target, 1n);
  }
  @api('(Ljava/lang/Object;)J') getAndDecrement(target: object): bigint {
    return this.getAndAdd(target, -1n);
  }
  @api('(Ljava/lang/Object;Ljava/util/function/LongUnaryOperator;)J', { since: 24 }) getAndUpdate(
    target: object,
    change: LongUnaryOperator,
  ): bigint {
    return this.update(target, (old) => change.applyAsLong(old)).old;
  }
  @api('(Ljava/lang/Object;Ljava/util/function/LongUnaryOperator;)J', { since: 24 }) updateAndGet(
    target: object,
    change: LongUnaryOperator,
  ): bigint {
    return this.update(target, (old) => change.applyAsLong(old)).value;
  }
  @api('(Ljava/lang/Object;JLjava/util/function/LongBinaryOperator;)J', { since: 24 })
  getAndAccumulate(target: object, operand: bigint, combine: LongBinaryOperator): bigint {
    return this.update(target, (old) => combine.applyAsLong(old, operand)).old;
  }
  @api('(Ljava/lang/Object;JLjava/util/function/LongBinaryOperator;)J', { since: 24 })
  accumulateAndGet(target: object, operand: bigint, combine: LongBinaryOperator): bigint {
    return this.update(target, (old) => combine.applyAsLong(old, operand)).value;
  }

  private update(target: object, change: (old: bigint) => bigint): { old: bigint; value: bigint } {
    for (;;) {
      const old = this.slot.get(target);
      const value = change(old);
      if (this.compareAndSet(target, old, value)) return { old, value };
    }
  }
}
