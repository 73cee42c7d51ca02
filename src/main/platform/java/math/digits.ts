/** Rounding and slicing decimal digits, for the formatters. */
import type { Digits } from '@java/lang/numbers/float-text';
import type { Decimal } from './decimal-arithmetic';
import { abs } from './number-theory';
import type { RoundingMode } from './RoundingMode';

const ZERO: Digits = { digits: '', point: 1 };

export function digitsOfDecimal([unscaled, scale]: Decimal): Digits {
  const text = String(abs(unscaled));
  return unscaled === 0n ? ZERO : { digits: text.replace(/0+$/, ''), point: text.length - scale };
}

/** Keeps the first `count` digits, which may be none, or fewer than none. */
export function roundDigits(
  value: Digits,
  count: number,
  mode: RoundingMode,
  negative: boolean,
): Digits {
  const { digits, point } = value;
  if (digits === '' || digits.length <= count) return value;
  const kept = digits.slice(0, Math.max(count, 0));
  const dropped = count < 0 ? '0' : digits.slice(count);
  const versusHalf = dropped === '5' ? 0 : dropped < '5' ? -1 : 1;
  const away = mode.roundsAway(negative, versusHalf, Number(kept.slice(-1)) % 2 === 1);
  return digitsOfDecimal([BigInt(kept) + BigInt(away), count - point]);
}

/** Empty below one. */
export function wholeDigits({ digits, point }: Digits): string {
  return digits === '' || point <= 0 ? '' : digits.slice(0, point).padEnd(point, '0');
}

/** Without trailing zeros. */
export function fractionDigits({ digits, point }: Digits): string {
  return point < 0 && digits !== ''
    ? '0'.repeat(-point) + digits
    : digits.slice(Math.max(point, 0));
}
