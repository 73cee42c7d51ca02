import { Cloneable } from '@java/lang/Cloneable';
import { ArrayIndexOutOfBoundsException } from '@java/lang/exceptions';
import { api, java, JavaObject, stringOf } from '@vm';

/** A map from ints, whose entries have indices in the order of their keys. */
@java('android.util.SparseArray', { newable: true, implements: [Cloneable] })
export class SparseArray<E> extends JavaObject {
  private keys: number[] = [];
  private values: (E | null)[] = [];

  @api('<init>(I)V') initSparseArray(_capacity: number): this {
    return this;
  }

  @api('()I') size(): number {
    return this.keys.length;
  }

  @api('(I)I') keyAt(index: number): number {
    return this.keys[this.checked(index)];
  }

  @api('(I)Ljava/lang/Object;') valueAt(index: number): E | null {
    return this.values[this.checked(index)];
  }

  @api('(ILjava/lang/Object;)V') setValueAt(index: number, value: E | null): void {
    this.values[this.checked(index)] = value;
  }

  @api('(Ljava/lang/Object;)I') indexOfValue(value: E | null): number {
    return this.values.indexOf(value);
  }

  /** For a missing key, the complement of the index that it would have. */
  @api('(I)I') indexOfKey(key: number): number {
    let [low, high] = [0, this.keys.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.keys[middle] < key) low = middle + 1;
      else high = middle;
    }
    return this.keys[low] === key ? low : ~low;
  }

  @api('(I)Ljava/lang/Object;') @api('(ILjava/lang/Object;)Ljava/lang/Object;') get(
    key: number,
    absent: E | null = null,
  ): E | null {
    const index = this.indexOfKey(key);
    return index < 0 ? absent : this.values[index];
  }

  @api('(ILjava/lang/Object;)V') @api('append(ILjava/lang/Object;)V') put(
    key: number,
    value: E | null,
  ): void {
    const index = this.indexOfKey(key);
    if (index >= 0) return this.setValueAt(index, value);
    this.keys.splice(~index, 0, key);
    this.values.splice(~index, 0, value);
  }

  @api('(I)V') @api('delete(I)V') remove(key: number): void {
    const index = this.indexOfKey(key);
    if (index >= 0) this.removeAt(index);
  }

  @api('(I)V', { since: 11 }) removeAt(index: number): void {
    this.removeAtRange(this.checked(index), 1);
  }

  @api('(II)V', { since: 19 }) removeAtRange(index: number, count: number): void {
    this.keys.splice(index, count);
    this.values.splice(index, count);
  }

  @api('()V') clear(): void {
    this.removeAtRange(0, this.keys.length);
  }

  @api('()Landroid/util/SparseArray;', { since: 14 }) override clone(): SparseArray<E> {
    const copy = super.clone() as SparseArray<E>;
    copy.keys = [...this.keys];
    copy.values = [...this.values];
    return copy;
  }

  override toString(): string {
    return `{${this.keys.map((key, index) => `${key}=${stringOf(this.values[index])}`).join(', ')}}`;
  }

  private checked(index: number): number {
    if (index < 0 || index >= this.keys.length)
      throw new ArrayIndexOutOfBoundsException(`length=${this.keys.length}; index=${index}`);
    return index;
  }
}
