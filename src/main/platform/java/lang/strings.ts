/** Java's string operations that JavaScript lacks or does differently. */

/** Well below the number of arguments that a call can take. */
const CHUNK = 4096;

export function stringOfChars(
  chars: Uint16Array | Uint8Array,
  start = 0,
  end = chars.length,
): string {
  let text = '';
  if (end - start < 8) {
    for (let index = start; index < end; index++) text += String.fromCharCode(chars[index]);
    return text;
  }
  for (let from = start; from < end; from += CHUNK) {
    const chunk = chars.subarray(from, Math.min(end, from + CHUNK));
    text += Reflect.apply(String.fromCharCode, null, chunk);
  }
  return text;
}

export function copyChars(
  text: string,
  start: number,
  end: number,
  target: Uint16Array,
  offset: number,
): void {
  for (let index = start; index < end; index++) target[offset++] = text.charCodeAt(index);
}

export function charsOf(text: string): Uint16Array {
  const chars = new Uint16Array(text.length);
  copyChars(text, 0, text.length, chars, 0);
  return chars;
}

/** `String.compareTo`. */
export function compareStrings(first: string, second: string): number {
  const shared = Math.min(first.length, second.length);
  for (let index = 0; index < shared; index++) {
    const difference = first.charCodeAt(index) - second.charCodeAt(index);
    if (difference !== 0) return difference;
  }
  return first.length - second.length;
}

/** The one-to-one mapping of `Character.toUpperCase`, under which ß stays ß. */
export function upperCaseOf(codePoint: number): number {
  if (codePoint < 128) return codePoint >= 97 && codePoint <= 122 ? codePoint - 32 : codePoint;
  // Greek letters with an iota below expand in a string, but have one-to-one capitals too.
  if (codePoint >= 0x1f80 && codePoint <= 0x1faf) return codePoint | 8;
  if (codePoint === 0x1fb3 || codePoint === 0x1fc3 || codePoint === 0x1ff3) return codePoint + 9;
  return codePoint > 0x10ffff
    ? codePoint
    : (onlyCodePoint(String.fromCodePoint(codePoint).toUpperCase()) ?? codePoint);
}

export function lowerCaseOf(codePoint: number): number {
  if (codePoint < 128) return codePoint >= 65 && codePoint <= 90 ? codePoint + 32 : codePoint;
  if (codePoint === 0x130) return 0x69;
  return codePoint > 0x10ffff
    ? codePoint
    : (onlyCodePoint(String.fromCodePoint(codePoint).toLowerCase()) ?? codePoint);
}

function onlyCodePoint(text: string): number | null {
  const first = codePointAt(text, 0);
  return text.length === (first > 0xffff ? 2 : 1) ? first : null;
}

/** For an index that is known to be inside the text. */
export function codePointAt(text: string, index: number): number {
  return text.codePointAt(index) as number;
}

export function compareIgnoringCase(first: string, second: string): number {
  const shared = Math.min(first.length, second.length);
  for (let index = 0; index < shared; index++) {
    const left = first.charCodeAt(index);
    const right = second.charCodeAt(index);
    if (left === right) continue;
    const difference = lowerCaseOf(upperCaseOf(left)) - lowerCaseOf(upperCaseOf(right));
    if (difference !== 0) return difference;
  }
  return first.length - second.length;
}

export function equalsIgnoringCase(first: string, second: string | null): boolean {
  return first.length === second?.length && compareIgnoringCase(first, second) === 0;
}

/** `String.trim`, which removes control characters and no space beyond ASCII's. */
export function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (end > start && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}

export function indexOf(text: string, sought: string, from: number): number {
  return sought.length === 0
    ? Math.min(Math.max(from, 0), text.length)
    : text.indexOf(sought, from);
}

export function lastIndexOf(text: string, sought: string, from: number): number {
  return sought.length > text.length || from < 0 ? -1 : text.lastIndexOf(sought, from);
}
