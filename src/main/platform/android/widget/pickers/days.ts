/** Dates with no time of day, as the pickers hold them. */
import type { StyledAttributes } from '@android/content/res/StyledAttributes';
import { DateFormat } from '@android/text/format/DateFormat';
import { Calendar } from '@java/util/Calendar';
import { GregorianCalendar } from '@java/util/GregorianCalendar';
import { Field } from '@java/util/time/calendar-fields';
import { stringOf } from '@vm';

export interface Day {
  readonly year: number;
  /** January is 0. */
  readonly month: number;
  readonly day: number;
}

export function calendarOf({ year, month, day }: Day): Calendar {
  return new GregorianCalendar().initFromFields(year, month, day);
}

function dayOn(calendar: Calendar): Day {
  return {
    year: calendar.get(Field.YEAR),
    month: calendar.get(Field.MONTH),
    day: calendar.get(Field.DAY_OF_MONTH),
  };
}

/** Carries a month or a day that is out of range, as a lenient calendar does. */
export function normalDay(day: Day): Day {
  return dayOn(calendarOf(day));
}

export function dayAt(millis: bigint): Day {
  const calendar = Calendar.getInstance();
  calendar.setTimeInMillis(millis);
  return dayOn(calendar);
}

export function today(): Day {
  return dayOn(Calendar.getInstance());
}

export function compareDays(first: Day, second: Day): number {
  return first.year - second.year || first.month - second.month || first.day - second.day;
}

export function monthLength({ year, month }: Day): number {
  return normalDay({ year, month: month + 1, day: 0 }).day;
}

/** The same day of a later month, or that month's last. */
export function addMonths(from: Day, months: number): Day {
  const first = normalDay({ ...from, month: from.month + months, day: 1 });
  return { ...first, day: Math.min(from.day, monthLength(first)) };
}

export function formatDay(pattern: string, day: Day): string {
  return stringOf(DateFormat.format(pattern, calendarOf(day)));
}

/** What a picker may show, and the day of that which is chosen. */
export class DayChoice {
  minMillis: bigint;
  maxMillis: bigint;
  firstDayOfWeek: number;
  private chosen = today();

  constructor(styled: StyledAttributes) {
    const limit = (name: string, otherwise: Day) => {
      const parts = /^(\d+)\/(\d+)\/(\d+)$/.exec(styled.string(name) ?? '')?.map(Number);
      return calendarOf(
        parts ? { year: parts[3], month: parts[1] - 1, day: parts[2] } : otherwise,
      ).getTimeInMillis();
    };
    this.minMillis = limit('minDate', { year: styled.int('startYear', 1900), month: 0, day: 1 });
    this.maxMillis = limit('maxDate', { year: styled.int('endYear', 2100), month: 11, day: 31 });
    this.firstDayOfWeek =
      styled.int('firstDayOfWeek', 0) || Calendar.getInstance().getFirstDayOfWeek();
  }

  get min(): Day {
    return dayAt(this.minMillis);
  }
  get max(): Day {
    return dayAt(this.maxMillis);
  }
  get day(): Day {
    return this.chosen;
  }
  clamp(day: Day): Day {
    const { min, max } = this;
    return compareDays(day, min) < 0 ? min : compareDays(day, max) > 0 ? max : day;
  }

  /** Takes the nearest day in range, and says whether that is a change. */
  choose(day: Day): boolean {
    const before = this.chosen;
    this.chosen = this.clamp(normalDay(day));
    return compareDays(before, this.chosen) !== 0;
  }
}
