import { api, java } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Cloneable } from '@java/lang/Cloneable';
import { HashedMap } from './HashedMap';
import { JavaMap } from './Map';

@java('java.util.HashMap', { newable: true, implements: [JavaMap, Cloneable, Serializable] })
export class HashMap<K = unknown, V = unknown> extends HashedMap<K, V> {
  @api('<init>(I)V')
  @api('<init>(IF)V')
  initHashMap(capacity = 16, loadFactor = 0.75): this {
    return this.configure(capacity, loadFactor);
  }

  @api('<init>(Ljava/util/Map;)V') initWithMap(source: JavaMap<K, V>): this {
    this.storeAll(source);
    return this;
  }

  /** `get`, out of reach of an app's override. */
  fetch(key: unknown): V | null {
    const node = this.findNode(key);
    if (node === null) return null;
    this.accessed(node);
    return node.value;
  }

  /** Stores what `compute`, `computeIfAbsent` or `merge` worked out. */
  storeComputed(key: K, value: V): void {
    const hash = this.hashOf(key);
    const node = this.lookUp(hash, key);
    if (node === null) this.prepend(hash, key, value);
    else node.value = value;
  }
}

/** A new `HashMap` with these pairs. */
export function mapOf<K, V>(pairs: Iterable<readonly [K, V]>): HashMap<K, V> {
  const map = new HashMap<K, V>();
  for (const [key, value] of pairs) map.store(key, value);
  return map;
}
