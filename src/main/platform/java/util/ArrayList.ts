import { api, java } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Cloneable } from '@java/lang/Cloneable';
import { ArrayBackedList, copyOfElements } from './ArrayBackedList';
import { checkArgument } from './checks';
import type { Collection } from './Collection';
import { List, RandomAccess } from './List';

/** `new ArrayList(array)` takes the array as its own. */
@java('java.util.ArrayList', {
  newable: true,
  implements: [List, RandomAccess, Cloneable, Serializable],
})
export class ArrayList<E = unknown> extends ArrayBackedList<E> {
  @api('<init>(I)V') initArrayList(capacity = 0): this {
    if (capacity < 0) checkArgument(false, `Illegal Capacity: ${capacity}`);
    return this;
  }

  @api('<init>(Ljava/util/Collection;)V') initWithElements(source: Collection<E>): this {
    this.items = copyOfElements(source);
    return this;
  }

  // JavaScript arrays manage their own capacity.
  @api('(I)V') ensureCapacity(_capacity: number): void {}
  @api('()V') trimToSize(): void {
    this.modCount++;
  }
}

/** A new `ArrayList` with these elements. */
export function listOf<E>(elements: Iterable<E>): ArrayList<E> {
  return new ArrayList([...elements]);
}
