import { AbstractSet } from '@java/util/AbstractSet';
import type { Collection } from '@java/util/Collection';
import type { JavaIterator } from '@java/util/Iterator';
import { JavaSet } from '@java/util/Set';
import { api, java } from '@vm';
import { ArrayMap } from './ArrayMap';

/** A set whose elements have indices, in the order of their hash codes. */
@java('android.util.ArraySet', { since: 23, newable: true, implements: [JavaSet] })
export class ArraySet<E = unknown> extends AbstractSet<E> {
  private readonly elements = new ArrayMap<E, null>();

  @api('<init>(I)V') initArraySet(_capacity: number): this {
    return this;
  }

  @api('<init>(Landroid/util/ArraySet;)V') initWithElements(source: Collection<E> | null): this {
    if (source) this.addAll(source);
    return this;
  }

  size(): number {
    return this.elements.count;
  }
  iterator(): JavaIterator<E> {
    return this.elements.walk('key');
  }
  override contains(element: unknown): boolean {
    return this.indexOf(element) >= 0;
  }
  override remove(element: unknown): boolean {
    return this.elements.removeKey(element);
  }
  override clear(): void {
    this.elements.clear();
  }
  @api('(Landroid/util/ArraySet;)V') override addAll(other: Collection<E>): boolean {
    return super.addAll(other);
  }
  @api('(Landroid/util/ArraySet;)Z') override removeAll(other: Collection): boolean {
    return super.removeAll(other);
  }
  @api('(I)V') ensureCapacity(_capacity: number): void {}
  @api('(Ljava/lang/Object;)I') indexOf(element: unknown): number {
    return this.elements.indexOfKey(element);
  }
  @api('(I)Ljava/lang/Object;') valueAt(index: number): E {
    return this.elements.keyAt(index);
  }

  override toString(): string {
    return `{${super.toString().slice(1, -1)}}`;
  }

  override add(element: E): boolean {
    const before = this.size();
    this.elements.put(element, null);
    return this.size() > before;
  }

  @api('(I)Ljava/lang/Object;') removeAt(index: number): E {
    const element = this.valueAt(index);
    this.elements.removeAt(index);
    return element;
  }
}
