import { api, identityHashCode, java, type Reference } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Cloneable } from '@java/lang/Cloneable';
import { checkArgument } from './checks';
import { HashedMap, type HashNode } from './HashedMap';
import { JavaMap } from './Map';

/** Equal strings are one object in the lab, so here they are one key. */
@java('java.util.IdentityHashMap', {
  newable: true,
  implements: [JavaMap, Cloneable, Serializable],
})
export class IdentityHashMap<K = unknown, V = unknown> extends HashedMap<K, V> {
  @api('<init>(I)V') initIdentityHashMap(expectedSize: number): this {
    checkArgument(expectedSize >= 0, `expectedMaxSize is negative: ${expectedSize}`);
    return this;
  }

  @api('<init>(Ljava/util/Map;)V') initWithMap(source: JavaMap<K, V>): this {
    this.storeAll(source);
    return this;
  }

  override containsValue(value: unknown): boolean {
    return this.nodes().some((node) => node.value === value);
  }
  override hashCode(): number {
    return this.nodes().reduce((sum, node) => (sum + (node.hash ^ this.hashOf(node.value))) | 0, 0);
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof IdentityHashMap)) return super.equals(other);
    return (
      other.count === this.count &&
      this.nodes().every((node) => other.findNode(node.key)?.value === node.value)
    );
  }

  protected override hashOf(key: unknown): number {
    return identityHashCode(key as Reference);
  }

  protected override lookUp(hash: number, key: unknown): HashNode<K, V> | null {
    let node = this.buckets[hash & (this.buckets.length - 1)];
    while (node !== null && node.key !== key) node = node.next;
    return node;
  }
}
