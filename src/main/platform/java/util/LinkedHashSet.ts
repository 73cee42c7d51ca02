import { api, java } from '@vm';
import type { Collection } from './Collection';
import { HashSet } from './HashSet';
import { LinkedHashMap } from './LinkedHashMap';

@java('java.util.LinkedHashSet', { newable: true })
export class LinkedHashSet<E = unknown> extends HashSet<E> {
  constructor() {
    super(new LinkedHashMap());
  }

  @api('<init>(I)V')
  @api('<init>(IF)V')
  initLinkedHashSet(capacity = 16, loadFactor = 0.75): this {
    return this.initHashSet(capacity, loadFactor);
  }

  @api('<init>(Ljava/util/Collection;)V') override initWithElements(source: Collection<E>): this {
    return super.initWithElements(source);
  }
}
