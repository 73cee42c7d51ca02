import { equals, java } from '@vm';
import { IndexOutOfBoundsException } from '@java/lang/exceptions';
import { AbstractList, IndexIterator } from './AbstractList';
import { checkIndex, checkPosition, outOfBounds } from './checks';
import type { Collection } from './Collection';
import { ConcurrentModificationException, NoSuchElementException } from './exceptions';
import type { JavaIterator } from './Iterator';

/** The elements of any collection, in a new array that has no Java type. */
export function copyOfElements<E>(source: Collection<E>): E[] {
  return source.toArray().slice();
}

/** What `ArrayList` and `Vector` share. Java does not see this class. */
export abstract class ArrayBackedList<E> extends AbstractList<E> {
  constructor(public items: E[] = []) {
    super();
  }

  size(): number {
    return this.items.length;
  }
  override isEmpty(): boolean {
    return this.items.length === 0;
  }

  get(index: number): E {
    const { items } = this;
    if (index < 0 || index >= items.length) throw outOfBounds(index, items.length);
    return items[index];
  }

  override set(index: number, element: E): E {
    const { items } = this;
    const previous = items[checkIndex(index, items.length)];
    items[index] = element;
    return previous;
  }

  override add(element: E): boolean {
    this.modCount++;
    this.items.push(element);
    return true;
  }

  override addAt(index: number, element: E): void {
    this.items.splice(checkPosition(index, this.items.length), 0, element);
    this.modCount++;
  }

  override addAll(other: Collection<E>): boolean {
    return this.insertAll(this.items.length, other.toArray());
  }
  override addAllAt(index: number, other: Collection<E>): boolean {
    return this.insertAll(checkPosition(index, this.items.length), other.toArray());
  }
  override removeAt(index: number): E {
    return this.extract(checkIndex(index, this.items.length));
  }

  override remove(element: unknown): boolean {
    const index = this.search(element, 0);
    if (index >= 0) this.extract(index);
    return index >= 0;
  }

  override removeRange(from: number, to: number): void {
    if (from < 0 || from > to || to > this.items.length)
      throw new IndexOutOfBoundsException(`From Index: ${from} > To Index: ${to}`);
    this.items.splice(from, to - from);
    this.modCount++;
  }

  override clear(): void {
    this.items = [];
    this.modCount++;
  }

  override contains(element: unknown): boolean {
    return this.indexOf(element) >= 0;
  }
  override indexOf(element: unknown): number {
    return this.search(element, 0);
  }
  override lastIndexOf(element: unknown): number {
    return this.items.findLastIndex((item) => equals(element, item));
  }
  override iterator(): JavaIterator<E> {
    return new ArrayIterator(this, 0);
  }

  override discardWhere(matches: (element: E) => boolean): boolean {
    const expected = this.modCount;
    const kept = this.items.filter((item) => !matches(item));
    if (this.modCount !== expected) throw new ConcurrentModificationException();
    if (kept.length === this.items.length) return false;
    this.items = kept;
    this.modCount++;
    return true;
  }

  override clone(): this {
    const copy = super.clone() as this;
    copy.items = this.items.slice();
    return copy;
  }

  protected override snapshot(): E[] {
    return this.items.slice();
  }

  protected search(element: unknown, from: number): number {
    const { items } = this;
    if (element === null || typeof element === 'string') return items.indexOf(element as E, from);
    for (let index = from; index < items.length; index++)
      if (equals(element, items[index])) return index;
    return -1;
  }

  protected extract(index: number): E {
    const { items } = this;
    this.modCount++;
    if (index === items.length - 1) return items.pop() as E;
    return index === 0 ? (items.shift() as E) : items.splice(index, 1)[0];
  }

  private insertAll(index: number, added: E[]): boolean {
    const { items } = this;
    const tail = items.splice(index);
    for (const element of added) items.push(element);
    for (const element of tail) items.push(element);
    this.modCount++;
    return added.length > 0;
  }
}

@java('java.util.ArrayList$Itr', { hidden: true })
class ArrayIterator<E> extends IndexIterator<E, ArrayBackedList<E>> {
  override hasNext(): boolean {
    return this.cursor !== this.list.items.length;
  }

  override next(): E {
    const { items, modCount } = this.list;
    if (modCount !== this.expected) throw new ConcurrentModificationException();
    if (this.cursor >= items.length) throw new NoSuchElementException();
    return items[(this.last = this.cursor++)];
  }
}
