import { api, java, JavaObject, stringOf } from '@vm';
import { Serializable } from '@java/io/Serializable';
import type { BinaryOperator, UnaryOperator } from '../../function/interfaces';

@java('java.util.concurrent.atomic.AtomicReference', { newable: true, implements: [Serializable] })
export class AtomicReference<V = unknown> extends JavaObject {
  private value = null as V;

  @api('<init>(Ljava/lang/Object;)V') initAtomicReference(value: V): this {
    this.value = value;
    return this;
  }

  override toString(): string {
    return stringOf(this.value);
  }

  @api('()Ljava/lang/Object;') get(): V {
    return this.value;
  }
  @api('(Ljava/lang/Object;)V') @api('lazySet(Ljava/lang/Object;)V', { since: 9 }) set(
    value: V,
  ): void {
    this.value = value;
  }

  @api('(Ljava/lang/Object;)Ljava/lang/Object;') getAndSet(value: V): V {
    const previous = this.value;
    this.value = value;
    return previous;
  }

  @api('(Ljava/lang/Object;Ljava/lang/Object;)Z')
  @api('weakCompareAndSet(Ljava/lang/Object;Ljava/lang/Object;)Z')
  compareAndSet(expected: V, value: V): boolean {
    if (this.value !== expected) return false;
    this.value = value;
    return true;
  }
  @api('(Ljava/util/function/UnaryOperator;)Ljava/lang/Object;', { since: 24 }) getAndUpdate(
    change: UnaryOperator<V>,
  ): V {
    return this.update((old) => change.apply(old)).old;
  }
  @api('(Ljava/util/function/UnaryOperator;)Ljava/lang/Object;', { since: 24 }) updateAndGet(
    change: UnaryOperator<V>,
  ): V {
    return this.update((old) => change.apply(old)).value;
  }
  @api('(Ljava/lang/Object;Ljava/util/function/BinaryOperator;)Ljava/lang/Object;', { since: 24 })
  getAndAccumulate(operand: V, combine: BinaryOperator<V>): V {
    return this.update((old) => combine.apply(old, operand)).old;
  }
  @api('(Ljava/lang/Object;Ljava/util/function/BinaryOperator;)Ljava/lang/Object;', { since: 24 })
  accumulateAndGet(operand: V, combine: BinaryOperator<V>): V {
    return this.update((old) => combine.apply(old, operand)).value;
  }

  private update(change: (old: V) => V): { old: V; value: V } {
    for (;;) {
      const old = this.value;
      const value = change(old);
      if (this.compareAndSet(old, value)) return { old, value };
    }
  }
}
