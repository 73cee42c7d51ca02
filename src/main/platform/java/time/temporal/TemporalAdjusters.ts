import { api, java, JavaObject } from '@vm';
import type { DayOfWeek } from '../DayOfWeek';
import { joda, type Joda } from '../joda';
import { TimeValue } from '../values';
import { TemporalAdjuster } from './interfaces';

@java('java.time.temporal.TemporalAdjusters$Adjuster', {
  hidden: true,
  implements: [TemporalAdjuster],
})
class Adjuster extends TimeValue<Joda.TemporalAdjuster & { equals(other: unknown): boolean }> {}

const adjuster = (value: Joda.TemporalAdjuster) =>
  new Adjuster(Object.assign(value, { equals: (other: unknown) => other === value }));

@java('java.time.temporal.TemporalAdjusters', { since: 26 })
export class TemporalAdjusters extends JavaObject {
  @api('()Ljava/time/temporal/TemporalAdjuster;') static firstDayOfMonth(): object {
    return adjuster(joda().TemporalAdjusters.firstDayOfMonth());
  }

  @api('()Ljava/time/temporal/TemporalAdjuster;') static lastDayOfMonth(): object {
    return adjuster(joda().TemporalAdjusters.lastDayOfMonth());
  }

  @api('()Ljava/time/temporal/TemporalAdjuster;') static firstDayOfNextMonth(): object {
    return adjuster(joda().TemporalAdjusters.firstDayOfNextMonth());
  }

  @api('()Ljava/time/temporal/TemporalAdjuster;') static firstDayOfYear(): object {
    return adjuster(joda().TemporalAdjusters.firstDayOfYear());
  }

  @api('()Ljava/time/temporal/TemporalAdjuster;') static lastDayOfYear(): object {
    return adjuster(joda().TemporalAdjusters.lastDayOfYear());
  }

  @api('()Ljava/time/temporal/TemporalAdjuster;') static firstDayOfNextYear(): object {
    return adjuster(joda().TemporalAdjusters.firstDayOfNextYear());
  }

  @api('(Ljava/time/DayOfWeek;)Ljava/time/temporal/TemporalAdjuster;') static firstInMonth(
    day: DayOfWeek,
  ): object {
    return adjuster(joda().TemporalAdjusters.firstInMonth(day.value));
  }

  @api('(Ljava/time/DayOfWeek;)Ljava/time/temporal/TemporalAdjuster;') static lastInMonth(
    day: DayOfWeek,
  ): object {
    return adjuster(joda().TemporalAdjusters.lastInMonth(day.value));
  }

  @api('(Ljava/time/DayOfWeek;)Ljava/time/temporal/TemporalAdjuster;') static next(
    day: DayOfWeek,
  ): object {
    return adjuster(joda().TemporalAdjusters.next(day.value));
  }

  @api('(Ljava/time/DayOfWeek;)Ljava/time/temporal/TemporalAdjuster;') static nextOrSame(
    day: DayOfWeek,
  ): object {
    return adjuster(joda().TemporalAdjusters.nextOrSame(day.value));
  }

  @api('(Ljava/time/DayOfWeek;)Ljava/time/temporal/TemporalAdjuster;') static previous(
    day: DayOfWeek,
  ): object {
    return adjuster(joda().TemporalAdjusters.previous(day.value));
  }

  @api('(Ljava/time/DayOfWeek;)Ljava/time/temporal/TemporalAdjuster;') static previousOrSame(
    day: DayOfWeek,
  ): object {
    return adjuster(joda().TemporalAdjusters.previousOrSame(day.value));
  }
}
