import { api, java } from '@vm';
import { HashedMap } from './HashedMap';
import { JavaMap } from './Map';

/** It keeps its keys, since when garbage is collected is not part of a device's journal. */
@java('java.util.WeakHashMap', { newable: true, implements: [JavaMap] })
export class WeakHashMap<K = unknown, V = unknown> extends HashedMap<K, V> {
  @api('<init>(I)V') @api('<init>(IF)V') initWeakHashMap(capacity = 16, loadFactor = 0.75): this {
    return this.configure(capacity, loadFactor);
  }

  @api('<init>(Ljava/util/Map;)V') initWithMap(source: JavaMap<K, V>): this {
    this.storeAll(source);
    return this;
  }
}
