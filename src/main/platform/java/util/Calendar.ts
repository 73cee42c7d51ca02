import { api, clock, java, JavaObject, platformConstructor } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Cloneable } from '@java/lang/Cloneable';
import { castFailure, Comparable } from '@java/lang/Comparable';
import { ArrayIndexOutOfBoundsException, IllegalArgumentException } from '@java/lang/exceptions';
import { doubleToLong } from '@java/lang/numbers/casts';
import { JavaDate } from './Date';
import { Locale } from './Locale';
import { dateNames } from './locale/date-names';
import {
  COMPUTED,
  Field,
  FIELD_COUNT,
  fieldsAt,
  instantOfFields,
  UNSET,
  type WeekRules,
} from './time/calendar-fields';
import { TimeZone } from './TimeZone';
import { Instant } from '@java/time/Instant';

interface WeekInfo {
  /** Monday is 1 and Sunday 7. */
  firstDay: number;
  minimalDays?: number;
}

function weekRulesOf(locale: Locale): WeekRules {
  if (locale.isPlainEnglish()) return { firstDay: 1, minimalDays: 1 };
  const data = new Intl.Locale(locale.intlLocales()[0]) as {
    weekInfo?: WeekInfo;
    getWeekInfo?(): WeekInfo;
  };
  const { firstDay = 7, minimalDays = firstDay === 1 ? 4 : 1 } =
    data.getWeekInfo?.() ?? data.weekInfo ?? {};
  return { firstDay: (firstDay % 7) + 1, minimalDays };
}

function checkField(field: number): Field {
  if (field >= 0 && field < FIELD_COUNT) return field;
  throw new ArrayIndexOutOfBoundsException(`length=${FIELD_COUNT}; index=${field}`);
}

const STANDALONE = 0x8000;

/** Holds an instant and its fields. Either may be stale, and is then worked out from the other. */
@java('java.util.Calendar', {
  implements: [Serializable, Cloneable, Comparable],
  abstract: {
    add: '(II)V',
    roll: '(II)V',
    getMinimum: '(I)I',
    getMaximum: '(I)I',
    getGreatestMinimum: '(I)I',
    getLeastMaximum: '(I)I',
    getActualMinimum: '(I)I',
    getActualMaximum: '(I)I',
  },
})
export abstract class Calendar extends JavaObject implements Comparable {
  protected zone = TimeZone.getDefault();
  protected week = weekRulesOf(Locale.forFormats());
  private instant: number | null = clock.currentTimeMillis();
  private values = new Int32Array(FIELD_COUNT);
  private stamps = new Int32Array(FIELD_COUNT);
  private fieldsAreStale = true;
  private lastStamp = COMPUTED;
  private lenient = true;

  @api('()Ljava/util/Calendar;')
  @api('(Ljava/util/Locale;)Ljava/util/Calendar;')
  @api('(Ljava/util/TimeZone;)Ljava/util/Calendar;')
  @api('(Ljava/util/TimeZone;Ljava/util/Locale;)Ljava/util/Calendar;')
  static getInstance(first?: TimeZone | Locale, locale?: Locale): Calendar {
    const Gregorian = platformConstructor<new () => Calendar>('java.util.GregorianCalendar');
    return new Gregorian().initCalendar(first, locale);
  }

  initCalendar(first?: TimeZone | Locale, second?: Locale): this {
    const locale = first instanceof Locale ? first : second;
    if (first instanceof TimeZone) this.zone = first;
    if (locale) this.week = weekRulesOf(locale);
    return this;
  }

  abstract add(field: Field, amount: number): void;
  abstract roll(field: Field, amount: number): void;
  abstract getMinimum(field: Field): number;
  abstract getMaximum(field: Field): number;
  abstract getGreatestMinimum(field: Field): number;
  abstract getLeastMaximum(field: Field): number;
  abstract getActualMinimum(field: Field): number;
  abstract getActualMaximum(field: Field): number;
  abstract getWeekYear(): number;

  get millis(): number {
    return (this.instant ??= this.resolve());
  }

  set millis(millis: number) {
    this.instant = millis;
    this.fieldsAreStale = true;
  }

  @api('()J') getTimeInMillis(): bigint {
    return doubleToLong(this.millis);
  }

  @api('(J)V') setTimeInMillis(millis: bigint): void {
    this.millis = Number(millis);
  }

  @api('()Ljava/util/Date;') getTime(): JavaDate {
    return new JavaDate(this.getTimeInMillis());
  }

  @api('(Ljava/util/Date;)V') setTime(date: JavaDate): void {
    this.setTimeInMillis(date.getTime());
  }

  @api('(I)I') get(field: Field): number {
    this.instant ??= this.resolve();
    this.refreshFields();
    return this.values[checkField(field)];
  }

  @api('(II)V') set(field: Field, value: number): void {
    this.write(checkField(field), value, ++this.lastStamp);
  }

  @api('set(III)V')
  @api('set(IIIII)V')
  @api('set(IIIIII)V')
  setDate(...values: number[]): void {
    const order = [
      Field.YEAR,
      Field.MONTH,
      Field.DAY_OF_MONTH,
      Field.HOUR_OF_DAY,
      Field.MINUTE,
      Field.SECOND,
    ];
    values.forEach((value, index) => this.set(order[index], value));
  }

  @api('()V') clear(): void {
    this.values.fill(0);
    this.stamps.fill(UNSET);
    this.fieldsAreStale = false;
    this.instant = null;
  }

  @api('clear(I)V') clearField(field: Field): void {
    this.write(checkField(field), 0, UNSET);
  }

