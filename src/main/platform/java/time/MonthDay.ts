import { api, java, stringOf } from '@vm';
import { Serializable } from '@java/io/Serializable';
import type { CharSequence } from '@java/lang/CharSequence';
import { Comparable } from '@java/lang/Comparable';
import { clockOf, type Clock } from './Clock';
import type { DateTimeFormatter } from './format/DateTimeFormatter';
import { joda, type Joda } from './joda';
import type { LocalDate } from './LocalDate';
import type { Month } from './Month';
import { TemporalAccessor, TemporalAdjuster } from './temporal/interfaces';
import { checked, TimeValue, unwrap, wrapped } from './values';
import type { ZoneId } from './ZoneId';

@java('java.time.MonthDay', {
  since: 26,
  implements: [TemporalAccessor, TemporalAdjuster, Serializable, Comparable],
})
export class MonthDay extends TimeValue<Joda.MonthDay> {
  @api('()Ljava/time/MonthDay;')
  @api('(Ljava/time/ZoneId;)Ljava/time/MonthDay;')
  @api('(Ljava/time/Clock;)Ljava/time/MonthDay;')
  static now(source?: Clock | ZoneId): MonthDay {
    return wrapped(() => joda().MonthDay.now(clockOf(source)));
  }

  @api('(Ljava/time/Month;I)Ljava/time/MonthDay;') static of(
    month: Month,
    dayOfMonth: number,
  ): MonthDay {
    return wrapped(() => joda().MonthDay.of(unwrap(month), dayOfMonth));
  }

  @api('of(II)Ljava/time/MonthDay;') static ofToDayOfMonth(
    month: number,
    dayOfMonth: number,
  ): MonthDay {
    return wrapped(() => joda().MonthDay.of(month, dayOfMonth));
  }

  @api('(Ljava/time/temporal/TemporalAccessor;)Ljava/time/MonthDay;') static from(
    temporal: object,
  ): MonthDay {
    return wrapped(() => joda().MonthDay.from(unwrap(temporal)));
  }

  @api('(Ljava/lang/CharSequence;)Ljava/time/MonthDay;') static parse(
    text: CharSequence,
  ): MonthDay {
    return wrapped(() => joda().MonthDay.parse(stringOf(text)));
  }

  @api('parse(Ljava/lang/CharSequence;Ljava/time/format/DateTimeFormatter;)Ljava/time/MonthDay;')
  static parseAs(text: CharSequence, formatter: DateTimeFormatter): MonthDay {
    return wrapped(() => formatter.read(text, (parsed) => joda().MonthDay.from(parsed)));
  }

  @api('(Ljava/time/temporal/TemporalField;)Z') isSupported(field: object): boolean {
    return checked(() => this.value.isSupported(unwrap<Joda.TemporalField>(field)));
  }

  @api('(Ljava/time/temporal/TemporalField;)I') get(field: object): number {
    return checked(() => this.value.get(unwrap(field)));
  }

  @api('(Ljava/time/temporal/TemporalField;)J') getLong(field: object): bigint {
    return BigInt(checked(() => this.value.getLong(unwrap<Joda.TemporalField>(field))));
  }

  @api('()I') getMonthValue(): number {
    return this.value.monthValue();
  }

  @api('()Ljava/time/Month;') getMonth(): Month {
    return wrapped(() => this.value.month());
  }

  @api('()I') getDayOfMonth(): number {
    return this.value.dayOfMonth();
  }

  @api('(I)Z') isValidYear(year: number): boolean {
    return checked(() => this.value.isValidYear(year));
  }

  @api('(I)Ljava/time/MonthDay;') withMonth(month: number): MonthDay {
    return wrapped(() => this.value.withMonth(month));
  }

  @api('(Ljava/time/Month;)Ljava/time/MonthDay;') with(month: Month): MonthDay {
    return wrapped(() => this.value.with(unwrap(month)));
  }

  @api('(I)Ljava/time/MonthDay;') withDayOfMonth(dayOfMonth: number): MonthDay {
    return wrapped(() => this.value.withDayOfMonth(dayOfMonth));
  }

  @api('(Ljava/time/format/DateTimeFormatter;)Ljava/lang/String;') format(
    formatter: DateTimeFormatter,
  ): string {
    return formatter.format(this);
  }

  @api('(I)Ljava/time/LocalDate;') atYear(year: number): LocalDate {
    return wrapped(() => this.value.atYear(year));
  }

  @api('(Ljava/time/MonthDay;)I') compareTo(other: MonthDay): number {
    return checked(() => this.value.compareTo(unwrap(other)));
  }

  @api('(Ljava/time/MonthDay;)Z') isAfter(other: MonthDay): boolean {
    return checked(() => this.value.isAfter(unwrap(other)));
  }

  @api('(Ljava/time/MonthDay;)Z') isBefore(other: MonthDay): boolean {
    return checked(() => this.value.isBefore(unwrap(other)));
  }
}
