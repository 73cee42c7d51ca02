import { Cloneable } from '@java/lang/Cloneable';
import { api, java } from '@vm';
import { SortedPairs } from './SortedPairs';

/** A map from ints, whose entries have indices in the order of their keys. */
@java('android.util.SparseArray', { newable: true, implements: [Cloneable] })
export class SparseArray<E> extends SortedPairs<number, E | null> {
  @api('<init>(I)V') initSparseArray(_capacity: number): this {
    return this;
  }
  @api('()I') override size(): number {
    return super.size();
  }
  @api('(I)I') override keyAt(index: number): number {
    return super.keyAt(index);
  }
  @api('(I)Ljava/lang/Object;') override valueAt(index: number): E | null {
    return super.valueAt(index);
  }
  @api('(ILjava/lang/Object;)V') override setValueAt(index: number, value: E | null): void {
    super.setValueAt(index, value);
  }
  @api('(I)I') override indexOfKey(key: number): number {
    return super.indexOfKey(key);
  }
  @api('(Ljava/lang/Object;)I') override indexOfValue(value: E | null): number {
    return super.indexOfValue(value);
  }
  @api('(I)Ljava/lang/Object;') @api('(ILjava/lang/Object;)Ljava/lang/Object;') override get(
    key: number,
    absent: E | null = null,
  ): E | null {
    return super.get(key, absent);
  }
  @api('(ILjava/lang/Object;)V') @api('append(ILjava/lang/Object;)V') override put(
    key: number,
    value: E | null,
  ): void {
    super.put(key, value);
  }
  @api('(I)V') @api('delete(I)V') override remove(key: number): void {
    super.remove(key);
  }
  @api('(I)V', { since: 11 }) override removeAt(index: number): void {
    super.removeAt(index);
  }
  @api('()V') override clear(): void {
    super.clear();
  }
  @api('()Landroid/util/SparseArray;', { since: 14 }) override clone(): this {
    return super.clone();
  }

  @api('(II)V', { since: 19 }) removeAtRange(index: number, count: number): void {
    this.keys.splice(index, count);
    this.values.splice(index, count);
  }
}
