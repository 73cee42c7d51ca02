/** What an app asks of a key in the AndroidKeyStore, and whether a use keeps to it. */
import { clock, JavaObject, platformConstructor } from '@vm';
import type { X500Principal } from '@java/javax/security/X500Principal';
import type { Throwable } from '@java/lang/Throwable';
import { digestNamed } from '../engine/octets';
import { InvalidAlgorithmParameterException, InvalidKeyException } from '../key-exceptions';
import { Purpose, type KeyUse } from '../sealed-keys';

/** Stored with the key. Times are in milliseconds. */
export interface Authorizations {
  purposes: number;
  digests?: string[];
  blockModes?: string[];
  encryptionPaddings?: string[];
  signaturePaddings?: string[];
  allowsRepeatableEncryption?: boolean;
  validFrom?: number;
  originationEnd?: number;
  consumptionEnd?: number;
}

export interface KeyRequest {
  alias: string;
  /** Null for a key that may be used in any way, as all could before level 23. */
  authorizations: Authorizations | null;
  keyType?: string;
  size?: number;
  algorithmSpec?: object;
  subject?: X500Principal;
  serial?: bigint;
  notBefore?: number;
  notAfter?: number;
}

/** The specs and protection parameters of `android.security`. */
export abstract class KeyTerms extends JavaObject {
  constructor(readonly request: KeyRequest) {
    super();
  }

  /** Throws if the device cannot keep a key on these terms. */
  checkDevice(): void {}
}

const lists = (names: string[] | undefined, name: string) =>
  names?.some((each) => each.toLowerCase() === name) ?? false;

function paddingName(padding: string): string {
  if (padding.startsWith('oaep')) return 'oaeppadding';
  return padding === 'pkcs5padding' ? 'pkcs7padding' : padding;
}

function timeRefusal(name: string, message: string): Throwable {
  return new (platformConstructor<new (message: string) => Throwable>(
    `android.security.keystore.${name}`,
  ))(message);
}

export function checkUse(allowed: Authorizations, algorithm: string, use: KeyUse): void {
  const { purpose, digest, mode, padding, signaturePadding } = use;
  const refuse = (what: string) =>
    new InvalidKeyException(`Keystore operation failed: Incompatible ${what}`);
  if (!(allowed.purposes & purpose)) throw refuse('purpose');
  if (mode && algorithm === 'AES' && !lists(allowed.blockModes, mode)) throw refuse('block mode');
  if (padding && !lists(allowed.encryptionPaddings, paddingName(padding)))
    throw refuse('padding mode');
  if (signaturePadding && !lists(allowed.signaturePaddings, signaturePadding))
    throw refuse('padding mode');
  if (digest && !allowed.digests?.some((each) => digestNamed(each) === digest))
    throw refuse('digest');
  if (use.hasIv && purpose === Purpose.ENCRYPT && !allowed.allowsRepeatableEncryption)
    throw new InvalidAlgorithmParameterException('Caller-provided IV not permitted');
  const now = clock.currentTimeMillis();
  const end = purpose === Purpose.DECRYPT ? allowed.consumptionEnd : allowed.originationEnd;
  if (now < (allowed.validFrom ?? -Infinity))
    throw timeRefusal('KeyNotYetValidException', 'Key not yet valid');
  if (now > (end ?? Infinity)) throw timeRefusal('KeyExpiredException', 'Key expired');
}

/** Why a key cannot both require randomized encryption and have these terms, or null. */
export function randomizationConflict(
  allowed: Authorizations | null,
  algorithm: string,
): string | null {
  if (!allowed || allowed.allowsRepeatableEncryption || !(allowed.purposes & Purpose.ENCRYPT))
    return null;
  const prefix = 'Randomized encryption (IND-CPA) required but may be violated by';
  if (algorithm === 'AES' && lists(allowed.blockModes, 'ecb')) return `${prefix} block mode: ECB`;
  const isRaw = algorithm === 'RSA' && lists(allowed.encryptionPaddings, 'nopadding');
  return isRaw ? `${prefix} padding scheme: NoPadding` : null;
}
