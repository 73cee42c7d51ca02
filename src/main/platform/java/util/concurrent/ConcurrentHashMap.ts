import {
  api,
  currentThread,
  java,
  javaInterface,
  JavaObject,
  runPinned,
  WaitQueue,
  equals,
  type Steps,
  type VmThread,
} from '@vm';
import { Serializable } from '@java/io/Serializable';
import { JavaBoolean } from '@java/lang/Boolean';
import { IllegalStateException } from '@java/lang/exceptions';
import { Integer } from '@java/lang/Integer';
import { checkArgument, nonNull, present } from '../checks';
import { HashedMap, powerOfTwoAtLeast, type HashNode } from '../HashedMap';
import { enumerationOf, JavaIterator, type Enumeration } from '../Iterator';
import { JavaMap } from '../Map';
import { putIfAbsent, removeMapping, replace, replaceMapping } from '../map-defaults';
import type { Part } from '../NodeMap';
import { SetFromMap } from '../small-collections';

export interface ConcurrentMap<K = unknown, V = unknown> extends JavaMap<K, V> {
  putIfAbsent(key: K, value: V): V | null;
  removeMapping(key: unknown, value: unknown): boolean;
  replace(key: K, value: V): V | null;
  replaceMapping(key: K, expected: V, value: V): boolean;
}
export const ConcurrentMap = javaInterface<ConcurrentMap>('java.util.concurrent.ConcurrentMap', {
  extends: [JavaMap],
  methods: {
    putIfAbsent: '(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;',
    removeMapping: 'remove(Ljava/lang/Object;Ljava/lang/Object;)Z',
    replace: '(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;',
    replaceMapping: 'replace(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)Z',
  },
});

@java('java.util.concurrent.ConcurrentHashMap', {
  newable: true,
  implements: [ConcurrentMap, Serializable],
})
export class ConcurrentHashMap<K = unknown, V = unknown>
  extends HashedMap<K, V>
  implements ConcurrentMap<K, V>
{
  /** The keys whose values an app's function is working out. Other writers wait for those. */
  private claims: { key: unknown; thread: VmThread }[] = [];
  private readonly writers = new WaitQueue();

  @api('<init>(I)V')
  @api('<init>(IF)V', { since: 9 })
  @api('<init>(IFI)V')
  initConcurrentHashMap(capacity: number, loadFactor = 0.75, concurrency = 1): this {
    checkArgument(capacity >= 0 && loadFactor > 0 && concurrency > 0);
    this.firstCapacity = powerOfTwoAtLeast(
      Math.floor(1 + Math.max(capacity, concurrency) / loadFactor),
    );
    return this;
  }

  @api('<init>(Ljava/util/Map;)V') initWithMap(source: JavaMap<K, V>): this {
    this.firstCapacity = Math.max(16, powerOfTwoAtLeast(source.size() + (source.size() >> 1) + 1));
    this.putAll(source);
    return this;
  }

  @api('()Ljava/util/concurrent/ConcurrentHashMap$KeySetView;', { since: 24 })
  @api('(I)Ljava/util/concurrent/ConcurrentHashMap$KeySetView;', { since: 24 })
  static newKeySet(capacity?: number): KeySetView<unknown, JavaBoolean> {
    const map = new ConcurrentHashMap<unknown, JavaBoolean>();
    return new KeySetView(
      capacity === undefined ? map : map.initConcurrentHashMap(capacity),
      JavaBoolean.valueOf(true),
    );
  }

  override store(key: K, value: V): V | null {
    return super.store(this.unclaimed(key), nonNull(value));
  }
  override remove(key: unknown): V | null {
    return super.remove(this.unclaimed(key));
  }
  override containsValue(value: unknown): boolean {
    return super.containsValue(nonNull(value));
  }
  putIfAbsent(key: K, value: V): V | null {
    return putIfAbsent(this, this.unclaimed(key), nonNull(value)) as V | null;
  }
  removeMapping(key: unknown, value: unknown): boolean {
    return removeMapping(this, this.unclaimed(key), value);
  }
  replace(key: K, value: V): V | null {
    return replace(this, this.unclaimed(key), nonNull(value)) as V | null;
  }
  replaceMapping(key: K, expected: V, value: V): boolean {
    return replaceMapping(this, this.unclaimed(key), nonNull(expected), nonNull(value));
  }
  @api('(Ljava/lang/Object;)Z') contains(value: unknown): boolean {
    return this.containsValue(value);
  }
  @api('()J', { since: 24 }) mappingCount(): bigint {
    return BigInt(this.count);
  }
  @api('()Ljava/util/Enumeration;') keys(): Enumeration<K> {
    return enumerationOf(this.walk<K>('key'));
  }
  @api('()Ljava/util/Enumeration;') elements(): Enumeration<V> {
    return enumerationOf(this.walk<V>('value'));
  }

  /** Code compiled against the JDK names this return type. */
  @api('()Ljava/util/concurrent/ConcurrentHashMap$KeySetView;', { since: 24, hidden: true })
  override keySet(): KeySetView<K, V> {
    return new KeySetView<K, V>(this, null);
  }

  @api('keySet(Ljava/lang/Object;)Ljava/util/concurrent/ConcurrentHashMap$KeySetView;', {
    since: 24,
  })
  keySetAdding(value: V): KeySetView<K, V> {
    return new KeySetView<K, V>(this, nonNull(value));
  }
  override walk<E>(part: Part): JavaIterator<E> {
    return new BucketIterator(this, this.buckets.length, part);
  }

  *exclusively<T>(key: unknown, update: () => Steps<T>): Steps<T> {
    if (this.claims.length > 0) yield* this.writers.wait(() => this.isFree(key), false);
    const claim = { key, thread: currentThread() };
    this.claims.push(claim);
    try {
      return yield* update();
    } finally {
      this.claims = this.claims.filter((each) => each !== claim);
      this.writers.wakeAll();
    }
  }

  /** The nodes that would be in bucket `index` if the table still had only `length` buckets. */
  nodesAt(index: number, length: number): HashNode<K, V>[] {
    const nodes = [];
    for (let at = index; at < this.buckets.length; at += length)
      for (let node = this.buckets[at]; node; node = node.next) nodes.push(node);
    return nodes;
  }

  isLive(node: HashNode<K, V>): boolean {
    return this.lookUp(node.hash, node.key) === node;
  }

  protected override hashOf(key: unknown): number {
    return super.hashOf(nonNull(key));
  }

  /** A key's `equals` is an app's code, during which another thread may change the table. */
  protected override lookUp(hash: number, key: unknown): HashNode<K, V> | null {
    for (;;) {
      const { changes } = this;
      const node = super.lookUp(hash, key);
      if (changes === this.changes) return node;
    }
  }

  protected override inserted(): void {
    if (this.count >= this.buckets.length - (this.buckets.length >> 2)) this.grow();
  }

  /** In OpenJDK's order: a bucket's last run of nodes that stay together keeps its order, and the rest are reversed. */
  protected override grow(): void {
    const chains =
      this.count > 0
        ? this.buckets.map((_, index) => this.nodesAt(index, this.buckets.length))
        : [];
    super.grow();
    this.threshold = Integer.MAX_VALUE;
    for (const chain of chains) {
      if (chain.length < 3) continue;
      const slotOf = (node: HashNode<K, V>) => node.hash & (this.buckets.length - 1);
      const runStart =
        chain.findLastIndex((node) => slotOf(node) !== slotOf(chain[chain.length - 1])) + 1;
      for (const node of chain) this.buckets[slotOf(node)] = null;
      for (const node of [...chain.slice(runStart).reverse(), ...chain.slice(0, runStart)]) {
        node.next = this.buckets[slotOf(node)];
        this.buckets[slotOf(node)] = node;
      }
    }
  }

  private isFree(key: unknown): boolean {
    return !this.claims.some((claim) => claim.thread !== currentThread() && equals(key, claim.key));
  }

  private unclaimed<Key>(key: Key): Key {
    if (this.claims.length > 0 && !this.isFree(key))
      runPinned(this.writers.wait(() => this.isFree(key), false));
    return key;
  }
}

