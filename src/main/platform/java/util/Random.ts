import { api, entropy, java, JavaObject } from '@vm';
import { Serializable } from '@java/io/Serializable';
import { IllegalArgumentException } from '@java/lang/exceptions';

/** The documented multiplier 0x5DEECE66D, in halves of 24 bits, whose products a double holds. */
const MULTIPLIER_HIGH = 0x5de;
const MULTIPLIER_LOW = 0xece66d;
const HALF = 0x1000000;

@java('java.util.Random', { newable: true, implements: [Serializable] })
export class Random extends JavaObject {
  private high = entropy.nextInt() >>> 8;
  private low = entropy.nextInt() >>> 8;
  private spareGaussian: number | null = null;

  @api('<init>(J)V') initRandom(seed: bigint): this {
    this.setSeed(seed);
    return this;
  }

  @api('(J)V') setSeed(seed: bigint): void {
    this.high = Number(BigInt.asUintN(24, seed >> 24n)) ^ MULTIPLIER_HIGH;
    this.low = Number(BigInt.asUintN(24, seed)) ^ MULTIPLIER_LOW;
    this.spareGaussian = null;
  }

  @api('(I)I') next(bits: number): number {
    const product = this.low * MULTIPLIER_LOW + 11;
    const crossed = Math.imul(this.high, MULTIPLIER_LOW) + Math.imul(this.low, MULTIPLIER_HIGH);
    this.high = (crossed + ((product / HALF) | 0)) & 0xffffff;
    this.low = (Math.imul(this.low, MULTIPLIER_LOW) + 11) & 0xffffff;
    return (((this.high << 8) | (this.low >>> 16)) >>> (32 - bits)) | 0;
  }

  @api('()I') nextInt(): number {
    return this.next(32);
  }

  @api('nextInt(I)I') nextIntBelow(bound: number): number {
    if (bound <= 0) throw new IllegalArgumentException('bound must be positive');
    if ((bound & -bound) === bound) return this.next(31) >>> Math.clz32(bound);
    for (;;) {
      // A draw from the last, partial run of `bound` numbers would favour the small results.
      const draw = this.next(31);
      const value = draw % bound;
      if (draw - value + bound <= 2 ** 31) return value;
    }
  }

  @api('()J') nextLong(): bigint {
    return BigInt.asIntN(64, (BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
  }

  @api('()Z') nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  @api('()F') nextFloat(): number {
    return this.next(24) / HALF;
  }

  @api('()D') nextDouble(): number {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }

  @api('([B)V') nextBytes(bytes: Int8Array): void {
    let word = 0;
    for (let index = 0; index < bytes.length; index++) {
      word = index % 4 === 0 ? this.nextInt() : word >> 8;
      bytes[index] = word;
    }
  }

  /** The polar method, which makes two numbers at a time. */
  @api('()D') nextGaussian(): number {
    const spare = this.spareGaussian;
    this.spareGaussian = null;
    if (spare !== null) return spare;
    for (;;) {
      const x = 2 * this.nextDouble() - 1;
      const y = 2 * this.nextDouble() - 1;
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareGaussian = y * scale;
      return x * scale;
    }
  }
}
