import type { DeviceProfile } from '@shared/device-protocol';
import type { UserKind } from '@shared/user-protocol';
import { rule } from './rule';

const tabletsHaveUsers = rule({
  name: 'tablets-have-users',
  description: 'A tablet can have several users.',
  device: 17,
});

const tabletsHaveRestrictedProfiles = rule({
  name: 'tablets-have-restricted-profiles',
  description: "A tablet's owner can make restricted profiles.",
  device: 18,
});

const everyFormHasUsers = rule({
  name: 'every-form-has-users',
  description: 'A phone can have several users, and a TV restricted profiles.',
  device: 21,
});

export function userKindsOf(form: DeviceProfile['form']): UserKind[] {
  if (form !== 'tablet') return everyFormHasUsers() ? [form === 'tv' ? 'restricted' : 'full'] : [];
  if (tabletsHaveRestrictedProfiles()) return ['full', 'restricted'];
  return tabletsHaveUsers() ? ['full'] : [];
}

export const accountsExist = rule({
  name: 'accounts-exist',
  description: 'The device keeps accounts for authenticators.',
  device: 5,
});

export const accountsGoBySignature = rule({
  name: 'accounts-go-by-signature',
  description:
    "An app signed like an account's authenticator manages it with no permission, and GET_ACCOUNTS only adds the other accounts.",
  device: 23,
});

export const accountsMustBeMadeVisible = rule({
  name: 'accounts-must-be-made-visible',
  description:
    "GET_ACCOUNTS does not show another app's account: its authenticator or the user has to.",
  target: 26,
});

export const keyStoreExists = rule({
  name: 'key-store-exists',
  description: 'The AndroidKeyStore provider keeps RSA keys for each app.',
  device: 18,
});

export const keyStoreTakesEcKeys = rule({
  name: 'key-store-takes-ec-keys',
  description: 'The key store and the key chain take EC keys.',
  device: 19,
});

export const keyStoreTakesSecretKeys = rule({
  name: 'key-store-takes-secret-keys',
  description: 'The key store keeps AES and HMAC keys, and has a generator named EC.',
  device: 23,
});
