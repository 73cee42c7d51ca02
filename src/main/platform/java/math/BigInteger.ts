import { api, field, java } from '@vm';
import { castFailure, Comparable } from '@java/lang/Comparable';
import {
  ArithmeticException,
  IllegalArgumentException,
  NumberFormatException,
} from '@java/lang/exceptions';
import { JavaNumber } from '@java/lang/Number';
import { integerToFloat, longToInt } from '@java/lang/numbers/casts';
import { isRadix, parseBig } from '@java/lang/numbers/parse-integer';
import type { Random } from '@java/util/Random';
import * as theory from './number-theory';

function unsignedOf(bytes: Int8Array): bigint {
  return BigInt(`0x0${Buffer.from(bytes).toString('hex')}`);
}

function bitAt(index: number): bigint {
  if (index < 0) throw new ArithmeticException('Negative bit address');
  return 1n << BigInt(index);
}

function divisorOf({ value }: BigInteger): bigint {
  if (value === 0n) throw new ArithmeticException('BigInteger divide by zero');
  return value;
}

@java('java.math.BigInteger', { implements: [Comparable] })
export class BigInteger extends JavaNumber implements Comparable {
  @field('Ljava/math/BigInteger;') static readonly ZERO = new BigInteger(0n);
  @field('Ljava/math/BigInteger;') static readonly ONE = new BigInteger(1n);
  @field('Ljava/math/BigInteger;', { since: 33 }) static readonly TWO = new BigInteger(2n);
  @field('Ljava/math/BigInteger;') static readonly TEN = new BigInteger(10n);

  constructor(public value = 0n) {
    super();
  }

  @api('<init>(Ljava/lang/String;)V') @api('<init>(Ljava/lang/String;I)V') initBigInteger(
    text: string,
    radix = 10,
  ): this {
    if (!isRadix(radix)) throw new NumberFormatException('Radix out of range');
    if (/^[+-]?$/.test(text.toString())) throw new NumberFormatException('Zero length BigInteger');
    if (/.[+-]/.test(text)) throw new NumberFormatException('Illegal embedded sign character');
    this.value = parseBig(text, radix);
    return this;
  }

  @api('<init>([B)V') initFromBytes(bytes: Int8Array): this {
    if (bytes.length === 0) throw new NumberFormatException('Zero length BigInteger');
    this.value = BigInt.asIntN(bytes.length * 8, unsignedOf(bytes));
    return this;
  }

  @api('<init>(I[B)V') initFromMagnitude(sign: number, magnitude: Int8Array): this {
    if (Math.abs(sign) > 1) throw new NumberFormatException('Invalid signum value');
    const value = unsignedOf(magnitude.slice());
    if (sign === 0 && value !== 0n) throw new NumberFormatException('signum-magnitude mismatch');
    this.value = BigInt(sign) * value;
    return this;
  }

  @api('<init>(ILjava/util/Random;)V') initRandom(bits: number, random: Random): this {
    if (bits < 0) throw new IllegalArgumentException('numBits must be non-negative');
    const bytes = new Int8Array(Math.ceil(bits / 8));
    random.nextBytes(bytes);
    this.value = BigInt.asUintN(bits, unsignedOf(bytes));
    return this;
  }

  @api('<init>(IILjava/util/Random;)V') initPrime(
    bits: number,
    _certainty: number,
    random: Random,
  ): this {
    if (bits < 2) throw new ArithmeticException('bitLength < 2');
    do this.value = this.initRandom(bits, random).value | bitAt(bits - 1) | (bits > 2 ? 1n : 0n);
    while (!theory.isProbablePrime(this.value));
    return this;
  }

  @api('(J)Ljava/math/BigInteger;') static override valueOf(value: bigint): BigInteger {
    return SHARED.get(value) ?? new BigInteger(value);
  }

  @api('(ILjava/util/Random;)Ljava/math/BigInteger;') static probablePrime(
    bits: number,
    random: Random,
  ): BigInteger {
    return new BigInteger().initPrime(bits, 100, random);
  }

