/** The keys and parameters of `javax.crypto.spec`. */
import { api, field, hashCode, java, JavaObject } from '@vm';
import { IllegalStateException } from '@java/lang/exceptions';
import { NO_BYTES } from '@java/security/engine/octets';
import { SecretKey, type Key } from '@java/security/Key';
import { InvalidKeyException } from '@java/security/key-exceptions';
import { AlgorithmParameterSpec, KeySpec } from '@java/security/spec/specs';
import { checkArgument } from '@java/util/checks';

function copied(
  what: string,
  bytes: Int8Array | null,
  offset = 0,
  count = bytes?.length ?? 0,
): Int8Array {
  checkArgument(bytes !== null, `${what} missing`);
  const copy = (bytes ?? NO_BYTES).slice(offset, offset + count);
  checkArgument(offset >= 0 && copy.length === count, 'Invalid offset/length combination');
  return copy;
}

@java('javax.crypto.spec.SecretKeySpec', { implements: [SecretKey, KeySpec] })
export class SecretKeySpec extends JavaObject implements Key {
  private key: Int8Array = NO_BYTES;
  private algorithm = '';

  @api('<init>([BLjava/lang/String;)V') initSecretKeySpec(key: Int8Array, algorithm: string): this {
    return this.initFromRange(key, 0, key?.length, algorithm);
  }
  @api('<init>([BIILjava/lang/String;)V') initFromRange(
    key: Int8Array,
    offset: number,
    count: number,
    algorithm: string,
  ): this {
    checkArgument(key !== null && algorithm !== null, 'Missing argument');
    checkArgument(key.length > 0, 'Empty key');
    this.key = copied('Key', key, offset, count);
    this.algorithm = algorithm;
    return this;
  }
  getAlgorithm(): string {
    return this.algorithm;
  }
  getFormat(): string {
    return 'RAW';
  }
  getEncoded(): Int8Array {
    return this.key.slice();
  }
  override equals(other: unknown): boolean {
    return (
      SecretKey.is(other) &&
      other.getAlgorithm().toLowerCase() === this.algorithm.toLowerCase() &&
      other.getEncoded()?.join() === this.key.join()
    );
  }
  override hashCode(): number {
    return hashCode(this.key.join());
  }
}

@java('javax.crypto.spec.IvParameterSpec', { implements: [AlgorithmParameterSpec] })
export class IvParameterSpec extends JavaObject {
  private iv: Int8Array = NO_BYTES;

  @api('<init>([B)V') @api('<init>([BII)V') initIvParameterSpec(
    iv: Int8Array,
    offset = 0,
    count = iv.length,
  ): this {
    this.iv = copied('IV', iv, offset, count);
    return this;
  }
  @api('()[B') getIV(): Int8Array {
    return this.iv.slice();
  }
}

@java('javax.crypto.spec.GCMParameterSpec', { since: 19, implements: [AlgorithmParameterSpec] })
export class GCMParameterSpec extends JavaObject {
  private iv: Int8Array = NO_BYTES;
  private tagBits = 0;

  @api('<init>(I[B)V') @api('<init>(I[BII)V') initGCMParameterSpec(
    tagBits: number,
    iv: Int8Array,
    offset?: number,
    count?: number,
  ): this {
    checkArgument(tagBits >= 0, 'Length argument is negative');
    this.tagBits = tagBits;
    this.iv = copied('IV', iv, offset, count);
    return this;
  }
  @api('()[B') getIV(): Int8Array {
    return this.iv.slice();
  }
  @api('()I') getTLen(): number {
    return this.tagBits;
  }
}

function keyOfLength(length: number, key: Int8Array, offset: number): Int8Array {
  if (key.length - offset < length) throw new InvalidKeyException('Wrong key size');
  return key.slice(offset, offset + length);
}

@java('javax.crypto.spec.DESKeySpec', { implements: [KeySpec] })
export class DESKeySpec extends JavaObject {
  private key: Int8Array = NO_BYTES;

