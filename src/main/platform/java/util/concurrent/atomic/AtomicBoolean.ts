import { api, java, JavaObject } from '@vm';
import { Serializable } from '@java/io/Serializable';

@java('java.util.concurrent.atomic.AtomicBoolean', { newable: true, implements: [Serializable] })
export class AtomicBoolean extends JavaObject {
  private value = false;

  @api('<init>(Z)V') initAtomicBoolean(value: boolean): this {
    this.value = value;
    return this;
  }

  override toString(): string {
    return String(this.value);
  }

  @api('()Z') get(): boolean {
    return this.value;
  }
  @api('(Z)V') @api('lazySet(Z)V', { since: 9 }) set(value: boolean): void {
    this.value = value;
  }

  @api('(Z)Z') getAndSet(value: boolean): boolean {
    const previous = this.value;
    this.value = value;
    return previous;
  }

  @api('(ZZ)Z') @api('weakCompareAndSet(ZZ)Z') compareAndSet(
    expected: boolean,
    value: boolean,
  ): boolean {
    if (this.value !== expected) return false;
    this.value = value;
    return true;
  }
}
