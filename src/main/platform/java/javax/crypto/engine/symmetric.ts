/** AES, DES and DESede in their modes. */
import type { CipherGCMTypes } from 'node:crypto';
import { hostCrypto } from '@apk/load-later';
import { Gathered } from '@java/security/engine/octets';
import { InvalidKeyException } from '@java/security/key-exceptions';
import { AEADBadTagException, BadPaddingException, IllegalBlockSizeException } from '../exceptions';

/** One message's encryption or decryption. */
export interface Operation {
  update(input: Int8Array): Buffer;
  finish(): Buffer;
  /** The most that so much more input, and finishing, may give. */
  outputSize(length: number): number;
  authenticate?(data: Int8Array): void;
}

export interface SymmetricSetup {
  /** In lower case, as is `mode`. */
  cipher: string;
  mode: string;
  isPadded: boolean;
  encrypts: boolean;
  key: Buffer;
  iv: Int8Array | null;
  tagBytes: number;
}

export const NO_OUTPUT = Buffer.alloc(0);
export const blockSizeOf = (cipher: string): number => (cipher === 'aes' ? 16 : 8);

function hostCipher({ cipher, mode, key }: SymmetricSetup): [string, Buffer] {
  const lengths = cipher === 'aes' ? [16, 24, 32] : cipher === 'des' ? [8] : [16, 24];
  if (!lengths.includes(key.length))
    throw new InvalidKeyException(`Unsupported key size: ${key.length} bytes`);
  if (cipher === 'aes') return [`aes-${key.length * 8}-${mode}`, key];
  // OpenSSL 3 has no single DES, which is triple DES with one key three times.
  return [mode === 'ecb' ? 'des-ede3' : `des-ede3-${mode}`, Buffer.concat([key, key, key], 24)];
}

function galois(setup: SymmetricSetup): Operation {
  const { encrypts, iv, tagBytes } = setup;
  const [name, key] = hostCipher(setup) as [CipherGCMTypes, Buffer];
  const [message, extra] = [new Gathered(), new Gathered()];
  const parameters = [name, key, Buffer.from(iv ?? []), { authTagLength: tagBytes }] as const;
  return {
    authenticate: (data) => extra.add(data),
    update: (input) => (message.add(input), NO_OUTPUT),
    outputSize: (length) =>
      Math.max(0, message.length + length + (encrypts ? tagBytes : -tagBytes)),
    finish() {
      const input = message.take();
      if (encrypts) {
        const cipher = hostCrypto()
          .createCipheriv(...parameters)
          .setAAD(extra.take());
        return Buffer.concat([cipher.update(input), cipher.final(), cipher.getAuthTag()]);
      }
      try {
        const cipher = hostCrypto()
          .createDecipheriv(...parameters)
          .setAAD(extra.take());
        cipher.setAuthTag(input.subarray(-tagBytes));
        return Buffer.concat([cipher.update(input.subarray(0, -tagBytes)), cipher.final()]);
      } catch {
        throw new AEADBadTagException('BAD_DECRYPT');
      }
    },
  };
}

export function symmetric(setup: SymmetricSetup): Operation {
  if (setup.mode === 'gcm') return galois(setup);
  const { encrypts, isPadded, iv, mode } = setup;
  const create = encrypts ? hostCrypto().createCipheriv : hostCrypto().createDecipheriv;
  const cipher = create(...hostCipher(setup), iv).setAutoPadding(false);
  const block = isPadded || mode === 'ecb' || mode === 'cbc' ? blockSizeOf(setup.cipher) : 1;
  let held = NO_OUTPUT;
  return {
    outputSize(length) {
      const total = held.length + length;
      return isPadded && encrypts ? total + block - (total % block) : total;
    },
    update(input) {
      const all = Buffer.concat([held, Buffer.from(input)]);
      // The last whole block may be the one with the padding.
      const kept = all.length % block || (isPadded && !encrypts ? Math.min(block, all.length) : 0);
      held = all.subarray(all.length - kept);
      return cipher.update(all.subarray(0, all.length - kept));
    },
    finish() {
      const missing = block - held.length;
      if (isPadded && encrypts)
        return cipher.update(Buffer.concat([held, Buffer.alloc(missing, missing)]));
      if (held.length === 0) return NO_OUTPUT;
      if (missing > 0)
        throw new IllegalBlockSizeException(
          encrypts ? 'DATA_NOT_MULTIPLE_OF_BLOCK_LENGTH' : 'WRONG_FINAL_BLOCK_LENGTH',
        );
      const last = cipher.update(held);
      const count = last[block - 1];
      if (count < 1 || count > block || last.subarray(-count).some((byte) => byte !== count))
        throw new BadPaddingException('BAD_DECRYPT');
      return last.subarray(0, -count);
    },
  };
}
