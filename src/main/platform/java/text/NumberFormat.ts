import { api, java, platformConstructor } from '@vm';
import { Double } from '@java/lang/Double';
import { IllegalArgumentException, UnsupportedOperationException } from '@java/lang/exceptions';
import { Float } from '@java/lang/Float';
import { JavaNumber } from '@java/lang/Number';
import { StringBuffer } from '@java/lang/StringBuffer';
import { BigDecimal } from '@java/math/BigDecimal';
import type { RoundingMode } from '@java/math/RoundingMode';
import type { Currency } from '@java/util/Currency';
import { Locale } from '@java/util/Locale';
import type { DecimalFormat } from './DecimalFormat';
import { DecimalFormatSymbols } from './DecimalFormatSymbols';
import { FieldPosition } from './FieldPosition';
import { Format, parseOrThrow } from './Format';
import { localePattern, type DigitLayout, type NumberStyle } from './formatting/decimal-pattern';
import type { ParsePosition } from './ParsePosition';

function formatFor(style: NumberStyle, locale = Locale.forFormats()): DecimalFormat {
  const Decimal = platformConstructor<typeof DecimalFormat>('java.text.DecimalFormat');
  return new Decimal().initDecimalFormat(
    localePattern(locale, style),
    DecimalFormatSymbols.getInstance(locale),
  );
}

@java('java.text.NumberFormat', {
  newable: true,
  abstract: {
    formatDoubleTo:
      'format(DLjava/lang/StringBuffer;Ljava/text/FieldPosition;)Ljava/lang/StringBuffer;',
    formatLongTo:
      'format(JLjava/lang/StringBuffer;Ljava/text/FieldPosition;)Ljava/lang/StringBuffer;',
    parseAt: 'parse(Ljava/lang/String;Ljava/text/ParsePosition;)Ljava/lang/Number;',
  },
})
export abstract class NumberFormat extends Format {
  /** Replaced, never changed, so that a clone may share it. */
  protected layout: Readonly<DigitLayout> = {
    minimumWhole: 1,
    maximumWhole: 40,
    minimumFraction: 0,
    maximumFraction: 3,
    grouped: true,
  };
  protected integerOnly = false;

  @api('()Ljava/text/NumberFormat;')
  @api('(Ljava/util/Locale;)Ljava/text/NumberFormat;')
  @api('getNumberInstance()Ljava/text/NumberFormat;')
  @api('getNumberInstance(Ljava/util/Locale;)Ljava/text/NumberFormat;')
  static getInstance(locale?: Locale): NumberFormat {
    return formatFor('decimal', locale);
  }

  @api('()Ljava/text/NumberFormat;')
  @api('(Ljava/util/Locale;)Ljava/text/NumberFormat;')
  static getIntegerInstance(locale?: Locale): NumberFormat {
    const format = formatFor('decimal', locale);
    format.setMaximumFractionDigits(0);
    format.setParseIntegerOnly(true);
    return format;
  }

  @api('()Ljava/text/NumberFormat;')
  @api('(Ljava/util/Locale;)Ljava/text/NumberFormat;')
  static getPercentInstance(locale?: Locale): NumberFormat {
    return formatFor('percent', locale);
  }

  @api('()Ljava/text/NumberFormat;')
  @api('(Ljava/util/Locale;)Ljava/text/NumberFormat;')
  static getCurrencyInstance(locale?: Locale): NumberFormat {
    return formatFor('currency', locale);
  }

  abstract formatDoubleTo(
    value: number,
    target: StringBuffer,
    position: FieldPosition,
  ): StringBuffer;
  abstract formatLongTo(value: bigint, target: StringBuffer, position: FieldPosition): StringBuffer;
  abstract parseAt(text: string, position: ParsePosition): JavaNumber | null;

  @api('format(D)Ljava/lang/String;') formatDouble(value: number): string {
    return this.formatDoubleTo(value, new StringBuffer(), new FieldPosition()).toString();
  }

  @api('format(J)Ljava/lang/String;') formatLong(value: bigint): string {
    return this.formatLongTo(value, new StringBuffer(), new FieldPosition()).toString();
  }

  formatTo(value: unknown, target: StringBuffer, position: FieldPosition): StringBuffer {
    if (!(value instanceof JavaNumber))
      throw new IllegalArgumentException('Cannot format given Object as a Number');
    const real = value instanceof Double || value instanceof Float || value instanceof BigDecimal;
    return real || Number(value.longValue()) !== value.doubleValue()
      ? this.formatDoubleTo(value.doubleValue(), target, position)
      : this.formatLongTo(value.longValue(), target, position);
  }

  @api('(Ljava/lang/String;)Ljava/lang/Number;') parse(text: string): JavaNumber {
    return parseOrThrow(
      (position) => this.parseAt(text, position),
      `Unparseable number: "${text}"`,
    );
  }

  parseObjectAt(text: string, position: ParsePosition): unknown {
    return this.parseAt(text, position);
  }

  @api('()I') getMinimumIntegerDigits(): number {
    return this.layout.minimumWhole;
  }

  @api('(I)V') setMinimumIntegerDigits(count: number): void {
    const minimumWhole = Math.max(0, count);
    this.layout = {
      ...this.layout,
      minimumWhole,
      maximumWhole: Math.max(minimumWhole, this.layout.maximumWhole),
    };
  }

  @api('()I') getMaximumIntegerDigits(): number {
    return this.layout.maximumWhole;
  }

  @api('(I)V') setMaximumIntegerDigits(count: number): void {
    const maximumWhole = Math.max(0, count);
    this.layout = {
      ...this.layout,
      maximumWhole,
      minimumWhole: Math.min(maximumWhole, this.layout.minimumWhole),
    };
  }

  @api('()I') getMinimumFractionDigits(): number {
    return this.layout.minimumFraction;
  }

  @api('(I)V') setMinimumFractionDigits(count: number): void {
    const minimumFraction = Math.max(0, count);
    this.layout = {
      ...this.layout,
      minimumFraction,
      maximumFraction: Math.max(minimumFraction, this.layout.maximumFraction),
    };
  }

  @api('()I') getMaximumFractionDigits(): number {
    return this.layout.maximumFraction;
  }

  @api('(I)V') setMaximumFractionDigits(count: number): void {
    const maximumFraction = Math.max(0, count);
    this.layout = {
      ...this.layout,
      maximumFraction,
      minimumFraction: Math.min(maximumFraction, this.layout.minimumFraction),
    };
  }

  @api('()Z') isGroupingUsed(): boolean {
    return this.layout.grouped;
  }

  @api('(Z)V') setGroupingUsed(grouped: boolean): void {
    this.layout = { ...this.layout, grouped };
  }

  @api('()Z') isParseIntegerOnly(): boolean {
    return this.integerOnly;
  }

  @api('(Z)V') setParseIntegerOnly(value: boolean): void {
    this.integerOnly = value;
  }

  @api('()Ljava/math/RoundingMode;', { since: 9 }) getRoundingMode(): RoundingMode {
    throw new UnsupportedOperationException();
  }

  @api('(Ljava/math/RoundingMode;)V', { since: 9 }) setRoundingMode(_mode: RoundingMode): void {
    throw new UnsupportedOperationException();
  }

  @api('()Ljava/util/Currency;') getCurrency(): Currency {
    throw new UnsupportedOperationException();
  }

  @api('(Ljava/util/Currency;)V') setCurrency(_currency: Currency): void {
    throw new UnsupportedOperationException();
  }
}