  @api('(Ljava/math/BigInteger;)Ljava/math/BigInteger;') add(other: BigInteger): BigInteger {
    return new BigInteger(this.value + other.value);
  }

  @api('(Ljava/math/BigInteger;)Ljava/math/BigInteger;') subtract(other: BigInteger): BigInteger {
    return new BigInteger(this.value - other.value);
  }

  @api('(Ljava/math/BigInteger;)Ljava/math/BigInteger;') multiply(other: BigInteger): BigInteger {
    return new BigInteger(this.value * other.value);
  }

  @api('(Ljava/math/BigInteger;)Ljava/math/BigInteger;') divide(other: BigInteger): BigInteger {
    return new BigInteger(this.value / divisorOf(other));
  }

  @api('(Ljava/math/BigInteger;)Ljava/math/BigInteger;') remainder(other: BigInteger): BigInteger {
    return new BigInteger(this.value % divisorOf(other));
  }

  @api('(Ljava/math/BigInteger;)Ljava/math/BigInteger;') mod(other: BigInteger): BigInteger {
    return new BigInteger(theory.mod(this.value, other.value));
  }

  @api('(Ljava/math/BigInteger;)Ljava/math/BigInteger;') modInverse(other: BigInteger): BigInteger {
    return new BigInteger(theory.modInverse(this.value, other.value));
  }

  @api('(Ljava/math/BigInteger;)Ljava/math/BigInteger;') gcd(other: BigInteger): BigInteger {
    return new BigInteger(theory.gcd(this.value, other.value));
  }

  @api('(Ljava/math/BigInteger;)Ljava/math/BigInteger;') and(other: BigInteger): BigInteger {
    return new BigInteger(this.value & other.value);
  }

  @api('(Ljava/math/BigInteger;)Ljava/math/BigInteger;') andNot(other: BigInteger): BigInteger {
    return new BigInteger(this.value & ~other.value);
  }

  @api('(Ljava/math/BigInteger;)Ljava/math/BigInteger;') or(other: BigInteger): BigInteger {
    return new BigInteger(this.value | other.value);
  }

  @api('(Ljava/math/BigInteger;)Ljava/math/BigInteger;') xor(other: BigInteger): BigInteger {
    return new BigInteger(this.value ^ other.value);
  }

  @api('(Ljava/math/BigInteger;)[Ljava/math/BigInteger;') divideAndRemainder(
    other: BigInteger,
  ): BigInteger[] {
    return [this.divide(other), this.remainder(other)];
  }

  @api('(Ljava/math/BigInteger;Ljava/math/BigInteger;)Ljava/math/BigInteger;') modPow(
    exponent: BigInteger,
    modulus: BigInteger,
  ): BigInteger {
    return new BigInteger(theory.modPow(this.value, exponent.value, modulus.value));
  }

  @api('(I)Ljava/math/BigInteger;') pow(exponent: number): BigInteger {
    if (exponent < 0) throw new ArithmeticException('Negative exponent');
    return new BigInteger(this.value ** BigInt(exponent));
  }

  @api('()Ljava/math/BigInteger;', { since: 33 }) sqrt(): BigInteger {
    return new BigInteger(theory.squareRoot(this.value));
  }

  @api('()Ljava/math/BigInteger;') abs(): BigInteger {
    return new BigInteger(theory.abs(this.value));
  }

  @api('()Ljava/math/BigInteger;') negate(): BigInteger {
    return new BigInteger(-this.value);
  }

  @api('()Ljava/math/BigInteger;') not(): BigInteger {
    return new BigInteger(~this.value);
  }

  @api('()I') signum(): number {
    return theory.signOf(this.value);
  }

  @api('(Ljava/math/BigInteger;)Ljava/math/BigInteger;') min(other: BigInteger): BigInteger {
    return this.value < other.value ? this : other;
  }

