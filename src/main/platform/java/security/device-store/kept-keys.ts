/** The keys that the AndroidKeyStore keeps for the running app. They are in the system's storage, out of its reach. */
import { hashCode, java } from '@vm';
import { fileAccessOf } from '@java/io/storage/app-access';
import { readJson, writeJson } from '@java/io/storage/json-files';
import { appRecordPath } from '@java/io/storage/user-paths';
import { SecretKeySpec } from '@java/javax/crypto/specs';
import { SecurityException, UnsupportedOperationException } from '@java/lang/exceptions';
import { BigInteger } from '@java/math/BigInteger';
import { keyStoreTakesSecretKeys } from '@rules/users';
import { partOf } from '../engine/key-pairs';
import { javaBytes } from '../engine/octets';
import { decodeKey, javaKey, RSAKey, RSAPrivateKey, ECPrivateKey } from '../host-keys';
import { PrivateKey, SecretKey, type Key } from '../Key';
import { InvalidKeyException } from '../key-exceptions';
import { SealedKey, type KeyUse } from '../sealed-keys';
import { checkUse, type Authorizations } from './terms';

/** Bytes are in base 64. */
export interface KeptKey {
  /** Tells it from an earlier key of the same alias, and from another app's. */
  id: string;
  algorithm: string;
  bits: number;
  material: string;
  isImported: boolean;
  authorizations: Authorizations | null;
}

export interface Kept {
  created: number;
  key: KeptKey | null;
  chain: string[];
}

function path(): string {
  const { packageName } = fileAccessOf();
  if (packageName === '') throw new SecurityException('An isolated process has no key store');
  return appRecordPath('keystore', packageName);
}

export const keptEntries = () => new Map(readJson<[string, Kept][]>(path()));

export function keep(alias: string, entry: Kept | null): void {
  const entries = keptEntries();
  if (entry) entries.set(alias, entry);
  else entries.delete(alias);
  writeJson(path(), [...entries]);
}

export const isKeyPair = (algorithm: string) => algorithm === 'RSA' || algorithm === 'EC';

/** What an app holds of a kept key: a name, which means nothing in any other app. */
@java('android.security.keystore.AndroidKeyStoreKey', { hidden: true })
export class KeyHandle extends SealedKey {
  constructor(
    readonly alias: string,
    readonly id: string,
    private readonly algorithm: string,
    private readonly modulus = 0n,
  ) {
    super();
  }

  get kept(): KeptKey {
    const key = keptEntries().get(this.alias)?.key;
    if (key?.id !== this.id)
      throw new InvalidKeyException('Keystore operation failed: Key not found');
    return key;
  }

  getAlgorithm(): string {
    return this.algorithm;
  }
  getModulus(): BigInteger {
    return new BigInteger(this.modulus);
  }

  unseal(use: KeyUse): Key {
    const { algorithm, authorizations, material } = this.kept;
    if (algorithm.toLowerCase() !== use.algorithm.toLowerCase())
      throw new InvalidKeyException(`Unsupported key algorithm: ${algorithm}`);
    if (authorizations) checkUse(authorizations, algorithm, use);
    const bytes = javaBytes(Buffer.from(material, 'base64'));
    const held = isKeyPair(algorithm) && decodeKey(bytes, false);
    return held ? javaKey(held) : new SecretKeySpec().initSecretKeySpec(bytes, algorithm);
  }

  override equals(other: unknown): boolean {
    return other instanceof KeyHandle && other.id === this.id;
  }
  override hashCode(): number {
    return hashCode(this.id);
  }
}

@java('android.security.keystore.AndroidKeyStoreSecretKey', {
  hidden: true,
  implements: [SecretKey],
})
class SecretHandle extends KeyHandle {}
@java('android.security.keystore.AndroidKeyStoreRSAPrivateKey', {
  hidden: true,
  implements: [PrivateKey, RSAKey],
})
class RsaHandle extends KeyHandle {}
@java('android.security.keystore.AndroidKeyStoreECPrivateKey', {
  hidden: true,
  implements: [PrivateKey],
})
class EcHandle extends KeyHandle {}

/** Before level 23 apps cast their keys to these interfaces, whose secret parts throw. */
@java('com.android.org.conscrypt.OpenSSLRSAPrivateKey', {
  hidden: true,
  implements: [RSAPrivateKey],
})
class EarlyRsaHandle extends KeyHandle {
  getPrivateExponent(): never {
    throw new UnsupportedOperationException('private exponent cannot be extracted');
  }
}
@java('com.android.org.conscrypt.OpenSSLEngineECPrivateKey', {
  hidden: true,
  implements: [ECPrivateKey],
})
class EarlyEcHandle extends KeyHandle {}

export function handleOf(alias: string, { id, algorithm, material }: KeptKey): KeyHandle {
  const isEarly = !keyStoreTakesSecretKeys();
  if (algorithm === 'EC') return new (isEarly ? EarlyEcHandle : EcHandle)(alias, id, algorithm);
  const held = algorithm === 'RSA' && decodeKey(javaBytes(Buffer.from(material, 'base64')), false);
  if (!held) return new SecretHandle(alias, id, algorithm);
  return new (isEarly ? EarlyRsaHandle : RsaHandle)(alias, id, algorithm, partOf(held, 'n'));
}
