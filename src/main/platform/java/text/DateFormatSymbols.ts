import { api, hashCode, java, JavaObject } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Cloneable } from '@java/lang/Cloneable';
import { Locale } from '@java/util/Locale';
import { dateNames, ENGLISH_NAMES, type DateNames } from '@java/util/locale/date-names';

/** Android lists twelve months, and leaves the first of eight weekdays blank so that Sunday is 1. */
@java('java.text.DateFormatSymbols', { implements: [Serializable, Cloneable] })
export class DateFormatSymbols extends JavaObject {
  constructor(public names: Readonly<DateNames> = ENGLISH_NAMES) {
    super();
  }

  @api('<init>()V') @api('<init>(Ljava/util/Locale;)V') initDateFormatSymbols(
    locale = Locale.forFormats(),
  ): this {
    this.names = dateNames(locale);
    return this;
  }

  @api('()Ljava/text/DateFormatSymbols;', { since: 9 })
  @api('(Ljava/util/Locale;)Ljava/text/DateFormatSymbols;', { since: 9 })
  static getInstance(locale?: Locale): DateFormatSymbols {
    return new DateFormatSymbols().initDateFormatSymbols(locale);
  }

  @api('()[Ljava/lang/String;') getEras(): string[] {
    return [...this.names.eras];
  }

  @api('([Ljava/lang/String;)V') setEras(names: string[]): void {
    this.names = { ...this.names, eras: [...names] };
  }

  @api('()[Ljava/lang/String;') getMonths(): string[] {
    return [...this.names.months];
  }

  @api('([Ljava/lang/String;)V') setMonths(names: string[]): void {
    this.names = { ...this.names, months: [...names], standaloneMonths: [...names] };
  }

  @api('()[Ljava/lang/String;') getShortMonths(): string[] {
    return [...this.names.shortMonths];
  }

  @api('([Ljava/lang/String;)V') setShortMonths(names: string[]): void {
    this.names = { ...this.names, shortMonths: [...names], shortStandaloneMonths: [...names] };
  }

  @api('()[Ljava/lang/String;') getWeekdays(): string[] {
    return ['', ...this.names.weekdays];
  }

  @api('([Ljava/lang/String;)V') setWeekdays(names: string[]): void {
    this.names = { ...this.names, weekdays: names.slice(1) };
  }

  @api('()[Ljava/lang/String;') getShortWeekdays(): string[] {
    return ['', ...this.names.shortWeekdays];
  }

  @api('([Ljava/lang/String;)V') setShortWeekdays(names: string[]): void {
    this.names = { ...this.names, shortWeekdays: names.slice(1) };
  }

  @api('()[Ljava/lang/String;') getAmPmStrings(): string[] {
    return [...this.names.amPm];
  }

  @api('([Ljava/lang/String;)V') setAmPmStrings(names: string[]): void {
    this.names = { ...this.names, amPm: [...names] };
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof DateFormatSymbols &&
      JSON.stringify(other.names) === JSON.stringify(this.names)
    );
  }

  override hashCode(): number {
    return hashCode(JSON.stringify(this.names));
  }
}
