import { java } from '@vm';
import { IndexOutOfBoundsException } from '@java/lang/exceptions';
import { AbstractList } from './AbstractList';
import type { Collection } from './Collection';
import type { JavaIterator, ListIterator } from './Iterator';

@java('java.util.AbstractSequentialList', { newable: true, abstract: {} })
export abstract class AbstractSequentialList<E = unknown> extends AbstractList<E> {
  get(index: number): E {
    return this.before(index).next();
  }

  override set(index: number, element: E): E {
    const iterator = this.before(index);
    const previous = iterator.next();
    iterator.set(element);
    return previous;
  }

  override addAt(index: number, element: E): void {
    this.listIteratorAt(index).add(element);
  }

  override addAllAt(index: number, other: Collection<E>): boolean {
    const iterator = this.listIteratorAt(index);
    const added = other.toArray();
    for (const element of added) iterator.add(element);
    return added.length > 0;
  }

  override removeAt(index: number): E {
    const iterator = this.before(index);
    const element = iterator.next();
    iterator.remove();
    return element;
  }

  override iterator(): JavaIterator<E> {
    return this.listIterator();
  }

  private before(index: number): ListIterator<E> {
    const iterator = this.listIteratorAt(index);
    if (!iterator.hasNext())
      throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${this.size()}`);
    return iterator;
  }
}
