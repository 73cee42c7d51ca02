/** Bounds checks for text, with Android's messages. */
import { StringIndexOutOfBoundsException } from './exceptions';

export function badStringIndex(index: number, length: number): StringIndexOutOfBoundsException {
  return new StringIndexOutOfBoundsException(`length=${length}; index=${index}`);
}

export function checkStringIndex(index: number, length: number): void {
  if (index < 0 || index >= length) throw badStringIndex(index, length);
}

export function checkStringRange(start: number, end: number, length: number): void {
  if (start < 0 || start > end || end > length) {
    throw new StringIndexOutOfBoundsException(`begin ${start}, end ${end}, length ${length}`);
  }
}

export function checkStringRegion(offset: number, count: number, length: number): void {
  if (offset < 0 || count < 0 || offset + count > length) {
    const message = `length=${length}; regionStart=${offset}; regionLength=${count}`;
    throw new StringIndexOutOfBoundsException(message);
  }
}
