import { api, java } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Cloneable } from '@java/lang/Cloneable';
import type { Comparator } from './Comparator';
import type { JavaMap } from './Map';
import { RangeMap, SubMap } from './RangeMap';
import { SearchTree } from './SearchTree';
import { NavigableMap, type SortedMap } from './sorted-interfaces';

@java('java.util.TreeMap', { newable: true, implements: [NavigableMap, Cloneable, Serializable] })
export class TreeMap<K = unknown, V = unknown> extends RangeMap<K, V> {
  @api('<init>(Ljava/util/Comparator;)V') initTreeMap(order: Comparator<K> | null): this {
    this.tree = new SearchTree(order);
    return this;
  }

  @api('<init>(Ljava/util/Map;)V') initWithMap(source: JavaMap<K, V>): this {
    this.putAll(source);
    return this;
  }

  @api('<init>(Ljava/util/SortedMap;)V') initWithSortedMap(source: SortedMap<K, V>): this {
    return this.initTreeMap(source.comparator()).initWithMap(source);
  }
  protected createView(): RangeMap<K, V> {
    return new SubMap();
  }
}
