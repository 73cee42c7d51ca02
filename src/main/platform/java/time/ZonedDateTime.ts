import { api, java, stringOf } from '@vm';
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
import type { OffsetDateTime } from './OffsetDateTime';
import type { Month } from './Month';
import type { DayOfWeek } from './DayOfWeek';
import { Temporal, ChronoZonedDateTime } from './temporal/interfaces';
import { checked, narrow, TimeValue, unwrap, wrapped } from './values';
import type { ZoneId, ZoneOffset } from './ZoneId';

@java('java.time.ZonedDateTime', {
  since: 26,
  implements: [Temporal, ChronoZonedDateTime, Serializable, Comparable],
})
export class ZonedDateTime extends TimeValue<Joda.ZonedDateTime> {
  @api('()Ljava/time/ZonedDateTime;')
  @api('(Ljava/time/ZoneId;)Ljava/time/ZonedDateTime;')
  @api('(Ljava/time/Clock;)Ljava/time/ZonedDateTime;')
  static now(source?: Clock | ZoneId): ZonedDateTime {
    return wrapped(() => joda().ZonedDateTime.now(clockOf(source)));
  }

  @api('(Ljava/time/LocalDate;Ljava/time/LocalTime;Ljava/time/ZoneId;)Ljava/time/ZonedDateTime;')
  static of(date: LocalDate, time: LocalTime, zone: ZoneId): ZonedDateTime {
    return wrapped(() => joda().ZonedDateTime.of(unwrap(date), unwrap(time), unwrap(zone)));
  }

  @api('of(Ljava/time/LocalDateTime;Ljava/time/ZoneId;)Ljava/time/ZonedDateTime;')
  static ofLocalDateTimeZoneId(localDateTime: LocalDateTime, zone: ZoneId): ZonedDateTime {
    return wrapped(() => joda().ZonedDateTime.of(unwrap(localDateTime), unwrap(zone)));
  }

  @api('of(IIIIIIILjava/time/ZoneId;)Ljava/time/ZonedDateTime;') static ofZoneId(
    year: number,
    month: number,
    dayOfMonth: number,
    hour: number,
    minute: number,
    second: number,
    nanoOfSecond: number,
    zone: ZoneId,
  ): ZonedDateTime {
    return wrapped(() =>
      joda().ZonedDateTime.of(
        year,
        month,
        dayOfMonth,
        hour,
        minute,
        second,
        nanoOfSecond,
        unwrap(zone),
      ),
    );
  }

  @api(
    '(Ljava/time/LocalDateTime;Ljava/time/ZoneId;Ljava/time/ZoneOffset;)Ljava/time/ZonedDateTime;',
  )
  static ofLocal(
    localDateTime: LocalDateTime,
    zone: ZoneId,
    preferredOffset: ZoneOffset,
  ): ZonedDateTime {
    return wrapped(() =>
      joda().ZonedDateTime.ofLocal(unwrap(localDateTime), unwrap(zone), unwrap(preferredOffset)),
    );
  }

  @api('(Ljava/time/Instant;Ljava/time/ZoneId;)Ljava/time/ZonedDateTime;') static ofInstant(
    instant: Instant,
    zone: ZoneId,
  ): ZonedDateTime {
    return wrapped(() => joda().ZonedDateTime.ofInstant(unwrap(instant), unwrap(zone)));
  }

  @api(
    'ofInstant(Ljava/time/LocalDateTime;Ljava/time/ZoneOffset;Ljava/time/ZoneId;)Ljava/time/ZonedDateTime;',
  )
  static ofInstantLocalDateTimeZoneOffsetZoneId(
    localDateTime: LocalDateTime,
    offset: ZoneOffset,
    zone: ZoneId,
  ): ZonedDateTime {
    return wrapped(() =>
      joda().ZonedDateTime.ofInstant(unwrap(localDateTime), unwrap(offset), unwrap(zone)),
    );
  }

  @api(
    '(Ljava/time/LocalDateTime;Ljava/time/ZoneOffset;Ljava/time/ZoneId;)Ljava/time/ZonedDateTime;',
  )
  static ofStrict(localDateTime: LocalDateTime, offset: ZoneOffset, zone: ZoneId): ZonedDateTime {
    return wrapped(() =>
      joda().ZonedDateTime.ofStrict(unwrap(localDateTime), unwrap(offset), unwrap(zone)),
    );
  }

  @api('(Ljava/time/temporal/TemporalAccessor;)Ljava/time/ZonedDateTime;') static from(
    temporal: object,
  ): ZonedDateTime {
    return wrapped(() => joda().ZonedDateTime.from(unwrap(temporal)));
  }

  @api('(Ljava/lang/CharSequence;)Ljava/time/ZonedDateTime;') static parse(
    text: CharSequence,
  ): ZonedDateTime {
    return wrapped(() => joda().ZonedDateTime.parse(stringOf(text)));
  }

