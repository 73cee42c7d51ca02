import type { Parcel } from '@android/os/Parcel';
import { readCharSequence, writeCharSequence } from '@android/os/parcel-values';
import { parcelCreator } from '@android/os/Parcelable';
import { lengthOf, subSequence, type CharSequence } from '@java/lang/CharSequence';
import type { Class } from '@java/lang/Class';
import { IllegalArgumentException } from '@java/lang/exceptions';
import type { Locale } from '@java/util/Locale';
import { Pattern } from '@java/util/regex/Pattern';
import { iterate, type JavaIterable } from '@java/lang/Iterable';
import { api, field, java, JavaObject, stringOf } from '@vm';
import { isInstance } from '@vm/classes/values';
import { checkRange, offsetAfter, offsetBefore, plainText } from './characters';
import {
  TYPE_TEXT_FLAG_CAP_CHARACTERS,
  TYPE_TEXT_FLAG_CAP_SENTENCES,
  TYPE_TEXT_FLAG_CAP_WORDS,
} from './InputType';
import { elidedRange } from './layout/ellipsis';
import { ELLIPSIS, TextShaper } from './layout/TextShaper';
import type { Spannable } from './Spannable';
import { SpannableStringBuilder } from './SpannableStringBuilder';
import { Spanned } from './Spanned';
import { SpannedString } from './SpannedString';
import { clippedEntries } from './SpannedText';
import type { TextPaint } from './TextPaint';
import type { TruncateAt } from './TruncateAt';

const HTML_ESCAPES: Record<string, string> = {
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;',
  "'": '&#39;',
  '"': '&quot;',
};
const RIGHT_TO_LEFT_LANGUAGES = new Set('ar ckb dv fa he iw ji ps sd ug ur yi'.split(' '));

const builderOf = (text: CharSequence) =>
  new SpannableStringBuilder().initSpannableStringBuilder(text);
const needleOf = (needle: number | CharSequence) =>
  typeof needle === 'number' ? String.fromCharCode(needle) : plainText(needle);

@java('android.text.TextUtils')
export class TextUtils extends JavaObject {
  @field('Landroid/os/Parcelable$Creator;') static readonly CHAR_SEQUENCE_CREATOR =
    parcelCreator(readCharSequence);

  @api('(Ljava/lang/CharSequence;Landroid/os/Parcel;I)V') static writeToParcel(
    text: CharSequence | null,
    parcel: Parcel,
    _flags: number,
  ): void {
    writeCharSequence(parcel, text);
  }

  @api('(Ljava/lang/CharSequence;)Z') static isEmpty(text: CharSequence | null): boolean {
    return text === null || lengthOf(text) === 0;
  }

  @api('equals(Ljava/lang/CharSequence;Ljava/lang/CharSequence;)Z') static equalText(
    first: CharSequence | null,
    second: CharSequence | null,
  ): boolean {
    return (
      first === second ||
      (first !== null && second !== null && plainText(first) === plainText(second))
    );
  }

  @api('(Ljava/lang/CharSequence;II[CI)V') static getChars(
    text: CharSequence,
    start: number,
    end: number,
    destination: Uint16Array,
    offset: number,
  ): void {
    const characters = TextUtils.substring(text, start, end);
    checkRange('getChars', offset, offset + characters.length, destination.length);
    for (let index = 0; index < characters.length; index++)
      destination[offset + index] = characters.charCodeAt(index);
  }

  @api('(Ljava/lang/CharSequence;II)Ljava/lang/String;') static substring(
    text: CharSequence,
    start: number,
    end: number,
  ): string {
    return plainText(subSequence(text, start, end));
  }

  @api('(Ljava/lang/CharSequence;C)I')
  @api('(Ljava/lang/CharSequence;CI)I')
  @api('(Ljava/lang/CharSequence;CII)I')
  @api('(Ljava/lang/CharSequence;Ljava/lang/CharSequence;)I')
  @api('(Ljava/lang/CharSequence;Ljava/lang/CharSequence;I)I')
  @api('(Ljava/lang/CharSequence;Ljava/lang/CharSequence;II)I')
  static indexOf(
    text: CharSequence,
    needle: number | CharSequence,
    start = 0,
    end = lengthOf(text),
  ): number {
    return plainText(text).slice(0, end).indexOf(needleOf(needle), start);
  }

