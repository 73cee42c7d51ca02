/** Making keys inside the AndroidKeyStore. An app's own generator never chooses their bits. */
import { hostCrypto } from '@apk/load-later';
import { clock, gap, platformConstructor } from '@vm';
import { digestLength, hmacDigest } from '@java/javax/crypto/Mac';
import { IllegalStateException } from '@java/lang/exceptions';
import { keyStoreTakesSecretKeys } from '@rules/users';
import { CURVES, generateEc, generateRsa } from '../engine/key-pairs';
import { bitLength, randomOctets } from '../engine/octets';
import { NoSuchAlgorithmException } from '../exceptions';
import { javaKey } from '../host-keys';
import { KeyPair, type Key } from '../Key';
import { InvalidAlgorithmParameterException, InvalidKeySpecException } from '../key-exceptions';
import { ECGenParameterSpec, RSAKeyGenParameterSpec } from '../spec/specs';
import { base64, keptKey } from './DeviceEntries';
import { handleOf, isKeyPair, keep, KeyHandle } from './kept-keys';
import { selfSigned } from './self-signed';
import { KeyTerms, randomizationConflict } from './terms';

/** Throws unless the key store has this algorithm at the device's level. */
export function checkAlgorithm(service: string, algorithm: string): void {
  const isPair = isKeyPair(algorithm.toUpperCase());
  const isKnown =
    service.startsWith('KeyPair') || service === 'KeyFactory'
      ? isPair
      : /^(aes|hmacsha(1|224|256|384|512))$/i.test(algorithm);
  const isEarly = service === 'KeyPairGenerator' && /^rsa$/i.test(algorithm);
  if (/^desede$/i.test(algorithm)) gap('DESede keys in the AndroidKeyStore');
  if (!isKnown || !(isEarly || keyStoreTakesSecretKeys.noted()))
    throw new NoSuchAlgorithmException(
      `no such algorithm: ${algorithm} for provider AndroidKeyStore`,
    );
}

export function acceptedTerms(spec: object | null, algorithm: string): KeyTerms {
  const refuse = (message: string) => new InvalidAlgorithmParameterException(message);
  const name = algorithm.toUpperCase();
  if (!(spec instanceof KeyTerms) || !(spec.request.authorizations || isKeyPair(name)))
    throw refuse(
      `Must supply params of type ${keyStoreTakesSecretKeys() ? 'KeyGenParameterSpec' : 'KeyPairGeneratorSpec'}`,
    );
  const { authorizations, size, keyType = name } = spec.request;
  const conflict = randomizationConflict(authorizations, name);
  if (conflict) throw refuse(conflict);
  if (size !== undefined && name === 'AES' && ![128, 192, 256].includes(size))
    throw refuse(`Unsupported key size: ${size}`);
  if (size !== undefined && keyType === 'RSA' && (size < 512 || size > 8192))
    throw refuse('RSA key size must be >= 512 and <= 8192');
  if (size !== undefined && hmacDigest(name) && (size < 64 || size % 8 !== 0))
    throw refuse('HMAC key size must be a multiple of 8, and at least 64 bits');
  spec.checkDevice();
  return spec;
}

function requestOf(terms: KeyTerms | null) {
  if (!terms) throw new IllegalStateException('Not initialized');
  return terms.request;
}

export function generateKeptPair(terms: KeyTerms | null, generator: string): KeyPair {
  const request = requestOf(terms);
  const { alias, algorithmSpec: spec, keyType = generator } = request;
  const rsa = spec instanceof RSAKeyGenParameterSpec ? spec : null;
  const named = spec instanceof ECGenParameterSpec ? spec.getName() : null;
  const size = request.size ?? rsa?.getKeysize() ?? (keyType === 'RSA' ? 2048 : 256);
  if (!isKeyPair(keyType)) gap(`${keyType} keys in the AndroidKeyStore`);
  const curve =
    keyType === 'RSA'
      ? null
      : (CURVES.find(({ names, order }) =>
          named ? names.includes(named) : bitLength(order) === size,
        ) ?? gap(`EC keys of ${named ?? `${size} bits`}`));
  const held = curve
    ? generateEc(curve, null)
    : generateRsa(size, rsa?.getPublicExponent().value ?? 65_537n, null);
  const material = held.export({ format: 'der', type: 'pkcs8' });
  const key = keptKey(
    keyType,
    curve ? bitLength(curve.order) : size,
    material,
    request.authorizations,
  );
  keep(alias, {
    created: clock.currentTimeMillis(),
    key,
    chain: [base64(selfSigned(held, request))],
  });
  return new KeyPair().initKeyPair(
    javaKey(hostCrypto().createPublicKey(held)),
    handleOf(alias, key),
  );
}

export function generateKeptSecret(terms: KeyTerms | null, algorithm: string): Key {
  const digest = hmacDigest(algorithm);
  const {
    alias,
    authorizations,
    size = digest ? digestLength(digest) * 8 : 128,
  } = requestOf(terms);
  const name = digest ? `Hmac${digest.toUpperCase()}` : 'AES';
  const key = keptKey(name, size, randomOctets(size / 8), authorizations);
  keep(alias, { created: clock.currentTimeMillis(), key, chain: [] });
  return handleOf(alias, key);
}

/** A `KeyInfo`, which is all that a factory tells of a kept key. */
export function describeKept(key: Key, specClass: string): object {
  if (!(key instanceof KeyHandle) || !specClass.endsWith('.KeyInfo'))
    throw new InvalidKeySpecException(
      'Key material export of Android Keystore keys is not supported',
    );
  const { bits, isImported, authorizations } = key.kept;
  const info = new (platformConstructor<new () => object>('android.security.keystore.KeyInfo'))();
  return Object.assign(info, {
    request: { alias: key.alias, size: bits, authorizations },
    isImported,
  });
}
