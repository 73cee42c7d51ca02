/** The unmodifiable and synchronized views that `Collections` makes. */
import { java, JavaObject, stringOf, synchronized, type Steps } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { AbstractCollection, removeMatching } from './AbstractCollection';
import { SimpleImmutableEntry } from './AbstractMap';
import { nonNull, unsupported } from './checks';
import type { Collection } from './Collection';
import { rewrite } from './collection-defaults';
import type { Comparator } from './Comparator';
import { elementsOf, ListIterator, MappedIterator, type JavaIterator } from './Iterator';
import { List, RandomAccess } from './List';
import { awaitMonitor } from './locking';
import { JavaMap, type MapEntry } from './Map';
import { JavaSet } from './Set';
import { SortedMap, SortedSet } from './sorted-interfaces';

export const READ_ONLY = 'read-only';
export const OWN_MONITOR = 'own-monitor';

/** How a view guards what it wraps: it refuses changes, or waits for a monitor. */
export type Guard = typeof READ_ONLY | typeof OWN_MONITOR | JavaObject;

class Gate<T> {
  readonly guard: typeof READ_ONLY | JavaObject;

  constructor(
    view: JavaObject,
    private readonly inner: T,
    guard: Guard,
  ) {
    nonNull(inner);
    this.guard = guard === OWN_MONITOR ? view : guard;
  }

  get read(): T {
    if (this.guard !== READ_ONLY) awaitMonitor(this.guard);
    return this.inner;
  }

  get write(): T {
    return this.guard === READ_ONLY ? unsupported() : this.read;
  }
}

@java('java.util.Collections$GuardedCollection', { hidden: true, implements: [Serializable] })
export class GuardedCollection<
  E,
  Inner extends Collection<E> = Collection<E>,
> extends AbstractCollection<E> {
  protected readonly gate: Gate<Inner>;

  constructor(inner: Inner, guard: Guard) {
    super();
    this.gate = new Gate(this, inner, guard);
  }

  size(): number {
    return this.gate.read.size();
  }
  override isEmpty(): boolean {
    return this.gate.read.isEmpty();
  }
  override contains(element: unknown): boolean {
    return this.gate.read.contains(element);
  }
  override add(element: E): boolean {
    return this.gate.write.add(element);
  }
  override addAll(other: Collection<E>): boolean {
    return this.gate.write.addAll(other);
  }
  override remove(element: unknown): boolean {
    return this.gate.write.remove(element);
  }
  override removeAll(other: Collection): boolean {
    return this.gate.write.removeAll(other);
  }
  override retainAll(other: Collection): boolean {
    return this.gate.write.retainAll(other);
  }
  override discardWhere(matches: (element: E) => boolean): boolean {
    return removeMatching(this.gate.write, matches);
  }
  override clear(): void {
    this.gate.write.clear();
  }
  override toString(): string {
    return stringOf(this.gate.read);
  }

  iterator(): JavaIterator<E> {
    const iterator = this.gate.read.iterator();
    return this.gate.guard === READ_ONLY
      ? new MappedIterator(iterator, (element) => element, false)
      : iterator;
  }

  protected override snapshot(): E[] {
    return this.gate.read.toArray().slice();
  }
}

@java('java.util.Collections$GuardedSet', { hidden: true, implements: [JavaSet] })
export class GuardedSet<E, Inner extends JavaSet<E> = JavaSet<E>> extends GuardedCollection<
  E,
  Inner
> {
  override equals(other: unknown): boolean {
    return other === this || this.gate.read.equals(other);
  }
  override hashCode(): number {
    return this.gate.read.hashCode();
  }
}

@java('java.util.Collections$GuardedSortedSet', { hidden: true, implements: [SortedSet] })
export class GuardedSortedSet<E> extends GuardedSet<E, SortedSet<E>> implements SortedSet<E> {
  comparator(): Comparator<E> | null {
    return this.gate.read.comparator();
  }
  first(): E {
    return this.gate.read.first();
  }
  last(): E {
    return this.gate.read.last();
  }
  subSet(from: E, to: E): SortedSet<E> {
    return new GuardedSortedSet(this.gate.read.subSet(from, to), this.gate.guard);
  }
  headSet(to: E): SortedSet<E> {
    return new GuardedSortedSet(this.gate.read.headSet(to), this.gate.guard);
  }
  tailSet(from: E): SortedSet<E> {
    return new GuardedSortedSet(this.gate.read.tailSet(from), this.gate.guard);
  }
}

@java('java.util.Collections$GuardedList', { hidden: true, implements: [List] })
class GuardedList<E> extends GuardedCollection<E, List<E>> implements List<E> {
  get(index: number): E {
    return this.gate.read.get(index);
  }
  set(index: number, element: E): E {
    return this.gate.write.set(index, element);
  }
  addAt(index: number, element: E): void {
    this.gate.write.addAt(index, element);
  }
  addAllAt(index: number, other: Collection<E>): boolean {
    return this.gate.write.addAllAt(index, other);
  }
  removeAt(index: number): E {
    return this.gate.write.removeAt(index);
  }
  indexOf(element: unknown): number {
    return this.gate.read.indexOf(element);
  }
  lastIndexOf(element: unknown): number {
    return this.gate.read.lastIndexOf(element);
  }
  listIterator(): ListIterator<E> {
    return this.listIteratorAt(0);
  }

