import { javaInterface } from '@vm';
import { Collection } from './Collection';
import type { ListIterator } from './Iterator';

export interface List<E = unknown> extends Collection<E> {
  get(index: number): E;
  set(index: number, element: E): E;
  addAt(index: number, element: E): void;
  addAllAt(index: number, other: Collection<E>): boolean;
  removeAt(index: number): E;
  indexOf(element: unknown): number;
  lastIndexOf(element: unknown): number;
  listIterator(): ListIterator<E>;
  listIteratorAt(index: number): ListIterator<E>;
  subList(from: number, to: number): List<E>;
}
export const List = javaInterface<List>('java.util.List', {
  extends: [Collection],
  methods: {
    get: '(I)Ljava/lang/Object;',
    set: '(ILjava/lang/Object;)Ljava/lang/Object;',
    addAt: 'add(ILjava/lang/Object;)V',
    addAllAt: 'addAll(ILjava/util/Collection;)Z',
    removeAt: 'remove(I)Ljava/lang/Object;',
    indexOf: '(Ljava/lang/Object;)I',
    lastIndexOf: '(Ljava/lang/Object;)I',
    listIterator: '()Ljava/util/ListIterator;',
    listIteratorAt: 'listIterator(I)Ljava/util/ListIterator;',
    subList: '(II)Ljava/util/List;',
  },
});

export const RandomAccess = javaInterface<object>('java.util.RandomAccess');
