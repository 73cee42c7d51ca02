/** The interfaces of the sorted maps and sets. */
import { javaInterface } from '@vm';
import type { Comparator } from './Comparator';
import type { JavaIterator } from './Iterator';
import { JavaMap, type MapEntry } from './Map';
import { JavaSet } from './Set';

export interface SortedSet<E = unknown> extends JavaSet<E> {
  comparator(): Comparator<E> | null;
  first(): E;
  last(): E;
  subSet(from: E, to: E): SortedSet<E>;
  headSet(to: E): SortedSet<E>;
  tailSet(from: E): SortedSet<E>;
}
export const SortedSet = javaInterface<SortedSet>('java.util.SortedSet', {
  extends: [JavaSet],
  methods: {
    comparator: '()Ljava/util/Comparator;',
    first: '()Ljava/lang/Object;',
    last: '()Ljava/lang/Object;',
    subSet: '(Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/SortedSet;',
    headSet: '(Ljava/lang/Object;)Ljava/util/SortedSet;',
    tailSet: '(Ljava/lang/Object;)Ljava/util/SortedSet;',
  },
});

export interface NavigableSet<E = unknown> extends SortedSet<E> {
  lower(element: E): E | null;
  floor(element: E): E | null;
  ceiling(element: E): E | null;
  higher(element: E): E | null;
  pollFirst(): E | null;
  pollLast(): E | null;
  descendingSet(): NavigableSet<E>;
  descendingIterator(): JavaIterator<E>;
  between(from: E, withFrom: boolean, to: E, withTo: boolean): NavigableSet<E>;
  upTo(to: E, inclusive: boolean): NavigableSet<E>;
  onFrom(from: E, inclusive: boolean): NavigableSet<E>;
}
export const NavigableSet = javaInterface<NavigableSet>('java.util.NavigableSet', {
  since: 9,
  extends: [SortedSet],
  methods: {
    lower: '(Ljava/lang/Object;)Ljava/lang/Object;',
    floor: '(Ljava/lang/Object;)Ljava/lang/Object;',
    ceiling: '(Ljava/lang/Object;)Ljava/lang/Object;',
    higher: '(Ljava/lang/Object;)Ljava/lang/Object;',
    pollFirst: '()Ljava/lang/Object;',
    pollLast: '()Ljava/lang/Object;',
    descendingSet: '()Ljava/util/NavigableSet;',
    descendingIterator: '()Ljava/util/Iterator;',
    between: 'subSet(Ljava/lang/Object;ZLjava/lang/Object;Z)Ljava/util/NavigableSet;',
    upTo: 'headSet(Ljava/lang/Object;Z)Ljava/util/NavigableSet;',
    onFrom: 'tailSet(Ljava/lang/Object;Z)Ljava/util/NavigableSet;',
  },
});

export interface SortedMap<K = unknown, V = unknown> extends JavaMap<K, V> {
  comparator(): Comparator<K> | null;
  firstKey(): K;
  lastKey(): K;
  subMap(from: K, to: K): SortedMap<K, V>;
  headMap(to: K): SortedMap<K, V>;
  tailMap(from: K): SortedMap<K, V>;
}
export const SortedMap = javaInterface<SortedMap>('java.util.SortedMap', {
  extends: [JavaMap],
  methods: {
    comparator: '()Ljava/util/Comparator;',
    firstKey: '()Ljava/lang/Object;',
    lastKey: '()Ljava/lang/Object;',
    subMap: '(Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/SortedMap;',
    headMap: '(Ljava/lang/Object;)Ljava/util/SortedMap;',
    tailMap: '(Ljava/lang/Object;)Ljava/util/SortedMap;',
  },
});

export interface NavigableMap<K = unknown, V = unknown> extends SortedMap<K, V> {
  lowerKey(key: K): K | null;
  floorKey(key: K): K | null;
  ceilingKey(key: K): K | null;
  higherKey(key: K): K | null;
  lowerEntry(key: K): MapEntry<K, V> | null;
  floorEntry(key: K): MapEntry<K, V> | null;
  ceilingEntry(key: K): MapEntry<K, V> | null;
  higherEntry(key: K): MapEntry<K, V> | null;
  firstEntry(): MapEntry<K, V> | null;
  lastEntry(): MapEntry<K, V> | null;
  pollFirstEntry(): MapEntry<K, V> | null;
  pollLastEntry(): MapEntry<K, V> | null;
  descendingMap(): NavigableMap<K, V>;
  navigableKeySet(): NavigableSet<K>;
  descendingKeySet(): NavigableSet<K>;
  between(from: K, withFrom: boolean, to: K, withTo: boolean): NavigableMap<K, V>;
  upTo(to: K, inclusive: boolean): NavigableMap<K, V>;
  onFrom(from: K, inclusive: boolean): NavigableMap<K, V>;
}
export const NavigableMap = javaInterface<NavigableMap>('java.util.NavigableMap', {
  since: 9,
  extends: [SortedMap],
  methods: {
    lowerKey: '(Ljava/lang/Object;)Ljava/lang/Object;',
    floorKey: '(Ljava/lang/Object;)Ljava/lang/Object;',
    ceilingKey: '(Ljava/lang/Object;)Ljava/lang/Object;',
    higherKey: '(Ljava/lang/Object;)Ljava/lang/Object;',
    lowerEntry: '(Ljava/lang/Object;)Ljava/util/Map$Entry;',
    floorEntry: '(Ljava/lang/Object;)Ljava/util/Map$Entry;',
    ceilingEntry: '(Ljava/lang/Object;)Ljava/util/Map$Entry;',
    higherEntry: '(Ljava/lang/Object;)Ljava/util/Map$Entry;',
    firstEntry: '()Ljava/util/Map$Entry;',
    lastEntry: '()Ljava/util/Map$Entry;',
    pollFirstEntry: '()Ljava/util/Map$Entry;',
    pollLastEntry: '()Ljava/util/Map$Entry;',
    descendingMap: '()Ljava/util/NavigableMap;',
    navigableKeySet: '()Ljava/util/NavigableSet;',
    descendingKeySet: '()Ljava/util/NavigableSet;',
    between: 'subMap(Ljava/lang/Object;ZLjava/lang/Object;Z)Ljava/util/NavigableMap;',
    upTo: 'headMap(Ljava/lang/Object;Z)Ljava/util/NavigableMap;',
    onFrom: 'tailMap(Ljava/lang/Object;Z)Ljava/util/NavigableMap;',
  },
});
