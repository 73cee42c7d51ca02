/** The arithmetic of `BigDecimal`, on plain pairs. */
import { ArithmeticException, NumberFormatException } from '@java/lang/exceptions';
import type { MathContext } from './MathContext';
import { abs, gcd, signOf } from './number-theory';
import type { RoundingMode } from './RoundingMode';

/** The value `unscaled × 10^-scale`. */
export type Decimal = readonly [unscaled: bigint, scale: number];

const SMALL_POWERS = Array.from({ length: 40 }, (_, exponent) => 10n ** BigInt(exponent));

export function tenTo(exponent: number): bigint {
  return SMALL_POWERS[exponent] ?? 10n ** BigInt(exponent);
}

export function digitCount(value: bigint): number {
  return String(abs(value)).length;
}

export function parseDecimal(text: string): Decimal {
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,10}))?$/i.exec(text.toString());
  if (!match) throw new NumberFormatException(describeBadDecimal(text));
  const [, sign, whole, fraction = '', exponent = 0] = match;
  return [BigInt(sign + whole + fraction), fraction.length - Number(exponent)];
}

function describeBadDecimal(text: string): string | null {
  const stray = /^[+-]?[\d.]*([^]?)/.exec(text)?.[1];
  if (/\..*\./.test(text)) return 'Character array contains more than one decimal point.';
  if (!stray || /e/i.test(stray)) return null;
  return `Character ${stray} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`;
}

/** Every digit of a finite double. */
export function exactDecimal(value: number): Decimal {
  let scale = 0;
  for (; !Number.isInteger(value); scale++) value *= 2;
  return [BigInt(value) * 5n ** BigInt(scale), scale];
}

/** Both unscaled values at the larger scale, and that scale. */
export function align(
  [first, firstScale]: Decimal,
  [second, secondScale]: Decimal,
): [bigint, bigint, number] {
  if (firstScale === secondScale) return [first, second, firstScale];
  const scale = Math.max(firstScale, secondScale);
  return [first * tenTo(scale - firstScale), second * tenTo(scale - secondScale), scale];
}

function roundedQuotient(dividend: bigint, divisor: bigint, mode: RoundingMode): bigint {
  const quotient = dividend / divisor;
  const rest = dividend % divisor;
  if (rest === 0n) return quotient;
  const negative = dividend < 0n !== divisor < 0n;
  const away = mode.roundsAway(
    negative,
    signOf(2n * abs(rest) - abs(divisor)),
    quotient % 2n !== 0n,
  );
  return away ? quotient + (negative ? -1n : 1n) : quotient;
}

export function rescale([unscaled, from]: Decimal, scale: number, mode: RoundingMode): Decimal {
  if (scale >= from) return [unscaled * tenTo(scale - from), scale];
  return [roundedQuotient(unscaled, tenTo(from - scale), mode), scale];
}

export function round(value: Decimal, context?: MathContext): Decimal {
  if (!context?.getPrecision()) return value;
  const excess = digitCount(value[0]) - context.getPrecision();
  // Rounding 999 up gains a digit, which a second round takes off.
  return excess > 0
    ? round(rescale(value, value[1] - excess, context.getRoundingMode()), context)
    : value;
}

/** Drops trailing zeros, down to the scale given. */
export function stripZeros([unscaled, scale]: Decimal, leastScale: number): Decimal {
  if (unscaled === 0n) return [0n, Number.isFinite(leastScale) ? leastScale : 0];
  for (; scale > leastScale && unscaled % 10n === 0n; scale--) unscaled /= 10n;
  return [unscaled, scale];
}

export function checkDivisor([dividend]: Decimal, [divisor]: Decimal): void {
  if (divisor === 0n)
    throw new ArithmeticException(dividend === 0n ? 'Division undefined' : 'Division by zero');
}

export function divideToScale(
  dividend: Decimal,
  divisor: Decimal,
  scale: number,
  mode: RoundingMode,
): Decimal {
  if (divisor[0] === 0n) throw new ArithmeticException('/ by zero');
  const [top, bottom] = align([dividend[0], dividend[1] - scale], divisor);
  return [roundedQuotient(top, bottom, mode), scale];
}

export function divideExactly(dividend: Decimal, divisor: Decimal): Decimal {
  checkDivisor(dividend, divisor);
  const preferred = dividend[1] - divisor[1];
  // A denominator of only twos and fives divides ten to the power of its bit length.
  const extra = (divisor[0] / gcd(dividend[0], divisor[0])).toString(2).length;
  const top = dividend[0] * tenTo(extra);
  if (top % divisor[0] !== 0n) {
    throw new ArithmeticException(
      'Non-terminating decimal expansion; no exact representable decimal result.',
    );
  }
  return stripZeros([top / divisor[0], preferred + extra], preferred);
}

export function divideToPrecision(
  dividend: Decimal,
  divisor: Decimal,
  context: MathContext,
): Decimal {
  if (context.getPrecision() === 0) return divideExactly(dividend, divisor);
  checkDivisor(dividend, divisor);
  const preferred = dividend[1] - divisor[1];
  const extra = context.getPrecision() + digitCount(divisor[0]) + 1;
  const top = dividend[0] * tenTo(extra);
  const quotient = top / divisor[0];
  // A last digit of one stands for any remainder, so that rounding sees it.
  const sticky = top % divisor[0] === 0n ? 0n : BigInt(signOf(quotient));
  const rounded = round([quotient * 10n + sticky, preferred + extra + 1], context);
  return stripZeros(rounded, preferred);
}

export function plainText([unscaled, scale]: Decimal): string {
  if (scale <= 0) return String(unscaled * tenTo(-scale));
  const digits = String(abs(unscaled)).padStart(scale + 1, '0');
  return `${unscaled < 0n ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** `toString`, or `toEngineeringString`, whose exponents are multiples of three. */
export function scientificText([unscaled, scale]: Decimal, engineering: boolean): string {
  let exponent = digitCount(unscaled) - 1 - scale;
  if (scale >= 0 && exponent >= -6) return plainText([unscaled, scale]);
  if (engineering) exponent = (unscaled === 0n ? Math.ceil : Math.floor)(exponent / 3) * 3;
  const suffix = exponent === 0 ? '' : `E${exponent > 0 ? '+' : ''}${exponent}`;
  return plainText([unscaled, scale + exponent]) + suffix;
}
