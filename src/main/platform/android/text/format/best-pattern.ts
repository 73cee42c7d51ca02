/** A date pattern for a skeleton, read back from how the locale writes a sample date. */
import type { Locale } from '@java/util/Locale';

/** Every number in it has one digit, so padding shows. */
const SAMPLE = Date.UTC(2001, 1, 3, 4, 5, 6);

export function bestPattern(locale: Locale, skeleton: string): string {
  const count = (letters: string) => [...skeleton].filter((each) => letters.includes(each)).length;
  const digits = (letters: string) =>
    ([undefined, 'numeric', '2-digit'] as const)[Math.min(2, count(letters))];
  const name = (letters: string) =>
    count(letters) < 4 ? 'short' : count(letters) === 4 ? 'long' : 'narrow';
  const format = new Intl.DateTimeFormat(locale.intlLocales(), {
    timeZone: 'UTC',
    calendar: 'gregory',
    numberingSystem: 'latn',
    era: count('G') ? 'short' : undefined,
    year: count('y') > 2 ? 'numeric' : digits('y'),
    month: count('ML') > 2 ? name('ML') : digits('ML'),
    day: digits('d'),
    weekday: count('Ec') ? name('Ec') : undefined,
    hour: digits('jhHkK'),
    hourCycle: count('Hk') ? 'h23' : count('hK') ? 'h12' : undefined,
    minute: digits('m'),
    second: digits('s'),
    timeZoneName: count('zv') ? 'short' : undefined,
  });
  const { hour12, year } = format.resolvedOptions();
  const numbers: Record<string, string> = {
    month: 'M',
    day: 'd',
    hour: hour12 ? 'h' : 'H',
    minute: 'm',
    second: 's',
  };
  const words: Record<string, string> = {
    era: 'G',
    year: year === '2-digit' ? 'yy' : 'y',
    month: 'M'.repeat(Math.max(3, count('ML'))),
    weekday: 'E'.repeat(Math.max(3, count('Ec'))),
    dayPeriod: 'a',
    timeZoneName: 'z',
  };
  const parts = format.formatToParts(SAMPLE).map(({ type, value }) => {
    if (type in numbers && /^\d+$/.test(value)) return numbers[type].repeat(value.length);
    return (
      words[type] ??
      value
        .replace(/\u202f/g, ' ')
        .replace(/[a-z']+/gi, (text) => `'${text.replaceAll("'", "''")}'`)
    );
  });
  return parts.join('');
}
