/** The descriptions of keys and parameters in `java.security.spec`. */
import { api, field, java, javaInterface, JavaObject } from '@vm';
import { BigInteger } from '@java/math/BigInteger';
import { NO_BYTES } from '../engine/octets';

export const KeySpec = javaInterface('java.security.spec.KeySpec');
export const AlgorithmParameterSpec = javaInterface('java.security.spec.AlgorithmParameterSpec');

@java('java.security.spec.EncodedKeySpec', {
  implements: [KeySpec],
  abstract: { getFormat: '()Ljava/lang/String;' },
})
export abstract class EncodedKeySpec extends JavaObject {
  private encoded: Int8Array = NO_BYTES;

  abstract getFormat(): string;

  @api('<init>([B)V') initEncodedKeySpec(encoded: Int8Array): this {
    this.encoded = encoded.slice();
    return this;
  }
  @api('()[B') getEncoded(): Int8Array {
    return this.encoded.slice();
  }
}

@java('java.security.spec.X509EncodedKeySpec')
export class X509EncodedKeySpec extends EncodedKeySpec {
  @api('<init>([B)V') initX509(encoded: Int8Array): this {
    return this.initEncodedKeySpec(encoded);
  }
  getFormat(): string {
    return 'X.509';
  }
}

@java('java.security.spec.PKCS8EncodedKeySpec')
export class PKCS8EncodedKeySpec extends EncodedKeySpec {
  @api('<init>([B)V') initPkcs8(encoded: Int8Array): this {
    return this.initEncodedKeySpec(encoded);
  }
  getFormat(): string {
    return 'PKCS#8';
  }
}

@java('java.security.spec.RSAPublicKeySpec', { implements: [KeySpec] })
export class RSAPublicKeySpec extends JavaObject {
  private modulus!: BigInteger;
  private exponent!: BigInteger;

  @api('<init>(Ljava/math/BigInteger;Ljava/math/BigInteger;)V') initRSAPublicKeySpec(
    modulus: BigInteger,
    exponent: BigInteger,
  ): this {
    this.modulus = modulus;
    this.exponent = exponent;
    return this;
  }
  @api('()Ljava/math/BigInteger;') getModulus(): BigInteger {
    return this.modulus;
  }
  @api('()Ljava/math/BigInteger;') getPublicExponent(): BigInteger {
    return this.exponent;
  }
}

@java('java.security.spec.RSAKeyGenParameterSpec', { implements: [AlgorithmParameterSpec] })
export class RSAKeyGenParameterSpec extends JavaObject {
  @field('Ljava/math/BigInteger;') static readonly F0 = new BigInteger(3n);
  @field('Ljava/math/BigInteger;') static readonly F4 = new BigInteger(65_537n);
  private size = 0;
  private exponent!: BigInteger;

  @api('<init>(ILjava/math/BigInteger;)V') initRSAKeyGenParameterSpec(
    size: number,
    exponent: BigInteger,
  ): this {
    this.size = size;
    this.exponent = exponent;
    return this;
  }
  @api('()I') getKeysize(): number {
    return this.size;
  }
  @api('()Ljava/math/BigInteger;') getPublicExponent(): BigInteger {
    return this.exponent;
  }
}

@java('java.security.spec.ECGenParameterSpec', { implements: [AlgorithmParameterSpec] })
export class ECGenParameterSpec extends JavaObject {
  private name = '';

  @api('<init>(Ljava/lang/String;)V') initECGenParameterSpec(name: string): this {
    this.name = name;
    return this;
  }
  @api('()Ljava/lang/String;') getName(): string {
    return this.name;
  }
}

@java('java.security.spec.MGF1ParameterSpec', { implements: [AlgorithmParameterSpec] })
export class MGF1ParameterSpec extends JavaObject {
  @field('Ljava/security/spec/MGF1ParameterSpec;') static readonly SHA1 =
    new MGF1ParameterSpec().initMGF1ParameterSpec('SHA-1');
  @field('Ljava/security/spec/MGF1ParameterSpec;') static readonly SHA256 =
    new MGF1ParameterSpec().initMGF1ParameterSpec('SHA-256');
  @field('Ljava/security/spec/MGF1ParameterSpec;') static readonly SHA384 =
    new MGF1ParameterSpec().initMGF1ParameterSpec('SHA-384');
  @field('Ljava/security/spec/MGF1ParameterSpec;') static readonly SHA512 =
    new MGF1ParameterSpec().initMGF1ParameterSpec('SHA-512');
  private digest = '';

  @api('<init>(Ljava/lang/String;)V') initMGF1ParameterSpec(digest: string): this {
    this.digest = digest;
    return this;
  }
  @api('()Ljava/lang/String;') getDigestAlgorithm(): string {
    return this.digest;
  }
}
