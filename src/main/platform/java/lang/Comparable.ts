import { classOf, javaInterface } from '@vm';
import { ClassCastException, NullPointerException, type RuntimeException } from './exceptions';
import { compareStrings } from './strings';

export interface Comparable<T = unknown> {
  compareTo(other: T): number;
}

export const Comparable = javaInterface<Comparable>('java.lang.Comparable', {
  methods: { compareTo: '(Ljava/lang/Object;)I' },
});

/** What a failed cast throws. A null fails too, since the value is about to be used. */
export function castFailure(value: unknown, className: string): RuntimeException {
  if (value === null || value === undefined) return new NullPointerException();
  return new ClassCastException(`${classOf(value).name} cannot be cast to ${className}`);
}

/** The natural order: `((Comparable) first).compareTo(second)`. */
export function compare(first: unknown, second: unknown): number {
  if (typeof first === 'string') {
    if (typeof second !== 'string') throw castFailure(second, 'java.lang.String');
    return compareStrings(first, second);
  }
  if (!Comparable.is(first)) throw castFailure(first, 'java.lang.Comparable');
  return first.compareTo(second);
}
