import { api, entropy, java, JavaObject } from '@vm';
import { ArithmeticException } from './exceptions';
import {
  doubleFromBits,
  doubleToBits,
  doubleToInt,
  doubleToLong,
  exponentOf,
  floatFromBits,
  floatToBits,
  isNegative,
} from './numbers/casts';
import { power } from './numbers/power';

function exactInt(value: number): number {
  if ((value | 0) !== value) throw new ArithmeticException('integer overflow');
  return value | 0;
}

function exactLong(value: bigint): bigint {
  if (BigInt.asIntN(64, value) !== value) throw new ArithmeticException('long overflow');
  return value;
}

function checkDivisor(divisor: number | bigint): void {
  if (!divisor) throw new ArithmeticException('divide by zero');
}

@java('java.lang.Math', { final: true })
export class JavaMath extends JavaObject {
  @api('(D)D') static sin(value: number): number {
    return Math.sin(value);
  }

  @api('(D)D') static cos(value: number): number {
    return Math.cos(value);
  }

  @api('(D)D') static tan(value: number): number {
    return Math.tan(value);
  }

  @api('(D)D') static asin(value: number): number {
    return Math.asin(value);
  }

  @api('(D)D') static acos(value: number): number {
    return Math.acos(value);
  }

  @api('(D)D') static atan(value: number): number {
    return Math.atan(value);
  }

  @api('(D)D') static sinh(value: number): number {
    return Math.sinh(value);
  }

  @api('(D)D') static cosh(value: number): number {
    return Math.cosh(value);
  }

  @api('(D)D') static tanh(value: number): number {
    return Math.tanh(value);
  }

  @api('(D)D') static exp(value: number): number {
    return Math.exp(value);
  }

  @api('(D)D') static expm1(value: number): number {
    return Math.expm1(value);
  }

  @api('(D)D') static log(value: number): number {
    return Math.log(value);
  }

  @api('(D)D') static log10(value: number): number {
    return Math.log10(value);
  }

  @api('(D)D') static log1p(value: number): number {
    return Math.log1p(value);
  }

  @api('(D)D') static sqrt(value: number): number {
    return Math.sqrt(value);
  }

  @api('(D)D') static cbrt(value: number): number {
    return Math.cbrt(value);
  }

  @api('(D)D') static ceil(value: number): number {
    return Math.ceil(value);
  }

  @api('(D)D') static floor(value: number): number {
    return Math.floor(value);
  }

  @api('(DD)D') static atan2(y: number, x: number): number {
    return Math.atan2(y, x);
  }

  @api('(DD)D') static pow(base: number, exponent: number): number {
    return power(base, exponent);
  }

  @api('(DD)D') static hypot(x: number, y: number): number {
    const sum = x * x + y * y;
    return sum > 1e-290 && sum < Infinity ? Math.sqrt(sum) : Math.hypot(x, y);
  }

  @api('(D)D') static toRadians(degrees: number): number {
    return degrees * (Math.PI / 180);
  }

  @api('(D)D') static toDegrees(radians: number): number {
    return radians * (180 / Math.PI);
  }

  @api('()D') static random(): number {
    return ((entropy.nextInt() >>> 6) * 2 ** 27 + (entropy.nextInt() >>> 5)) / 2 ** 53;
  }

  @api('(I)I') @api('(F)F') @api('(D)D') static abs(value: number): number {
    return Math.abs(value);
  }

  @api('abs(J)J') static absLong(value: bigint): bigint {
    return value < 0n ? BigInt.asIntN(64, -value) : value;
  }

  @api('(II)I')
  @api('(FF)F')
  @api('(DD)D')
  static max(first: number, second: number): number {
    return Math.max(first, second);
  }

  @api('max(JJ)J') static maxLong(first: bigint, second: bigint): bigint {
    return first > second ? first : second;
  }

  @api('(II)I')
  @api('(FF)F')
  @api('(DD)D')
  static min(first: number, second: number): number {
    return Math.min(first, second);
  }

  @api('min(JJ)J') static minLong(first: bigint, second: bigint): bigint {
    return first < second ? first : second;
  }

  @api('(F)F') @api('(D)D') static signum(value: number): number {
    return Math.sign(value);
  }

  @api('(FF)F', { since: 9 })
  @api('(DD)D', { since: 9 })
  static copySign(magnitude: number, sign: number): number {
    return isNegative(sign) ? -Math.abs(magnitude) : Math.abs(magnitude);
  }

  @api('(F)I') static round(value: number): number {
    return doubleToInt(Math.round(value));
  }

  @api('round(D)J') static roundToLong(value: number): bigint {
    return doubleToLong(Math.round(value));
  }

  @api('(D)D') static rint(value: number): number {
    const rounded = Math.round(value);
    return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
  }

  @api('(DD)D') static IEEEremainder(dividend: number, divisor: number): number {
    const step = Math.abs(divisor);
    // Reducing by twice the divisor keeps the parity of the quotient, which settles ties.
    let rest = Math.abs(dividend) % (2 * step);
    if (2 * rest > step) rest -= 2 * (rest - step) >= step ? 2 * step : step;
    return isNegative(dividend) ? -rest : rest;
  }

