import { api, field, java, stringOf } from '@vm';
import { Serializable } from '@java/io/Serializable';
import type { CharSequence } from '@java/lang/CharSequence';
import { Comparable } from '@java/lang/Comparable';
import { clockOf, type Clock } from './Clock';
import type { DateTimeFormatter } from './format/DateTimeFormatter';
import { joda, type Joda } from './joda';
import type { LocalDateTime } from './LocalDateTime';
import type { LocalTime } from './LocalTime';
import type { Instant } from './Instant';
import type { Period } from './Period';
import type { ZonedDateTime } from './ZonedDateTime';
import type { OffsetDateTime } from './OffsetDateTime';
import type { OffsetTime } from './OffsetTime';
import type { Month } from './Month';
import type { DayOfWeek } from './DayOfWeek';
import { Temporal, TemporalAdjuster, ChronoLocalDate } from './temporal/interfaces';
import { checked, narrow, TimeValue, unwrap, wrapped } from './values';
import type { ZoneId } from './ZoneId';

@java('java.time.LocalDate', {
  since: 26,
  implements: [Temporal, TemporalAdjuster, ChronoLocalDate, Serializable, Comparable],
})
export class LocalDate extends TimeValue<Joda.LocalDate> {
  @field('Ljava/time/LocalDate;') static readonly MIN = new LocalDate(joda().LocalDate.MIN);
  @field('Ljava/time/LocalDate;') static readonly MAX = new LocalDate(joda().LocalDate.MAX);

  @api('()Ljava/time/LocalDate;')
  @api('(Ljava/time/ZoneId;)Ljava/time/LocalDate;')
  @api('(Ljava/time/Clock;)Ljava/time/LocalDate;')
  static now(source?: Clock | ZoneId): LocalDate {
    return wrapped(() => joda().LocalDate.now(clockOf(source)));
  }

  @api('(ILjava/time/Month;I)Ljava/time/LocalDate;') static of(
    year: number,
    month: Month,
    dayOfMonth: number,
  ): LocalDate {
    return wrapped(() => joda().LocalDate.of(year, unwrap(month), dayOfMonth));
  }

  @api('of(III)Ljava/time/LocalDate;') static ofToDayOfMonth(
    year: number,
    month: number,
    dayOfMonth: number,
  ): LocalDate {
    return wrapped(() => joda().LocalDate.of(year, month, dayOfMonth));
  }

  @api('(II)Ljava/time/LocalDate;') static ofYearDay(year: number, dayOfYear: number): LocalDate {
    return wrapped(() => joda().LocalDate.ofYearDay(year, dayOfYear));
  }

  @api('(Ljava/time/Instant;Ljava/time/ZoneId;)Ljava/time/LocalDate;', { since: 34 })
  static ofInstant(instant: Instant, zoneId: ZoneId): LocalDate {
    return wrapped(() => joda().LocalDate.ofInstant(unwrap(instant), unwrap(zoneId)));
  }

  @api('(J)Ljava/time/LocalDate;') static ofEpochDay(epochDay: bigint): LocalDate {
    return wrapped(() => joda().LocalDate.ofEpochDay(narrow(epochDay)));
  }

  @api('(Ljava/time/temporal/TemporalAccessor;)Ljava/time/LocalDate;') static from(
    temporal: object,
  ): LocalDate {
    return wrapped(() => joda().LocalDate.from(unwrap(temporal)));
  }

  @api('(Ljava/lang/CharSequence;)Ljava/time/LocalDate;') static parse(
    text: CharSequence,
  ): LocalDate {
    return wrapped(() => joda().LocalDate.parse(stringOf(text)));
  }

