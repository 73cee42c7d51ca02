/** Comparing, sorting and searching. */
import { JavaObject, runPinned, type JavaClass, type Steps } from '@vm';
import { appCode } from '@vm/reflection';
import { state } from '@vm/state';
import { Comparable, compare } from '@java/lang/Comparable';
import { Integer } from '@java/lang/Integer';
import { Comparator } from './Comparator';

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
export function* sorting<E>(elements: E[], order: Comparator<E> | null): Steps<E[]> {
  if (order === null && elements.length >= MANY && elements.every(isInteger))
    return sortIntegers(elements as Integer[]) as E[];
  return yield* mergeSort(elements, unpinnedOrder(order));
}

export function* sortingRange<E>(
  array: E[],
  from: number,
  to: number,
  order: Comparator<E> | null,
): Steps<void> {
  const sorted = yield* sorting(array.slice(from, to), order);
  for (let index = from; index < to; index++) array[index] = sorted[index - from];
}

export function sortElements<E>(elements: E[], order: Comparator<E> | null): E[] {
  return runPinned(sorting(elements, order));
}

/** As `orderOf`, but in bytecode's convention: the thread may unwind in an app's comparison. */
function unpinnedOrder<E>(order: Comparator<E> | null): (first: E, second: E) => number {
  if (order !== null) {
    const code = appCode(order, Comparator, 'compare(Ljava/lang/Object;Ljava/lang/Object;)I');
    return code ? code.bind(order) : orderOf(order);
  }
  let type: JavaClass | undefined;
  let code: ReturnType<typeof appCode>;
  return (first, second) => {
    if (!(first instanceof JavaObject)) return naturalOrder(first, second);
    if (first.$class !== type) {
      type = first.$class;
      code = appCode(first, Comparable, 'compareTo(Ljava/lang/Object;)I');
    }
    return code ? code.call(first, second) : naturalOrder(first, second);
  };
}

/** From this many on, counting digits is quicker than comparing. */
const MANY = 512;
const DIGIT_BITS = 11;
/** Runs up to this long are sorted by insertion. */
const SHORT_RUN = 16;

function isInteger(value: unknown): boolean {
  return value instanceof Integer;
}

/** Moves pairs of a value and its index, in the order of one digit of the value. */
function sortByDigit(source: Int32Array, target: Int32Array, shift: number): void {
  const mask = (1 << DIGIT_BITS) - 1;
  const starts = new Int32Array(mask + 2);
  for (let at = 0; at < source.length; at += 2) starts[((source[at] >> shift) & mask) + 1] += 2;
  for (let digit = 1; digit <= mask; digit++) starts[digit] += starts[digit - 1];
  for (let at = 0; at < source.length; at += 2) {
    const digit = (source[at] >> shift) & mask;
    target[starts[digit]++] = source[at];
    target[starts[digit]++] = source[at + 1];
  }
}

/** A radix sort, lowest digit first. */
function sortIntegers(elements: Integer[]): Integer[] {
  const pairs = new Int32Array(2 * elements.length);
  const spare = new Int32Array(pairs.length);
  for (let index = 0; index < elements.length; index++) {
    // With the sign bit flipped, the digits of negative numbers come first.
    pairs[2 * index] = elements[index].value ^ Integer.MIN_VALUE;
    pairs[2 * index + 1] = index;
  }
  sortByDigit(pairs, spare, 0);
  sortByDigit(spare, pairs, DIGIT_BITS);
  sortByDigit(pairs, spare, 2 * DIGIT_BITS);
  return pick(elements, spare);
}

function pick<E>(elements: E[], pairs: Int32Array): E[] {
  const picked = elements.slice();
  for (let index = 0; index < picked.length; index++)
    picked[index] = elements[pairs[2 * index + 1]];
  return picked;
}

/** V8 can inline the comparison here, which it cannot in its own sort. */
function* mergeSort<E>(elements: E[], compare: (first: E, second: E) => number): Steps<E[]> {
  const { length } = elements;
  for (let index = 1; index < length; index++) {
    const element = elements[index];
    let low = index - (index % SHORT_RUN);
    for (let high = index; low < high;) {
      const middle = (low + high) >>> 1;
      const sign = compare(element, elements[middle]);
      if ((state.unwinding ? yield : sign) < 0) high = middle;
      else low = middle + 1;
    }
    for (let gap = index; gap > low; gap--) elements[gap] = elements[gap - 1];
    elements[low] = element;
  }
  let source = elements;
  let target = length > SHORT_RUN ? elements.slice() : elements;
  for (let width = SHORT_RUN; width < length; width *= 2) {
    for (let start = 0; start < length; start += 2 * width) {
      const middle = Math.min(start + width, length);
      const end = Math.min(middle + width, length);
      let [left, right, next] = [start, middle, start];
      const seam = right < end ? compare(source[right], source[right - 1]) : 0;
      if ((state.unwinding ? yield : seam) < 0) {
        while (left < middle && right < end) {
          const sign = compare(source[right], source[left]);
          target[next++] = (state.unwinding ? yield : sign) < 0 ? source[right++] : source[left++];
        }
      }
      while (left < middle) target[next++] = source[left++];
      while (right < end) target[next++] = source[right++];
    }
    [source, target] = [target, source];
  }
  return source;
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
