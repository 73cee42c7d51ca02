import { api, blocking, call, java, JavaObject, type Steps } from '@vm';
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

  @api('()Ljava/lang/Object;', { blocks: true }) get(): T | null {
    const value = Thread.currentThread().locals.get(this) as T | null | undefined;
    return value === undefined ? blocking(this.starting()) : value;
  }

  @api('(Ljava/lang/Object;)V') set(value: T | null): void {
    Thread.currentThread().locals.set(this, value);
  }

  @api('()V') remove(): void {
    Thread.currentThread().locals.delete(this);
  }

  @api('()Ljava/lang/Object;', { blocks: true }) initialValue(): T | null {
    return this.supplier && blocking(call(this.supplier, 'get'));
  }

  private *starting(): Steps<T | null> {
    const value = yield* call(this as ThreadLocal<T>, 'initialValue');
    Thread.currentThread().locals.set(this, value);
    return value;
  }
}

@java('java.lang.InheritableThreadLocal', { newable: true })
export class InheritableThreadLocal<T = unknown> extends ThreadLocal<T> {
  override inherit = (value: unknown) => this.childValue(value as T);

  @api('(Ljava/lang/Object;)Ljava/lang/Object;') childValue(parentValue: T): T {
    return parentValue;
  }
}
