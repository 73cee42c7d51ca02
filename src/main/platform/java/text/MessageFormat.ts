import { api, hashCode, java, stringOf } from '@vm';
import { castFailure } from '@java/lang/Comparable';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { JavaNumber } from '@java/lang/Number';
import type { StringBuffer } from '@java/lang/StringBuffer';
import { JavaDate } from '@java/util/Date';
import { Locale } from '@java/util/Locale';
import { ChoiceFormat } from './ChoiceFormat';
import { DateFormat } from './DateFormat';
import { DecimalFormat } from './DecimalFormat';
import { DecimalFormatSymbols } from './DecimalFormatSymbols';
import { Format, parseOrThrow } from './Format';
import { NumberFormat } from './NumberFormat';
import { ParsePosition } from './ParsePosition';
import { SimpleDateFormat } from './SimpleDateFormat';

/** A place for an argument, and the text before it. */
interface Slot {
  readonly before: string;
  readonly argument: number;
  readonly format: Format | null;
}

const DATE_STYLES = ['full', 'long', 'medium', 'short'];

function formatOf(type: string, style: string, locale: Locale): Format | null {
  const keyword = style.trim().toLowerCase();
  const dateStyle = DATE_STYLES.indexOf(keyword || 'medium');
  switch (type.trim().toLowerCase()) {
    case '':
      return null;
    case 'number':
      if (keyword === '') return NumberFormat.getInstance(locale);
      if (keyword === 'integer') return NumberFormat.getIntegerInstance(locale);
      if (keyword === 'percent') return NumberFormat.getPercentInstance(locale);
      if (keyword === 'currency') return NumberFormat.getCurrencyInstance(locale);
      return new DecimalFormat().initDecimalFormat(style, DecimalFormatSymbols.getInstance(locale));
    case 'date':
    case 'time':
      if (dateStyle < 0) return new SimpleDateFormat().initSimpleDateFormat(style, locale);
      return /date/i.test(type)
        ? DateFormat.getDateInstance(dateStyle, locale)
        : DateFormat.getTimeInstance(dateStyle, locale);
    case 'choice':
      return new ChoiceFormat().initChoiceFormat(style);
    default:
      throw new IllegalArgumentException(`unknown format type: ${type}`);
  }
}

/** The index of the brace that closes the one at `start`. */
function closingBrace(pattern: string, start: number): number {
  let quoted = false;
  for (let index = start, depth = 0; index < pattern.length; index++) {
    if (pattern[index] === "'") quoted = !quoted;
    else if (!quoted && pattern[index] === '{') depth++;
    else if (!quoted && pattern[index] === '}' && --depth === 0) return index;
  }
  throw new IllegalArgumentException('Unmatched braces in the pattern.');
}

