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
import type { OffsetDateTime } from './OffsetDateTime';
import { Temporal, TemporalAdjuster } from './temporal/interfaces';
import { checked, narrow, TimeValue, unwrap, wrapped } from './values';
import type { ZoneId, ZoneOffset } from './ZoneId';

@java('java.time.OffsetTime', {
  since: 26,
  implements: [Temporal, TemporalAdjuster, Serializable, Comparable],
})
export class OffsetTime extends TimeValue<Joda.OffsetTime> {
  @field('Ljava/time/OffsetTime;') static readonly MIN = new OffsetTime(joda().OffsetTime.MIN);
  @field('Ljava/time/OffsetTime;') static readonly MAX = new OffsetTime(joda().OffsetTime.MAX);

  @api('()Ljava/time/OffsetTime;')
  @api('(Ljava/time/ZoneId;)Ljava/time/OffsetTime;')
  @api('(Ljava/time/Clock;)Ljava/time/OffsetTime;')
  static now(source?: Clock | ZoneId): OffsetTime {
    return wrapped(() => joda().OffsetTime.now(clockOf(source)));
  }

  @api('(Ljava/time/LocalTime;Ljava/time/ZoneOffset;)Ljava/time/OffsetTime;') static of(
    time: LocalTime,
    offset: ZoneOffset,
  ): OffsetTime {
    return wrapped(() => joda().OffsetTime.of(unwrap(time), unwrap(offset)));
  }

  @api('of(IIIILjava/time/ZoneOffset;)Ljava/time/OffsetTime;') static ofZoneOffset(
    hour: number,
    minute: number,
    second: number,
    nanoOfSecond: number,
    offset: ZoneOffset,
  ): OffsetTime {
    return wrapped(() => joda().OffsetTime.of(hour, minute, second, nanoOfSecond, unwrap(offset)));
  }

  @api('(Ljava/time/Instant;Ljava/time/ZoneId;)Ljava/time/OffsetTime;') static ofInstant(
    instant: Instant,
    zone: ZoneId,
  ): OffsetTime {
    return wrapped(() => joda().OffsetTime.ofInstant(unwrap(instant), unwrap(zone)));
  }

  @api('(Ljava/time/temporal/TemporalAccessor;)Ljava/time/OffsetTime;') static from(
    temporal: object,
  ): OffsetTime {
    return wrapped(() => joda().OffsetTime.from(unwrap(temporal)));
  }

  @api('(Ljava/lang/CharSequence;)Ljava/time/OffsetTime;') static parse(
    text: CharSequence,
  ): OffsetTime {
    return wrapped(() => joda().OffsetTime.parse(stringOf(text)));
  }

