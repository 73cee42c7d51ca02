/** Which app may see and manage which account. */
import { SecurityException } from '@java/lang/exceptions';
import { accountsGoBySignature, accountsMustBeMadeVisible } from '@rules/users';
import { accountHost, authenticatorOf, type AccountClient } from './account-host';
import { allAccounts, valueIn, type AccountRecord } from './account-store';

const SYSTEM_UID = 1000;
const LEGACY_VISIBLE = 'android:accounts:key_legacy_visible';
const LEGACY_NOT_VISIBLE = 'android:accounts:key_legacy_not_visible';

export const Visibility = {
  VISIBLE: 1,
  USER_MANAGED_VISIBLE: 2,
  NOT_VISIBLE: 3,
  USER_MANAGED_NOT_VISIBLE: 4,
};

const holds = (client: AccountClient, name: string) =>
  client.uid === SYSTEM_UID || client.holds(`android.permission.${name}`);

/** Before level 23 each call needs a permission: any one of these. */
export function requirePermission(...names: string[]): void {
  const caller = accountHost().caller();
  if (accountsGoBySignature() || names.some((name) => holds(caller, name))) return;
  const wanted = names.map((name) => `android.permission.${name}`).join(',');
  throw new SecurityException(`caller uid ${caller.uid} lacks any of ${wanted}`);
}

export function manages(client: AccountClient, type: string): boolean {
  const owner = authenticatorOf(type)?.packageName;
  if (owner === undefined) return false;
  return owner === client.packageName || (accountsGoBySignature() && client.isSignedLike(owner));
}

/** For what only an account's authenticator may do. */
export function requireAuthenticator(type: string, what: string): void {
  const caller = accountHost().caller();
  requirePermission('AUTHENTICATE_ACCOUNTS');
  if (manages(caller, type)) return;
  throw new SecurityException(
    accountsGoBySignature()
      ? `uid ${caller.uid} cannot ${what} accounts of type: ${type}`
      : `caller uid ${caller.uid} is different than the authenticator's uid`,
  );
}

/** For what a permission allowed before level 23, and only the authenticator may do since. */
export function requireManager(type: string, what: string): void {
  requirePermission('MANAGE_ACCOUNTS');
  if (accountsGoBySignature() && accountHost().caller().uid !== SYSTEM_UID)
    requireAuthenticator(type, what);
}

export function visibilityOf(account: AccountRecord, client: AccountClient): number {
  if (client.uid === SYSTEM_UID || manages(client, account.type)) return Visibility.VISIBLE;
  const isLegacy = holds(client, 'GET_ACCOUNTS') && !accountsMustBeMadeVisible(client.targetSdk);
  const fallback = isLegacy
    ? (valueIn(account.visibility, LEGACY_VISIBLE) ?? Visibility.USER_MANAGED_VISIBLE)
    : (valueIn(account.visibility, LEGACY_NOT_VISIBLE) ?? Visibility.USER_MANAGED_NOT_VISIBLE);
  return valueIn(account.visibility, client.packageName) ?? fallback;
}

/** In a restricted profile, the owner's account exists only for its authenticator and the apps that name its type. */
export function reaches(client: AccountClient, { isShared, type }: AccountRecord): boolean {
  return (
    !isShared ||
    client.uid === SYSTEM_UID ||
    client.restrictedAccountType === type ||
    authenticatorOf(type)?.packageName === client.packageName
  );
}

export function visibleAccounts(
  client: AccountClient,
  type: string | null = null,
): AccountRecord[] {
  return allAccounts().filter(
    (account) =>
      (type === null || account.type === type) &&
      reaches(client, account) &&
      visibilityOf(account, client) <= Visibility.USER_MANAGED_VISIBLE,
  );
}
