import { api, field, java } from '@vm';
import type { Locale } from '@java/util/Locale';
import { namesOf, type TextStyle } from './format/styles';
import { joda, type Joda } from './joda';
import { TemporalAccessor, TemporalAdjuster } from './temporal/interfaces';
import { checked, narrow, TimeConstant, unwrap, wrapped } from './values';

@java('java.time.DayOfWeek', { since: 26, implements: [TemporalAccessor, TemporalAdjuster] })
export class DayOfWeek extends TimeConstant<Joda.DayOfWeek> {
  @field('Ljava/time/DayOfWeek;') static readonly MONDAY = new DayOfWeek().initEnum('MONDAY', 0);
  @field('Ljava/time/DayOfWeek;') static readonly TUESDAY = new DayOfWeek().initEnum('TUESDAY', 1);
  @field('Ljava/time/DayOfWeek;') static readonly WEDNESDAY = new DayOfWeek().initEnum(
    'WEDNESDAY',
    2,
  );
  @field('Ljava/time/DayOfWeek;') static readonly THURSDAY = new DayOfWeek().initEnum(
    'THURSDAY',
    3,
  );
  @field('Ljava/time/DayOfWeek;') static readonly FRIDAY = new DayOfWeek().initEnum('FRIDAY', 4);
  @field('Ljava/time/DayOfWeek;') static readonly SATURDAY = new DayOfWeek().initEnum(
    'SATURDAY',
    5,
  );
  @field('Ljava/time/DayOfWeek;') static readonly SUNDAY = new DayOfWeek().initEnum('SUNDAY', 6);

  protected get constants(): object {
    return joda().DayOfWeek;
  }

  @api('(I)Ljava/time/DayOfWeek;') static of(dayOfWeek: number): DayOfWeek {
    return wrapped(() => joda().DayOfWeek.of(dayOfWeek));
  }

  @api('(Ljava/time/temporal/TemporalAccessor;)Ljava/time/DayOfWeek;') static from(
    temporal: object,
  ): DayOfWeek {
    return wrapped(() => joda().DayOfWeek.from(unwrap(temporal)));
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

  @api('(J)Ljava/time/DayOfWeek;') plus(days: bigint): DayOfWeek {
    return wrapped(() => this.value.plus(narrow(days)));
  }

  @api('(J)Ljava/time/DayOfWeek;') minus(days: bigint): DayOfWeek {
    return wrapped(() => this.value.minus(narrow(days)));
  }

  @api('(Ljava/time/format/TextStyle;Ljava/util/Locale;)Ljava/lang/String;') getDisplayName(
    style: TextStyle,
    locale: Locale,
  ): string {
    return namesOf('day', style, locale)[this.ordinal()];
  }
}
