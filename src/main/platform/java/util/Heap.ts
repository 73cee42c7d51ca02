import { equals } from '@vm';

/** A binary heap in an array. `toString` shows the array, so its layout is OpenJDK's. */
export class Heap<E> {
  items: E[] = [];
  /** Counts the changes that iterators must notice. */
  changes = 0;

  constructor(private readonly compare: (first: E, second: E) => number) {}

  get size(): number {
    return this.items.length;
  }
  first(): E | null {
    return this.items.length > 0 ? this.items[0] : null;
  }

  push(element: E): void {
    this.rise(this.items.length, element);
    this.changes++;
  }

  shift(): E | null {
    const first = this.first();
    if (first !== null) this.removeAt(0);
    return first;
  }

  /** Gives whether there was an element at `index`. */
  removeAt(index: number): boolean {
    if (index < 0) return false;
    const last = this.items.pop() as E;
    this.changes++;
    if (index < this.items.length && this.sink(index, last) === index) this.rise(index, last);
    return true;
  }

  indexOf(element: unknown, _fromEnd = false, same: typeof equals = equals): number {
    return this.items.findIndex((item) => same(element, item));
  }
  toArray(): E[] {
    return this.items.slice();
  }
  clear(): void {
    this.load([]);
  }

  load(items: E[]): void {
    this.items = items;
    for (let index = (items.length >> 1) - 1; index >= 0; index--) this.sink(index, items[index]);
    this.changes++;
  }

  private rise(start: number, element: E): void {
    const { items } = this;
    let index = start;
    while (index > 0 && this.compare(element, items[(index - 1) >> 1]) < 0) {
      items[index] = items[(index - 1) >> 1];
      index = (index - 1) >> 1;
    }
    items[index] = element;
  }

  private sink(start: number, element: E): number {
    const { items } = this;
    let index = start;
    for (let child; (child = 2 * index + 1) < items.length; index = child) {
      if (child + 1 < items.length && this.compare(items[child], items[child + 1]) > 0) child++;
      if (this.compare(element, items[child]) <= 0) break;
      items[index] = items[child];
    }
    items[index] = element;
    return index;
  }
}
