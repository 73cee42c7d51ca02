import type { Hmac } from 'node:crypto';
import { hostCrypto } from '@apk/load-later';
import { api, java } from '@vm';
import { IllegalStateException } from '@java/lang/exceptions';
import type { ByteBuffer } from '@java/nio/ByteBuffer';
import { digestNamed, javaBytes } from '@java/security/engine/octets';
import type { Key } from '@java/security/Key';
import { InvalidKeyException } from '@java/security/key-exceptions';
import { chosenProvider, noAlgorithm, Service, type ProviderChoice } from '@java/security/Provider';
import { checkArgument } from '@java/util/checks';
import { store } from './Cipher';
import { keyFor, Purpose } from '@java/security/sealed-keys';

/** The digest of an algorithm such as `HmacSHA256`. */
export const hmacDigest = (algorithm: string): string | null =>
  digestNamed(/^hmac[-/]?(.*)/i.exec(algorithm)?.[1] ?? '');

export const digestLength = (digest: string): number =>
  hostCrypto().createHash(digest).digest().length;

@java('javax.crypto.Mac')
export class Mac extends Service {
  private readonly digest =
    hmacDigest(this.algorithm) ?? noAlgorithm('Mac', this.algorithm, /^(pbe|des|aescmac)/i);
  private key: Int8Array | null = null;
  private running: Hmac | null = null;

  @api('(Ljava/lang/String;)Ljavax/crypto/Mac;')
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljavax/crypto/Mac;')
  @api('(Ljava/lang/String;Ljava/security/Provider;)Ljavax/crypto/Mac;')
  static getInstance(algorithm: string, provider?: ProviderChoice): Mac {
    return new Mac(algorithm, chosenProvider(provider));
  }
  @api('init(Ljava/security/Key;)V') useKey(key: Key | null): void {
    const use = { algorithm: `hmac${this.digest}`, purpose: Purpose.SIGN };
    this.key = keyFor(key, use)?.getEncoded() ?? null;
    if (!this.key) throw new InvalidKeyException('key must be a SecretKey');
    this.reset();
  }
  @api('()I') getMacLength(): number {
    return digestLength(this.digest);
  }
  @api('()V') reset(): void {
    this.running = null;
  }
  @api('([B)V') @api('([BII)V') update(
    bytes: Int8Array | null,
    offset = 0,
    count = bytes?.length ?? 0,
  ): void {
    const { hmac } = this;
    if (!bytes) return;
    checkArgument(offset >= 0 && count >= 0 && offset + count <= bytes.length, 'Bad arguments');
    hmac.update(bytes.subarray(offset, offset + count));
  }
  @api('update(B)V') updateByte(byte: number): void {
    this.update(Int8Array.of(byte));
  }
  @api('update(Ljava/nio/ByteBuffer;)V') updateFromBuffer(buffer: ByteBuffer): void {
    this.update(buffer.remainingBytes());
    buffer.setPosition(buffer.limit());
  }
  @api('()[B') @api('([B)[B') doFinal(last: Int8Array | null = null): Int8Array {
    this.update(last);
    const result = javaBytes(this.hmac.digest());
    this.reset();
    return result;
  }
  @api('doFinal([BI)V') doFinalInto(target: Int8Array, at: number): void {
    store(this.doFinal(), target, at);
  }

  private get hmac(): Hmac {
    if (!this.key) throw new IllegalStateException('MAC not initialized');
    return (this.running ??= hostCrypto().createHmac(this.digest, this.key));
  }
}
