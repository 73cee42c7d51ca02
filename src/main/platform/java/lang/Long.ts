import { api, field, java } from '@vm';
import { primitiveType } from '@vm/classes/builtin-types';
import { castFailure, Comparable } from './Comparable';
import { ArithmeticException } from './exceptions';
import { Integer } from './Integer';
import { JavaNumber } from './Number';
import { integerToFloat, longToInt, MAX_LONG, MIN_LONG } from './numbers/casts';
import { isRadix, parseInt64, parseUnsigned, splitLiteral } from './numbers/parse-integer';
import { decodedProperty } from './property-values';

const cache = new Array<Long | undefined>(256).fill(undefined);

const unsigned = (value: bigint) => BigInt.asUintN(64, value);
const signed = (value: bigint) => BigInt.asIntN(64, value);
const highHalf = (value: bigint) => longToInt(value >> 32n);
const fromHalves = (high: number, low: number) => (BigInt(high) << 32n) | BigInt(low >>> 0);

function checkDivisor(divisor: bigint): bigint {
  if (divisor === 0n) throw new ArithmeticException('divide by zero');
  return unsigned(divisor);
}

@java('java.lang.Long', { final: true, implements: [Comparable] })
export class Long extends JavaNumber implements Comparable {
  static readonly MIN_VALUE = MIN_LONG;
  static readonly MAX_VALUE = MAX_LONG;

  constructor(public value = 0n) {
    super();
  }

  @field('Ljava/lang/Class;') static get TYPE(): object {
    return primitiveType('J').mirror;
  }

  @api('<init>(J)V')
  @api('<init>(Ljava/lang/String;)V')
  initLong(value: bigint | string): this {
    this.value = typeof value === 'bigint' ? value : parseInt64(value);
    return this;
  }

  @api('(J)Ljava/lang/Long;') static override valueOf(value: bigint): Long {
    if (value < -128n || value > 127n) return new Long(value);
    return (cache[Number(value) + 128] ??= new Long(value));
  }

  @api('valueOf(Ljava/lang/String;)Ljava/lang/Long;')
  @api('valueOf(Ljava/lang/String;I)Ljava/lang/Long;')
  static valueOfString(text: string | null, radix = 10): Long {
    return Long.valueOf(parseInt64(text, radix));
  }

  @api('(Ljava/lang/String;)J')
  @api('(Ljava/lang/String;I)J')
  static parseLong(text: string | null, radix = 10): bigint {
    return parseInt64(text, radix);
  }

  @api('(Ljava/lang/String;)J', { since: 26 })
  @api('(Ljava/lang/String;I)J', { since: 26 })
  static parseUnsignedLong(text: string | null, radix = 10): bigint {
    return parseUnsigned(text, radix, 64);
  }

  @api('(Ljava/lang/String;)Ljava/lang/Long;')
  @api('(Ljava/lang/String;J)Ljava/lang/Long;')
  @api('(Ljava/lang/String;Ljava/lang/Long;)Ljava/lang/Long;')
  static getLong(key: string | null, fallback: Long | bigint | null = null): Long | null {
    return (
      decodedProperty(key, Long.decode) ??
      (typeof fallback === 'bigint' ? Long.valueOf(fallback) : fallback)
    );
  }

  @api('(Ljava/lang/String;)Ljava/lang/Long;') static decode(text: string): Long {
    return Long.valueOf(parseInt64(...splitLiteral(text)));
  }

  @api('toString(J)Ljava/lang/String;')
  @api('toString(JI)Ljava/lang/String;')
  static toText(value: bigint, radix = 10): string {
    return value.toString(isRadix(radix) ? radix : 10);
  }

  @api('(J)Ljava/lang/String;', { since: 26 })
  @api('(JI)Ljava/lang/String;', { since: 26 })
  static toUnsignedString(value: bigint, radix = 10): string {
    return Long.toText(unsigned(value), radix);
  }

  @api('(J)Ljava/lang/String;') static toHexString(value: bigint): string {
    return unsigned(value).toString(16);
  }

