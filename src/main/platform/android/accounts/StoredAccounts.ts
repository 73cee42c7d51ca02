import { api, currentProcess, javaInterface, JavaObject, javaPart } from '@vm';
import { IllegalStateException } from '@java/lang/exceptions';
import { Integer } from '@java/lang/Integer';
import { checkArgument } from '@java/util/checks';
import { elementsOf } from '@java/util/Iterator';
import { mapOf } from '@java/util/HashMap';
import type { JavaMap } from '@java/util/Map';
import type { Bundle } from '../os/Bundle';
import type { Handler } from '../os/Handler';
import { isRestricted } from '../os/user-records';
import { accountOf, type Account, type AuthenticatorDescription } from './Account';
import {
  reaches,
  requireAuthenticator,
  requireManager,
  requirePermission,
  Visibility,
  visibilityOf,
  visibleAccounts,
} from './account-access';
import { accountHost } from './account-host';
import {
  accountWatchers,
  allAccounts,
  announceAccounts,
  changeAccount,
  findAccount,
  storeAccount,
  valueIn,
  withValue,
  type AccountRecord,
  type Pairs,
} from './account-store';
import { mainHandler } from './AccountManagerFuture';
import { dropAccount } from './authenticator-calls';

export interface OnAccountsUpdateListener {
  onAccountsUpdated(accounts: Account[]): void;
}
export const OnAccountsUpdateListener = javaInterface<OnAccountsUpdateListener>(
  'android.accounts.OnAccountsUpdateListener',
  {
    since: 5,
    methods: { onAccountsUpdated: '([Landroid/accounts/Account;)V' },
  },
);

export function given<T>(value: T | null, name: string): T {
  checkArgument(value !== null, `${name} is null`);
  return value as T;
}

/** The account's record, for its authenticator. */
function own(account: Account | null, what: string): AccountRecord | undefined {
  const named = given(account, 'account');
  requireAuthenticator(named.type, what);
  const record = findAccount(named);
  return record && reaches(accountHost().caller(), record) ? record : undefined;
}

function change(
  account: Account | null,
  what: string,
  edit: (record: AccountRecord) => Partial<AccountRecord>,
): boolean {
  const record = own(account, what);
  return record !== undefined && changeAccount(record, edit);
}

/** The calls of `AccountManager` that the system answers at once. */
@javaPart('android.accounts.AccountManager')
export abstract class StoredAccounts extends JavaObject {
  private readonly watchers = new Map<OnAccountsUpdateListener, () => void>();

  @api('()[Landroid/accounts/AuthenticatorDescription;')
  getAuthenticatorTypes(): AuthenticatorDescription[] {
    return accountHost()
      .authenticators()
      .map(({ description }) => description);
  }

  @api('(Ljava/lang/String;)[Landroid/accounts/Account;')
  @api('getAccounts()[Landroid/accounts/Account;')
  getAccountsByType(type: string | null = null): Account[] {
    requirePermission('GET_ACCOUNTS');
    return visibleAccounts(accountHost().caller(), type).map(accountOf);
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)[Landroid/accounts/Account;', { since: 18 })
  getAccountsByTypeForPackage(type: string, packageName: string): Account[] {
    requireAuthenticator(type, 'list');
    const client = accountHost().client(packageName);
    return client ? visibleAccounts(client, type).map(accountOf) : [];
  }

  @api('(Landroid/accounts/Account;Ljava/lang/String;Landroid/os/Bundle;)Z')
  @api('(Landroid/accounts/Account;Ljava/lang/String;Landroid/os/Bundle;Ljava/util/Map;)Z', {
    since: 26,
  })
  addAccountExplicitly(
    account: Account,
    password: string | null,
    data: Bundle | null,
    visibility: JavaMap<string, Integer> | null = null,
  ): boolean {
    if (
      own(account, 'explicitly add') ||
      findAccount(account) ||
      isRestricted('no_modify_accounts')
    )
      return false;
    const pairs = data ? elementsOf(data.keySet()).map((key) => [key, data.getString(key)]) : [];
    storeAccount(account, {
      name: account.name,
      type: account.type,
      password,
      userData: pairs.filter((pair) => !pair.includes(null)) as Pairs<string>,
      tokens: [],
      visibility: visibility
        ? elementsOf(visibility.entrySet()).map((each) => [each.getKey(), each.getValue().value])
        : [],
      grants: [],
    });
    announceAccounts();
    return true;
  }

  @api('(Landroid/accounts/Account;)Z', { since: 22 }) removeAccountExplicitly(
    account: Account,
  ): boolean {
    return own(account, 'explicitly remove') !== undefined && dropAccount(account);
  }

  @api('(Landroid/accounts/Account;)Ljava/lang/String;') getPassword(
    account: Account,
  ): string | null {
    return own(account, 'get secrets for')?.password ?? null;
  }

  /** The tokens that the old password earned go with it. */
  @api('(Landroid/accounts/Account;Ljava/lang/String;)V') setPassword(
    account: Account,
    password: string | null,
  ): void {
    if (change(account, 'set secrets for', () => ({ password, tokens: [] }))) announceAccounts();
  }

  @api('(Landroid/accounts/Account;)V') clearPassword(account: Account): void {
    requireManager(given(account, 'account').type, 'clear passwords for');
    if (changeAccount(account, () => ({ password: null, tokens: [] }))) announceAccounts();
  }

  @api('(Landroid/accounts/Account;Ljava/lang/String;)Ljava/lang/String;') getUserData(
    account: Account,
    key: string,
  ): string | null {
    return valueIn(own(account, 'get user data for')?.userData ?? [], given(key, 'key'));
  }

  @api('(Landroid/accounts/Account;Ljava/lang/String;Ljava/lang/String;)V') setUserData(
    account: Account,
    key: string,
    value: string | null,
  ): void {
    change(account, 'set user data for', ({ userData }) => ({
      userData: withValue(userData, given(key, 'key'), value),
    }));
  }

  @api('(Landroid/accounts/Account;Ljava/lang/String;)Ljava/lang/String;') peekAuthToken(
    account: Account,
    type: string,
  ): string | null {
    return valueIn(
      own(account, 'peek the authtokens associated with')?.tokens ?? [],
      given(type, 'authTokenType'),
    );
  }

  @api('(Landroid/accounts/Account;Ljava/lang/String;Ljava/lang/String;)V') setAuthToken(
    account: Account,
    type: string,
    token: string | null,
  ): void {
    change(account, 'set auth tokens associated with', ({ tokens }) => ({
      tokens: withValue(tokens, given(type, 'authTokenType'), token),
    }));
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)V') invalidateAuthToken(
    type: string,
    token: string | null,
  ): void {
    given(type, 'accountType');
    requirePermission('MANAGE_ACCOUNTS', 'USE_CREDENTIALS');
    for (const account of allAccounts().filter((each) => each.type === type))
      changeAccount(account, ({ tokens }) => ({
        tokens: tokens.filter(([, each]) => each !== token),
      }));
  }

