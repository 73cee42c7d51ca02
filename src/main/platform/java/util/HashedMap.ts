/**
 * The hash table under `HashMap` and its kin. Programs come to depend on the order in which OpenJDK
 * iterates, so the spreading of hashes, the growth and the order within a bucket give that order.
 */
import { equals, hashCode, java } from '@vm';
import { Integer } from '@java/lang/Integer';
import { BaseEntry } from './AbstractMap';
import { checkArgument } from './checks';
import { entriesOf, MapEntry, type JavaMap } from './Map';
import { NodeMap } from './NodeMap';

@java('java.util.HashMap$Node', { hidden: true, implements: [MapEntry] })
export class HashNode<K, V> extends BaseEntry<K, V> {
  next: HashNode<K, V> | null = null;
  constructor(
    readonly hash: number,
    public key: K,
    public value: V,
  ) {
    super();
  }
}

type Buckets<K, V> = (HashNode<K, V> | null)[];

/** Stands in until the first insertion, so that an empty map costs little and lookups need no test. */
const NO_BUCKETS: Buckets<never, never> = [null];
const LARGEST_TABLE = 1 << 24;
/** A small table grows early when one bucket gets longer than this. */
const CROWDED_BUCKET = 8;
const SMALL_TABLE = 64;
const HITS_BEFORE_INDEX = 256;
/** Below this length, hashing a string is quicker than a second lookup. */
const SHORT_TEXT = 8;

export function powerOfTwoAtLeast(count: number): number {
  return count <= 1
    ? 1
    : count >= LARGEST_TABLE
      ? LARGEST_TABLE
      : 1 << (32 - Math.clz32(count - 1));
}

/** Java does not see this class. */
export abstract class HashedMap<K, V> extends NodeMap<K, V, HashNode<K, V>> {
  changes = 0;
  count = 0;
  protected buckets: Buckets<K, V> = NO_BUCKETS;
  /** Zero until the table is made, unless a capacity was asked for. */
  protected firstCapacity = 0;
  protected threshold = 0;
  protected loadFactor = 0.75;
  /**
   * The nodes of string keys that are looked up often. A string has no place to keep its Java hash,
   * but V8 keeps its own, so this saves going over the characters each time.
   */
  private byText: Map<string, HashNode<K, V>> | null = null;
  private textHits = 0;
  /** While it holds, a hash is as good as the key, which then need not be fetched from memory. */
  private onlyIntegers = true;

  findNode(key: unknown): HashNode<K, V> | null {
    return typeof key === 'string' ? this.findText(key) : this.lookUp(this.hashOf(key), key);
  }

  override get(key: unknown): V | null {
    const node = this.findNode(key);
    return node === null ? null : node.value;
  }

  override put(key: K, value: V): V | null {
    return this.store(key, value);
  }
  override putAll(other: JavaMap<K, V>): void {
    this.storeAll(other);
  }

  override clear(): void {
    this.changes++;
    if (this.count > 0) this.buckets.fill(null);
    this.count = this.textHits = 0;
    this.byText = null;
  }

  override clone(): this {
    const copy = super.clone() as this;
    copy.forgetTable();
    copy.storeAll(this);
    return copy;
  }

  /** `put`, out of reach of an app's override. */
  store(key: K, value: V): V | null {
    let node = typeof key === 'string' ? this.indexed(key) : null;
    if (node === null) {
      const hash = this.hashOf(key);
      node = this.lookUp(hash, key);
      if (node === null) {
        this.append(hash, key, value);
        return null;
      }
      if (typeof key === 'string') this.noteTextHit(key, node);
    }
    const previous = node.value;
    node.value = value;
    this.accessed(node);
    return previous;
  }

  firstNode(): HashNode<K, V> | null {
    return this.count === 0 ? null : this.firstFrom(0);
  }
  nodeAfter(node: HashNode<K, V>): HashNode<K, V> | null {
    return node.next ?? this.firstFrom((node.hash & (this.buckets.length - 1)) + 1);
  }

  removeNode(node: HashNode<K, V>): void {
    const index = node.hash & (this.buckets.length - 1);
    let before = this.buckets[index];
    if (before === node) this.buckets[index] = node.next;
    else {
      while (before !== null && before.next !== node) before = before.next;
      if (before === null) return;
      before.next = node.next;
    }
    if (typeof node.key === 'string') this.byText?.delete(node.key);
    this.count--;
    this.changes++;
  }

  configure(capacity: number, loadFactor = 0.75): this {
    if (capacity < 0) checkArgument(false, `Illegal initial capacity: ${capacity}`);
    if (!(loadFactor > 0))
      checkArgument(
        false,
        `Illegal load factor: ${Number.isInteger(loadFactor) ? loadFactor.toFixed(1) : loadFactor}`,
      );
    this.firstCapacity = powerOfTwoAtLeast(capacity);
    this.loadFactor = loadFactor;
    return this;
  }

