import { api, equals, hashCode, java, JavaObject, synchronized, type Steps } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Cloneable } from '@java/lang/Cloneable';
import { mapsEqual, mapText } from './AbstractMap';
import { checkArgument, nonNull } from './checks';
import type { Collection } from './Collection';
import { HashNode } from './HashedMap';
import { SnapshotIterator, type Enumeration } from './Iterator';
import { entriesOf, JavaMap, type MapEntry } from './Map';
import { awaitMonitor } from './locking';
import { NodeMap } from './NodeMap';
import type { JavaSet } from './Set';

@java('java.util.Dictionary', {
  newable: true,
  abstract: {
    size: '()I',
    isEmpty: '()Z',
    keys: '()Ljava/util/Enumeration;',
    elements: '()Ljava/util/Enumeration;',
    get: '(Ljava/lang/Object;)Ljava/lang/Object;',
    put: '(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;',
    remove: '(Ljava/lang/Object;)Ljava/lang/Object;',
  },
})
export abstract class Dictionary extends JavaObject {}

/** A table of odd size, filled at each bucket's head and walked from the end: OpenJDK's order. */
class OddTable<K, V> extends NodeMap<K, V, HashNode<K, V>> {
  changes = 0;
  count = 0;
  private buckets: (HashNode<K, V> | null)[];

  constructor(
    capacity: number,
    private readonly loadFactor: number,
  ) {
    super();
    this.buckets = new Array(capacity).fill(null);
  }

  findNode(key: unknown): HashNode<K, V> | null {
    const hash = hashCode(nonNull(key)) & 0x7fffffff;
    let node = this.buckets[hash % this.buckets.length];
    while (node && !(node.hash === hash && equals(node.key, key))) node = node.next;
    return node;
  }

  override put(key: K, value: V): V | null {
    nonNull(value);
    const node = this.findNode(key);
    if (node) return node.setValue(value);
    const added = new HashNode(hashCode(key) & 0x7fffffff, key, value);
    if (this.count >= Math.floor(this.buckets.length * this.loadFactor)) {
      const nodes = this.nodes();
      this.buckets = new Array(this.buckets.length * 2 + 1).fill(null);
      for (const each of nodes) this.link(each);
    }
    this.link(added);
    this.count++;
    this.changes++;
    return null;
  }

  firstNode(): HashNode<K, V> | null {
    return this.lastBelow(this.buckets.length);
  }
  nodeAfter(node: HashNode<K, V>): HashNode<K, V> | null {
    return node.next ?? this.lastBelow(node.hash % this.buckets.length);
  }

  removeNode(node: HashNode<K, V>): void {
    const index = node.hash % this.buckets.length;
    if (this.buckets[index] === node) this.buckets[index] = node.next;
    for (let each = this.buckets[index]; each; each = each.next)
      if (each.next === node) each.next = node.next;
    this.count--;
    this.changes++;
  }

  override clear(): void {
    this.buckets.fill(null);
    this.count = 0;
    this.changes++;
  }

  copy(): OddTable<K, V> {
    const copy = new OddTable<K, V>(this.buckets.length, this.loadFactor);
    for (const { hash, key, value } of this.nodes().reverse())
      copy.link(new HashNode(hash, key, value));
    copy.count = this.count;
    return copy;
  }

  private link(node: HashNode<K, V>): void {
    const index = node.hash % this.buckets.length;
    node.next = this.buckets[index];
    this.buckets[index] = node;
  }

  private lastBelow(end: number): HashNode<K, V> | null {
    for (let index = end - 1; index >= 0; index--)
      if (this.buckets[index]) return this.buckets[index];
    return null;
  }
}

@java('java.util.Hashtable', { newable: true, implements: [JavaMap, Cloneable, Serializable] })
export class Hashtable<K = unknown, V = unknown> extends Dictionary implements JavaMap<K, V> {
  private table = new OddTable<K, V>(11, 0.75);

  @api('<init>(I)V') @api('<init>(IF)V') initHashtable(capacity = 11, loadFactor = 0.75): this {
    checkArgument(capacity >= 0, `Illegal Capacity: ${capacity}`);
    checkArgument(loadFactor > 0, `Illegal Load: ${loadFactor}`);
    this.table = new OddTable(capacity || 1, loadFactor);
    return this;
  }

  @api('<init>(Ljava/util/Map;)V') initWithMap(source: JavaMap<K, V>): this {
    this.initHashtable(Math.max(2 * source.size(), 11)).putAll(source);
    return this;
  }

  size(): number {
    return this.table.count;
  }
  isEmpty(): boolean {
    return this.table.count === 0;
  }
  containsKey(key: unknown): boolean {
    return this.guarded.containsKey(key);
  }
  containsValue(value: unknown): boolean {
    return this.contains(value);
  }
  @api('(Ljava/lang/Object;)Z') contains(value: unknown): boolean {
    return this.guarded.containsValue(nonNull(value));
  }
  get(key: unknown): V | null {
    return this.guarded.get(key);
  }
  put(key: K, value: V): V | null {
    return this.guarded.put(key, value);
  }
  remove(key: unknown): V | null {
    return this.guarded.remove(key);
  }
  putAll(other: JavaMap<K, V>): void {
    for (const [key, value] of entriesOf(other)) this.put(key, value);
  }
  clear(): void {
    this.guarded.clear();
  }
  keySet(): JavaSet<K> {
    return this.table.keySet();
  }
  values(): Collection<V> {
    return this.table.values();
  }
  entrySet(): JavaSet<MapEntry<K, V>> {
    return this.table.entrySet();
  }
  keys(): Enumeration<K> {
    return new SnapshotIterator(this.table.nodes().map((node) => node.key));
  }
  elements(): Enumeration<V> {
    return new SnapshotIterator(this.table.nodes().map((node) => node.value));
  }
  override equals(other: unknown): boolean {
    return mapsEqual(this, other);
  }
  override hashCode(): number {
    return this.table.hashCode();
  }
  override toString(): string {
    return mapText(this);
  }

  override clone(): this {
    const copy = super.clone() as this;
    copy.table = this.table.copy();
    return copy;
  }

  exclusively<T>(_key: unknown, update: () => Steps<T>): Steps<T> {
    return synchronized(this, update);
  }

  private get guarded(): OddTable<K, V> {
    awaitMonitor(this);
    return this.table;
  }
}