  @api('(I)Z') isSet(field: Field): boolean {
    return this.fieldsAreStale || this.stamps[checkField(field)] !== UNSET;
  }

  @api('roll(IZ)V') rollOne(field: Field, up: boolean): void {
    this.roll(field, up ? 1 : -1);
  }

  @api('()Ljava/util/TimeZone;') getTimeZone(): TimeZone {
    return this.zone;
  }

  @api('(Ljava/util/TimeZone;)V') setTimeZone(zone: TimeZone): void {
    this.zone = zone;
    this.fieldsAreStale = this.instant !== null;
  }

  @api('()Z') isLenient(): boolean {
    return this.lenient;
  }

  @api('(Z)V') setLenient(lenient: boolean): void {
    this.lenient = lenient;
  }

  @api('()I') getFirstDayOfWeek(): number {
    return this.week.firstDay;
  }

  @api('(I)V') setFirstDayOfWeek(firstDay: number): void {
    this.setWeekRules({ ...this.week, firstDay });
  }

  @api('()I') getMinimalDaysInFirstWeek(): number {
    return this.week.minimalDays;
  }

  @api('(I)V') setMinimalDaysInFirstWeek(minimalDays: number): void {
    this.setWeekRules({ ...this.week, minimalDays });
  }

  @api('(IILjava/util/Locale;)Ljava/lang/String;', { since: 9 }) getDisplayName(
    field: Field,
    style: number,
    locale: Locale,
  ): string | null {
    const width = style & ~STANDALONE;
    if (![1, 2, 4].includes(width) || field < 0 || field >= FIELD_COUNT)
      throw new IllegalArgumentException();
    const names = dateNames(locale);
    const months =
      style & STANDALONE
        ? [names.shortStandaloneMonths, names.standaloneMonths]
        : [names.shortMonths, names.months];
    const choices: Partial<Record<Field, string[][]>> = {
      [Field.ERA]: [names.eras, names.eras],
      [Field.MONTH]: months,
      [Field.DAY_OF_WEEK]: [names.shortWeekdays, names.weekdays],
      [Field.AM_PM]: [names.amPm, names.amPm],
    };
    const name =
      choices[field]?.[width === 2 ? 1 : 0][
        this.get(field) - (field === Field.DAY_OF_WEEK ? 1 : 0)
      ];
    return (width === 4 ? name?.[0] : name) ?? null;
  }

  @api('(Ljava/lang/Object;)Z') before(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other) < 0;
  }

  @api('(Ljava/lang/Object;)Z') after(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other) > 0;
  }

  @api('(Ljava/util/Calendar;)I') compareTo(other: unknown): number {
    if (!(other instanceof Calendar)) throw castFailure(other, 'java.util.Calendar');
    return Math.sign(this.peekMillis() - other.peekMillis());
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof Calendar &&
      this.compareTo(other) === 0 &&
      other.lenient === this.lenient &&
      other.week.firstDay === this.week.firstDay &&
      other.week.minimalDays === this.week.minimalDays &&
      other.zone.equals(this.zone)
    );
  }

  override hashCode(): number {
    return new JavaDate(this.peekMillis()).hashCode() ^ this.zone.hashCode();
  }

  override clone(): this {
    const copy = super.clone() as this;
    copy.values = this.values.slice();
    copy.stamps = this.stamps.slice();
    copy.zone = this.zone.clone() as TimeZone;
    return copy;
  }

  override toString(): string {
    this.refreshFields();
    const fields = Array.from(
      this.values,
      (value, field) => `${Field[field]}=${this.isSet(field) ? value : '?'}`,
    );
    const settings = `lenient=${this.lenient},zone=${this.zone},firstDayOfWeek=${this.week.firstDay},minimalDaysInFirstWeek=${this.week.minimalDays}`;
    return `${this.$class.name}[time=${this.instant ?? '?'},${settings},${fields.join(',')}]`;
  }

  @api('()Ljava/time/Instant;', { since: 26 }) toInstant(): Instant {
    return Instant.ofEpochMilli(this.getTimeInMillis());
  }

  private setWeekRules(week: WeekRules): void {
    this.week = week;
    this.fieldsAreStale = this.instant !== null;
  }

  private write(field: Field, value: number, stamp: number): void {
    this.refreshFields();
    this.values[field] = value;
    this.stamps[field] = stamp;
    this.instant = null;
  }

  private refreshFields(): void {
    if (!this.fieldsAreStale) return;
    this.values.set(fieldsAt(this.millis, this.zone, this.week));
    this.stamps.fill(COMPUTED);
    this.fieldsAreStale = false;
  }

  /** The instant, without settling the fields. */
  private peekMillis(): number {
    return this.instant ?? instantOfFields(this.values, this.stamps, this.zone, this.week);
  }

  private resolve(): number {
    const millis = this.peekMillis();
    if (!this.lenient) this.checkFields(fieldsAt(millis, this.zone, this.week));
    this.fieldsAreStale = true;
    return millis;
  }

  private checkFields(normalised: number[]): void {
    const chosen = [...this.values.keys()].filter(
      (field) => this.stamps[field] > COMPUTED && field < Field.ZONE_OFFSET,
    );
    const outside = chosen.find(
      (field) =>
        this.values[field] < this.getMinimum(field) || this.values[field] > this.getMaximum(field),
    );
    if (outside !== undefined) throw new IllegalArgumentException(Field[outside]);
    const moved = chosen.find((field) => this.values[field] !== normalised[field]);
    if (moved !== undefined) {
      throw new IllegalArgumentException(
        `${Field[moved]}: ${this.values[moved]} -> ${normalised[moved]}`,
      );
    }
  }
}
