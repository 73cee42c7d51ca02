import { api, field, java } from '@vm';
import { castFailure, Comparable } from '@java/lang/Comparable';
import { ArithmeticException, NumberFormatException } from '@java/lang/exceptions';
import { JavaNumber } from '@java/lang/Number';
import { longToInt } from '@java/lang/numbers/casts';
import { doubleToString } from '@java/lang/numbers/float-text';
import { parseSingle } from '@java/lang/numbers/parse-float';
import { stringOfChars } from '@java/lang/strings';
import { BigInteger } from './BigInteger';
import * as decimal from './decimal-arithmetic';
import type { Decimal } from './decimal-arithmetic';
import type { MathContext } from './MathContext';
import { abs, signOf } from './number-theory';
import { RoundingMode } from './RoundingMode';

function decimalOf(source: string | Uint16Array | number | bigint | BigInteger): Decimal {
  if (typeof source === 'bigint') return [source, 0];
  if (source instanceof BigInteger) return [source.value, 0];
  if (typeof source === 'string') return decimal.parseDecimal(source);
  if (typeof source !== 'number') return decimal.parseDecimal(stringOfChars(source));
  if (!Number.isFinite(source)) throw new NumberFormatException('Infinite or NaN');
  return decimal.exactDecimal(source);
}

function make(value: Decimal, context?: MathContext): BigDecimal {
  return new BigDecimal(decimal.round(value, context));
}

@java('java.math.BigDecimal', { implements: [Comparable] })
export class BigDecimal extends JavaNumber implements Comparable {
  @field('Ljava/math/BigDecimal;') static readonly ZERO = new BigDecimal([0n, 0]);
  @field('Ljava/math/BigDecimal;') static readonly ONE = new BigDecimal([1n, 0]);
  @field('Ljava/math/BigDecimal;') static readonly TEN = new BigDecimal([10n, 0]);

