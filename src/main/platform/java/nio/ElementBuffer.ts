/** What the seven kinds of buffer share. Java does not see this class. */
import type { MethodTable } from '@vm/classes/declarations';
import { viewOf } from '@java/io/bytes';
import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
  UnsupportedOperationException,
} from '@java/lang/exceptions';
import { doubleToInt } from '@java/lang/numbers/casts';
import { checkSlice } from '@java/util/checks';
import { JavaBuffer } from './Buffer';
import { ByteOrder } from './ByteOrder';
import {
  BufferOverflowException,
  BufferUnderflowException,
  ReadOnlyBufferException,
} from './exceptions';

export type Elements<T> = ArrayBufferView & { readonly length: number; [index: number]: T };

/** The Java methods of a kind of buffer, which differ only in the type of the element. */
export function bufferMethods(name: string, element: string): MethodTable {
  const self = `Ljava/nio/${name};`;
  const covariant = (signature: string) => [signature + self, { since: 34 }] as const;
  return {
    get: `()${element}`,
    getAt: `get(I)${element}`,
    getWholeArray: `get([${element})${self}`,
    getArray: `get([${element}II)${self}`,
    put: `(${element})${self}`,
    putAt: `put(I${element})${self}`,
    putWholeArray: `put([${element})${self}`,
    putArray: `put([${element}II)${self}`,
    putBuffer: `put(${self})${self}`,
    array: `()[${element}`,
    slice: `()${self}`,
    duplicate: `()${self}`,
    asReadOnlyBuffer: `()${self}`,
    compact: `()${self}`,
    arrayOffset: '()I',
    hasArray: '()Z',
    isDirect: '()Z',
    order: '()Ljava/nio/ByteOrder;',
    compareTo: `(${self})I`,
    setPosition: covariant('position(I)'),
    setLimit: covariant('limit(I)'),
    mark: covariant('()'),
    reset: covariant('()'),
    clear: covariant('()'),
    flip: covariant('()'),
    rewind: covariant('()'),
  };
}

const NO_MEMORY = new DataView(new ArrayBuffer(0));

export abstract class ElementBuffer<
  T extends number | bigint,
  A extends Elements<T>,
