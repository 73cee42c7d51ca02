import { api, java } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { castFailure, Comparable } from '@java/lang/Comparable';
import { AbstractQueue } from './AbstractQueue';
import { checkArgument, nonNull } from './checks';
import type { Collection } from './Collection';
import type { Comparator } from './Comparator';
import { ConcurrentModificationException } from './exceptions';
import { Heap } from './Heap';
import { MappedIterator, SnapshotIterator, type JavaIterator } from './Iterator';
import { orderOf } from './ordering';
import { SortedSet } from './sorted-interfaces';

export function checkOrderable<E>(element: E, order: Comparator<E> | null): E {
  if (element === null || (order === null && !Comparable.is(element)))
    throw castFailure(element, 'java.lang.Comparable');
  return element;
}

@java('java.util.PriorityQueue', { newable: true, implements: [Serializable] })
export class PriorityQueue<E = unknown> extends AbstractQueue<E> {
  private order: Comparator<E> | null = null;
  private heap = new Heap<E>(orderOf(null));

  @api('<init>(I)V') @api('<init>(ILjava/util/Comparator;)V') initPriorityQueue(
    capacity: number,
    order: Comparator<E> | null = null,
  ): this {
    checkArgument(capacity >= 1);
    return this.initWithOrder(order);
  }

  @api('<init>(Ljava/util/Comparator;)V', { since: 24 }) initWithOrder(
    order: Comparator<E> | null,
  ): this {
    this.order = order;
    this.heap = new Heap(orderOf(order));
    return this;
  }

  @api('<init>(Ljava/util/Collection;)V')
  @api('<init>(Ljava/util/PriorityQueue;)V')
  @api('<init>(Ljava/util/SortedSet;)V')
  initWithElements(source: Collection<E>): this {
    if (source instanceof PriorityQueue || SortedSet.is(source))
      this.initWithOrder(source.comparator());
    this.heap.load(source.toArray().map((element) => nonNull(element)));
    return this;
  }

  @api('()Ljava/util/Comparator;') comparator(): Comparator<E> | null {
    return this.order;
  }
  size(): number {
    return this.heap.size;
  }
  peek(): E | null {
    return this.heap.first();
  }
  poll(): E | null {
    return this.heap.shift();
  }

  offer(element: E): boolean {
    this.heap.push(this.heap.size > 0 ? nonNull(element) : checkOrderable(element, this.order));
    return true;
  }

  override remove(element: unknown): boolean {
    return this.heap.removeAt(this.heap.indexOf(element));
  }
  override clear(): void {
    this.heap.clear();
  }

  iterator(): JavaIterator<E> {
    const { heap } = this;
    let expected = heap.changes;
    const unchanged = (element: E) => {
      if (heap.changes !== expected) throw new ConcurrentModificationException();
      return element;
    };
    const discard = (element: E) => {
      heap.removeAt(heap.items.indexOf(unchanged(element)));
      expected = heap.changes;
    };
    return new MappedIterator(new SnapshotIterator(heap.toArray(), discard), unchanged);
  }
}
