import { api, field, java, stringOf } from '@vm';
import { Serializable } from '@java/io/Serializable';
import type { CharSequence } from '@java/lang/CharSequence';
import { joda, type Joda } from './joda';
import type { LocalDate } from './LocalDate';
import { checked, narrow, TimeValue, unwrap, wrapped } from './values';

@java('java.time.Period', { since: 26, implements: [Serializable] })
export class Period extends TimeValue<Joda.Period> {
  @field('Ljava/time/Period;') static readonly ZERO = new Period(joda().Period.ZERO);

  @api('(I)Ljava/time/Period;') static ofYears(years: number): Period {
    return wrapped(() => joda().Period.ofYears(years));
  }

  @api('(I)Ljava/time/Period;') static ofMonths(months: number): Period {
    return wrapped(() => joda().Period.ofMonths(months));
  }

  @api('(I)Ljava/time/Period;') static ofWeeks(weeks: number): Period {
    return wrapped(() => joda().Period.ofWeeks(weeks));
  }

  @api('(I)Ljava/time/Period;') static ofDays(days: number): Period {
    return wrapped(() => joda().Period.ofDays(days));
  }

  @api('(III)Ljava/time/Period;') static of(years: number, months: number, days: number): Period {
    return wrapped(() => joda().Period.of(years, months, days));
  }

  @api('(Ljava/time/temporal/TemporalAmount;)Ljava/time/Period;') static from(
    amount: object,
  ): Period {
    return wrapped(() => joda().Period.from(unwrap(amount)));
  }

  @api('(Ljava/lang/CharSequence;)Ljava/time/Period;') static parse(text: CharSequence): Period {
    return wrapped(() => joda().Period.parse(stringOf(text)));
  }

  @api('(Ljava/time/LocalDate;Ljava/time/LocalDate;)Ljava/time/Period;') static between(
    startDate: LocalDate,
    endDate: LocalDate,
  ): Period {
    return wrapped(() => joda().Period.between(unwrap(startDate), unwrap(endDate)));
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

  @api('()I') getYears(): number {
    return this.value.years();
  }

  @api('()I') getMonths(): number {
    return this.value.months();
  }

  @api('()I') getDays(): number {
    return this.value.days();
  }

  @api('(I)Ljava/time/Period;') withYears(years: number): Period {
    return wrapped(() => this.value.withYears(years));
  }

  @api('(I)Ljava/time/Period;') withMonths(months: number): Period {
    return wrapped(() => this.value.withMonths(months));
  }

  @api('(I)Ljava/time/Period;') withDays(days: number): Period {
    return wrapped(() => this.value.withDays(days));
  }

  @api('(Ljava/time/temporal/TemporalAmount;)Ljava/time/Period;') plus(
    amountToAdd: object,
  ): Period {
    return wrapped(() => this.value.plus(unwrap(amountToAdd)));
  }

  @api('(J)Ljava/time/Period;') plusYears(yearsToAdd: bigint): Period {
    return wrapped(() => this.value.plusYears(narrow(yearsToAdd)));
  }

  @api('(J)Ljava/time/Period;') plusMonths(monthsToAdd: bigint): Period {
    return wrapped(() => this.value.plusMonths(narrow(monthsToAdd)));
  }

  @api('(J)Ljava/time/Period;') plusDays(daysToAdd: bigint): Period {
    return wrapped(() => this.value.plusDays(narrow(daysToAdd)));
  }

  @api('(Ljava/time/temporal/TemporalAmount;)Ljava/time/Period;') minus(
    amountToSubtract: object,
  ): Period {
    return wrapped(() => this.value.minus(unwrap(amountToSubtract)));
  }

  @api('(J)Ljava/time/Period;') minusYears(yearsToSubtract: bigint): Period {
    return wrapped(() => this.value.minusYears(narrow(yearsToSubtract)));
  }

  @api('(J)Ljava/time/Period;') minusMonths(monthsToSubtract: bigint): Period {
    return wrapped(() => this.value.minusMonths(narrow(monthsToSubtract)));
  }

  @api('(J)Ljava/time/Period;') minusDays(daysToSubtract: bigint): Period {
    return wrapped(() => this.value.minusDays(narrow(daysToSubtract)));
  }

  @api('(I)Ljava/time/Period;') multipliedBy(scalar: number): Period {
    return wrapped(() => this.value.multipliedBy(scalar));
  }

  @api('()Ljava/time/Period;') negated(): Period {
    return wrapped(() => this.value.negated());
  }

  @api('()Ljava/time/Period;') normalized(): Period {
    return wrapped(() => this.value.normalized());
  }

  @api('()J') toTotalMonths(): bigint {
    return BigInt(checked(() => this.value.toTotalMonths()));
  }
}
