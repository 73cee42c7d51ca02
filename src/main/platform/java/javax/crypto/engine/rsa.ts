/** RSA as a cipher, with the paddings of RFC 8017. OpenSSL's own draw on the host's entropy. */
import type { KeyObject } from 'node:crypto';
import { hostCrypto } from '@apk/load-later';
import { partOf } from '@java/security/engine/key-pairs';
import {
  bitLength,
  Gathered,
  numberOf,
  octetsOf,
  power,
  randomOctets,
  type RandomSource,
} from '@java/security/engine/octets';
import { BadPaddingException, IllegalBlockSizeException } from '../exceptions';
import { NO_OUTPUT, type Operation } from './symmetric';

export interface Padding {
  overhead: number;
  /** Gives a block of `size` bytes. */
  add(message: Buffer, size: number): Buffer;
  /** Null for a block that is not padded so. */
  remove(block: Buffer): Buffer | null;
}

export const NO_PADDING: Padding = {
  overhead: 0,
  add: (message) => message,
  remove: (block) => block,
};

export const pkcs1 = (isPrivate: boolean, random: RandomSource | null): Padding => ({
  overhead: 11,
  add(message, size) {
    const length = size - message.length - 3;
    const filling = isPrivate
      ? Buffer.alloc(length, 255)
      : randomOctets(length, random).map((byte) => byte || 1);
    return Buffer.from([0, isPrivate ? 1 : 2, ...filling, 0, ...message]);
  },
  remove(block) {
    const end = block.indexOf(0, 2);
    return block[0] === 0 && block[1] === (isPrivate ? 2 : 1) && end >= 10
      ? block.subarray(end + 1)
      : null;
  },
});

export function oaep(
  digest: string,
  maskDigest: string,
  label: Int8Array,
  random: RandomSource | null,
): Padding {
  const labelHash = hostCrypto().createHash(digest).update(label).digest();
  const { length } = labelHash;
  const masked = (bytes: Buffer, seed: Buffer) => {
    let mask = NO_OUTPUT;
    for (let count = 0n; mask.length < bytes.length; count++)
      mask = Buffer.concat([
        mask,
        hostCrypto().createHash(maskDigest).update(seed).update(octetsOf(count, 4)).digest(),
      ]);
    return Buffer.from(bytes.map((byte, at) => byte ^ mask[at]));
  };
  return {
    overhead: 2 * length + 2,
    add(message, size) {
      const seed = randomOctets(length, random);
      const zeros = Buffer.alloc(size - message.length - 2 * length - 2);
      const data = masked(Buffer.from([...labelHash, ...zeros, 1, ...message]), seed);
      return Buffer.from([0, ...masked(seed, data), ...data]);
    },
    remove(block) {
      const hidden = block.subarray(length + 1);
      const data = masked(hidden, masked(block.subarray(1, length + 1), hidden));
      const mark = data.findIndex((byte, at) => at >= length && byte !== 0);
      return block[0] === 0 && labelHash.equals(data.subarray(0, length)) && data[mark] === 1
        ? data.subarray(mark + 1)
        : null;
    },
  };
}

export function rsa(key: KeyObject, encrypts: boolean, padding: Padding): Operation {
  const modulus = partOf(key, 'n');
  const size = Math.ceil(bitLength(modulus) / 8);
  const message = new Gathered();
  return {
    update: (input) => (message.add(input), NO_OUTPUT),
    outputSize: () => size,
    finish() {
      const input = message.take();
      const longest = size - (encrypts ? padding.overhead : 0);
      if (input.length > longest)
        throw new IllegalBlockSizeException(`input must be under ${longest} bytes`);
      const value = numberOf(encrypts ? padding.add(input, size) : input);
      if (value >= modulus) throw new BadPaddingException('DATA_TOO_LARGE_FOR_MODULUS');
      const block = octetsOf(
        power(value, partOf(key, key.type === 'private' ? 'd' : 'e'), modulus),
        size,
      );
      const output = encrypts ? block : padding.remove(block);
      if (!output) throw new BadPaddingException('PADDING_CHECK_FAILED');
      return output;
    },
  };
}
