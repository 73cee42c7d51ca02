import { api, java, JavaObject } from '@vm';
import type { ReferenceQueue } from './ReferenceQueue';

/** Only `clear` empties a reference: when garbage is collected is not part of the journal. */
@java('java.lang.ref.Reference', { abstract: {} })
export class Reference<T = unknown> extends JavaObject {
  /** True while it waits in its queue. */
  queued = false;

  constructor(
    private referent: T | null = null,
    private queue: ReferenceQueue<T> | null = null,
  ) {
    super();
  }

  protected refer(referent: T | null, queue: ReferenceQueue<T> | null): this {
    this.referent = referent;
    this.queue = queue;
    return this;
  }

  @api('()Ljava/lang/Object;') get(): T | null {
    return this.referent;
  }

  @api('()V') clear(): void {
    this.referent = null;
  }

  @api('()Z') isEnqueued(): boolean {
    return this.queued;
  }

  @api('()Z') enqueue(): boolean {
    if (this.queue === null) return false;
    this.queue.add(this);
    this.queue = null;
    return true;
  }

  /** Nothing becomes unreachable early here, so the promise is kept without any work. */
  @api('(Ljava/lang/Object;)V', { since: 28 }) static reachabilityFence(_value: unknown): void {}
}
