/** Collections whose iterators see a snapshot. Copying when one is made shows the same as copying on writes. */
import { api, equals, java } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Cloneable } from '@java/lang/Cloneable';
import { AbstractSet } from '../AbstractSet';
import { ArrayBackedList, copyOfElements } from '../ArrayBackedList';
import { ArrayList } from '../ArrayList';
import type { Collection } from '../Collection';
import { ReadOnlyListIterator } from '../guarded-collections';
import { SnapshotIterator, type JavaIterator, type ListIterator } from '../Iterator';
import { List, RandomAccess } from '../List';
import { checkedIndex } from './atomic/slots';

@java('java.util.concurrent.CopyOnWriteArrayList', {
  newable: true,
  implements: [List, RandomAccess, Cloneable, Serializable],
})
export class CopyOnWriteArrayList<E = unknown> extends ArrayBackedList<E> {
  @api('<init>(Ljava/util/Collection;)V') @api('<init>([Ljava/lang/Object;)V') initWithElements(
    source: Collection<E> | E[],
  ): this {
    this.items = Array.isArray(source) ? source.slice() : copyOfElements(source);
    return this;
  }

  @api('(Ljava/lang/Object;)Z') addIfAbsent(element: E): boolean {
    return !this.contains(element) && this.add(element);
  }
  @api('(Ljava/util/Collection;)I') addAllAbsent(source: Collection<E>): number {
    return source.toArray().filter((element) => this.addIfAbsent(element)).length;
  }
  @api('indexOf(Ljava/lang/Object;I)I') indexFrom(element: unknown, from: number): number {
    return this.search(element, from);
  }
  @api('lastIndexOf(Ljava/lang/Object;I)I') lastIndexFrom(element: unknown, from: number): number {
    return this.items.findLastIndex((item, index) => index <= from && equals(element, item));
  }
  override get(index: number): E {
    return this.items[checkedIndex(this.items, index)];
  }

  override iterator(): JavaIterator<E> {
    return new SnapshotIterator(this.snapshot());
  }
  override listIteratorAt(index: number): ListIterator<E> {
    return new ReadOnlyListIterator(new ArrayList(this.snapshot()).listIteratorAt(index));
  }
  rewrite(elements: E[]): void {
    this.items = elements;
  }
}

@java('java.util.concurrent.CopyOnWriteArraySet', { newable: true, implements: [Serializable] })
export class CopyOnWriteArraySet<E = unknown> extends AbstractSet<E> {
  private readonly list = new CopyOnWriteArrayList<E>();

  @api('<init>(Ljava/util/Collection;)V') initWithElements(source: Collection<E>): this {
    this.list.addAllAbsent(source);
    return this;
  }

  size(): number {
    return this.list.size();
  }
  iterator(): JavaIterator<E> {
    return this.list.iterator();
  }
  override add(element: E): boolean {
    return this.list.addIfAbsent(element);
  }
  override remove(element: unknown): boolean {
    return this.list.remove(element);
  }
  override clear(): void {
    this.list.clear();
  }
  override discardWhere(matches: (element: E) => boolean): boolean {
    return this.list.discardWhere(matches);
  }
}