  @api('<init>([B)V') @api('<init>([BI)V') initDESKeySpec(key: Int8Array, offset = 0): this {
    this.key = keyOfLength(8, key, offset);
    return this;
  }
  @api('()[B') getKey(): Int8Array {
    return this.key.slice();
  }
}

@java('javax.crypto.spec.DESedeKeySpec', { implements: [KeySpec] })
export class DESedeKeySpec extends JavaObject {
  private key: Int8Array = NO_BYTES;

  @api('<init>([B)V') @api('<init>([BI)V') initDESedeKeySpec(key: Int8Array, offset = 0): this {
    this.key = keyOfLength(24, key, offset);
    return this;
  }
  @api('()[B') getKey(): Int8Array {
    return this.key.slice();
  }
}

@java('javax.crypto.spec.PBEKeySpec', { implements: [KeySpec] })
export class PBEKeySpec extends JavaObject {
  private password: Uint16Array | null = null;
  private salt: Int8Array | null = null;
  private iterations = 0;
  private keyBits = 0;

  @api('<init>([C)V')
  @api('<init>([C[BI)V')
  @api('<init>([C[BII)V')
  initPBEKeySpec(
    password: Uint16Array | null,
    salt?: Int8Array,
    iterations?: number,
    keyBits?: number,
  ): this {
    checkArgument(salt === undefined || salt.length > 0, 'the salt parameter must not be empty');
    checkArgument((iterations ?? 1) > 0, 'invalid iterationCount value');
    checkArgument((keyBits ?? 1) > 0, 'invalid keyLength value');
    this.password = password?.slice() ?? new Uint16Array(0);
    this.salt = salt?.slice() ?? null;
    this.iterations = iterations ?? 0;
    this.keyBits = keyBits ?? 0;
    return this;
  }
  @api('()[C') getPassword(): Uint16Array {
    if (!this.password) throw new IllegalStateException('password has been cleared');
    return this.password.slice();
  }
  @api('()V') clearPassword(): void {
    this.password = null;
  }
  @api('()[B') getSalt(): Int8Array | null {
    return this.salt?.slice() ?? null;
  }
  @api('()I') getIterationCount(): number {
    return this.iterations;
  }
  @api('()I') getKeyLength(): number {
    return this.keyBits;
  }
}

@java('javax.crypto.spec.PSource')
export class PSource extends JavaObject {}

@java('javax.crypto.spec.PSource$PSpecified')
export class PSpecified extends PSource {
  @field('Ljavax/crypto/spec/PSource$PSpecified;') static readonly DEFAULT = new PSpecified();
  private label: Int8Array = NO_BYTES;

  @api('<init>([B)V') initPSpecified(label: Int8Array): this {
    this.label = label.slice();
    return this;
  }
  @api('()[B') getValue(): Int8Array {
    return this.label.slice();
  }
}

@java('javax.crypto.spec.OAEPParameterSpec', { implements: [AlgorithmParameterSpec] })
export class OAEPParameterSpec extends JavaObject {
  private digest = '';
  private mask: object | null = null;
  private source = PSpecified.DEFAULT;

  @api(
    '<init>(Ljava/lang/String;Ljava/lang/String;Ljava/security/spec/AlgorithmParameterSpec;Ljavax/crypto/spec/PSource;)V',
  )
  initOAEPParameterSpec(
    digest: string,
    _function: string,
    mask: object | null,
    source: PSpecified,
  ): this {
    this.digest = digest;
    this.mask = mask;
    this.source = source;
    return this;
  }
  @api('()Ljava/lang/String;') getDigestAlgorithm(): string {
    return this.digest;
  }
  @api('()Ljava/security/spec/AlgorithmParameterSpec;') getMGFParameters(): object | null {
    return this.mask;
  }
  @api('()Ljavax/crypto/spec/PSource;') getPSource(): PSpecified {
    return this.source;
  }
}
