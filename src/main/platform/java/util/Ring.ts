import { equals } from '@vm';

/** A growing circular array: the storage of the deques and of most queues. */
export class Ring<E> {
  size = 0;
  /** Counts the changes that iterators must notice. */
  changes = 0;
  private slots: (E | null)[] = new Array(8).fill(null);
  private head = 0;

  at(index: number): E {
    return this.slots[this.slot(index)] as E;
  }
  first(): E | null {
    return this.size > 0 ? this.at(0) : null;
  }
  last(): E | null {
    return this.size > 0 ? this.at(this.size - 1) : null;
  }

  push(element: E): void {
    if (this.size === this.slots.length) this.grow();
    this.slots[this.slot(this.size++)] = element;
    this.changes++;
  }

  unshift(element: E): void {
    if (this.size === this.slots.length) this.grow();
    this.slots[(this.head = this.slot(-1))] = element;
    this.size++;
    this.changes++;
  }

  shift(): E | null {
    if (this.size === 0) return null;
    const element = this.vacate(0);
    this.head = this.slot(1);
    return element;
  }

  pop(): E | null {
    return this.size === 0 ? null : this.vacate(this.size - 1);
  }

  /** Gives whether there was an element at `index`. */
  removeAt(index: number): boolean {
    if (index < 0) return false;
    const step = index < this.size / 2 ? -1 : 1;
    for (let gap = index; gap + step >= 0 && gap + step < this.size; gap += step)
      this.slots[this.slot(gap)] = this.at(gap + step);
    if (step < 0) this.shift();
    else this.pop();
    return true;
  }

  /** The index of the first element, or the last, that `same` finds to be `element`; or -1. */
  indexOf(element: unknown, fromEnd = false, same: typeof equals = equals): number {
    for (let count = 0; count < this.size; count++) {
      const index = fromEnd ? this.size - 1 - count : count;
      if (same(element, this.at(index))) return index;
    }
    return -1;
  }

  clear(): void {
    this.slots.fill(null);
    this.size = 0;
    this.changes++;
  }

  toArray(): E[] {
    const elements: E[] = [];
    for (let index = 0; index < this.size; index++) elements.push(this.at(index));
    return elements;
  }

  private slot(index: number): number {
    return (this.head + index) & (this.slots.length - 1);
  }

  private vacate(index: number): E {
    const element = this.at(index);
    this.slots[this.slot(index)] = null;
    this.size--;
    this.changes++;
    return element;
  }

  private grow(): void {
    const slots = new Array(this.size * 2).fill(null);
    for (let index = 0; index < this.size; index++) slots[index] = this.at(index);
    this.slots = slots;
    this.head = 0;
  }
}
