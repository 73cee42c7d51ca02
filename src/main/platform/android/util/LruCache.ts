import {
  IllegalArgumentException,
  IllegalStateException,
  NullPointerException,
} from '@java/lang/exceptions';
import { LinkedHashMap } from '@java/util/LinkedHashMap';
import type { JavaMap } from '@java/util/Map';
import { api, java, JavaObject, stringOf } from '@vm';

@java('android.util.LruCache', { since: 12 })
export class LruCache<K, V> extends JavaObject {
  private readonly entries = new LinkedHashMap<K, V>().initLinkedHashMap(16, 0.75, true);
  private readonly counts = { hits: 0, misses: 0, puts: 0, creations: 0, evictions: 0 };
  private limit = 0;
  private used = 0;

  @api('<init>(I)V') initLruCache(limit: number): this {
    this.resize(limit);
    return this;
  }

  @api('(Ljava/lang/Object;Ljava/lang/Object;)I') sizeOf(_key: K, _value: V): number {
    return 1;
  }
  @api('(Ljava/lang/Object;)Ljava/lang/Object;') create(_key: K): V | null {
    return null;
  }
  @api('(ZLjava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;)V') entryRemoved(
    _evicted: boolean,
    _key: K,
    _old: V,
    _replacement: V | null,
  ): void {}
  @api('()I') size(): number {
    return this.used;
  }
  @api('()I') maxSize(): number {
    return this.limit;
  }
  @api('()I') hitCount(): number {
    return this.counts.hits;
  }
  @api('()I') missCount(): number {
    return this.counts.misses;
  }
  @api('()I') putCount(): number {
    return this.counts.puts;
  }
  @api('()I') createCount(): number {
    return this.counts.creations;
  }
  @api('()I') evictionCount(): number {
    return this.counts.evictions;
  }
  @api('()Ljava/util/Map;') snapshot(): JavaMap<K, V> {
    return new LinkedHashMap<K, V>().initWithMap(this.entries);
  }
  @api('()V') evictAll(): void {
    this.trimToSize(-1);
  }

  @api('(I)V', { since: 21 }) resize(limit: number): void {
    if (limit <= 0) throw new IllegalArgumentException('maxSize <= 0');
    this.limit = limit;
    if (this.used > limit) this.trimToSize(limit);
  }

  @api('(Ljava/lang/Object;)Ljava/lang/Object;') get(key: K): V | null {
    if (key === null) throw new NullPointerException('key == null');
    const found = this.entries.get(key);
    this.counts[found === null ? 'misses' : 'hits']++;
    const created = found === null ? this.create(key) : null;
    if (created === null) return found;
    this.counts.creations++;
    // Another thread may have put a value while this one was being made, and that one stays.
    const rival = this.entries.get(key);
    if (rival === null) this.store(key, created);
    else this.entryRemoved(false, key, created, rival);
    return rival ?? created;
  }

  @api('(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;') put(key: K, value: V): V | null {
    if (key === null || value === null)
      throw new NullPointerException('key == null || value == null');
    this.counts.puts++;
    return this.store(key, value);
  }

  @api('(Ljava/lang/Object;)Ljava/lang/Object;') remove(key: K): V | null {
    if (key === null) throw new NullPointerException('key == null');
    const old = this.entries.remove(key);
    if (old !== null) this.release(false, key, old, null);
    return old;
  }

  @api('(I)V', { since: 17 }) trimToSize(limit: number): void {
    for (
      let eldest = this.entries.firstNode();
      eldest && this.used > limit;
      eldest = this.entries.firstNode()
    ) {
      this.entries.removeNode(eldest);
      this.counts.evictions++;
      this.release(true, eldest.getKey(), eldest.getValue(), null);
    }
  }

  private store(key: K, value: V): V | null {
    this.weigh(key, value, 1);
    const old = this.entries.put(key, value);
    if (old !== null) this.release(false, key, old, value);
    this.trimToSize(this.limit);
    return old;
  }

  private release(evicted: boolean, key: K, old: V, replacement: V | null): void {
    this.weigh(key, old, -1);
    this.entryRemoved(evicted, key, old, replacement);
  }

  private weigh(key: K, value: V, sign: number): void {
    const size = this.sizeOf(key, value);
    if (size < 0)
      throw new IllegalStateException(`Negative size: ${stringOf(key)}=${stringOf(value)}`);
    this.used += sign * size;
  }

  override toString(): string {
    const { hits, misses } = this.counts;
    return `LruCache[maxSize=${this.limit},hits=${hits},misses=${misses},hitRate=${hits && Math.floor((100 * hits) / (hits + misses))}%]`;
  }
}
