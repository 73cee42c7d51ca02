/** Bytes and numbers, between Java's forms and Node's. */
import { entropy } from '@vm';
import { withRoom } from '@java/io/bytes';

export const NO_BYTES = new Int8Array(0);

/** Always a copy: Node's small buffers share one pool. */
export const javaBytes = (bytes: Uint8Array): Int8Array => new Int8Array(bytes);

export const numberOf = (bytes: Uint8Array): bigint =>
  BigInt(`0x0${Buffer.from(bytes).toString('hex')}`);

export const bitLength = (value: bigint): number => value.toString(2).length;

export function octetsOf(value: bigint, length = Math.ceil(bitLength(value) / 8)): Buffer {
  return Buffer.from(value.toString(16).padStart(length * 2, '0'), 'hex');
}

export interface RandomSource {
  nextBytes(bytes: Int8Array): void;
}

/** From the app's generator or the device's entropy, and never the host's, so that runs replay. */
export function randomOctets(length: number, source?: RandomSource | null): Buffer {
  const bytes = new Int8Array(length);
  if (source) source.nextBytes(bytes);
  else for (let at = 0; at < length; at++) bytes[at] = entropy.nextInt();
  return Buffer.from(bytes.buffer);
}

export function inverse(value: bigint, modulus: bigint): bigint {
  let [rest, next, factor, nextFactor] = [value % modulus, modulus, 1n, 0n];
  while (next !== 0n) {
    const times = rest / next;
    [rest, next, factor, nextFactor] = [
      next,
      rest - times * next,
      nextFactor,
      factor - times * nextFactor,
    ];
  }
  return (factor + modulus) % modulus;
}

export function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2))
    result = (result * result * (bit === '1' ? base : 1n)) % modulus;
  return result;
}

/** Node's name for a digest as Java spells it, such as `SHA-256` or `SHA256`. */
export function digestNamed(name: string): string | null {
  const plain = name.toLowerCase().replace('-', '').replace(/^sha$/, 'sha1');
  return /^(md5|sha(1|224|256|384|512))$/.test(plain) ? plain : null;
}

/** Input that is kept until all of it is there. */
export class Gathered {
  private bytes: Int8Array = NO_BYTES;
  length = 0;

  add(more: Int8Array): void {
    this.bytes = withRoom(this.bytes, this.length + more.length);
    this.bytes.set(more, this.length);
    this.length += more.length;
  }

  take(): Buffer {
    const all = Buffer.from(this.bytes.subarray(0, this.length));
    this.length = 0;
    return all;
  }
}
