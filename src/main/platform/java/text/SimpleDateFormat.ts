import { api, asThrowable, hashCode, java } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';
import type { StringBuffer } from '@java/lang/StringBuffer';
import { Calendar } from '@java/util/Calendar';
import { JavaDate } from '@java/util/Date';
import { Locale } from '@java/util/Locale';
import { dateNames, ENGLISH_NAMES } from '@java/util/locale/date-names';
import { localDigits, numberSymbols } from '@java/util/locale/number-symbols';
import { Field } from '@java/util/time/calendar-fields';
import { offsetText, zeroPadded } from '@java/util/time/civil';
import { TimeZone } from '@java/util/TimeZone';
import { DateFormat } from './DateFormat';
import { DateFormatSymbols } from './DateFormatSymbols';
import type { FieldPosition } from './FieldPosition';
import {
  FIELD_OF_LETTER,
  isNumeric,
  parseDatePattern,
  PATTERN_LETTERS,
  stylePattern,
  type DateField,
  type DatePattern,
} from './formatting/date-pattern';
import { DateParser } from './formatting/DateParser';
import type { ParsePosition } from './ParsePosition';

@java('java.text.SimpleDateFormat')
export class SimpleDateFormat extends DateFormat {
  private source = '';
  private pattern: DatePattern = [];
  private locale = Locale.forFormats();
  private names = ENGLISH_NAMES;
  private centuryStart = DateParser.defaultCenturyStart();

  @api('<init>()V')
  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;Ljava/util/Locale;)V')
  @api('<init>(Ljava/lang/String;Ljava/text/DateFormatSymbols;)V')
  initSimpleDateFormat(
    pattern = stylePattern(3, 3, this.locale),
    data: Locale | DateFormatSymbols = this.locale,
  ): this {
    if (data instanceof Locale) this.locale = data;
    this.names = data instanceof Locale ? dateNames(data) : data.names;
    this.calendar = Calendar.getInstance(this.locale);
    this.applyPattern(pattern);
    return this;
  }

  /** Android's localized pattern letters are the plain ones. */
  @api('(Ljava/lang/String;)V') @api('applyLocalizedPattern(Ljava/lang/String;)V') applyPattern(
    pattern: string,
  ): void {
    this.pattern = parseDatePattern(pattern);
    this.source = pattern;
  }

  @api('()Ljava/lang/String;') @api('toLocalizedPattern()Ljava/lang/String;') toPattern(): string {
    return this.source;
  }

  @api('()Ljava/text/DateFormatSymbols;') getDateFormatSymbols(): DateFormatSymbols {
    return new DateFormatSymbols(this.names);
  }

  @api('(Ljava/text/DateFormatSymbols;)V') setDateFormatSymbols(symbols: DateFormatSymbols): void {
    this.names = symbols.names;
  }

  @api('()Ljava/util/Date;') get2DigitYearStart(): JavaDate {
    return new JavaDate(this.centuryStart);
  }

  @api('(Ljava/util/Date;)V') set2DigitYearStart(start: JavaDate): void {
    this.centuryStart = start.millis;
  }

  formatDateTo(date: JavaDate, target: StringBuffer, position: FieldPosition): StringBuffer {
    this.calendar.setTime(date);
    position.forget();
    for (const part of this.pattern) {
      const start = target.length();
      target.append(
        typeof part === 'string'
          ? part
          : isNumeric(part)
            ? this.numberText(part)
            : this.nameText(part),
      );
      if (typeof part !== 'string')
        position.found(PATTERN_LETTERS.indexOf(part.letter), start, target.length());
    }
    return target;
  }

  parseAt(text: string, position: ParsePosition): JavaDate | null {
    const { calendar } = this;
    calendar.clear();
    const parser = new DateParser(text, position.index, calendar, this.names, this.centuryStart);
    if (!parser.read(this.pattern)) return position.failAt(parser.index);
    try {
      if (calendar.millis < this.centuryStart && parser.shortYear) calendar.add(Field.YEAR, 100);
    } catch (error) {
      if (!(asThrowable(error) instanceof IllegalArgumentException)) throw error;
      return position.failAt(parser.index);
    }
    position.index = parser.index;
    return calendar.getTime();
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof SimpleDateFormat &&
      other.source === this.source &&
      other.locale.equals(this.locale) &&
      other.getTimeZone().equals(this.getTimeZone())
    );
  }

  override hashCode(): number {
    return hashCode(this.source);
  }

  private numberText({ letter, count }: DateField): string {
    const field = FIELD_OF_LETTER[letter];
    let value = letter === 'Y' ? this.calendar.getWeekYear() : this.calendar.get(field);
    if (field === Field.YEAR && count === 2) value %= 100;
    else if (field === Field.MONTH) value++;
    else if (letter === 'h') value ||= 12;
    else if (letter === 'k') value ||= 24;
    else if (letter === 'u') value = value - 1 || 7;
    return localDigits(zeroPadded(value, count), numberSymbols(this.locale).zero);
  }

  private nameText({ letter, count }: DateField): string {
    const { calendar, names } = this;
    const value = calendar.get(FIELD_OF_LETTER[letter]);
    const offset = () => value + calendar.get(Field.DST_OFFSET);
    // Android documents five letters as the narrow form.
    const sized = (short: string[], long: string[], index: number) =>
      count < 4 ? short[index] : count === 5 ? long[index][0].toUpperCase() : long[index];
    switch (letter) {
      case 'G':
        return names.eras[value];
      case 'a':
        return names.amPm[value];
      case 'M':
        return sized(names.shortMonths, names.months, value);
      case 'L':
        return sized(names.shortStandaloneMonths, names.standaloneMonths, value);
      case 'z':
        return calendar
          .getTimeZone()
          .nameAt(calendar.millis, count < 4 ? TimeZone.SHORT : TimeZone.LONG, this.locale);
      case 'Z':
        return (count === 4 ? 'GMT' : '') + offsetText(offset(), count < 4 ? '' : ':');
      case 'X':
        return offset() === 0
          ? 'Z'
          : offsetText(offset(), count === 3 ? ':' : '').slice(0, count === 1 ? 3 : undefined);
      default:
        return sized(names.shortWeekdays, names.weekdays, value - 1);
    }
  }
}
