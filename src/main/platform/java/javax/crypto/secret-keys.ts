/** Where secret keys come from: chance, a password or an agreement. */
import type { KeyObject } from 'node:crypto';
import { hostCrypto } from '@apk/load-later';
import { api, gap, java } from '@vm';
import { IllegalStateException, UnsupportedOperationException } from '@java/lang/exceptions';
import { javaBytes, randomOctets, type RandomSource } from '@java/security/engine/octets';
import { heldKey } from '@java/security/host-keys';
import type { Key } from '@java/security/Key';
import {
  InvalidAlgorithmParameterException,
  InvalidKeySpecException,
  InvalidParameterException,
} from '@java/security/key-exceptions';
import {
  chosenProvider,
  isDeviceStore,
  noAlgorithm,
  Service,
  type ProviderChoice,
} from '@java/security/Provider';
import { digestLength, hmacDigest } from './Mac';
import { DESedeKeySpec, DESKeySpec, PBEKeySpec, SecretKeySpec } from './specs';
import {
  acceptedTerms,
  checkAlgorithm,
  describeKept,
  generateKeptSecret,
} from '@java/security/device-store/generation';
import type { KeyTerms } from '@java/security/device-store/terms';
import { keyFor, Purpose } from '@java/security/sealed-keys';
import type { Class } from '@java/lang/Class';

const isDes = (algorithm: string) => /^des(ede)?$/i.test(algorithm);

/** The last bit of each byte of a DES key makes its parity odd. */
function secretKey(bytes: Int8Array, algorithm: string): Key {
  const odd = (byte: number) => (byte & 254) | ((byte & 254).toString(2).split('1').length % 2);
  return new SecretKeySpec().initSecretKeySpec(
    isDes(algorithm) ? bytes.map(odd) : bytes,
    algorithm,
  );
}

function usualLength(algorithm: string): number {
  const digest = hmacDigest(algorithm);
  if (digest) return digestLength(digest);
  if (isDes(algorithm)) return algorithm.length === 3 ? 8 : 24;
  return /^aes$/i.test(algorithm)
    ? 16
    : noAlgorithm('KeyGenerator', algorithm, /^(a?rc4|blowfish|chacha20)$/i);
}

@java('javax.crypto.KeyGenerator')
export class KeyGenerator extends Service {
  private length = usualLength(this.algorithm);
  private random: RandomSource | null = null;
  private terms: KeyTerms | null = null;

  @api('(Ljava/lang/String;)Ljavax/crypto/KeyGenerator;')
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljavax/crypto/KeyGenerator;')
  @api('(Ljava/lang/String;Ljava/security/Provider;)Ljavax/crypto/KeyGenerator;')
  static getInstance(algorithm: string, provider?: ProviderChoice): KeyGenerator {
    const chosen = chosenProvider(provider);
    if (isDeviceStore(chosen)) checkAlgorithm('KeyGenerator', algorithm);
    return new KeyGenerator(algorithm, chosen);
  }
  @api('init(I)V') @api('init(ILjava/security/SecureRandom;)V') setSize(
    bits: number,
    random: RandomSource | null = null,
  ): void {
    if (isDeviceStore(this.provider))
      throw new UnsupportedOperationException('Cannot initialize without a KeyGenParameterSpec');
    if (bits <= 0 || (/^aes$/i.test(this.algorithm) && ![128, 192, 256].includes(bits)))
      throw new InvalidParameterException('Key size must be either 128, 192, or 256 bits');
    if (!isDes(this.algorithm)) this.length = Math.ceil(bits / 8);
    this.random = random;
  }
  @api('init(Ljava/security/SecureRandom;)V') setRandom(random: RandomSource | null): void {
    this.random = random;
  }
  @api('init(Ljava/security/spec/AlgorithmParameterSpec;)V')
  @api('init(Ljava/security/spec/AlgorithmParameterSpec;Ljava/security/SecureRandom;)V')
  setTerms(spec: object | null): void {
    if (!isDeviceStore(this.provider))
      throw new InvalidAlgorithmParameterException('Unsupported parameters');
    this.terms = acceptedTerms(spec, this.algorithm);
  }
  @api('()Ljavax/crypto/SecretKey;') generateKey(): Key {
    if (isDeviceStore(this.provider)) return generateKeptSecret(this.terms, this.algorithm);
    return secretKey(javaBytes(randomOctets(this.length, this.random)), this.algorithm);
  }
}

