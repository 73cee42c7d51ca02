import { javaInterface, type JavaObject } from '@vm';
import { JavaIterable } from '@java/lang/Iterable';
import type { JavaIterator } from './Iterator';

export interface Collection<E = unknown> extends Pick<JavaObject, 'equals' | 'hashCode'> {
  size(): number;
  isEmpty(): boolean;
  contains(element: unknown): boolean;
  iterator(): JavaIterator<E>;
  toArray(): E[];
  toArrayOf<T>(array: T[]): T[];
  add(element: E): boolean;
  remove(element: unknown): boolean;
  containsAll(other: Collection): boolean;
  addAll(other: Collection<E>): boolean;
  removeAll(other: Collection): boolean;
  retainAll(other: Collection): boolean;
  clear(): void;
}
export const Collection = javaInterface<Collection>('java.util.Collection', {
  extends: [JavaIterable],
  methods: {
    size: '()I',
    isEmpty: '()Z',
    contains: '(Ljava/lang/Object;)Z',
    toArray: '()[Ljava/lang/Object;',
    toArrayOf: 'toArray([Ljava/lang/Object;)[Ljava/lang/Object;',
    add: '(Ljava/lang/Object;)Z',
    remove: '(Ljava/lang/Object;)Z',
    containsAll: '(Ljava/util/Collection;)Z',
    addAll: '(Ljava/util/Collection;)Z',
    removeAll: '(Ljava/util/Collection;)Z',
    retainAll: '(Ljava/util/Collection;)Z',
    clear: '()V',
  },
});
