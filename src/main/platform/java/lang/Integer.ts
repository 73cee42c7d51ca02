import { api, field, java } from '@vm';
import { primitiveType } from '@vm/classes/builtin-types';
import { castFailure, Comparable } from './Comparable';
import { ArithmeticException } from './exceptions';
import { JavaNumber } from './Number';
import { isRadix, parseInt32, parseUnsigned, splitLiteral } from './numbers/parse-integer';
import { decodedProperty } from './property-values';

const cache = new Array<Integer | undefined>(256).fill(undefined);

function checkDivisor(divisor: number): number {
  if (divisor === 0) throw new ArithmeticException('divide by zero');
  return divisor >>> 0;
}

@java('java.lang.Integer', { final: true, implements: [Comparable] })
export class Integer extends JavaNumber implements Comparable {
  static readonly MIN_VALUE = -0x80000000;
  static readonly MAX_VALUE = 0x7fffffff;

  constructor(public value = 0) {
    super();
  }

  @field('Ljava/lang/Class;') static get TYPE(): object {
    return primitiveType('I').mirror;
  }

  @api('<init>(I)V')
  @api('<init>(Ljava/lang/String;)V')
  initInteger(value: number | string): this {
    this.value = typeof value === 'number' ? value : parseInt32(value);
    return this;
  }

  @api('(I)Ljava/lang/Integer;') static override valueOf(value: number): Integer {
    if (value < -128 || value > 127) return new Integer(value);
    return (cache[value + 128] ??= new Integer(value | 0));
  }

  @api('valueOf(Ljava/lang/String;)Ljava/lang/Integer;')
  @api('valueOf(Ljava/lang/String;I)Ljava/lang/Integer;')
  static valueOfString(text: string | null, radix = 10): Integer {
    return Integer.valueOf(parseInt32(text, radix));
  }

  @api('(Ljava/lang/String;)I')
  @api('(Ljava/lang/String;I)I')
  static parseInt(text: string | null, radix = 10): number {
    return parseInt32(text, radix);
  }

  @api('(Ljava/lang/String;)I', { since: 26 })
  @api('(Ljava/lang/String;I)I', { since: 26 })
  static parseUnsignedInt(text: string | null, radix = 10): number {
    return Number(parseUnsigned(text, radix, 32));
  }

  @api('(Ljava/lang/String;)Ljava/lang/Integer;')
  @api('(Ljava/lang/String;I)Ljava/lang/Integer;')
  @api('(Ljava/lang/String;Ljava/lang/Integer;)Ljava/lang/Integer;')
  static getInteger(key: string | null, fallback: Integer | number | null = null): Integer | null {
    return (
      decodedProperty(key, Integer.decode) ??
      (typeof fallback === 'number' ? Integer.valueOf(fallback) : fallback)
    );
  }

  @api('(Ljava/lang/String;)Ljava/lang/Integer;') static decode(text: string): Integer {
    return Integer.valueOf(parseInt32(...splitLiteral(text)));
  }

  @api('toString(I)Ljava/lang/String;')
  @api('toString(II)Ljava/lang/String;')
  static toText(value: number, radix = 10): string {
    return radix === 10 || !isRadix(radix) ? String(value) : value.toString(radix);
  }

  @api('(I)Ljava/lang/String;', { since: 26 })
  @api('(II)Ljava/lang/String;', { since: 26 })
  static toUnsignedString(value: number, radix = 10): string {
    return Integer.toText(value >>> 0, radix);
  }

  @api('(I)Ljava/lang/String;') static toHexString(value: number): string {
    return (value >>> 0).toString(16);
  }

  @api('(I)Ljava/lang/String;') static toOctalString(value: number): string {
    return (value >>> 0).toString(8);
  }

  @api('(I)Ljava/lang/String;') static toBinaryString(value: number): string {
    return (value >>> 0).toString(2);
  }

  @api('(I)J', { since: 26 }) static toUnsignedLong(value: number): bigint {
    return BigInt(value >>> 0);
  }

  @api('hashCode(I)I', { since: 24 }) static hashOf(value: number): number {
    return value;
  }

  @api('(II)I', { since: 19 }) static compare(first: number, second: number): number {
    return first < second ? -1 : first === second ? 0 : 1;
  }

  @api('(II)I', { since: 26 }) static compareUnsigned(first: number, second: number): number {
    return Integer.compare(first >>> 0, second >>> 0);
  }

  @api('(II)I', { since: 26 }) static divideUnsigned(dividend: number, divisor: number): number {
    return ((dividend >>> 0) / checkDivisor(divisor)) | 0;
  }

  @api('(II)I', { since: 26 }) static remainderUnsigned(dividend: number, divisor: number): number {
    return ((dividend >>> 0) % checkDivisor(divisor)) | 0;
  }

  @api('(II)I', { since: 24 }) static sum(first: number, second: number): number {
    return (first + second) | 0;
  }

  @api('(II)I', { since: 24 }) static max(first: number, second: number): number {
    return Math.max(first, second);
  }

  @api('(II)I', { since: 24 }) static min(first: number, second: number): number {
    return Math.min(first, second);
  }

  @api('(I)I') static signum(value: number): number {
    return Math.sign(value);
  }

  @api('(I)I') static bitCount(value: number): number {
    const pairs = (value - ((value >>> 1) & 0x55555555)) | 0;
    const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
    return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }

  @api('(I)I') static highestOneBit(value: number): number {
    return value === 0 ? 0 : 1 << (31 - Math.clz32(value));
  }

  @api('(I)I') static lowestOneBit(value: number): number {
    return value & -value;
  }

  @api('(I)I') static numberOfLeadingZeros(value: number): number {
    return Math.clz32(value);
  }

  @api('(I)I') static numberOfTrailingZeros(value: number): number {
    return value === 0 ? 32 : 31 - Math.clz32(value & -value);
  }

  @api('(II)I') static rotateLeft(value: number, distance: number): number {
    return (value << distance) | (value >>> -distance);
  }

  @api('(II)I') static rotateRight(value: number, distance: number): number {
    return (value >>> distance) | (value << -distance);
  }

  @api('(I)I') static reverse(value: number): number {
    let reversed = 0;
    for (let bit = 0; bit < 32; bit++) reversed = (reversed << 1) | ((value >>> bit) & 1);
    return reversed;
  }

  @api('(I)I') static reverseBytes(value: number): number {
    return (value << 24) | ((value & 0xff00) << 8) | ((value >>> 8) & 0xff00) | (value >>> 24);
  }

  @api('()I') intValue(): number {
    return this.value;
  }

  longValue(): bigint {
    return BigInt(this.value);
  }

  floatValue(): number {
    return Math.fround(this.value);
  }

  doubleValue(): number {
    return this.value;
  }

  @api('(Ljava/lang/Integer;)I') compareTo(other: unknown): number {
    if (!(other instanceof Integer)) throw castFailure(other, 'java.lang.Integer');
    return Integer.compare(this.value, other.value);
  }

  override equals(other: unknown): boolean {
    return other instanceof Integer && other.value === this.value;
  }

  override hashCode(): number {
    return this.value;
  }

  override toString(): string {
    return String(this.value);
  }
}
