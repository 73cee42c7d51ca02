/** Between an instant and the fields of a Gregorian calendar. */
import type { TimeZone } from '../TimeZone';
import { DAY_MILLIS, epochDayOf, floorMod, millisOfDay, weekdayOf } from './civil';

export enum Field {
  ERA,
  YEAR,
  MONTH,
  WEEK_OF_YEAR,
  WEEK_OF_MONTH,
  DAY_OF_MONTH,
  DAY_OF_YEAR,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  AM_PM,
  HOUR,
  HOUR_OF_DAY,
  MINUTE,
  SECOND,
  MILLISECOND,
  ZONE_OFFSET,
  DST_OFFSET,
}

export const FIELD_COUNT = 17;

/** A field's stamp says how it got its value; each one that an app sets gets a higher stamp. */
export const UNSET = 0;
export const COMPUTED = 1;

export interface WeekRules {
  firstDay: number;
  /** How many days of a week must lie in a month or year for it to be the first. */
  minimalDays: number;
}

/** The first day of week 1 in the month or year that starts on `periodStart`. */
export function firstWeekStart(periodStart: number, { firstDay, minimalDays }: WeekRules): number {
  const daysBefore = floorMod(weekdayOf(periodStart) - firstDay, 7);
  return periodStart - daysBefore + (7 - daysBefore >= minimalDays ? 0 : 7);
}

export function weekNumber(epochDay: number, periodStart: number, week: WeekRules): number {
  return Math.floor((epochDay - firstWeekStart(periodStart, week)) / 7) + 1;
}

/** The year whose weeks a day is counted in. */
export function weekYearOf(epochDay: number, year: number, week: WeekRules): number {
  if (epochDay >= firstWeekStart(epochDayOf(year + 1, 0, 1), week)) return year + 1;
  return epochDay < firstWeekStart(epochDayOf(year, 0, 1), week) ? year - 1 : year;
}

export function fieldsAt(millis: number, zone: TimeZone, week: WeekRules): number[] {
  const time = zone.civilTimeAt(millis);
  const { epochDay, year, day, hour } = time;
  const savings = zone.savingsAt(millis);
  return [
    year > 0 ? 1 : 0,
    year > 0 ? year : 1 - year,
    time.month,
    weekNumber(epochDay, epochDayOf(weekYearOf(epochDay, year, week), 0, 1), week),
    weekNumber(epochDay, epochDay - day + 1, week),
    day,
    time.dayOfYear,
    time.weekday,
    Math.ceil(day / 7),
    hour < 12 ? 0 : 1,
    hour % 12,
    hour,
    time.minute,
    time.second,
    time.millisecond,
    zone.offsetAt(millis) - savings,
    savings,
  ];
}

/** The field that names the day: that of the combination which was completed last. */
function decidingField(stamps: Int32Array): Field {
  const weekday = stamps[Field.DAY_OF_WEEK];
  const weekly = [Field.WEEK_OF_MONTH, Field.DAY_OF_WEEK_IN_MONTH, Field.WEEK_OF_YEAR];
  const latestWeekly = weekly.reduce((best, field) =>
    stamps[field] > stamps[best] ? field : best,
  );
  const daily =
    stamps[Field.DAY_OF_YEAR] > stamps[Field.DAY_OF_MONTH] ? Field.DAY_OF_YEAR : Field.DAY_OF_MONTH;
  if (stamps[daily] !== UNSET) {
    const complete = weekday !== UNSET && stamps[latestWeekly] !== UNSET;
    return complete && Math.max(weekday, stamps[latestWeekly]) > stamps[daily]
      ? latestWeekly
      : daily;
  }
  if (stamps[latestWeekly] !== UNSET) return latestWeekly;
  return weekday === UNSET ? daily : Field.DAY_OF_WEEK_IN_MONTH;
}

/** The instant that the fields name. Values beyond a field's range carry into the next. */
export function instantOfFields(
  values: Int32Array,
  stamps: Int32Array,
  zone: TimeZone,
  week: WeekRules,
): number {
  const get = (field: Field, absent = 0) => (stamps[field] === UNSET ? absent : values[field]);
  const year = get(Field.ERA, 1) === 0 ? 1 - get(Field.YEAR, 1970) : get(Field.YEAR, 1970);
  const month = get(Field.MONTH);
  const weekday = get(Field.DAY_OF_WEEK, week.firstDay);
  const field = decidingField(stamps);
  const count = get(field, 1);
  const weekdayFrom = (start: number) => start + floorMod(weekday - weekdayOf(start), 7);

  let epochDay: number;
  if (field === Field.DAY_OF_MONTH) epochDay = epochDayOf(year, month, count);
  else if (field === Field.DAY_OF_YEAR) epochDay = epochDayOf(year, 0, 1) + count - 1;
  else if (field !== Field.DAY_OF_WEEK_IN_MONTH) {
    const start = epochDayOf(year, field === Field.WEEK_OF_YEAR ? 0 : month, 1);
    epochDay = weekdayFrom(firstWeekStart(start, week)) + 7 * (count - 1);
  } else if (count >= 0) epochDay = weekdayFrom(epochDayOf(year, month, 1)) + 7 * (count - 1);
  else epochDay = weekdayFrom(epochDayOf(year, month + 1, 1)) + 7 * count;

  const [half, ofHalf, ofDay] = stamps.subarray(Field.AM_PM, Field.HOUR_OF_DAY + 1);
  const byHalves =
    ofDay === UNSET || (half !== UNSET && ofHalf !== UNSET && Math.max(half, ofHalf) > ofDay);
  const hour = byHalves ? get(Field.HOUR) + 12 * get(Field.AM_PM) : get(Field.HOUR_OF_DAY);
  const wall =
    epochDay * DAY_MILLIS +
    millisOfDay(hour, get(Field.MINUTE), get(Field.SECOND), get(Field.MILLISECOND));

  const instant = zone.instantOf(wall);
  const savings = zone.savingsAt(instant);
  const chosen = (offset: Field, usual: number) =>
    stamps[offset] > COMPUTED ? values[offset] : usual;
  if (Math.max(stamps[Field.ZONE_OFFSET], stamps[Field.DST_OFFSET]) <= COMPUTED) return instant;
  return (
    wall - chosen(Field.ZONE_OFFSET, wall - instant - savings) - chosen(Field.DST_OFFSET, savings)
  );
}
