import { ArrayIndexOutOfBoundsException, IndexOutOfBoundsException } from '@java/lang/exceptions';
import type { CharSequence } from '@java/lang/CharSequence';

export function checkRange(length: number, offset: number, count: number): void {
  if (offset < 0 || count < 0 || offset + count > length)
    throw new ArrayIndexOutOfBoundsException();
}

/** The text that a method's range names: an index and a count for an array, else a start and an end. */
export function textRange(
  text: Uint16Array | CharSequence,
  start: number,
  endOrCount: number,
): string {
  if (text instanceof Uint16Array) {
    checkRange(text.length, start, endOrCount);
    return Buffer.from(text.buffer, text.byteOffset + start * 2, endOrCount * 2).toString(
      'utf16le',
    );
  }
  const whole = text.toString();
  if (start < 0 || endOrCount < start || endOrCount > whole.length)
    throw new IndexOutOfBoundsException();
  return whole.slice(start, endOrCount);
}
