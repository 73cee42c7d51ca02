/** Walking UTF-16 text by code points, for `String`, its builders and `Character`. */
import { charAt, lengthOf, type CharSequence } from './CharSequence';
import { IllegalArgumentException, IndexOutOfBoundsException } from './exceptions';

export function isHighSurrogate(char: number): boolean {
  return char >= 0xd800 && char <= 0xdbff;
}

export function isLowSurrogate(char: number): boolean {
  return char >= 0xdc00 && char <= 0xdfff;
}

export function joinSurrogates(high: number, low: number): number {
  return ((high - 0xd800) << 10) + (low - 0xdc00) + 0x10000;
}

export function isCodePoint(value: number): boolean {
  return value >= 0 && value <= 0x10ffff;
}

export function stringOfCodePoint(codePoint: number): string {
  if (isCodePoint(codePoint)) return String.fromCodePoint(codePoint);
  const hex = (codePoint >>> 0).toString(16).toUpperCase();
  throw new IllegalArgumentException(`Not a valid Unicode code point: 0x${hex}`);
}

export function codePointFrom(text: CharSequence, index: number, limit = lengthOf(text)): number {
  const high = charAt(text, index);
  if (!isHighSurrogate(high) || index + 1 >= limit) return high;
  const low = charAt(text, index + 1);
  return isLowSurrogate(low) ? joinSurrogates(high, low) : high;
}

export function codePointBefore(text: CharSequence, index: number, start = 0): number {
  const low = charAt(text, index - 1);
  if (!isLowSurrogate(low) || index - 2 < start) return low;
  const high = charAt(text, index - 2);
  return isHighSurrogate(high) ? joinSurrogates(high, low) : low;
}

export function countCodePoints(text: CharSequence, start: number, end: number): number {
  if (start < 0 || start > end || end > lengthOf(text)) throw new IndexOutOfBoundsException();
  let count = 0;
  for (let index = start; index < end; count++) {
    index += codePointFrom(text, index, end) > 0xffff ? 2 : 1;
  }
  return count;
}

export function offsetByCodePoints(text: CharSequence, index: number, count: number): number {
  const length = lengthOf(text);
  if (index < 0 || index > length) throw new IndexOutOfBoundsException();
  for (; count > 0 && index < length; count--) index += codePointFrom(text, index) > 0xffff ? 2 : 1;
  for (; count < 0 && index > 0; count++) index -= codePointBefore(text, index) > 0xffff ? 2 : 1;
  if (count !== 0) throw new IndexOutOfBoundsException();
  return index;
}
