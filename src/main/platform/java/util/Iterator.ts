import { api, java, javaDefaults, javaInterface, JavaObject } from '@vm';
import { IllegalStateException, UnsupportedOperationException } from '@java/lang/exceptions';
import { NoSuchElementException } from './exceptions';

export interface JavaIterator<E = unknown> {
  hasNext(): boolean;
  next(): E;
  remove(): void;
}
export const JavaIterator = javaInterface<JavaIterator>('java.util.Iterator', {
  methods: { hasNext: '()Z', next: '()Ljava/lang/Object;' },
});

@javaDefaults(JavaIterator)
export class IteratorDefaults {
  @api('()V') remove(): void {
    throw new UnsupportedOperationException('remove');
  }
}

export interface ListIterator<E = unknown> extends JavaIterator<E> {
  hasPrevious(): boolean;
  previous(): E;
  nextIndex(): number;
  previousIndex(): number;
  set(element: E): void;
  add(element: E): void;
}
export const ListIterator = javaInterface<ListIterator>('java.util.ListIterator', {
  extends: [JavaIterator],
  methods: {
    hasPrevious: '()Z',
    previous: '()Ljava/lang/Object;',
    nextIndex: '()I',
    previousIndex: '()I',
    set: '(Ljava/lang/Object;)V',
    add: '(Ljava/lang/Object;)V',
  },
});

export interface Enumeration<E = unknown> {
  hasMoreElements(): boolean;
  nextElement(): E;
}
export const Enumeration = javaInterface<Enumeration>('java.util.Enumeration', {
  methods: { hasMoreElements: '()Z', nextElement: '()Ljava/lang/Object;' },
});

/** Shows another iterator's elements through a function. */
@java('dreamlab.MappedIterator', { hidden: true, implements: [JavaIterator, Enumeration] })
export class MappedIterator<From, To>
  extends JavaObject
  implements JavaIterator<To>, Enumeration<To>
{
  constructor(
    private readonly source: JavaIterator<From>,
    private readonly convert: (element: From) => To,
    private readonly removes = true,
  ) {
    super();
  }
  hasNext(): boolean {
    return this.source.hasNext();
  }
  next(): To {
    return this.convert(this.source.next());
  }
  remove(): void {
    if (!this.removes) throw new UnsupportedOperationException();
    this.source.remove();
  }
  hasMoreElements(): boolean {
    return this.hasNext();
  }
  nextElement(): To {
    return this.next();
  }
}

/** Walks an array that does not change. It can remove only if it is told how. */
@java('dreamlab.SnapshotIterator', { hidden: true, implements: [JavaIterator, Enumeration] })
export class SnapshotIterator<E> extends JavaObject implements JavaIterator<E>, Enumeration<E> {
  private index = 0;
  private removable = false;
  constructor(
    private readonly items: readonly E[],
    private readonly discard?: (element: E) => void,
  ) {
    super();
  }
  hasNext(): boolean {
    return this.index < this.items.length;
  }
  next(): E {
    if (!this.hasNext()) throw new NoSuchElementException();
    this.removable = true;
    return this.items[this.index++];
  }
  remove(): void {
    if (!this.discard) throw new UnsupportedOperationException();
    if (!this.removable) throw new IllegalStateException();
    this.removable = false;
    this.discard(this.items[this.index - 1]);
  }
  hasMoreElements(): boolean {
    return this.hasNext();
  }
  nextElement(): E {
    return this.next();
  }
}

export function enumerationOf<E>(iterator: JavaIterator<E>): Enumeration<E> {
  return new MappedIterator(iterator, (element) => element, false);
}

/** Lets `for...of` walk any Java collection, an app's included. */
export function* iterate<E>(source: { iterator(): JavaIterator<E> }): Generator<E, void> {
  for (const iterator = source.iterator(); iterator.hasNext();) yield iterator.next();
}

/** The elements of any Java collection, in a new array. */
export function elementsOf<E>(source: { iterator(): JavaIterator<E> }): E[] {
  const elements: E[] = [];
  for (const iterator = source.iterator(); iterator.hasNext();) elements.push(iterator.next());
  return elements;
}
