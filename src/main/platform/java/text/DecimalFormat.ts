import { api, hashCode, java } from '@vm';
import { Double } from '@java/lang/Double';
import { Long } from '@java/lang/Long';
import type { JavaNumber } from '@java/lang/Number';
import { isNegative } from '@java/lang/numbers/casts';
import { digitsOfDouble, type Digits } from '@java/lang/numbers/float-text';
import { digitOf } from '@java/lang/numbers/parse-integer';
import type { StringBuffer } from '@java/lang/StringBuffer';
import { BigDecimal } from '@java/math/BigDecimal';
import { BigInteger } from '@java/math/BigInteger';
import {
  divideToPrecision,
  exactDecimal,
  stripZeros,
  tenTo,
  type Decimal,
} from '@java/math/decimal-arithmetic';
import { digitsOfDecimal, fractionDigits, roundDigits, wholeDigits } from '@java/math/digits';
import { MathContext } from '@java/math/MathContext';
import { RoundingMode } from '@java/math/RoundingMode';
import type { Currency } from '@java/util/Currency';
import { groupDigits, localDigits } from '@java/util/locale/number-symbols';
import { DecimalFormatSymbols } from './DecimalFormatSymbols';
import type { FieldPosition } from './FieldPosition';
import {
  decimalPatternText,
  expandAffix,
  isMonetary,
  parseDecimalPattern,
  quoteAffix,
  type Decoration,
} from './formatting/decimal-pattern';
import { NumberFormat } from './NumberFormat';
import type { ParsePosition } from './ParsePosition';

const INTEGER_FIELD = 0;
const FRACTION_FIELD = 1;

@java('java.text.DecimalFormat')
export class DecimalFormat extends NumberFormat {
  declare private decoration: Readonly<Decoration>;
  declare private symbols: DecimalFormatSymbols;
  private rounding: RoundingMode = RoundingMode.HALF_EVEN;
  private parsesBigDecimal = false;

