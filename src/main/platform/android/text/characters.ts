/** Range checks and character tests that the text classes share. */
import type { CharSequence } from '@java/lang/CharSequence';
import { IndexOutOfBoundsException, NullPointerException } from '@java/lang/exceptions';

/** The characters of a sequence. An app's own sequence need not give them from `toString`. */
export function plainText(text: CharSequence): string {
  if (typeof text === 'string') return text;
  if (text === null) throw new NullPointerException('The text is null');
  const whole = text.toString();
  if (whole.length === text.length()) return whole;
  return Array.from({ length: text.length() }, (_, at) =>
    String.fromCharCode(text.charAt(at)),
  ).join('');
}

export function textOfChars(chars: Uint16Array, start: number, count: number): string {
  let text = '';
  for (let index = start; index < start + count; index++) text += String.fromCharCode(chars[index]);
  return text;
}

export function checkRange(operation: string, start: number, end: number, length: number): void {
  let fault: string;
  if (end < start) fault = 'has end before start';
  else if (end > length) fault = `ends beyond length ${length}`;
  else if (start < 0) fault = 'starts before 0';
  else return;
  throw new IndexOutOfBoundsException(`${operation} (${start} ... ${end}) ${fault}`);
}

/** Marks, joiners, skin tones and the second half of a surrogate pair belong to what precedes. */
const ATTACHED = /^(?:[\p{M}\u200d]|\p{Emoji_Modifier})/u;

function isBoundary(text: string, offset: number): boolean {
  const code = text.charCodeAt(offset);
  if (code < 0x300) return true;
  if ((code & 0xfc00) === 0xdc00 || text[offset - 1] === '\u200d') return false;
  return !ATTACHED.test(text.slice(offset, offset + 2));
}

/** The nearest place for a cursor before `offset`. */
export function offsetBefore(text: string, offset: number): number {
  let before = offset - 1;
  while (before > 0 && !isBoundary(text, before)) before--;
  return Math.max(0, before);
}

export function offsetAfter(text: string, offset: number): number {
  let after = offset + 1;
  while (after < text.length && !isBoundary(text, after)) after++;
  return Math.min(text.length, after);
}

const WORD_PART = /[\p{L}\p{N}\p{M}'_]/u;

/** The start of the word that holds or precedes `offset`. */
export function wordStartBefore(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !WORD_PART.test(text[start - 1])) start--;
  return wordAround(text, start)[0];
}

export function wordEndAfter(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && !WORD_PART.test(text[end])) end++;
  return wordAround(text, end)[1];
}

export function wordAround(text: string, offset: number): [start: number, end: number] {
  let start = offset;
  let end = offset;
  while (start > 0 && WORD_PART.test(text[start - 1])) start--;
  while (end < text.length && WORD_PART.test(text[end])) end++;
  return [start, end];
}
