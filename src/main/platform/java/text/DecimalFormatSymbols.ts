import { api, hashCode, java, JavaObject } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { Cloneable } from '@java/lang/Cloneable';
import { Currency } from '@java/util/Currency';
import { Locale } from '@java/util/Locale';
import { numberSymbols } from '@java/util/locale/number-symbols';

@java('java.text.DecimalFormatSymbols', { implements: [Cloneable, Serializable] })
export class DecimalFormatSymbols extends JavaObject {
  zero = '0';
  decimal = '.';
  monetaryDecimal = '.';
  grouping = ',';
  minus = '-';
  percent = '%';
  perMille = '\u2030';
  exponent = 'E';
  infinity = '\u221e';
  notANumber = 'NaN';
  private locale = Locale.US;
  private currency: Currency | null = null;
  private currencySymbol: string | null = null;

  @api('<init>()V') @api('<init>(Ljava/util/Locale;)V') initDecimalFormatSymbols(
    locale = Locale.forFormats(),
  ): this {
    this.locale = locale;
    Object.assign(this, numberSymbols(locale));
    this.monetaryDecimal = this.decimal;
    return this;
  }

  @api('()Ljava/text/DecimalFormatSymbols;', { since: 9 })
  @api('(Ljava/util/Locale;)Ljava/text/DecimalFormatSymbols;', { since: 9 })
  static getInstance(locale?: Locale): DecimalFormatSymbols {
    return new DecimalFormatSymbols().initDecimalFormatSymbols(locale);
  }

  @api('()C') getZeroDigit(): number {
    return this.zero.charCodeAt(0);
  }

  @api('(C)V') setZeroDigit(char: number): void {
    this.zero = String.fromCharCode(char);
  }

  @api('()C') getDecimalSeparator(): number {
    return this.decimal.charCodeAt(0);
  }

  @api('(C)V') setDecimalSeparator(char: number): void {
    this.decimal = String.fromCharCode(char);
  }

  @api('()C') getMonetaryDecimalSeparator(): number {
    return this.monetaryDecimal.charCodeAt(0);
  }

  @api('(C)V') setMonetaryDecimalSeparator(char: number): void {
    this.monetaryDecimal = String.fromCharCode(char);
  }

  @api('()C') getGroupingSeparator(): number {
    return this.grouping.charCodeAt(0);
  }

  @api('(C)V') setGroupingSeparator(char: number): void {
    this.grouping = String.fromCharCode(char);
  }

  @api('()C') getMinusSign(): number {
    return this.minus.charCodeAt(0);
  }

  @api('(C)V') setMinusSign(char: number): void {
    this.minus = String.fromCharCode(char);
  }

  @api('()C') getPercent(): number {
    return this.percent.charCodeAt(0);
  }

  @api('(C)V') setPercent(char: number): void {
    this.percent = String.fromCharCode(char);
  }

  @api('()C') getPerMill(): number {
    return this.perMille.charCodeAt(0);
  }

  @api('(C)V') setPerMill(char: number): void {
    this.perMille = String.fromCharCode(char);
  }

  @api('()Ljava/lang/String;', { since: 9 }) getExponentSeparator(): string {
    return this.exponent;
  }

  @api('(Ljava/lang/String;)V', { since: 9 }) setExponentSeparator(value: string): void {
    this.exponent = value;
  }

  @api('()Ljava/lang/String;') getInfinity(): string {
    return this.infinity;
  }

  @api('(Ljava/lang/String;)V') setInfinity(value: string): void {
    this.infinity = value;
  }

  @api('()Ljava/lang/String;') getNaN(): string {
    return this.notANumber;
  }

  @api('(Ljava/lang/String;)V') setNaN(value: string): void {
    this.notANumber = value;
  }

  @api('()Ljava/util/Currency;') getCurrency(): Currency {
    return (this.currency ??= Currency.of(this.locale));
  }

  @api('(Ljava/util/Currency;)V') setCurrency(currency: Currency): void {
    this.currencySymbol = currency.getSymbol(this.locale);
    this.currency = currency;
  }

  @api('()Ljava/lang/String;') getCurrencySymbol(): string {
    return (this.currencySymbol ??= this.getCurrency().getSymbol(this.locale));
  }

  @api('(Ljava/lang/String;)V') setCurrencySymbol(symbol: string): void {
    this.currencySymbol = symbol;
  }

  @api('()Ljava/lang/String;') getInternationalCurrencySymbol(): string {
    return this.getCurrency().getCurrencyCode();
  }

  override equals(other: unknown): boolean {
    return other instanceof DecimalFormatSymbols && other.key() === this.key();
  }

  override hashCode(): number {
    return hashCode(this.key());
  }

  private key(): string {
    const { zero, decimal, grouping, minus, percent, exponent, infinity, notANumber, locale } =
      this;
    return [zero, decimal, grouping, minus, percent, exponent, infinity, notANumber, locale].join();
  }
}
