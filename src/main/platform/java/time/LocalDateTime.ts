import { api, field, java, stringOf } from '@vm';
import { Serializable } from '@java/io/Serializable';
import type { CharSequence } from '@java/lang/CharSequence';
import { Comparable } from '@java/lang/Comparable';
import { clockOf, type Clock } from './Clock';
import type { DateTimeFormatter } from './format/DateTimeFormatter';
import { joda, type Joda } from './joda';
import type { LocalDate } from './LocalDate';
import type { LocalTime } from './LocalTime';
import type { Instant } from './Instant';
import type { ZonedDateTime } from './ZonedDateTime';
import type { OffsetDateTime } from './OffsetDateTime';
import type { Month } from './Month';
import type { DayOfWeek } from './DayOfWeek';
import { Temporal, TemporalAdjuster, ChronoLocalDateTime } from './temporal/interfaces';
import { checked, narrow, TimeValue, unwrap, wrapped } from './values';
import type { ZoneId, ZoneOffset } from './ZoneId';

@java('java.time.LocalDateTime', {
  since: 26,
  implements: [Temporal, TemporalAdjuster, ChronoLocalDateTime, Serializable, Comparable],
})
export class LocalDateTime extends TimeValue<Joda.LocalDateTime> {
  @field('Ljava/time/LocalDateTime;') static readonly MIN = new LocalDateTime(
    joda().LocalDateTime.MIN,
  );
  @field('Ljava/time/LocalDateTime;') static readonly MAX = new LocalDateTime(
    joda().LocalDateTime.MAX,
  );

  @api('()Ljava/time/LocalDateTime;')
  @api('(Ljava/time/ZoneId;)Ljava/time/LocalDateTime;')
  @api('(Ljava/time/Clock;)Ljava/time/LocalDateTime;')
  static now(source?: Clock | ZoneId): LocalDateTime {
    return wrapped(() => joda().LocalDateTime.now(clockOf(source)));
  }

  @api('(ILjava/time/Month;III)Ljava/time/LocalDateTime;') static of(
    year: number,
    month: Month,
    dayOfMonth: number,
    hour: number,
    minute: number,
  ): LocalDateTime {
    return wrapped(() => joda().LocalDateTime.of(year, unwrap(month), dayOfMonth, hour, minute));
  }

  @api('of(ILjava/time/Month;IIII)Ljava/time/LocalDateTime;') static ofMonth(
    year: number,
    month: Month,
    dayOfMonth: number,
    hour: number,
    minute: number,
    second: number,
  ): LocalDateTime {
    return wrapped(() =>
      joda().LocalDateTime.of(year, unwrap(month), dayOfMonth, hour, minute, second),
    );
  }

  @api('of(ILjava/time/Month;IIIII)Ljava/time/LocalDateTime;') static ofMonthToNanoSecond(
    year: number,
    month: Month,
    dayOfMonth: number,
    hour: number,
    minute: number,
    second: number,
    nanoSecond: number,
  ): LocalDateTime {
    return wrapped(() =>
      joda().LocalDateTime.of(year, unwrap(month), dayOfMonth, hour, minute, second, nanoSecond),
    );
  }

  @api('of(IIIII)Ljava/time/LocalDateTime;') static ofToMinute(
    year: number,
    month: number,
    dayOfMonth: number,
    hour: number,
    minute: number,
  ): LocalDateTime {
    return wrapped(() => joda().LocalDateTime.of(year, month, dayOfMonth, hour, minute));
  }

  @api('of(IIIIII)Ljava/time/LocalDateTime;') static ofToSecond(
    year: number,
    month: number,
    dayOfMonth: number,
    hour: number,
    minute: number,
    second: number,
  ): LocalDateTime {
    return wrapped(() => joda().LocalDateTime.of(year, month, dayOfMonth, hour, minute, second));
  }

  @api('of(IIIIIII)Ljava/time/LocalDateTime;') static ofToNanoSecond(
    year: number,
    month: number,
    dayOfMonth: number,
    hour: number,
    minute: number,
    second: number,
    nanoSecond: number,
  ): LocalDateTime {
    return wrapped(() =>
      joda().LocalDateTime.of(year, month, dayOfMonth, hour, minute, second, nanoSecond),
    );
  }

  @api('of(Ljava/time/LocalDate;Ljava/time/LocalTime;)Ljava/time/LocalDateTime;')
  static ofLocalDateLocalTime(date: LocalDate, time: LocalTime): LocalDateTime {
    return wrapped(() => joda().LocalDateTime.of(unwrap(date), unwrap(time)));
  }

  @api('(Ljava/time/Instant;Ljava/time/ZoneId;)Ljava/time/LocalDateTime;') static ofInstant(
    instant: Instant,
    zoneId: ZoneId,
  ): LocalDateTime {
    return wrapped(() => joda().LocalDateTime.ofInstant(unwrap(instant), unwrap(zoneId)));
  }

