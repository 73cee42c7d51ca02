import {
  api,
  withStringOf,
  field,
  hasBlockingString,
  hashCode,
  java,
  JavaObject,
  stringOf,
} from '@vm';
import { Serializable } from '@java/io/Serializable';
import { charsetNamed, UTF_8, type Charset } from '@java/nio/charset/Charset';
import { Comparator } from '@java/util/Comparator';
import { formatString } from '@java/util/Formatter';
import { Locale } from '@java/util/Locale';
import { Pattern, splitString } from '@java/util/regex/Pattern';
import { CharSequence } from './CharSequence';
import * as codePoints from './code-points';
import { castFailure, Comparable } from './Comparable';
import { IllegalArgumentException, NullPointerException } from './exceptions';
import { iterate, type JavaIterable } from './Iterable';
import { doubleToString, floatToString } from './numbers/float-text';
import { badStringIndex, checkStringRange, checkStringRegion } from './string-bounds';
import * as strings from './strings';
import { JAVA_CLASSES } from './unicode';
import type { IntPipeline } from '../util/stream/number-pipelines';
import { TextStreams } from '../util/stream/sources';

/** The languages with case rules of their own. */
const SPECIAL_CASING = new Set(['tr', 'az', 'lt']);

const LEADING_SPACE = new RegExp(`^${JAVA_CLASSES.Whitespace}+`);
const TRAILING_SPACE = new RegExp(`${JAVA_CLASSES.Whitespace}+$`);

/** JavaScript would search for the text "null". */
function required(text: CharSequence | null): string {
  if (text === null) throw new NullPointerException();
  return text.toString();
}

function regionOf(chars: Uint16Array, offset: number, count: number): string {
  checkStringRegion(offset, count, chars.length);
  return strings.stringOfChars(chars, offset, offset + count);
}

function regionsMatch(
  ignoreCase: boolean,
  text: string,
  start: number,
  other: string,
  otherStart: number,
  length: number,
): boolean {
  if (
    start < 0 ||
    otherStart < 0 ||
    start + length > text.length ||
    otherStart + length > other.length
  )
    return false;
  if (length <= 0) return true;
  const [first, second] = [
    text.slice(start, start + length),
    other.slice(otherStart, otherStart + length),
  ];
  return ignoreCase ? strings.equalsIgnoringCase(first, second) : first === second;
}

@java('java.lang.String$CaseInsensitiveComparator', {
  hidden: true,
  implements: [Comparator, Serializable],
})
class CaseInsensitiveOrder extends JavaObject {
  compare(first: string, second: string): number {
    return strings.compareIgnoringCase(first, second);
  }
}

/**
 * A Java string is a JavaScript string, so this class has no instances: its methods are called on
 * strings, and its constructors return the string that they make.
 */
@java('java.lang.String', { final: true, implements: [Serializable, Comparable, CharSequence] })
export class JavaString extends JavaObject {
  @field('Ljava/util/Comparator;') static readonly CASE_INSENSITIVE_ORDER =
    new CaseInsensitiveOrder();

