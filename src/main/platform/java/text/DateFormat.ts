import { api, field, java, platformConstructor } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { JavaNumber } from '@java/lang/Number';
import { StringBuffer } from '@java/lang/StringBuffer';
import type { Calendar } from '@java/util/Calendar';
import { JavaDate } from '@java/util/Date';
import { Locale } from '@java/util/Locale';
import type { TimeZone } from '@java/util/TimeZone';
import { FieldPosition } from './FieldPosition';
import { Format, parseOrThrow } from './Format';
import { stylePattern } from './formatting/date-pattern';
import type { ParsePosition } from './ParsePosition';
import type { SimpleDateFormat } from './SimpleDateFormat';

const MEDIUM = 2;
const SHORT = 3;

function formatFor(
  dateStyle: number | null,
  timeStyle: number | null,
  locale = Locale.forFormats(),
): DateFormat {
  const Simple = platformConstructor<typeof SimpleDateFormat>('java.text.SimpleDateFormat');
  return new Simple().initSimpleDateFormat(stylePattern(dateStyle, timeStyle, locale), locale);
}

@java('java.text.DateFormat', {
  newable: true,
  abstract: {
    formatDateTo:
      'format(Ljava/util/Date;Ljava/lang/StringBuffer;Ljava/text/FieldPosition;)Ljava/lang/StringBuffer;',
    parseAt: 'parse(Ljava/lang/String;Ljava/text/ParsePosition;)Ljava/util/Date;',
  },
})
export abstract class DateFormat extends Format {
  /** Null until a subclass's constructor sets it. */
  @field('Ljava/util/Calendar;') calendar = null as unknown as Calendar;

  @api('()Ljava/text/DateFormat;') static getInstance(): DateFormat {
    return formatFor(SHORT, SHORT);
  }

  @api('()Ljava/text/DateFormat;')
  @api('(I)Ljava/text/DateFormat;')
  @api('(ILjava/util/Locale;)Ljava/text/DateFormat;')
  static getDateInstance(style = MEDIUM, locale?: Locale): DateFormat {
    return formatFor(style, null, locale);
  }

  @api('()Ljava/text/DateFormat;')
  @api('(I)Ljava/text/DateFormat;')
  @api('(ILjava/util/Locale;)Ljava/text/DateFormat;')
  static getTimeInstance(style = MEDIUM, locale?: Locale): DateFormat {
    return formatFor(null, style, locale);
  }

  @api('()Ljava/text/DateFormat;')
  @api('(II)Ljava/text/DateFormat;')
  @api('(IILjava/util/Locale;)Ljava/text/DateFormat;')
  static getDateTimeInstance(dateStyle = MEDIUM, timeStyle = MEDIUM, locale?: Locale): DateFormat {
    return formatFor(dateStyle, timeStyle, locale);
  }

  abstract formatDateTo(
    date: JavaDate,
    target: StringBuffer,
    position: FieldPosition,
  ): StringBuffer;
  abstract parseAt(text: string, position: ParsePosition): JavaDate | null;

  @api('format(Ljava/util/Date;)Ljava/lang/String;') formatDate(date: JavaDate): string {
    return this.formatDateTo(date, new StringBuffer(), new FieldPosition()).toString();
  }

  formatTo(value: unknown, target: StringBuffer, position: FieldPosition): StringBuffer {
    const date = value instanceof JavaNumber ? new JavaDate(value.longValue()) : value;
    if (!(date instanceof JavaDate))
      throw new IllegalArgumentException('Cannot format given Object as a Date');
    return this.formatDateTo(date, target, position);
  }

  @api('(Ljava/lang/String;)Ljava/util/Date;') parse(text: string): JavaDate {
    return parseOrThrow((position) => this.parseAt(text, position), `Unparseable date: "${text}"`);
  }

  parseObjectAt(text: string, position: ParsePosition): unknown {
    return this.parseAt(text, position);
  }

  @api('()Ljava/util/Calendar;') getCalendar(): Calendar {
    return this.calendar;
  }

  @api('(Ljava/util/Calendar;)V') setCalendar(calendar: Calendar): void {
    this.calendar = calendar;
  }

  @api('()Ljava/util/TimeZone;') getTimeZone(): TimeZone {
    return this.calendar.getTimeZone();
  }

  @api('(Ljava/util/TimeZone;)V') setTimeZone(zone: TimeZone): void {
    this.calendar.setTimeZone(zone);
  }

  @api('()Z') isLenient(): boolean {
    return this.calendar.isLenient();
  }

  @api('(Z)V') setLenient(lenient: boolean): void {
    this.calendar.setLenient(lenient);
  }

  override clone(): this {
    const copy = super.clone() as this;
    copy.calendar &&= this.calendar.clone();
    return copy;
  }
}
