import { api, java, stringOf } from '@vm';
import { Serializable } from '@java/io/Serializable';
import type { CharSequence } from '@java/lang/CharSequence';
import { Comparable } from '@java/lang/Comparable';
import { clockOf, type Clock } from './Clock';
import type { DateTimeFormatter } from './format/DateTimeFormatter';
import { joda, type Joda } from './joda';
import type { LocalDate } from './LocalDate';
import type { YearMonth } from './YearMonth';
import type { MonthDay } from './MonthDay';
import type { Month } from './Month';
import { Temporal, TemporalAdjuster } from './temporal/interfaces';
import { checked, narrow, TimeValue, unwrap, wrapped } from './values';
import type { ZoneId } from './ZoneId';

@java('java.time.Year', {
  since: 26,
  implements: [Temporal, TemporalAdjuster, Serializable, Comparable],
})
export class Year extends TimeValue<Joda.Year> {
  @api('()Ljava/time/Year;')
  @api('(Ljava/time/ZoneId;)Ljava/time/Year;')
  @api('(Ljava/time/Clock;)Ljava/time/Year;')
  static now(source?: Clock | ZoneId): Year {
    return wrapped(() => joda().Year.now(clockOf(source)));
  }

  @api('(I)Ljava/time/Year;') static of(isoYear: number): Year {
    return wrapped(() => joda().Year.of(isoYear));
  }

  @api('(Ljava/time/temporal/TemporalAccessor;)Ljava/time/Year;') static from(
    temporal: object,
  ): Year {
    return wrapped(() => joda().Year.from(unwrap(temporal)));
  }

  @api('(Ljava/lang/CharSequence;)Ljava/time/Year;') static parse(text: CharSequence): Year {
    return wrapped(() => joda().Year.parse(stringOf(text)));
  }

  @api('parse(Ljava/lang/CharSequence;Ljava/time/format/DateTimeFormatter;)Ljava/time/Year;')
  static parseAs(text: CharSequence, formatter: DateTimeFormatter): Year {
    return wrapped(() => formatter.read(text, (parsed) => joda().Year.from(parsed)));
  }

  @api('(J)Z') static isLeap(year: bigint): boolean {
    return checked(() => joda().Year.isLeap(narrow(year)));
  }

  @api('()I') getValue(): number {
    return this.value.value();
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

  @api('()Z') isLeap(): boolean {
    return this.value.isLeap();
  }

  @api('(Ljava/time/MonthDay;)Z') isValidMonthDay(monthDay: MonthDay): boolean {
    return checked(() => this.value.isValidMonthDay(unwrap(monthDay)));
  }

  @api('()I') length(): number {
    return this.value.length();
  }

  @api('(Ljava/time/temporal/TemporalAdjuster;)Ljava/time/Year;') with(adjuster: object): Year {
    return wrapped(() => this.value.with(unwrap<Joda.TemporalAdjuster>(adjuster)));
  }

  @api('with(Ljava/time/temporal/TemporalField;J)Ljava/time/Year;') withField(
    field: object,
    newValue: bigint,
  ): Year {
    return wrapped(() => this.value.with(unwrap<Joda.TemporalField>(field), narrow(newValue)));
  }

  @api('(Ljava/time/temporal/TemporalAmount;)Ljava/time/Year;') plus(amount: object): Year {
    return wrapped(() => this.value.plus(unwrap<Joda.TemporalAmount>(amount)));
  }

  @api('plus(JLjava/time/temporal/TemporalUnit;)Ljava/time/Year;') plusUnit(
    amountToAdd: bigint,
    unit: object,
  ): Year {
    return wrapped(() => this.value.plus(narrow(amountToAdd), unwrap<Joda.TemporalUnit>(unit)));
  }

  @api('(J)Ljava/time/Year;') plusYears(yearsToAdd: bigint): Year {
    return wrapped(() => this.value.plusYears(narrow(yearsToAdd)));
  }

  @api('(Ljava/time/temporal/TemporalAmount;)Ljava/time/Year;') minus(amount: object): Year {
    return wrapped(() => this.value.minus(unwrap<Joda.TemporalAmount>(amount)));
  }

  @api('minus(JLjava/time/temporal/TemporalUnit;)Ljava/time/Year;') minusUnit(
    amountToSubtract: bigint,
    unit: object,
  ): Year {
    return wrapped(() =>
      this.value.minus(narrow(amountToSubtract), unwrap<Joda.TemporalUnit>(unit)),
    );
  }

  @api('(J)Ljava/time/Year;') minusYears(yearsToSubtract: bigint): Year {
    return wrapped(() => this.value.minusYears(narrow(yearsToSubtract)));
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

  @api('(I)Ljava/time/LocalDate;') atDay(dayOfYear: number): LocalDate {
    return wrapped(() => this.value.atDay(dayOfYear));
  }

  @api('(Ljava/time/Month;)Ljava/time/YearMonth;') atMonth(month: Month): YearMonth {
    return wrapped(() => this.value.atMonth(unwrap(month)));
  }

  @api('atMonth(I)Ljava/time/YearMonth;') atMonthToMonth(month: number): YearMonth {
    return wrapped(() => this.value.atMonth(month));
  }

  @api('(Ljava/time/MonthDay;)Ljava/time/LocalDate;') atMonthDay(monthDay: MonthDay): LocalDate {
    return wrapped(() => this.value.atMonthDay(unwrap(monthDay)));
  }

  @api('(Ljava/time/Year;)I') compareTo(other: Year): number {
    return checked(() => this.value.compareTo(unwrap(other)));
  }

  @api('(Ljava/time/Year;)Z') isAfter(other: Year): boolean {
    return checked(() => this.value.isAfter(unwrap(other)));
  }

  @api('(Ljava/time/Year;)Z') isBefore(other: Year): boolean {
    return checked(() => this.value.isBefore(unwrap(other)));
  }
}
