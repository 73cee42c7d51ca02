import { clock } from '@vm';
import type { Calendar } from '@java/util/Calendar';
import { Locale } from '@java/util/Locale';
import type { DateNames } from '@java/util/locale/date-names';
import { Field } from '@java/util/time/calendar-fields';
import { civilTime, HOUR_MILLIS, millisOfDay } from '@java/util/time/civil';
import { TimeZone } from '@java/util/TimeZone';
import { digitOf } from '@java/lang/numbers/parse-integer';
import { FIELD_OF_LETTER, isNumeric, type DateField, type DatePattern } from './date-pattern';

/** Abbreviations that are understood in any zone, with their hours from UTC. */
const ZONE_ABBREVIATIONS: Record<string, number> = {
  UTC: 0,
  GMT: 0,
  EST: -5,
  EDT: -4,
  CST: -6,
  CDT: -5,
  MST: -7,
  MDT: -6,
  PST: -8,
  PDT: -7,
  AKST: -9,
  AKDT: -8,
  HST: -10,
  WET: 0,
  WEST: 1,
  BST: 1,
  CET: 1,
  CEST: 2,
  EET: 2,
  EEST: 3,
  MSK: 3,
  JST: 9,
  KST: 9,
  AEST: 10,
  AEDT: 11,
};

const ISO_OFFSETS = [/([+-])(\d\d)/y, /([+-])(\d\d)([0-5]\d)/y, /([+-])(\d\d):([0-5]\d)/y];
const GENERAL_OFFSET = /(?:GMT)?([+-])([01]?\d|2[0-3]):?([0-5]\d)/y;

/** Reads one text into the fields of a calendar. */
export class DateParser {
  /** A year of two digits was read, whose century the whole date decides. */
  shortYear = false;

  constructor(
    private readonly text: string,
    /** Where reading stands, or where it failed. */
    public index: number,
    private readonly calendar: Calendar,
    private readonly names: DateNames,
    private readonly centuryStart: number,
  ) {}

  /** Two-digit years lie in the century that starts 80 years ago. */
  static defaultCenturyStart(): number {
    return clock.currentTimeMillis() - Math.round(80 * 365.25) * 24 * HOUR_MILLIS;
  }

  read(pattern: DatePattern): boolean {
    return pattern.every((part, position) => {
      if (typeof part === 'string') return this.readLiteral(part);
      while (this.text[this.index] === ' ' || this.text[this.index] === '\t') this.index++;
      const next = pattern[position + 1];
      // Numbers with nothing between them are told apart by the pattern's widths.
      const abutting = typeof next === 'object' && isNumeric(next);
      if (isNumeric(part)) return this.readNumber(part, abutting ? part.count : Infinity);
      return FIELD_OF_LETTER[part.letter] === Field.ZONE_OFFSET
        ? this.readZone(part)
        : this.readName(part);
    });
  }

  private readLiteral(literal: string): boolean {
    if (!this.text.startsWith(literal, this.index)) return false;
    this.index += literal.length;
    return true;
  }

  private readNumber({ letter, count }: DateField, width: number): boolean {
    const { text, index: start } = this;
    const first = text[start] === '-' ? start + 1 : start;
    let end = first;
    let value = 0;
    for (; end < text.length && end - start < width; end++) {
      const digit = digitOf(text.charCodeAt(end), 10);
      if (digit < 0) break;
      value = (value * 10 + digit) | 0;
    }
    if (end === first || (width !== Infinity && start + width > text.length)) return false;
    if (first > start) value = -value;
    const field = FIELD_OF_LETTER[letter];
    const hours = letter === 'h' ? 12 : letter === 'k' ? 24 : 0;
    if (hours > 0 && !this.calendar.isLenient() && (value < 1 || value > hours)) return false;
    if (hours > 0 && value === hours) value = 0;
    if (field === Field.MONTH) value--;
    if (letter === 'u') value = (value % 7) + 1;
    if (field === Field.YEAR && count <= 2 && first === start && end - start === 2) {
      const { year } = civilTime(this.centuryStart);
      this.shortYear = value === year % 100;
      value += year - (year % 100) + (value < year % 100 ? 100 : 0);
    }
    this.calendar.set(field, value);
    this.index = end;
    return true;
  }

  /** Consumes the longest of the names that stands here, and gives its position in the list. */
  private choose(choices: string[]): number {
    const here = (name: string) =>
      this.text.slice(this.index, this.index + name.length).toLowerCase() === name.toLowerCase();
    const longest = choices
      .filter((name) => name && here(name))
      .sort((first, second) => second.length - first.length)[0];
    this.index += longest?.length ?? 0;
    return choices.indexOf(longest);
  }

  private readName({ letter }: DateField): boolean {
    const { names } = this;
    const field = FIELD_OF_LETTER[letter];
    let lists = [letter === 'G' ? names.eras : names.amPm];
    if (field === Field.DAY_OF_WEEK) lists = [names.weekdays, names.shortWeekdays];
    if (field === Field.MONTH)
      lists = [
        names.months,
        names.shortMonths,
        names.standaloneMonths,
        names.shortStandaloneMonths,
      ];
    const found = this.choose(lists.flat());
    if (found >= 0)
      this.calendar.set(field, (found % lists[0].length) + (field === Field.DAY_OF_WEEK ? 1 : 0));
    return found >= 0;
  }

  private readZone({ letter, count }: DateField): boolean {
    const offset =
      this.readOffset(letter === 'X' ? ISO_OFFSETS[count - 1] : GENERAL_OFFSET) ??
      this.readZoneName(letter);
    if (offset === null) return false;
    this.calendar.set(Field.ZONE_OFFSET, offset);
    this.calendar.set(Field.DST_OFFSET, 0);
    return true;
  }

  private readOffset(form: RegExp): number | null {
    form.lastIndex = this.index;
    const match = form.exec(this.text);
    if (!match) return null;
    this.index = form.lastIndex;
    return Number(`${match[1]}1`) * millisOfDay(Number(match[2]), Number(match[3] ?? 0), 0);
  }

  private readZoneName(letter: string): number | null {
    if (letter === 'X') return this.readLiteral('Z') ? 0 : null;
    const zone = this.calendar.getTimeZone();
    const own = [false, true].flatMap((daylight) =>
      [TimeZone.SHORT, TimeZone.LONG].map((style): [string, number] => [
        zone.getDisplayName(daylight, style, Locale.US),
        zone.getRawOffset() + (daylight ? zone.getDSTSavings() : 0),
      ]),
    );
    const common = Object.entries(ZONE_ABBREVIATIONS).map(([name, hours]): [string, number] => [
      name,
      hours * HOUR_MILLIS,
    ]);
    const known = [...own, ...common];
    return known[this.choose(known.map(([name]) => name))]?.[1] ?? null;
  }
}
