import { api, blocking, equals, field, java, JavaObject } from '@vm';
import { JavaBoolean } from '@java/lang/Boolean';
import { IndexOutOfBoundsException } from '@java/lang/exceptions';
import { ArrayList } from './ArrayList';
import { checkArgument } from './checks';
import type { Collection } from './Collection';
import { rewrite, sortList } from './collection-defaults';
import type { Comparator } from './Comparator';
import { reversed } from './comparators';
import {
  GuardedCollection,
  guardedList,
  GuardedMap,
  GuardedSet,
  GuardedSortedMap,
  GuardedSortedSet,
  OWN_MONITOR,
  READ_ONLY,
} from './guarded-collections';
import {
  elementsOf,
  enumerationOf,
  iterate,
  SnapshotIterator,
  type Enumeration,
  type JavaIterator,
  type ListIterator,
} from './Iterator';
import type { List } from './List';
import type { JavaMap } from './Map';
import { binarySearch, orderOf } from './ordering';
import type { Deque, Queue } from './Queue';
import { Random } from './Random';
import { JavaSet } from './Set';
import { CopiesList, LifoQueue, SetFromMap, SmallMap, SmallSet } from './small-collections';
import type { SortedMap, SortedSet } from './sorted-interfaces';

function extreme<E>(source: Collection<E>, order: Comparator<E> | null, direction: number): E {
  const compare = orderOf(order);
  const iterator = source.iterator();
  let best = iterator.next();
  while (iterator.hasNext()) {
    const element = iterator.next();
    if (compare(element, best) * direction > 0) best = element;
  }
  return best;
}

/** Each index at which `part` lies within `whole`. */
function occurrences(whole: List, part: List): number[] {
  const [elements, sought] = [whole.toArray(), part.toArray()];
  const starts = Array.from({ length: elements.length - sought.length + 1 }, (_, index) => index);
  return starts.filter((start) =>
    sought.every((element, index) => equals(element, elements[start + index])),
  );
}

@java('java.util.Collections')
export class Collections extends JavaObject {
  @field('Ljava/util/List;') static readonly EMPTY_LIST: List<never> = new CopiesList(
    0,
    null as never,
  );
  @field('Ljava/util/Set;') static readonly EMPTY_SET: JavaSet<never> = new SmallSet([]);
  @field('Ljava/util/Map;') static readonly EMPTY_MAP: JavaMap<never, never> = new SmallMap<
    never,
    never
  >([]);

  @api('()Ljava/util/List;') static emptyList<E>(): List<E> {
    return Collections.EMPTY_LIST;
  }
  @api('()Ljava/util/Set;') static emptySet<E>(): JavaSet<E> {
    return Collections.EMPTY_SET;
  }
  @api('()Ljava/util/Map;') static emptyMap<K, V>(): JavaMap<K, V> {
    return Collections.EMPTY_MAP;
  }
  @api('()Ljava/util/Iterator;', { since: 19 }) static emptyIterator(): JavaIterator {
    return Collections.EMPTY_LIST.iterator();
  }
  @api('()Ljava/util/ListIterator;', { since: 19 }) static emptyListIterator(): ListIterator {
    return Collections.EMPTY_LIST.listIterator();
  }
  @api('()Ljava/util/Enumeration;', { since: 19 }) static emptyEnumeration(): Enumeration {
    return new SnapshotIterator([]);
  }
  @api('(Ljava/lang/Object;)Ljava/util/Set;') static singleton<E>(element: E): JavaSet<E> {
    return new SmallSet([element]);
  }
  @api('(Ljava/lang/Object;)Ljava/util/List;') static singletonList<E>(element: E): List<E> {
    return new CopiesList(1, element);
  }
  @api('(Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/Map;') static singletonMap<K, V>(
    key: K,
    value: V,
  ): JavaMap<K, V> {
    return new SmallMap([[key, value]]);
  }

  @api('(ILjava/lang/Object;)Ljava/util/List;') static nCopies<E>(
    count: number,
    element: E,
  ): List<E> {
    checkArgument(count >= 0, `List length = ${count}`);
    return new CopiesList(count, element);
  }

