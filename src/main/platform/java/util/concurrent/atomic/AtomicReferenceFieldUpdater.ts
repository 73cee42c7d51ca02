import { api, java, JavaObject } from '@vm';
import type { Class } from '@java/lang/Class';
import type { BinaryOperator, UnaryOperator } from '../../function/interfaces';
import { FieldSlot } from './slots';

@java('java.util.concurrent.atomic.AtomicReferenceFieldUpdater')
export class AtomicReferenceFieldUpdater<V = unknown> extends JavaObject {
  constructor(private readonly slot: FieldSlot<V>) {
    super();
  }

  @api(
    '(Ljava/lang/Class;Ljava/lang/Class;Ljava/lang/String;)Ljava/util/concurrent/atomic/AtomicReferenceFieldUpdater;',
  )
  static newUpdater(owner: Class, valueType: Class, name: string): AtomicReferenceFieldUpdater {
    return new AtomicReferenceFieldUpdater(
      new FieldSlot(owner.type, name, valueType.type.descriptor),
    );
  }

  @api('(Ljava/lang/Object;)Ljava/lang/Object;') get(target: object): V {
    return this.slot.get(target);
  }
  @api('(Ljava/lang/Object;Ljava/lang/Object;)V')
  @api('lazySet(Ljava/lang/Object;Ljava/lang/Object;)V', { since: 9 })
  set(target: object, value: V): void {
    this.slot.set(target, value);
  }

  @api('(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;') getAndSet(
    target: object,
    value: V,
  ): V {
    const previous = this.slot.get(target);
    this.slot.set(target, value);
    return previous;
  }

  @api('(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Z')
  @api('weakCompareAndSet(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Z')
  compareAndSet(target: object, expected: V, value: V): boolean {
    if (this.slot.get(target) !== expected) return false;
    this.slot.set(target, value);
    return true;
  }
  @api('(Ljava/lang/Object;Ljava/util/function/UnaryOperator;)Ljava/lang/Object;', { since: 24 })
  getAndUpdate(target: object, change: UnaryOperator<V>): V {
    return this.update(target, (old) => change.apply(old)).old;
  }
  @api('(Ljava/lang/Object;Ljava/util/function/UnaryOperator;)Ljava/lang/Object;', { since: 24 })
  updateAndGet(target: object, change: UnaryOperator<V>): V {
    return this.update(target, (old) => change.apply(old)).value;
  }
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/util/function/BinaryOperator;)Ljava/lang/Object;',
    { since: 24 },
  )
  getAndAccumulate(target: object, operand: V, combine: BinaryOperator<V>): V {
    return this.update(target, (old) => combine.apply(old, operand)).old;
  }
  @api(
    '(Ljava/lang/Object;Ljava/lang/Object;Ljava/util/function/BinaryOperator;)Ljava/lang/Object;',
    { since: 24 },
  )
  accumulateAndGet(target: object, operand: V, combine: BinaryOperator<V>): V {
    return this.update(target, (old) => combine.apply(old, operand)).value;
  }

  private update(target: object, change: (old: V) => V): { old: V; value: V } {
    for (;;) {
      const old = this.slot.get(target);
      const value = change(old);
      if (this.compareAndSet(target, old, value)) return { old, value };
    }
  }
}
