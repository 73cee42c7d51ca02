import { api, java, stringOf } from '@vm';
import { Serializable } from '@java/io/Serializable';
import type { CharSequence } from '@java/lang/CharSequence';
import { Comparable } from '@java/lang/Comparable';
import { clockOf, type Clock } from './Clock';
import type { DateTimeFormatter } from './format/DateTimeFormatter';
import { joda, type Joda } from './joda';
import type { LocalDate } from './LocalDate';
import type { Month } from './Month';
import { Temporal, TemporalAdjuster } from './temporal/interfaces';
import { checked, narrow, TimeValue, unwrap, wrapped } from './values';
import type { ZoneId } from './ZoneId';

@java('java.time.YearMonth', {
  since: 26,
  implements: [Temporal, TemporalAdjuster, Serializable, Comparable],
})
export class YearMonth extends TimeValue<Joda.YearMonth> {
  @api('()Ljava/time/YearMonth;')
  @api('(Ljava/time/ZoneId;)Ljava/time/YearMonth;')
  @api('(Ljava/time/Clock;)Ljava/time/YearMonth;')
  static now(source?: Clock | ZoneId): YearMonth {
    return wrapped(() => joda().YearMonth.now(clockOf(source)));
  }

  @api('(ILjava/time/Month;)Ljava/time/YearMonth;') static of(
    year: number,
    monthOrNumber: Month,
  ): YearMonth {
    return wrapped(() => joda().YearMonth.of(year, unwrap(monthOrNumber)));
  }

  @api('of(II)Ljava/time/YearMonth;') static ofToMonthOrNumber(
    year: number,
    monthOrNumber: number,
  ): YearMonth {
    return wrapped(() => joda().YearMonth.of(year, monthOrNumber));
  }

  @api('(Ljava/time/temporal/TemporalAccessor;)Ljava/time/YearMonth;') static from(
    temporal: object,
  ): YearMonth {
    return wrapped(() => joda().YearMonth.from(unwrap(temporal)));
  }

  @api('(Ljava/lang/CharSequence;)Ljava/time/YearMonth;') static parse(
    text: CharSequence,
  ): YearMonth {
    return wrapped(() => joda().YearMonth.parse(stringOf(text)));
  }

  @api('parse(Ljava/lang/CharSequence;Ljava/time/format/DateTimeFormatter;)Ljava/time/YearMonth;')
  static parseAs(text: CharSequence, formatter: DateTimeFormatter): YearMonth {
    return wrapped(() => formatter.read(text, (parsed) => joda().YearMonth.from(parsed)));
  }

  @api('(Ljava/time/temporal/TemporalField;)Z') isSupported(field: object): boolean {
    return checked(() => this.value.isSupported(unwrap<Joda.TemporalField>(field)));
  }

  @api('isSupported(Ljava/time/temporal/TemporalUnit;)Z') isSupportedUnit(unit: object): boolean {
    return checked(() => this.value.isSupported(unwrap<Joda.TemporalUnit>(unit)));
  }

  @api('(Ljava/time/temporal/TemporalField;)I') get(field: object): number {
    return checked(() => this.value.get(unwrap(field)));
  }

  @api('(Ljava/time/temporal/TemporalField;)J') getLong(field: object): bigint {
    return BigInt(checked(() => this.value.getLong(unwrap<Joda.TemporalField>(field))));
  }

  @api('()I') getYear(): number {
    return this.value.year();
  }

  @api('()I') getMonthValue(): number {
    return this.value.monthValue();
  }

  @api('()Ljava/time/Month;') getMonth(): Month {
    return wrapped(() => this.value.month());
  }

  @api('()Z') isLeapYear(): boolean {
    return this.value.isLeapYear();
  }

  @api('(I)Z') isValidDay(dayOfMonth: number): boolean {
    return checked(() => this.value.isValidDay(dayOfMonth));
  }

  @api('()I') lengthOfMonth(): number {
    return this.value.lengthOfMonth();
  }

  @api('()I') lengthOfYear(): number {
    return this.value.lengthOfYear();
  }

