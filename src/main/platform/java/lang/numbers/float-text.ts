/** Floats and doubles as Java writes them. */
import { doubleToBits, exponentOf, isNegative } from './casts';

/** The value `0.digits × 10^point`. The digits have no zero at either end; zero has none at all. */
export interface Digits {
  digits: string;
  point: number;
}

function fromExponential(text: string): Digits {
  const [mantissa, exponent] = text.split('e');
  return { digits: mantissa.replace('.', '').replace(/0+$/, ''), point: Number(exponent) + 1 };
}

/** Java writes a whole number below 2^63 with each digit that its precision supports. */
function wholeDigits(magnitude: number, precision: number): Digits {
  const uncertainBits = exponentOf(magnitude) - precision - 1;
  const unit = 10n ** BigInt(Math.max(0, Math.floor(uncertainBits * Math.log10(2))));
  const text = String(((BigInt(magnitude) + unit / 2n) / unit) * unit);
  return { digits: text.replace(/0+$/, ''), point: text.length };
}

/** Below a power of two the neighbour is twice as near, and Java keeps that margin on both sides. */
function powerOfTwoDigits(magnitude: number, precision: number): Digits {
  const scaled = (text: string) => BigInt(text.replace(/\.|e.*/g, '').padEnd(31, '0'));
  const exact = scaled(magnitude.toExponential(30));
  for (let decimals = 1; ; decimals++) {
    const text = magnitude.toExponential(decimals);
    const error = (scaled(text) - exact) << BigInt(precision + 1);
    if (error < exact && -error < exact) return fromExponential(evenTie(magnitude, text));
  }
}

function isPowerOfTwo(magnitude: number): boolean {
  return magnitude === 2 ** exponentOf(magnitude);
}

/** The digits that `Double.toString` shows for a finite value. */
export function digitsOfDouble(value: number): Digits {
  const magnitude = Math.abs(value);
  if (magnitude >= 2 ** 53 && magnitude < 2 ** 63) return wholeDigits(magnitude, 53);
  if (magnitude >= 2 ** 63 || magnitude < 1e-7) {
    if (isPowerOfTwo(magnitude)) return powerOfTwoDigits(magnitude, 53);
  }
  const shortest = fromExponential(magnitude.toExponential());
  // Two digits are always shown, so the second is the nearest one rather than a zero.
  return shortest.digits.length === 1 ? fromExponential(magnitude.toExponential(1)) : shortest;
}

function digitsOfFloat(value: number): Digits {
  const magnitude = Math.abs(value);
  if (Number.isInteger(magnitude) && magnitude < 2 ** 63) return wholeDigits(magnitude, 24);
  if (magnitude >= 2 ** -126 && isPowerOfTwo(magnitude)) return powerOfTwoDigits(magnitude, 24);
  // Any decimal of six digits survives the trip through a normal float.
  for (let decimals = magnitude < 2 ** -126 ? 1 : 5; ; decimals++) {
    const text = magnitude.toExponential(decimals);
    if (Math.fround(Number(text)) === magnitude) return fromExponential(evenTie(magnitude, text));
  }
}

/** JavaScript rounds a value halfway between two decimals up; Java takes the even one. */
function evenTie(magnitude: number, rounded: string): string {
  const decimals = rounded.indexOf('e') - 2;
  const [mantissa, exponent] = magnitude.toExponential(decimals + 20).split('e');
  if (!/[02468]50{19}$/.test(mantissa)) return rounded;
  const below = `${mantissa.slice(0, -20)}e${exponent}`;
  return Math.fround(Number(below)) === magnitude ? below : rounded;
}

function layOut(value: number, { digits, point }: Digits): string {
  const sign = value < 0 ? '-' : '';
  if (point > 7 || point < -2) return `${sign}${digits[0]}.${digits.slice(1) || '0'}E${point - 1}`;
  if (point <= 0) return `${sign}0.${'0'.repeat(-point)}${digits}`;
  return `${sign}${digits.slice(0, point).padEnd(point, '0')}.${digits.slice(point) || '0'}`;
}

function simpleText(value: number): string | null {
  if (!Number.isFinite(value)) return String(value);
  if (Object.is(value, -0)) return '-0.0';
  return Number.isInteger(value) && Math.abs(value) < 1e7 ? `${value}.0` : null;
}

export function doubleToString(value: number): string {
  const magnitude = Math.abs(value);
  if (magnitude >= 1e-3 && magnitude < 1e7 && !Number.isInteger(value)) return String(value);
  return simpleText(value) ?? layOut(value, digitsOfDouble(value));
}

export function floatToString(value: number): string {
  const float = Math.fround(value);
  return simpleText(float) ?? layOut(float, digitsOfFloat(float));
}

/** @param leastExponent That of the type's subnormal numbers. */
export function toHexFloat(value: number, leastExponent: number): string {
  if (!Number.isFinite(value)) return String(value);
  const sign = isNegative(value) ? '-' : '';
  if (value === 0) return `${sign}0x0.0p0`;
  const subnormal = exponentOf(value) < leastExponent;
  const bits = doubleToBits(subnormal ? Math.abs(value) + 2 ** leastExponent : value);
  const fraction = BigInt.asUintN(52, bits).toString(16).padStart(13, '0').replace(/0+$/, '');
  const exponent = subnormal ? leastExponent : exponentOf(value);
  return `${sign}0x${subnormal ? 0 : 1}.${fraction || '0'}p${exponent}`;
}
