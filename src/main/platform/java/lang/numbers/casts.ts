/** Java's numeric casts, and the bits of floating-point numbers. */

export const MIN_LONG = -(2n ** 63n);
export const MAX_LONG = 2n ** 63n - 1n;

/** `(int) value`. */
export function doubleToInt(value: number): number {
  return value >= 0x7fffffff ? 0x7fffffff : value <= -0x80000000 ? -0x80000000 : value | 0;
}

/** `(long) value`. */
export function doubleToLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  return value >= 2 ** 63 ? MAX_LONG : value <= -(2 ** 63) ? MIN_LONG : BigInt(Math.trunc(value));
}

/** `(int) value`. */
export function longToInt(value: bigint): number {
  return Number(BigInt.asIntN(32, value));
}

/** `(float) value`, for an integer of any size. Going through a double would round twice. */
export function integerToFloat(value: bigint): number {
  if (value < 0n) return -integerToFloat(-value);
  const excess = value.toString(2).length - 53;
  if (excess <= 0) return Math.fround(Number(value));
  const kept = value >> BigInt(excess);
  const sticky = kept << BigInt(excess) === value ? 0n : 1n;
  return Math.fround(Number(kept | sticky) * 2 ** excess);
}

const scratch = new DataView(new ArrayBuffer(8));

export function floatToBits(value: number): number {
  if (Number.isNaN(value)) return 0x7fc00000;
  scratch.setFloat32(0, value);
  return scratch.getInt32(0);
}

export function floatFromBits(bits: number): number {
  scratch.setInt32(0, bits);
  return scratch.getFloat32(0);
}

export function doubleToBits(value: number): bigint {
  if (Number.isNaN(value)) return 0x7ff8000000000000n;
  scratch.setFloat64(0, value);
  return scratch.getBigInt64(0);
}

export function doubleFromBits(bits: bigint): number {
  scratch.setBigInt64(0, bits);
  return scratch.getFloat64(0);
}

export function hashOfDouble(value: number): number {
  if (Number.isNaN(value)) return 0x7ff80000;
  scratch.setFloat64(0, value);
  return scratch.getInt32(0) ^ scratch.getInt32(4);
}

/** The exponent field without its bias: -1023 for zero and subnormal numbers. */
export function exponentOf(value: number): number {
  scratch.setFloat64(0, value);
  return ((scratch.getUint16(0) >> 4) & 0x7ff) - 1023;
}

/** The total order of `Double.compare`: -0 is below 0, and NaN is above everything. */
export function compareDoubles(first: number, second: number): number {
  if (first < second) return -1;
  if (first > second) return 1;
  if (Object.is(first, second)) return 0;
  return Number.isNaN(first) || Object.is(second, -0) ? 1 : -1;
}

/** True for -0 too. */
export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}