  @api(
    'parse(Ljava/lang/CharSequence;Ljava/time/format/DateTimeFormatter;)Ljava/time/ZonedDateTime;',
  )
  static parseAs(text: CharSequence, formatter: DateTimeFormatter): ZonedDateTime {
    return wrapped(() => formatter.read(text, (parsed) => joda().ZonedDateTime.from(parsed)));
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

  @api('()Ljava/time/ZonedDateTime;') withEarlierOffsetAtOverlap(): ZonedDateTime {
    return wrapped(() => this.value.withEarlierOffsetAtOverlap());
  }

  @api('()Ljava/time/ZonedDateTime;') withLaterOffsetAtOverlap(): ZonedDateTime {
    return wrapped(() => this.value.withLaterOffsetAtOverlap());
  }

  @api('()Ljava/time/ZoneId;') getZone(): ZoneId {
    return wrapped(() => this.value.zone());
  }

  @api('(Ljava/time/ZoneId;)Ljava/time/ZonedDateTime;') withZoneSameLocal(
    zone: ZoneId,
  ): ZonedDateTime {
    return wrapped(() => this.value.withZoneSameLocal(unwrap(zone)));
  }

  @api('(Ljava/time/ZoneId;)Ljava/time/ZonedDateTime;') withZoneSameInstant(
    zone: ZoneId,
  ): ZonedDateTime {
    return wrapped(() => this.value.withZoneSameInstant(unwrap(zone)));
  }

  @api('()Ljava/time/ZonedDateTime;') withFixedOffsetZone(): ZonedDateTime {
    return wrapped(() => this.value.withFixedOffsetZone());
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

  @api('(Ljava/time/temporal/TemporalAdjuster;)Ljava/time/ZonedDateTime;') with(
    adjuster: object,
  ): ZonedDateTime {
    return wrapped(() => this.value.with(unwrap<Joda.TemporalAdjuster>(adjuster)));
  }

  @api('with(Ljava/time/temporal/TemporalField;J)Ljava/time/ZonedDateTime;') withField(
    field: object,
    newValue: bigint,
  ): ZonedDateTime {
    return wrapped(() => this.value.with(unwrap<Joda.TemporalField>(field), narrow(newValue)));
  }

  @api('(I)Ljava/time/ZonedDateTime;') withYear(year: number): ZonedDateTime {
    return wrapped(() => this.value.withYear(year));
  }

  @api('(I)Ljava/time/ZonedDateTime;') withMonth(month: number): ZonedDateTime {
    return wrapped(() => this.value.withMonth(month));
  }

  @api('(I)Ljava/time/ZonedDateTime;') withDayOfMonth(dayOfMonth: number): ZonedDateTime {
    return wrapped(() => this.value.withDayOfMonth(dayOfMonth));
  }

  @api('(I)Ljava/time/ZonedDateTime;') withDayOfYear(dayOfYear: number): ZonedDateTime {
    return wrapped(() => this.value.withDayOfYear(dayOfYear));
  }

  @api('(I)Ljava/time/ZonedDateTime;') withHour(hour: number): ZonedDateTime {
    return wrapped(() => this.value.withHour(hour));
  }

  @api('(I)Ljava/time/ZonedDateTime;') withMinute(minute: number): ZonedDateTime {
    return wrapped(() => this.value.withMinute(minute));
  }

  @api('(I)Ljava/time/ZonedDateTime;') withSecond(second: number): ZonedDateTime {
    return wrapped(() => this.value.withSecond(second));
  }

  @api('(I)Ljava/time/ZonedDateTime;') withNano(nanoOfSecond: number): ZonedDateTime {
    return wrapped(() => this.value.withNano(nanoOfSecond));
  }

  @api('(Ljava/time/temporal/TemporalUnit;)Ljava/time/ZonedDateTime;') truncatedTo(
    unit: object,
  ): ZonedDateTime {
    return wrapped(() => this.value.truncatedTo(unwrap(unit)));
  }

  @api('(Ljava/time/temporal/TemporalAmount;)Ljava/time/ZonedDateTime;') plus(
    amount: object,
  ): ZonedDateTime {
    return wrapped(() => this.value.plus(unwrap<Joda.TemporalAmount>(amount)));
  }

  @api('plus(JLjava/time/temporal/TemporalUnit;)Ljava/time/ZonedDateTime;') plusUnit(
    amountToAdd: bigint,
    unit: object,
  ): ZonedDateTime {
    return wrapped(() => this.value.plus(narrow(amountToAdd), unwrap<Joda.TemporalUnit>(unit)));
  }

  @api('(J)Ljava/time/ZonedDateTime;') plusYears(years: bigint): ZonedDateTime {
    return wrapped(() => this.value.plusYears(narrow(years)));
  }

  @api('(J)Ljava/time/ZonedDateTime;') plusMonths(months: bigint): ZonedDateTime {
    return wrapped(() => this.value.plusMonths(narrow(months)));
  }

  @api('(J)Ljava/time/ZonedDateTime;') plusWeeks(weeks: bigint): ZonedDateTime {
    return wrapped(() => this.value.plusWeeks(narrow(weeks)));
  }

  @api('(J)Ljava/time/ZonedDateTime;') plusDays(days: bigint): ZonedDateTime {
    return wrapped(() => this.value.plusDays(narrow(days)));
  }

  @api('(J)Ljava/time/ZonedDateTime;') plusHours(hours: bigint): ZonedDateTime {
    return wrapped(() => this.value.plusHours(narrow(hours)));
  }

  @api('(J)Ljava/time/ZonedDateTime;') plusMinutes(minutes: bigint): ZonedDateTime {
    return wrapped(() => this.value.plusMinutes(narrow(minutes)));
  }

  @api('(J)Ljava/time/ZonedDateTime;') plusSeconds(seconds: bigint): ZonedDateTime {
    return wrapped(() => this.value.plusSeconds(narrow(seconds)));
  }

  @api('(J)Ljava/time/ZonedDateTime;') plusNanos(nanos: bigint): ZonedDateTime {
    return wrapped(() => this.value.plusNanos(narrow(nanos)));
  }

  @api('(Ljava/time/temporal/TemporalAmount;)Ljava/time/ZonedDateTime;') minus(
    amount: object,
  ): ZonedDateTime {
    return wrapped(() => this.value.minus(unwrap<Joda.TemporalAmount>(amount)));
  }

  @api('minus(JLjava/time/temporal/TemporalUnit;)Ljava/time/ZonedDateTime;') minusUnit(
    amountToSubtract: bigint,
    unit: object,
  ): ZonedDateTime {
    return wrapped(() =>
      this.value.minus(narrow(amountToSubtract), unwrap<Joda.TemporalUnit>(unit)),
    );
  }

  @api('(J)Ljava/time/ZonedDateTime;') minusYears(years: bigint): ZonedDateTime {
    return wrapped(() => this.value.minusYears(narrow(years)));
  }

  @api('(J)Ljava/time/ZonedDateTime;') minusMonths(months: bigint): ZonedDateTime {
    return wrapped(() => this.value.minusMonths(narrow(months)));
  }

  @api('(J)Ljava/time/ZonedDateTime;') minusWeeks(weeks: bigint): ZonedDateTime {
    return wrapped(() => this.value.minusWeeks(narrow(weeks)));
  }

  @api('(J)Ljava/time/ZonedDateTime;') minusDays(days: bigint): ZonedDateTime {
    return wrapped(() => this.value.minusDays(narrow(days)));
  }

  @api('(J)Ljava/time/ZonedDateTime;') minusHours(hours: bigint): ZonedDateTime {
    return wrapped(() => this.value.minusHours(narrow(hours)));
  }

  @api('(J)Ljava/time/ZonedDateTime;') minusMinutes(minutes: bigint): ZonedDateTime {
    return wrapped(() => this.value.minusMinutes(narrow(minutes)));
  }

  @api('(J)Ljava/time/ZonedDateTime;') minusSeconds(seconds: bigint): ZonedDateTime {
    return wrapped(() => this.value.minusSeconds(narrow(seconds)));
  }

  @api('(J)Ljava/time/ZonedDateTime;') minusNanos(nanos: bigint): ZonedDateTime {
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

  @api('()Ljava/time/OffsetDateTime;') toOffsetDateTime(): OffsetDateTime {
    return wrapped(() => this.value.toOffsetDateTime());
  }

  @api('()Ljava/time/Instant;') toInstant(): Instant {
    return wrapped(() => this.value.toInstant());
  }

  @api('()J') toEpochSecond(): bigint {
    return BigInt(checked(() => this.value.toEpochSecond()));
  }

  @api('(Ljava/time/chrono/ChronoZonedDateTime;)I') compareTo(other: object): number {
    return checked(() => this.value.compareTo(unwrap(other)));
  }

  @api('(Ljava/time/chrono/ChronoZonedDateTime;)Z') isBefore(other: object): boolean {
    return checked(() => this.value.isBefore(unwrap(other)));
  }

  @api('(Ljava/time/chrono/ChronoZonedDateTime;)Z') isAfter(other: object): boolean {
    return checked(() => this.value.isAfter(unwrap(other)));
  }

  @api('(Ljava/time/chrono/ChronoZonedDateTime;)Z') isEqual(other: object): boolean {
    return checked(() => this.value.isEqual(unwrap(other)));
  }
}
