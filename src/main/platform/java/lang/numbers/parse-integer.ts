/** Whole numbers from text, with Java's errors. */
import { NumberFormatException } from '../exceptions';
import { MAX_LONG, MIN_LONG } from './casts';

const DECIMAL_DIGIT = /\p{Nd}/u;

function isDecimalDigit(codePoint: number): boolean {
  return codePoint <= 0x10ffff && DECIMAL_DIGIT.test(String.fromCodePoint(codePoint));
}

function digitValue(codePoint: number): number {
  if (codePoint >= 48 && codePoint <= 57) return codePoint - 48;
  const ascii = codePoint >= 0xff21 && codePoint <= 0xff5a ? codePoint - 0xfee0 : codePoint;
  if ((ascii | 32) >= 97 && (ascii | 32) <= 122) return (ascii | 32) - 87;
  if (codePoint < 128 || !isDecimalDigit(codePoint)) return -1;
  // Unicode keeps each script's digits in a run from zero to nine.
  let zero = codePoint;
  while (isDecimalDigit(zero - 1)) zero--;
  return (codePoint - zero) % 10;
}

export function isRadix(radix: number): boolean {
  return radix >= 2 && radix <= 36;
}

/** `Character.digit`. */
export function digitOf(codePoint: number, radix: number): number {
  const value = digitValue(codePoint);
  return value < radix && isRadix(radix) ? value : -1;
}

function badNumber(text: string, radix = 10): NumberFormatException {
  const suffix = radix === 10 ? '' : ` under radix ${radix}`;
  return new NumberFormatException(`For input string: "${text}"${suffix}`);
}

function checkArguments(text: string | null, radix: number): asserts text is string {
  if (text === null) throw new NumberFormatException('s == null');
  if (radix < 2) throw new NumberFormatException(`radix ${radix} less than Character.MIN_RADIX`);
  if (radix > 36)
    throw new NumberFormatException(`radix ${radix} greater than Character.MAX_RADIX`);
}

/** Exact up to 2^53. */
function parseApproximate(text: string, radix: number): number {
  const negative = text[0] === '-';
  let index = negative || text[0] === '+' ? 1 : 0;
  if (index === text.length) throw badNumber(text, radix);
  let value = 0;
  for (; index < text.length; index++) {
    const digit = digitOf(text.charCodeAt(index), radix);
    if (digit < 0) throw badNumber(text, radix);
    value = value * radix + digit;
  }
  return negative ? 0 - value : value;
}

/** A signed whole number of any size. */
export function parseBig(text: string, radix: number): bigint {
  const approximate = parseApproximate(text, radix);
  if (Number.isSafeInteger(approximate)) return BigInt(approximate);
  if (radix === 10 && /^[+-]?\d+$/.test(text)) return BigInt(text);
  const base = BigInt(radix);
  let value = 0n;
  for (const char of text.replace(/^[+-]/, '')) {
    value = value * base + BigInt(digitOf(char.charCodeAt(0), radix));
  }
  return approximate < 0 ? -value : value;
}

export function parseInt32(text: string | null, radix = 10): number {
  checkArguments(text, radix);
  const value = parseApproximate(text, radix);
  if ((value | 0) !== value) throw badNumber(text, radix);
  return value | 0;
}

export function parseInt64(text: string | null, radix = 10): bigint {
  checkArguments(text, radix);
  const value = parseBig(text, radix);
  if (value < MIN_LONG || value > MAX_LONG) throw badNumber(text, radix);
  return value;
}

/** A `byte` or a `short`. */
export function parseNarrow(text: string | null, radix: number, bits: number): number {
  const value = parseInt32(text, radix);
  if (value >> (bits - 1) === value >> 31) return value;
  throw new NumberFormatException(`Value out of range. Value:"${text}" Radix:${radix}`);
}

/** Gives the signed number that has the same bits. */
export function parseUnsigned(text: string | null, radix: number, bits: 32 | 64): bigint {
  checkArguments(text, radix);
  if (text[0] === '-') {
    throw new NumberFormatException(`Illegal leading minus sign on unsigned string ${text}.`);
  }
  const value = parseBig(text, radix);
  if (value >> BigInt(bits) === 0n) return BigInt.asIntN(bits, value);
  const type = bits === 32 ? 'int' : 'long';
  throw new NumberFormatException(`String value ${text} exceeds range of unsigned ${type}.`);
}

/** Splits a literal such as `-0x1F`, `#ff` or `017` into signed digits and their radix. */
export function splitLiteral(text: string): [digits: string, radix: number] {
  if (text.length === 0) throw new NumberFormatException('Zero length string');
  const [, sign, prefix, digits] = /^([+-]?)(0x|#|0(?=.)|)(.*)$/is.exec(text) as RegExpExecArray;
  if (/^[+-]/.test(digits)) throw new NumberFormatException('Sign character in wrong position');
  return [sign === '-' ? `-${digits}` : digits, prefix === '' ? 10 : prefix === '0' ? 8 : 16];
}

export function decodeNarrow(text: string, bits: number): number {
  const value = parseInt32(...splitLiteral(text));
  if (value >> (bits - 1) === value >> 31) return value;
  throw new NumberFormatException(`Value ${value} out of range from input ${text}`);
}