  protected storeAll(other: JavaMap<K, V>): void {
    const pairs = entriesOf(other);
    if (pairs.length === 0) return;
    if (this.buckets === NO_BUCKETS) {
      const wanted = powerOfTwoAtLeast(Math.floor(pairs.length / this.loadFactor + 1));
      this.firstCapacity = Math.max(this.firstCapacity, wanted);
    } else while (pairs.length > this.threshold) this.grow();
    for (const [key, value] of pairs) this.store(key, value);
  }

  protected forgetTable(): void {
    this.buckets = NO_BUCKETS;
    this.count = this.threshold = this.firstCapacity = this.textHits = 0;
    this.byText = null;
  }

  protected hashOf(key: unknown): number {
    const hash = key instanceof Integer ? key.value : hashCode(key);
    return hash ^ (hash >>> 16);
  }

  protected lookUp(hash: number, key: unknown): HashNode<K, V> | null {
    const { buckets } = this;
    for (let node = buckets[hash & (buckets.length - 1)]; node !== null; node = node.next) {
      if (
        node.hash === hash &&
        ((this.onlyIntegers && key instanceof Integer) || equals(key, node.key))
      )
        return node;
    }
    return null;
  }

  protected createNode(hash: number, key: K, value: V): HashNode<K, V> {
    return new HashNode(hash, key, value);
  }
  protected accessed(_node: HashNode<K, V>): void {}
  protected inserted(): void {}

  protected append(hash: number, key: K, value: V): void {
    if (this.buckets === NO_BUCKETS) this.grow();
    const { buckets } = this;
    const index = hash & (buckets.length - 1);
    const node = this.createNode(hash, key, value);
    this.onlyIntegers &&= key instanceof Integer;
    let last = buckets[index];
    if (last === null) buckets[index] = node;
    else {
      let length = 1;
      for (; last.next !== null; last = last.next) length++;
      last.next = node;
      if (length >= CROWDED_BUCKET && buckets.length < SMALL_TABLE) this.grow();
    }
    this.changes++;
    if (++this.count > this.threshold) this.grow();
    this.inserted();
  }

  /** How `compute` and `merge` add a key: at the head of its bucket, growing only beforehand. */
  protected prepend(hash: number, key: K, value: V): void {
    if (this.buckets === NO_BUCKETS || this.count > this.threshold) this.grow();
    const index = hash & (this.buckets.length - 1);
    const node = this.createNode(hash, key, value);
    this.onlyIntegers &&= key instanceof Integer;
    node.next = this.buckets[index];
    this.buckets[index] = node;
    this.changes++;
    this.count++;
    this.inserted();
  }

  protected grow(): void {
    const old = this.buckets;
    const capacity = old === NO_BUCKETS ? this.firstCapacity || 16 : old.length * 2;
    const buckets: Buckets<K, V> = new Array(capacity).fill(null);
    for (let index = 0; index < old.length; index++) {
      let lowTail: HashNode<K, V> | null = null;
      let highTail: HashNode<K, V> | null = null;
      for (let node = old[index]; node !== null; node = node.next) {
        if ((node.hash & old.length) === 0) {
          if (lowTail) lowTail.next = node;
          else buckets[index] = node;
          lowTail = node;
        } else {
          if (highTail) highTail.next = node;
          else buckets[index + old.length] = node;
          highTail = node;
        }
      }
      if (lowTail) lowTail.next = null;
      if (highTail) highTail.next = null;
    }
    this.buckets = buckets;
    this.threshold =
      capacity >= LARGEST_TABLE ? 0x3fffffff : Math.min(capacity * this.loadFactor, 0x3fffffff) | 0;
  }

  private indexed(key: string): HashNode<K, V> | null {
    return this.byText === null || key.length < SHORT_TEXT ? null : (this.byText.get(key) ?? null);
  }

  private findText(key: string): HashNode<K, V> | null {
    const known = this.indexed(key);
    if (known) return known;
    const node = this.lookUp(this.hashOf(key), key);
    if (node !== null) this.noteTextHit(key, node);
    return node;
  }

  private noteTextHit(key: string, node: HashNode<K, V>): void {
    if (key.length < SHORT_TEXT) return;
    if (this.byText) this.byText.set(key, node);
    else if (++this.textHits > HITS_BEFORE_INDEX + 2 * this.count) this.byText = new Map();
  }

  private firstFrom(start: number): HashNode<K, V> | null {
    const { buckets } = this;
    for (let index = start; index < buckets.length; index++)
      if (buckets[index] !== null) return buckets[index];
    return null;
  }
}