  @api('<init>()V')
  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;Ljava/text/DecimalFormatSymbols;)V')
  initDecimalFormat(pattern = '#,##0.###', symbols = DecimalFormatSymbols.getInstance()): this {
    this.symbols = symbols.clone() as DecimalFormatSymbols;
    this.applyPattern(pattern);
    return this;
  }

  @api('(Ljava/lang/String;)V') applyPattern(pattern: string): void {
    [this.layout, this.decoration] = parseDecimalPattern(pattern);
  }

  @api('()Ljava/lang/String;') toPattern(): string {
    return decimalPatternText(this.layout, this.decoration);
  }

  @api('(Ljava/lang/String;)V') applyLocalizedPattern(pattern: string): void {
    const { decimal, grouping } = this.symbols;
    this.applyPattern(
      pattern.replace(/'[^']*'|[^]/g, (part) =>
        part === decimal ? '.' : part === grouping ? ',' : part,
      ),
    );
  }

  @api('()Ljava/lang/String;') toLocalizedPattern(): string {
    const { decimal, grouping } = this.symbols;
    return this.toPattern().replace(/'[^']*'|[.,]/g, (part) =>
      part === '.' ? decimal : part === ',' ? grouping : part,
    );
  }

  formatDoubleTo(number: number, target: StringBuffer, position: FieldPosition): StringBuffer {
    const value = number * this.decoration.multiplier;
    if (Number.isNaN(value)) return target.append(this.symbols.notANumber);
    if (!Number.isFinite(value))
      return target.append(this.affixes(value < 0).join(this.symbols.infinity));
    let digits = digitsOfDouble(value);
    // What looks like a tie in the shortest digits is settled by the double's exact value.
    if (digits.digits.endsWith('5') && digits.digits.length === this.digitsKept(digits) + 1) {
      digits = digitsOfDecimal(exactDecimal(value));
    }
    return this.write(digits, isNegative(value), target, position);
  }

  formatLongTo(value: bigint, target: StringBuffer, position: FieldPosition): StringBuffer {
    return this.writeDecimal([value, 0], target, position);
  }

  override formatTo(value: unknown, target: StringBuffer, position: FieldPosition): StringBuffer {
    if (value instanceof BigDecimal) return this.writeDecimal(value.value, target, position);
    if (value instanceof BigInteger) return this.formatLongTo(value.value, target, position);
    return super.formatTo(value, target, position);
  }

  parseAt(text: string, position: ParsePosition): JavaNumber | null {
    const { infinity, notANumber } = this.symbols;
    if (text.startsWith(notANumber, position.index)) {
      position.index += notANumber.length;
      return new Double(NaN);
    }
    const readings = [false, true].flatMap((negative) => {
      const [prefix, suffix] = this.affixes(negative);
      if (!text.startsWith(prefix, position.index)) return [];
      const start = position.index + prefix.length;
      const number = text.startsWith(infinity, start)
        ? { value: null, end: start + infinity.length }
        : this.readNumber(text, start);
      if (!number) return [];
      return {
        negative,
        ...number,
        after: text.startsWith(suffix, number.end) ? number.end + suffix.length : -1,
      };
    });
    const [best] = readings.sort((first, second) => second.after - first.after);
    if (!best || best.after < 0) return position.failAt(best?.end ?? position.index);
    position.index = best.after;
    return best.value
      ? this.box(best.value, best.negative)
      : new Double(best.negative ? -Infinity : Infinity);
  }

  @api('()Ljava/lang/String;') getPositivePrefix(): string {
    return expandAffix(this.decoration.positivePrefix, this.symbols);
  }

  @api('(Ljava/lang/String;)V') setPositivePrefix(text: string): void {
    this.decorate({ positivePrefix: quoteAffix(text) });
  }

  @api('()Ljava/lang/String;') getPositiveSuffix(): string {
    return expandAffix(this.decoration.positiveSuffix, this.symbols);
  }

  @api('(Ljava/lang/String;)V') setPositiveSuffix(text: string): void {
    this.decorate({ positiveSuffix: quoteAffix(text) });
  }

  @api('()Ljava/lang/String;') getNegativePrefix(): string {
    return expandAffix(this.decoration.negativePrefix, this.symbols);
  }

  @api('(Ljava/lang/String;)V') setNegativePrefix(text: string): void {
    this.decorate({ negativePrefix: quoteAffix(text) });
  }

  @api('()Ljava/lang/String;') getNegativeSuffix(): string {
    return expandAffix(this.decoration.negativeSuffix, this.symbols);
  }

  @api('(Ljava/lang/String;)V') setNegativeSuffix(text: string): void {
    this.decorate({ negativeSuffix: quoteAffix(text) });
  }

  @api('()I') getGroupingSize(): number {
    return this.decoration.groupSize;
  }

  @api('(I)V') setGroupingSize(groupSize: number): void {
    this.decorate({ groupSize });
  }

  @api('()I') getMultiplier(): number {
    return this.decoration.multiplier;
  }

  @api('(I)V') setMultiplier(multiplier: number): void {
    this.decorate({ multiplier });
  }

  @api('()Z') isDecimalSeparatorAlwaysShown(): boolean {
    return this.decoration.alwaysPoint;
  }

  @api('(Z)V') setDecimalSeparatorAlwaysShown(alwaysPoint: boolean): void {
    this.decorate({ alwaysPoint });
  }

  @api('()Z') isParseBigDecimal(): boolean {
    return this.parsesBigDecimal;
  }

  @api('(Z)V') setParseBigDecimal(value: boolean): void {
    this.parsesBigDecimal = value;
  }

  @api('()Ljava/text/DecimalFormatSymbols;') getDecimalFormatSymbols(): DecimalFormatSymbols {
    return this.symbols.clone() as DecimalFormatSymbols;
  }

  @api('(Ljava/text/DecimalFormatSymbols;)V') setDecimalFormatSymbols(
    symbols: DecimalFormatSymbols,
  ): void {
    this.symbols = symbols.clone() as DecimalFormatSymbols;
  }

  override getRoundingMode(): RoundingMode {
    return this.rounding;
  }

  override setRoundingMode(mode: RoundingMode): void {
    this.rounding = mode;
  }

  override getCurrency(): Currency {
    return this.symbols.getCurrency();
  }

  override setCurrency(currency: Currency): void {
    this.symbols = this.getDecimalFormatSymbols();
    this.symbols.setCurrency(currency);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof DecimalFormat &&
      other.toPattern() === this.toPattern() &&
      other.rounding === this.rounding &&
      other.symbols.equals(this.symbols)
    );
  }

  override hashCode(): number {
    return hashCode(this.toPattern());
  }

  private decorate(change: Partial<Decoration>): void {
    this.decoration = { ...this.decoration, ...change };
  }

  private affixes(negative: boolean): [prefix: string, suffix: string] {
    return negative
      ? [this.getNegativePrefix(), this.getNegativeSuffix()]
      : [this.getPositivePrefix(), this.getPositiveSuffix()];
  }

  private point(): string {
    return isMonetary(this.decoration) ? this.symbols.monetaryDecimal : this.symbols.decimal;
  }

  private digitsKept({ point }: Digits): number {
    return (
      this.layout.maximumFraction +
      (this.decoration.exponentDigits > 0 ? this.layout.maximumWhole : point)
    );
  }

  private writeDecimal(
    [unscaled, scale]: Decimal,
    target: StringBuffer,
    position: FieldPosition,
  ): StringBuffer {
    const multiplied = unscaled * BigInt(this.decoration.multiplier);
    return this.write(digitsOfDecimal([multiplied, scale]), multiplied < 0n, target, position);
  }

  private write(
    exact: Digits,
    negative: boolean,
    target: StringBuffer,
    position: FieldPosition,
  ): StringBuffer {
    const { layout, decoration, symbols } = this;
    const value = roundDigits(exact, this.digitsKept(exact), this.rounding, negative);
    const [whole, fraction, exponent] =
      decoration.exponentDigits > 0 ? this.scientific(value) : this.fixed(value);
    const grouped =
      layout.grouped && decoration.groupSize > 0
        ? groupDigits(whole, symbols.grouping, decoration.groupSize)
        : whole;
    const [prefix, suffix] = this.affixes(negative);
    const writeField = (field: number, digits: string) => {
      position.found(field, target.length(), target.length() + digits.length);
      target.append(localDigits(digits, symbols.zero));
    };
    position.forget();
    target.append(prefix);
    writeField(INTEGER_FIELD, grouped);
    if (fraction !== '' || decoration.alwaysPoint) target.append(this.point());
    writeField(FRACTION_FIELD, fraction);
    return target.append(localDigits(exponent, symbols.zero) + suffix);
  }

  private fixed(value: Digits): [whole: string, fraction: string, exponent: string] {
    const { minimumWhole, maximumWhole, minimumFraction } = this.layout;
    const digits = wholeDigits(value).padStart(minimumWhole, '0');
    const whole = digits.slice(Math.max(0, digits.length - maximumWhole));
    const fraction = fractionDigits(value).padEnd(minimumFraction, '0');
    return [whole === '' && fraction === '' ? '0' : whole, fraction, ''];
  }

  private scientific({
    digits,
    point,
  }: Digits): [whole: string, fraction: string, exponent: string] {
    const { minimumWhole, maximumWhole, minimumFraction } = this.layout;
    // Optional whole digits ask for an exponent that is a multiple of their number.
    const stepped = maximumWhole > 1 && maximumWhole > minimumWhole;
    const wholeCount = stepped
      ? point - Math.floor((point - 1) / maximumWhole) * maximumWhole
      : minimumWhole;
    const exponent = digits === '' ? 0 : point - wholeCount;
    const all = digits.padEnd(Math.max(wholeCount, minimumWhole + minimumFraction), '0');
    const power = String(Math.abs(exponent)).padStart(this.decoration.exponentDigits, '0');
    return [
      all.slice(0, wholeCount),
      all.slice(wholeCount),
      this.symbols.exponent + (exponent < 0 ? this.symbols.minus : '') + power,
    ];
  }

  private readNumber(text: string, start: number): { value: Decimal; end: number } | null {
    const { grouping, exponent, minus } = this.symbols;
    const point = this.point();
    let digits = '';
    let scale = -1;
    let end = start;
    for (let index = start; index < text.length; index++) {
      const digit = digitOf(text.charCodeAt(index), 10);
      if (digit >= 0) digits += digit;
      if (digit >= 0 && scale >= 0) scale++;
      if (digit < 0 && scale >= 0) break;
      if (digit < 0 && text[index] === point && !this.integerOnly) scale = 0;
      else if (digit < 0 && text[index] === grouping && this.layout.grouped) continue;
      else if (digit < 0) break;
      end = index + 1;
    }
    if (digits === '') return null;
    const power =
      text.startsWith(exponent, end) &&
      /^-?\d{1,4}/.exec(text.slice(end + exponent.length).replace(minus, '-'));
    if (power) end += exponent.length + power[0].length;
    return { value: [BigInt(digits), Math.max(scale, 0) - (power ? Number(power[0]) : 0)], end };
  }

  private box([magnitude, scale]: Decimal, negative: boolean): JavaNumber {
    let value: Decimal = [negative ? -magnitude : magnitude, scale];
    const { multiplier } = this.decoration;
    if (multiplier !== 1)
      value = divideToPrecision(value, [BigInt(multiplier), 0], MathContext.DECIMAL128);
    if (this.parsesBigDecimal) return new BigDecimal(value);
    if (magnitude === 0n && negative && !this.integerOnly) return new Double(-0);
    const [unscaled, places] = stripZeros(value, 0);
    const whole = places <= 0 ? unscaled * tenTo(-places) : null;
    if (whole !== null && BigInt.asIntN(64, whole) === whole) return Long.valueOf(whole);
    return new Double(new BigDecimal(value).doubleValue());
  }
}
