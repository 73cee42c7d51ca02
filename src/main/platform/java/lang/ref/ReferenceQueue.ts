import { api, blocking, java, JavaObject, WaitQueue, type Steps } from '@vm';
import { IllegalArgumentException } from '../exceptions';
import type { Reference } from './Reference';

@java('java.lang.ref.ReferenceQueue', { newable: true })
export class ReferenceQueue<T = unknown> extends JavaObject {
  private readonly references: Reference<T>[] = [];
  private readonly waiters = new WaitQueue();

  add(reference: Reference<T>): void {
    reference.queued = true;
    this.references.push(reference);
    this.waiters.wakeAll();
  }

  @api('()Ljava/lang/ref/Reference;') poll(): Reference<T> | null {
    const reference = this.references.shift() ?? null;
    if (reference) reference.queued = false;
    return reference;
  }

  @api('()Ljava/lang/ref/Reference;', { blocks: true })
  @api('(J)Ljava/lang/ref/Reference;', { blocks: true })
  remove(timeoutMillis = 0n): Reference<T> | null {
    if (timeoutMillis < 0n) throw new IllegalArgumentException('Negative timeout value');
    return this.poll() ?? blocking(this.removing(Number(timeoutMillis) || Infinity));
  }

  private *removing(timeoutMillis: number): Steps<Reference<T> | null> {
    yield* this.waiters.until(() => this.references.length > 0, { timeoutMillis });
    return this.poll();
  }
}
