/** The time zone database, read through `Intl`. */
import type { Locale } from '../Locale';
import { millisOfDay, offsetText } from './civil';

/** The database has only local mean time before 1900, which Java does not use. */
const EARLIEST = Date.UTC(1900, 0, 2);
const LATEST = Date.UTC(9999, 0);
/** Clocks change on whole quarters of an hour. */
const STEP = 15 * 60_000;
const MOST_CACHED = 4096;

/** Each of these knows the abbreviations of its own part of the world. */
const ABBREVIATING_LOCALES = ['en-US', 'en-GB', 'en-AU', 'en-IN', 'en-ZA', 'ja'];

const loaded = new Map<string, ZoneRules>();

function zonePart(format: Intl.DateTimeFormat, millis: number): string {
  return format.formatToParts(millis).find((part) => part.type === 'timeZoneName')?.value ?? '';
}

export class ZoneRules {
  private readonly offsets = new Map<number, number>();
  private readonly names = new Map<string, string>();
  private readonly format: Intl.DateTimeFormat;

  private constructor(private readonly id: string) {
    this.format = new Intl.DateTimeFormat('en-US', { timeZone: id, timeZoneName: 'longOffset' });
  }

  /** Null for an id that names no zone. */
  static of(id: string): ZoneRules | null {
    try {
      if (!loaded.has(id) && /^[A-Z]/.test(id)) loaded.set(id, new ZoneRules(id));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
    return loaded.get(id) ?? null;
  }

  offsetAt(millis: number): number {
    const step = Math.floor(Math.min(Math.max(millis, EARLIEST), LATEST) / STEP);
    let offset = this.offsets.get(step);
    if (offset === undefined) {
      const text = zonePart(this.format, step * STEP);
      const [hours = 0, minutes = 0, seconds = 0] = text.match(/\d+/g)?.map(Number) ?? [];
      offset = (/[-\u2212]/.test(text) ? -1 : 1) * millisOfDay(hours, minutes, seconds);
      if (this.offsets.size >= MOST_CACHED) this.offsets.clear();
      this.offsets.set(step, offset);
    }
    return offset;
  }

  /** A moment of standard time and one of daylight time in the same year, in either hemisphere. */
  seasonsAround(millis: number): [standard: number, daylight: number] {
    const year = new Date(Math.min(Math.max(millis, EARLIEST), LATEST)).getUTCFullYear();
    const [january, july] = [Date.UTC(year, 0, 15), Date.UTC(year, 6, 15)];
    return this.offsetAt(january) <= this.offsetAt(july) ? [january, july] : [july, january];
  }

  nameAt(millis: number, long: boolean, locale: Locale): string {
    const key = `${millis} ${long} ${locale}`;
    let name = this.names.get(key);
    if (name === undefined) this.names.set(key, (name = this.findName(millis, long, locale)));
    return name;
  }

  private findName(millis: number, long: boolean, locale: Locale): string {
    const options = { timeZone: this.id, timeZoneName: long ? 'long' : 'short' } as const;
    for (const locales of [locale.intlLocales(), ...(long ? [] : ABBREVIATING_LOCALES)]) {
      const name = zonePart(new Intl.DateTimeFormat(locales, options), millis);
      if (!/\d/.test(name)) return name;
    }
    return `GMT${offsetText(this.offsetAt(millis), ':')}`;
  }
}
