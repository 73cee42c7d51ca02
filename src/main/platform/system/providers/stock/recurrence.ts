/** When a calendar's event occurs. */
import { loadLater } from '@apk/load-later';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { TimeZone } from '@java/util/TimeZone';
import { gap } from '@vm';

const rrule = loadLater<typeof import('rrule')>('rrule');
const UNIT_MILLIS: Record<string, number> = {
  W: 604_800_000,
  D: 86_400_000,
  H: 3_600_000,
  M: 60_000,
  S: 1000,
};
const MOST_OCCURRENCES = 20_000;

export interface Recurrence {
  start: number;
  zone: TimeZone;
  rule: string | null;
  dates: string | null;
  excluded: string | null;
}

/** RFC 5545's durations, and Android's `P3600S`. */
export function durationMillis(text: string): number {
  return [...text.matchAll(/(\d+)([WDHMS])/g)].reduce(
    (sum, [, count, unit]) => sum + Number(count) * UNIT_MILLIS[unit],
    0,
  );
}

function instantsIn(list: string | null, zone: TimeZone): number[] {
  const named = /^([\w/+-]+);/.exec(list ?? '');
  return [...(list ?? '').matchAll(/(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d)(\d\d)(Z)?)?/g)].map(
    (found) => {
      const [year, month, ...rest] = found.slice(1, 7).map((part) => Number(part ?? 0));
      const wall = Date.UTC(year, month - 1, ...rest);
      return found[7] ? wall : (named ? TimeZone.getTimeZone(named[1]) : zone).instantOf(wall);
    },
  );
}

export function parseRule(rule: string) {
  try {
    const options = rrule().RRule.parseString(rule.replace(/;$/, ''));
    if (options.freq !== undefined) return options;
  } catch (error) {
    if (!(error instanceof Error)) throw error;
  }
  throw new IllegalArgumentException(`Invalid recurrence rule: ${rule}`);
}

/** The starts up to `until`. A rule repeats in its own zone's local time. */
export function startsOf(
  { start, zone, rule, dates, excluded }: Recurrence,
  until: number,
): number[] {
  const starts = new Set([start, ...instantsIn(dates, zone)]);
  const local = (millis: number) => new Date(millis + zone.offsetAt(millis));
  if (rule) {
    const options = parseRule(rule);
    const repeating = new (rrule().RRule)(
      { ...options, dtstart: local(start), until: options.until && local(options.until.getTime()) },
      true,
    );
    repeating.all((date, count) => {
      if (count > MOST_OCCURRENCES) gap(`An event that occurs more than ${MOST_OCCURRENCES} times`);
      const instant = zone.instantOf(date.getTime());
      starts.add(instant);
      return instant <= until;
    });
  }
  for (const instant of instantsIn(excluded, zone)) starts.delete(instant);
  return [...starts].filter((instant) => instant <= until);
}