  @api('(J)Ljava/lang/String;') static toOctalString(value: bigint): string {
    return unsigned(value).toString(8);
  }

  @api('(J)Ljava/lang/String;') static toBinaryString(value: bigint): string {
    return unsigned(value).toString(2);
  }

  @api('hashCode(J)I', { since: 24 }) static hashOf(value: bigint): number {
    return longToInt(value ^ (value >> 32n));
  }

  @api('(JJ)I', { since: 19 }) static compare(first: bigint, second: bigint): number {
    return first < second ? -1 : first === second ? 0 : 1;
  }

  @api('(JJ)I', { since: 26 }) static compareUnsigned(first: bigint, second: bigint): number {
    return Long.compare(unsigned(first), unsigned(second));
  }

  @api('(JJ)J', { since: 26 }) static divideUnsigned(dividend: bigint, divisor: bigint): bigint {
    return signed(unsigned(dividend) / checkDivisor(divisor));
  }

  @api('(JJ)J', { since: 26 }) static remainderUnsigned(dividend: bigint, divisor: bigint): bigint {
    return signed(unsigned(dividend) % checkDivisor(divisor));
  }

  @api('(JJ)J', { since: 24 }) static sum(first: bigint, second: bigint): bigint {
    return signed(first + second);
  }

  @api('(JJ)J', { since: 24 }) static max(first: bigint, second: bigint): bigint {
    return first > second ? first : second;
  }

  @api('(JJ)J', { since: 24 }) static min(first: bigint, second: bigint): bigint {
    return first < second ? first : second;
  }

  @api('(J)I') static signum(value: bigint): number {
    return Long.compare(value, 0n);
  }

  @api('(J)I') static bitCount(value: bigint): number {
    return Integer.bitCount(highHalf(value)) + Integer.bitCount(longToInt(value));
  }

  @api('(J)J') static highestOneBit(value: bigint): bigint {
    return value === 0n ? 0n : signed(1n << BigInt(63 - Long.numberOfLeadingZeros(value)));
  }

  @api('(J)J') static lowestOneBit(value: bigint): bigint {
    return signed(value & -value);
  }

  @api('(J)I') static numberOfLeadingZeros(value: bigint): number {
    const high = highHalf(value);
    return high === 0 ? 32 + Math.clz32(longToInt(value)) : Math.clz32(high);
  }

  @api('(J)I') static numberOfTrailingZeros(value: bigint): number {
    const low = longToInt(value);
    if (low !== 0) return Integer.numberOfTrailingZeros(low);
    return 32 + Integer.numberOfTrailingZeros(highHalf(value));
  }

  @api('(JI)J') static rotateLeft(value: bigint, distance: number): bigint {
    return signed((value << BigInt(distance & 63)) | (unsigned(value) >> BigInt(-distance & 63)));
  }

  @api('(JI)J') static rotateRight(value: bigint, distance: number): bigint {
    return Long.rotateLeft(value, -distance);
  }

  @api('(J)J') static reverse(value: bigint): bigint {
    return fromHalves(Integer.reverse(longToInt(value)), Integer.reverse(highHalf(value)));
  }

  @api('(J)J') static reverseBytes(value: bigint): bigint {
    return fromHalves(
      Integer.reverseBytes(longToInt(value)),
      Integer.reverseBytes(highHalf(value)),
    );
  }

  intValue(): number {
    return longToInt(this.value);
  }

  @api('()J') longValue(): bigint {
    return this.value;
  }

  floatValue(): number {
    return integerToFloat(this.value);
  }

  doubleValue(): number {
    return Number(this.value);
  }

  @api('(Ljava/lang/Long;)I') compareTo(other: unknown): number {
    if (!(other instanceof Long)) throw castFailure(other, 'java.lang.Long');
    return Long.compare(this.value, other.value);
  }

  override equals(other: unknown): boolean {
    return other instanceof Long && other.value === this.value;
  }

  override hashCode(): number {
    return Long.hashOf(this.value);
  }

  override toString(): string {
    return String(this.value);
  }
}
