/** The unbounded queues that never block. Their iterators see the queue as it was when they were made. */
import { api, java } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { AbstractQueue } from '../AbstractQueue';
import { RingDeque } from '../ArrayDeque';
import { nonNull } from '../checks';
import type { Collection } from '../Collection';
import { SnapshotIterator, type JavaIterator } from '../Iterator';
import { Deque } from '../Queue';
import { Ring } from '../Ring';

function walk<E>(ring: Ring<E>, backwards: boolean): JavaIterator<E> {
  const elements = backwards ? ring.toArray().reverse() : ring.toArray();
  return new SnapshotIterator(elements, (element) =>
    ring.removeAt(ring.indexOf(element, backwards, Object.is)),
  );
}

@java('java.util.concurrent.ConcurrentLinkedQueue', { newable: true, implements: [Serializable] })
export class ConcurrentLinkedQueue<E = unknown> extends AbstractQueue<E> {
  private readonly ring = new Ring<E>();

  @api('<init>(Ljava/util/Collection;)V') initWithElements(source: Collection<E>): this {
    this.addAll(source);
    return this;
  }

  offer(element: E): boolean {
    this.ring.push(nonNull(element));
    return true;
  }

  poll(): E | null {
    return this.ring.shift();
  }
  peek(): E | null {
    return this.ring.first();
  }
  size(): number {
    return this.ring.size;
  }
  iterator(): JavaIterator<E> {
    return walk(this.ring, false);
  }
}

@java('java.util.concurrent.ConcurrentLinkedDeque', {
  since: 21,
  newable: true,
  implements: [Deque, Serializable],
})
export class ConcurrentLinkedDeque<E = unknown> extends RingDeque<E> {
  @api('<init>(Ljava/util/Collection;)V') initWithElements(source: Collection<E>): this {
    return this.fillFrom(source);
  }
  iterator(): JavaIterator<E> {
    return walk(this.ring, false);
  }
  descendingIterator(): JavaIterator<E> {
    return walk(this.ring, true);
  }
}
