import { api, java } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { Calendar } from './Calendar';
import type { Locale } from './Locale';
import { Field, FIELD_COUNT, firstWeekStart, weekNumber, weekYearOf } from './time/calendar-fields';
import {
  DAY_MILLIS,
  epochDayOf,
  floorMod,
  HOUR_MILLIS,
  monthLength,
  type CivilTime,
} from './time/civil';
import type { TimeZone } from './TimeZone';

const MINIMUM = [0, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, -13 * HOUR_MILLIS, 0];
const LEAST_MAXIMUM = [
  1,
  292269054,
  11,
  52,
  4,
  28,
  365,
  7,
  4,
  1,
  11,
  23,
  59,
  59,
  999,
  14 * HOUR_MILLIS,
  1_200_000,
];
const MAXIMUM = [
  1,
  292278994,
  11,
  53,
  6,
  31,
  366,
  7,
  6,
  1,
  11,
  23,
  59,
  59,
  999,
  14 * HOUR_MILLIS,
  2 * HOUR_MILLIS,
];

/** Adding to these moves the instant. */
const MILLIS_PER_UNIT: Partial<Record<Field, number>> = {
  [Field.HOUR]: HOUR_MILLIS,
  [Field.HOUR_OF_DAY]: HOUR_MILLIS,
  [Field.MINUTE]: 60_000,
  [Field.SECOND]: 1000,
  [Field.MILLISECOND]: 1,
};

/** Adding to these moves the wall clock, so a day may be 23 or 25 hours long. */
const DAYS_PER_UNIT: Partial<Record<Field, number>> = {
  [Field.WEEK_OF_YEAR]: 7,
  [Field.WEEK_OF_MONTH]: 7,
  [Field.DAY_OF_WEEK_IN_MONTH]: 7,
  [Field.DAY_OF_MONTH]: 1,
  [Field.DAY_OF_YEAR]: 1,
  [Field.DAY_OF_WEEK]: 1,
  [Field.AM_PM]: 0.5,
};

function checkMovable(field: number): void {
  if (field < 0 || field >= FIELD_COUNT - 2) throw new IllegalArgumentException();
}

@java('java.util.GregorianCalendar')
export class GregorianCalendar extends Calendar {
  @api('<init>()V')
  @api('<init>(Ljava/util/Locale;)V')
  @api('<init>(Ljava/util/TimeZone;)V')
  @api('<init>(Ljava/util/TimeZone;Ljava/util/Locale;)V')
  initGregorianCalendar(first?: TimeZone | Locale, locale?: Locale): this {
    return this.initCalendar(first, locale);
  }

  @api('<init>(III)V')
  @api('<init>(IIIII)V')
  @api('<init>(IIIIII)V')
  initFromFields(year: number, month: number, day: number, hour = 0, minute = 0, second = 0): this {
    this.clear();
    this.setDate(year, month, day, hour, minute, second);
    return this;
  }

  @api('(I)Z') isLeapYear(year: number): boolean {
    return monthLength(year, 1) === 29;
  }

  @api('()I', { since: 24 }) getWeekYear(): number {
    const { epochDay, year } = this.civil();
    return weekYearOf(epochDay, year, this.week);
  }

  add(field: Field, amount: number): void {
    if (amount === 0) return;
    checkMovable(field);
    const [millis, days] = [MILLIS_PER_UNIT[field], DAYS_PER_UNIT[field]];
    if (millis) this.millis += amount * millis;
    else if (days) this.moveDays(amount * days);
    else if (field === Field.MONTH) this.moveMonths(amount);
    else if (field === Field.YEAR)
      this.moveMonths(12 * amount * (this.get(Field.ERA) === 0 ? -1 : 1));
    else this.set(Field.ERA, amount > 0 ? 1 : 0);
  }

  roll(field: Field, amount: number): void {
    if (amount === 0) return;
    checkMovable(field);
    const value = this.get(field);
    const { epochDay, year, month, day, dayOfYear } = this.civil();
    const rolled = (current: number, least: number, most: number) =>
      least + floorMod(current - least + amount, most - least + 1) - current;
    const rollWeeksWithin = (position: number, length: number) => {
      const week = Math.ceil(position / 7);
      this.moveDays(7 * rolled(week, 1, week + Math.floor((length - position) / 7)));
    };
    if (field === Field.DAY_OF_WEEK) {
      this.moveDays(rolled(floorMod(value - this.week.firstDay, 7), 0, 6));
    } else if (field === Field.DAY_OF_WEEK_IN_MONTH) {
      rollWeeksWithin(day, monthLength(year, month));
    } else if (field === Field.WEEK_OF_YEAR) {
      rollWeeksWithin(dayOfYear, this.getActualMaximum(Field.DAY_OF_YEAR));
    } else {
      const step = rolled(value, this.getActualMinimum(field), this.getActualMaximum(field));
      if (field !== Field.WEEK_OF_MONTH) return this.add(field, step);
      const target = Math.max(1, Math.min(day + 7 * step, monthLength(year, month)));
      this.moveDays(epochDayOf(year, month, target) - epochDay);
    }
  }

  getMinimum(field: Field): number {
    return MINIMUM[field];
  }

  getGreatestMinimum(field: Field): number {
    return MINIMUM[field];
  }

  getMaximum(field: Field): number {
    return MAXIMUM[field];
  }

  getLeastMaximum(field: Field): number {
    return LEAST_MAXIMUM[field];
  }

  getActualMinimum(field: Field): number {
    if (field !== Field.WEEK_OF_MONTH) return MINIMUM[field];
    const { year, month } = this.clone().civil();
    return weekNumber(epochDayOf(year, month, 1), epochDayOf(year, month, 1), this.week);
  }

  getActualMaximum(field: Field): number {
    const { year, month, day } = this.clone().civil();
    const [yearStart, nextYearStart] = [epochDayOf(year, 0, 1), epochDayOf(year + 1, 0, 1)];
    switch (field) {
      case Field.DAY_OF_MONTH:
        return monthLength(year, month);
      case Field.DAY_OF_YEAR:
        return nextYearStart - yearStart;
      case Field.DAY_OF_WEEK_IN_MONTH:
        return Math.ceil(day / 7) + Math.floor((monthLength(year, month) - day) / 7);
      case Field.WEEK_OF_MONTH:
        return weekNumber(epochDayOf(year, month + 1, 0), epochDayOf(year, month, 1), this.week);
      case Field.WEEK_OF_YEAR:
        return weekNumber(firstWeekStart(nextYearStart, this.week) - 1, yearStart, this.week);
      default:
        return MAXIMUM[field];
    }
  }

  private civil(): CivilTime {
    return this.zone.civilTimeAt(this.millis);
  }

  private moveDays(days: number): void {
    this.millis = this.zone.instantOf(
      this.millis + this.zone.offsetAt(this.millis) + days * DAY_MILLIS,
    );
  }

  /** The day stays within its month: a month after 31 January is the last day of February. */
  private moveMonths(months: number): void {
    const { epochDay, year, month, day } = this.civil();
    const target = Math.min(
      epochDayOf(year, month + months, day),
      epochDayOf(year, month + months + 1, 0),
    );
    this.moveDays(target - epochDay);
  }
}
