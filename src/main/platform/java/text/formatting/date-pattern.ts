/** The patterns of `SimpleDateFormat`. */
import { IllegalArgumentException } from '@java/lang/exceptions';
import type { Locale } from '@java/util/Locale';
import { dateNames, intlDateFormat } from '@java/util/locale/date-names';
import { Field } from '@java/util/time/calendar-fields';

/** A run of one pattern letter. */
export interface DateField {
  letter: string;
  count: number;
}

export type DatePattern = readonly (string | DateField)[];

/** In the order of `DateFormat`'s field constants. */
export const PATTERN_LETTERS = 'GyMdkHmsSEDFwWahKzZYuXLc';

/** The calendar field that a letter shows. */
export const FIELD_OF_LETTER: Record<string, Field> = {
  G: Field.ERA,
  y: Field.YEAR,
  Y: Field.YEAR,
  M: Field.MONTH,
  L: Field.MONTH,
  d: Field.DAY_OF_MONTH,
  k: Field.HOUR_OF_DAY,
  H: Field.HOUR_OF_DAY,
  m: Field.MINUTE,
  s: Field.SECOND,
  S: Field.MILLISECOND,
  E: Field.DAY_OF_WEEK,
  c: Field.DAY_OF_WEEK,
  u: Field.DAY_OF_WEEK,
  D: Field.DAY_OF_YEAR,
  F: Field.DAY_OF_WEEK_IN_MONTH,
  w: Field.WEEK_OF_YEAR,
  W: Field.WEEK_OF_MONTH,
  a: Field.AM_PM,
  h: Field.HOUR,
  K: Field.HOUR,
  z: Field.ZONE_OFFSET,
  Z: Field.ZONE_OFFSET,
  X: Field.ZONE_OFFSET,
};

export function isNumeric({ letter, count }: DateField): boolean {
  return 'ML'.includes(letter) ? count < 3 : !'GEcazZX'.includes(letter);
}

export function parseDatePattern(pattern: string): DatePattern {
  const tokens = pattern.matchAll(/([a-zA-Z])\1*|''|'((?:[^']|'')*)'|[^]/g);
  return Array.from(tokens, ([token, letter, quoted]) => {
    if (token === "'") throw new IllegalArgumentException('Unterminated quote');
    if (letter === undefined) return (quoted ?? token).replaceAll("''", "'");
    if (!PATTERN_LETTERS.includes(letter))
      throw new IllegalArgumentException(`Illegal pattern character '${letter}'`);
    if (letter === 'X' && token.length > 3)
      throw new IllegalArgumentException(`invalid ISO 8601 format: length=${token.length}`);
    return { letter, count: token.length };
  });
}

const STYLES = ['full', 'long', 'medium', 'short'] as const;
const ENGLISH_DATES = ['EEEE, MMMM d, y', 'MMMM d, y', 'MMM d, y', 'M/d/yy'];
const ENGLISH_TIMES = ['h:mm:ss a zzzz', 'h:mm:ss a z', 'h:mm:ss a', 'h:mm a'];

/** Its numbers have one digit where they can, so that padding shows. */
const SAMPLE = Date.UTC(2023, 0, 2, 3, 4, 5);

/** A locale's pattern for the styles given, from `FULL` at 0 to `SHORT` at 3. Null leaves a part out. */
export function stylePattern(
  dateStyle: number | null,
  timeStyle: number | null,
  locale: Locale,
): string {
  for (const [kind, style] of [
    ['date', dateStyle],
    ['time', timeStyle],
  ] as const) {
    if (style !== null && !STYLES[style])
      throw new IllegalArgumentException(`Illegal ${kind} style ${style}`);
  }
  if (locale.isPlainEnglish()) {
    const parts = [ENGLISH_DATES[dateStyle ?? -1], ENGLISH_TIMES[timeStyle ?? -1]];
    return parts.filter(Boolean).join(dateStyle === 0 || dateStyle === 1 ? " 'at' " : ', ');
  }
  const options = {
    dateStyle: STYLES[dateStyle ?? -1],
    timeStyle: STYLES[timeStyle ?? -1],
    numberingSystem: 'latn',
  };
  const parts = intlDateFormat(locale, options).formatToParts(SAMPLE);
  const halves = parts.some(({ type }) => type === 'dayPeriod');
  const pieces = parts.map(({ type, value }) => {
    const padded = (letter: string) => letter.repeat(value.length);
    switch (type) {
      case 'era':
        return 'G';
      case 'year':
        return value.length === 2 ? 'yy' : 'y';
      case 'month':
        return /^\d+$/.test(value)
          ? padded('M')
          : value === dateNames(locale).months[0] && dateStyle !== 2
            ? 'MMMM'
            : 'MMM';
      case 'day':
        return padded('d');
      case 'weekday':
        return 'EEEE';
      case 'hour':
        return padded(halves ? 'h' : 'H');
      case 'minute':
        return padded('m');
      case 'second':
        return padded('s');
      case 'dayPeriod':
        return 'a';
      case 'timeZoneName':
        return timeStyle === 0 ? 'zzzz' : 'z';
      default:
        return value
          .replaceAll('\u202f', ' ')
          .replaceAll("'", "''")
          .replace(/[a-z]+/gi, "'$&'");
    }
  });
  return pieces.join('');
}
