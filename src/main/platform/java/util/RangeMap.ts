/** A sorted map or set is a window on a search tree: between two bounds, in either direction. */
import { java } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { SimpleImmutableEntry } from './AbstractMap';
import { AbstractSet } from './AbstractSet';
import { checkArgument, nonNull, present, unsupported } from './checks';
import type { Comparator } from './Comparator';
import { reversed } from './comparators';
import type { JavaIterator } from './Iterator';
import type { MapEntry } from './Map';
import { NodeMap } from './NodeMap';
import { SearchTree, type TreeNode } from './SearchTree';
import { NavigableMap, NavigableSet } from './sorted-interfaces';

type Bound<K> = { key: K; inclusive: boolean } | null;

function frozen<K, V>(node: TreeNode<K, V> | null): MapEntry<K, V> | null {
  return node && new SimpleImmutableEntry(node.key, node.value);
}

/** Java does not see this class. */
export abstract class RangeMap<K, V>
  extends NodeMap<K, V, TreeNode<K, V>>
  implements NavigableMap<K, V>
{
  tree = new SearchTree<K, V>(null);
  private low: Bound<K> = null;
  private high: Bound<K> = null;
  private ascending = true;

  /** An empty map of the class that this map's views have. */
  protected abstract createView(): RangeMap<K, V>;

  get changes(): number {
    return this.tree.changes;
  }
  get count(): number {
    return this.low || this.high ? this.nodes().length : this.tree.count;
  }
  override isEmpty(): boolean {
    return this.firstNode() === null;
  }

  findNode(key: unknown): TreeNode<K, V> | null {
    if (this.tree.order === null) nonNull(key);
    return this.covers(key as K) ? this.tree.find(key as K) : null;
  }

  firstNode(): TreeNode<K, V> | null {
    return this.endNode(this.ascending);
  }
  nodeAfter(node: TreeNode<K, V>): TreeNode<K, V> | null {
    return this.within(this.ascending ? node.higher : node.lower);
  }
  removeNode(node: TreeNode<K, V>): void {
    this.tree.remove(node);
  }

  override put(key: K, value: V): V | null {
    checkArgument(this.covers(key), 'key out of range');
    return this.tree.put(key, value);
  }

  override clear(): void {
    if (this.low || this.high) for (const node of this.nodes()) this.tree.remove(node);
    else this.tree.clear();
  }

  comparator(): Comparator<K> | null {
    return this.ascending ? this.tree.order : reversed(this.tree.order);
  }
  firstKey(): K {
    return present(this.firstNode()).key;
  }
  lastKey(): K {
    return present(this.endNode(!this.ascending)).key;
  }
  firstEntry(): MapEntry<K, V> | null {
    return frozen(this.firstNode());
  }
  lastEntry(): MapEntry<K, V> | null {
    return frozen(this.endNode(!this.ascending));
  }
  pollFirstEntry(): MapEntry<K, V> | null {
    return this.poll(this.ascending);
  }
  pollLastEntry(): MapEntry<K, V> | null {
    return this.poll(!this.ascending);
  }
  lowerKey(key: K): K | null {
    return this.neighbour(key, false, false)?.key ?? null;
  }
  floorKey(key: K): K | null {
    return this.neighbour(key, false, true)?.key ?? null;
  }
  ceilingKey(key: K): K | null {
    return this.neighbour(key, true, true)?.key ?? null;
  }
  higherKey(key: K): K | null {
    return this.neighbour(key, true, false)?.key ?? null;
  }
  lowerEntry(key: K): MapEntry<K, V> | null {
    return frozen(this.neighbour(key, false, false));
  }
  floorEntry(key: K): MapEntry<K, V> | null {
    return frozen(this.neighbour(key, false, true));
  }
  ceilingEntry(key: K): MapEntry<K, V> | null {
    return frozen(this.neighbour(key, true, true));
  }
  higherEntry(key: K): MapEntry<K, V> | null {
    return frozen(this.neighbour(key, true, false));
  }
  override keySet(): NavigableSet<K> {
    return this.navigableKeySet();
  }
  navigableKeySet(): NavigableSet<K> {
    return new NavigableKeys(this as RangeMap<K, unknown>);
  }
  descendingKeySet(): NavigableSet<K> {
    return this.descendingMap().navigableKeySet();
  }
  subMap(from: K, to: K): RangeMap<K, V> {
    return this.between(from, true, to, false);
  }
  headMap(to: K): RangeMap<K, V> {
    return this.upTo(to, false);
  }
  tailMap(from: K): RangeMap<K, V> {
    return this.onFrom(from, true);
  }
  upTo(to: K, inclusive: boolean): RangeMap<K, V> {
    return this.narrowed(null, this.bound(to, inclusive, 'toKey'));
  }
  onFrom(from: K, inclusive: boolean): RangeMap<K, V> {
    return this.narrowed(this.bound(from, inclusive, 'fromKey'), null);
  }

  between(from: K, withFrom: boolean, to: K, withTo: boolean): RangeMap<K, V> {
    const view = this.narrowed(
      this.bound(from, withFrom, 'fromKey'),
      this.bound(to, withTo, 'toKey'),
    );
    checkArgument(this.tree.compare(from, to) * (this.ascending ? 1 : -1) <= 0, 'fromKey > toKey');
    return view;
  }

  descendingMap(): RangeMap<K, V> {
    const view = this.narrowed(null, null);
    view.ascending = !this.ascending;
    return view;
  }

  override clone(): this {
    const copy = super.clone() as this;
    copy.tree = this.copy().tree;
    return copy;
  }

  /** A map with the same entries and order, on a tree of its own. */
  copy(): RangeMap<K, V> {
    const copy = this.createView();
    copy.tree = new SearchTree(this.comparator());
    for (const { key, value } of this.nodes()) copy.tree.put(key, value);
    return copy;
  }

  /** The nearest node that comes after or before the key, in this map's own direction. */
  protected neighbour(key: K, after: boolean, inclusive: boolean): TreeNode<K, V> | null {
    const above = after === this.ascending;
    if (this.isBeyond(key, !above)) return this.endNode(above);
    return this.within(this.tree.nearest(key, above, inclusive));
  }

  private bound(key: K, inclusive: boolean, name: string): Bound<K> {
    this.tree.compare(key, key);
    // An exclusive bound may lie on one of this map's own, since it lets in nothing more.
    checkArgument(
      !this.isBeyond(key, false, !inclusive) && !this.isBeyond(key, true, !inclusive),
      `${name} out of range`,
    );
    return { key, inclusive };
  }

  private narrowed(from: Bound<K>, to: Bound<K>): RangeMap<K, V> {
    const view = this.createView();
    view.tree = this.tree;
    view.ascending = this.ascending;
    view.low = (this.ascending ? from : to) ?? this.low;
    view.high = (this.ascending ? to : from) ?? this.high;
    return view;
  }

  private isBeyond(key: K, above: boolean, closed = false): boolean {
    const bound = above ? this.high : this.low;
    if (bound === null) return false;
    const sign = this.tree.compare(key, bound.key);
    return sign === 0 ? !bound.inclusive && !closed : sign > 0 === above;
  }

  private covers(key: K): boolean {
    return !this.isBeyond(key, false) && !this.isBeyond(key, true);
  }
  private within(node: TreeNode<K, V> | null): TreeNode<K, V> | null {
    return node !== null && this.covers(node.key) ? node : null;
  }

  private endNode(lowest: boolean): TreeNode<K, V> | null {
    const bound = lowest ? this.low : this.high;
    if (bound) return this.within(this.tree.nearest(bound.key, lowest, bound.inclusive));
    return this.within(lowest ? this.tree.lowest : this.tree.highest);
  }

  private poll(lowest: boolean): MapEntry<K, V> | null {
    const node = this.endNode(lowest);
    if (node) this.tree.remove(node);
    return frozen(node);
  }
}

