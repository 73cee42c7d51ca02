/** The `%t` conversions. */
import { Long } from '@java/lang/Long';
import { Calendar } from '../Calendar';
import { JavaDate } from '../Date';
import type { Locale } from '../Locale';
import { dateNames } from '../locale/date-names';
import { offsetText, zeroPadded } from '../time/civil';
import { TimeZone } from '../TimeZone';

/** The conversions that are made of others. */
const COMPOSITES: Record<string, string> = {
  R: 'H:M',
  T: 'H:M:S',
  D: 'm/d/y',
  F: 'Y-m-d',
  c: 'a b d T Z Y',
};

/** Null for an argument that is no time. */
export function formatTime(letter: string, argument: unknown, locale: Locale): string | null {
  let millis: number;
  if (argument instanceof Long) millis = Number(argument.value);
  else if (argument instanceof JavaDate || argument instanceof Calendar) millis = argument.millis;
  else return null;
  const zone = argument instanceof Calendar ? argument.getTimeZone() : TimeZone.getDefault();
  const time = zone.civilTimeAt(millis);
  const names = dateNames(locale);
  const half = names.amPm[time.hour < 12 ? 0 : 1];

  const convert = (field: string): string => {
    switch (field) {
      case 'H':
        return zeroPadded(time.hour);
      case 'I':
        return zeroPadded(time.hour % 12 || 12);
      case 'k':
        return String(time.hour);
      case 'l':
        return String(time.hour % 12 || 12);
      case 'M':
        return zeroPadded(time.minute);
      case 'S':
        return zeroPadded(time.second);
      case 'L':
        return zeroPadded(time.millisecond, 3);
      case 'N':
        return zeroPadded(time.millisecond * 1e6, 9);
      case 'p':
        return half.toLowerCase();
      case 'z':
        return offsetText(zone.offsetAt(millis), '');
      case 'Z':
        return zone.nameAt(millis, TimeZone.SHORT, locale);
      case 's':
        return String(Math.trunc(millis / 1000));
      case 'Q':
        return String(millis);
      case 'B':
        return names.months[time.month];
      case 'b':
      case 'h':
        return names.shortMonths[time.month];
      case 'A':
        return names.weekdays[time.weekday - 1];
      case 'a':
        return names.shortWeekdays[time.weekday - 1];
      case 'C':
        return zeroPadded(Math.floor(time.year / 100));
      case 'Y':
        return zeroPadded(time.year, 4);
      case 'y':
        return zeroPadded(time.year % 100);
      case 'j':
        return zeroPadded(time.dayOfYear, 3);
      case 'm':
        return zeroPadded(time.month + 1);
      case 'd':
        return zeroPadded(time.day);
      case 'e':
        return String(time.day);
      case 'r':
        return `${'I:M:S'.replace(/\w/g, convert)} ${half.toUpperCase()}`;
      default:
        return COMPOSITES[field].replace(/\w/g, convert);
    }
  };
  return convert(letter);
}
