/**
 * Days since 1970 and calendar dates. The calendar is Julian before 15 October 1582 and Gregorian
 * from then on. Months count from 0, weekdays from Sunday at 1, and the year before 1 is 0.
 */

export const HOUR_MILLIS = 3_600_000;
export const DAY_MILLIS = 24 * HOUR_MILLIS;

const FIRST_GREGORIAN_DAY = -141_427;

export function floorMod(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

/** Years are reckoned from March here, which puts the leap day last. */
function startOfMarch(year: number, gregorian: boolean): number {
  const days = 365 * year + Math.floor(year / 4) - 719_470;
  return gregorian ? days + 2 - Math.floor(year / 100) + Math.floor(year / 400) : days;
}

/** The month and the day may lie outside their ranges. */
export function epochDayOf(year: number, month: number, day: number): number {
  const marchYear = year + Math.floor((month - 2) / 12);
  const intoYear = Math.floor((153 * floorMod(month - 2, 12) + 2) / 5) + day - 1;
  const gregorian = startOfMarch(marchYear, true) + intoYear;
  return gregorian >= FIRST_GREGORIAN_DAY ? gregorian : startOfMarch(marchYear, false) + intoYear;
}

export function weekdayOf(epochDay: number): number {
  return floorMod(epochDay + 4, 7) + 1;
}

export function monthLength(year: number, month: number): number {
  return epochDayOf(year, month + 1, 1) - epochDayOf(year, month, 1);
}

export interface CivilTime {
  epochDay: number;
  year: number;
  month: number;
  day: number;
  dayOfYear: number;
  weekday: number;
  hour: number;
  minute: number;
  second: number;
  millisecond: number;
}

/** @param wall Milliseconds since 1970 on the local clock. */
export function civilTime(wall: number): CivilTime {
  const epochDay = Math.floor(wall / DAY_MILLIS);
  const gregorian = epochDay >= FIRST_GREGORIAN_DAY;
  let marchYear = Math.floor((epochDay + 719_470) / (gregorian ? 365.2425 : 365.25)) + 1;
  while (startOfMarch(marchYear, gregorian) > epochDay) marchYear--;
  const intoYear = epochDay - startOfMarch(marchYear, gregorian);
  const fromMarch = Math.floor((5 * intoYear + 2) / 153);
  const year = marchYear + (fromMarch >= 10 ? 1 : 0);
  const intoDay = floorMod(wall - epochDay * DAY_MILLIS, DAY_MILLIS);
  return {
    epochDay,
    year,
    month: (fromMarch + 2) % 12,
    day: intoYear - Math.floor((153 * fromMarch + 2) / 5) + 1,
    dayOfYear: epochDay - epochDayOf(year, 0, 1) + 1,
    weekday: weekdayOf(epochDay),
    hour: Math.floor(intoDay / HOUR_MILLIS),
    minute: Math.floor(intoDay / 60_000) % 60,
    second: Math.floor(intoDay / 1000) % 60,
    millisecond: intoDay % 1000,
  };
}

export function millisOfDay(hour: number, minute: number, second: number, millisecond = 0): number {
  return hour * HOUR_MILLIS + minute * 60_000 + second * 1000 + millisecond;
}

export function zeroPadded(value: number, width = 2): string {
  return String(value).padStart(width, '0');
}

/** An offset from UTC as `+hh:mm`, with the separator given. */
export function offsetText(offset: number, separator: string): string {
  const minutes = Math.floor(Math.abs(offset) / 60_000);
  return `${offset < 0 ? '-' : '+'}${zeroPadded(Math.floor(minutes / 60))}${separator}${zeroPadded(minutes % 60)}`;
}
