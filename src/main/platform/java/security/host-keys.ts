/** Public and private keys, which Node holds. */
import type { KeyObject } from 'node:crypto';
import { hostCrypto } from '@apk/load-later';
import { gap, hashCode, java, javaInterface, JavaObject } from '@vm';
import { BigInteger } from '@java/math/BigInteger';
import { partOf } from './engine/key-pairs';
import { javaBytes } from './engine/octets';
import { PrivateKey, PublicKey, type Key } from './Key';
import { InvalidKeyException } from './key-exceptions';

export const RSAKey = javaInterface('java.security.interfaces.RSAKey', {
  methods: { getModulus: '()Ljava/math/BigInteger;' },
});
export const RSAPublicKey = javaInterface('java.security.interfaces.RSAPublicKey', {
  extends: [PublicKey, RSAKey],
  methods: { getPublicExponent: '()Ljava/math/BigInteger;' },
});
export const RSAPrivateKey = javaInterface('java.security.interfaces.RSAPrivateKey', {
  extends: [PrivateKey, RSAKey],
  methods: { getPrivateExponent: '()Ljava/math/BigInteger;' },
});
export const RSAPrivateCrtKey = javaInterface('java.security.interfaces.RSAPrivateCrtKey', {
  extends: [RSAPrivateKey],
  methods: {
    getPublicExponent: '()Ljava/math/BigInteger;',
    getPrimeP: '()Ljava/math/BigInteger;',
    getPrimeQ: '()Ljava/math/BigInteger;',
  },
});
export const ECPublicKey = javaInterface('java.security.interfaces.ECPublicKey', {
  extends: [PublicKey],
});
export const ECPrivateKey = javaInterface('java.security.interfaces.ECPrivateKey', {
  extends: [PrivateKey],
});

@java('com.android.org.conscrypt.OpenSSLKey', { hidden: true })
export class HostKey extends JavaObject implements Key {
  constructor(readonly held: KeyObject) {
    super();
  }

  getAlgorithm(): string {
    return String(this.held.asymmetricKeyType).toUpperCase();
  }
  getFormat(): string {
    return this.held.type === 'public' ? 'X.509' : 'PKCS#8';
  }
  getEncoded(): Int8Array {
    return javaBytes(
      this.held.export({ format: 'der', type: this.held.type === 'public' ? 'spki' : 'pkcs8' }),
    );
  }
  getModulus(): BigInteger {
    return new BigInteger(partOf(this.held, 'n'));
  }
  getPublicExponent(): BigInteger {
    return new BigInteger(partOf(this.held, 'e'));
  }
  getPrivateExponent(): BigInteger {
    return new BigInteger(partOf(this.held, 'd'));
  }
  getPrimeP(): BigInteger {
    return new BigInteger(partOf(this.held, 'p'));
  }
  getPrimeQ(): BigInteger {
    return new BigInteger(partOf(this.held, 'q'));
  }
  override equals(other: unknown): boolean {
    return other instanceof HostKey && other.held.equals(this.held);
  }
  override hashCode(): number {
    return hashCode(this.getEncoded().join());
  }
}

@java('com.android.org.conscrypt.OpenSSLRSAPublicKey', { hidden: true, implements: [RSAPublicKey] })
class RsaPublic extends HostKey {}
@java('com.android.org.conscrypt.OpenSSLRSAPrivateCrtKey', {
  hidden: true,
  implements: [RSAPrivateCrtKey],
})
class RsaPrivate extends HostKey {}
@java('com.android.org.conscrypt.OpenSSLECPublicKey', { hidden: true, implements: [ECPublicKey] })
class EcPublic extends HostKey {}
@java('com.android.org.conscrypt.OpenSSLECPrivateKey', { hidden: true, implements: [ECPrivateKey] })
class EcPrivate extends HostKey {}

export function javaKey(held: KeyObject): HostKey {
  const isPublic = held.type === 'public';
  if (held.asymmetricKeyType === 'rsa')
    return isPublic ? new RsaPublic(held) : new RsaPrivate(held);
  if (held.asymmetricKeyType === 'ec') return isPublic ? new EcPublic(held) : new EcPrivate(held);
  return gap(`A key of type ${held.asymmetricKeyType}`);
}

/** Null for bytes that are no such key. */
export function decodeKey(encoded: Int8Array, isPublic: boolean): KeyObject | null {
  const source = { key: Buffer.from(encoded), format: 'der' } as const;
  try {
    return isPublic
      ? hostCrypto().createPublicKey({ ...source, type: 'spki' })
      : hostCrypto().createPrivateKey({ ...source, type: 'pkcs8' });
  } catch {
    return null;
  }
}

/** @param algorithm `RSA` or `EC`. */
export function heldKey(key: Key | null, algorithm: string): KeyObject {
  const held =
    key instanceof HostKey
      ? key.held
      : key && decodeKey(key.getEncoded() ?? new Int8Array(0), PublicKey.is(key));
  if (held?.asymmetricKeyType === algorithm.toLowerCase()) return held;
  throw new InvalidKeyException(`Need ${algorithm} private or public key`);
}
