/** The small pattern language of `android.text.format.DateFormat`. */
import { Locale } from '@java/util/Locale';
import { dateNames } from '@java/util/locale/date-names';
import { zeroPadded } from '@java/util/time/civil';
import { TimeZone } from '@java/util/TimeZone';

const TOKEN = /''|'((?:[^']|'')*)'?|([a-zA-Z])\2*/g;

export function formatPattern(pattern: string, millis: number, zone: TimeZone): string {
  const time = zone.civilTimeAt(millis);
  const locale = Locale.getDefault();
  const names = dateNames(locale);
  const named = (width: number, long: string, short: string) =>
    width === 4 ? long : width === 5 ? long[0] : short;
  return pattern.replace(TOKEN, (token, quoted?: string, letter?: string) => {
    const width = token.length;
    switch (letter) {
      case undefined:
        return quoted === undefined ? "'" : quoted.replaceAll("''", "'");
      case 'a':
      case 'A':
        return names.amPm[time.hour < 12 ? 0 : 1];
      case 'd':
        return zeroPadded(time.day, width);
      case 'E':
      case 'c':
        return named(
          width,
          names.weekdays[time.weekday - 1],
          names.shortWeekdays[time.weekday - 1],
        );
      case 'h':
        return zeroPadded(time.hour % 12 || 12, width);
      case 'K':
        return zeroPadded(time.hour % 12, width);
      case 'H':
      case 'k':
        return zeroPadded(time.hour, width);
      case 'm':
        return zeroPadded(time.minute, width);
      case 's':
        return zeroPadded(time.second, width);
      case 'M':
      case 'L':
        return width < 3
          ? zeroPadded(time.month + 1, width)
          : named(width, names.months[time.month], names.shortMonths[time.month]);
      case 'y':
        return width <= 2 ? zeroPadded(time.year % 100) : String(time.year);
      case 'z':
        return zone.nameAt(millis, TimeZone.SHORT, locale);
      default:
        return token;
    }
  });
}

export function showsSeconds(pattern: string): boolean {
  return [...pattern.matchAll(TOKEN)].some((token) => token[2] === 's');
}
