import { Cloneable } from '@java/lang/Cloneable';
import { api, java } from '@vm';
import { SortedPairs } from './SortedPairs';

@java('android.util.LongSparseArray', { since: 16, newable: true, implements: [Cloneable] })
export class LongSparseArray<E> extends SortedPairs<bigint, E | null> {
  @api('<init>(I)V') initLongSparseArray(_capacity: number): this {
    return this;
  }
  @api('()I') override size(): number {
    return super.size();
  }
  @api('(I)J') override keyAt(index: number): bigint {
    return super.keyAt(index);
  }
  @api('(I)Ljava/lang/Object;') override valueAt(index: number): E | null {
    return super.valueAt(index);
  }
  @api('(J)I') override indexOfKey(key: bigint): number {
    return super.indexOfKey(key);
  }
  @api('(Ljava/lang/Object;)I') override indexOfValue(value: E | null): number {
    return super.indexOfValue(value);
  }
  @api('(J)Ljava/lang/Object;') @api('(JLjava/lang/Object;)Ljava/lang/Object;') override get(
    key: bigint,
    absent: E | null = null,
  ): E | null {
    return super.get(key, absent);
  }
  @api('(JLjava/lang/Object;)V') @api('append(JLjava/lang/Object;)V') override put(
    key: bigint,
    value: E | null,
  ): void {
    super.put(key, value);
  }
  @api('(J)V') @api('delete(J)V') override remove(key: bigint): void {
    super.remove(key);
  }
  @api('()V') override clear(): void {
    super.clear();
  }
  @api('()Landroid/util/LongSparseArray;') override clone(): this {
    return super.clone();
  }
  @api('(I)V') override removeAt(index: number): void {
    super.removeAt(index);
  }
  @api('(ILjava/lang/Object;)V') override setValueAt(index: number, value: E | null): void {
    super.setValueAt(index, value);
  }
}
