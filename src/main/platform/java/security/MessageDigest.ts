import type { Hash } from 'node:crypto';
import { hostCrypto } from '@apk/load-later';
import { api, java, JavaObject } from '@vm';
import { Cloneable } from '@java/lang/Cloneable';
import { IllegalArgumentException } from '@java/lang/exceptions';
import type { ByteBuffer } from '@java/nio/ByteBuffer';
import { DigestException, NoSuchAlgorithmException } from './exceptions';
import { chosenProvider, systemProvider, type Provider, type ProviderChoice } from './Provider';

@java('java.security.MessageDigest', { abstract: {} })
export class MessageDigest extends JavaObject {
  private running: Hash | null = null;

  /** @param hostName The algorithm's name in Node. */
  constructor(
    private readonly algorithm: string,
    private readonly hostName: string,
  ) {
    super();
  }

  private get hash(): Hash {
    return (this.running ??= hostCrypto().createHash(this.hostName));
  }

  @api('(Ljava/lang/String;)Ljava/security/MessageDigest;')
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljava/security/MessageDigest;')
  @api('(Ljava/lang/String;Ljava/security/Provider;)Ljava/security/MessageDigest;')
  static getInstance(algorithm: string, provider?: ProviderChoice): MessageDigest {
    if (provider !== undefined) chosenProvider(provider);
    const name = algorithm.toLowerCase().replace('sha-', 'sha').replace(/^sha$/, 'sha1');
    if (/^(md5|sha(1|224|256|384|512))$/.test(name)) return new CloneableDigest(algorithm, name);
    throw new NoSuchAlgorithmException(`${algorithm} MessageDigest not available`);
  }

  @api('([B[B)Z') static isEqual(first: Int8Array | null, second: Int8Array | null): boolean {
    if (first === null || second === null) return first === second;
    return first.length === second.length && first.every((byte, index) => byte === second[index]);
  }

  @api('()Ljava/security/Provider;') getProvider(): Provider {
    return systemProvider();
  }

  @api('()Ljava/lang/String;') getAlgorithm(): string {
    return this.algorithm;
  }

  @api('()I') getDigestLength(): number {
    return hostCrypto().createHash(this.hostName).digest().length;
  }

  @api('([B)V') @api('([BII)V') update(bytes: Int8Array, offset = 0, count = bytes.length): void {
    if (offset < 0 || count < 0 || offset + count > bytes.length)
      throw new IllegalArgumentException('Input buffer too short');
    this.hash.update(bytes.subarray(offset, offset + count));
  }

  @api('update(B)V') updateByte(byte: number): void {
    this.update(Int8Array.of(byte));
  }

  @api('update(Ljava/nio/ByteBuffer;)V') updateFromBuffer(buffer: ByteBuffer): void {
    this.update(buffer.remainingBytes());
    buffer.setPosition(buffer.limit());
  }

  @api('()[B') @api('([B)[B') digest(last?: Int8Array): Int8Array {
    if (last !== undefined) this.update(last);
    const digest = new Int8Array(this.hash.digest());
    this.reset();
    return digest;
  }

  @api('digest([BII)I') digestInto(target: Int8Array, offset: number, room: number): number {
    if (offset < 0 || offset + room > target.length)
      throw new IllegalArgumentException('Output buffer too small for specified offset and length');
    if (room < this.getDigestLength()) throw new DigestException('partial digests not returned');
    target.set(this.digest(), offset);
    return this.getDigestLength();
  }

  @api('()V') reset(): void {
    this.running = null;
  }

  override clone(): MessageDigest {
    const copy = super.clone() as MessageDigest;
    copy.running = this.hash.copy();
    return copy;
  }
}

@java('java.security.MessageDigest$Delegate', { hidden: true, implements: [Cloneable] })
class CloneableDigest extends MessageDigest {}
