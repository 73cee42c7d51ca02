import { api, field, java, stringOf } from '@vm';
import { Serializable } from '@java/io/Serializable';
import type { CharSequence } from '@java/lang/CharSequence';
import { Comparable } from '@java/lang/Comparable';
import { clockOf, type Clock } from './Clock';
import type { DateTimeFormatter } from './format/DateTimeFormatter';
import { joda, type Joda } from './joda';
import type { LocalDate } from './LocalDate';
import type { LocalDateTime } from './LocalDateTime';
import type { LocalTime } from './LocalTime';
import type { Instant } from './Instant';
import type { ZonedDateTime } from './ZonedDateTime';
import type { OffsetTime } from './OffsetTime';
import type { Month } from './Month';
import type { DayOfWeek } from './DayOfWeek';
import { Temporal, TemporalAdjuster } from './temporal/interfaces';
import { checked, narrow, TimeValue, unwrap, wrapped } from './values';
import type { ZoneId, ZoneOffset } from './ZoneId';

@java('java.time.OffsetDateTime', {
  since: 26,
  implements: [Temporal, TemporalAdjuster, Serializable, Comparable],
})
export class OffsetDateTime extends TimeValue<Joda.OffsetDateTime> {
  @field('Ljava/time/OffsetDateTime;') static readonly MIN = new OffsetDateTime(
    joda().OffsetDateTime.MIN,
  );
  @field('Ljava/time/OffsetDateTime;') static readonly MAX = new OffsetDateTime(
    joda().OffsetDateTime.MAX,
  );

  @api('()Ljava/time/OffsetDateTime;')
  @api('(Ljava/time/ZoneId;)Ljava/time/OffsetDateTime;')
  @api('(Ljava/time/Clock;)Ljava/time/OffsetDateTime;')
  static now(source?: Clock | ZoneId): OffsetDateTime {
    return wrapped(() => joda().OffsetDateTime.now(clockOf(source)));
  }

  @api(
    '(Ljava/time/LocalDate;Ljava/time/LocalTime;Ljava/time/ZoneOffset;)Ljava/time/OffsetDateTime;',
  )
  static of(date: LocalDate, time: LocalTime, offset: ZoneOffset): OffsetDateTime {
    return wrapped(() => joda().OffsetDateTime.of(unwrap(date), unwrap(time), unwrap(offset)));
  }

  @api('of(Ljava/time/LocalDateTime;Ljava/time/ZoneOffset;)Ljava/time/OffsetDateTime;')
  static ofLocalDateTimeZoneOffset(dateTime: LocalDateTime, offset: ZoneOffset): OffsetDateTime {
    return wrapped(() => joda().OffsetDateTime.of(unwrap(dateTime), unwrap(offset)));
  }

  @api('of(IIIIIIILjava/time/ZoneOffset;)Ljava/time/OffsetDateTime;') static ofZoneOffset(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    nanoOfSecond: number,
    offset: ZoneOffset,
  ): OffsetDateTime {
    return wrapped(() =>
      joda().OffsetDateTime.of(
        year,
        month,
        day,
        hour,
        minute,
        second,
        nanoOfSecond,
        unwrap(offset),
      ),
    );
  }

  @api('(Ljava/time/Instant;Ljava/time/ZoneId;)Ljava/time/OffsetDateTime;') static ofInstant(
    instant: Instant,
    zone: ZoneId,
  ): OffsetDateTime {
    return wrapped(() => joda().OffsetDateTime.ofInstant(unwrap(instant), unwrap(zone)));
  }

  @api('(Ljava/time/temporal/TemporalAccessor;)Ljava/time/OffsetDateTime;') static from(
    temporal: object,
  ): OffsetDateTime {
    return wrapped(() => joda().OffsetDateTime.from(unwrap(temporal)));
  }

  @api('(Ljava/lang/CharSequence;)Ljava/time/OffsetDateTime;') static parse(
    text: CharSequence,
  ): OffsetDateTime {
    return wrapped(() => joda().OffsetDateTime.parse(stringOf(text)));
  }