@java('java.util.TreeMap$NavigableSubMap', {
  hidden: true,
  implements: [NavigableMap, Serializable],
})
export class SubMap<K, V> extends RangeMap<K, V> {
  protected createView(): RangeMap<K, V> {
    return new SubMap();
  }
}

/** Java does not see this class. */
export abstract class RangeSet<E> extends AbstractSet<E> implements NavigableSet<E> {
  constructor(protected map: RangeMap<E, unknown>) {
    super();
  }

  protected abstract createView(map: RangeMap<E, unknown>): NavigableSet<E>;

  size(): number {
    return this.map.count;
  }
  override isEmpty(): boolean {
    return this.map.isEmpty();
  }
  iterator(): JavaIterator<E> {
    return this.map.walk('key');
  }
  override contains(element: unknown): boolean {
    return this.map.containsKey(element);
  }
  override add(element: E): boolean {
    return this.map.put(element, '') === null;
  }
  override remove(element: unknown): boolean {
    return this.map.removeKey(element);
  }
  override clear(): void {
    this.map.clear();
  }
  comparator(): Comparator<E> | null {
    return this.map.comparator();
  }
  first(): E {
    return this.map.firstKey();
  }
  last(): E {
    return this.map.lastKey();
  }
  lower(element: E): E | null {
    return this.map.lowerKey(element);
  }
  floor(element: E): E | null {
    return this.map.floorKey(element);
  }
  ceiling(element: E): E | null {
    return this.map.ceilingKey(element);
  }
  higher(element: E): E | null {
    return this.map.higherKey(element);
  }
  pollFirst(): E | null {
    return this.map.pollFirstEntry()?.getKey() ?? null;
  }
  pollLast(): E | null {
    return this.map.pollLastEntry()?.getKey() ?? null;
  }
  descendingSet(): NavigableSet<E> {
    return this.createView(this.map.descendingMap());
  }
  descendingIterator(): JavaIterator<E> {
    return this.map.descendingMap().walk('key');
  }
  subSet(from: E, to: E): NavigableSet<E> {
    return this.between(from, true, to, false);
  }
  headSet(to: E): NavigableSet<E> {
    return this.upTo(to, false);
  }
  tailSet(from: E): NavigableSet<E> {
    return this.onFrom(from, true);
  }
  between(from: E, withFrom: boolean, to: E, withTo: boolean): NavigableSet<E> {
    return this.createView(this.map.between(from, withFrom, to, withTo));
  }
  upTo(to: E, inclusive: boolean): NavigableSet<E> {
    return this.createView(this.map.upTo(to, inclusive));
  }
  onFrom(from: E, inclusive: boolean): NavigableSet<E> {
    return this.createView(this.map.onFrom(from, inclusive));
  }

  override clone(): this {
    const copy = super.clone() as this;
    copy.map = this.map.copy();
    return copy;
  }
}

@java('java.util.TreeMap$KeySet', { hidden: true, implements: [NavigableSet] })
class NavigableKeys<E> extends RangeSet<E> {
  override add(): boolean {
    return unsupported();
  }
  protected createView(map: RangeMap<E, unknown>): NavigableSet<E> {
    return new NavigableKeys(map);
  }
}
