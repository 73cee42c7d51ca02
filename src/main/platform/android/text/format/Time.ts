import { DAY_MILLIS, epochDayOf, millisOfDay, offsetText, zeroPadded } from '@java/util/time/civil';
import { TimeZone } from '@java/util/TimeZone';
import { api, clock, field, gap, java, JavaObject } from '@vm';
import { formatPattern } from './date-pattern';

/** The directives of `strftime`, as date patterns. */
const DIRECTIVES: Partial<Record<string, string>> = {
  a: 'EEE',
  A: 'EEEE',
  b: 'MMM',
  h: 'MMM',
  B: 'MMMM',
  d: 'dd',
  D: 'MM/dd/yy',
  F: 'yyyy-MM-dd',
  H: 'HH',
  I: 'hh',
  m: 'MM',
  M: 'mm',
  p: 'a',
  r: 'hh:mm:ss a',
  R: 'HH:mm',
  S: 'ss',
  T: 'HH:mm:ss',
  y: 'yy',
  Y: 'yyyy',
  Z: 'z',
  n: '\n',
  t: '\t',
  '%': '%',
};
/** Those that pad with a space. */
const SPACED: Partial<Record<string, string>> = { e: 'd', k: 'H', l: 'h' };
const JULIAN_DAY_OF_1970 = 2_440_588;
const FIELDS = [
  'year',
  'month',
  'monthDay',
  'hour',
  'minute',
  'second',
  'weekDay',
  'yearDay',
  'allDay',
  'isDst',
  'gmtoff',
  'timezone',
] as const;

@java('android.text.format.Time', { since: 3 })
export class Time extends JavaObject {
  @field('I') year = 1970;
  @field('I') month = 0;
  @field('I') monthDay = 1;
  @field('I') hour = 0;
  @field('I') minute = 0;
  @field('I') second = 0;
  @field('I') weekDay = 0;
  @field('I') yearDay = 0;
  @field('Z') allDay = false;
  @field('I') isDst = -1;
  @field('J') gmtoff = 0n;
  @field('Ljava/lang/String;') timezone = 'UTC';

  @api('<init>()V') @api('<init>(Ljava/lang/String;)V') initTime(
    timezone = Time.getCurrentTimezone(),
  ): this {
    return Object.assign(this, { timezone });
  }

  @api('<init>(Landroid/text/format/Time;)V') initTimeFrom(other: Time): this {
    this.setFrom(other);
    return this;
  }

  @api('()Ljava/lang/String;') static getCurrentTimezone(): string {
    return TimeZone.getDefault().getID();
  }
  @api('(Landroid/text/format/Time;Landroid/text/format/Time;)I') static compare(
    first: Time,
    second: Time,
  ): number {
    return Math.sign(first.millis - second.millis);
  }
  @api('(JJ)I') static getJulianDay(millis: bigint, offset: bigint): number {
    return Math.floor(Number(millis + offset * 1000n) / DAY_MILLIS) + JULIAN_DAY_OF_1970;
  }

  @api('(Landroid/text/format/Time;)Z') before(other: Time): boolean {
    return Time.compare(this, other) < 0;
  }
  @api('(Landroid/text/format/Time;)Z') after(other: Time): boolean {
    return Time.compare(this, other) > 0;
  }
  @api('()V') setToNow(): void {
    this.set(BigInt(clock.currentTimeMillis()));
  }
  @api('(Z)J') toMillis(_ignoreDst: boolean): bigint {
    return BigInt(this.millis);
  }

  @api('(J)V') set(millis: bigint): void {
    const { zone } = this;
    const { year, month, day, hour, minute, second, weekday, dayOfYear } = zone.civilTimeAt(
      Number(millis),
    );
    this.setFields(second, minute, hour, day, month, year);
    this.weekDay = weekday - 1;
    this.yearDay = dayOfYear - 1;
    this.isDst = zone.savingsAt(Number(millis)) === 0 ? 0 : 1;
    this.gmtoff = BigInt(zone.offsetAt(Number(millis)) / 1000);
  }

  @api('set(Landroid/text/format/Time;)V') setFrom(other: Time): void {
    Object.assign(this, Object.fromEntries(FIELDS.map((name) => [name, other[name]])));
  }

  @api('set(IIIIII)V') setFields(
    second: number,
    minute: number,
    hour: number,
    monthDay: number,
    month: number,
    year: number,
  ): void {
    Object.assign(this, {
      second,
      minute,
      hour,
      monthDay,
      month,
      year,
      allDay: false,
      weekDay: 0,
      yearDay: 0,
      isDst: -1,
      gmtoff: 0n,
    });
  }

  @api('set(III)V') setDay(monthDay: number, month: number, year: number): void {
    this.setFields(0, 0, 0, monthDay, month, year);
    this.allDay = true;
  }

  @api('(Z)J') normalize(_ignoreDst: boolean): bigint {
    const { allDay } = this;
    const millis = BigInt(this.millis);
    this.set(millis);
    this.allDay = allDay;
    return millis;
  }

  @api('(Ljava/lang/String;)V') switchTimezone(timezone: string): void {
    const millis = BigInt(this.millis);
    this.timezone = timezone;
    this.set(millis);
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;') format(format: string): string {
    const { millis, zone } = this;
    return format.replace(/%(-?)(.)/g, (whole, bare: string, letter: string) => {
      if (letter === 'z') return offsetText(zone.offsetAt(millis), '');
      if (letter === 'j') return zeroPadded(zone.civilTimeAt(millis).dayOfYear, 3);
      const text = formatPattern(
        DIRECTIVES[letter] ?? SPACED[letter] ?? gap(`Time.format("${whole}")`),
        millis,
        zone,
      );
      return bare ? text.replace(/^0(?=\d)/, '') : SPACED[letter] ? text.padStart(2) : text;
    });
  }

  @api('()Ljava/lang/String;') format2445(): string {
    return this.allDay
      ? this.format('%Y%m%d')
      : this.format('%Y%m%dT%H%M%S') + (this.timezone === 'UTC' ? 'Z' : '');
  }

  @api('(Z)Ljava/lang/String;') format3339(allDay: boolean): string {
    if (allDay) return this.format('%F');
    return (
      this.format('%FT%T.000') +
      (this.timezone === 'UTC' ? 'Z' : offsetText(this.zone.offsetAt(this.millis), ':'))
    );
  }

  override toString(): string {
    return `${this.format('%Y%m%dT%H%M%S')}${this.timezone}(${this.weekDay},${this.yearDay},${this.gmtoff},${this.isDst},${this.millis / 1000})`;
  }

  private get zone(): TimeZone {
    return TimeZone.getTimeZone(this.timezone);
  }

  private get millis(): number {
    return this.zone.instantOf(
      epochDayOf(this.year, this.month, this.monthDay) * DAY_MILLIS +
        millisOfDay(this.hour, this.minute, this.second),
    );
  }
}
