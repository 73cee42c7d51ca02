/** The numeric conversions. Each gives null for an argument of the wrong type. */
import { Byte } from '@java/lang/Byte';
import { Double } from '@java/lang/Double';
import { Float } from '@java/lang/Float';
import { Integer } from '@java/lang/Integer';
import { Long } from '@java/lang/Long';
import { JavaMath } from '@java/lang/Math';
import { exponentOf, isNegative } from '@java/lang/numbers/casts';
import { digitsOfDouble, toHexFloat, type Digits } from '@java/lang/numbers/float-text';
import { Short } from '@java/lang/Short';
import { BigDecimal } from '@java/math/BigDecimal';
import { BigInteger } from '@java/math/BigInteger';
import { digitsOfDecimal, fractionDigits, roundDigits, wholeDigits } from '@java/math/digits';
import { RoundingMode } from '@java/math/RoundingMode';
import { groupDigits, localDigits, type NumberSymbols } from '../locale/number-symbols';
import { refuseFlags, type Specifier } from './specifiers';

/** Adds the sign, then `prefix`, then zeros up to the width. */
function signed(
  { flags, width }: Specifier,
  negative: boolean,
  magnitude: string,
  zero: string,
  prefix = '',
): string {
  const bracketed = negative && flags.includes('(');
  const positive = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const head = (bracketed ? '(' : negative ? '-' : positive) + prefix;
  const tail = magnitude + (bracketed ? ')' : '');
  return head + (zero && flags.includes('0') ? tail.padStart(width - head.length, zero) : tail);
}

function grouped({ flags }: Specifier, digits: string, symbols: NumberSymbols): string {
  return flags.includes(',') ? groupDigits(digits, symbols.grouping) : digits;
}

function bitsOf(value: unknown): number {
  if (value instanceof Integer) return 32;
  if (value instanceof Long) return 64;
  return value instanceof Short ? 16 : value instanceof Byte ? 8 : 0;
}

export function formatInteger(
  specifier: Specifier,
  argument: unknown,
  symbols: NumberSymbols,
): string | null {
  const bits = bitsOf(argument);
  if (bits === 0 && !(argument instanceof BigInteger)) return null;
  let { value } = argument as { value: number | bigint };
  const { conversion, flags } = specifier;
  if (conversion === 'd') {
    const digits = grouped(specifier, String(value < 0 ? -value : value), symbols);
    return signed(specifier, value < 0, localDigits(digits, symbols.zero), symbols.zero);
  }
  if (bits > 0) {
    refuseFlags(specifier, '( +');
    if (value < 0) value = BigInt.asUintN(bits, BigInt(value));
  }
  const prefix = !flags.includes('#') ? '' : conversion === 'x' ? '0x' : '0';
  return signed(
    specifier,
    value < 0,
    (value < 0 ? -value : value).toString(conversion === 'x' ? 16 : 8),
    '0',
    prefix,
  );
}

function fixed(
  specifier: Specifier,
  exact: Digits,
  decimals: number,
  symbols: NumberSymbols,
): string {
  const value = roundDigits(exact, exact.point + decimals, RoundingMode.HALF_UP, false);
  const point = decimals > 0 || specifier.flags.includes('#') ? symbols.decimal : '';
  return (
    grouped(specifier, wholeDigits(value) || '0', symbols) +
    point +
    fractionDigits(value).padEnd(decimals, '0')
  );
}

function scientific(
  specifier: Specifier,
  exact: Digits,
  decimals: number,
  symbols: NumberSymbols,
): string {
  const { digits, point } = roundDigits(exact, decimals + 1, RoundingMode.HALF_UP, false);
  const exponent = `${point < 1 ? '-' : '+'}${String(Math.abs(point - 1)).padStart(2, '0')}`;
  return `${fixed(specifier, { digits, point: 1 }, decimals, symbols)}e${exponent}`;
}

function general(
  specifier: Specifier,
  exact: Digits,
  precision: number,
  symbols: NumberSymbols,
): string {
  const value = roundDigits(exact, precision, RoundingMode.HALF_UP, false);
  if (value.point < -3 || value.point > precision)
    return scientific(specifier, value, precision - 1, symbols);
  return fixed(specifier, value, precision - value.point, symbols);
}

function hexadecimal(magnitude: number, precision: number): string {
  if (precision < 0) return toHexFloat(magnitude, -1022).slice(2);
  const places = Math.max(precision, 1);
  const shift = 4 * places - exponentOf(magnitude);
  const rounded =
    places > 12
      ? magnitude
      : JavaMath.scalb(JavaMath.rint(JavaMath.scalb(magnitude, shift)), -shift);
  return toHexFloat(rounded, -1022)
    .slice(2)
    .replace(/(?<=\.)[\da-f]+/, (digits) => digits.padEnd(places, '0'));
}

export function formatReal(
  specifier: Specifier,
  argument: unknown,
  symbols: NumberSymbols,
): string | null {
  const { conversion, precision } = specifier;
  let value: Digits;
  let negative: boolean;
  if (argument instanceof Double || argument instanceof Float) {
    negative = isNegative(argument.value);
    const magnitude = Math.abs(argument.value);
    if (Number.isNaN(magnitude)) return 'NaN';
    if (magnitude === Infinity) return signed(specifier, negative, 'Infinity', '');
    if (conversion === 'a')
      return signed(specifier, negative, hexadecimal(magnitude, precision), '0', '0x');
    value = digitsOfDouble(magnitude);
  } else if (argument instanceof BigDecimal && conversion !== 'a') {
    negative = argument.signum() < 0;
    value = digitsOfDecimal(argument.value);
  } else {
    return null;
  }
  const places = precision < 0 ? 6 : precision;
  const text =
    conversion === 'g'
      ? general(specifier, value, places || 1, symbols)
      : (conversion === 'e' ? scientific : fixed)(specifier, value, places, symbols);
  return signed(specifier, negative, localDigits(text, symbols.zero), symbols.zero);
}
