import { hostCrypto } from '@apk/load-later';
import { api, gap, java } from '@vm';
import type { Class } from '@java/lang/Class';
import { CURVES, generateEc, generateRsa, jwkNumber } from './engine/key-pairs';
import { bitLength, type RandomSource } from './engine/octets';
import { decodeKey, heldKey, javaKey } from './host-keys';
import { KeyPair, type Key } from './Key';
import {
  InvalidAlgorithmParameterException,
  InvalidKeySpecException,
  InvalidParameterException,
} from './key-exceptions';
import {
  chosenProvider,
  isDeviceStore,
  noAlgorithm,
  Service,
  type ProviderChoice,
} from './Provider';
import {
  ECGenParameterSpec,
  PKCS8EncodedKeySpec,
  RSAKeyGenParameterSpec,
  RSAPublicKeySpec,
  X509EncodedKeySpec,
} from './spec/specs';
import {
  acceptedTerms,
  checkAlgorithm,
  describeKept,
  generateKeptPair,
} from './device-store/generation';
import type { KeyTerms } from './device-store/terms';
import { SealedKey } from './sealed-keys';
import { checkArgument } from '@java/util/checks';

function keyAlgorithm(service: string, name: string): string {
  return /^(rsa|ec)$/i.test(name)
    ? name.toUpperCase()
    : noAlgorithm(service, name, /^(dsa|dh|xdh)$/i);
}

@java('java.security.KeyFactory')
export class KeyFactory extends Service {
  @api('(Ljava/lang/String;)Ljava/security/KeyFactory;')
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljava/security/KeyFactory;')
  @api('(Ljava/lang/String;Ljava/security/Provider;)Ljava/security/KeyFactory;')
  static getInstance(algorithm: string, provider?: ProviderChoice): KeyFactory {
    if (isDeviceStore(chosenProvider(provider))) checkAlgorithm('KeyFactory', algorithm);
    return new KeyFactory(keyAlgorithm('KeyFactory', algorithm), chosenProvider(provider));
  }

  @api('(Ljava/security/spec/KeySpec;)Ljava/security/PublicKey;') generatePublic(
    spec: object,
  ): Key {
    if (!(spec instanceof RSAPublicKeySpec))
      return this.decode(spec instanceof X509EncodedKeySpec ? spec : null, true);
    const [n, e] = [spec.getModulus(), spec.getPublicExponent()].map(({ value }) =>
      jwkNumber(value),
    );
    return javaKey(hostCrypto().createPublicKey({ format: 'jwk', key: { kty: 'RSA', n, e } }));
  }

  @api('(Ljava/security/spec/KeySpec;)Ljava/security/PrivateKey;') generatePrivate(
    spec: object,
  ): Key {
    return this.decode(spec instanceof PKCS8EncodedKeySpec ? spec : null, false);
  }

  @api('(Ljava/security/Key;Ljava/lang/Class;)Ljava/security/spec/KeySpec;') getKeySpec(
    given: Key,
    { type: { name } }: Class,
  ): object {
    if (given instanceof SealedKey) return describeKept(given, name);
    const key = javaKey(heldKey(given, this.algorithm));
    if (name.endsWith('.X509EncodedKeySpec'))
      return new X509EncodedKeySpec().initX509(key.getEncoded());
    if (name.endsWith('.PKCS8EncodedKeySpec'))
      return new PKCS8EncodedKeySpec().initPkcs8(key.getEncoded());
    if (!name.endsWith('.RSAPublicKeySpec')) gap(`KeyFactory.getKeySpec for ${name}`);
    return new RSAPublicKeySpec().initRSAPublicKeySpec(key.getModulus(), key.getPublicExponent());
  }

  private decode(spec: X509EncodedKeySpec | PKCS8EncodedKeySpec | null, isPublic: boolean): Key {
    const held = spec && decodeKey(spec.getEncoded(), isPublic);
    if (held?.asymmetricKeyType === this.algorithm.toLowerCase()) return javaKey(held);
    throw new InvalidKeySpecException(`Error parsing ${isPublic ? 'public' : 'private'} key`);
  }
}

@java('java.security.KeyPairGenerator')
export class KeyPairGenerator extends Service {
  private bits = this.algorithm === 'RSA' ? 2048 : 256;
  private exponent = 65_537n;
  private random: RandomSource | null = null;
  private terms: KeyTerms | null = null;

  @api('(Ljava/lang/String;)Ljava/security/KeyPairGenerator;')
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljava/security/KeyPairGenerator;')
  @api('(Ljava/lang/String;Ljava/security/Provider;)Ljava/security/KeyPairGenerator;')
  static getInstance(algorithm: string, provider?: ProviderChoice): KeyPairGenerator {
    if (isDeviceStore(chosenProvider(provider))) checkAlgorithm('KeyPairGenerator', algorithm);
    return new KeyPairGenerator(
      keyAlgorithm('KeyPairGenerator', algorithm),
      chosenProvider(provider),
    );
  }

  @api('(I)V') @api('(ILjava/security/SecureRandom;)V') initialize(
    bits: number,
    random: RandomSource | null = null,
  ): void {
    checkArgument(!isDeviceStore(this.provider), 'cannot specify keysize with AndroidKeyStore');
    if (this.algorithm === 'RSA' && (bits < 256 || bits > 16_384))
      throw new InvalidParameterException(`Invalid key size: ${bits}`);
    this.bits = bits;
    this.random = random;
  }

  @api('initialize(Ljava/security/spec/AlgorithmParameterSpec;)V')
  @api('initialize(Ljava/security/spec/AlgorithmParameterSpec;Ljava/security/SecureRandom;)V')
  initializeFrom(spec: object, random: RandomSource | null = null): void {
    if (isDeviceStore(this.provider))
      return void (this.terms = acceptedTerms(spec, this.algorithm));
    if (spec instanceof RSAKeyGenParameterSpec && this.algorithm === 'RSA') {
      this.exponent = spec.getPublicExponent().value;
      return this.initialize(spec.getKeysize(), random);
    }
    if (!(spec instanceof ECGenParameterSpec) || this.algorithm !== 'EC')
      throw new InvalidAlgorithmParameterException('Unsupported parameters');
    const curve = CURVES.find(({ names }) => names.includes(spec.getName()));
    this.initialize(bitLength(curve?.order ?? gap(`Keys on the curve ${spec.getName()}`)), random);
  }

  @api('()Ljava/security/KeyPair;')
  @api('genKeyPair()Ljava/security/KeyPair;')
  generateKeyPair(): KeyPair {
    if (isDeviceStore(this.provider)) return generateKeptPair(this.terms, this.algorithm);
    const { bits, random } = this;
    const curve = () =>
      CURVES.find(({ order }) => bitLength(order) === bits) ?? gap(`EC keys of ${bits} bits`);
    const held =
      this.algorithm === 'RSA'
        ? generateRsa(bits, this.exponent, random)
        : generateEc(curve(), random);
    return new KeyPair().initKeyPair(javaKey(hostCrypto().createPublicKey(held)), javaKey(held));
  }
}
