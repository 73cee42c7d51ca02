/** The views and iterators of a map whose entries can be found, walked and removed directly. */
import { equals, java, JavaObject } from '@vm';
import { IllegalStateException } from '@java/lang/exceptions';
import { AbstractCollection } from './AbstractCollection';
import { AbstractMap, type BaseEntry } from './AbstractMap';
import { AbstractSet } from './AbstractSet';
import type { Collection } from './Collection';
import { ConcurrentModificationException, NoSuchElementException } from './exceptions';
import { JavaIterator } from './Iterator';
import { MapEntry } from './Map';
import type { JavaSet } from './Set';

export type Part = 'key' | 'value' | 'entry';

/** Java does not see this class. */
export abstract class NodeMap<
  K,
  V,
  Node extends BaseEntry<K, V> = BaseEntry<K, V>,
> extends AbstractMap<K, V> {
  /** Counts the changes that iterators must notice. */
  abstract readonly changes: number;
  abstract readonly count: number;
  abstract findNode(key: unknown): Node | null;
  abstract firstNode(): Node | null;
  abstract nodeAfter(node: Node): Node | null;
  abstract removeNode(node: Node): void;

  override size(): number {
    return this.count;
  }
  override isEmpty(): boolean {
    return this.count === 0;
  }
  override containsKey(key: unknown): boolean {
    return this.findNode(key) !== null;
  }
  override get(key: unknown): V | null {
    return this.findNode(key)?.value ?? null;
  }

  override containsValue(value: unknown): boolean {
    for (let node = this.firstNode(); node; node = this.nodeAfter(node))
      if (equals(value, node.value)) return true;
    return false;
  }

  override remove(key: unknown): V | null {
    const node = this.findNode(key);
    if (node === null) return null;
    this.removeNode(node);
    return node.value;
  }

  override keySet(): JavaSet<K> {
    return new KeySet(this);
  }
  override values(): Collection<V> {
    return new Values(this);
  }
  entrySet(): JavaSet<MapEntry<K, V>> {
    return new EntrySet(this);
  }

  removeKey(key: unknown): boolean {
    const node = this.findNode(key);
    if (node !== null) this.removeNode(node);
    return node !== null;
  }

  walk<E>(part: Part): JavaIterator<E> {
    return new NodeIterator(this, part);
  }

  nodes(): Node[] {
    const nodes: Node[] = [];
    for (let node = this.firstNode(); node; node = this.nodeAfter(node)) nodes.push(node);
    return nodes;
  }
}

@java('java.util.HashMap$HashIterator', { hidden: true, implements: [JavaIterator] })
class NodeIterator<K, V, E> extends JavaObject implements JavaIterator<E> {
  private upcoming: BaseEntry<K, V> | null;
  private last: BaseEntry<K, V> | null = null;
  private expected: number;

  constructor(
    private readonly map: NodeMap<K, V>,
    private readonly part: Part,
  ) {
    super();
    this.upcoming = map.firstNode();
    this.expected = map.changes;
  }

  hasNext(): boolean {
    return this.upcoming !== null;
  }

  next(): E {
    const { map, part, upcoming: node } = this;
    if (map.changes !== this.expected) throw new ConcurrentModificationException();
    if (node === null) throw new NoSuchElementException();
    this.last = node;
    this.upcoming = map.nodeAfter(node);
    return (part === 'entry' ? node : part === 'key' ? node.key : node.value) as E;
  }

  remove(): void {
    if (this.last === null) throw new IllegalStateException();
    if (this.map.changes !== this.expected) throw new ConcurrentModificationException();
    this.map.removeNode(this.last);
    this.last = null;
    this.expected = this.map.changes;
  }
}

@java('java.util.HashMap$KeySet', { hidden: true })
export class KeySet<K, V> extends AbstractSet<K> {
  constructor(protected readonly map: NodeMap<K, V>) {
    super();
  }
  size(): number {
    return this.map.count;
  }
  iterator(): JavaIterator<K> {
    return this.map.walk('key');
  }
  override contains(key: unknown): boolean {
    return this.map.containsKey(key);
  }
  override remove(key: unknown): boolean {
    return this.map.removeKey(key);
  }
  override clear(): void {
    this.map.clear();
  }
}

@java('java.util.HashMap$Values', { hidden: true })
class Values<K, V> extends AbstractCollection<V> {
  constructor(private readonly map: NodeMap<K, V>) {
    super();
  }
  size(): number {
    return this.map.count;
  }
  iterator(): JavaIterator<V> {
    return this.map.walk('value');
  }
  override contains(value: unknown): boolean {
    return this.map.containsValue(value);
  }
  override clear(): void {
    this.map.clear();
  }
}

@java('java.util.HashMap$EntrySet', { hidden: true })
class EntrySet<K, V> extends AbstractSet<MapEntry<K, V>> {
  constructor(private readonly map: NodeMap<K, V>) {
    super();
  }
  size(): number {
    return this.map.count;
  }
  iterator(): JavaIterator<MapEntry<K, V>> {
    return this.map.walk('entry');
  }
  override contains(entry: unknown): boolean {
    return this.match(entry) !== null;
  }
  override clear(): void {
    this.map.clear();
  }

  override remove(entry: unknown): boolean {
    const node = this.match(entry);
    if (node) this.map.removeNode(node);
    return node !== null;
  }

  private match(entry: unknown): BaseEntry<K, V> | null {
    if (!MapEntry.is(entry)) return null;
    const node = this.map.findNode(entry.getKey());
    return node && equals(node.value, entry.getValue()) ? node : null;
  }
}