  listIteratorAt(index: number): ListIterator<E> {
    const iterator = this.gate.read.listIteratorAt(index);
    return this.gate.guard === READ_ONLY ? new ReadOnlyListIterator(iterator) : iterator;
  }

  subList(from: number, to: number): List<E> {
    return guardedList(this.gate.read.subList(from, to), this.gate.guard);
  }
  rewrite(elements: E[]): void {
    rewrite(this.gate.write, elements);
  }
  override equals(other: unknown): boolean {
    return other === this || this.gate.read.equals(other);
  }
  override hashCode(): number {
    return this.gate.read.hashCode();
  }
}

@java('java.util.Collections$GuardedRandomAccessList', { hidden: true, implements: [RandomAccess] })
class GuardedRandomAccessList<E> extends GuardedList<E> {}

export function guardedList<E>(list: List<E>, guard: Guard): List<E> {
  const View = RandomAccess.is(list) ? GuardedRandomAccessList : GuardedList;
  return new View<E>(list, guard);
}

@java('java.util.Collections$ReadOnlyListIterator', { hidden: true, implements: [ListIterator] })
export class ReadOnlyListIterator<E> extends JavaObject implements ListIterator<E> {
  constructor(private readonly inner: ListIterator<E>) {
    super();
  }
  hasNext(): boolean {
    return this.inner.hasNext();
  }
  next(): E {
    return this.inner.next();
  }
  hasPrevious(): boolean {
    return this.inner.hasPrevious();
  }
  previous(): E {
    return this.inner.previous();
  }
  nextIndex(): number {
    return this.inner.nextIndex();
  }
  previousIndex(): number {
    return this.inner.previousIndex();
  }
  remove(): void {
    unsupported();
  }
  set(): void {
    unsupported();
  }
  add(): void {
    unsupported();
  }
}

@java('java.util.Collections$ReadOnlyEntrySet', { hidden: true })
class ReadOnlyEntrySet<K, V> extends GuardedSet<MapEntry<K, V>> {
  override iterator(): JavaIterator<MapEntry<K, V>> {
    return new MappedIterator(
      super.iterator(),
      (entry) => new SimpleImmutableEntry(entry.getKey(), entry.getValue()),
    );
  }
  protected override snapshot(): MapEntry<K, V>[] {
    return elementsOf(this);
  }
}

@java('java.util.Collections$GuardedMap', { hidden: true, implements: [JavaMap, Serializable] })
export class GuardedMap<K, V, Inner extends JavaMap<K, V> = JavaMap<K, V>>
  extends JavaObject
  implements JavaMap<K, V>
{
  protected readonly gate: Gate<Inner>;

  constructor(inner: Inner, guard: Guard) {
    super();
    this.gate = new Gate(this, inner, guard);
  }

  size(): number {
    return this.gate.read.size();
  }
  isEmpty(): boolean {
    return this.gate.read.isEmpty();
  }
  containsKey(key: unknown): boolean {
    return this.gate.read.containsKey(key);
  }
  containsValue(value: unknown): boolean {
    return this.gate.read.containsValue(value);
  }
  get(key: unknown): V | null {
    return this.gate.read.get(key);
  }
  put(key: K, value: V): V | null {
    return this.gate.write.put(key, value);
  }
  remove(key: unknown): V | null {
    return this.gate.write.remove(key);
  }
  putAll(other: JavaMap<K, V>): void {
    this.gate.write.putAll(other);
  }
  clear(): void {
    this.gate.write.clear();
  }
  keySet(): JavaSet<K> {
    return new GuardedSet<K>(this.gate.read.keySet(), this.gate.guard);
  }
  values(): Collection<V> {
    return new GuardedCollection<V>(this.gate.read.values(), this.gate.guard);
  }

  entrySet(): JavaSet<MapEntry<K, V>> {
    const { read, guard } = this.gate;
    return guard === READ_ONLY
      ? new ReadOnlyEntrySet(read.entrySet(), guard)
      : new GuardedSet<MapEntry<K, V>>(read.entrySet(), guard);
  }

  exclusively<T>(_key: unknown, update: () => Steps<T>): Steps<T> {
    return this.gate.guard === READ_ONLY ? unsupported() : synchronized(this.gate.guard, update);
  }
  override equals(other: unknown): boolean {
    return other === this || this.gate.read.equals(other);
  }
  override hashCode(): number {
    return this.gate.read.hashCode();
  }
  override toString(): string {
    return stringOf(this.gate.read);
  }
}

@java('java.util.Collections$GuardedSortedMap', { hidden: true, implements: [SortedMap] })
export class GuardedSortedMap<K, V>
  extends GuardedMap<K, V, SortedMap<K, V>>
  implements SortedMap<K, V>
{
  comparator(): Comparator<K> | null {
    return this.gate.read.comparator();
  }
  firstKey(): K {
    return this.gate.read.firstKey();
  }
  lastKey(): K {
    return this.gate.read.lastKey();
  }
  subMap(from: K, to: K): SortedMap<K, V> {
    return new GuardedSortedMap(this.gate.read.subMap(from, to), this.gate.guard);
  }
  headMap(to: K): SortedMap<K, V> {
    return new GuardedSortedMap(this.gate.read.headMap(to), this.gate.guard);
  }
  tailMap(from: K): SortedMap<K, V> {
    return new GuardedSortedMap(this.gate.read.tailMap(from), this.gate.guard);
  }
}