  constructor(public value: Decimal = [0n, 0]) {
    super();
  }

  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;Ljava/math/MathContext;)V')
  @api('<init>([C)V')
  @api('<init>([CLjava/math/MathContext;)V')
  @api('<init>(I)V')
  @api('<init>(ILjava/math/MathContext;)V')
  @api('<init>(J)V')
  @api('<init>(JLjava/math/MathContext;)V')
  @api('<init>(D)V')
  @api('<init>(DLjava/math/MathContext;)V')
  @api('<init>(Ljava/math/BigInteger;)V')
  @api('<init>(Ljava/math/BigInteger;Ljava/math/MathContext;)V')
  initBigDecimal(source: Parameters<typeof decimalOf>[0], context?: MathContext): this {
    this.value = decimal.round(decimalOf(source), context);
    return this;
  }

  @api('<init>([CII)V')
  @api('<init>([CIILjava/math/MathContext;)V')
  initFromChars(chars: Uint16Array, offset: number, count: number, context?: MathContext): this {
    return this.initBigDecimal(chars.subarray(offset, offset + count), context);
  }

  @api('<init>(Ljava/math/BigInteger;I)V')
  @api('<init>(Ljava/math/BigInteger;ILjava/math/MathContext;)V')
  initScaled(unscaled: BigInteger, scale: number, context?: MathContext): this {
    this.value = decimal.round([unscaled.value, scale], context);
    return this;
  }

  @api('(J)Ljava/math/BigDecimal;') @api('(JI)Ljava/math/BigDecimal;') static override valueOf(
    unscaled: bigint,
    scale = 0,
  ): BigDecimal {
    return make([unscaled, scale]);
  }

  @api('valueOf(D)Ljava/math/BigDecimal;') static valueOfDouble(value: number): BigDecimal {
    return make(decimalOf(Number.isFinite(value) ? doubleToString(value) : value));
  }

  @api('(Ljava/math/BigDecimal;)Ljava/math/BigDecimal;')
  @api('(Ljava/math/BigDecimal;Ljava/math/MathContext;)Ljava/math/BigDecimal;')
  add(other: BigDecimal, context?: MathContext): BigDecimal {
    const [first, second, scale] = decimal.align(this.value, other.value);
    return make([first + second, scale], context);
  }

  @api('(Ljava/math/BigDecimal;)Ljava/math/BigDecimal;')
  @api('(Ljava/math/BigDecimal;Ljava/math/MathContext;)Ljava/math/BigDecimal;')
  subtract(other: BigDecimal, context?: MathContext): BigDecimal {
    const [first, second, scale] = decimal.align(this.value, other.value);
    return make([first - second, scale], context);
  }

  @api('(Ljava/math/BigDecimal;)Ljava/math/BigDecimal;')
  @api('(Ljava/math/BigDecimal;Ljava/math/MathContext;)Ljava/math/BigDecimal;')
  multiply(other: BigDecimal, context?: MathContext): BigDecimal {
    return make([this.value[0] * other.value[0], this.value[1] + other.value[1]], context);
  }

  @api('(Ljava/math/BigDecimal;)Ljava/math/BigDecimal;')
  @api('(Ljava/math/BigDecimal;Ljava/math/MathContext;)Ljava/math/BigDecimal;')
  divide(divisor: BigDecimal, context?: MathContext): BigDecimal {
    if (!context) return make(decimal.divideExactly(this.value, divisor.value));
    return make(decimal.divideToPrecision(this.value, divisor.value, context));
  }

  @api('divide(Ljava/math/BigDecimal;I)Ljava/math/BigDecimal;')
  @api('divide(Ljava/math/BigDecimal;Ljava/math/RoundingMode;)Ljava/math/BigDecimal;')
  divideRounding(divisor: BigDecimal, mode: number | RoundingMode): BigDecimal {
    return this.divideToScale(divisor, this.scale(), mode);
  }

  @api('divide(Ljava/math/BigDecimal;II)Ljava/math/BigDecimal;')
  @api('divide(Ljava/math/BigDecimal;ILjava/math/RoundingMode;)Ljava/math/BigDecimal;')
  divideToScale(divisor: BigDecimal, scale: number, mode: number | RoundingMode): BigDecimal {
    return make(decimal.divideToScale(this.value, divisor.value, scale, RoundingMode.of(mode)));
  }

  @api('(Ljava/math/BigDecimal;)Ljava/math/BigDecimal;')
  @api('(Ljava/math/BigDecimal;Ljava/math/MathContext;)Ljava/math/BigDecimal;')
  divideToIntegralValue(divisor: BigDecimal, context?: MathContext): BigDecimal {
    decimal.checkDivisor(this.value, divisor.value);
    const preferred = this.scale() - divisor.scale();
    const whole = decimal.divideToScale(this.value, divisor.value, 0, RoundingMode.DOWN);
    if (
      context?.getPrecision() &&
      decimal.digitCount(decimal.stripZeros(whole, -Infinity)[0]) > context.getPrecision()
    ) {
      throw new ArithmeticException('Division impossible');
    }
    const padded = decimal.rescale(whole, Math.max(preferred, 0), RoundingMode.DOWN);
    return make(decimal.stripZeros(padded, preferred), context);
  }

  @api('(Ljava/math/BigDecimal;)[Ljava/math/BigDecimal;')
  @api('(Ljava/math/BigDecimal;Ljava/math/MathContext;)[Ljava/math/BigDecimal;')
  divideAndRemainder(divisor: BigDecimal, context?: MathContext): BigDecimal[] {
    const quotient = this.divideToIntegralValue(divisor, context);
    return [quotient, this.subtract(quotient.multiply(divisor))];
  }

  @api('(Ljava/math/BigDecimal;)Ljava/math/BigDecimal;')
  @api('(Ljava/math/BigDecimal;Ljava/math/MathContext;)Ljava/math/BigDecimal;')
  remainder(divisor: BigDecimal, context?: MathContext): BigDecimal {
    return this.divideAndRemainder(divisor, context)[1];
  }

  @api('(I)Ljava/math/BigDecimal;') @api('(ILjava/math/MathContext;)Ljava/math/BigDecimal;') pow(
    exponent: number,
    context?: MathContext,
  ): BigDecimal {
    const count = Math.abs(exponent);
    if (count > 999_999_999 || (exponent < 0 && !context?.getPrecision())) {
      throw new ArithmeticException('Invalid operation');
    }
    const power = make([this.value[0] ** BigInt(count), this.scale() * count]);
    return exponent < 0 ? BigDecimal.ONE.divide(power, context) : power.round(context);
  }

  @api('(Ljava/math/MathContext;)Ljava/math/BigDecimal;')
  @api('plus()Ljava/math/BigDecimal;')
  @api('plus(Ljava/math/MathContext;)Ljava/math/BigDecimal;')
  round(context?: MathContext): BigDecimal {
    return make(this.value, context);
  }

  @api('()Ljava/math/BigDecimal;') @api('(Ljava/math/MathContext;)Ljava/math/BigDecimal;') negate(
    context?: MathContext,
  ): BigDecimal {
    return make([-this.value[0], this.value[1]], context);
  }

  @api('()Ljava/math/BigDecimal;') @api('(Ljava/math/MathContext;)Ljava/math/BigDecimal;') abs(
    context?: MathContext,
  ): BigDecimal {
    return make([abs(this.value[0]), this.value[1]], context);
  }

  @api('(I)Ljava/math/BigDecimal;')
  @api('(II)Ljava/math/BigDecimal;')
  @api('(ILjava/math/RoundingMode;)Ljava/math/BigDecimal;')
  setScale(scale: number, mode: number | RoundingMode = RoundingMode.UNNECESSARY): BigDecimal {
    return make(decimal.rescale(this.value, scale, RoundingMode.of(mode)));
  }

  @api('(I)Ljava/math/BigDecimal;') scaleByPowerOfTen(exponent: number): BigDecimal {
    return make([this.value[0], this.value[1] - exponent]);
  }

  @api('(I)Ljava/math/BigDecimal;') movePointRight(places: number): BigDecimal {
    const moved = this.scaleByPowerOfTen(places);
    return moved.scale() < 0 ? moved.setScale(0) : moved;
  }

  @api('(I)Ljava/math/BigDecimal;') movePointLeft(places: number): BigDecimal {
    return this.movePointRight(-places);
  }

  @api('()Ljava/math/BigDecimal;') stripTrailingZeros(): BigDecimal {
    return make(decimal.stripZeros(this.value, -Infinity));
  }

  @api('()Ljava/math/BigDecimal;') ulp(): BigDecimal {
    return make([1n, this.value[1]]);
  }

  @api('()I') signum(): number {
    return signOf(this.value[0]);
  }

  @api('()I') scale(): number {
    return this.value[1];
  }

  @api('()I') precision(): number {
    return decimal.digitCount(this.value[0]);
  }

  @api('()Ljava/math/BigInteger;') unscaledValue(): BigInteger {
    return new BigInteger(this.value[0]);
  }

  @api('(Ljava/math/BigDecimal;)Ljava/math/BigDecimal;') min(other: BigDecimal): BigDecimal {
    return this.compareTo(other) <= 0 ? this : other;
  }

  @api('(Ljava/math/BigDecimal;)Ljava/math/BigDecimal;') max(other: BigDecimal): BigDecimal {
    return this.compareTo(other) >= 0 ? this : other;
  }

  @api('()Ljava/math/BigInteger;') toBigInteger(): BigInteger {
    return this.setScale(0, RoundingMode.DOWN).unscaledValue();
  }

  @api('()Ljava/math/BigInteger;') toBigIntegerExact(): BigInteger {
    return this.setScale(0).unscaledValue();
  }

  @api('()J') longValueExact(): bigint {
    return this.exactWithin(64);
  }

  @api('()I') intValueExact(): number {
    return Number(this.exactWithin(32));
  }

  @api('()S') shortValueExact(): number {
    return Number(this.exactWithin(16));
  }

  @api('()B') byteValueExact(): number {
    return Number(this.exactWithin(8));
  }

  intValue(): number {
    return longToInt(this.longValue());
  }

  longValue(): bigint {
    return this.toBigInteger().longValue();
  }

  floatValue(): number {
    return parseSingle(this.toString());
  }

  doubleValue(): number {
    return Number(this.toString());
  }

  @api('(Ljava/math/BigDecimal;)I') compareTo(other: unknown): number {
    if (!(other instanceof BigDecimal)) throw castFailure(other, 'java.math.BigDecimal');
    const [first, second] = decimal.align(this.value, other.value);
    return signOf(first - second);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof BigDecimal &&
      other.value[0] === this.value[0] &&
      other.value[1] === this.value[1]
    );
  }

  override hashCode(): number {
    return (Math.imul(31, this.unscaledValue().hashCode()) + this.scale()) | 0;
  }

  @api('()Ljava/lang/String;') toPlainString(): string {
    return decimal.plainText(this.value);
  }

  @api('()Ljava/lang/String;') toEngineeringString(): string {
    return decimal.scientificText(this.value, true);
  }

  override toString(): string {
    return decimal.scientificText(this.value, false);
  }

  private exactWithin(bits: number): bigint {
    const { value } = this.toBigIntegerExact();
    if (BigInt.asIntN(bits, value) !== value) throw new ArithmeticException('Overflow');
    return value;
  }
}
