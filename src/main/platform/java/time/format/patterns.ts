/**
 * js-joda has no locales. So a pattern is compiled for each use, with its names already chosen: from
 * the value that is to be printed, or by looking for them in the text that is to be parsed.
 */
import { gap } from '@vm';
import type { Locale } from '../../util/Locale';
import { dateNames } from '../../util/locale/date-names';
import { TimeZone } from '../../util/TimeZone';
import { joda, type Joda } from '../joda';
import { namesOf, TextStyle } from './styles';

const TOKENS = /'(?:[^']|'')*'|([a-zA-Z])\1*|[^a-zA-Z']+|'.*/gs;

function namedField(
  token: string,
  locale: Locale,
): [Joda.ChronoField, string[], first: number] | null {
  const { ChronoField } = joda();
  const width = token.length < 4 ? 2 : token.length === 4 ? 0 : 4;
  const style = (alone: boolean) =>
    [
      TextStyle.FULL,
      TextStyle.FULL_STANDALONE,
      TextStyle.SHORT,
      TextStyle.SHORT_STANDALONE,
      TextStyle.NARROW,
      TextStyle.NARROW_STANDALONE,
    ][width + Number(alone)];
  if (/^[ML]{3}/.test(token))
    return [ChronoField.MONTH_OF_YEAR, namesOf('month', style(token[0] === 'L'), locale), 1];
  if (/^(E|[ec]{3})/.test(token))
    return [ChronoField.DAY_OF_WEEK, namesOf('day', style(false), locale), 1];
  if (token === 'a') return [ChronoField.AMPM_OF_DAY, dateNames(locale).amPm, 0];
  return token[0] === 'G' ? [ChronoField.ERA, dateNames(locale).eras, 0] : null;
}

function zoneName(value: Joda.TemporalAccessor, long: boolean, locale: Locale): string {
  const zoned = joda().ZonedDateTime.from(value);
  if (zoned.zone() instanceof joda().ZoneOffset) return zoned.zone().id();
  const style = long ? TimeZone.LONG : TimeZone.SHORT;
  return TimeZone.getTimeZone(zoned.zone().id()).nameAt(
    zoned.toEpochSecond() * 1000,
    style,
    locale,
  );
}

/** With no subject, it only checks the pattern. */
export function compile(
  pattern: string,
  locale: Locale,
  subject: Joda.TemporalAccessor | string | null,
): Joda.DateTimeFormatter {
  const builder = new (joda().DateTimeFormatterBuilder)();
  let unread = typeof subject === 'string' ? subject : '';
  for (const token of pattern.match(TOKENS) ?? []) {
    const named = namedField(token, locale);
    if (!named && !/^[zOwWYecB]/.test(token)) builder.appendPattern(token);
    else if (subject === null) continue;
    else if (typeof subject !== 'string') {
      if (named) builder.appendLiteral(named[1][subject.get(named[0]) - named[2]]);
      else if (token[0] === 'z')
        builder.appendLiteral(zoneName(subject, token.length === 4, locale));
      else gap(`The pattern letters ${token} in a DateTimeFormatter`);
    } else if (named) {
      const [field, names, first] = named;
      const place = (name: string) =>
        name && unread.includes(name) ? unread.indexOf(name) : unread.length;
      const [name] = [...names].sort((a, b) => place(a) - place(b) || b.length - a.length);
      unread = unread.slice(place(name) + name.length);
      builder.appendLiteral(name).parseDefaulting(field, names.indexOf(name) + first);
    } else gap(`Parsing with the pattern letters ${token} in a DateTimeFormatter`);
  }
  return builder.toFormatter();
}
