import { ArrayIndexOutOfBoundsException } from '@java/lang/exceptions';
import { JavaObject, stringOf } from '@vm';

/** What the sparse arrays share: values held in the order of their numeric keys. */
export abstract class SortedPairs<K extends number | bigint, V> extends JavaObject {
  keys: K[] = [];
  protected values: V[] = [];

  size(): number {
    return this.keys.length;
  }
  keyAt(index: number): K {
    return this.keys[this.checked(index)];
  }
  valueAt(index: number): V {
    return this.values[this.checked(index)];
  }
  setValueAt(index: number, value: V): void {
    this.values[this.checked(index)] = value;
  }
  indexOfValue(value: V): number {
    return this.values.indexOf(value);
  }

  /** For a missing key, the complement of the index that it would have. */
  indexOfKey(key: K): number {
    let [low, high] = [0, this.keys.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.keys[middle] < key) low = middle + 1;
      else high = middle;
    }
    return this.keys[low] === key ? low : ~low;
  }

  get(key: K, absent: V): V {
    const index = this.indexOfKey(key);
    return index < 0 ? absent : this.values[index];
  }

  put(key: K, value: V): void {
    const index = this.indexOfKey(key);
    if (index >= 0) return this.setValueAt(index, value);
    this.keys.splice(~index, 0, key);
    this.values.splice(~index, 0, value);
  }

  remove(key: K): void {
    const index = this.indexOfKey(key);
    if (index >= 0) this.removeAt(index);
  }

  removeAt(index: number): void {
    this.keys.splice(this.checked(index), 1);
    this.values.splice(index, 1);
  }

  clear(): void {
    this.keys = [];
    this.values = [];
  }

  override clone(): this {
    const copy = super.clone() as this;
    copy.keys = [...this.keys];
    copy.values = [...this.values];
    return copy;
  }

  override toString(): string {
    const text = (value: V) => (typeof value === 'object' ? stringOf(value) : String(value));
    return `{${this.keys.map((key, index) => `${key}=${text(this.values[index])}`).join(', ')}}`;
  }

  private checked(index: number): number {
    if (index < 0 || index >= this.keys.length)
      throw new ArrayIndexOutOfBoundsException(`length=${this.keys.length}; index=${index}`);
    return index;
  }
}
