/** `Math.pow`. V8's is off in the last place for about one argument in ten, and programs print it. */

const MOST_MULTIPLIED = 1100;
const SPLITTER = 2 ** 27 + 1;

/** What rounding took from `first × second`, by Dekker's method. */
function productError(first: number, second: number): number {
  const firstHigh = first * SPLITTER - (first * SPLITTER - first);
  const secondHigh = second * SPLITTER - (second * SPLITTER - second);
  const firstLow = first - firstHigh;
  const secondLow = second - secondHigh;
  const head = firstHigh * secondHigh - first * second;
  return head + firstHigh * secondLow + firstLow * secondHigh + firstLow * secondLow;
}

/** Squares and multiplies in twice a double's precision, as the sum `high + low`. */
function wholePower(base: number, exponent: number): number {
  const count = Math.abs(exponent);
  let high = base;
  let low = 0;
  for (let bit = 30 - Math.clz32(count); bit >= 0; bit--) {
    low = productError(high, high) + 2 * high * low;
    high *= high;
    if ((count >> bit) & 1) {
      low = productError(high, base) + low * base;
      high *= base;
    }
  }
  const magnitude = Math.abs(high);
  if (!(magnitude > 1e-290 && magnitude < 1e290))
    return base === 10 ? Number(`1e${exponent}`) : base ** exponent;
  if (exponent > 0) return high + low;
  const inverse = 1 / high;
  return inverse + (1 - inverse * high - productError(inverse, high) - inverse * low) * inverse;
}

export function power(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  const whole =
    exponent !== 0 && Number.isInteger(exponent) && Math.abs(exponent) < MOST_MULTIPLIED;
  return whole ? wholePower(base, exponent) : base ** exponent;
}
