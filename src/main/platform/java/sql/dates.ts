/** JDBC's kinds of date. Serialisers such as Gson load them whether or not an app has a database. */
import { api, java } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { JavaDate } from '@java/util/Date';
import { zeroPadded } from '@java/util/time/civil';
import { TimeZone } from '@java/util/TimeZone';

const DAY = String.raw`(\d{4})-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])`;
const TIME = String.raw`(\d+):(\d+):(\d+)`;

function partsOf(text: string | null, pattern: string): string[] {
  const match = new RegExp(`^${pattern}$`).exec(text ?? '');
  if (!match) throw new IllegalArgumentException(text);
  return match.slice(1);
}

function dayText({ millis }: JavaDate): string {
  const { year, month, day } = TimeZone.getDefault().civilTimeAt(millis);
  return `${String(year).padStart(4, '0')}-${zeroPadded(month + 1)}-${zeroPadded(day)}`;
}

function timeText({ millis }: JavaDate): string {
  const { hour, minute, second } = TimeZone.getDefault().civilTimeAt(millis);
  return [hour, minute, second].map((part) => zeroPadded(part)).join(':');
}

@java('java.sql.Date')
export class SqlDate extends JavaDate {
  @api('<init>(J)V') initSqlDate(millis: bigint): this {
    return this.initDate(millis);
  }

  @api('<init>(III)V') initDay(year: number, month: number, day: number): this {
    return this.initFromFields(year, month, day);
  }

  @api('valueOf(Ljava/lang/String;)Ljava/sql/Date;') static parse(text: string | null): SqlDate {
    const [year, month, day] = partsOf(text, DAY).map(Number);
    return new SqlDate(0).initDay(year - 1900, month - 1, day);
  }

  @api('getHours()I')
  @api('getMinutes()I')
  @api('getSeconds()I')
  @api('setHours(I)V')
  @api('setMinutes(I)V')
  @api('setSeconds(I)V')
  refuseTime(): never {
    throw new IllegalArgumentException();
  }

  override toString(): string {
    return dayText(this);
  }
}

@java('java.sql.Time')
export class Time extends JavaDate {
  @api('<init>(J)V') initTime(millis: bigint): this {
    return this.initDate(millis);
  }

  @api('<init>(III)V') initClock(hour: number, minute: number, second: number): this {
    return this.initFromFields(70, 0, 1, hour, minute, second);
  }

  @api('valueOf(Ljava/lang/String;)Ljava/sql/Time;') static parse(text: string | null): Time {
    const [hour, minute, second] = partsOf(text, TIME).map(Number);
    return new Time(0).initClock(hour, minute, second);
  }

  @api('getYear()I')
  @api('getMonth()I')
  @api('getDate()I')
  @api('getDay()I')
  @api('setYear(I)V')
  @api('setMonth(I)V')
  @api('setDate(I)V')
  refuseDay(): never {
    throw new IllegalArgumentException();
  }

  override toString(): string {
    return timeText(this);
  }
}

@java('java.sql.Timestamp')
export class Timestamp extends JavaDate {
  /** What there is beyond whole milliseconds. */
  private extraNanos = 0;

  @api('<init>(J)V') initTimestamp(millis: bigint): this {
    return this.initDate(millis);
  }

  @api('<init>(IIIIIII)V') initExactly(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    nanos: number,
  ): this {
    this.initFromFields(year, month, day, hour, minute, second).setNanos(nanos);
    return this;
  }

  @api('valueOf(Ljava/lang/String;)Ljava/sql/Timestamp;') static parse(
    text: string | null,
  ): Timestamp {
    const parts = partsOf(text && text.trim(), String.raw`${DAY} ${TIME}(?:\.(\d{1,9}))?`);
    const [year, month, day, hour, minute, second] = parts.map(Number);
    return new Timestamp(0).initExactly(
      year - 1900,
      month - 1,
      day,
      hour,
      minute,
      second,
      Number((parts[6] ?? '').padEnd(9, '0')),
    );
  }

  @api('()I') getNanos(): number {
    return Number(this.millisOfSecond) * 1e6 + this.extraNanos;
  }

  @api('(I)V') setNanos(nanos: number): void {
    if (nanos < 0 || nanos > 999_999_999)
      throw new IllegalArgumentException('nanos > 999999999 or < 0');
    super.setTime(this.getTime() - this.millisOfSecond + BigInt(Math.floor(nanos / 1e6)));
    this.extraNanos = nanos % 1e6;
  }

  override setTime(millis: bigint): void {
    super.setTime(millis);
    this.extraNanos = 0;
  }

  @api('(Ljava/sql/Timestamp;)I') override compareTo(other: unknown): number {
    return (
      super.compareTo(other) ||
      Math.sign(this.extraNanos - (other instanceof Timestamp ? other.extraNanos : 0))
    );
  }

  @api('(Ljava/sql/Timestamp;)Z') override equals(other: unknown): boolean {
    return other instanceof Timestamp && this.compareTo(other) === 0;
  }

  @api('before(Ljava/sql/Timestamp;)Z') precedes(other: Timestamp): boolean {
    return this.compareTo(other) < 0;
  }

  @api('after(Ljava/sql/Timestamp;)Z') follows(other: Timestamp): boolean {
    return this.compareTo(other) > 0;
  }

  override toString(): string {
    const fraction = String(this.getNanos())
      .padStart(9, '0')
      .replace(/0{1,8}$/, '');
    return `${dayText(this)} ${timeText(this)}.${fraction}`;
  }

  private get millisOfSecond(): bigint {
    return ((this.getTime() % 1000n) + 1000n) % 1000n;
  }
}
