import { api, clock, java, JavaObject } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Cloneable } from '@java/lang/Cloneable';
import { castFailure, Comparable } from '@java/lang/Comparable';
import { Long } from '@java/lang/Long';
import { Locale } from './Locale';
import { ENGLISH_NAMES } from './locale/date-names';
import {
  civilTime,
  DAY_MILLIS,
  epochDayOf,
  millisOfDay,
  zeroPadded,
  type CivilTime,
} from './time/civil';
import { TimeZone } from './TimeZone';
import { Instant } from '@java/time/Instant';
import { DateFormat } from '@java/text/DateFormat';

function wallOf(year: number, month: number, day: number, millis: number): number {
  return epochDayOf(year, month, day) * DAY_MILLIS + millis;
}

function clockText({ hour, minute, second }: CivilTime): string {
  return [hour, minute, second].map((part) => zeroPadded(part)).join(':');
}

@java('java.util.Date', { newable: true, implements: [Serializable, Cloneable, Comparable] })
export class JavaDate extends JavaObject implements Comparable {
  /** A `bigint`, because apps use `Long.MAX_VALUE` for "never". */
  private time: bigint;

  constructor(millis: number | bigint = clock.currentTimeMillis()) {
    super();
    this.time = BigInt(millis);
  }

  get millis(): number {
    return Number(this.time);
  }

  @api('<init>(J)V') initDate(millis: bigint): this {
    this.time = millis;
    return this;
  }

  @api('<init>(III)V')
  @api('<init>(IIIII)V')
  @api('<init>(IIIIII)V')
  initFromFields(year: number, month: number, day: number, hour = 0, minute = 0, second = 0): this {
    this.change({ year: year + 1900, month, day, hour, minute, second, millisecond: 0 });
    return this;
  }

  @api('(IIIIII)J') static UTC(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
  ): bigint {
    return BigInt(wallOf(year + 1900, month, day, millisOfDay(hour, minute, second)));
  }

  @api('()J') getTime(): bigint {
    return this.time;
  }

  @api('(J)V') setTime(millis: bigint): void {
    this.time = millis;
  }

  @api('()I') getYear(): number {
    return this.local().year - 1900;
  }

  @api('(I)V') setYear(value: number): void {
    this.change({ year: value + 1900 });
  }

  @api('()I') getMonth(): number {
    return this.local().month;
  }

  @api('(I)V') setMonth(value: number): void {
    this.change({ month: value });
  }

  @api('()I') getDate(): number {
    return this.local().day;
  }

  @api('(I)V') setDate(value: number): void {
    this.change({ day: value });
  }

  @api('()I') getHours(): number {
    return this.local().hour;
  }

  @api('(I)V') setHours(value: number): void {
    this.change({ hour: value });
  }

  @api('()I') getMinutes(): number {
    return this.local().minute;
  }

  @api('(I)V') setMinutes(value: number): void {
    this.change({ minute: value });
  }

  @api('()I') getSeconds(): number {
    return this.local().second;
  }

  @api('(I)V') setSeconds(value: number): void {
    this.change({ second: value });
  }

  @api('()I') getDay(): number {
    return this.local().weekday - 1;
  }

  @api('()I') getTimezoneOffset(): number {
    return -TimeZone.getDefault().offsetAt(this.millis) / 60_000;
  }

  @api('(Ljava/util/Date;)Z') before(other: JavaDate): boolean {
    return this.getTime() < other.getTime();
  }

  @api('(Ljava/util/Date;)Z') after(other: JavaDate): boolean {
    return this.getTime() > other.getTime();
  }

  @api('(Ljava/util/Date;)I') compareTo(other: unknown): number {
    if (!(other instanceof JavaDate)) throw castFailure(other, 'java.util.Date');
    return Long.compare(this.getTime(), other.getTime());
  }

  override equals(other: unknown): boolean {
    return other instanceof JavaDate && other.getTime() === this.getTime();
  }

  override hashCode(): number {
    return Long.hashOf(this.getTime());
  }

  @api('()Ljava/lang/String;') toGMTString(): string {
    const time = civilTime(this.millis);
    return `${time.day} ${ENGLISH_NAMES.shortMonths[time.month]} ${time.year} ${clockText(time)} GMT`;
  }

  override toString(): string {
    const time = this.local();
    return [
      ENGLISH_NAMES.shortWeekdays[time.weekday - 1],
      ENGLISH_NAMES.shortMonths[time.month],
      zeroPadded(time.day),
      clockText(time),
      TimeZone.getDefault().nameAt(this.millis, TimeZone.SHORT, Locale.US),
      time.year > 0 ? time.year : 1 - time.year,
    ].join(' ');
  }

  @api('(Ljava/time/Instant;)Ljava/util/Date;', { since: 26 }) static from(
    instant: Instant,
  ): JavaDate {
    return new JavaDate().initDate(instant.toEpochMilli());
  }

  @api('()Ljava/time/Instant;', { since: 26 }) toInstant(): Instant {
    return Instant.ofEpochMilli(this.getTime());
  }

  @api('()Ljava/lang/String;') override toLocaleString(): string {
    return DateFormat.getDateTimeInstance().formatDate(this);
  }

  private local(): CivilTime {
    return TimeZone.getDefault().civilTimeAt(this.millis);
  }

  private change(changes: Partial<CivilTime>): void {
    const { year, month, day, hour, minute, second, millisecond } = { ...this.local(), ...changes };
    const wall = wallOf(year, month, day, millisOfDay(hour, minute, second, millisecond));
    this.time = BigInt(TimeZone.getDefault().instantOf(wall));
  }
}