  @api('(Landroid/accounts/Account;)Ljava/lang/String;', { since: 21 }) getPreviousName(
    account: Account,
  ): string | null {
    const record = findAccount(given(account, 'account'));
    return (record && reaches(accountHost().caller(), record) && record.previousName) || null;
  }

  @api('(Landroid/accounts/Account;Ljava/lang/String;I)Z', { since: 26 }) setAccountVisibility(
    account: Account,
    packageName: string,
    level: number,
  ): boolean {
    const isSet = change(account, 'set visibility for', ({ visibility }) => ({
      visibility: withValue(visibility, packageName, level || null),
    }));
    if (isSet) announceAccounts();
    return isSet;
  }

  @api('(Landroid/accounts/Account;Ljava/lang/String;)I', { since: 26 }) getAccountVisibility(
    account: Account,
    packageName: string,
  ): number {
    const record = own(account, 'get visibility for');
    const client = accountHost().client(packageName);
    if (!record) return Visibility.NOT_VISIBLE;
    return client
      ? visibilityOf(record, client)
      : (valueIn(record.visibility, packageName) ?? Visibility.NOT_VISIBLE);
  }

  @api('(Landroid/accounts/Account;)Ljava/util/Map;', { since: 26 })
  getPackagesAndVisibilityForAccount(account: Account): JavaMap<string, Integer> {
    const pairs = own(account, 'get visibility for')?.visibility ?? [];
    return mapOf(pairs.map(([name, level]) => [name, Integer.valueOf(level)]));
  }

  @api('(Landroid/accounts/OnAccountsUpdateListener;Landroid/os/Handler;Z)V')
  @api('(Landroid/accounts/OnAccountsUpdateListener;Landroid/os/Handler;Z[Ljava/lang/String;)V', {
    since: 26,
  })
  addOnAccountsUpdatedListener(
    listener: OnAccountsUpdateListener,
    handler: Handler | null,
    immediately: boolean,
    types: string[] | null = null,
  ): void {
    if (this.watchers.has(given(listener, 'the listener')))
      throw new IllegalStateException('this listener is already added');
    const process = currentProcess();
    const thread = handler ?? mainHandler();
    const tell = () => {
      if (!this.watchers.has(listener)) return;
      const accounts = visibleAccounts(accountHost().caller()).filter(
        ({ type }) => types?.includes(type) ?? true,
      );
      listener.onAccountsUpdated(accounts.map(accountOf));
    };
    const watcher = () =>
      void (process.alive ? thread.schedule(tell) : accountWatchers.delete(watcher));
    this.watchers.set(listener, watcher);
    accountWatchers.add(watcher);
    if (immediately) watcher();
  }

  @api('(Landroid/accounts/OnAccountsUpdateListener;)V') removeOnAccountsUpdatedListener(
    listener: OnAccountsUpdateListener,
  ): void {
    const watcher = this.watchers.get(given(listener, 'listener'));
    if (watcher) accountWatchers.delete(watcher);
    this.watchers.delete(listener);
  }

  /** Gives false if there is no such account, or the name is taken. */
  protected rename(account: Account, name: string): boolean {
    const record = own(account, 'rename');
    if (!record || record.isShared || findAccount({ name, type: account.type })) return false;
    changeAccount(account, () => ({ name, previousName: account.name }));
    announceAccounts();
    return true;
  }
}