  @api('(Ljava/util/Map;)Ljava/util/Set;', { since: 9 }) static newSetFromMap<E>(
    map: JavaMap<E, JavaBoolean>,
  ): JavaSet<E> {
    checkArgument(map.isEmpty(), 'Map is non-empty');
    return new SetFromMap(map, JavaBoolean.valueOf(true));
  }

  @api('(Ljava/util/Deque;)Ljava/util/Queue;', { since: 9 }) static asLifoQueue<E>(
    deque: Deque<E>,
  ): Queue<E> {
    return new LifoQueue(deque);
  }
  @api('(Ljava/util/Collection;)Ljava/util/Collection;') static unmodifiableCollection<E>(
    inner: Collection<E>,
  ): Collection<E> {
    return new GuardedCollection<E>(inner, READ_ONLY);
  }
  @api('(Ljava/util/List;)Ljava/util/List;') static unmodifiableList<E>(inner: List<E>): List<E> {
    return guardedList(inner, READ_ONLY);
  }
  @api('(Ljava/util/Set;)Ljava/util/Set;') static unmodifiableSet<E>(
    inner: JavaSet<E>,
  ): JavaSet<E> {
    return new GuardedSet<E>(inner, READ_ONLY);
  }
  @api('(Ljava/util/SortedSet;)Ljava/util/SortedSet;') static unmodifiableSortedSet<E>(
    inner: SortedSet<E>,
  ): SortedSet<E> {
    return new GuardedSortedSet(inner, READ_ONLY);
  }
  @api('(Ljava/util/Map;)Ljava/util/Map;') static unmodifiableMap<K, V>(
    inner: JavaMap<K, V>,
  ): JavaMap<K, V> {
    return new GuardedMap<K, V>(inner, READ_ONLY);
  }
  @api('(Ljava/util/SortedMap;)Ljava/util/SortedMap;') static unmodifiableSortedMap<K, V>(
    inner: SortedMap<K, V>,
  ): SortedMap<K, V> {
    return new GuardedSortedMap(inner, READ_ONLY);
  }
  @api('(Ljava/util/Collection;)Ljava/util/Collection;') static synchronizedCollection<E>(
    inner: Collection<E>,
  ): Collection<E> {
    return new GuardedCollection<E>(inner, OWN_MONITOR);
  }
  @api('(Ljava/util/List;)Ljava/util/List;') static synchronizedList<E>(inner: List<E>): List<E> {
    return guardedList(inner, OWN_MONITOR);
  }
  @api('(Ljava/util/Set;)Ljava/util/Set;') static synchronizedSet<E>(
    inner: JavaSet<E>,
  ): JavaSet<E> {
    return new GuardedSet<E>(inner, OWN_MONITOR);
  }
  @api('(Ljava/util/SortedSet;)Ljava/util/SortedSet;') static synchronizedSortedSet<E>(
    inner: SortedSet<E>,
  ): SortedSet<E> {
    return new GuardedSortedSet(inner, OWN_MONITOR);
  }
  @api('(Ljava/util/Map;)Ljava/util/Map;') static synchronizedMap<K, V>(
    inner: JavaMap<K, V>,
  ): JavaMap<K, V> {
    return new GuardedMap<K, V>(inner, OWN_MONITOR);
  }
  @api('(Ljava/util/SortedMap;)Ljava/util/SortedMap;') static synchronizedSortedMap<K, V>(
    inner: SortedMap<K, V>,
  ): SortedMap<K, V> {
    return new GuardedSortedMap(inner, OWN_MONITOR);
  }
  @api('(Ljava/util/List;)V', { blocks: true })
  @api('(Ljava/util/List;Ljava/util/Comparator;)V', { blocks: true })
  static sort<E>(list: List<E>, order: Comparator<E> | null = null): void {
    return blocking(sortList(list, order));
  }
  @api('()Ljava/util/Comparator;')
  @api('(Ljava/util/Comparator;)Ljava/util/Comparator;')
  static reverseOrder<E>(order: Comparator<E> | null = null): Comparator<E> {
    return reversed(order);
  }
  @api('(Ljava/util/Collection;)Ljava/lang/Object;')
  @api('(Ljava/util/Collection;Ljava/util/Comparator;)Ljava/lang/Object;')
  static min<E>(source: Collection<E>, order: Comparator<E> | null = null): E {
    return extreme(source, order, -1);
  }
  @api('(Ljava/util/Collection;)Ljava/lang/Object;')
  @api('(Ljava/util/Collection;Ljava/util/Comparator;)Ljava/lang/Object;')
  static max<E>(source: Collection<E>, order: Comparator<E> | null = null): E {
    return extreme(source, order, 1);
  }

