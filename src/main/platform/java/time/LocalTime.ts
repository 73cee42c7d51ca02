import { api, field, java, stringOf } from '@vm';
import { Serializable } from '@java/io/Serializable';
import type { CharSequence } from '@java/lang/CharSequence';
import { Comparable } from '@java/lang/Comparable';
import { clockOf, type Clock } from './Clock';
import type { DateTimeFormatter } from './format/DateTimeFormatter';
import { joda, type Joda } from './joda';
import type { LocalDate } from './LocalDate';
import type { LocalDateTime } from './LocalDateTime';
import type { Instant } from './Instant';
import type { OffsetTime } from './OffsetTime';
import { Temporal, TemporalAdjuster } from './temporal/interfaces';
import { checked, narrow, TimeValue, unwrap, wrapped } from './values';
import type { ZoneId, ZoneOffset } from './ZoneId';

@java('java.time.LocalTime', {
  since: 26,
  implements: [Temporal, TemporalAdjuster, Serializable, Comparable],
})
export class LocalTime extends TimeValue<Joda.LocalTime> {
  @field('Ljava/time/LocalTime;') static readonly MIN = new LocalTime(joda().LocalTime.MIN);
  @field('Ljava/time/LocalTime;') static readonly MAX = new LocalTime(joda().LocalTime.MAX);
  @field('Ljava/time/LocalTime;') static readonly MIDNIGHT = new LocalTime(
    joda().LocalTime.MIDNIGHT,
  );
  @field('Ljava/time/LocalTime;') static readonly NOON = new LocalTime(joda().LocalTime.NOON);

  @api('()Ljava/time/LocalTime;')
  @api('(Ljava/time/ZoneId;)Ljava/time/LocalTime;')
  @api('(Ljava/time/Clock;)Ljava/time/LocalTime;')
  static now(source?: Clock | ZoneId): LocalTime {
    return wrapped(() => joda().LocalTime.now(clockOf(source)));
  }

  @api('(II)Ljava/time/LocalTime;') static of(hour: number, minute: number): LocalTime {
    return wrapped(() => joda().LocalTime.of(hour, minute));
  }

  @api('of(III)Ljava/time/LocalTime;') static ofToSecond(
    hour: number,
    minute: number,
    second: number,
  ): LocalTime {
    return wrapped(() => joda().LocalTime.of(hour, minute, second));
  }

  @api('of(IIII)Ljava/time/LocalTime;') static ofToNanoOfSecond(
    hour: number,
    minute: number,
    second: number,
    nanoOfSecond: number,
  ): LocalTime {
    return wrapped(() => joda().LocalTime.of(hour, minute, second, nanoOfSecond));
  }

  @api('(Ljava/time/Instant;Ljava/time/ZoneId;)Ljava/time/LocalTime;', { since: 31 })
  static ofInstant(instant: Instant, zone: ZoneId): LocalTime {
    return wrapped(() => joda().LocalTime.ofInstant(unwrap(instant), unwrap(zone)));
  }

  @api('(J)Ljava/time/LocalTime;') static ofSecondOfDay(secondOfDay: bigint): LocalTime {
    return wrapped(() => joda().LocalTime.ofSecondOfDay(narrow(secondOfDay)));
  }

  @api('(J)Ljava/time/LocalTime;') static ofNanoOfDay(nanoOfDay: bigint): LocalTime {
    return wrapped(() => joda().LocalTime.ofNanoOfDay(narrow(nanoOfDay)));
  }

  @api('(Ljava/time/temporal/TemporalAccessor;)Ljava/time/LocalTime;') static from(
    temporal: object,
  ): LocalTime {
    return wrapped(() => joda().LocalTime.from(unwrap(temporal)));
  }

  @api('(Ljava/lang/CharSequence;)Ljava/time/LocalTime;') static parse(
    text: CharSequence,
  ): LocalTime {
    return wrapped(() => joda().LocalTime.parse(stringOf(text)));
  }

