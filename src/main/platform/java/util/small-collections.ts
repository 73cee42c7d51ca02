/** The empty, single and derived collections that `Collections` makes. */
import { java } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { IndexOutOfBoundsException } from '@java/lang/exceptions';
import { AbstractList } from './AbstractList';
import { AbstractMap, SimpleImmutableEntry } from './AbstractMap';
import { AbstractQueue } from './AbstractQueue';
import { AbstractSet } from './AbstractSet';
import { unsupported } from './checks';
import { SnapshotIterator, type JavaIterator } from './Iterator';
import { RandomAccess } from './List';
import type { JavaMap, MapEntry } from './Map';
import type { Deque } from './Queue';
import type { JavaSet } from './Set';

@java('java.util.Collections$CopiesList', {
  hidden: true,
  implements: [RandomAccess, Serializable],
})
export class CopiesList<E> extends AbstractList<E> {
  constructor(
    private readonly count: number,
    private readonly element: E,
  ) {
    super();
  }
  size(): number {
    return this.count;
  }

  get(index: number): E {
    if (index >= 0 && index < this.count) return this.element;
    throw new IndexOutOfBoundsException(
      this.count > 0 ? `Index: ${index}, Size: ${this.count}` : `Index: ${index}`,
    );
  }

  /** Sorting leaves equal elements as they are, and so is allowed. */
  rewrite(elements: E[]): void {
    if (elements.some((element) => element !== this.element)) unsupported();
  }
}

@java('java.util.Collections$SmallSet', { hidden: true, implements: [Serializable] })
export class SmallSet<E> extends AbstractSet<E> {
  constructor(private readonly elements: E[]) {
    super();
  }
  size(): number {
    return this.elements.length;
  }
  iterator(): JavaIterator<E> {
    return new SnapshotIterator(this.elements);
  }
}

@java('java.util.Collections$SmallMap', { hidden: true, implements: [Serializable] })
export class SmallMap<K, V> extends AbstractMap<K, V> {
  constructor(private readonly pairs: [K, V][]) {
    super();
  }
  entrySet(): JavaSet<MapEntry<K, V>> {
    return new SmallSet(this.pairs.map(([key, value]) => new SimpleImmutableEntry(key, value)));
  }
}

/** The keys of a map as a set that can be added to, each new key getting `value`. */
@java('java.util.Collections$SetFromMap', { hidden: true, implements: [Serializable] })
export class SetFromMap<E, V> extends AbstractSet<E> {
  constructor(
    protected readonly map: JavaMap<E, V>,
    protected readonly value: V | null,
  ) {
    super();
  }
  size(): number {
    return this.map.size();
  }
  iterator(): JavaIterator<E> {
    return this.map.keySet().iterator();
  }
  override contains(element: unknown): boolean {
    return this.map.containsKey(element);
  }
  override add(element: E): boolean {
    return this.map.put(element, this.value ?? unsupported()) === null;
  }
  override remove(element: unknown): boolean {
    return this.map.remove(element) !== null;
  }
  override clear(): void {
    this.map.clear();
  }
}

@java('java.util.Collections$AsLIFOQueue', { hidden: true, implements: [Serializable] })
export class LifoQueue<E> extends AbstractQueue<E> {
  constructor(private readonly deque: Deque<E>) {
    super();
  }
  size(): number {
    return this.deque.size();
  }
  iterator(): JavaIterator<E> {
    return this.deque.iterator();
  }
  offer(element: E): boolean {
    return this.deque.offerFirst(element);
  }
  poll(): E | null {
    return this.deque.pollFirst();
  }
  peek(): E | null {
    return this.deque.peekFirst();
  }
}
