import { Cloneable } from '@java/lang/Cloneable';
import { api, java } from '@vm';
import { SortedPairs } from './SortedPairs';

@java('android.util.SparseLongArray', { since: 18, newable: true, implements: [Cloneable] })
export class SparseLongArray extends SortedPairs<number, bigint> {
  @api('<init>(I)V') initSparseLongArray(_capacity: number): this {
    return this;
  }
  @api('()I') override size(): number {
    return super.size();
  }
  @api('(I)I') override keyAt(index: number): number {
    return super.keyAt(index);
  }
  @api('(I)J') override valueAt(index: number): bigint {
    return super.valueAt(index);
  }
  @api('(I)I') override indexOfKey(key: number): number {
    return super.indexOfKey(key);
  }
  @api('(J)I') override indexOfValue(value: bigint): number {
    return super.indexOfValue(value);
  }
  @api('(I)J') @api('(IJ)J') override get(key: number, absent = 0n): bigint {
    return super.get(key, absent);
  }
  @api('(IJ)V') @api('append(IJ)V') override put(key: number, value: bigint): void {
    super.put(key, value);
  }
  @api('delete(I)V') override remove(key: number): void {
    super.remove(key);
  }
  @api('()V') override clear(): void {
    super.clear();
  }
  @api('()Landroid/util/SparseLongArray;') override clone(): this {
    return super.clone();
  }
  @api('(I)V') override removeAt(index: number): void {
    super.removeAt(index);
  }
}
