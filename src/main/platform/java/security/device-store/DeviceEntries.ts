import { clock } from '@vm';
import { hmacDigest } from '@java/javax/crypto/Mac';
import { keyStoreTakesSecretKeys } from '@rules/users';
import { ParsedCertificate } from '../cert/ParsedCertificate';
import { randomOctets } from '../engine/octets';
import { decodeKey } from '../host-keys';
import { PrivateKey, type Key } from '../Key';
import { KeyStoreException } from '../key-exceptions';
import type { Entries, Entry } from '../store-entries';
import { handleOf, keep, keptEntries, KeyHandle, type KeptKey } from './kept-keys';
import { KeyTerms, randomizationConflict, type Authorizations } from './terms';

export const base64 = (bytes: Int8Array | Uint8Array) => Buffer.from(bytes).toString('base64');

export function keptKey(
  algorithm: string,
  bits: number,
  material: Int8Array | Uint8Array,
  terms: Authorizations | null,
): KeptKey {
  const digest = hmacDigest(algorithm);
  const authorizations =
    terms && digest
      ? { ...terms, digests: [algorithm.replace(/^hmac(sha)/i, '$1-').toUpperCase()] }
      : terms;
  const id = randomOctets(12).toString('hex');
  return { id, algorithm, bits, material: base64(material), isImported: false, authorizations };
}

function imported(key: Key, authorizations: Authorizations | null): KeptKey {
  const encoded = key.getEncoded();
  if (!encoded) throw new KeyStoreException('Key did not export its key material');
  const held = PrivateKey.is(key) ? decodeKey(encoded, false) : null;
  const algorithm =
    held?.asymmetricKeyType?.toUpperCase() ?? key.getAlgorithm().replace(/^aes$/i, 'AES');
  if (!held && !keyStoreTakesSecretKeys.noted())
    throw new KeyStoreException('Only PrivateKeys are supported');
  if (!held && algorithm !== 'AES' && !hmacDigest(algorithm))
    throw new KeyStoreException(`Unsupported key algorithm: ${algorithm}`);
  if (!held && !authorizations)
    throw new KeyStoreException(
      'Protection parameters must be specified when importing a symmetric key',
    );
  const conflict = randomizationConflict(authorizations, algorithm);
  if (conflict) throw new KeyStoreException(conflict);
  const { modulusLength, namedCurve } = held?.asymmetricKeyDetails ?? {};
  const bits = modulusLength ?? Number(/\d{3}/.exec(namedCurve ?? '')?.[0] ?? encoded.length * 8);
  return { ...keptKey(algorithm, bits, encoded, authorizations), isImported: true };
}

/** The AndroidKeyStore's entries, as `KeyStore` reads and writes them. */
export class DeviceEntries implements Entries {
  keys(): Iterable<string> {
    return keptEntries().keys();
  }

  get(alias: string): Entry | undefined {
    const kept = keptEntries().get(alias);
    return (
      kept && {
        key: kept.key && handleOf(alias, kept.key),
        password: null,
        chain: kept.chain.flatMap((each) => ParsedCertificate.allIn(Buffer.from(each, 'base64'))),
        created: kept.created,
      }
    );
  }

  set(alias: string, { key, password, chain }: Entry, protection: object | null = null): void {
    const existing = keptEntries().get(alias)?.key;
    if (password) throw new KeyStoreException('entries cannot be protected with passwords');
    if (!key && existing)
      throw new KeyStoreException('Entry exists and is not a trusted certificate');
    if (PrivateKey.is(key) && chain.length === 0)
      throw new KeyStoreException('Must supply at least one Certificate with PrivateKey');
    // A kept key can only be given new certificates.
    if (key instanceof KeyHandle && key.id !== existing?.id)
      throw new KeyStoreException(
        `Can only replace keys with same alias: ${alias} != ${key.alias}`,
      );
    const terms = protection instanceof KeyTerms ? protection : null;
    terms?.checkDevice();
    keep(alias, {
      created: clock.currentTimeMillis(),
      key:
        key instanceof KeyHandle
          ? key.kept
          : key && imported(key, terms?.request.authorizations ?? null),
      chain: chain.map((each) => base64(each.getEncoded())),
    });
  }

  delete(alias: string): void {
    if (keptEntries().has(alias)) keep(alias, null);
  }
}