  @api('<init>()V')
  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/StringBuilder;)V')
  @api('<init>(Ljava/lang/StringBuffer;)V')
  initString(text: CharSequence = ''): string {
    return text.toString();
  }

  @api('<init>([C)V')
  @api('<init>([CII)V')
  initFromChars(chars: Uint16Array, offset = 0, count = chars.length): string {
    return regionOf(chars, offset, count);
  }

  @api('<init>([III)V') initFromCodePoints(
    points: Int32Array,
    offset: number,
    count: number,
  ): string {
    checkStringRegion(offset, count, points.length);
    return Array.from(points.subarray(offset, offset + count), codePoints.stringOfCodePoint).join(
      '',
    );
  }

  @api('<init>([B)V')
  @api('<init>([BLjava/lang/String;)V')
  @api('<init>([BLjava/nio/charset/Charset;)V', { since: 9 })
  initFromBytes(bytes: Int8Array, charset: string | Charset = UTF_8): string {
    return charsetNamed(charset).decodeBytes(bytes);
  }

  @api('<init>([BII)V')
  @api('<init>([BIILjava/lang/String;)V')
  @api('<init>([BIILjava/nio/charset/Charset;)V', { since: 9 })
  initFromByteRegion(
    bytes: Int8Array,
    offset: number,
    count: number,
    charset: string | Charset = UTF_8,
  ): string {
    checkStringRegion(offset, count, bytes.length);
    return charsetNamed(charset).decodeBytes(bytes.subarray(offset, offset + count));
  }

  @api('<init>([BI)V')
  @api('<init>([BIII)V')
  initFromLowBytes(bytes: Int8Array, high: number, offset = 0, count = bytes.length): string {
    return regionOf(
      Uint16Array.from(bytes, (low) => (high << 8) | (low & 0xff)),
      offset,
      count,
    );
  }

  @api('valueOf(Ljava/lang/Object;)Ljava/lang/String;', { blocks: true }) static valueOfObject(
    value: unknown,
  ): string {
    return hasBlockingString(value) ? withStringOf(value, (text) => text) : stringOf(value);
  }

  @api('valueOf(I)Ljava/lang/String;')
  @api('valueOf(J)Ljava/lang/String;')
  @api('valueOf(Z)Ljava/lang/String;')
  static valueOfPrimitive(value: number | bigint | boolean): string {
    return `${value}`;
  }

  @api('valueOf(C)Ljava/lang/String;') static valueOfChar(char: number): string {
    return String.fromCharCode(char);
  }

  @api('valueOf(F)Ljava/lang/String;') static valueOfFloat(value: number): string {
    return floatToString(value);
  }

  @api('valueOf(D)Ljava/lang/String;') static valueOfDouble(value: number): string {
    return doubleToString(value);
  }

  @api('valueOf([C)Ljava/lang/String;')
  @api('valueOf([CII)Ljava/lang/String;')
  @api('copyValueOf([C)Ljava/lang/String;')
  @api('copyValueOf([CII)Ljava/lang/String;')
  static valueOfChars(chars: Uint16Array, offset = 0, count = chars.length): string {
    return regionOf(chars, offset, count);
  }

  @api('(Ljava/lang/String;[Ljava/lang/Object;)Ljava/lang/String;') static format(
    format: string,
    args: unknown[] | null,
  ): string {
    return formatString(format, args);
  }

  @api('format(Ljava/util/Locale;Ljava/lang/String;[Ljava/lang/Object;)Ljava/lang/String;')
  static formatIn(locale: Locale | null, format: string, args: unknown[] | null): string {
    return formatString(format, args, locale);
  }

  @api('(Ljava/lang/CharSequence;[Ljava/lang/CharSequence;)Ljava/lang/String;', { since: 26 })
  @api('(Ljava/lang/CharSequence;Ljava/lang/Iterable;)Ljava/lang/String;', { since: 26 })
  static join(delimiter: CharSequence, parts: unknown[] | JavaIterable): string {
    return Array.from(Array.isArray(parts) ? parts : iterate(parts), stringOf).join(
      required(delimiter),
    );
  }

  @api('()I') length(this: string): number {
    return this.length;
  }

  // A string is no instance of a class here, so it does not inherit `CharSequence`'s defaults.
  @api('()Ljava/util/stream/IntStream;', { since: 24 }) chars(this: string): IntPipeline {
    return TextStreams.prototype.chars.call(this);
  }

  @api('()Ljava/util/stream/IntStream;', { since: 24 }) codePoints(this: string): IntPipeline {
    return TextStreams.prototype.codePoints.call(this);
  }

  @api('()Z', { since: 9 }) isEmpty(this: string): boolean {
    return this.length === 0;
  }

  @api('(I)C') charAt(this: string, index: number): number {
    if (index < 0 || index >= this.length) throw badStringIndex(index, this.length);
    return this.charCodeAt(index);
  }

  @api('(I)I') codePointAt(this: string, index: number): number {
    return codePoints.codePointFrom(this, index);
  }

  @api('(I)I') codePointBefore(this: string, index: number): number {
    return codePoints.codePointBefore(this, index);
  }

  @api('(II)I') codePointCount(this: string, start: number, end: number): number {
    return codePoints.countCodePoints(this, start, end);
  }

  @api('(II)I') offsetByCodePoints(this: string, index: number, count: number): number {
    return codePoints.offsetByCodePoints(this, index, count);
  }

  @api('()[C') toCharArray(this: string): Uint16Array {
    return strings.charsOf(this);
  }

  @api('(II[CI)V') getChars(
    this: string,
    start: number,
    end: number,
    target: Uint16Array,
    offset: number,
  ): void {
    checkStringRange(start, end, this.length);
    checkStringRegion(offset, end - start, target.length);
    strings.copyChars(this, start, end, target, offset);
  }

  @api('()[B')
  @api('(Ljava/lang/String;)[B')
  @api('(Ljava/nio/charset/Charset;)[B', { since: 9 })
  getBytes(this: string, charset: string | Charset = UTF_8): Int8Array {
    return charsetNamed(charset).encodeText(this);
  }

  @api('getBytes(II[BI)V') getLowBytes(
    this: string,
    start: number,
    end: number,
    target: Int8Array,
    offset: number,
  ): void {
    checkStringRange(start, end, this.length);
    checkStringRegion(offset, end - start, target.length);
    target.set(strings.charsOf(this.slice(start, end)), offset);
  }

  @api('(Ljava/lang/Object;)Z') override equals(this: string, other: unknown): boolean {
    return this === other;
  }

  @api('(Ljava/lang/String;)Z') equalsIgnoreCase(this: string, other: string | null): boolean {
    return strings.equalsIgnoringCase(this, other);
  }

  @api('(Ljava/lang/CharSequence;)Z') @api('(Ljava/lang/StringBuffer;)Z') contentEquals(
    this: string,
    other: CharSequence,
  ): boolean {
    return this === other.toString();
  }

  @api('(Ljava/lang/String;)I') @api('(Ljava/lang/Object;)I') compareTo(
    this: string,
    other: unknown,
  ): number {
    if (typeof other !== 'string') throw castFailure(other, 'java.lang.String');
    return strings.compareStrings(this, other);
  }

  @api('(Ljava/lang/String;)I') compareToIgnoreCase(this: string, other: string): number {
    return strings.compareIgnoringCase(this, other);
  }

  @api('(ILjava/lang/String;II)Z') regionMatches(
    this: string,
    start: number,
    other: string,
    otherStart: number,
    length: number,
  ): boolean {
    return regionsMatch(false, this, start, other, otherStart, length);
  }

  @api('regionMatches(ZILjava/lang/String;II)Z')
  regionMatchesInCase(
    this: string,
    ignoreCase: boolean,
    start: number,
    other: string,
    otherStart: number,
    length: number,
  ): boolean {
    return regionsMatch(ignoreCase, this, start, other, otherStart, length);
  }

  @api('(Ljava/lang/String;)Z') @api('(Ljava/lang/String;I)Z') startsWith(
    this: string,
    prefix: string,
    offset = 0,
  ): boolean {
    return offset >= 0 && offset + prefix.length <= this.length && this.startsWith(prefix, offset);
  }

  @api('(Ljava/lang/String;)Z') endsWith(this: string, suffix: string): boolean {
    return this.endsWith(required(suffix));
  }

  @api('(Ljava/lang/CharSequence;)Z') contains(this: string, sought: CharSequence): boolean {
    return this.includes(sought.toString());
  }

  @api('(Ljava/lang/String;)I') @api('(Ljava/lang/String;I)I') indexOf(
    this: string,
    sought: string,
    from = 0,
  ): number {
    return strings.indexOf(this, sought, from);
  }

  @api('indexOf(I)I') @api('indexOf(II)I') indexOfChar(
    this: string,
    char: number,
    from = 0,
  ): number {
    return codePoints.isCodePoint(char) ? this.indexOf(String.fromCodePoint(char), from) : -1;
  }

  @api('(Ljava/lang/String;)I') @api('(Ljava/lang/String;I)I') lastIndexOf(
    this: string,
    sought: string,
    from = this.length,
  ): number {
    return strings.lastIndexOf(this, sought, from);
  }

  @api('lastIndexOf(I)I') @api('lastIndexOf(II)I') lastIndexOfChar(
    this: string,
    char: number,
    from = this.length,
  ): number {
    return codePoints.isCodePoint(char)
      ? strings.lastIndexOf(this, String.fromCodePoint(char), from)
      : -1;
  }

  @api('(I)Ljava/lang/String;')
  @api('(II)Ljava/lang/String;')
  @api('subSequence(II)Ljava/lang/CharSequence;')
  substring(this: string, start: number, end = this.length): string {
    checkStringRange(start, end, this.length);
    return this.slice(start, end);
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;') concat(this: string, other: string): string {
    return this + required(other);
  }

  @api('replace(CC)Ljava/lang/String;') replaceChar(
    this: string,
    old: number,
    replacement: number,
  ): string {
    return this.replaceAll(String.fromCharCode(old), String.fromCharCode(replacement));
  }

  @api('(Ljava/lang/CharSequence;Ljava/lang/CharSequence;)Ljava/lang/String;') replace(
    this: string,
    old: CharSequence,
    replacement: CharSequence,
  ): string {
    return this.replaceAll(old.toString(), replacement.toString().replaceAll('$', '$$$$'));
  }

  @api('(Ljava/lang/String;)Z') matches(this: string, regex: string): boolean {
    return Pattern.matches(regex, this);
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;') replaceAll(
    this: string,
    regex: string,
    replacement: string,
  ): string {
    return Pattern.compile(regex).matcher(this).replaceAll(replacement);
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;') replaceFirst(
    this: string,
    regex: string,
    replacement: string,
  ): string {
    return Pattern.compile(regex).matcher(this).replaceFirst(replacement);
  }

  @api('(Ljava/lang/String;)[Ljava/lang/String;')
  @api('(Ljava/lang/String;I)[Ljava/lang/String;')
  split(this: string, regex: string, limit = 0): string[] {
    return splitString(this, regex, limit);
  }

  @api('()Ljava/lang/String;') @api('(Ljava/util/Locale;)Ljava/lang/String;') toLowerCase(
    this: string,
    locale = Locale.getDefault(),
  ): string {
    const language = locale.getLanguage();
    return SPECIAL_CASING.has(language) ? this.toLocaleLowerCase(language) : this.toLowerCase();
  }

  @api('()Ljava/lang/String;') @api('(Ljava/util/Locale;)Ljava/lang/String;') toUpperCase(
    this: string,
    locale = Locale.getDefault(),
  ): string {
    const language = locale.getLanguage();
    return SPECIAL_CASING.has(language) ? this.toLocaleUpperCase(language) : this.toUpperCase();
  }

  @api('()Ljava/lang/String;') trim(this: string): string {
    return strings.trim(this);
  }

  @api('()Ljava/lang/String;', { since: 33 }) strip(this: string): string {
    return this.replace(LEADING_SPACE, '').replace(TRAILING_SPACE, '');
  }

  @api('()Ljava/lang/String;', { since: 33 }) stripLeading(this: string): string {
    return this.replace(LEADING_SPACE, '');
  }

  @api('()Ljava/lang/String;', { since: 33 }) stripTrailing(this: string): string {
    return this.replace(TRAILING_SPACE, '');
  }

  @api('()Z', { since: 33 }) isBlank(this: string): boolean {
    return this.replace(LEADING_SPACE, '') === '';
  }

  @api('(I)Ljava/lang/String;', { since: 33 }) repeat(this: string, count: number): string {
    if (count < 0) throw new IllegalArgumentException(`count is negative: ${count}`);
    return this.repeat(count);
  }

  @api('()I') override hashCode(this: string): number {
    return hashCode(this);
  }

  @api('()Ljava/lang/String;') @api('intern()Ljava/lang/String;') override toString(
    this: string,
  ): string {
    return this;
  }
}
