import { api, equals, field, java, JavaObject } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Cloneable } from '@java/lang/Cloneable';
import { ArrayIndexOutOfBoundsException } from '@java/lang/exceptions';
import { ArrayBackedList, copyOfElements } from './ArrayBackedList';
import { checkArgument } from './checks';
import type { Collection } from './Collection';
import { EmptyStackException, NoSuchElementException } from './exceptions';
import { Enumeration } from './Iterator';
import { List, RandomAccess } from './List';
import { awaitMonitor } from './locking';

@java('java.util.Vector', {
  newable: true,
  implements: [List, RandomAccess, Cloneable, Serializable],
})
export class Vector<E = unknown> extends ArrayBackedList<E> {
  @field('I') capacityIncrement = 0;
  /** Only what `capacity` reports: a JavaScript array manages its own. */
  private reserved = 10;

  @field('I') get elementCount(): number {
    return this.items.length;
  }

  @api('<init>(I)V') @api('<init>(II)V') initVector(capacity = 10, increment = 0): this {
    checkArgument(capacity >= 0, `Illegal Capacity: ${capacity}`);
    this.reserved = capacity;
    this.capacityIncrement = increment;
    return this;
  }

  @api('<init>(Ljava/util/Collection;)V') initWithElements(source: Collection<E>): this {
    this.items = copyOfElements(source);
    return this.initVector(this.items.length);
  }

  override add(element: E): boolean {
    this.addElement(element);
    return true;
  }

  override get(index: number): E {
    return this.items[this.checked(index)];
  }
  override set(index: number, element: E): E {
    return super.set(this.checked(index), element);
  }
  override addAt(index: number, element: E): void {
    this.insertElementAt(element, index);
  }
  override removeAt(index: number): E {
    return this.extract(this.checked(index));
  }
  override remove(element: unknown): boolean {
    return this.removeElement(element);
  }
  override clear(): void {
    this.removeAllElements();
  }

  override addAll(other: Collection<E>): boolean {
    this.reserve(this.items.length + other.size());
    return super.addAll(other);
  }

  @api('(Ljava/lang/Object;)V') addElement(element: E): void {
    this.reserve(this.items.length + 1);
    super.add(element);
  }

  @api('(Ljava/lang/Object;I)V') insertElementAt(element: E, index: number): void {
    this.reserve(this.items.length + 1);
    if (index < 0 || index > this.items.length)
      throw new ArrayIndexOutOfBoundsException(`${index} > ${this.items.length}`);
    super.addAt(index, element);
  }

  @api('(I)Ljava/lang/Object;') elementAt(index: number): E {
    return this.items[this.checked(index, true)];
  }
  @api('(Ljava/lang/Object;I)V') setElementAt(element: E, index: number): void {
    super.set(this.checked(index, true), element);
  }
  @api('(I)V') removeElementAt(index: number): void {
    this.extract(this.checked(index, true));
  }

  @api('(Ljava/lang/Object;)Z') removeElement(element: unknown): boolean {
    awaitMonitor(this);
    return super.remove(element);
  }

  @api('()V') removeAllElements(): void {
    awaitMonitor(this);
    super.clear();
  }

  @api('()Ljava/lang/Object;') firstElement(): E {
    return this.occupied()[0];
  }
  @api('()Ljava/lang/Object;') lastElement(): E {
    return this.occupied()[this.items.length - 1];
  }
  @api('indexOf(Ljava/lang/Object;I)I') indexFrom(element: unknown, from: number): number {
    return this.search(element, from);
  }
  @api('lastIndexOf(Ljava/lang/Object;I)I') lastIndexFrom(element: unknown, from: number): number {
    return this.items.findLastIndex((item, index) => index <= from && equals(element, item));
  }
  @api('()Ljava/util/Enumeration;') elements(): Enumeration<E> {
    return new VectorEnumeration(this);
  }
  @api('()I') capacity(): number {
    return Math.max(this.reserved, this.items.length);
  }
  @api('(I)V') ensureCapacity(capacity: number): void {
    this.reserve(capacity);
  }
  @api('()V') trimToSize(): void {
    this.reserved = this.items.length;
  }

  @api('([Ljava/lang/Object;)V') copyInto(target: E[]): void {
    if (target.length < this.items.length) throw new ArrayIndexOutOfBoundsException();
    this.items.forEach((item, index) => (target[index] = item));
  }

  @api('(I)V') setSize(size: number): void {
    if (size < 0) throw new ArrayIndexOutOfBoundsException(`Array index out of range: ${size}`);
    this.reserve(size);
    while (this.items.length < size) this.items.push(null as E);
    this.items.length = size;
    this.modCount++;
  }

  private reserve(needed: number): void {
    awaitMonitor(this);
    if (needed > this.reserved)
      this.reserved = Math.max(
        needed,
        this.reserved + (this.capacityIncrement > 0 ? this.capacityIncrement : this.reserved),
      );
  }

  private occupied(): E[] {
    if (this.items.length === 0) throw new NoSuchElementException();
    return this.items;
  }

  private checked(index: number, withSize = false): number {
    awaitMonitor(this);
    if (index >= 0 && index < this.items.length) return index;
    throw new ArrayIndexOutOfBoundsException(
      withSize && index >= 0
        ? `${index} >= ${this.items.length}`
        : `Array index out of range: ${index}`,
    );
  }
}

/** Unlike an iterator, it carries on when the vector changes. */
@java('java.util.Vector$1', { hidden: true, implements: [Enumeration] })
class VectorEnumeration<E> extends JavaObject implements Enumeration<E> {
  private index = 0;
  constructor(private readonly vector: Vector<E>) {
    super();
  }
  hasMoreElements(): boolean {
    return this.index < this.vector.items.length;
  }

  nextElement(): E {
    if (!this.hasMoreElements()) throw new NoSuchElementException('Vector Enumeration');
    return this.vector.items[this.index++];
  }
}

@java('java.util.Stack', { newable: true })
export class Stack<E = unknown> extends Vector<E> {
  @api('(Ljava/lang/Object;)Ljava/lang/Object;') push(element: E): E {
    this.addElement(element);
    return element;
  }

  @api('()Ljava/lang/Object;') peek(): E {
    return this.items[this.top()];
  }
  @api('()Ljava/lang/Object;') pop(): E {
    return this.extract(this.top());
  }
  @api('()Z') empty(): boolean {
    return this.size() === 0;
  }

  @api('search(Ljava/lang/Object;)I') depthOf(element: unknown): number {
    const index = this.lastIndexOf(element);
    return index < 0 ? -1 : this.size() - index;
  }

  private top(): number {
    awaitMonitor(this);
    if (this.items.length === 0) throw new EmptyStackException();
    return this.items.length - 1;
  }
}
