/** Comparing, sorting and searching. */
import { compare } from '@java/lang/Comparable';
import { Integer } from '@java/lang/Integer';
import type { Comparator } from './Comparator';

/** The natural order, where only the sign of the result matters. */
export function naturalOrder(first: unknown, second: unknown): number {
  if (first instanceof Integer && second instanceof Integer)
    return first.value < second.value ? -1 : first.value > second.value ? 1 : 0;
  if (typeof first === 'string' && typeof second === 'string')
    return first < second ? -1 : first === second ? 0 : 1;
  return compare(first, second);
}

export function orderOf<E>(order: Comparator<E> | null): (first: E, second: E) => number {
  return order === null ? naturalOrder : (first, second) => order.compare(first, second);
}

/** A stable sort. It may reorder `elements`, and may give another array. */
export function sortElements<E>(elements: E[], order: Comparator<E> | null): E[] {
  return elements.sort(orderOf(order));
}

/** `compareAt` compares the element at an index with the key. A miss gives `-(insertion point) - 1`. */
export function binarySearch(
  from: number,
  to: number,
  compareAt: (index: number) => number,
): number {
  let low = from;
  let high = to - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const sign = compareAt(middle);
    if (sign === 0) return middle;
    if (sign < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}