  @api(
    'parse(Ljava/lang/CharSequence;Ljava/time/format/DateTimeFormatter;)Ljava/time/OffsetDateTime;',
  )
  static parseAs(text: CharSequence, formatter: DateTimeFormatter): OffsetDateTime {
    return wrapped(() => formatter.read(text, (parsed) => joda().OffsetDateTime.from(parsed)));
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

  @api('()Ljava/time/ZoneOffset;') getOffset(): ZoneOffset {
    return wrapped(() => this.value.offset());
  }

  @api('(Ljava/time/ZoneOffset;)Ljava/time/OffsetDateTime;') withOffsetSameLocal(
    offset: ZoneOffset,
  ): OffsetDateTime {
    return wrapped(() => this.value.withOffsetSameLocal(unwrap(offset)));
  }

  @api('(Ljava/time/ZoneOffset;)Ljava/time/OffsetDateTime;') withOffsetSameInstant(
    offset: ZoneOffset,
  ): OffsetDateTime {
    return wrapped(() => this.value.withOffsetSameInstant(unwrap(offset)));
  }

  @api('()Ljava/time/LocalDateTime;') toLocalDateTime(): LocalDateTime {
    return wrapped(() => this.value.toLocalDateTime());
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

  @api('(Ljava/time/temporal/TemporalAdjuster;)Ljava/time/OffsetDateTime;') with(
    adjuster: object,
  ): OffsetDateTime {
    return wrapped(() => this.value.with(unwrap<Joda.TemporalAdjuster>(adjuster)));
  }

  @api('with(Ljava/time/temporal/TemporalField;J)Ljava/time/OffsetDateTime;') withField(
    field: object,
    newValue: bigint,
  ): OffsetDateTime {
    return wrapped(() => this.value.with(unwrap<Joda.TemporalField>(field), narrow(newValue)));
  }

  @api('(I)Ljava/time/OffsetDateTime;') withYear(year: number): OffsetDateTime {
    return wrapped(() => this.value.withYear(year));
  }

  @api('(I)Ljava/time/OffsetDateTime;') withMonth(month: number): OffsetDateTime {
    return wrapped(() => this.value.withMonth(month));
  }

  @api('(I)Ljava/time/OffsetDateTime;') withDayOfMonth(dayOfMonth: number): OffsetDateTime {
    return wrapped(() => this.value.withDayOfMonth(dayOfMonth));
  }

  @api('(I)Ljava/time/OffsetDateTime;') withDayOfYear(dayOfYear: number): OffsetDateTime {
    return wrapped(() => this.value.withDayOfYear(dayOfYear));
  }

  @api('(I)Ljava/time/OffsetDateTime;') withHour(hour: number): OffsetDateTime {
    return wrapped(() => this.value.withHour(hour));
  }

  @api('(I)Ljava/time/OffsetDateTime;') withMinute(minute: number): OffsetDateTime {
    return wrapped(() => this.value.withMinute(minute));
  }

  @api('(I)Ljava/time/OffsetDateTime;') withSecond(second: number): OffsetDateTime {
    return wrapped(() => this.value.withSecond(second));
  }

  @api('(I)Ljava/time/OffsetDateTime;') withNano(nanoOfSecond: number): OffsetDateTime {
    return wrapped(() => this.value.withNano(nanoOfSecond));
  }

  @api('(Ljava/time/temporal/TemporalUnit;)Ljava/time/OffsetDateTime;') truncatedTo(
    unit: object,
  ): OffsetDateTime {
    return wrapped(() => this.value.truncatedTo(unwrap(unit)));
  }

  @api('(Ljava/time/temporal/TemporalAmount;)Ljava/time/OffsetDateTime;') plus(
    amount: object,
  ): OffsetDateTime {
    return wrapped(() => this.value.plus(unwrap<Joda.TemporalAmount>(amount)));
  }

  @api('plus(JLjava/time/temporal/TemporalUnit;)Ljava/time/OffsetDateTime;') plusUnit(
    amountToAdd: bigint,
    unit: object,
  ): OffsetDateTime {
    return wrapped(() => this.value.plus(narrow(amountToAdd), unwrap<Joda.TemporalUnit>(unit)));
  }

  @api('(J)Ljava/time/OffsetDateTime;') plusYears(years: bigint): OffsetDateTime {
    return wrapped(() => this.value.plusYears(narrow(years)));
  }

  @api('(J)Ljava/time/OffsetDateTime;') plusMonths(months: bigint): OffsetDateTime {
    return wrapped(() => this.value.plusMonths(narrow(months)));
  }

  @api('(J)Ljava/time/OffsetDateTime;') plusWeeks(weeks: bigint): OffsetDateTime {
    return wrapped(() => this.value.plusWeeks(narrow(weeks)));
  }

  @api('(J)Ljava/time/OffsetDateTime;') plusDays(days: bigint): OffsetDateTime {
    return wrapped(() => this.value.plusDays(narrow(days)));
  }

  @api('(J)Ljava/time/OffsetDateTime;') plusHours(hours: bigint): OffsetDateTime {
    return wrapped(() => this.value.plusHours(narrow(hours)));
  }

  @api('(J)Ljava/time/OffsetDateTime;') plusMinutes(minutes: bigint): OffsetDateTime {
    return wrapped(() => this.value.plusMinutes(narrow(minutes)));
  }

  @api('(J)Ljava/time/OffsetDateTime;') plusSeconds(seconds: bigint): OffsetDateTime {
    return wrapped(() => this.value.plusSeconds(narrow(seconds)));
  }

  @api('(J)Ljava/time/OffsetDateTime;') plusNanos(nanos: bigint): OffsetDateTime {
    return wrapped(() => this.value.plusNanos(narrow(nanos)));
  }

  @api('(Ljava/time/temporal/TemporalAmount;)Ljava/time/OffsetDateTime;') minus(
    amount: object,
  ): OffsetDateTime {
    return wrapped(() => this.value.minus(unwrap<Joda.TemporalAmount>(amount)));
  }

  @api('minus(JLjava/time/temporal/TemporalUnit;)Ljava/time/OffsetDateTime;') minusUnit(
    amountToSubtract: bigint,
    unit: object,
  ): OffsetDateTime {
    return wrapped(() =>
      this.value.minus(narrow(amountToSubtract), unwrap<Joda.TemporalUnit>(unit)),
    );
  }

  @api('(J)Ljava/time/OffsetDateTime;') minusYears(years: bigint): OffsetDateTime {
    return wrapped(() => this.value.minusYears(narrow(years)));
  }

  @api('(J)Ljava/time/OffsetDateTime;') minusMonths(months: bigint): OffsetDateTime {
    return wrapped(() => this.value.minusMonths(narrow(months)));
  }

  @api('(J)Ljava/time/OffsetDateTime;') minusWeeks(weeks: bigint): OffsetDateTime {
    return wrapped(() => this.value.minusWeeks(narrow(weeks)));
  }

  @api('(J)Ljava/time/OffsetDateTime;') minusDays(days: bigint): OffsetDateTime {
    return wrapped(() => this.value.minusDays(narrow(days)));
  }

  @api('(J)Ljava/time/OffsetDateTime;') minusHours(hours: bigint): OffsetDateTime {
    return wrapped(() => this.value.minusHours(narrow(hours)));
  }

  @api('(J)Ljava/time/OffsetDateTime;') minusMinutes(minutes: bigint): OffsetDateTime {
    return wrapped(() => this.value.minusMinutes(narrow(minutes)));
  }

  @api('(J)Ljava/time/OffsetDateTime;') minusSeconds(seconds: bigint): OffsetDateTime {
    return wrapped(() => this.value.minusSeconds(narrow(seconds)));
  }

  @api('(J)Ljava/time/OffsetDateTime;') minusNanos(nanos: bigint): OffsetDateTime {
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

  @api('(Ljava/time/ZoneId;)Ljava/time/ZonedDateTime;') atZoneSameInstant(
    zone: ZoneId,
  ): ZonedDateTime {
    return wrapped(() => this.value.atZoneSameInstant(unwrap(zone)));
  }

  @api('(Ljava/time/ZoneId;)Ljava/time/ZonedDateTime;') atZoneSimilarLocal(
    zone: ZoneId,
  ): ZonedDateTime {
    return wrapped(() => this.value.atZoneSimilarLocal(unwrap(zone)));
  }

  @api('()Ljava/time/OffsetTime;') toOffsetTime(): OffsetTime {
    return wrapped(() => this.value.toOffsetTime());
  }

  @api('()Ljava/time/ZonedDateTime;') toZonedDateTime(): ZonedDateTime {
    return wrapped(() => this.value.toZonedDateTime());
  }

  @api('()Ljava/time/Instant;') toInstant(): Instant {
    return wrapped(() => this.value.toInstant());
  }

  @api('()J') toEpochSecond(): bigint {
    return BigInt(checked(() => this.value.toEpochSecond()));
  }

  @api('(Ljava/time/OffsetDateTime;)I') compareTo(other: OffsetDateTime): number {
    return checked(() => this.value.compareTo(unwrap(other)));
  }

  @api('(Ljava/time/OffsetDateTime;)Z') isAfter(other: OffsetDateTime): boolean {
    return checked(() => this.value.isAfter(unwrap(other)));
  }

  @api('(Ljava/time/OffsetDateTime;)Z') isBefore(other: OffsetDateTime): boolean {
    return checked(() => this.value.isBefore(unwrap(other)));
  }

  @api('(Ljava/time/OffsetDateTime;)Z') isEqual(other: OffsetDateTime): boolean {
    return checked(() => this.value.isEqual(unwrap(other)));
  }
}