  @api('parse(Ljava/lang/CharSequence;Ljava/time/format/DateTimeFormatter;)Ljava/time/LocalTime;')
  static parseAs(text: CharSequence, formatter: DateTimeFormatter): LocalTime {
    return wrapped(() => formatter.read(text, (parsed) => joda().LocalTime.from(parsed)));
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
    return BigInt(checked(() => this.value.getLong(unwrap(field))));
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

  @api('(Ljava/time/temporal/TemporalAdjuster;)Ljava/time/LocalTime;') with(
    adjuster: object,
  ): LocalTime {
    return wrapped(() => this.value.with(unwrap<Joda.TemporalAdjuster>(adjuster)));
  }

  @api('with(Ljava/time/temporal/TemporalField;J)Ljava/time/LocalTime;') withField(
    field: object,
    newValue: bigint,
  ): LocalTime {
    return wrapped(() => this.value.with(unwrap<Joda.TemporalField>(field), narrow(newValue)));
  }

  @api('(I)Ljava/time/LocalTime;') withHour(hour: number): LocalTime {
    return wrapped(() => this.value.withHour(hour));
  }

  @api('(I)Ljava/time/LocalTime;') withMinute(minute: number): LocalTime {
    return wrapped(() => this.value.withMinute(minute));
  }

  @api('(I)Ljava/time/LocalTime;') withSecond(second: number): LocalTime {
    return wrapped(() => this.value.withSecond(second));
  }

  @api('(I)Ljava/time/LocalTime;') withNano(nanoOfSecond: number): LocalTime {
    return wrapped(() => this.value.withNano(nanoOfSecond));
  }

  @api('(Ljava/time/temporal/TemporalUnit;)Ljava/time/LocalTime;') truncatedTo(
    unit: object,
  ): LocalTime {
    return wrapped(() => this.value.truncatedTo(unwrap(unit)));
  }

  @api('(Ljava/time/temporal/TemporalAmount;)Ljava/time/LocalTime;') plus(
    amount: object,
  ): LocalTime {
    return wrapped(() => this.value.plus(unwrap<Joda.TemporalAmount>(amount)));
  }

  @api('plus(JLjava/time/temporal/TemporalUnit;)Ljava/time/LocalTime;') plusUnit(
    amountToAdd: bigint,
    unit: object,
  ): LocalTime {
    return wrapped(() => this.value.plus(narrow(amountToAdd), unwrap<Joda.TemporalUnit>(unit)));
  }

  @api('(J)Ljava/time/LocalTime;') plusHours(hoursToAdd: bigint): LocalTime {
    return wrapped(() => this.value.plusHours(narrow(hoursToAdd)));
  }

  @api('(J)Ljava/time/LocalTime;') plusMinutes(minutesToAdd: bigint): LocalTime {
    return wrapped(() => this.value.plusMinutes(narrow(minutesToAdd)));
  }

  @api('(J)Ljava/time/LocalTime;') plusSeconds(secondstoAdd: bigint): LocalTime {
    return wrapped(() => this.value.plusSeconds(narrow(secondstoAdd)));
  }

  @api('(J)Ljava/time/LocalTime;') plusNanos(nanosToAdd: bigint): LocalTime {
    return wrapped(() => this.value.plusNanos(narrow(nanosToAdd)));
  }

  @api('(Ljava/time/temporal/TemporalAmount;)Ljava/time/LocalTime;') minus(
    amount: object,
  ): LocalTime {
    return wrapped(() => this.value.minus(unwrap<Joda.TemporalAmount>(amount)));
  }

  @api('minus(JLjava/time/temporal/TemporalUnit;)Ljava/time/LocalTime;') minusUnit(
    amountToSubtract: bigint,
    unit: object,
  ): LocalTime {
    return wrapped(() =>
      this.value.minus(narrow(amountToSubtract), unwrap<Joda.TemporalUnit>(unit)),
    );
  }

  @api('(J)Ljava/time/LocalTime;') minusHours(hoursToSubtract: bigint): LocalTime {
    return wrapped(() => this.value.minusHours(narrow(hoursToSubtract)));
  }

  @api('(J)Ljava/time/LocalTime;') minusMinutes(minutesToSubtract: bigint): LocalTime {
    return wrapped(() => this.value.minusMinutes(narrow(minutesToSubtract)));
  }

  @api('(J)Ljava/time/LocalTime;') minusSeconds(secondsToSubtract: bigint): LocalTime {
    return wrapped(() => this.value.minusSeconds(narrow(secondsToSubtract)));
  }

  @api('(J)Ljava/time/LocalTime;') minusNanos(nanosToSubtract: bigint): LocalTime {
    return wrapped(() => this.value.minusNanos(narrow(nanosToSubtract)));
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

  @api('(Ljava/time/LocalDate;)Ljava/time/LocalDateTime;') atDate(date: LocalDate): LocalDateTime {
    return wrapped(() => this.value.atDate(unwrap(date)));
  }

  @api('(Ljava/time/ZoneOffset;)Ljava/time/OffsetTime;') atOffset(offset: ZoneOffset): OffsetTime {
    return wrapped(() => this.value.atOffset(unwrap(offset)));
  }

  @api('()I') toSecondOfDay(): number {
    return this.value.toSecondOfDay();
  }

  @api('()J') toNanoOfDay(): bigint {
    return BigInt(checked(() => this.value.toNanoOfDay()));
  }

  @api('(Ljava/time/LocalTime;)I') compareTo(other: LocalTime): number {
    return checked(() => this.value.compareTo(unwrap(other)));
  }

  @api('(Ljava/time/LocalTime;)Z') isAfter(other: LocalTime): boolean {
    return checked(() => this.value.isAfter(unwrap(other)));
  }

  @api('(Ljava/time/LocalTime;)Z') isBefore(other: LocalTime): boolean {
    return checked(() => this.value.isBefore(unwrap(other)));
  }
}
