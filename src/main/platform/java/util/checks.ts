/** Argument checks that the collections and streams share. */
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  IndexOutOfBoundsException,
  NullPointerException,
  UnsupportedOperationException,
} from '@java/lang/exceptions';
import { NoSuchElementException } from './exceptions';

export function nonNull<T>(value: T | null | undefined, message: string | null = null): T {
  if (value == null) throw new NullPointerException(message);
  return value;
}

export function present<T>(value: T | null | undefined): T {
  if (value == null) throw new NoSuchElementException();
  return value;
}

export function checkArgument(holds: boolean, message: string | null = null): void {
  if (!holds) throw new IllegalArgumentException(message);
}

export function unsupported(): never {
  throw new UnsupportedOperationException();
}

export function outOfBounds(index: number, length: number): IndexOutOfBoundsException {
  return new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
}

export function checkIndex(index: number, length: number): number {
  if (index < 0 || index >= length) throw outOfBounds(index, length);
  return index;
}

/** A position lies between elements, so it may equal the size. */
export function checkPosition(index: number, size: number): number {
  if (index < 0 || index > size)
    throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${size}`);
  return index;
}

export function checkSlice(length: number, offset: number, count: number): void {
  if (offset < 0 || count < 0 || offset + count > length) {
    throw new IndexOutOfBoundsException(
      `Range [${offset}, ${offset} + ${count}) out of bounds for length ${length}`,
    );
  }
}

export function checkArrayRange(length: number, from: number, to: number): void {
  if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
  if (from < 0 || to > length)
    throw new ArrayIndexOutOfBoundsException(`Array index out of range: ${from < 0 ? from : to}`);
}