  @api('parse(Ljava/lang/CharSequence;Ljava/time/format/DateTimeFormatter;)Ljava/time/LocalDate;')
  static parseAs(text: CharSequence, formatter: DateTimeFormatter): LocalDate {
    return wrapped(() => formatter.read(text, (parsed) => joda().LocalDate.from(parsed)));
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

  @api('()I') getDayOfMonth(): number {
    return this.value.dayOfMonth();
  }

  @api('()I') getDayOfYear(): number {
    return this.value.dayOfYear();
  }

  @api('()Ljava/time/DayOfWeek;') getDayOfWeek(): DayOfWeek {
    return wrapped(() => this.value.dayOfWeek());
  }

  @api('()Z') isLeapYear(): boolean {
    return this.value.isLeapYear();
  }

  @api('()I') lengthOfMonth(): number {
    return this.value.lengthOfMonth();
  }

  @api('()I') lengthOfYear(): number {
    return this.value.lengthOfYear();
  }

  @api('(Ljava/time/temporal/TemporalAdjuster;)Ljava/time/LocalDate;') with(
    adjuster: object,
  ): LocalDate {
    return wrapped(() => this.value.with(unwrap<Joda.TemporalAdjuster>(adjuster)));
  }

  @api('with(Ljava/time/temporal/TemporalField;J)Ljava/time/LocalDate;') withField(
    field: object,
    newValue: bigint,
  ): LocalDate {
    return wrapped(() => this.value.with(unwrap<Joda.TemporalField>(field), narrow(newValue)));
  }

  @api('(I)Ljava/time/LocalDate;') withYear(year: number): LocalDate {
    return wrapped(() => this.value.withYear(year));
  }

  @api('(I)Ljava/time/LocalDate;') withMonth(month: number): LocalDate {
    return wrapped(() => this.value.withMonth(month));
  }

  @api('(I)Ljava/time/LocalDate;') withDayOfMonth(dayOfMonth: number): LocalDate {
    return wrapped(() => this.value.withDayOfMonth(dayOfMonth));
  }

  @api('(I)Ljava/time/LocalDate;') withDayOfYear(dayOfYear: number): LocalDate {
    return wrapped(() => this.value.withDayOfYear(dayOfYear));
  }

  @api('(Ljava/time/temporal/TemporalAmount;)Ljava/time/LocalDate;') plus(
    amount: object,
  ): LocalDate {
    return wrapped(() => this.value.plus(unwrap<Joda.TemporalAmount>(amount)));
  }

  @api('plus(JLjava/time/temporal/TemporalUnit;)Ljava/time/LocalDate;') plusUnit(
    amountToAdd: bigint,
    unit: object,
  ): LocalDate {
    return wrapped(() => this.value.plus(narrow(amountToAdd), unwrap<Joda.TemporalUnit>(unit)));
  }

  @api('(J)Ljava/time/LocalDate;') plusYears(yearsToAdd: bigint): LocalDate {
    return wrapped(() => this.value.plusYears(narrow(yearsToAdd)));
  }

  @api('(J)Ljava/time/LocalDate;') plusMonths(monthsToAdd: bigint): LocalDate {
    return wrapped(() => this.value.plusMonths(narrow(monthsToAdd)));
  }

  @api('(J)Ljava/time/LocalDate;') plusWeeks(weeksToAdd: bigint): LocalDate {
    return wrapped(() => this.value.plusWeeks(narrow(weeksToAdd)));
  }

  @api('(J)Ljava/time/LocalDate;') plusDays(daysToAdd: bigint): LocalDate {
    return wrapped(() => this.value.plusDays(narrow(daysToAdd)));
  }

  @api('(Ljava/time/temporal/TemporalAmount;)Ljava/time/LocalDate;') minus(
    amount: object,
  ): LocalDate {
    return wrapped(() => this.value.minus(unwrap<Joda.TemporalAmount>(amount)));
  }

  @api('minus(JLjava/time/temporal/TemporalUnit;)Ljava/time/LocalDate;') minusUnit(
    amountToSubtract: bigint,
    unit: object,
  ): LocalDate {
    return wrapped(() =>
      this.value.minus(narrow(amountToSubtract), unwrap<Joda.TemporalUnit>(unit)),
    );
  }

  @api('(J)Ljava/time/LocalDate;') minusYears(yearsToSubtract: bigint): LocalDate {
    return wrapped(() => this.value.minusYears(narrow(yearsToSubtract)));
  }

  @api('(J)Ljava/time/LocalDate;') minusMonths(monthsToSubtract: bigint): LocalDate {
    return wrapped(() => this.value.minusMonths(narrow(monthsToSubtract)));
  }

  @api('(J)Ljava/time/LocalDate;') minusWeeks(weeksToSubtract: bigint): LocalDate {
    return wrapped(() => this.value.minusWeeks(narrow(weeksToSubtract)));
  }

  @api('(J)Ljava/time/LocalDate;') minusDays(daysToSubtract: bigint): LocalDate {
    return wrapped(() => this.value.minusDays(narrow(daysToSubtract)));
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

  @api('until(Ljava/time/chrono/ChronoLocalDate;)Ljava/time/Period;') untilChronoLocalDate(
    endDate: object,
  ): Period {
    return wrapped(() => this.value.until(unwrap(endDate)));
  }

  @api('(Ljava/time/format/DateTimeFormatter;)Ljava/lang/String;') format(
    formatter: DateTimeFormatter,
  ): string {
    return formatter.format(this);
  }

  @api('(Ljava/time/LocalTime;)Ljava/time/LocalDateTime;') atTime(
    localTime: LocalTime,
  ): LocalDateTime {
    return wrapped(() => this.value.atTime(unwrap<Joda.LocalTime>(localTime)));
  }

  @api('atTime(II)Ljava/time/LocalDateTime;') atTimeToMinute(
    hour: number,
    minute: number,
  ): LocalDateTime {
    return wrapped(() => this.value.atTime(hour, minute));
  }

  @api('atTime(III)Ljava/time/LocalDateTime;') atTimeToSecond(
    hour: number,
    minute: number,
    second: number,
  ): LocalDateTime {
    return wrapped(() => this.value.atTime(hour, minute, second));
  }

  @api('atTime(IIII)Ljava/time/LocalDateTime;') atTimeToNanoOfSecond(
    hour: number,
    minute: number,
    second: number,
    nanoOfSecond: number,
  ): LocalDateTime {
    return wrapped(() => this.value.atTime(hour, minute, second, nanoOfSecond));
  }

  @api('atTime(Ljava/time/OffsetTime;)Ljava/time/OffsetDateTime;') atTimeOffsetTime(
    offsetTime: OffsetTime,
  ): OffsetDateTime {
    return wrapped(() => this.value.atTime(unwrap<Joda.OffsetTime>(offsetTime)));
  }

  @api('()Ljava/time/LocalDateTime;') atStartOfDay(): LocalDateTime {
    return wrapped(() => this.value.atStartOfDay());
  }

  @api('atStartOfDay(Ljava/time/ZoneId;)Ljava/time/ZonedDateTime;') atStartOfDayZoneId(
    zone: ZoneId,
  ): ZonedDateTime {
    return wrapped(() => this.value.atStartOfDay(unwrap(zone)));
  }

  @api('()J') toEpochDay(): bigint {
    return BigInt(this.value.toEpochDay());
  }

  @api('(Ljava/time/chrono/ChronoLocalDate;)I') compareTo(other: object): number {
    return checked(() => this.value.compareTo(unwrap(other)));
  }

  @api('(Ljava/time/chrono/ChronoLocalDate;)Z') isAfter(other: object): boolean {
    return checked(() => this.value.isAfter(unwrap(other)));
  }

  @api('(Ljava/time/chrono/ChronoLocalDate;)Z') isBefore(other: object): boolean {
    return checked(() => this.value.isBefore(unwrap(other)));
  }

  @api('(Ljava/time/chrono/ChronoLocalDate;)Z') isEqual(other: object): boolean {
    return checked(() => this.value.isEqual(unwrap(other)));
  }
}
