import { api, blocking, java, type Steps } from '@vm';
import { throwIfInterrupted } from '@vm/threads/blocking';
import { Serializable } from '@java/io/Serializable';
import { andThen } from '@java/io/steps';
import { nonNull } from '../checks';
import { Ring } from '../Ring';
import { BlockingQueue } from './BlockingQueue';
import { Rendezvous } from './Rendezvous';
import type { TimeUnit } from './TimeUnit';
import { WaitingQueue } from './WaitingQueue';

@java('java.util.concurrent.SynchronousQueue', {
  newable: true,
  implements: [BlockingQueue, Serializable],
})
export class SynchronousQueue<E = unknown> extends WaitingQueue<E> {
  /** Always empty: elements pass from hand to hand. */
  protected readonly store = new Ring<E>();
  protected override capacity = 0;
  private readonly givers = new Rendezvous<E, null>();
  private readonly takers = new Rendezvous<null, E>();
  private fair = false;

  @api('<init>(Z)V') initSynchronousQueue(fair: boolean): this {
    this.fair = fair;
    return this;
  }

  @api('(Ljava/lang/Object;)V', { blocks: true }) override put(element: E): void {
    return andThen(this.giving(element, Infinity), () => {});
  }
  @api('offer(Ljava/lang/Object;JLjava/util/concurrent/TimeUnit;)Z', { blocks: true })
  override offerWithin(element: E, timeout: bigint, unit: TimeUnit): boolean {
    return this.giving(element, unit.millis(timeout));
  }
  protected override insert(element: E): boolean {
    return this.takers.meet(element, this.fair) !== null;
  }
  protected override extract(): E | null {
    return this.givers.meet(null, this.fair)?.value ?? null;
  }

  protected override *awaitingElement(_attempt: unknown, timeoutMillis: number): Steps<E | null> {
    return (yield* this.takers.waiting(null, timeoutMillis))?.value ?? null;
  }

  private giving(element: E, timeoutMillis: number): boolean {
    throwIfInterrupted();
    return (
      this.insert(nonNull(element)) ||
      andThen(blocking(this.givers.waiting(element, timeoutMillis)), (taken) => taken !== null)
    );
  }
}
