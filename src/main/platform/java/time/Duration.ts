import { api, field, java, stringOf } from '@vm';
import { Serializable } from '@java/io/Serializable';
import type { CharSequence } from '@java/lang/CharSequence';
import { Comparable } from '@java/lang/Comparable';
import { joda, type Joda } from './joda';
import { TemporalAmount } from './temporal/interfaces';
import { checked, narrow, TimeValue, unwrap, wrapped } from './values';

@java('java.time.Duration', { since: 26, implements: [TemporalAmount, Serializable, Comparable] })
export class Duration extends TimeValue<Joda.Duration> {
  @field('Ljava/time/Duration;') static readonly ZERO = new Duration(joda().Duration.ZERO);

  @api('(J)Ljava/time/Duration;') static ofDays(days: bigint): Duration {
    return wrapped(() => joda().Duration.ofDays(narrow(days)));
  }

  @api('(J)Ljava/time/Duration;') static ofHours(hours: bigint): Duration {
    return wrapped(() => joda().Duration.ofHours(narrow(hours)));
  }

  @api('(J)Ljava/time/Duration;') static ofMinutes(minutes: bigint): Duration {
    return wrapped(() => joda().Duration.ofMinutes(narrow(minutes)));
  }

  @api('(J)Ljava/time/Duration;') static ofSeconds(seconds: bigint): Duration {
    return wrapped(() => joda().Duration.ofSeconds(narrow(seconds)));
  }

  @api('ofSeconds(JJ)Ljava/time/Duration;') static ofSecondsToNanoAdjustment(
    seconds: bigint,
    nanoAdjustment: bigint,
  ): Duration {
    return wrapped(() => joda().Duration.ofSeconds(narrow(seconds), narrow(nanoAdjustment)));
  }

  @api('(J)Ljava/time/Duration;') static ofMillis(millis: bigint): Duration {
    return wrapped(() => joda().Duration.ofMillis(narrow(millis)));
  }

  @api('(J)Ljava/time/Duration;') static ofNanos(nanos: bigint): Duration {
    return wrapped(() => joda().Duration.ofNanos(narrow(nanos)));
  }

  @api('(JLjava/time/temporal/TemporalUnit;)Ljava/time/Duration;') static of(
    amount: bigint,
    unit: object,
  ): Duration {
    return wrapped(() => joda().Duration.of(narrow(amount), unwrap(unit)));
  }

  @api('(Ljava/time/temporal/TemporalAmount;)Ljava/time/Duration;') static from(
    amount: object,
  ): Duration {
    return wrapped(() => joda().Duration.from(unwrap(amount)));
  }

  @api('(Ljava/lang/CharSequence;)Ljava/time/Duration;') static parse(
    text: CharSequence,
  ): Duration {
    return wrapped(() => joda().Duration.parse(stringOf(text)));
  }

  @api('(Ljava/time/temporal/Temporal;Ljava/time/temporal/Temporal;)Ljava/time/Duration;')
  static between(startInclusive: object, endExclusive: object): Duration {
    return wrapped(() => joda().Duration.between(unwrap(startInclusive), unwrap(endExclusive)));
  }

  @api('(Ljava/time/temporal/TemporalUnit;)J') get(unit: object): bigint {
    return BigInt(checked(() => this.value.get(unwrap<Joda.TemporalUnit>(unit))));
  }

  @api('()Z') isZero(): boolean {
    return this.value.isZero();
  }

  @api('()Z') isNegative(): boolean {
    return this.value.isNegative();
  }

  @api('()J') getSeconds(): bigint {
    return BigInt(this.value.seconds());
  }

  @api('()I') getNano(): number {
    return this.value.nano();
  }

  @api('(J)Ljava/time/Duration;') withSeconds(seconds: bigint): Duration {
    return wrapped(() => this.value.withSeconds(narrow(seconds)));
  }

  @api('(I)Ljava/time/Duration;') withNanos(nanoOfSecond: number): Duration {
    return wrapped(() => this.value.withNanos(nanoOfSecond));
  }

  @api('(Ljava/time/Duration;)Ljava/time/Duration;') plus(duration: Duration): Duration {
    return wrapped(() => this.value.plus(unwrap(duration)));
  }

  @api('plus(JLjava/time/temporal/TemporalUnit;)Ljava/time/Duration;') plusUnit(
    amount: bigint,
    unit: object,
  ): Duration {
    return wrapped(() => this.value.plus(narrow(amount), unwrap(unit)));
  }

  @api('(J)Ljava/time/Duration;') plusDays(daysToAdd: bigint): Duration {
    return wrapped(() => this.value.plusDays(narrow(daysToAdd)));
  }

