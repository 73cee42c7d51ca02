import { api, equals, field, hashCode, java, JavaObject } from '@vm';
import {
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
} from '@java/lang/exceptions';
import { AbstractCollection } from './AbstractCollection';
import { checkIndex, checkPosition, unsupported } from './checks';
import type { Collection } from './Collection';
import { ConcurrentModificationException, NoSuchElementException } from './exceptions';
import { iterate, ListIterator, type JavaIterator } from './Iterator';
import { List, RandomAccess } from './List';

@java('java.util.AbstractList', {
  newable: true,
  implements: [List],
  abstract: { get: '(I)Ljava/lang/Object;' },
})
export abstract class AbstractList<E = unknown> extends AbstractCollection<E> implements List<E> {
  @field('I') modCount = 0;

  abstract get(index: number): E;
  set(_index: number, _element: E): E {
    return unsupported();
  }
  addAt(_index: number, _element: E): void {
    unsupported();
  }
  removeAt(_index: number): E {
    return unsupported();
  }

  override add(element: E): boolean {
    this.addAt(this.size(), element);
    return true;
  }

  addAllAt(index: number, other: Collection<E>): boolean {
    let position = checkPosition(index, this.size());
    for (const element of iterate(other)) this.addAt(position++, element);
    return position > index;
  }

  indexOf(element: unknown): number {
    for (const iterator = this.listIterator(); iterator.hasNext();)
      if (equals(element, iterator.next())) return iterator.previousIndex();
    return -1;
  }

  lastIndexOf(element: unknown): number {
    for (const iterator = this.listIteratorAt(this.size()); iterator.hasPrevious();)
      if (equals(element, iterator.previous())) return iterator.nextIndex();
    return -1;
  }

  override clear(): void {
    this.removeRange(0, this.size());
  }

  @api('(II)V') removeRange(from: number, to: number): void {
    const iterator = this.listIteratorAt(from);
    for (let index = from; index < to; index++) {
      iterator.next();
      iterator.remove();
    }
  }

  iterator(): JavaIterator<E> {
    return new IndexIterator(this, 0);
  }
  listIterator(): ListIterator<E> {
    return this.listIteratorAt(0);
  }
  listIteratorAt(index: number): ListIterator<E> {
    return new IndexIterator(this, checkPosition(index, this.size()));
  }

  subList(from: number, to: number): List<E> {
    if (from < 0) throw new IndexOutOfBoundsException(`fromIndex = ${from}`);
    if (to > this.size()) throw new IndexOutOfBoundsException(`toIndex = ${to}`);
    if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
    const View = RandomAccess.is(this) ? RandomAccessSubList : SubList;
    return new View(this, from, to - from);
  }

  override equals(other: unknown): boolean {
    if (other === this) return true;
    if (!List.is(other)) return false;
    const mine = this.iterator();
    const theirs = other.iterator();
    while (mine.hasNext() && theirs.hasNext())
      if (!equals(mine.next(), theirs.next())) return false;
    return !mine.hasNext() && !theirs.hasNext();
  }

  override hashCode(): number {
    let hash = 1;
    for (const iterator = this.iterator(); iterator.hasNext();)
      hash = (Math.imul(hash, 31) + hashCode(iterator.next())) | 0;
    return hash;
  }
}

@java('java.util.AbstractList$ListItr', { hidden: true, implements: [ListIterator] })
export class IndexIterator<E, Source extends AbstractList<E> = AbstractList<E>>
  extends JavaObject
  implements ListIterator<E>
{
  protected last = -1;
  protected expected: number;

  constructor(
    protected readonly list: Source,
    protected cursor: number,
  ) {
    super();
    this.expected = list.modCount;
  }

  hasNext(): boolean {
    return this.cursor !== this.list.size();
  }
  hasPrevious(): boolean {
    return this.cursor > 0;
  }
  nextIndex(): number {
    return this.cursor;
  }
  previousIndex(): number {
    return this.cursor - 1;
  }

  next(): E {
    const element = this.visit(this.cursor);
    this.cursor++;
    return element;
  }

  previous(): E {
    const element = this.visit(this.cursor - 1);
    this.cursor--;
    return element;
  }

  remove(): void {
    this.list.removeAt(this.visited());
    this.changed(this.last);
  }

  set(element: E): void {
    this.list.set(this.visited(), element);
    this.expected = this.list.modCount;
  }

  add(element: E): void {
    this.checkUnchanged();
    this.list.addAt(this.cursor, element);
    this.changed(this.cursor + 1);
  }

  private visit(index: number): E {
    this.checkUnchanged();
    if (index < 0 || index >= this.list.size()) throw new NoSuchElementException();
    this.last = index;
    return this.list.get(index);
  }

  private visited(): number {
    if (this.last < 0) throw new IllegalStateException();
    this.checkUnchanged();
    return this.last;
  }

  private changed(cursor: number): void {
    this.cursor = cursor;
    this.last = -1;
    this.expected = this.list.modCount;
  }

  private checkUnchanged(): void {
    if (this.list.modCount !== this.expected) throw new ConcurrentModificationException();
  }
}

@java('java.util.AbstractList$SubList', { hidden: true })
class SubList<E> extends AbstractList<E> {
  constructor(
    private readonly parent: AbstractList<E>,
    private readonly offset: number,
    private count: number,
  ) {
    super();
    this.modCount = parent.modCount;
  }

  size(): number {
    if (this.parent.modCount !== this.modCount) throw new ConcurrentModificationException();
    return this.count;
  }

  get(index: number): E {
    return this.parent.get(this.offset + checkIndex(index, this.size()));
  }
  override set(index: number, element: E): E {
    return this.parent.set(this.offset + checkIndex(index, this.size()), element);
  }

  override addAt(index: number, element: E): void {
    this.parent.addAt(this.offset + checkPosition(index, this.size()), element);
    this.resized(1);
  }

  override addAll(other: Collection<E>): boolean {
    return this.addAllAt(this.count, other);
  }

  override addAllAt(index: number, other: Collection<E>): boolean {
    const added = other.size();
    this.parent.addAllAt(this.offset + checkPosition(index, this.size()), other);
    this.resized(added);
    return added > 0;
  }

  override removeAt(index: number): E {
    const element = this.parent.removeAt(this.offset + checkIndex(index, this.size()));
    this.resized(-1);
    return element;
  }

  override removeRange(from: number, to: number): void {
    this.parent.removeRange(this.offset + from, this.offset + to);
    this.resized(from - to);
  }

  private resized(change: number): void {
    this.count += change;
    this.modCount = this.parent.modCount;
  }
}

@java('java.util.AbstractList$RandomAccessSubList', { hidden: true, implements: [RandomAccess] })
class RandomAccessSubList<E> extends SubList<E> {}
