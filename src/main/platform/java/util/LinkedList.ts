import { api, equals, java, JavaObject } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Cloneable } from '@java/lang/Cloneable';
import { IllegalStateException } from '@java/lang/exceptions';
import { AbstractSequentialList } from './AbstractSequentialList';
import { checkPosition, present } from './checks';
import type { Collection } from './Collection';
import { ConcurrentModificationException, NoSuchElementException } from './exceptions';
import { JavaIterator, ListIterator } from './Iterator';
import { List } from './List';
import { Deque } from './Queue';

/** The links form a circle through one that holds nothing, which stands for both ends. */
class Link<E> {
  previous: Link<E> = this;
  next: Link<E> = this;
  constructor(public element: E) {}
}

@java('java.util.LinkedList', { newable: true, implements: [List, Deque, Cloneable, Serializable] })
export class LinkedList<E = unknown> extends AbstractSequentialList<E> implements Deque<E> {
  private ends = new Link(null as E);
  private count = 0;

  @api('<init>(Ljava/util/Collection;)V') initWithElements(source: Collection<E>): this {
    this.addAll(source);
    return this;
  }

  size(): number {
    return this.count;
  }
  override add(element: E): boolean {
    return this.insertBefore(this.ends, element);
  }
  override addAll(other: Collection<E>): boolean {
    return this.addAllAt(this.count, other);
  }
  @api('(Ljava/lang/Object;)V') addFirst(element: E): void {
    this.insertBefore(this.ends.next, element);
  }
  @api('(Ljava/lang/Object;)V') addLast(element: E): void {
    this.insertBefore(this.ends, element);
  }
  offer(element: E): boolean {
    return this.add(element);
  }
  offerFirst(element: E): boolean {
    return this.insertBefore(this.ends.next, element);
  }
  offerLast(element: E): boolean {
    return this.insertBefore(this.ends, element);
  }
  push(element: E): void {
    this.addFirst(element);
  }
  @api('()Ljava/lang/Object;') getFirst(): E {
    return this.real(this.ends.next).element;
  }
  @api('()Ljava/lang/Object;') getLast(): E {
    return this.real(this.ends.previous).element;
  }
  @api('()Ljava/lang/Object;') removeFirst(): E {
    return this.unlink(this.real(this.ends.next));
  }
  @api('()Ljava/lang/Object;') removeLast(): E {
    return this.unlink(this.real(this.ends.previous));
  }
  peekFirst(): E | null {
    return this.ends.next.element;
  }
  peekLast(): E | null {
    return this.ends.previous.element;
  }
  pollFirst(): E | null {
    return this.count > 0 ? this.unlink(this.ends.next) : null;
  }
  pollLast(): E | null {
    return this.count > 0 ? this.unlink(this.ends.previous) : null;
  }
  peek(): E | null {
    return this.ends.next.element;
  }
  poll(): E | null {
    return this.count > 0 ? this.unlink(this.ends.next) : null;
  }
  element(): E {
    return this.getFirst();
  }
  pop(): E {
    return this.removeFirst();
  }
  removeHead(): E {
    return this.removeFirst();
  }
  override remove(element: unknown): boolean {
    return this.removeEqual(element, 'next');
  }
  removeFirstOccurrence(element: unknown): boolean {
    return this.remove(element);
  }
  removeLastOccurrence(element: unknown): boolean {
    return this.removeEqual(element, 'previous');
  }

  override clear(): void {
    this.ends = new Link(null as E);
    this.count = 0;
    this.modCount++;
  }

  override listIteratorAt(index: number): ListIterator<E> {
    let link = this.ends;
    if (checkPosition(index, this.count) < this.count / 2)
      for (let at = -1; at < index; at++) link = link.next;
    else for (let at = this.count; at > index; at--) link = link.previous;
    return new LinkIterator(this, link, index);
  }

  descendingIterator(): JavaIterator<E> {
    return new BackwardIterator(this.listIteratorAt(this.count));
  }

  override clone(): this {
    const copy = super.clone() as this;
    LinkedList.prototype.clear.call(copy);
    for (const element of this.snapshot()) copy.insertBefore(copy.ends, element);
    return copy;
  }

  insertBefore(next: Link<E>, element: E): true {
    const link = new Link(element);
    link.previous = next.previous;
    link.next = next;
    link.previous.next = next.previous = link;
    this.count++;
    this.modCount++;
    return true;
  }

  unlink({ previous, next, element }: Link<E>): E {
    previous.next = next;
    next.previous = previous;
    this.count--;
    this.modCount++;
    return element;
  }

  private real(link: Link<E>): Link<E> {
    return present(link === this.ends ? null : link);
  }

  private removeEqual(element: unknown, direction: 'next' | 'previous'): boolean {
    let link = this.ends[direction];
    while (link !== this.ends && !equals(element, link.element)) link = link[direction];
    if (link !== this.ends) this.unlink(link);
    return link !== this.ends;
  }
}

@java('java.util.LinkedList$ListItr', { hidden: true, implements: [ListIterator] })
class LinkIterator<E> extends JavaObject implements ListIterator<E> {
  private last: Link<E> | null = null;
  private expected: number;

  constructor(
    private readonly list: LinkedList<E>,
    private upcoming: Link<E>,
    private index: number,
  ) {
    super();
    this.expected = list.modCount;
  }

  hasNext(): boolean {
    return this.index < this.list.size();
  }
  hasPrevious(): boolean {
    return this.index > 0;
  }
  nextIndex(): number {
    return this.index;
  }
  previousIndex(): number {
    return this.index - 1;
  }

  next(): E {
    this.checkUnchanged();
    if (!this.hasNext()) throw new NoSuchElementException();
    this.last = this.upcoming;
    this.upcoming = this.last.next;
    this.index++;
    return this.last.element;
  }

  previous(): E {
    this.checkUnchanged();
    if (!this.hasPrevious()) throw new NoSuchElementException();
    this.last = this.upcoming = this.upcoming.previous;
    this.index--;
    return this.last.element;
  }

  remove(): void {
    const link = this.visited();
    this.list.unlink(link);
    if (link === this.upcoming) this.upcoming = link.next;
    else this.index--;
    this.last = null;
    this.expected = this.list.modCount;
  }

  set(element: E): void {
    this.visited().element = element;
  }

  add(element: E): void {
    this.checkUnchanged();
    this.list.insertBefore(this.upcoming, element);
    this.index++;
    this.last = null;
    this.expected = this.list.modCount;
  }

  private visited(): Link<E> {
    this.checkUnchanged();
    if (!this.last) throw new IllegalStateException();
    return this.last;
  }

  private checkUnchanged(): void {
    if (this.list.modCount !== this.expected) throw new ConcurrentModificationException();
  }
}

@java('java.util.LinkedList$DescendingIterator', { hidden: true, implements: [JavaIterator] })
class BackwardIterator<E> extends JavaObject implements JavaIterator<E> {
  constructor(private readonly forward: ListIterator<E>) {
    super();
  }
  hasNext(): boolean {
    return this.forward.hasPrevious();
  }
  next(): E {
    return this.forward.previous();
  }
  remove(): void {
    this.forward.remove();
  }
}