  @api('(J)Ljava/time/Duration;') plusHours(hoursToAdd: bigint): Duration {
    return wrapped(() => this.value.plusHours(narrow(hoursToAdd)));
  }

  @api('(J)Ljava/time/Duration;') plusMinutes(minutesToAdd: bigint): Duration {
    return wrapped(() => this.value.plusMinutes(narrow(minutesToAdd)));
  }

  @api('(J)Ljava/time/Duration;') plusSeconds(secondsToAdd: bigint): Duration {
    return wrapped(() => this.value.plusSeconds(narrow(secondsToAdd)));
  }

  @api('(J)Ljava/time/Duration;') plusMillis(millisToAdd: bigint): Duration {
    return wrapped(() => this.value.plusMillis(narrow(millisToAdd)));
  }

  @api('(J)Ljava/time/Duration;') plusNanos(nanosToAdd: bigint): Duration {
    return wrapped(() => this.value.plusNanos(narrow(nanosToAdd)));
  }

  @api('(Ljava/time/Duration;)Ljava/time/Duration;') minus(duration: Duration): Duration {
    return wrapped(() => this.value.minus(unwrap(duration)));
  }

  @api('minus(JLjava/time/temporal/TemporalUnit;)Ljava/time/Duration;') minusUnit(
    amount: bigint,
    unit: object,
  ): Duration {
    return wrapped(() => this.value.minus(narrow(amount), unwrap(unit)));
  }

  @api('(J)Ljava/time/Duration;') minusDays(daysToSubtract: bigint): Duration {
    return wrapped(() => this.value.minusDays(narrow(daysToSubtract)));
  }

  @api('(J)Ljava/time/Duration;') minusHours(hoursToSubtract: bigint): Duration {
    return wrapped(() => this.value.minusHours(narrow(hoursToSubtract)));
  }

  @api('(J)Ljava/time/Duration;') minusMinutes(minutesToSubtract: bigint): Duration {
    return wrapped(() => this.value.minusMinutes(narrow(minutesToSubtract)));
  }

  @api('(J)Ljava/time/Duration;') minusSeconds(secondsToSubtract: bigint): Duration {
    return wrapped(() => this.value.minusSeconds(narrow(secondsToSubtract)));
  }

  @api('(J)Ljava/time/Duration;') minusMillis(millisToSubtract: bigint): Duration {
    return wrapped(() => this.value.minusMillis(narrow(millisToSubtract)));
  }

  @api('(J)Ljava/time/Duration;') minusNanos(nanosToSubtract: bigint): Duration {
    return wrapped(() => this.value.minusNanos(narrow(nanosToSubtract)));
  }

  @api('(J)Ljava/time/Duration;') multipliedBy(multiplicand: bigint): Duration {
    return wrapped(() => this.value.multipliedBy(narrow(multiplicand)));
  }

  @api('(J)Ljava/time/Duration;') dividedBy(divisor: bigint): Duration {
    return wrapped(() => this.value.dividedBy(narrow(divisor)));
  }

  @api('()Ljava/time/Duration;') negated(): Duration {
    return wrapped(() => this.value.negated());
  }

  @api('()Ljava/time/Duration;') abs(): Duration {
    return wrapped(() => this.value.abs());
  }

  @api('()J') toDays(): bigint {
    return BigInt(checked(() => this.value.toDays()));
  }

  @api('()J') toHours(): bigint {
    return BigInt(checked(() => this.value.toHours()));
  }

  @api('()J') toMinutes(): bigint {
    return BigInt(checked(() => this.value.toMinutes()));
  }

  @api('()J') toMillis(): bigint {
    return BigInt(checked(() => this.value.toMillis()));
  }

  @api('()J', { since: 31 }) toDaysPart(): bigint {
    return BigInt(checked(() => this.value.toDaysPart()));
  }

  @api('()I', { since: 31 }) toHoursPart(): number {
    return this.value.toHoursPart();
  }

  @api('()I', { since: 31 }) toMinutesPart(): number {
    return this.value.toMinutesPart();
  }

  @api('()I', { since: 31 }) toSecondsPart(): number {
    return this.value.toSecondsPart();
  }

  @api('()I', { since: 31 }) toMillisPart(): number {
    return this.value.toMillisPart();
  }

  @api('()I', { since: 31 }) toNanosPart(): number {
    return this.value.toNanosPart();
  }

  @api('(Ljava/time/Duration;)I') compareTo(otherDuration: Duration): number {
    return checked(() => this.value.compareTo(unwrap(otherDuration)));
  }

  @api('()J') toNanos(): bigint {
    return BigInt(this.value.seconds()) * 1_000_000_000n + BigInt(this.value.nano());
  }
}
