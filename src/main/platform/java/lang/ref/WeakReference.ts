import { api, java } from '@vm';
import { Reference } from './Reference';
import type { ReferenceQueue } from './ReferenceQueue';

@java('java.lang.ref.WeakReference')
export class WeakReference<T = unknown> extends Reference<T> {
  @api('<init>(Ljava/lang/Object;)V')
  @api('<init>(Ljava/lang/Object;Ljava/lang/ref/ReferenceQueue;)V')
  initWeakReference(referent: T | null, queue: ReferenceQueue<T> | null = null): this {
    return this.refer(referent, queue);
  }
}