  @api('parse(Ljava/lang/CharSequence;Ljava/time/format/DateTimeFormatter;)Ljava/time/OffsetTime;')
  static parseAs(text: CharSequence, formatter: DateTimeFormatter): OffsetTime {
    return wrapped(() => formatter.read(text, (parsed) => joda().OffsetTime.from(parsed)));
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

  @api('(Ljava/time/ZoneOffset;)Ljava/time/OffsetTime;') withOffsetSameLocal(
    offset: ZoneOffset,
  ): OffsetTime {
    return wrapped(() => this.value.withOffsetSameLocal(unwrap(offset)));
  }

  @api('(Ljava/time/ZoneOffset;)Ljava/time/OffsetTime;') withOffsetSameInstant(
    offset: ZoneOffset,
  ): OffsetTime {
    return wrapped(() => this.value.withOffsetSameInstant(unwrap(offset)));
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

  @api('(Ljava/time/temporal/TemporalAdjuster;)Ljava/time/OffsetTime;') with(
    adjuster: object,
  ): OffsetTime {
    return wrapped(() => this.value.with(unwrap<Joda.TemporalAdjuster>(adjuster)));
  }

  @api('with(Ljava/time/temporal/TemporalField;J)Ljava/time/OffsetTime;') withField(
    field: object,
    newValue: bigint,
  ): OffsetTime {
    return wrapped(() => this.value.with(unwrap<Joda.TemporalField>(field), narrow(newValue)));
  }

  @api('(I)Ljava/time/OffsetTime;') withHour(hour: number): OffsetTime {
    return wrapped(() => this.value.withHour(hour));
  }

  @api('(I)Ljava/time/OffsetTime;') withMinute(minute: number): OffsetTime {
    return wrapped(() => this.value.withMinute(minute));
  }

  @api('(I)Ljava/time/OffsetTime;') withSecond(second: number): OffsetTime {
    return wrapped(() => this.value.withSecond(second));
  }

  @api('(I)Ljava/time/OffsetTime;') withNano(nanoOfSecond: number): OffsetTime {
    return wrapped(() => this.value.withNano(nanoOfSecond));
  }

  @api('(Ljava/time/temporal/TemporalUnit;)Ljava/time/OffsetTime;') truncatedTo(
    unit: object,
  ): OffsetTime {
    return wrapped(() => this.value.truncatedTo(unwrap(unit)));
  }

  @api('(Ljava/time/temporal/TemporalAmount;)Ljava/time/OffsetTime;') plus(
    amount: object,
  ): OffsetTime {
    return wrapped(() => this.value.plus(unwrap<Joda.TemporalAmount>(amount)));
  }

  @api('plus(JLjava/time/temporal/TemporalUnit;)Ljava/time/OffsetTime;') plusUnit(
    amountToAdd: bigint,
    unit: object,
  ): OffsetTime {
    return wrapped(() => this.value.plus(narrow(amountToAdd), unwrap<Joda.TemporalUnit>(unit)));
  }

  @api('(J)Ljava/time/OffsetTime;') plusHours(hours: bigint): OffsetTime {
    return wrapped(() => this.value.plusHours(narrow(hours)));
  }

  @api('(J)Ljava/time/OffsetTime;') plusMinutes(minutes: bigint): OffsetTime {
    return wrapped(() => this.value.plusMinutes(narrow(minutes)));
  }

  @api('(J)Ljava/time/OffsetTime;') plusSeconds(seconds: bigint): OffsetTime {
    return wrapped(() => this.value.plusSeconds(narrow(seconds)));
  }

  @api('(J)Ljava/time/OffsetTime;') plusNanos(nanos: bigint): OffsetTime {
    return wrapped(() => this.value.plusNanos(narrow(nanos)));
  }

  @api('(Ljava/time/temporal/TemporalAmount;)Ljava/time/OffsetTime;') minus(
    amount: object,
  ): OffsetTime {
    return wrapped(() => this.value.minus(unwrap<Joda.TemporalAmount>(amount)));
  }

  @api('minus(JLjava/time/temporal/TemporalUnit;)Ljava/time/OffsetTime;') minusUnit(
    amountToSubtract: bigint,
    unit: object,
  ): OffsetTime {
    return wrapped(() =>
      this.value.minus(narrow(amountToSubtract), unwrap<Joda.TemporalUnit>(unit)),
    );
  }

  @api('(J)Ljava/time/OffsetTime;') minusHours(hours: bigint): OffsetTime {
    return wrapped(() => this.value.minusHours(narrow(hours)));
  }

  @api('(J)Ljava/time/OffsetTime;') minusMinutes(minutes: bigint): OffsetTime {
    return wrapped(() => this.value.minusMinutes(narrow(minutes)));
  }

  @api('(J)Ljava/time/OffsetTime;') minusSeconds(seconds: bigint): OffsetTime {
    return wrapped(() => this.value.minusSeconds(narrow(seconds)));
  }

  @api('(J)Ljava/time/OffsetTime;') minusNanos(nanos: bigint): OffsetTime {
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

  @api('(Ljava/time/LocalDate;)Ljava/time/OffsetDateTime;') atDate(
    date: LocalDate,
  ): OffsetDateTime {
    return wrapped(() => this.value.atDate(unwrap(date)));
  }

  @api('(Ljava/time/OffsetTime;)I') compareTo(other: OffsetTime): number {
    return checked(() => this.value.compareTo(unwrap(other)));
  }

  @api('(Ljava/time/OffsetTime;)Z') isAfter(other: OffsetTime): boolean {
    return checked(() => this.value.isAfter(unwrap(other)));
  }

  @api('(Ljava/time/OffsetTime;)Z') isBefore(other: OffsetTime): boolean {
    return checked(() => this.value.isBefore(unwrap(other)));
  }

  @api('(Ljava/time/OffsetTime;)Z') isEqual(other: OffsetTime): boolean {
    return checked(() => this.value.isEqual(unwrap(other)));
  }
}
