import type { Context } from '@android/content/Context';
import type { CharSequence } from '@java/lang/CharSequence';
import type { StringBuilder } from '@java/lang/StringBuilder';
import { Locale } from '@java/util/Locale';
import { intlDateFormat } from '@java/util/locale/date-names';
import { DAY_MILLIS, HOUR_MILLIS, zeroPadded } from '@java/util/time/civil';
import { TimeZone } from '@java/util/TimeZone';
import { api, clock, java, JavaObject } from '@vm';

const Format = {
  TIME: 1,
  WEEKDAY: 2,
  YEAR: 4,
  NO_YEAR: 8,
  DATE: 0x10,
  NO_MONTH_DAY: 0x20,
  HOURS_12: 0x40,
  HOURS_24: 0x80,
  UTC: 0x2000,
  SHORT_WEEKDAY: 0x8000,
  SHORT_MONTH: 0x10000,
  NUMERIC_DATE: 0x20000,
  SHORT_RELATIVE: 0x40000,
  SHORT_ALL: 0x80000,
};

const WEEK_MILLIS = 7 * DAY_MILLIS;
/** Each unit, with its length and the span from which the next takes over. */
const UNITS = [
  ['second', 1000, 60_000],
  ['minute', 60_000, HOUR_MILLIS],
  ['hour', HOUR_MILLIS, DAY_MILLIS],
  ['day', DAY_MILLIS, WEEK_MILLIS],
] as const;

const civil = (millis: number) => TimeZone.getDefault().civilTimeAt(millis);

function optionsFor(flags: number, isThisYear: boolean): Intl.DateTimeFormatOptions {
  const options: Intl.DateTimeFormatOptions = {};
  if (flags & Format.TIME) Object.assign(options, { hour: 'numeric', minute: '2-digit' });
  if (flags & (Format.HOURS_12 | Format.HOURS_24))
    options.hourCycle = flags & Format.HOURS_24 ? 'h23' : 'h12';
  if (flags & Format.WEEKDAY)
    options.weekday = flags & (Format.SHORT_WEEKDAY | Format.SHORT_ALL) ? 'short' : 'long';
  if (flags & (Format.TIME | Format.WEEKDAY) && !(flags & (Format.DATE | Format.NO_MONTH_DAY)))
    return options;
  options.month =
    flags & Format.NUMERIC_DATE
      ? 'numeric'
      : flags & (Format.SHORT_MONTH | Format.SHORT_ALL)
        ? 'short'
        : 'long';
  if (!(flags & Format.NO_MONTH_DAY)) options.day = 'numeric';
  if (flags & Format.YEAR || !(flags & Format.NO_YEAR || isThisYear)) options.year = 'numeric';
  return options;
}

@java('android.text.format.DateUtils', { since: 3, newable: true })
export class DateUtils extends JavaObject {
  @api('(J)Ljava/lang/String;') static formatElapsedTime(elapsed: bigint): string {
    const seconds = Number(elapsed);
    const rest = `${zeroPadded(Math.trunc(seconds / 60) % 60)}:${zeroPadded(seconds % 60)}`;
    return seconds >= 3600 ? `${Math.trunc(seconds / 3600)}:${rest}` : rest;
  }

  @api('formatElapsedTime(Ljava/lang/StringBuilder;J)Ljava/lang/String;')
  static formatElapsedTimeReusing(_builder: StringBuilder | null, elapsed: bigint): string {
    return DateUtils.formatElapsedTime(elapsed);
  }

  @api('(J)Z') static isToday(time: bigint): boolean {
    return civil(Number(time)).epochDay === civil(clock.currentTimeMillis()).epochDay;
  }

  @api('(Landroid/content/Context;JI)Ljava/lang/String;') static formatDateTime(
    context: Context | null,
    time: bigint,
    flags: number,
  ): string {
    return DateUtils.formatDateRange(context, time, time, flags);
  }

  @api('(Landroid/content/Context;JJI)Ljava/lang/String;') static formatDateRange(
    _context: Context | null,
    start: bigint,
    end: bigint,
    flags: number,
  ): string {
    const times = [Number(start), Number(end)];
    const [from, to] = times.map(
      (time) => time + (flags & Format.UTC ? 0 : TimeZone.getDefault().offsetAt(time)),
    );
    const isThisYear = times.every(
      (time) => civil(time).year === civil(clock.currentTimeMillis()).year,
    );
    const format = intlDateFormat(Locale.getDefault(), optionsFor(flags, isThisYear));
    // Hosts differ in which spaces they put in times.
    return (from === to ? format.format(from) : format.formatRange(from, to)).replace(
      /[\u202f\u2009]/g,
      ' ',
    );
  }

  @api('(J)Ljava/lang/CharSequence;')
  @api('(JJJ)Ljava/lang/CharSequence;')
  @api('(JJJI)Ljava/lang/CharSequence;')
  static getRelativeTimeSpanString(
    time: bigint,
    now = BigInt(clock.currentTimeMillis()),
    resolution = 60_000n,
    flags = Format.DATE | Format.YEAR | Format.SHORT_MONTH,
  ): CharSequence {
    const span = Math.abs(Number(time - now));
    const found = UNITS.find(([, , limit]) => span < limit && resolution < limit);
    if (!found) return DateUtils.formatDateTime(null, time, flags);
    const [unit, length] = found;
    const style = flags & (Format.SHORT_RELATIVE | Format.SHORT_ALL) ? 'short' : 'long';
    const format = new Intl.RelativeTimeFormat(Locale.getDefault().intlLocales(), {
      style,
      numeric: unit === 'day' ? 'auto' : 'always',
    });
    if (unit !== 'day')
      return format.format((time > now ? 1 : -1) * Math.floor(span / length), unit);
    const days = civil(Number(time)).epochDay - civil(Number(now)).epochDay;
    const text = format.format(days, unit);
    return Math.abs(days) <= 1 ? text[0].toUpperCase() + text.slice(1) : text;
  }
}
