import { api, java, JavaObject } from '@vm';
import { Thread, type Inheritable } from './Thread';

@java('java.lang.ThreadLocal', { newable: true })
export class ThreadLocal<T = unknown> extends JavaObject implements Inheritable {
  declare inherit?: Inheritable['inherit'];
  private supplier: { get(): T } | null = null;

  @api('(Ljava/util/function/Supplier;)Ljava/lang/ThreadLocal;', { since: 26 }) static withInitial<
    T,
  >(supplier: { get(): T }): ThreadLocal<T> {
    const local = new ThreadLocal<T>();
    local.supplier = supplier;
    return local;
  }

  @api('()Ljava/lang/Object;') get(): T | null {
    const { locals } = Thread.currentThread();
    if (!locals.has(this)) locals.set(this, this.initialValue());
    return locals.get(this) as T | null;
  }

  @api('(Ljava/lang/Object;)V') set(value: T | null): void {
    Thread.currentThread().locals.set(this, value);
  }

  @api('()V') remove(): void {
    Thread.currentThread().locals.delete(this);
  }

  @api('()Ljava/lang/Object;') initialValue(): T | null {
    return this.supplier?.get() ?? null;
  }
}

@java('java.lang.InheritableThreadLocal', { newable: true })
export class InheritableThreadLocal<T = unknown> extends ThreadLocal<T> {
  override inherit = (value: unknown) => this.childValue(value as T);

  @api('(Ljava/lang/Object;)Ljava/lang/Object;') childValue(parentValue: T): T {
    return parentValue;
  }
}
