import { Cloneable } from '@java/lang/Cloneable';
import { api, java } from '@vm';
import { SortedPairs } from './SortedPairs';

@java('android.util.SparseBooleanArray', { newable: true, implements: [Cloneable] })
export class SparseBooleanArray extends SortedPairs<number, boolean> {
  @api('<init>(I)V') initSparseBooleanArray(_capacity: number): this {
    return this;
  }
  @api('()I') override size(): number {
    return super.size();
  }
  @api('(I)I') override keyAt(index: number): number {
    return super.keyAt(index);
  }
  @api('(I)Z') override valueAt(index: number): boolean {
    return super.valueAt(index);
  }
  @api('(I)I') override indexOfKey(key: number): number {
    return super.indexOfKey(key);
  }
  @api('(Z)I') override indexOfValue(value: boolean): number {
    return super.indexOfValue(value);
  }
  @api('(I)Z') @api('(IZ)Z') override get(key: number, absent = false): boolean {
    return super.get(key, absent);
  }
  @api('(IZ)V') @api('append(IZ)V') override put(key: number, value: boolean): void {
    super.put(key, value);
  }
  @api('delete(I)V') override remove(key: number): void {
    super.remove(key);
  }
  @api('()V') override clear(): void {
    super.clear();
  }
  @api('()Landroid/util/SparseBooleanArray;', { since: 14 }) override clone(): this {
    return super.clone();
  }

  @api('(I)V', { since: 28 }) override removeAt(index: number): void {
    super.removeAt(index);
  }
}
