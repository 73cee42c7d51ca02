import { api, java } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Cloneable } from '@java/lang/Cloneable';
import { AbstractSet } from './AbstractSet';
import type { Collection } from './Collection';
import { HashMap } from './HashMap';
import type { JavaIterator } from './Iterator';
import { JavaSet } from './Set';

@java('java.util.HashSet', { newable: true, implements: [JavaSet, Cloneable, Serializable] })
export class HashSet<E = unknown> extends AbstractSet<E> {
  constructor(private members = new HashMap<E, string>()) {
    super();
  }

  @api('<init>(I)V')
  @api('<init>(IF)V')
  initHashSet(capacity = 16, loadFactor = 0.75): this {
    this.members.configure(capacity, loadFactor);
    return this;
  }

  @api('<init>(Ljava/util/Collection;)V') initWithElements(source: Collection<E>): this {
    this.members.configure(Math.max(Math.floor(source.size() / 0.75) + 1, 16));
    this.addAll(source);
    return this;
  }

  size(): number {
    return this.members.count;
  }
  iterator(): JavaIterator<E> {
    return this.members.walk('key');
  }
  override contains(element: unknown): boolean {
    return this.members.findNode(element) !== null;
  }
  override add(element: E): boolean {
    return this.members.store(element, '') === null;
  }
  override remove(element: unknown): boolean {
    return this.members.removeKey(element);
  }
  override clear(): void {
    this.members.clear();
  }

  override clone(): this {
    const copy = super.clone() as this;
    copy.members = this.members.clone();
    return copy;
  }
}

/** A new `HashSet` with these elements. */
export function setOf<E>(elements: Iterable<E>): HashSet<E> {
  const set = new HashSet<E>();
  for (const element of elements) set.add(element);
  return set;
}
