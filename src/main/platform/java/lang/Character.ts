import { api, field, gap, java, JavaObject } from '@vm';
import { primitiveType } from '@vm/classes/builtin-types';
import { Serializable } from '@java/io/Serializable';
import type { CharSequence } from './CharSequence';
import * as codePoints from './code-points';
import { castFailure, Comparable } from './Comparable';
import { directionalityOf } from './directionality';
import { IndexOutOfBoundsException } from './exceptions';
import { digitOf, isRadix } from './numbers/parse-integer';
import { charsOf, lowerCaseOf, stringOfChars, upperCaseOf } from './strings';
import { categoryOf, characterTest, is } from './unicode';

const cache = new Array<Character | undefined>(128).fill(undefined);
const isNumeric = characterTest('\\p{N}');

/** The middles of the triples such as Ǆ ǅ ǆ, the only letters whose title case is not upper case. */
const TITLE_DIGRAPHS = [0x1c5, 0x1c8, 0x1cb, 0x1f2];
const ROMAN_NUMERALS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 50, 100, 500, 1000];

function checkIndex(index: number, start: number, end: number, chars: Uint16Array): void {
  if (start < 0 || index < start || index >= end || end > chars.length) {
    throw new IndexOutOfBoundsException();
  }
}

@java('java.lang.Character', { final: true, implements: [Serializable, Comparable] })
export class Character extends JavaObject implements Comparable {
  constructor(public value = 0) {
    super();
  }

  @field('Ljava/lang/Class;') static get TYPE(): object {
    return primitiveType('C').mirror;
  }

  @api('<init>(C)V') initCharacter(value: number): this {
    this.value = value;
    return this;
  }

  @api('(C)Ljava/lang/Character;') static override valueOf(value: number): Character {
    return value < 128 ? (cache[value] ??= new Character(value)) : new Character(value);
  }

  @api('toString(C)Ljava/lang/String;') static toText(value: number): string {
    return String.fromCharCode(value);
  }

  @api('hashCode(C)I', { since: 24 }) static hashOf(value: number): number {
    return value;
  }

  @api('(CC)I', { since: 19 }) static compare(first: number, second: number): number {
    return first - second;
  }

  @api('(C)Z') @api('(I)Z') static isDefined(codePoint: number): boolean {
    return is.Defined(codePoint);
  }

  @api('(C)Z') @api('(I)Z') static isDigit(codePoint: number): boolean {
    return is.Digit(codePoint);
  }

  @api('(C)Z') @api('(I)Z') static isIdentifierIgnorable(codePoint: number): boolean {
    return is.IdentifierIgnorable(codePoint);
  }

  @api('(C)Z') @api('(I)Z') static isISOControl(codePoint: number): boolean {
    return is.ISOControl(codePoint);
  }

  @api('(C)Z') @api('(I)Z') static isJavaIdentifierPart(codePoint: number): boolean {
    return is.JavaIdentifierPart(codePoint);
  }

  @api('(C)Z') @api('(I)Z') static isJavaIdentifierStart(codePoint: number): boolean {
    return is.JavaIdentifierStart(codePoint);
  }

  @api('(C)Z') @api('(I)Z') static isLetter(codePoint: number): boolean {
    return is.Letter(codePoint);
  }

  @api('(C)Z') @api('(I)Z') static isLetterOrDigit(codePoint: number): boolean {
    return is.LetterOrDigit(codePoint);
  }

  @api('(C)Z') @api('(I)Z') static isLowerCase(codePoint: number): boolean {
    return is.LowerCase(codePoint);
  }

  @api('(C)Z') @api('(I)Z') static isMirrored(codePoint: number): boolean {
    return is.Mirrored(codePoint);
  }

  @api('(C)Z') @api('(I)Z') static isSpaceChar(codePoint: number): boolean {
    return is.SpaceChar(codePoint);
  }

  @api('(C)Z') @api('(I)Z') static isTitleCase(codePoint: number): boolean {
    return is.TitleCase(codePoint);
  }

  @api('(C)Z') @api('(I)Z') static isUnicodeIdentifierPart(codePoint: number): boolean {
    return is.UnicodeIdentifierPart(codePoint);
  }

  @api('(C)Z') @api('(I)Z') static isUnicodeIdentifierStart(codePoint: number): boolean {
    return is.UnicodeIdentifierStart(codePoint);
  }

  @api('(C)Z') @api('(I)Z') static isUpperCase(codePoint: number): boolean {
    return is.UpperCase(codePoint);
  }

  @api('(C)Z') @api('(I)Z') static isWhitespace(codePoint: number): boolean {
    return is.Whitespace(codePoint);
  }

  @api('(I)Z', { since: 19 }) static isAlphabetic(codePoint: number): boolean {
    return is.Alphabetic(codePoint);
  }

  @api('(I)Z', { since: 19 }) static isIdeographic(codePoint: number): boolean {
    return is.Ideographic(codePoint);
  }

  @api('(C)Z') static isSpace(char: number): boolean {
    return char === 32 || (char >= 9 && char <= 13 && char !== 11);
  }

  @api('(C)B') @api('(I)B') static getDirectionality(codePoint: number): number {
    return directionalityOf(codePoint);
  }

  @api('(C)I') @api('(I)I') static getType(codePoint: number): number {
    return categoryOf(codePoint);
  }

  @api('(C)C') @api('(I)I') static toUpperCase(codePoint: number): number {
    return upperCaseOf(codePoint);
  }

  @api('(C)C') @api('(I)I') static toLowerCase(codePoint: number): number {
    return lowerCaseOf(codePoint);
  }

