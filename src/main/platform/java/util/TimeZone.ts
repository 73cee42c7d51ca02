import { api, clock, environment, gap, hashCode, java, JavaObject, processLocal } from '@vm';
import { state } from '@vm/state';
import { Serializable } from '@java/io/Serializable';
import { Cloneable } from '@java/lang/Cloneable';
import { IllegalArgumentException } from '@java/lang/exceptions';
import type { JavaDate } from './Date';
import { Locale } from './Locale';
import {
  civilTime,
  DAY_MILLIS,
  epochDayOf,
  millisOfDay,
  offsetText,
  type CivilTime,
} from './time/civil';
import { ZoneRules } from './time/zone-rules';
import { ZoneId } from '@java/time/ZoneId';

const chosenDefault = processLocal(() => ({ zone: null as TimeZone | null }));

const UNIVERSAL_NAMES = new Map([
  ['UTC', 'Coordinated Universal Time'],
  ['GMT', 'Greenwich Mean Time'],
]);

/** A zone of the database where it has `rules`, and otherwise a fixed offset. */
@java('java.util.TimeZone', { abstract: {}, implements: [Serializable, Cloneable] })
export class TimeZone extends JavaObject {
  static readonly SHORT = 0;
  static readonly LONG = 1;

  constructor(
    private id = 'GMT',
    private fixedOffset = 0,
    private rules: ZoneRules | null = null,
  ) {
    super();
  }

  @api('()Ljava/util/TimeZone;') static getDefault(): TimeZone {
    const chosen = state.thread && chosenDefault().zone;
    return chosen ? (chosen.clone() as TimeZone) : TimeZone.getTimeZone(environment.timeZone);
  }

  @api('(Ljava/util/TimeZone;)V') static setDefault(zone: TimeZone | null): void {
    chosenDefault().zone = zone && (zone.clone() as TimeZone);
  }

  @api('(Ljava/lang/String;)Ljava/util/TimeZone;') static getTimeZone(id: string): TimeZone {
    if (UNIVERSAL_NAMES.has(id)) return new KnownZone(id);
    const custom = /^GMT([+-])([01]?\d|2[0-3])(?::?([0-5]\d))?$/.exec(id.toString());
    if (custom) {
      const offset =
        (Number(`${custom[1]}1`) * millisOfDay(Number(custom[2]), Number(custom[3] ?? 0), 0)) | 0;
      return new KnownZone(`GMT${offsetText(offset, ':')}`, offset);
    }
    const rules = ZoneRules.of(id);
    return rules ? new KnownZone(id, 0, rules) : new KnownZone();
  }

  @api('()[Ljava/lang/String;') @api('(I)[Ljava/lang/String;') static getAvailableIDs(
    rawOffset?: number,
  ): string[] {
    const ids = [
      ...new Set([...Intl.supportedValuesOf('timeZone'), ...UNIVERSAL_NAMES.keys()]),
    ].sort();
    if (rawOffset === undefined) return ids;
    return ids.filter((id) => TimeZone.getTimeZone(id).getRawOffset() === rawOffset);
  }

  offsetAt(millis: number): number {
    return this.rules?.offsetAt(millis) ?? this.fixedOffset;
  }

  /** How much of the offset is daylight saving. */
  savingsAt(millis: number): number {
    if (!this.rules) return 0;
    return Math.max(0, this.offsetAt(millis) - this.offsetAt(this.rules.seasonsAround(millis)[0]));
  }

  civilTimeAt(millis: number): CivilTime {
    return civilTime(millis + this.offsetAt(millis));
  }

  /** The instant of a local time. One that is skipped or repeated is read as standard time. */
  instantOf(wall: number): number {
    const later = this.offsetAt(wall + DAY_MILLIS);
    return (
      wall - (this.offsetAt(wall - later) === later ? later : this.offsetAt(wall - DAY_MILLIS))
    );
  }

  @api('()Ljava/lang/String;') getID(): string {
    return this.id;
  }

  @api('(Ljava/lang/String;)V') setID(id: string): void {
    this.id = id.toString();
  }

  @api('(J)I') getOffset(millis: bigint): number {
    return this.offsetAt(Number(millis));
  }

