import { api, field, java } from '@vm';
import type { Locale } from '@java/util/Locale';
import { namesOf, type TextStyle } from './format/styles';
import { joda, type Joda } from './joda';
import { TemporalAccessor, TemporalAdjuster } from './temporal/interfaces';
import { checked, narrow, TimeConstant, unwrap, wrapped } from './values';

@java('java.time.Month', { since: 26, implements: [TemporalAccessor, TemporalAdjuster] })
export class Month extends TimeConstant<Joda.Month> {
  @field('Ljava/time/Month;') static readonly JANUARY = new Month().initEnum('JANUARY', 0);
  @field('Ljava/time/Month;') static readonly FEBRUARY = new Month().initEnum('FEBRUARY', 1);
  @field('Ljava/time/Month;') static readonly MARCH = new Month().initEnum('MARCH', 2);
  @field('Ljava/time/Month;') static readonly APRIL = new Month().initEnum('APRIL', 3);
  @field('Ljava/time/Month;') static readonly MAY = new Month().initEnum('MAY', 4);
  @field('Ljava/time/Month;') static readonly JUNE = new Month().initEnum('JUNE', 5);
  @field('Ljava/time/Month;') static readonly JULY = new Month().initEnum('JULY', 6);
  @field('Ljava/time/Month;') static readonly AUGUST = new Month().initEnum('AUGUST', 7);
  @field('Ljava/time/Month;') static readonly SEPTEMBER = new Month().initEnum('SEPTEMBER', 8);
  @field('Ljava/time/Month;') static readonly OCTOBER = new Month().initEnum('OCTOBER', 9);
  @field('Ljava/time/Month;') static readonly NOVEMBER = new Month().initEnum('NOVEMBER', 10);
  @field('Ljava/time/Month;') static readonly DECEMBER = new Month().initEnum('DECEMBER', 11);

  protected get constants(): object {
    return joda().Month;
  }

  @api('(I)Ljava/time/Month;') static of(month: number): Month {
    return wrapped(() => joda().Month.of(month));
  }

  @api('(Ljava/time/temporal/TemporalAccessor;)Ljava/time/Month;') static from(
    temporal: object,
  ): Month {
    return wrapped(() => joda().Month.from(unwrap(temporal)));
  }

  @api('()I') getValue(): number {
    return this.value.value();
  }

  @api('(Ljava/time/temporal/TemporalField;)Z') isSupported(field: object): boolean {
    return checked(() => this.value.isSupported(unwrap<Joda.TemporalField>(field)));
  }

  @api('(Ljava/time/temporal/TemporalField;)I') get(field: object): number {
    return checked(() => this.value.get(unwrap(field)));
  }

  @api('(Ljava/time/temporal/TemporalField;)J') getLong(field: object): bigint {
    return BigInt(checked(() => this.value.getLong(unwrap<Joda.TemporalField>(field))));
  }

  @api('(J)Ljava/time/Month;') plus(months: bigint): Month {
    return wrapped(() => this.value.plus(narrow(months)));
  }

  @api('(J)Ljava/time/Month;') minus(months: bigint): Month {
    return wrapped(() => this.value.minus(narrow(months)));
  }

  @api('(Z)I') length(leapYear: boolean): number {
    return checked(() => this.value.length(leapYear));
  }

  @api('()I') minLength(): number {
    return this.value.minLength();
  }

  @api('()I') maxLength(): number {
    return this.value.maxLength();
  }

  @api('(Z)I') firstDayOfYear(leapYear: boolean): number {
    return checked(() => this.value.firstDayOfYear(leapYear));
  }

  @api('()Ljava/time/Month;') firstMonthOfQuarter(): Month {
    return wrapped(() => this.value.firstMonthOfQuarter());
  }

  @api('(Ljava/time/format/TextStyle;Ljava/util/Locale;)Ljava/lang/String;') getDisplayName(
    style: TextStyle,
    locale: Locale,
  ): string {
    return namesOf('month', style, locale)[this.ordinal()];
  }
}
