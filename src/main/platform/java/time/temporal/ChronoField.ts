import { api, field, java } from '@vm';
import { joda, type Joda } from '@java/time/joda';
import { TemporalField } from '@java/time/temporal/interfaces';
import { checked, narrow, TimeConstant, unwrap } from '@java/time/values';

@java('java.time.temporal.ChronoField', { since: 26, implements: [TemporalField] })
export class ChronoField extends TimeConstant<Joda.ChronoField> {
  @field('Ljava/time/temporal/ChronoField;') static readonly NANO_OF_SECOND =
    new ChronoField().initEnum('NANO_OF_SECOND', 0);
  @field('Ljava/time/temporal/ChronoField;') static readonly NANO_OF_DAY =
    new ChronoField().initEnum('NANO_OF_DAY', 1);
  @field('Ljava/time/temporal/ChronoField;') static readonly MICRO_OF_SECOND =
    new ChronoField().initEnum('MICRO_OF_SECOND', 2);
  @field('Ljava/time/temporal/ChronoField;') static readonly MICRO_OF_DAY =
    new ChronoField().initEnum('MICRO_OF_DAY', 3);
  @field('Ljava/time/temporal/ChronoField;') static readonly MILLI_OF_SECOND =
    new ChronoField().initEnum('MILLI_OF_SECOND', 4);
  @field('Ljava/time/temporal/ChronoField;') static readonly MILLI_OF_DAY =
    new ChronoField().initEnum('MILLI_OF_DAY', 5);
  @field('Ljava/time/temporal/ChronoField;') static readonly SECOND_OF_MINUTE =
    new ChronoField().initEnum('SECOND_OF_MINUTE', 6);
  @field('Ljava/time/temporal/ChronoField;') static readonly SECOND_OF_DAY =
    new ChronoField().initEnum('SECOND_OF_DAY', 7);
  @field('Ljava/time/temporal/ChronoField;') static readonly MINUTE_OF_HOUR =
    new ChronoField().initEnum('MINUTE_OF_HOUR', 8);
  @field('Ljava/time/temporal/ChronoField;') static readonly MINUTE_OF_DAY =
    new ChronoField().initEnum('MINUTE_OF_DAY', 9);
  @field('Ljava/time/temporal/ChronoField;') static readonly HOUR_OF_AMPM =
    new ChronoField().initEnum('HOUR_OF_AMPM', 10);
  @field('Ljava/time/temporal/ChronoField;') static readonly CLOCK_HOUR_OF_AMPM =
    new ChronoField().initEnum('CLOCK_HOUR_OF_AMPM', 11);
  @field('Ljava/time/temporal/ChronoField;') static readonly HOUR_OF_DAY =
    new ChronoField().initEnum('HOUR_OF_DAY', 12);
  @field('Ljava/time/temporal/ChronoField;') static readonly CLOCK_HOUR_OF_DAY =
    new ChronoField().initEnum('CLOCK_HOUR_OF_DAY', 13);
  @field('Ljava/time/temporal/ChronoField;') static readonly AMPM_OF_DAY =
    new ChronoField().initEnum('AMPM_OF_DAY', 14);
  @field('Ljava/time/temporal/ChronoField;') static readonly DAY_OF_WEEK =
    new ChronoField().initEnum('DAY_OF_WEEK', 15);
  @field('Ljava/time/temporal/ChronoField;') static readonly ALIGNED_DAY_OF_WEEK_IN_MONTH =
    new ChronoField().initEnum('ALIGNED_DAY_OF_WEEK_IN_MONTH', 16);
  @field('Ljava/time/temporal/ChronoField;') static readonly ALIGNED_DAY_OF_WEEK_IN_YEAR =
    new ChronoField().initEnum('ALIGNED_DAY_OF_WEEK_IN_YEAR', 17);
  @field('Ljava/time/temporal/ChronoField;') static readonly DAY_OF_MONTH =
    new ChronoField().initEnum('DAY_OF_MONTH', 18);
  @field('Ljava/time/temporal/ChronoField;') static readonly DAY_OF_YEAR =
    new ChronoField().initEnum('DAY_OF_YEAR', 19);
  @field('Ljava/time/temporal/ChronoField;') static readonly EPOCH_DAY = new ChronoField().initEnum(
    'EPOCH_DAY',
    20,
  );
  @field('Ljava/time/temporal/ChronoField;') static readonly ALIGNED_WEEK_OF_MONTH =
    new ChronoField().initEnum('ALIGNED_WEEK_OF_MONTH', 21);
  @field('Ljava/time/temporal/ChronoField;') static readonly ALIGNED_WEEK_OF_YEAR =
    new ChronoField().initEnum('ALIGNED_WEEK_OF_YEAR', 22);
  @field('Ljava/time/temporal/ChronoField;') static readonly MONTH_OF_YEAR =
    new ChronoField().initEnum('MONTH_OF_YEAR', 23);
  @field('Ljava/time/temporal/ChronoField;') static readonly PROLEPTIC_MONTH =
    new ChronoField().initEnum('PROLEPTIC_MONTH', 24);
  @field('Ljava/time/temporal/ChronoField;') static readonly YEAR_OF_ERA =
    new ChronoField().initEnum('YEAR_OF_ERA', 25);
  @field('Ljava/time/temporal/ChronoField;') static readonly YEAR = new ChronoField().initEnum(
    'YEAR',
    26,
  );
  @field('Ljava/time/temporal/ChronoField;') static readonly ERA = new ChronoField().initEnum(
    'ERA',
    27,
  );
  @field('Ljava/time/temporal/ChronoField;') static readonly INSTANT_SECONDS =
    new ChronoField().initEnum('INSTANT_SECONDS', 28);
  @field('Ljava/time/temporal/ChronoField;') static readonly OFFSET_SECONDS =
    new ChronoField().initEnum('OFFSET_SECONDS', 29);

  protected get constants(): object {
    return joda().ChronoField;
  }

  @api('()Z') isDateBased(): boolean {
    return this.value.isDateBased();
  }

  @api('()Z') isTimeBased(): boolean {
    return this.value.isTimeBased();
  }

  @api('(J)J') checkValidValue(value: bigint): bigint {
    return BigInt(checked(() => this.value.checkValidValue(narrow(value))));
  }

  @api('(J)I') checkValidIntValue(value: bigint): number {
    return checked(() => this.value.checkValidIntValue(narrow(value)));
  }

  @api('(Ljava/time/temporal/TemporalAccessor;)Z') isSupportedBy(accessor: object): boolean {
    return checked(() => this.value.isSupportedBy(unwrap<Joda.TemporalAccessor>(accessor)));
  }

  @api('(Ljava/time/temporal/TemporalAccessor;)J') getFrom(accessor: object): bigint {
    return BigInt(checked(() => this.value.getFrom(unwrap<Joda.TemporalAccessor>(accessor))));
  }

  override toString(): string {
    return this.value.toString();
  }
}