  @api('(Ljava/time/temporal/TemporalAdjuster;)Ljava/time/YearMonth;') with(
    adjuster: object,
  ): YearMonth {
    return wrapped(() => this.value.with(unwrap<Joda.TemporalAdjuster>(adjuster)));
  }

  @api('with(Ljava/time/temporal/TemporalField;J)Ljava/time/YearMonth;') withField(
    field: object,
    newValue: bigint,
  ): YearMonth {
    return wrapped(() => this.value.with(unwrap<Joda.TemporalField>(field), narrow(newValue)));
  }

  @api('(I)Ljava/time/YearMonth;') withYear(year: number): YearMonth {
    return wrapped(() => this.value.withYear(year));
  }

  @api('(I)Ljava/time/YearMonth;') withMonth(month: number): YearMonth {
    return wrapped(() => this.value.withMonth(month));
  }

  @api('(Ljava/time/temporal/TemporalAmount;)Ljava/time/YearMonth;') plus(
    amount: object,
  ): YearMonth {
    return wrapped(() => this.value.plus(unwrap<Joda.TemporalAmount>(amount)));
  }

  @api('plus(JLjava/time/temporal/TemporalUnit;)Ljava/time/YearMonth;') plusUnit(
    amountToAdd: bigint,
    unit: object,
  ): YearMonth {
    return wrapped(() => this.value.plus(narrow(amountToAdd), unwrap<Joda.TemporalUnit>(unit)));
  }

  @api('(J)Ljava/time/YearMonth;') plusYears(yearsToAdd: bigint): YearMonth {
    return wrapped(() => this.value.plusYears(narrow(yearsToAdd)));
  }

  @api('(J)Ljava/time/YearMonth;') plusMonths(monthsToAdd: bigint): YearMonth {
    return wrapped(() => this.value.plusMonths(narrow(monthsToAdd)));
  }

  @api('(Ljava/time/temporal/TemporalAmount;)Ljava/time/YearMonth;') minus(
    amount: object,
  ): YearMonth {
    return wrapped(() => this.value.minus(unwrap<Joda.TemporalAmount>(amount)));
  }

  @api('minus(JLjava/time/temporal/TemporalUnit;)Ljava/time/YearMonth;') minusUnit(
    amountToSubtract: bigint,
    unit: object,
  ): YearMonth {
    return wrapped(() =>
      this.value.minus(narrow(amountToSubtract), unwrap<Joda.TemporalUnit>(unit)),
    );
  }

  @api('(J)Ljava/time/YearMonth;') minusYears(yearsToSubtract: bigint): YearMonth {
    return wrapped(() => this.value.minusYears(narrow(yearsToSubtract)));
  }

  @api('(J)Ljava/time/YearMonth;') minusMonths(monthsToSubtract: bigint): YearMonth {
    return wrapped(() => this.value.minusMonths(narrow(monthsToSubtract)));
  }

  @api('(Ljava/time/temporal/Temporal;Ljava/time/temporal/TemporalUnit;)J') until(
    temporal: object,
    unit: object,
  ): bigint {
    return BigInt(
      checked(() =>
        this.value.until(unwrap<Joda.Temporal>(temporal), unwrap<Joda.TemporalUnit>(unit)),
      ),
    );
  }

  @api('(Ljava/time/format/DateTimeFormatter;)Ljava/lang/String;') format(
    formatter: DateTimeFormatter,
  ): string {
    return formatter.format(this);
  }

  @api('(I)Ljava/time/LocalDate;') atDay(dayOfMonth: number): LocalDate {
    return wrapped(() => this.value.atDay(dayOfMonth));
  }

  @api('()Ljava/time/LocalDate;') atEndOfMonth(): LocalDate {
    return wrapped(() => this.value.atEndOfMonth());
  }

  @api('(Ljava/time/YearMonth;)I') compareTo(other: YearMonth): number {
    return checked(() => this.value.compareTo(unwrap(other)));
  }

  @api('(Ljava/time/YearMonth;)Z') isAfter(other: YearMonth): boolean {
    return checked(() => this.value.isAfter(unwrap(other)));
  }

  @api('(Ljava/time/YearMonth;)Z') isBefore(other: YearMonth): boolean {
    return checked(() => this.value.isBefore(unwrap(other)));
  }
}
