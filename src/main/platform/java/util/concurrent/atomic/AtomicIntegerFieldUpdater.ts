import { api, java, JavaObject } from '@vm';
import type { Class } from '@java/lang/Class';
import type { IntBinaryOperator, IntUnaryOperator } from '../../function/primitive-interfaces';
import { FieldSlot } from './slots';

@java('java.util.concurrent.atomic.AtomicIntegerFieldUpdater')
export class AtomicIntegerFieldUpdater extends JavaObject {
  constructor(private readonly slot: FieldSlot<number>) {
    super();
  }

  @api(
    '(Ljava/lang/Class;Ljava/lang/String;)Ljava/util/concurrent/atomic/AtomicIntegerFieldUpdater;',
  )
  static newUpdater(owner: Class, name: string): AtomicIntegerFieldUpdater {
    return new AtomicIntegerFieldUpdater(new FieldSlot(owner.type, name, 'I'));
  }

  @api('(Ljava/lang/Object;)I') get(target: object): number {
    return this.slot.get(target);
  }
  @api('(Ljava/lang/Object;I)V') @api('lazySet(Ljava/lang/Object;I)V', { since: 9 }) set(
    target: object,
    value: number,
  ): void {
    this.slot.set(target, value);
  }

  @api('(Ljava/lang/Object;I)I') getAndSet(target: object, value: number): number {
    const previous = this.slot.get(target);
    this.slot.set(target, value);
    return previous;
  }

  @api('(Ljava/lang/Object;II)Z') @api('weakCompareAndSet(Ljava/lang/Object;II)Z') compareAndSet(
    target: object,
    expected: number,
    value: number,
  ): boolean {
    if (this.slot.get(target) !== expected) return false;
    this.slot.set(target, value);
    return true;
  }

  @api('(Ljava/lang/Object;I)I') addAndGet(target: object, delta: number): number {
    const sum = (this.slot.get(target) + delta) | 0;
    this.slot.set(target, sum);
    return sum;
  }

  @api('(Ljava/lang/Object;I)I') getAndAdd(target: object, delta: number): number {
    return this.getAndSet(target, (this.slot.get(target) + delta) | 0);
  }
  @api('(Ljava/lang/Object;)I') incrementAndGet(target: object): number {
    return this.addAndGet(target, 1);
  }
  @api('(Ljava/lang/Object;)I') decrementAndGet(target: object): number {
    return this.addAndGet(target, -1);
  }
  @api('(Ljava/lang/Object;)I') getAndIncrement(target: object): number {
    return this.getAndAdd(target, 1);
  }
  @api('(Ljava/lang/Object;)I') getAndDecrement(target: object): number {
    return this.getAndAdd(target, -1);
  }
  @api('(Ljava/lang/Object;Ljava/util/function/IntUnaryOperator;)I', { since: 24 }) getAndUpdate(
    target: object,
    change: IntUnaryOperator,
  ): number {
    return this.update(target, (old) => change.applyAsInt(old)).old;
  }
  @api('(Ljava/lang/Object;Ljava/util/function/IntUnaryOperator;)I', { since: 24 }) updateAndGet(
    target: object,
    change: IntUnaryOperator,
  ): number {
    return this.update(target, (old) => change.applyAsInt(old)).value;
  }
  @api('(Ljava/lang/Object;ILjava/util/function/IntBinaryOperator;)I', { since: 24 })
  getAndAccumulate(target: object, operand: number, combine: IntBinaryOperator): number {
    return this.update(target, (old) => combine.applyAsInt(old, operand)).old;
  }
  @api('(Ljava/lang/Object;ILjava/util/function/IntBinaryOperator;)I', { since: 24 })
  accumulateAndGet(target: object, operand: number, combine: IntBinaryOperator): number {
    return this.update(target, (old) => combine.applyAsInt(old, operand)).value;
  }

  private update(target: object, change: (old: number) => number): { old: number; value: number } {
    for (;;) {
      const old = this.slot.get(target);
      const value = change(old);
      if (this.compareAndSet(target, old, value)) return { old, value };
    }
  }
}
