import type { KeyObject } from 'node:crypto';
import { hostCrypto } from '@apk/load-later';
import { api, java } from '@vm';
import type { ByteBuffer } from '@java/nio/ByteBuffer';
import { checkSlice } from '@java/util/checks';
import type { Certificate } from './cert/Certificate';
import { signEcdsa } from './engine/key-pairs';
import { digestNamed, Gathered, javaBytes } from './engine/octets';
import { heldKey } from './host-keys';
import type { Key } from './Key';
import { SignatureException } from './key-exceptions';
import { chosenProvider, noAlgorithm, Service, type ProviderChoice } from './Provider';
import { keyFor, Purpose } from './sealed-keys';

@java('java.security.Signature')
export class Signature extends Service {
  private readonly message = new Gathered();
  private digest = '';
  private keyType = '';
  private key: KeyObject | null = null;

  @api('(Ljava/lang/String;)Ljava/security/Signature;')
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljava/security/Signature;')
  @api('(Ljava/lang/String;Ljava/security/Provider;)Ljava/security/Signature;')
  static getInstance(algorithm: string, provider?: ProviderChoice): Signature {
    const [, name = '', scheme] = /^(.+)with(rsa|ecdsa)(encryption)?$/i.exec(algorithm) ?? [];
    const signature = new Signature(algorithm, chosenProvider(provider));
    signature.digest =
      digestNamed(name) ?? noAlgorithm('Signature', algorithm, /(dsa|rsa|pss|25519)$/i);
    signature.keyType = /rsa/i.test(scheme) ? 'RSA' : 'EC';
    return signature;
  }

  @api('initSign(Ljava/security/PrivateKey;)V')
  @api('initSign(Ljava/security/PrivateKey;Ljava/security/SecureRandom;)V')
  @api('initVerify(Ljava/security/PublicKey;)V')
  useKey(key: Key): void {
    const signaturePadding = this.keyType === 'RSA' ? 'pkcs1' : undefined;
    const use = {
      algorithm: this.keyType,
      purpose: Purpose.SIGN,
      digest: this.digest,
      signaturePadding,
    };
    this.key = heldKey(keyFor(key, use), this.keyType);
    this.message.take();
  }
  @api('initVerify(Ljava/security/cert/Certificate;)V') useCertificate(
    certificate: Certificate,
  ): void {
    this.useKey(certificate.getPublicKey());
  }
  @api('([B)V') @api('([BII)V') update(bytes: Int8Array, offset = 0, count = bytes.length): void {
    if (!this.key)
      throw new SignatureException('object not initialized for signature or verification');
    checkSlice(bytes.length, offset, count);
    this.message.add(bytes.subarray(offset, offset + count));
  }
  @api('update(B)V') updateByte(byte: number): void {
    this.update(Int8Array.of(byte));
  }
  @api('update(Ljava/nio/ByteBuffer;)V') updateFromBuffer(buffer: ByteBuffer): void {
    this.update(buffer.remainingBytes());
    buffer.setPosition(buffer.limit());
  }
  @api('()[B') sign(): Int8Array {
    const { key, digest } = this;
    if (key?.type !== 'private') throw new SignatureException('object not initialized for signing');
    const message = this.message.take();
    if (this.keyType === 'RSA') return javaBytes(hostCrypto().sign(digest, message, key));
    return javaBytes(signEcdsa(key, hostCrypto().createHash(digest).update(message).digest()));
  }
  @api('([B)Z') @api('([BII)Z') verify(
    signature: Int8Array,
    offset = 0,
    count = signature.length,
  ): boolean {
    if (this.key?.type !== 'public')
      throw new SignatureException('object not initialized for verification');
    return hostCrypto().verify(
      this.digest,
      this.message.take(),
      this.key,
      signature.subarray(offset, offset + count),
    );
  }
}
