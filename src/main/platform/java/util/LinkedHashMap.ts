import { api, java } from '@vm';
import { HashNode } from './HashedMap';
import { HashMap } from './HashMap';
import type { JavaMap, MapEntry } from './Map';

@java('java.util.LinkedHashMap$LinkedHashMapEntry', { hidden: true })
class LinkedNode<K, V> extends HashNode<K, V> {
  older: LinkedNode<K, V> | null = null;
  newer: LinkedNode<K, V> | null = null;
}

@java('java.util.LinkedHashMap', { newable: true })
export class LinkedHashMap<K = unknown, V = unknown> extends HashMap<K, V> {
  private oldest: LinkedNode<K, V> | null = null;
  private newest: LinkedNode<K, V> | null = null;
  private byAccess = false;

  @api('<init>(I)V')
  @api('<init>(IF)V')
  @api('<init>(IFZ)V')
  initLinkedHashMap(capacity = 16, loadFactor = 0.75, byAccess = false): this {
    this.byAccess = byAccess;
    return this.configure(capacity, loadFactor);
  }

  @api('<init>(Ljava/util/Map;)V') override initWithMap(source: JavaMap<K, V>): this {
    return super.initWithMap(source);
  }
  @api('(Ljava/util/Map$Entry;)Z') removeEldestEntry(_eldest: MapEntry<K, V>): boolean {
    return false;
  }

  override get(key: unknown): V | null {
    return this.fetch(key);
  }

  override clear(): void {
    super.clear();
    this.oldest = this.newest = null;
  }

  override firstNode(): HashNode<K, V> | null {
    return this.oldest;
  }
  override nodeAfter(node: HashNode<K, V>): HashNode<K, V> | null {
    return (node as LinkedNode<K, V>).newer;
  }

  override removeNode(node: HashNode<K, V>): void {
    super.removeNode(node);
    this.detach(node as LinkedNode<K, V>);
  }

  protected override forgetTable(): void {
    super.forgetTable();
    this.oldest = this.newest = null;
  }

  protected override createNode(hash: number, key: K, value: V): HashNode<K, V> {
    return this.attach(new LinkedNode(hash, key, value));
  }

  protected override accessed(node: HashNode<K, V>): void {
    if (!this.byAccess || node === this.newest) return;
    this.attach(this.detach(node as LinkedNode<K, V>));
    this.changes++;
  }

  protected override inserted(): void {
    const { oldest } = this;
    if (oldest && this.removeEldestEntry(oldest)) this.removeKey(oldest.key);
  }

  private attach(node: LinkedNode<K, V>): LinkedNode<K, V> {
    node.older = this.newest;
    node.newer = null;
    if (this.newest) this.newest.newer = node;
    else this.oldest = node;
    return (this.newest = node);
  }

  private detach(node: LinkedNode<K, V>): LinkedNode<K, V> {
    if (node.older) node.older.newer = node.newer;
    else this.oldest = node.newer;
    if (node.newer) node.newer.older = node.older;
    else this.newest = node.older;
    return node;
  }
}
