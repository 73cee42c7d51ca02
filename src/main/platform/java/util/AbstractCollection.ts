import { equals, java, JavaObject, newArrayLike, stringOf } from '@vm';
import { nonNull, unsupported } from './checks';
import { Collection } from './Collection';
import { elementsOf, iterate, type JavaIterator } from './Iterator';

/** What `toArray(T[])` does with the elements. */
export function fillArray<T>(array: T[], elements: readonly unknown[]): T[] {
  const target = array.length < elements.length ? newArrayLike(array, elements.length) : array;
  const slots: unknown[] = target;
  for (let index = 0; index < elements.length; index++) slots[index] = elements[index];
  if (slots.length > elements.length) slots[elements.length] = null;
  return target;
}

export function removeMatching<E>(
  source: Collection<E>,
  matches: (element: E) => boolean,
): boolean {
  let changed = false;
  for (const iterator = source.iterator(); iterator.hasNext();) {
    if (!matches(iterator.next())) continue;
    iterator.remove();
    changed = true;
  }
  return changed;
}

@java('java.util.AbstractCollection', {
  newable: true,
  implements: [Collection],
  abstract: { size: '()I', iterator: '()Ljava/util/Iterator;' },
})
export abstract class AbstractCollection<E = unknown> extends JavaObject implements Collection<E> {
  abstract size(): number;
  abstract iterator(): JavaIterator<E>;

  isEmpty(): boolean {
    return this.size() === 0;
  }

  contains(element: unknown): boolean {
    for (const iterator = this.iterator(); iterator.hasNext();)
      if (equals(element, iterator.next())) return true;
    return false;
  }

  toArray(): E[] {
    return this.snapshot();
  }
  toArrayOf<T>(array: T[]): T[] {
    return fillArray(array, this.snapshot());
  }
  add(_element: E): boolean {
    return unsupported();
  }

  remove(element: unknown): boolean {
    for (const iterator = this.iterator(); iterator.hasNext();) {
      if (!equals(element, iterator.next())) continue;
      iterator.remove();
      return true;
    }
    return false;
  }

  containsAll(other: Collection): boolean {
    for (const element of iterate(other)) if (!this.contains(element)) return false;
    return true;
  }

  addAll(other: Collection<E>): boolean {
    let changed = false;
    for (const iterator = other.iterator(); iterator.hasNext();)
      if (this.add(iterator.next())) changed = true;
    return changed;
  }

  removeAll(other: Collection): boolean {
    nonNull(other);
    return this.discardWhere((element) => other.contains(element));
  }

  retainAll(other: Collection): boolean {
    nonNull(other);
    return this.discardWhere((element) => !other.contains(element));
  }

  clear(): void {
    removeMatching(this, () => true);
  }

  override toString(): string {
    const texts = elementsOf(this).map((element: unknown) =>
      element === this ? '(this Collection)' : stringOf(element),
    );
    return `[${texts.join(', ')}]`;
  }

  /** The bulk removals come here, so that a collection can do better than its iterator. */
  discardWhere(matches: (element: E) => boolean): boolean {
    return removeMatching(this, matches);
  }

  protected snapshot(): E[] {
    return elementsOf(this);
  }
}
