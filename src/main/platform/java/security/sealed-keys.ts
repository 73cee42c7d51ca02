/** Where the algorithms meet keys that an app may use but never see. */
import { JavaObject } from '@vm';
import type { Key } from './Key';

export const Purpose = { ENCRYPT: 1, DECRYPT: 2, SIGN: 4, VERIFY: 8, AGREE: 64 };

export interface KeyUse {
  /** What the key has to be for, in any case of letters. */
  algorithm: string;
  purpose: number;
  /** As `digestNamed` gives it. */
  digest?: string | null;
  /** A cipher's mode and padding, in lower case. */
  mode?: string;
  padding?: string;
  signaturePadding?: string;
  /** The app chose the initialization vector. */
  hasIv?: boolean;
}

export abstract class SealedKey extends JavaObject implements Key {
  abstract getAlgorithm(): string;
  /** The key itself, for the platform alone. It throws for a use that is not allowed. */
  abstract unseal(use: KeyUse): Key;

  getFormat(): null {
    return null;
  }
  getEncoded(): null {
    return null;
  }
}

export function keyFor<Given extends Key | null>(key: Given, use: KeyUse): Key | Given {
  return key instanceof SealedKey ? key.unseal(use) : key;
}
