/** `Double.parseDouble` and `Float.parseFloat`. */
import { NullPointerException, NumberFormatException } from '../exceptions';
import { trim } from '../strings';
import { floatFromBits, floatToBits } from './casts';

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?[fd]?$/i;
const HEXADECIMAL = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[fd]?$/i;
const NOT_FINITE = /^[+-]?(NaN|Infinity)$/;

/** Rounds `mantissa × 2^exponent` to the nearest value of a binary format, ties to even. */
function roundBinary(mantissa: bigint, exponent: number, single: boolean): number {
  const [precision, leastExponent] = single ? [24, -149] : [53, -1074];
  const length = mantissa.toString(2).length;
  const excess = Math.max(length - precision, leastExponent - exponent, 0);
  if (mantissa === 0n || excess > length) return 0;
  let kept = mantissa >> BigInt(excess);
  const twiceRest = (mantissa - (kept << BigInt(excess))) * 2n;
  const unit = 1n << BigInt(excess);
  if (twiceRest > unit || (twiceRest === unit && kept % 2n === 1n)) kept++;
  const value = Number(kept) * 2 ** (exponent + excess);
  return single ? Math.fround(value) : value;
}

/** The float nearest to `digits × 10^exponent`, whose nearest double is `approximate`. */
function nearestFloat(approximate: number, digits: string, exponent: number): number {
  const rounded = Math.fround(approximate);
  if (rounded === approximate) return rounded;
  const other = floatFromBits(floatToBits(rounded) + (rounded < approximate ? 1 : -1));
  if (Math.min(rounded, 2 ** 128) + Math.min(other, 2 ** 128) !== 2 * approximate) return rounded;
  // The double lies halfway between two floats, so only the decimal can say which is nearer.
  const exact = (BigInt(digits) << 150n) * 10n ** BigInt(Math.max(exponent, 0));
  const halfway = BigInt(approximate * 2 ** 150) * 10n ** BigInt(Math.max(-exponent, 0));
  if (exact === halfway) return rounded;
  return exact > halfway ? Math.max(rounded, other) : Math.min(rounded, other);
}

function parse(source: string | null, single: boolean): number {
  if (source === null) throw new NullPointerException();
  const text = trim(source);
  const decimal = DECIMAL.exec(text);
  const match = decimal ?? HEXADECIMAL.exec(text);
  if (!match) {
    if (NOT_FINITE.test(text)) return Number(text);
    if (text === '') throw new NumberFormatException('empty String');
    if (/^[+-]?\d*\.\d*\./.test(text)) throw new NumberFormatException('multiple points');
    throw new NumberFormatException(`For input string: "${text}"`);
  }
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  const digits = whole + fraction;
  let magnitude: number;
  if (decimal) {
    magnitude = Number(`${whole}.${fraction}e${exponent}`);
    if (single) magnitude = nearestFloat(magnitude, digits, Number(exponent) - fraction.length);
  } else {
    magnitude = roundBinary(BigInt(`0x${digits}`), Number(exponent) - 4 * fraction.length, single);
  }
  return sign === '-' ? -magnitude : magnitude;
}

export function parseDouble(text: string | null): number {
  return parse(text, false);
}

export function parseSingle(text: string | null): number {
  return parse(text, true);
}