> extends JavaBuffer {
  /** The memory from element 0 to the capacity. */
  protected memory: DataView = NO_MEMORY;
  /** A typed array is in the host's order, which is little-endian wherever Node runs. */
  protected littleEndian = true;
  protected readOnly = false;
  protected direct = false;
  private backing: A | null = null;

  protected abstract get width(): number;
  protected abstract load(offset: number): T;
  protected abstract store(offset: number, value: T): void;

  /** Makes this buffer the owner of an array. */
  wrapping(array: A, offset = 0, count = array.length): this {
    checkSlice(array.length, offset, count);
    this.backing = array;
    return this.over(viewOf(array))
      .setLimit(offset + count)
      .setPosition(offset);
  }

  /** Makes this buffer a view of a byte buffer's memory. */
  viewing(
    bytes: Int8Array,
    source: { order(): ByteOrder; isReadOnly(): boolean; isDirect(): boolean },
  ): this {
    this.littleEndian = source.order() === ByteOrder.LITTLE_ENDIAN;
    this.readOnly = source.isReadOnly();
    this.direct = source.isDirect();
    return this.over(viewOf(bytes));
  }

  /** The memory between the position and the limit, not copied. */
  remainingBytes(): Int8Array {
    const { buffer, byteOffset } = this.memory;
    return new Int8Array(
      buffer,
      byteOffset + this.cursor * this.width,
      this.remaining() * this.width,
    );
  }

  isReadOnly(): boolean {
    return this.readOnly;
  }
  isDirect(): boolean {
    return this.direct;
  }
  order(): ByteOrder {
    return this.littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }
  hasArray(): boolean {
    return this.backing !== null && !this.readOnly;
  }

  array(): A {
    if (!this.backing) throw new UnsupportedOperationException();
    this.checkWritable();
    return this.backing;
  }

  arrayOffset(): number {
    return (this.memory.byteOffset - this.array().byteOffset) / this.width;
  }
  get(): T {
    return this.load(this.toRead(1) * this.width);
  }
  getAt(index: number): T {
    return this.load(this.checked(index, 1) * this.width);
  }

  put(value: T): this {
    this.store(this.toWrite(1) * this.width, value);
    return this;
  }

  putAt(index: number, value: T): this {
    this.checkWritable();
    this.store(this.checked(index, 1) * this.width, value);
    return this;
  }

  getWholeArray(target: A): this {
    return this.getArray(target, 0, target.length);
  }
  putWholeArray(source: A): this {
    return this.putArray(source, 0, source.length);
  }

  getArray(target: A, offset = 0, count = target.length): this {
    checkSlice(target.length, offset, count);
    const start = this.toRead(count);
    if (this.isHostOrder(count))
      this.span(target, offset, count).set(this.span(this.memory, start, count));
    else
      for (let index = 0; index < count; index++)
        target[offset + index] = this.load((start + index) * this.width);
    return this;
  }

  putArray(source: A, offset = 0, count = source.length): this {
    checkSlice(source.length, offset, count);
    const start = this.toWrite(count);
    if (this.isHostOrder(count))
      this.span(this.memory, start, count).set(this.span(source, offset, count));
    else
      for (let index = 0; index < count; index++)
        this.store((start + index) * this.width, source[offset + index]);
    return this;
  }

  putBuffer(source: this): this {
    if (source === this) throw new IllegalArgumentException('The source buffer is this buffer');
    const count = source.remaining();
    const start = this.toWrite(count);
    if (this.width === 1 || source.littleEndian === this.littleEndian)
      this.span(this.memory, start, count).set(
        this.span(source.memory, source.toRead(count), count),
      );
    else
      for (let index = 0; index < count; index++)
        this.store((start + index) * this.width, source.get());
    return this;
  }

  duplicate(): this {
    const copy = new (this.constructor as new () => this)();
    const { memory, littleEndian, readOnly, direct, backing, size, cursor, end, marked } = this;
    // A byte buffer's copies always start big-endian.
    return Object.assign(copy, {
      memory,
      readOnly,
      direct,
      backing,
      size,
      cursor,
      end,
      marked,
      littleEndian: littleEndian && this.width > 1,
    });
  }

  slice(): this {
    return this.duplicate().over(viewOf(this.remainingBytes()));
  }

  asReadOnlyBuffer(): this {
    const copy = this.duplicate();
    copy.readOnly = true;
    return copy;
  }

  compact(): this {
    this.checkWritable();
    const count = this.remaining();
    this.span(this.memory, 0, count).set(this.remainingBytes());
    return this.clear().setPosition(count);
  }

  compareTo(other: this): number {
    for (let index = 0; index < Math.min(this.remaining(), other.remaining()); index++) {
      const [mine, theirs] = [this.getAt(this.cursor + index), other.getAt(other.cursor + index)];
      if (mine === theirs || Object.is(mine, theirs)) continue;
      if (this.width <= 2) return Number(mine) - Number(theirs);
      return mine < theirs || Number.isNaN(theirs) ? -1 : 1;
    }
    return this.remaining() - other.remaining();
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof ElementBuffer &&
      other.load === this.load &&
      this.compareTo(other as this) === 0
    );
  }

  override hashCode(): number {
    let hash = 1;
    for (let index = this.end - 1; index >= this.cursor; index--) {
      const value = this.getAt(index);
      hash =
        (Math.imul(hash, 31) +
          (typeof value === 'bigint' ? Number(BigInt.asIntN(32, value)) : doubleToInt(value))) |
        0;
    }
    return hash;
  }

  override toString(): string {
    const name = this.$class.name.replace('nio.', this.direct ? 'nio.Direct' : 'nio.Heap');
    return `${name}[pos=${this.cursor} lim=${this.end} cap=${this.size}]`;
  }

  /** Moves past `count` elements, and gives the index of the first. */
  toRead(count: number): number {
    if (count > this.end - this.cursor) throw new BufferUnderflowException();
    return (this.cursor += count) - count;
  }

  toWrite(count: number): number {
    this.checkWritable();
    if (count > this.end - this.cursor) throw new BufferOverflowException();
    return (this.cursor += count) - count;
  }

  checkWritable(): void {
    if (this.readOnly) throw new ReadOnlyBufferException();
  }

  protected checked(index: number, count: number): number {
    if (index < 0 || index + count > this.end) throw new IndexOutOfBoundsException();
    return index;
  }

  private over(memory: DataView): this {
    this.memory = memory;
    this.size = Math.floor(memory.byteLength / this.width);
    return this.clear();
  }

  /** Whether copying memory is both right and quicker than copying each element. */
  private isHostOrder(count: number): boolean {
    return count > 16 && (this.littleEndian || this.width === 1);
  }

  private span({ buffer, byteOffset }: ArrayBufferView, index: number, count: number): Int8Array {
    return new Int8Array(buffer, byteOffset + index * this.width, count * this.width);
  }
}

export function checkCapacity(capacity: number): number {
  if (capacity < 0) throw new IllegalArgumentException(`capacity < 0: (${capacity} < 0)`);
  return capacity;
}
