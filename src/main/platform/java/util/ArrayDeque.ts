import { api, java, JavaObject } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Cloneable } from '@java/lang/Cloneable';
import { IllegalStateException } from '@java/lang/exceptions';
import { AbstractCollection } from './AbstractCollection';
import { nonNull, present } from './checks';
import type { Collection } from './Collection';
import { ConcurrentModificationException, NoSuchElementException } from './exceptions';
import { iterate, JavaIterator } from './Iterator';
import { Deque } from './Queue';
import { Ring } from './Ring';

/** What `ArrayDeque` and `ConcurrentLinkedDeque` share. Java does not see this class. */
export abstract class RingDeque<E> extends AbstractCollection<E> implements Deque<E> {
  protected ring = new Ring<E>();

  abstract descendingIterator(): JavaIterator<E>;
  size(): number {
    return this.ring.size;
  }
  override isEmpty(): boolean {
    return this.ring.size === 0;
  }
  addFirst(element: E): void {
    this.ring.unshift(nonNull(element));
  }
  addLast(element: E): void {
    this.ring.push(nonNull(element));
  }
  pollFirst(): E | null {
    return this.ring.shift();
  }
  pollLast(): E | null {
    return this.ring.pop();
  }
  peekFirst(): E | null {
    return this.ring.first();
  }
  peekLast(): E | null {
    return this.ring.last();
  }

  offerFirst(element: E): boolean {
    this.addFirst(element);
    return true;
  }

  offerLast(element: E): boolean {
    this.addLast(element);
    return true;
  }

  override add(element: E): boolean {
    this.addLast(element);
    return true;
  }

  offer(element: E): boolean {
    return this.offerLast(element);
  }
  push(element: E): void {
    this.addFirst(element);
  }
  removeFirst(): E {
    return present(this.pollFirst());
  }
  removeLast(): E {
    return present(this.pollLast());
  }
  getFirst(): E {
    return present(this.ring.first());
  }
  getLast(): E {
    return present(this.ring.last());
  }
  poll(): E | null {
    return this.pollFirst();
  }
  peek(): E | null {
    return this.peekFirst();
  }
  pop(): E {
    return this.removeFirst();
  }
  removeHead(): E {
    return this.removeFirst();
  }
  element(): E {
    return this.getFirst();
  }
  override contains(element: unknown): boolean {
    return this.ring.indexOf(element) >= 0;
  }
  override remove(element: unknown): boolean {
    return this.removeFirstOccurrence(element);
  }
  removeFirstOccurrence(element: unknown): boolean {
    return this.ring.removeAt(this.ring.indexOf(element));
  }
  removeLastOccurrence(element: unknown): boolean {
    return this.ring.removeAt(this.ring.indexOf(element, true));
  }
  override clear(): void {
    this.ring.clear();
  }
  protected override snapshot(): E[] {
    return this.ring.toArray();
  }

  protected fillFrom(source: Collection<E>): this {
    for (const element of iterate(source)) this.ring.push(nonNull(element));
    return this;
  }
}

@java('java.util.ArrayDeque', {
  since: 9,
  newable: true,
  implements: [Deque, Cloneable, Serializable],
})
export class ArrayDeque<E = unknown> extends RingDeque<E> {
  @api('<init>(I)V') initArrayDeque(_capacity: number): this {
    return this;
  }
  @api('<init>(Ljava/util/Collection;)V') initWithElements(source: Collection<E>): this {
    return this.fillFrom(source);
  }
  iterator(): JavaIterator<E> {
    return new RingIterator(this.ring, 1);
  }
  descendingIterator(): JavaIterator<E> {
    return new RingIterator(this.ring, -1);
  }

  @api('()Ljava/util/ArrayDeque;') override clone(): this {
    const copy = super.clone() as this;
    copy.ring = new Ring();
    return copy.fillFrom(this);
  }
}

@java('java.util.ArrayDeque$DeqIterator', { hidden: true, implements: [JavaIterator] })
class RingIterator<E> extends JavaObject implements JavaIterator<E> {
  private cursor: number;
  private left: number;
  private expected: number;
  private removable = false;

  constructor(
    private readonly ring: Ring<E>,
    private readonly step: 1 | -1,
  ) {
    super();
    this.cursor = step > 0 ? -1 : ring.size;
    this.left = ring.size;
    this.expected = ring.changes;
  }

  hasNext(): boolean {
    return this.left > 0;
  }

  next(): E {
    if (this.left <= 0) throw new NoSuchElementException();
    if (this.ring.changes !== this.expected) throw new ConcurrentModificationException();
    this.left--;
    this.removable = true;
    return this.ring.at((this.cursor += this.step));
  }

  remove(): void {
    if (!this.removable) throw new IllegalStateException();
    this.ring.removeAt(this.step > 0 ? this.cursor-- : this.cursor);
    this.removable = false;
    this.expected = this.ring.changes;
  }
}
