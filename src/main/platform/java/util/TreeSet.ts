import { api, java } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Cloneable } from '@java/lang/Cloneable';
import type { Collection } from './Collection';
import type { Comparator } from './Comparator';
import { RangeSet, SubMap, type RangeMap } from './RangeMap';
import { SearchTree } from './SearchTree';
import { NavigableSet, type SortedSet } from './sorted-interfaces';

@java('java.util.TreeSet', { newable: true, implements: [NavigableSet, Cloneable, Serializable] })
export class TreeSet<E = unknown> extends RangeSet<E> {
  constructor(map: RangeMap<E, unknown> = new SubMap()) {
    super(map);
  }

  @api('<init>(Ljava/util/Comparator;)V') initTreeSet(order: Comparator<E> | null): this {
    this.map.tree = new SearchTree(order);
    return this;
  }

  @api('<init>(Ljava/util/Collection;)V') initWithElements(source: Collection<E>): this {
    this.addAll(source);
    return this;
  }

  @api('<init>(Ljava/util/SortedSet;)V') initWithSortedSet(source: SortedSet<E>): this {
    return this.initTreeSet(source.comparator()).initWithElements(source);
  }
  protected createView(map: RangeMap<E, unknown>): NavigableSet<E> {
    return new TreeSet(map);
  }
}
