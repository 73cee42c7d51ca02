import { perLocale, type Locale } from '../Locale';

/** Weekdays start with Sunday at 0. */
export interface DateNames {
  eras: string[];
  months: string[];
  shortMonths: string[];
  standaloneMonths: string[];
  shortStandaloneMonths: string[];
  weekdays: string[];
  shortWeekdays: string[];
  amPm: string[];
}

const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const SHORT_MONTHS = MONTHS.map((name) => name.slice(0, 3));

export const ENGLISH_NAMES: DateNames = {
  eras: ['BC', 'AD'],
  months: MONTHS,
  shortMonths: SHORT_MONTHS,
  standaloneMonths: MONTHS,
  shortStandaloneMonths: SHORT_MONTHS,
  weekdays: WEEKDAYS,
  shortWeekdays: WEEKDAYS.map((name) => name.slice(0, 3)),
  amPm: ['AM', 'PM'],
};

export function intlDateFormat(locale: Locale, options: Intl.DateTimeFormatOptions) {
  const fixed = { timeZone: 'UTC', calendar: 'gregory' };
  return new Intl.DateTimeFormat(locale.intlLocales(), { ...fixed, ...options });
}

export const dateNames = perLocale((locale): DateNames => {
  if (locale.isPlainEnglish()) return ENGLISH_NAMES;
  const names = (type: string, times: number[], options: Intl.DateTimeFormatOptions) => {
    const format = intlDateFormat(locale, options);
    return times.map(
      (time) => format.formatToParts(time).find((part) => part.type === type)?.value ?? '',
    );
  };
  const monthTimes = MONTHS.map((_, month) => Date.UTC(2023, month, 15));
  const dayTimes = WEEKDAYS.map((_, day) => Date.UTC(2023, 0, 1 + day));
  const standalone = (month: 'long' | 'short') => {
    const format = intlDateFormat(locale, { month });
    return monthTimes.map((time) => format.format(time));
  };
  // Some languages write a bare number beside a day, and have a name only for the month alone.
  const inDate = (month: 'long' | 'short') => {
    const found = names('month', monthTimes, { month, day: 'numeric' });
    return /^\d+$/.test(found[0]) ? standalone(month) : found;
  };
  return {
    eras: names('era', [Date.UTC(-100, 0), 0], { era: 'short', year: 'numeric' }),
    months: inDate('long'),
    shortMonths: inDate('short'),
    standaloneMonths: standalone('long'),
    shortStandaloneMonths: standalone('short'),
    weekdays: names('weekday', dayTimes, { weekday: 'long', day: 'numeric' }),
    shortWeekdays: names('weekday', dayTimes, { weekday: 'short', day: 'numeric', month: 'short' }),
    amPm: names('dayPeriod', [9 * 3_600_000, 15 * 3_600_000], { hour: 'numeric', hour12: true }),
  };
});
