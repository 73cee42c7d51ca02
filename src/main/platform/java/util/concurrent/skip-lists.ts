/** The concurrent sorted collections. They are search trees here, with weakly consistent iterators. */
import { api, java, javaInterface, JavaObject, synchronized, type Steps } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Cloneable } from '@java/lang/Cloneable';
import { IllegalStateException } from '@java/lang/exceptions';
import { nonNull, present } from '../checks';
import type { Collection } from '../Collection';
import type { Comparator } from '../Comparator';
import { JavaIterator } from '../Iterator';
import type { JavaMap, MapEntry } from '../Map';
import { putIfAbsent, removeMapping, replace, replaceMapping } from '../map-defaults';
import type { Part } from '../NodeMap';
import { RangeMap, RangeSet } from '../RangeMap';
import { SearchTree } from '../SearchTree';
import { NavigableMap, NavigableSet, type SortedMap, type SortedSet } from '../sorted-interfaces';
import { ConcurrentMap } from './ConcurrentHashMap';

export const ConcurrentNavigableMap = javaInterface<NavigableMap>(
  'java.util.concurrent.ConcurrentNavigableMap',
  {
    since: 9,
    extends: [ConcurrentMap, NavigableMap],
    methods: {
      subMap: '(Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/concurrent/ConcurrentNavigableMap;',
      headMap: '(Ljava/lang/Object;)Ljava/util/concurrent/ConcurrentNavigableMap;',
      tailMap: '(Ljava/lang/Object;)Ljava/util/concurrent/ConcurrentNavigableMap;',
      between:
        'subMap(Ljava/lang/Object;ZLjava/lang/Object;Z)Ljava/util/concurrent/ConcurrentNavigableMap;',
      upTo: 'headMap(Ljava/lang/Object;Z)Ljava/util/concurrent/ConcurrentNavigableMap;',
      onFrom: 'tailMap(Ljava/lang/Object;Z)Ljava/util/concurrent/ConcurrentNavigableMap;',
      descendingMap: '()Ljava/util/concurrent/ConcurrentNavigableMap;',
      keySet: '()Ljava/util/NavigableSet;',
    },
  },
);

@java('java.util.concurrent.ConcurrentSkipListMap', {
  since: 9,
  newable: true,
  implements: [ConcurrentNavigableMap, Cloneable, Serializable],
})
export class ConcurrentSkipListMap<K = unknown, V = unknown>
  extends RangeMap<K, V>
  implements ConcurrentMap<K, V>
{
  @api('<init>(Ljava/util/Comparator;)V') initConcurrentSkipListMap(
    order: Comparator<K> | null,
  ): this {
    this.tree = new SearchTree(order);
    return this;
  }

  @api('<init>(Ljava/util/Map;)V') initWithMap(source: JavaMap<K, V>): this {
    this.putAll(source);
    return this;
  }

  @api('<init>(Ljava/util/SortedMap;)V') initWithSortedMap(source: SortedMap<K, V>): this {
    return this.initConcurrentSkipListMap(source.comparator()).initWithMap(source);
  }
  override put(key: K, value: V): V | null {
    return super.put(nonNull(key), nonNull(value));
  }
  putIfAbsent(key: K, value: V): V | null {
    return putIfAbsent(this, key, value) as V | null;
  }
  removeMapping(key: unknown, value: unknown): boolean {
    return removeMapping(this, key, value);
  }
  replace(key: K, value: V): V | null {
    return replace(this, key, value) as V | null;
  }
  replaceMapping(key: K, expected: V, value: V): boolean {
    return replaceMapping(this, key, expected, value);
  }
  exclusively<T>(_key: unknown, update: () => Steps<T>): Steps<T> {
    return synchronized(this.tree, update);
  }
  override walk<E>(part: Part): JavaIterator<E> {
    return new SeekingIterator(this, part);
  }
  protected createView(): RangeMap<K, V> {
    return new ConcurrentSkipListMap();
  }
}

@java('java.util.concurrent.ConcurrentSkipListMap$Iter', {
  hidden: true,
  implements: [JavaIterator],
})
class SeekingIterator<K, V, E> extends JavaObject implements JavaIterator<E> {
  private upcoming: MapEntry<K, V> | null;
  private last: MapEntry<K, V> | null = null;

  constructor(
    private readonly map: RangeMap<K, V>,
    private readonly part: Part,
  ) {
    super();
    this.upcoming = map.firstEntry();
  }

  hasNext(): boolean {
    return this.upcoming !== null;
  }

  next(): E {
    const entry = (this.last = present(this.upcoming));
    this.upcoming = this.map.higherEntry(entry.getKey());
    return { entry, key: entry.getKey(), value: entry.getValue() }[this.part] as E;
  }

  remove(): void {
    if (!this.last) throw new IllegalStateException();
    this.map.remove(this.last.getKey());
    this.last = null;
  }
}

@java('java.util.concurrent.ConcurrentSkipListSet', {
  since: 9,
  newable: true,
  implements: [NavigableSet, Cloneable, Serializable],
})
export class ConcurrentSkipListSet<E = unknown> extends RangeSet<E> {
  constructor(map: RangeMap<E, unknown> = new ConcurrentSkipListMap()) {
    super(map);
  }

  @api('<init>(Ljava/util/Comparator;)V') initConcurrentSkipListSet(
    order: Comparator<E> | null,
  ): this {
    this.map.tree = new SearchTree(order);
    return this;
  }

  @api('<init>(Ljava/util/Collection;)V') initWithElements(source: Collection<E>): this {
    this.addAll(source);
    return this;
  }

  @api('<init>(Ljava/util/SortedSet;)V') initWithSortedSet(source: SortedSet<E>): this {
    return this.initConcurrentSkipListSet(source.comparator()).initWithElements(source);
  }
  @api('(Ljava/lang/Object;Ljava/lang/Object;)Ljava/util/NavigableSet;') override subSet(
    from: E,
    to: E,
  ): NavigableSet<E> {
    return super.subSet(from, to);
  }
  @api('(Ljava/lang/Object;)Ljava/util/NavigableSet;') override headSet(to: E): NavigableSet<E> {
    return super.headSet(to);
  }
  @api('(Ljava/lang/Object;)Ljava/util/NavigableSet;') override tailSet(from: E): NavigableSet<E> {
    return super.tailSet(from);
  }
  protected createView(map: RangeMap<E, unknown>): NavigableSet<E> {
    return new ConcurrentSkipListSet(map);
  }
}