@java('java.text.MessageFormat')
export class MessageFormat extends Format {
  private locale = Locale.forFormats();
  private source = '';
  private slots: readonly Slot[] = [];
  private ending = '';

  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;Ljava/util/Locale;)V')
  initMessageFormat(pattern: string, locale = this.locale): this {
    this.locale = locale;
    this.applyPattern(pattern);
    return this;
  }

  @api('format(Ljava/lang/String;[Ljava/lang/Object;)Ljava/lang/String;') static formatMessage(
    pattern: string,
    args: unknown[] | null,
  ): string {
    return new MessageFormat().initMessageFormat(pattern).format(args);
  }

  @api('(Ljava/lang/String;)V') applyPattern(pattern: string): void {
    const slots: Slot[] = [];
    let before = '';
    let quoted = false;
    for (let index = 0; index < pattern.length; index++) {
      const char = pattern[index];
      if (char === "'" && pattern[index + 1] === "'") before += pattern[index++];
      else if (char === "'") quoted = !quoted;
      else if (char !== '{' || quoted) before += char;
      else {
        const end = closingBrace(pattern, index);
        const [argument, type = '', ...style] = pattern.slice(index + 1, end).split(',');
        if (!/^\d{1,4}$/.test(argument))
          throw new IllegalArgumentException(`can't parse argument number: ${argument}`);
        slots.push({
          before,
          argument: Number(argument),
          format: formatOf(type, style.join(), this.locale),
        });
        before = '';
        index = end;
      }
    }
    this.source = pattern;
    this.slots = slots;
    this.ending = before;
  }

  @api('()Ljava/lang/String;') toPattern(): string {
    return this.source;
  }

  @api('()Ljava/util/Locale;') getLocale(): Locale {
    return this.locale;
  }

  @api('(Ljava/util/Locale;)V') setLocale(locale: Locale): void {
    this.locale = locale;
  }

  @api('()[Ljava/text/Format;') getFormats(): (Format | null)[] {
    return this.slots.map(({ format }) => format);
  }

  @api('(ILjava/text/Format;)V') setFormat(position: number, format: Format | null): void {
    this.slots = this.slots.map((slot, index) => (index === position ? { ...slot, format } : slot));
  }

  @api('([Ljava/text/Format;)V') setFormats(formats: (Format | null)[]): void {
    formats.forEach((format, position) => this.setFormat(position, format));
  }

  @api('(ILjava/text/Format;)V') setFormatByArgumentIndex(
    argument: number,
    format: Format | null,
  ): void {
    this.slots = this.slots.map((slot) =>
      slot.argument === argument ? { ...slot, format } : slot,
    );
  }

  @api(
    'format([Ljava/lang/Object;Ljava/lang/StringBuffer;Ljava/text/FieldPosition;)Ljava/lang/StringBuffer;',
  )
  formatTo(args: unknown, target: StringBuffer): StringBuffer {
    if (args !== null && !Array.isArray(args)) throw castFailure(args, 'java.lang.Object[]');
    for (const slot of this.slots) target.append(slot.before).append(this.fill(slot, args ?? []));
    return target.append(this.ending);
  }

  @api('(Ljava/lang/String;)[Ljava/lang/Object;') parse(text: string): unknown[] {
    return parseOrThrow(
      (position) => this.parseObjectAt(text, position),
      'MessageFormat parse error!',
    );
  }

  @api('parse(Ljava/lang/String;Ljava/text/ParsePosition;)[Ljava/lang/Object;') parseObjectAt(
    text: string,
    position: ParsePosition,
  ): unknown[] | null {
    const length = Math.max(0, ...this.slots.map(({ argument }) => argument + 1));
    const values: unknown[] = Array.from({ length }, () => null);
    const cursor = new ParsePosition().initParsePosition(position.index);
    for (const [index, { before, argument, format }] of this.slots.entries()) {
      if (!text.startsWith(before, cursor.index)) return position.failAt(cursor.index);
      const start = (cursor.index += before.length);
      if (format) {
        values[argument] = format.parseObjectAt(text, cursor);
        if (cursor.index === start) return position.failAt(start);
      } else {
        const after = this.slots[index + 1]?.before ?? this.ending;
        cursor.index = after === '' ? text.length : text.indexOf(after, start);
        if (cursor.index < 0) return position.failAt(start);
        values[argument] = text.slice(start, cursor.index);
      }
    }
    if (!text.startsWith(this.ending, cursor.index)) return position.failAt(cursor.index);
    position.index = cursor.index + this.ending.length;
    return values;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof MessageFormat &&
      other.source === this.source &&
      other.locale.equals(this.locale)
    );
  }

  override hashCode(): number {
    return hashCode(this.source);
  }

  private fill({ argument, format }: Slot, args: unknown[]): string {
    if (argument >= args.length) return `{${argument}}`;
    const value = args[argument];
    if (value === null) return 'null';
    if (format) {
      const text = format.format(value);
      const nested = format instanceof ChoiceFormat && text.includes('{');
      return nested ? new MessageFormat().initMessageFormat(text, this.locale).format(args) : text;
    }
    if (value instanceof JavaNumber) return NumberFormat.getInstance(this.locale).format(value);
    return value instanceof JavaDate
      ? DateFormat.getDateTimeInstance(3, 3, this.locale).format(value)
      : stringOf(value);
  }
}