  @api('(JILjava/time/ZoneOffset;)Ljava/time/LocalDateTime;') static ofEpochSecond(
    epochSecond: bigint,
    nanoOfSecond: number,
    offset: ZoneOffset,
  ): LocalDateTime {
    return wrapped(() =>
      joda().LocalDateTime.ofEpochSecond(narrow(epochSecond), nanoOfSecond, unwrap(offset)),
    );
  }

  @api('(Ljava/time/temporal/TemporalAccessor;)Ljava/time/LocalDateTime;') static from(
    temporal: object,
  ): LocalDateTime {
    return wrapped(() => joda().LocalDateTime.from(unwrap(temporal)));
  }

  @api('(Ljava/lang/CharSequence;)Ljava/time/LocalDateTime;') static parse(
    text: CharSequence,
  ): LocalDateTime {
    return wrapped(() => joda().LocalDateTime.parse(stringOf(text)));
  }

  @api(
    'parse(Ljava/lang/CharSequence;Ljava/time/format/DateTimeFormatter;)Ljava/time/LocalDateTime;',
  )
  static parseAs(text: CharSequence, formatter: DateTimeFormatter): LocalDateTime {
    return wrapped(() => formatter.read(text, (parsed) => joda().LocalDateTime.from(parsed)));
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

  @api('()Ljava/time/LocalDate;') toLocalDate(): LocalDate {
    return wrapped(() => this.value.toLocalDate());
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

  @api('()Ljava/time/LocalTime;') toLocalTime(): LocalTime {
    return wrapped(() => this.value.toLocalTime());
  }

  @api('()I') getHour(): number {
    return this.value.hour();
  }

  @api('()I') getMinute(): number {
    return this.value.minute();
  }

  @api('()I') getSecond(): number {
    return this.value.second();
  }

  @api('()I') getNano(): number {
    return this.value.nano();
  }

  @api('(Ljava/time/temporal/TemporalAdjuster;)Ljava/time/LocalDateTime;') with(
    adjuster: object,
  ): LocalDateTime {
    return wrapped(() => this.value.with(unwrap<Joda.TemporalAdjuster>(adjuster)));
  }

  @api('with(Ljava/time/temporal/TemporalField;J)Ljava/time/LocalDateTime;') withField(
    field: object,
    newValue: bigint,
  ): LocalDateTime {
    return wrapped(() => this.value.with(unwrap<Joda.TemporalField>(field), narrow(newValue)));
  }

  @api('(I)Ljava/time/LocalDateTime;') withYear(year: number): LocalDateTime {
    return wrapped(() => this.value.withYear(year));
  }

  @api('(I)Ljava/time/LocalDateTime;') withMonth(month: number): LocalDateTime {
    return wrapped(() => this.value.withMonth(month));
  }

  @api('(I)Ljava/time/LocalDateTime;') withDayOfMonth(dayOfMonth: number): LocalDateTime {
    return wrapped(() => this.value.withDayOfMonth(dayOfMonth));
  }

  @api('(I)Ljava/time/LocalDateTime;') withDayOfYear(dayOfYear: number): LocalDateTime {
    return wrapped(() => this.value.withDayOfYear(dayOfYear));
  }

  @api('(I)Ljava/time/LocalDateTime;') withHour(hour: number): LocalDateTime {
    return wrapped(() => this.value.withHour(hour));
  }

  @api('(I)Ljava/time/LocalDateTime;') withMinute(minute: number): LocalDateTime {
    return wrapped(() => this.value.withMinute(minute));
  }

  @api('(I)Ljava/time/LocalDateTime;') withSecond(second: number): LocalDateTime {
    return wrapped(() => this.value.withSecond(second));
  }

  @api('(I)Ljava/time/LocalDateTime;') withNano(nanoOfSecond: number): LocalDateTime {
    return wrapped(() => this.value.withNano(nanoOfSecond));
  }

  @api('(Ljava/time/temporal/TemporalUnit;)Ljava/time/LocalDateTime;') truncatedTo(
    unit: object,
  ): LocalDateTime {
    return wrapped(() => this.value.truncatedTo(unwrap(unit)));
  }

  @api('(Ljava/time/temporal/TemporalAmount;)Ljava/time/LocalDateTime;') plus(
    amount: object,
  ): LocalDateTime {
    return wrapped(() => this.value.plus(unwrap<Joda.TemporalAmount>(amount)));
  }

  @api('plus(JLjava/time/temporal/TemporalUnit;)Ljava/time/LocalDateTime;') plusUnit(
    amountToAdd: bigint,
    unit: object,
  ): LocalDateTime {
    return wrapped(() => this.value.plus(narrow(amountToAdd), unwrap<Joda.TemporalUnit>(unit)));
  }

  @api('(J)Ljava/time/LocalDateTime;') plusYears(years: bigint): LocalDateTime {
    return wrapped(() => this.value.plusYears(narrow(years)));
  }

  @api('(J)Ljava/time/LocalDateTime;') plusMonths(months: bigint): LocalDateTime {
    return wrapped(() => this.value.plusMonths(narrow(months)));
  }

  @api('(J)Ljava/time/LocalDateTime;') plusWeeks(weeks: bigint): LocalDateTime {
    return wrapped(() => this.value.plusWeeks(narrow(weeks)));
  }

  @api('(J)Ljava/time/LocalDateTime;') plusDays(days: bigint): LocalDateTime {
    return wrapped(() => this.value.plusDays(narrow(days)));
  }

  @api('(J)Ljava/time/LocalDateTime;') plusHours(hours: bigint): LocalDateTime {
    return wrapped(() => this.value.plusHours(narrow(hours)));
  }

  @api('(J)Ljava/time/LocalDateTime;') plusMinutes(minutes: bigint): LocalDateTime {
    return wrapped(() => this.value.plusMinutes(narrow(minutes)));
  }

  @api('(J)Ljava/time/LocalDateTime;') plusSeconds(seconds: bigint): LocalDateTime {
    return wrapped(() => this.value.plusSeconds(narrow(seconds)));
  }

  @api('(J)Ljava/time/LocalDateTime;') plusNanos(nanos: bigint): LocalDateTime {
    return wrapped(() => this.value.plusNanos(narrow(nanos)));
  }

  @api('(Ljava/time/temporal/TemporalAmount;)Ljava/time/LocalDateTime;') minus(
    amount: object,
  ): LocalDateTime {
    return wrapped(() => this.value.minus(unwrap<Joda.TemporalAmount>(amount)));
  }

  @api('minus(JLjava/time/temporal/TemporalUnit;)Ljava/time/LocalDateTime;') minusUnit(
    amountToSubtract: bigint,
    unit: object,
  ): LocalDateTime {
    return wrapped(() =>
      this.value.minus(narrow(amountToSubtract), unwrap<Joda.TemporalUnit>(unit)),
    );
  }

  @api('(J)Ljava/time/LocalDateTime;') minusYears(years: bigint): LocalDateTime {
    return wrapped(() => this.value.minusYears(narrow(years)));
  }

  @api('(J)Ljava/time/LocalDateTime;') minusMonths(months: bigint): LocalDateTime {
    return wrapped(() => this.value.minusMonths(narrow(months)));
  }

  @api('(J)Ljava/time/LocalDateTime;') minusWeeks(weeks: bigint): LocalDateTime {
    return wrapped(() => this.value.minusWeeks(narrow(weeks)));
  }

  @api('(J)Ljava/time/LocalDateTime;') minusDays(days: bigint): LocalDateTime {
    return wrapped(() => this.value.minusDays(narrow(days)));
  }

  @api('(J)Ljava/time/LocalDateTime;') minusHours(hours: bigint): LocalDateTime {
    return wrapped(() => this.value.minusHours(narrow(hours)));
  }

  @api('(J)Ljava/time/LocalDateTime;') minusMinutes(minutes: bigint): LocalDateTime {
    return wrapped(() => this.value.minusMinutes(narrow(minutes)));
  }

  @api('(J)Ljava/time/LocalDateTime;') minusSeconds(seconds: bigint): LocalDateTime {
    return wrapped(() => this.value.minusSeconds(narrow(seconds)));
  }

  @api('(J)Ljava/time/LocalDateTime;') minusNanos(nanos: bigint): LocalDateTime {
    return wrapped(() => this.value.minusNanos(narrow(nanos)));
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

  @api('(Ljava/time/ZoneOffset;)Ljava/time/OffsetDateTime;') atOffset(
    offset: ZoneOffset,
  ): OffsetDateTime {
    return wrapped(() => this.value.atOffset(unwrap(offset)));
  }

  @api('(Ljava/time/ZoneId;)Ljava/time/ZonedDateTime;') atZone(zone: ZoneId): ZonedDateTime {
    return wrapped(() => this.value.atZone(unwrap(zone)));
  }

  @api('(Ljava/time/chrono/ChronoLocalDateTime;)I') compareTo(other: object): number {
    return checked(() => this.value.compareTo(unwrap(other)));
  }

  @api('(Ljava/time/chrono/ChronoLocalDateTime;)Z') isAfter(other: object): boolean {
    return checked(() => this.value.isAfter(unwrap(other)));
  }

  @api('(Ljava/time/chrono/ChronoLocalDateTime;)Z') isBefore(other: object): boolean {
    return checked(() => this.value.isBefore(unwrap(other)));
  }

  @api('(Ljava/time/chrono/ChronoLocalDateTime;)Z') isEqual(other: object): boolean {
    return checked(() => this.value.isEqual(unwrap(other)));
  }

  @api('(Ljava/time/ZoneOffset;)Ljava/time/Instant;') toInstant(offset: ZoneOffset): Instant {
    return wrapped(() => this.value.toInstant(unwrap(offset)));
  }

  @api('(Ljava/time/ZoneOffset;)J') toEpochSecond(offset: ZoneOffset): bigint {
    return BigInt(checked(() => this.value.toEpochSecond(unwrap(offset))));
  }
}
