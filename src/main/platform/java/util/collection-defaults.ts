/** The default methods of `Collection`, `List` and `Iterator`. */
import { api, blocking, call, javaDefaults, type Steps } from '@vm';
import { AbstractCollection, removeMatching } from './AbstractCollection';
import { ArrayBackedList } from './ArrayBackedList';
import { nonNull } from './checks';
import { Collection } from './Collection';
import type { Comparator } from './Comparator';
import { ConcurrentModificationException } from './exceptions';
import type { Consumer, Predicate, UnaryOperator } from './function/interfaces';
import type { IntFunction } from './function/primitive-interfaces';
import { JavaIterator } from './Iterator';
import { List } from './List';
import { sorting } from './ordering';

/** A list that cannot be set through its iterator takes new contents this way. */
export interface Rewritable<E> {
  rewrite?(elements: E[]): void;
}

/** Replaces a list's elements with as many others. */
export function rewrite<E>(list: List<E> & Rewritable<E>, elements: E[]): void {
  if (list.rewrite) return list.rewrite(elements);
  const iterator = list.listIterator();
  for (const element of elements) {
    iterator.next();
    iterator.set(element);
  }
}

export function* sortList<E>(list: List<E>, order: Comparator<E> | null): Steps<void> {
  if (!(list instanceof ArrayBackedList))
    return rewrite(list, yield* sorting(list.toArray().slice(), order));
  const expected = list.modCount;
  const sorted = yield* sorting(list.items.slice(), order);
  if (list.modCount++ !== expected) throw new ConcurrentModificationException();
  list.items = sorted;
}

export function* consuming<E>(iterator: JavaIterator<E>, action: Consumer<E>): Steps<void> {
  nonNull(action);
  while (iterator.hasNext()) yield* call(action, 'accept', iterator.next());
}

@javaDefaults(JavaIterator)
export class RemainingElements {
  @api('(Ljava/util/function/Consumer;)V', { since: 24, blocks: true }) forEachRemaining(
    this: JavaIterator,
    action: Consumer,
  ): void {
    return blocking(consuming(this, action));
  }
}

@javaDefaults(Collection)
export class CollectionDefaults {
  @api('(Ljava/util/function/Predicate;)Z', { since: 24 }) removeIf(
    this: Collection,
    test: Predicate,
  ): boolean {
    nonNull(test);
    const matches = (element: unknown) => test.test(element);
    return this instanceof AbstractCollection
      ? this.discardWhere(matches)
      : removeMatching(this, matches);
  }

  @api('toArray(Ljava/util/function/IntFunction;)[Ljava/lang/Object;', { since: 33 })
  toArrayMadeBy(this: Collection, make: IntFunction<unknown[]>): unknown[] {
    return this.toArrayOf(make.apply(0));
  }
}

@javaDefaults(List)
export class ListDefaults {
  @api('(Ljava/util/Comparator;)V', { since: 24, blocks: true }) sort(
    this: List,
    order: Comparator | null,
  ): void {
    return blocking(sortList(this, order));
  }
  @api('(Ljava/util/function/UnaryOperator;)V', { since: 24 }) replaceAll(
    this: List,
    change: UnaryOperator,
  ): void {
    rewrite(
      this,
      this.toArray().map((element) => change.apply(element)),
    );
  }
}