  @api('(D)I', { since: 9 }) static getExponent(value: number): number {
    return exponentOf(value);
  }

  @api('getExponent(F)I', { since: 9 }) static getFloatExponent(value: number): number {
    return ((floatToBits(value) >> 23) & 0xff) - 127;
  }

  @api('(D)D') static ulp(value: number): number {
    if (!Number.isFinite(value)) return Math.abs(value);
    return JavaMath.scalb(1, Math.max(exponentOf(value), -1022) - 52);
  }

  @api('ulp(F)F') static floatUlp(value: number): number {
    return Number.isFinite(value) ? 2 ** (Math.max(exponentOf(value), -126) - 23) : Math.abs(value);
  }

  @api('(FI)F', { since: 9 }) @api('(DI)D', { since: 9 }) static scalb(
    value: number,
    scale: number,
  ): number {
    const limited = Math.max(-2200, Math.min(scale, 2200));
    const third = Math.trunc(limited / 3);
    return value * 2 ** third * 2 ** third * 2 ** (limited - 2 * third);
  }

  @api('(DD)D', { since: 9 }) static nextAfter(start: number, toward: number): number {
    if (!(start < toward || start > toward)) return start === toward ? toward : NaN;
    if (start === 0) return Math.sign(toward) * Number.MIN_VALUE;
    return doubleFromBits(doubleToBits(start) + (toward > start === start > 0 ? 1n : -1n));
  }

  @api('nextAfter(FD)F', { since: 9 }) static nextFloatAfter(
    start: number,
    toward: number,
  ): number {
    if (!(start < toward || start > toward)) return start === toward ? toward : NaN;
    if (start === 0) return Math.sign(toward) * 2 ** -149;
    return floatFromBits(floatToBits(start) + (toward > start === start > 0 ? 1 : -1));
  }

  @api('(D)D', { since: 9 }) static nextUp(value: number): number {
    return JavaMath.nextAfter(value, Infinity);
  }

  @api('nextUp(F)F', { since: 9 }) static nextFloatUp(value: number): number {
    return JavaMath.nextFloatAfter(value, Infinity);
  }

  @api('(D)D', { since: 24 }) static nextDown(value: number): number {
    return JavaMath.nextAfter(value, -Infinity);
  }

  @api('nextDown(F)F', { since: 24 }) static nextFloatDown(value: number): number {
    return JavaMath.nextFloatAfter(value, -Infinity);
  }

  @api('(II)I', { since: 24 }) static floorDiv(dividend: number, divisor: number): number {
    checkDivisor(divisor);
    return Math.floor(dividend / divisor) | 0;
  }

  @api('floorDiv(JJ)J', { since: 24 }) static floorDivLong(
    dividend: bigint,
    divisor: bigint,
  ): bigint {
    return BigInt.asIntN(64, (dividend - JavaMath.floorModLong(dividend, divisor)) / divisor);
  }

  @api('(II)I', { since: 24 }) static floorMod(dividend: number, divisor: number): number {
    checkDivisor(divisor);
    const rest = (dividend % divisor) | 0;
    return rest !== 0 && (rest ^ divisor) < 0 ? rest + divisor : rest;
  }

  @api('floorMod(JJ)J', { since: 24 }) static floorModLong(
    dividend: bigint,
    divisor: bigint,
  ): bigint {
    checkDivisor(divisor);
    return ((dividend % divisor) + divisor) % divisor;
  }

  @api('(II)I', { since: 24 }) static addExact(first: number, second: number): number {
    return exactInt(first + second);
  }

  @api('addExact(JJ)J', { since: 24 }) static addExactLong(first: bigint, second: bigint): bigint {
    return exactLong(first + second);
  }

  @api('(II)I', { since: 24 }) static subtractExact(first: number, second: number): number {
    return exactInt(first - second);
  }

  @api('subtractExact(JJ)J', { since: 24 }) static subtractExactLong(
    first: bigint,
    second: bigint,
  ): bigint {
    return exactLong(first - second);
  }

  @api('(II)I', { since: 24 }) static multiplyExact(first: number, second: number): number {
    return exactInt(first * second);
  }

  @api('multiplyExact(JJ)J', { since: 24 }) static multiplyExactLong(
    first: bigint,
    second: bigint,
  ): bigint {
    return exactLong(first * second);
  }

  @api('(J)I', { since: 24 }) static toIntExact(value: bigint): number {
    return exactInt(Number(value));
  }

  @api('(I)I', { since: 24 }) static incrementExact(value: number): number {
    return exactInt(value + 1);
  }

  @api('incrementExact(J)J', { since: 24 }) static incrementExactLong(value: bigint): bigint {
    return exactLong(value + 1n);
  }

  @api('(I)I', { since: 24 }) static decrementExact(value: number): number {
    return exactInt(value - 1);
  }

  @api('decrementExact(J)J', { since: 24 }) static decrementExactLong(value: bigint): bigint {
    return exactLong(value - 1n);
  }

  @api('(I)I', { since: 24 }) static negateExact(value: number): number {
    return exactInt(-value);
  }

  @api('negateExact(J)J', { since: 24 }) static negateExactLong(value: bigint): bigint {
    return exactLong(-value);
  }
}
