import { api, java } from '@vm';
import { Reference } from './Reference';
import type { ReferenceQueue } from './ReferenceQueue';

@java('java.lang.ref.PhantomReference')
export class PhantomReference<T = unknown> extends Reference<T> {
  @api('<init>(Ljava/lang/Object;Ljava/lang/ref/ReferenceQueue;)V')
  initPhantomReference(_referent: T | null, queue: ReferenceQueue<T> | null): this {
    return this.refer(null, queue);
  }
}