@java('java.util.concurrent.ConcurrentHashMap$KeySetView', { since: 24 })
export class KeySetView<K, V> extends SetFromMap<K, V> {
  declare protected readonly map: ConcurrentHashMap<K, V>;

  @api('()Ljava/lang/Object;') getMappedValue(): V | null {
    return this.value;
  }
  @api('()Ljava/util/concurrent/ConcurrentHashMap;') getMap(): ConcurrentHashMap<K, V> {
    return this.map;
  }
  override iterator(): JavaIterator<K> {
    return this.map.walk('key');
  }
}

/** Weakly consistent: it meets each lasting entry once, however the map changes or grows meanwhile. */
@java('java.util.concurrent.ConcurrentHashMap$BaseIterator', {
  hidden: true,
  implements: [JavaIterator],
})
class BucketIterator<K, V, E> extends JavaObject implements JavaIterator<E> {
  private bucket = 0;
  private pending: HashNode<K, V>[] = [];
  private upcoming: HashNode<K, V> | null;
  private last: HashNode<K, V> | null = null;

  constructor(
    private readonly map: ConcurrentHashMap<K, V>,
    private readonly length: number,
    private readonly part: Part,
  ) {
    super();
    this.upcoming = this.advance();
  }

  hasNext(): boolean {
    return this.upcoming !== null;
  }

  next(): E {
    const node = (this.last = present(this.upcoming));
    this.upcoming = this.advance();
    return (this.part === 'entry' ? node : node[this.part]) as E;
  }

  remove(): void {
    if (!this.last) throw new IllegalStateException();
    this.map.remove(this.last.key);
    this.last = null;
  }

  private advance(): HashNode<K, V> | null {
    for (let node; (node = this.pending.shift());) if (this.map.isLive(node)) return node;
    while (this.pending.length === 0 && this.bucket < this.length)
      this.pending = this.map.nodesAt(this.bucket++, this.length);
    return this.pending.shift() ?? null;
  }
}