  @api('(Ljava/lang/CharSequence;C)I')
  @api('(Ljava/lang/CharSequence;CI)I')
  static lastIndexOf(text: CharSequence, character: number, last = lengthOf(text)): number {
    return last < 0 ? -1 : plainText(text).lastIndexOf(needleOf(character), last);
  }

  @api('lastIndexOf(Ljava/lang/CharSequence;CII)I') static lastIndexWithin(
    text: CharSequence,
    character: number,
    start: number,
    last: number,
  ): number {
    const index = TextUtils.lastIndexOf(text, character, last);
    return index < start ? -1 : index;
  }

  @api('(Ljava/lang/CharSequence;ILjava/lang/CharSequence;II)Z') static regionMatches(
    first: CharSequence,
    firstStart: number,
    second: CharSequence,
    secondStart: number,
    length: number,
  ): boolean {
    return (
      TextUtils.substring(first, firstStart, firstStart + length) ===
      TextUtils.substring(second, secondStart, secondStart + length)
    );
  }

  @api('(Ljava/lang/CharSequence;[Ljava/lang/Object;)Ljava/lang/String;')
  @api('(Ljava/lang/CharSequence;Ljava/lang/Iterable;)Ljava/lang/String;')
  static join(delimiter: CharSequence, tokens: unknown[] | JavaIterable<unknown>): string {
    return (Array.isArray(tokens) ? tokens : [...iterate(tokens)])
      .map(stringOf)
      .join(stringOf(delimiter));
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)[Ljava/lang/String;')
  @api('(Ljava/lang/String;Ljava/util/regex/Pattern;)[Ljava/lang/String;')
  static split(text: string, separator: string | Pattern): string[] {
    if (text.length === 0) return [];
    return (typeof separator === 'string' ? Pattern.compile(separator) : separator).split(text, -1);
  }

  @api('(Ljava/lang/CharSequence;)Ljava/lang/CharSequence;') static stringOrSpannedString(
    text: CharSequence | null,
  ): CharSequence | null {
    if (text === null || typeof text === 'string') return text;
    return Spanned.is(text) ? SpannedString.valueOf(text) : plainText(text);
  }

  @api('(Ljava/lang/CharSequence;)I') static getTrimmedLength(text: CharSequence): number {
    const characters = plainText(text);
    let [start, end] = [0, characters.length];
    while (start < end && characters[start] <= ' ') start++;
    while (end > start && characters[end - 1] <= ' ') end--;
    return end - start;
  }

  @api('([Ljava/lang/CharSequence;)Ljava/lang/CharSequence;') static concat(
    parts: CharSequence[],
  ): CharSequence {
    if (parts.length === 1) return parts[0];
    if (!parts.some((part) => Spanned.is(part))) return parts.map(stringOf).join('');
    return SpannedString.valueOf(
      parts.reduce<SpannableStringBuilder>(
        (whole, part) => whole.append(part ?? 'null'),
        builderOf(''),
      ),
    );
  }

  @api(
    '(Ljava/lang/CharSequence;[Ljava/lang/String;[Ljava/lang/CharSequence;)Ljava/lang/CharSequence;',
  )
  static replace(
    template: CharSequence,
    sources: string[],
    replacements: CharSequence[],
  ): CharSequence {
    const result = builderOf(template);
    const found = sources
      .map((source, index) => ({ index, at: result.characters.indexOf(source) }))
      .filter(({ at }) => at >= 0);
    for (const { index, at } of found.sort((first, second) => second.at - first.at))
      result.replace(at, at + sources[index].length, replacements[index]);
    return result;
  }

  @api('(Ljava/lang/CharSequence;[Ljava/lang/CharSequence;)Ljava/lang/CharSequence;')
  static expandTemplate(template: CharSequence, values: CharSequence[]): CharSequence {
    if (values.length > 9) throw new IllegalArgumentException('max of 9 values are supported');
    const result = builderOf(template);
    for (const { 1: name, index } of [...result.characters.matchAll(/\^([\d^])/g)].reverse()) {
      const value = name === '^' ? '^' : values[Number(name) - 1];
      if (value === undefined)
        throw new IllegalArgumentException(
          `template requests value ^${name}; only ${values.length} provided`,
        );
      result.replace(index, index + 2, value);
    }
    return result;
  }

  @api('(Landroid/text/Spanned;IILjava/lang/Class;Landroid/text/Spannable;I)V')
  static copySpansFrom(
    source: Spanned,
    start: number,
    end: number,
    type: Class | null,
    destination: Spannable,
    offset: number,
  ): void {
    for (const entry of clippedEntries(source, start, end, offset)) {
      if (!type || isInstance(entry.span, type.type))
        destination.setSpan(entry.span, entry.start, entry.end, entry.flags);
    }
  }

  @api(
    '(Ljava/lang/CharSequence;Landroid/text/TextPaint;FLandroid/text/TextUtils$TruncateAt;)Ljava/lang/CharSequence;',
  )
  static ellipsize(
    text: CharSequence,
    paint: TextPaint,
    room: number,
    where: TruncateAt,
  ): CharSequence {
    const shaper = new TextShaper(text, paint);
    const { length } = shaper.characters;
    if (shaper.width(0, length) <= room) return text;
    const [start, end] = elidedRange(shaper, 0, length, room, where);
    if (end - start === length) return '';
    const result = builderOf(text).replace(start, end, ELLIPSIS);
    return Spanned.is(text) ? result : result.toString();
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;') static htmlEncode(text: string): string {
    return text.replace(/[<>&'"]/g, (character) => HTML_ESCAPES[character]);
  }

  @api('(Ljava/lang/CharSequence;)Z') static isDigitsOnly(text: CharSequence): boolean {
    return /^\p{Nd}*$/u.test(plainText(text));
  }

  @api('(Ljava/lang/CharSequence;)Z') @api('(C)Z') static isGraphic(
    text: CharSequence | number,
  ): boolean {
    return /[^\p{Cc}\p{Cf}\p{Cs}\p{Cn}\p{Z}]/u.test(needleOf(text));
  }

  @api('(Ljava/lang/CharSequence;I)I') static getOffsetBefore(
    text: CharSequence,
    offset: number,
  ): number {
    return offsetBefore(plainText(text), offset);
  }

  @api('(Ljava/lang/CharSequence;I)I') static getOffsetAfter(
    text: CharSequence,
    offset: number,
  ): number {
    return offsetAfter(plainText(text), offset);
  }

  @api('(Ljava/lang/CharSequence;II)I', { since: 3 }) static getCapsMode(
    text: CharSequence,
    offset: number,
    wanted: number,
  ): number {
    if (offset < 0) return 0;
    const before = plainText(text)
      .slice(0, offset)
      .replace(/["'\p{Ps}]+$/u, '');
    let modes = TYPE_TEXT_FLAG_CAP_CHARACTERS;
    if (/(^|\s)$/.test(before)) modes |= TYPE_TEXT_FLAG_CAP_WORDS;
    const endsSentence = /(^|\n)[ \t]*$|[.?!]["'\p{Pe}]*[ \t]+$/u.test(before);
    const isAbbreviation = /\.\p{L}+\.[ \t]+$/u.test(before);
    if (endsSentence && !isAbbreviation) modes |= TYPE_TEXT_FLAG_CAP_SENTENCES;
    return modes & wanted;
  }

  @api('(Ljava/util/Locale;)I', { since: 17 }) static getLayoutDirectionFromLocale(
    locale: Locale | null,
  ): number {
    return locale && RIGHT_TO_LEFT_LANGUAGES.has(locale.getLanguage()) ? 1 : 0;
  }
}