const derivationDigest = (algorithm: string) =>
  hmacDigest(/^pbkdf2with(.*?)(and8bit)?$/i.exec(algorithm)?.[1] ?? '');

@java('javax.crypto.SecretKeyFactory')
export class SecretKeyFactory extends Service {
  @api('(Ljava/lang/String;)Ljavax/crypto/SecretKeyFactory;')
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljavax/crypto/SecretKeyFactory;')
  @api('(Ljava/lang/String;Ljava/security/Provider;)Ljavax/crypto/SecretKeyFactory;')
  static getInstance(algorithm: string, provider?: ProviderChoice): SecretKeyFactory {
    if (isDeviceStore(chosenProvider(provider))) checkAlgorithm('SecretKeyFactory', algorithm);
    else if (!isDes(algorithm) && !derivationDigest(algorithm))
      noAlgorithm('SecretKeyFactory', algorithm, /^(pbe|aes|hmac)/i);
    return new SecretKeyFactory(algorithm, chosenProvider(provider));
  }
  @api('(Ljavax/crypto/SecretKey;Ljava/lang/Class;)Ljava/security/spec/KeySpec;') getKeySpec(
    key: Key,
    { type: { name } }: Class,
  ): object {
    return isDeviceStore(this.provider)
      ? describeKept(key, name)
      : gap(`SecretKeyFactory.getKeySpec for ${name}`);
  }
  @api('(Ljava/security/spec/KeySpec;)Ljavax/crypto/SecretKey;') generateSecret(
    spec: object | null,
  ): Key {
    const { algorithm } = this;
    const digest = derivationDigest(algorithm);
    if (!digest && (spec instanceof DESKeySpec || spec instanceof DESedeKeySpec))
      return secretKey(spec.getKey(), algorithm);
    if (!digest && spec instanceof SecretKeySpec) return secretKey(spec.getEncoded(), algorithm);
    if (!digest || !(spec instanceof PBEKeySpec))
      throw new InvalidKeySpecException('Invalid KeySpec');
    const salt = spec.getSalt();
    if (!salt || spec.getKeyLength() === 0)
      throw new InvalidKeySpecException('missing required salt or key length');
    const password = Buffer.from(
      String.fromCharCode(...spec.getPassword()),
      /8bit$/i.test(algorithm) ? 'latin1' : 'utf8',
    );
    const key = hostCrypto().pbkdf2Sync(
      password,
      salt,
      spec.getIterationCount(),
      spec.getKeyLength() >> 3,
      digest,
    );
    return secretKey(javaBytes(key), algorithm);
  }
}

@java('javax.crypto.KeyAgreement')
export class KeyAgreement extends Service {
  private privateKey: KeyObject | null = null;
  private publicKey: KeyObject | null = null;

  @api('(Ljava/lang/String;)Ljavax/crypto/KeyAgreement;')
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljavax/crypto/KeyAgreement;')
  @api('(Ljava/lang/String;Ljava/security/Provider;)Ljavax/crypto/KeyAgreement;')
  static getInstance(algorithm: string, provider?: ProviderChoice): KeyAgreement {
    if (!/^ecdh$/i.test(algorithm)) noAlgorithm('KeyAgreement', algorithm, /^x?dh$/i);
    return new KeyAgreement(algorithm, chosenProvider(provider));
  }
  @api('init(Ljava/security/Key;)V')
  @api('init(Ljava/security/Key;Ljava/security/SecureRandom;)V')
  useKey(key: Key): void {
    this.privateKey = heldKey(keyFor(key, { algorithm: 'EC', purpose: Purpose.AGREE }), 'EC');
  }
  @api('(Ljava/security/Key;Z)Ljava/security/Key;') doPhase(
    key: Key,
    _isLast: boolean,
  ): Key | null {
    this.publicKey = heldKey(key, 'EC');
    return null;
  }
  @api('()[B') generateSecret(): Int8Array {
    const { privateKey, publicKey } = this;
    if (!privateKey || !publicKey) throw new IllegalStateException('Key agreement not completed');
    return javaBytes(hostCrypto().diffieHellman({ privateKey, publicKey }));
  }
}