  @api('(Ljava/math/BigInteger;)Ljava/math/BigInteger;') max(other: BigInteger): BigInteger {
    return this.value > other.value ? this : other;
  }

  @api('(I)Ljava/math/BigInteger;') shiftLeft(distance: number): BigInteger {
    return new BigInteger(this.value << BigInt(distance));
  }

  @api('(I)Ljava/math/BigInteger;') shiftRight(distance: number): BigInteger {
    return new BigInteger(this.value >> BigInt(distance));
  }

  @api('(I)Z') testBit(index: number): boolean {
    return (this.value & bitAt(index)) !== 0n;
  }

  @api('(I)Ljava/math/BigInteger;') setBit(index: number): BigInteger {
    return new BigInteger(this.value | bitAt(index));
  }

  @api('(I)Ljava/math/BigInteger;') clearBit(index: number): BigInteger {
    return new BigInteger(this.value & ~bitAt(index));
  }

  @api('(I)Ljava/math/BigInteger;') flipBit(index: number): BigInteger {
    return new BigInteger(this.value ^ bitAt(index));
  }

  @api('()I') getLowestSetBit(): number {
    return theory.bitLength(this.value & -this.value) - 1;
  }

  @api('()I') bitLength(): number {
    return theory.bitLength(this.value);
  }

  @api('()I') bitCount(): number {
    return (this.value < 0n ? ~this.value : this.value).toString(2).replaceAll('0', '').length;
  }

  @api('(I)Z') isProbablePrime(certainty: number): boolean {
    return certainty <= 0 || theory.isProbablePrime(theory.abs(this.value));
  }

  @api('()Ljava/math/BigInteger;') nextProbablePrime(): BigInteger {
    if (this.value < 0n) throw new ArithmeticException(`start < 0: ${this.value}`);
    let candidate = this.value + 1n;
    while (!theory.isProbablePrime(candidate)) candidate++;
    return new BigInteger(candidate);
  }

  @api('()[B') toByteArray(): Int8Array {
    const length = (this.bitLength() >> 3) + 1;
    const hex = BigInt.asUintN(length * 8, this.value).toString(16);
    return new Int8Array(Buffer.from(hex.padStart(length * 2, '0'), 'hex'));
  }

  intValue(): number {
    return longToInt(this.value);
  }

  longValue(): bigint {
    return BigInt.asIntN(64, this.value);
  }

  floatValue(): number {
    return integerToFloat(this.value);
  }

  doubleValue(): number {
    return Number(this.value);
  }

  @api('()I', { since: 31 }) intValueExact(): number {
    if (this.bitLength() > 31) throw new ArithmeticException('BigInteger out of int range');
    return Number(this.value);
  }

  @api('()J', { since: 31 }) longValueExact(): bigint {
    if (this.bitLength() > 63) throw new ArithmeticException('BigInteger out of long range');
    return this.value;
  }

  @api('(Ljava/math/BigInteger;)I') compareTo(other: unknown): number {
    if (!(other instanceof BigInteger)) throw castFailure(other, 'java.math.BigInteger');
    return this.value < other.value ? -1 : this.value > other.value ? 1 : 0;
  }

  override equals(other: unknown): boolean {
    return other instanceof BigInteger && other.value === this.value;
  }

  override hashCode(): number {
    const magnitude = theory.abs(this.value);
    let hash = 0;
    for (let shift = (theory.bitLength(magnitude) - 1) & ~31; shift >= 0; shift -= 32) {
      hash = (Math.imul(hash, 31) + longToInt(magnitude >> BigInt(shift))) | 0;
    }
    return Math.imul(hash, this.signum());
  }

  @api('toString(I)Ljava/lang/String;') toText(radix: number): string {
    return this.value.toString(isRadix(radix) ? radix : 10);
  }

  override toString(): string {
    return String(this.value);
  }
}

const SHARED = new Map(
  [BigInteger.ZERO, BigInteger.ONE, BigInteger.TWO, BigInteger.TEN].map((each) => [
    each.value,
    each,
  ]),
);
