import { api, field, java } from '@vm';
import { joda, type Joda } from '@java/time/joda';
import type { Duration } from '@java/time/Duration';
import { TemporalUnit } from '@java/time/temporal/interfaces';
import { checked, TimeConstant, unwrap, wrapped } from '@java/time/values';

@java('java.time.temporal.ChronoUnit', { since: 26, implements: [TemporalUnit] })
export class ChronoUnit extends TimeConstant<Joda.ChronoUnit> {
  @field('Ljava/time/temporal/ChronoUnit;') static readonly NANOS = new ChronoUnit().initEnum(
    'NANOS',
    0,
  );
  @field('Ljava/time/temporal/ChronoUnit;') static readonly MICROS = new ChronoUnit().initEnum(
    'MICROS',
    1,
  );
  @field('Ljava/time/temporal/ChronoUnit;') static readonly MILLIS = new ChronoUnit().initEnum(
    'MILLIS',
    2,
  );
  @field('Ljava/time/temporal/ChronoUnit;') static readonly SECONDS = new ChronoUnit().initEnum(
    'SECONDS',
    3,
  );
  @field('Ljava/time/temporal/ChronoUnit;') static readonly MINUTES = new ChronoUnit().initEnum(
    'MINUTES',
    4,
  );
  @field('Ljava/time/temporal/ChronoUnit;') static readonly HOURS = new ChronoUnit().initEnum(
    'HOURS',
    5,
  );
  @field('Ljava/time/temporal/ChronoUnit;') static readonly HALF_DAYS = new ChronoUnit().initEnum(
    'HALF_DAYS',
    6,
  );
  @field('Ljava/time/temporal/ChronoUnit;') static readonly DAYS = new ChronoUnit().initEnum(
    'DAYS',
    7,
  );
  @field('Ljava/time/temporal/ChronoUnit;') static readonly WEEKS = new ChronoUnit().initEnum(
    'WEEKS',
    8,
  );
  @field('Ljava/time/temporal/ChronoUnit;') static readonly MONTHS = new ChronoUnit().initEnum(
    'MONTHS',
    9,
  );
  @field('Ljava/time/temporal/ChronoUnit;') static readonly YEARS = new ChronoUnit().initEnum(
    'YEARS',
    10,
  );
  @field('Ljava/time/temporal/ChronoUnit;') static readonly DECADES = new ChronoUnit().initEnum(
    'DECADES',
    11,
  );
  @field('Ljava/time/temporal/ChronoUnit;') static readonly CENTURIES = new ChronoUnit().initEnum(
    'CENTURIES',
    12,
  );
  @field('Ljava/time/temporal/ChronoUnit;') static readonly MILLENNIA = new ChronoUnit().initEnum(
    'MILLENNIA',
    13,
  );
  @field('Ljava/time/temporal/ChronoUnit;') static readonly ERAS = new ChronoUnit().initEnum(
    'ERAS',
    14,
  );
  @field('Ljava/time/temporal/ChronoUnit;') static readonly FOREVER = new ChronoUnit().initEnum(
    'FOREVER',
    15,
  );

  protected get constants(): object {
    return joda().ChronoUnit;
  }

  @api('()Ljava/time/Duration;') getDuration(): Duration {
    return wrapped(() => this.value.duration());
  }

  @api('()Z') isDurationEstimated(): boolean {
    return this.value.isDurationEstimated();
  }

  @api('()Z') isDateBased(): boolean {
    return this.value.isDateBased();
  }

  @api('()Z') isTimeBased(): boolean {
    return this.value.isTimeBased();
  }

  @api('(Ljava/time/temporal/Temporal;)Z') isSupportedBy(temporal: object): boolean {
    return checked(() => this.value.isSupportedBy(unwrap<Joda.Temporal>(temporal)));
  }

  @api('(Ljava/time/temporal/Temporal;Ljava/time/temporal/Temporal;)J') between(
    temporal: object,
    temporal2: object,
  ): bigint {
    return BigInt(
      checked(() =>
        this.value.between(unwrap<Joda.Temporal>(temporal), unwrap<Joda.Temporal>(temporal2)),
      ),
    );
  }

  override toString(): string {
    return this.value.toString();
  }
}