  @api('(Ljava/util/List;Ljava/lang/Object;)I')
  @api('(Ljava/util/List;Ljava/lang/Object;Ljava/util/Comparator;)I')
  static binarySearch<E>(list: List<E>, key: E, order: Comparator<E> | null = null): number {
    const compare = orderOf(order);
    return binarySearch(0, list.size(), (index) => compare(list.get(index), key));
  }

  @api('(Ljava/util/List;)V') static reverse(list: List): void {
    if (list.size() > 1) rewrite(list, elementsOf(list).reverse());
  }
  @api('(Ljava/util/List;II)V') static swap(list: List, first: number, second: number): void {
    list.set(first, list.set(second, list.get(first)));
  }
  @api('(Ljava/util/List;Ljava/lang/Object;)V') static fill<E>(list: List<E>, element: E): void {
    rewrite(list, new Array(list.size()).fill(element));
  }

  @api('(Ljava/util/List;)V') @api('(Ljava/util/List;Ljava/util/Random;)V') static shuffle(
    list: List,
    random = new Random(),
  ): void {
    const elements = elementsOf(list);
    for (let last = elements.length - 1; last > 0; last--) {
      const other = random.nextIntBelow(last + 1);
      [elements[last], elements[other]] = [elements[other], elements[last]];
    }
    rewrite(list, elements);
  }

  @api('(Ljava/util/List;Ljava/util/List;)V') static copy<E>(
    target: List<E>,
    source: List<E>,
  ): void {
    if (source.size() > target.size())
      throw new IndexOutOfBoundsException('Source does not fit in dest');
    elementsOf(source).forEach((element, index) => target.set(index, element));
  }

  @api('(Ljava/util/List;I)V') static rotate(list: List, distance: number): void {
    const elements = elementsOf(list);
    const split = -distance % elements.length;
    if (split) rewrite(list, [...elements.slice(split), ...elements.slice(0, split)]);
  }

  @api('(Ljava/util/List;Ljava/lang/Object;Ljava/lang/Object;)Z') static replaceAll<E>(
    list: List<E>,
    old: E,
    replacement: E,
  ): boolean {
    const indexes = occurrences(list, new CopiesList(1, old));
    for (const index of indexes) list.set(index, replacement);
    return indexes.length > 0;
  }

  @api('(Ljava/util/List;Ljava/util/List;)I') static indexOfSubList(
    whole: List,
    part: List,
  ): number {
    return occurrences(whole, part).at(0) ?? -1;
  }
  @api('(Ljava/util/List;Ljava/util/List;)I') static lastIndexOfSubList(
    whole: List,
    part: List,
  ): number {
    return occurrences(whole, part).at(-1) ?? -1;
  }
  @api('(Ljava/util/Collection;Ljava/lang/Object;)I') static frequency(
    source: Collection,
    element: unknown,
  ): number {
    return elementsOf(source).filter((each) => equals(element, each)).length;
  }

  @api('(Ljava/util/Collection;Ljava/util/Collection;)Z') static disjoint(
    first: Collection,
    second: Collection,
  ): boolean {
    const [searched, walked] = JavaSet.is(first) ? [first, second] : [second, first];
    for (const element of iterate(walked)) if (searched.contains(element)) return false;
    return true;
  }

  @api('(Ljava/util/Collection;[Ljava/lang/Object;)Z') static addAll<E>(
    target: Collection<E>,
    elements: E[],
  ): boolean {
    return elements.filter((element) => target.add(element)).length > 0;
  }
  @api('(Ljava/util/Collection;)Ljava/util/Enumeration;') static enumeration<E>(
    source: Collection<E>,
  ): Enumeration<E> {
    return enumerationOf(source.iterator());
  }

  @api('(Ljava/util/Enumeration;)Ljava/util/ArrayList;') static list<E>(
    source: Enumeration<E>,
  ): ArrayList<E> {
    const list = new ArrayList<E>();
    while (source.hasMoreElements()) list.add(source.nextElement());
    return list;
  }
}