  @api('getOffset(IIIIII)I')
  getOffsetOnDate(
    era: number,
    year: number,
    month: number,
    day: number,
    _weekday: number,
    millis: number,
  ): number {
    const wall = epochDayOf(era === 0 ? 1 - year : year, month, day) * DAY_MILLIS + millis;
    return this.offsetAt(wall - this.getRawOffset());
  }

  @api('()I') getRawOffset(): number {
    const now = clock.currentTimeMillis();
    return this.offsetAt(now) - this.savingsAt(now);
  }

  @api('(I)V') setRawOffset(offset: number): void {
    if (this.useDaylightTime()) gap('moving a time zone that has daylight saving');
    this.rules = null;
    this.fixedOffset = offset;
  }

  @api('()I') getDSTSavings(): number {
    return this.rules ? this.savingsAt(this.rules.seasonsAround(clock.currentTimeMillis())[1]) : 0;
  }

  @api('()Z') @api('observesDaylightTime()Z', { since: 24 }) useDaylightTime(): boolean {
    return this.getDSTSavings() !== 0;
  }

  @api('(Ljava/util/Date;)Z') inDaylightTime(date: JavaDate): boolean {
    return this.savingsAt(date.millis) !== 0;
  }

  @api('(Ljava/util/TimeZone;)Z') hasSameRules(other: TimeZone | null): boolean {
    return (
      other?.getRawOffset() === this.getRawOffset() &&
      other.useDaylightTime() === this.useDaylightTime()
    );
  }

  @api('(ZI)Ljava/lang/String;')
  @api('(ZILjava/util/Locale;)Ljava/lang/String;')
  getDisplayName(daylight: boolean, style: number, locale = Locale.getDefault()): string {
    if (style !== TimeZone.SHORT && style !== TimeZone.LONG)
      throw new IllegalArgumentException(`Illegal style: ${style}`);
    const long = style === TimeZone.LONG;
    if (this.rules) {
      const moment = this.rules.seasonsAround(clock.currentTimeMillis())[Number(daylight)];
      return this.rules.nameAt(moment, long, locale);
    }
    const name = UNIVERSAL_NAMES.get(this.id);
    if (name) return long ? name : this.id;
    return `GMT${offsetText(this.fixedOffset, ':')}`;
  }

  @api('getDisplayName()Ljava/lang/String;')
  @api('getDisplayName(Ljava/util/Locale;)Ljava/lang/String;')
  getStandardName(locale?: Locale): string {
    return this.getDisplayName(false, TimeZone.LONG, locale);
  }

  /** The name in use at an instant. */
  nameAt(millis: number, style: number, locale: Locale): string {
    return this.getDisplayName(this.savingsAt(millis) !== 0, style, locale);
  }

  override equals(other: unknown): boolean {
    return other instanceof TimeZone && other.id === this.id && this.hasSameRules(other);
  }

  override hashCode(): number {
    return hashCode(this.id) ^ this.getRawOffset();
  }

  override toString(): string {
    return `${this.$class.name}[id="${this.id}",mRawOffset=${this.getRawOffset()},mUseDst=${this.useDaylightTime()}]`;
  }

  @api('getTimeZone(Ljava/time/ZoneId;)Ljava/util/TimeZone;', { since: 26 }) static ofZoneId(
    zone: ZoneId,
  ): TimeZone {
    return TimeZone.getTimeZone(
      zone
        .getId()
        .replace(/^Z$/, 'UTC')
        .replace(/^(UTC?)?([+-])/, 'GMT$2'),
    );
  }

  @api('()Ljava/time/ZoneId;', { since: 26 }) toZoneId(): ZoneId {
    return ZoneId.of(this.getID());
  }
}

@java('libcore.util.ZoneInfo', { hidden: true, final: true })
class KnownZone extends TimeZone {}

@java('java.util.SimpleTimeZone')
export class SimpleTimeZone extends TimeZone {
  @api('<init>(ILjava/lang/String;)V') initSimpleTimeZone(offset: number, id: string): this {
    this.setID(id);
    this.setRawOffset(offset);
    return this;
  }
}