  @api('(C)C') @api('(I)I') static toTitleCase(codePoint: number): number {
    return (
      TITLE_DIGRAPHS.find((title) => Math.abs(title - codePoint) <= 1) ?? upperCaseOf(codePoint)
    );
  }

  @api('(CI)I') @api('(II)I') static digit(codePoint: number, radix: number): number {
    return digitOf(codePoint, radix);
  }

  @api('(II)C') static forDigit(digit: number, radix: number): number {
    if (!isRadix(radix) || digit < 0 || digit >= radix) return 0;
    return digit + (digit < 10 ? 48 : 87);
  }

  @api('(C)I') @api('(I)I') static getNumericValue(codePoint: number): number {
    const digit = digitOf(codePoint, 36);
    if (digit >= 0 || !isNumeric(codePoint)) return digit;
    if (codePoint >= 0x2160 && codePoint <= 0x217f) return ROMAN_NUMERALS[codePoint & 15];
    const plain = String.fromCodePoint(codePoint).normalize('NFKD');
    if (/\u2044./.test(plain)) return -2;
    return Number(
      /\d+/.exec(plain)?.[0] ?? gap(`the numeric value of U+${codePoint.toString(16)}`),
    );
  }

  @api('(C)Z') static isHighSurrogate(char: number): boolean {
    return codePoints.isHighSurrogate(char);
  }

  @api('(C)Z') static isLowSurrogate(char: number): boolean {
    return codePoints.isLowSurrogate(char);
  }

  @api('(C)Z', { since: 19 }) static isSurrogate(char: number): boolean {
    return char >= 0xd800 && char <= 0xdfff;
  }

  @api('(CC)Z') static isSurrogatePair(high: number, low: number): boolean {
    return codePoints.isHighSurrogate(high) && codePoints.isLowSurrogate(low);
  }

  @api('(I)Z') static isValidCodePoint(codePoint: number): boolean {
    return codePoints.isCodePoint(codePoint);
  }

  @api('(I)Z', { since: 19 }) static isBmpCodePoint(codePoint: number): boolean {
    return codePoint >>> 16 === 0;
  }

  @api('(I)Z') static isSupplementaryCodePoint(codePoint: number): boolean {
    return codePoint > 0xffff && codePoints.isCodePoint(codePoint);
  }

  @api('(I)I') static charCount(codePoint: number): number {
    return codePoint > 0xffff ? 2 : 1;
  }

  @api('(I)C', { since: 19 }) static highSurrogate(codePoint: number): number {
    return 0xd800 + ((codePoint - 0x10000) >> 10);
  }

  @api('(I)C', { since: 19 }) static lowSurrogate(codePoint: number): number {
    return 0xdc00 + (codePoint & 0x3ff);
  }

  @api('(CC)I') static toCodePoint(high: number, low: number): number {
    return codePoints.joinSurrogates(high, low);
  }

  @api('(I)[C') static toChars(codePoint: number): Uint16Array {
    return charsOf(codePoints.stringOfCodePoint(codePoint));
  }

  @api('toChars(I[CI)I')
  static writeChars(codePoint: number, target: Uint16Array, offset: number): number {
    const chars = Character.toChars(codePoint);
    checkIndex(offset, 0, offset + chars.length, target);
    target.set(chars, offset);
    return chars.length;
  }

  @api('(Ljava/lang/CharSequence;I)I') static codePointAt(
    text: CharSequence,
    index: number,
  ): number {
    return codePoints.codePointFrom(text, index);
  }

  @api('codePointAt([CI)I')
  @api('codePointAt([CII)I')
  static codePointInArray(chars: Uint16Array, index: number, limit = chars.length): number {
    checkIndex(index, 0, limit, chars);
    return codePoints.codePointFrom(stringOfChars(chars, index, Math.min(index + 2, limit)), 0);
  }

  @api('(Ljava/lang/CharSequence;I)I') static codePointBefore(
    text: CharSequence,
    index: number,
  ): number {
    return codePoints.codePointBefore(text, index);
  }

  @api('codePointBefore([CI)I')
  @api('codePointBefore([CII)I')
  static codePointBeforeInArray(chars: Uint16Array, index: number, start = 0): number {
    checkIndex(index - 1, start, chars.length, chars);
    const text = stringOfChars(chars, Math.max(start, index - 2), index);
    return codePoints.codePointBefore(text, text.length);
  }

  @api('(Ljava/lang/CharSequence;II)I')
  static codePointCount(text: CharSequence, start: number, end: number): number {
    return codePoints.countCodePoints(text, start, end);
  }

  @api('codePointCount([CII)I')
  static codePointCountInArray(chars: Uint16Array, offset: number, count: number): number {
    return codePoints.countCodePoints(stringOfChars(chars), offset, offset + count);
  }

  @api('(Ljava/lang/CharSequence;II)I')
  static offsetByCodePoints(text: CharSequence, index: number, count: number): number {
    return codePoints.offsetByCodePoints(text, index, count);
  }

  @api('(C)C') static reverseBytes(char: number): number {
    return ((char & 0xff) << 8) | (char >> 8);
  }

  @api('()C') charValue(): number {
    return this.value;
  }

  @api('(Ljava/lang/Character;)I') compareTo(other: unknown): number {
    if (!(other instanceof Character)) throw castFailure(other, 'java.lang.Character');
    return this.value - other.value;
  }

  override equals(other: unknown): boolean {
    return other instanceof Character && other.value === this.value;
  }

  override hashCode(): number {
    return this.value;
  }

  override toString(): string {
    return String.fromCharCode(this.value);
  }
}
