import { Cloneable } from '@java/lang/Cloneable';
import { api, java } from '@vm';
import { SortedPairs } from './SortedPairs';

@java('android.util.SparseIntArray', { newable: true, implements: [Cloneable] })
export class SparseIntArray extends SortedPairs<number, number> {
  @api('<init>(I)V') initSparseIntArray(_capacity: number): this {
    return this;
  }
  @api('()I') override size(): number {
    return super.size();
  }
  @api('(I)I') override keyAt(index: number): number {
    return super.keyAt(index);
  }
  @api('(I)I') override valueAt(index: number): number {
    return super.valueAt(index);
  }
  @api('(I)I') override indexOfKey(key: number): number {
    return super.indexOfKey(key);
  }
  @api('(I)I') override indexOfValue(value: number): number {
    return super.indexOfValue(value);
  }
  @api('(I)I') @api('(II)I') override get(key: number, absent = 0): number {
    return super.get(key, absent);
  }
  @api('(II)V') @api('append(II)V') override put(key: number, value: number): void {
    super.put(key, value);
  }
  @api('delete(I)V') override remove(key: number): void {
    super.remove(key);
  }
  @api('()V') override clear(): void {
    super.clear();
  }
  @api('()Landroid/util/SparseIntArray;', { since: 14 }) override clone(): this {
    return super.clone();
  }
  @api('(I)V', { since: 3 }) override removeAt(index: number): void {
    super.removeAt(index);
  }
}
