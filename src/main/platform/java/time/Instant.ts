import { api, field, java, stringOf } from '@vm';
import { Serializable } from '@java/io/Serializable';
import type { CharSequence } from '@java/lang/CharSequence';
import { Comparable } from '@java/lang/Comparable';
import { clockOf, type Clock } from './Clock';
import { joda, type Joda } from './joda';
import type { ZonedDateTime } from './ZonedDateTime';
import type { OffsetDateTime } from './OffsetDateTime';
import { Temporal, TemporalAdjuster } from './temporal/interfaces';
import { checked, narrow, TimeValue, unwrap, wrapped } from './values';
import type { ZoneId, ZoneOffset } from './ZoneId';

@java('java.time.Instant', {
  since: 26,
  implements: [Temporal, TemporalAdjuster, Serializable, Comparable],
})
export class Instant extends TimeValue<Joda.Instant> {
  @field('Ljava/time/Instant;') static readonly EPOCH = new Instant(joda().Instant.EPOCH);

  @api('()Ljava/time/Instant;') @api('(Ljava/time/Clock;)Ljava/time/Instant;') static now(
    source?: Clock | ZoneId,
  ): Instant {
    return wrapped(() => joda().Instant.now(clockOf(source)));
  }

  @api('(J)Ljava/time/Instant;') static ofEpochSecond(epochSecond: bigint): Instant {
    return wrapped(() => joda().Instant.ofEpochSecond(narrow(epochSecond)));
  }

  @api('ofEpochSecond(JJ)Ljava/time/Instant;') static ofEpochSecondToNanoAdjustment(
    epochSecond: bigint,
    nanoAdjustment: bigint,
  ): Instant {
    return wrapped(() => joda().Instant.ofEpochSecond(narrow(epochSecond), narrow(nanoAdjustment)));
  }

  @api('(J)Ljava/time/Instant;') static ofEpochMilli(epochMilli: bigint): Instant {
    return wrapped(() => joda().Instant.ofEpochMilli(narrow(epochMilli)));
  }

  @api('(Ljava/time/temporal/TemporalAccessor;)Ljava/time/Instant;') static from(
    temporal: object,
  ): Instant {
    return wrapped(() => joda().Instant.from(unwrap(temporal)));
  }

  @api('(Ljava/lang/CharSequence;)Ljava/time/Instant;') static parse(text: CharSequence): Instant {
    return wrapped(() => joda().Instant.parse(stringOf(text)));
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

  @api('()J') getEpochSecond(): bigint {
    return BigInt(this.value.epochSecond());
  }

  @api('()I') getNano(): number {
    return this.value.nano();
  }

  @api('(Ljava/time/temporal/TemporalAdjuster;)Ljava/time/Instant;') with(
    adjuster: object,
  ): Instant {
    return wrapped(() => this.value.with(unwrap<Joda.TemporalAdjuster>(adjuster)));
  }

  @api('with(Ljava/time/temporal/TemporalField;J)Ljava/time/Instant;') withField(
    field: object,
    newValue: bigint,
  ): Instant {
    return wrapped(() => this.value.with(unwrap<Joda.TemporalField>(field), narrow(newValue)));
  }

  @api('(Ljava/time/temporal/TemporalUnit;)Ljava/time/Instant;') truncatedTo(
    unit: object,
  ): Instant {
    return wrapped(() => this.value.truncatedTo(unwrap(unit)));
  }

  @api('(Ljava/time/temporal/TemporalAmount;)Ljava/time/Instant;') plus(amount: object): Instant {
    return wrapped(() => this.value.plus(unwrap<Joda.TemporalAmount>(amount)));
  }

  @api('plus(JLjava/time/temporal/TemporalUnit;)Ljava/time/Instant;') plusUnit(
    amountToAdd: bigint,
    unit: object,
  ): Instant {
    return wrapped(() => this.value.plus(narrow(amountToAdd), unwrap<Joda.TemporalUnit>(unit)));
  }

  @api('(J)Ljava/time/Instant;') plusSeconds(secondsToAdd: bigint): Instant {
    return wrapped(() => this.value.plusSeconds(narrow(secondsToAdd)));
  }

  @api('(J)Ljava/time/Instant;') plusMillis(millisToAdd: bigint): Instant {
    return wrapped(() => this.value.plusMillis(narrow(millisToAdd)));
  }

  @api('(J)Ljava/time/Instant;') plusNanos(nanosToAdd: bigint): Instant {
    return wrapped(() => this.value.plusNanos(narrow(nanosToAdd)));
  }

  @api('(Ljava/time/temporal/TemporalAmount;)Ljava/time/Instant;') minus(amount: object): Instant {
    return wrapped(() => this.value.minus(unwrap<Joda.TemporalAmount>(amount)));
  }

  @api('minus(JLjava/time/temporal/TemporalUnit;)Ljava/time/Instant;') minusUnit(
    amountToSubtract: bigint,
    unit: object,
  ): Instant {
    return wrapped(() =>
      this.value.minus(narrow(amountToSubtract), unwrap<Joda.TemporalUnit>(unit)),
    );
  }

  @api('(J)Ljava/time/Instant;') minusSeconds(secondsToSubtract: bigint): Instant {
    return wrapped(() => this.value.minusSeconds(narrow(secondsToSubtract)));
  }

  @api('(J)Ljava/time/Instant;') minusMillis(millisToSubtract: bigint): Instant {
    return wrapped(() => this.value.minusMillis(narrow(millisToSubtract)));
  }

  @api('(J)Ljava/time/Instant;') minusNanos(nanosToSubtract: bigint): Instant {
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

  @api('(Ljava/time/ZoneOffset;)Ljava/time/OffsetDateTime;') atOffset(
    offset: ZoneOffset,
  ): OffsetDateTime {
    return wrapped(() => this.value.atOffset(unwrap(offset)));
  }

  @api('(Ljava/time/ZoneId;)Ljava/time/ZonedDateTime;') atZone(zone: ZoneId): ZonedDateTime {
    return wrapped(() => this.value.atZone(unwrap(zone)));
  }

  @api('()J') toEpochMilli(): bigint {
    return BigInt(checked(() => this.value.toEpochMilli()));
  }

  @api('(Ljava/time/Instant;)I') compareTo(otherInstant: Instant): number {
    return checked(() => this.value.compareTo(unwrap(otherInstant)));
  }

  @api('(Ljava/time/Instant;)Z') isAfter(otherInstant: Instant): boolean {
    return checked(() => this.value.isAfter(unwrap(otherInstant)));
  }

  @api('(Ljava/time/Instant;)Z') isBefore(otherInstant: Instant): boolean {
    return checked(() => this.value.isBefore(unwrap(otherInstant)));
  }
}
