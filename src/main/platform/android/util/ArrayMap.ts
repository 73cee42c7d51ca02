import { ArrayIndexOutOfBoundsException } from '@java/lang/exceptions';
import type { Collection } from '@java/util/Collection';
import { JavaMap } from '@java/util/Map';
import { NodeMap } from '@java/util/NodeMap';
import { api, equals, hashCode, java } from '@vm';
import { BaseEntry } from '@java/util/AbstractMap';

class Slot<K, V> extends BaseEntry<K, V> {
  constructor(
    readonly hash: number,
    public key: K,
    public value: V,
  ) {
    super();
  }
}

/** A map whose entries have indices, in the order of their keys' hash codes. */
@java('android.util.ArrayMap', { since: 19, newable: true, implements: [JavaMap] })
export class ArrayMap<K = unknown, V = unknown> extends NodeMap<K, V, Slot<K, V>> {
  changes = 0;
  private slots: Slot<K, V>[] = [];

  get count(): number {
    return this.slots.length;
  }

  @api('<init>(I)V') initArrayMap(_capacity: number): this {
    return this;
  }

  @api('<init>(Landroid/util/ArrayMap;)V') initWithMap(source: ArrayMap<K, V> | null): this {
    if (source) this.putAll(source);
    return this;
  }

  @api('(I)V') ensureCapacity(_capacity: number): void {}
  @api('(I)Ljava/lang/Object;') keyAt(index: number): K {
    return this.slotAt(index).getKey();
  }
  @api('(I)Ljava/lang/Object;') valueAt(index: number): V {
    return this.slotAt(index).getValue();
  }
  @api('(ILjava/lang/Object;)Ljava/lang/Object;') setValueAt(index: number, value: V): V {
    return this.slotAt(index).setValue(value);
  }
  @api('(Ljava/util/Collection;)Z') containsAll(keys: Collection): boolean {
    return this.keySet().containsAll(keys);
  }
  @api('(Ljava/util/Collection;)Z') removeAll(keys: Collection): boolean {
    return this.keySet().removeAll(keys);
  }
  @api('(Ljava/util/Collection;)Z') retainAll(keys: Collection): boolean {
    return this.keySet().retainAll(keys);
  }
  @api('(Landroid/util/ArrayMap;)V') override putAll(other: JavaMap<K, V>): void {
    super.putAll(other);
  }

  /** For a missing key, the complement of the index that it would have. */
  @api('(Ljava/lang/Object;)I', { since: 21 }) indexOfKey(key: unknown): number {
    const hash = hashCode(key);
    let [index, high] = [0, this.slots.length];
    while (index < high) {
      const middle = (index + high) >>> 1;
      if (this.slots[middle].hash < hash) index = middle + 1;
      else high = middle;
    }
    for (; this.slots[index]?.hash === hash; index++)
      if (equals(key, this.slots[index].getKey())) return index;
    return ~index;
  }

  override put(key: K, value: V): V | null {
    const index = this.indexOfKey(key);
    if (index >= 0) return this.setValueAt(index, value);
    this.slots.splice(~index, 0, new Slot(hashCode(key), key, value));
    this.changes++;
    return null;
  }

  @api('(I)Ljava/lang/Object;') removeAt(index: number): V {
    const value = this.valueAt(index);
    this.slots.splice(index, 1);
    this.changes++;
    return value;
  }

  override clear(): void {
    this.slots = [];
    this.changes++;
  }

  findNode(key: unknown): Slot<K, V> | null {
    return this.slots[this.indexOfKey(key)] ?? null;
  }
  firstNode(): Slot<K, V> | null {
    return this.slots[0] ?? null;
  }
  nodeAfter(slot: Slot<K, V>): Slot<K, V> | null {
    return this.slots[this.indexOfKey(slot.getKey()) + 1] ?? null;
  }
  removeNode(slot: Slot<K, V>): void {
    this.removeAt(this.slots.indexOf(slot));
  }

  private slotAt(index: number): Slot<K, V> {
    if (index < 0 || index >= this.count)
      throw new ArrayIndexOutOfBoundsException(`length=${this.count}; index=${index}`);
    return this.slots[index];
  }
}
