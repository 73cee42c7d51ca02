/** A user's accounts, in a file for each authenticator's app, which goes when that app does. */
import { readJson, writeJson } from '@java/io/storage/json-files';
import { parentOf } from '@java/io/storage/paths';
import { appRecordPath, OWNER } from '@java/io/storage/user-paths';
import { sendSystemBroadcast } from '../content/broadcast-service';
import { Intent } from '../content/Intent';
import { fileSystem } from '@java/io/storage/file-system';
import type { AccountName } from './Account';
import { accountHost, authenticatorOf } from './account-host';

/** Pairs, since their keys are an app's own words. */
export type Pairs<Value> = [string, Value][];

export interface AccountRecord extends AccountName {
  password: string | null;
  previousName?: string;
  userData: Pairs<string>;
  tokens: Pairs<string>;
  /** `AccountManager.VISIBILITY_*`, by package. */
  visibility: Pairs<number>;
  /** The user's consents: a package, and a type of token. */
  grants: Pairs<string>;
  /** It is a restricted profile's copy of one of the owner's. */
  isShared?: boolean;
}

export const valueIn = <Value>(pairs: Pairs<Value>, key: string) =>
  pairs.find(([each]) => each === key)?.[1] ?? null;

export function withValue<Value>(
  pairs: Pairs<Value>,
  key: string,
  value: Value | null,
): Pairs<Value> {
  const others = pairs.filter(([each]) => each !== key);
  return value === null ? others : [...others, [key, value]];
}

export const accountWatchers = new Set<() => void>();

const isSame = (a: AccountName, b: AccountName) => a.name === b.name && a.type === b.type;

const read = (packageName: string, user?: number) =>
  readJson<AccountRecord[]>(appRecordPath('accounts', packageName, user)) ?? [];

/** A profile gets a copy of each account that one of its apps asks for, without its tokens or consents. */
function sharedAccounts(own: AccountRecord[]): AccountRecord[] {
  const types = accountHost().sharedTypes();
  if (types.length === 0) return [];
  const files = fileSystem.list(parentOf(appRecordPath('accounts', '', OWNER))) ?? [];
  return files
    .flatMap((file) => read(file.slice(0, -'.json'.length), OWNER))
    .filter(({ type }) => types.includes(type))
    .map(
      (account) =>
        own.find((each) => isSame(each, account)) ?? {
          ...account,
          tokens: [],
          grants: [],
          isShared: true,
        },
    );
}

export function allAccounts(): AccountRecord[] {
  const stored = accountHost()
    .authenticators()
    .flatMap(({ packageName, description }) =>
      read(packageName).filter(({ type }) => type === description.type),
    );
  return [...new Set([...stored.filter(({ isShared }) => !isShared), ...sharedAccounts(stored)])];
}

export const findAccount = (account: AccountName) =>
  allAccounts().find((each) => isSame(each, account));

/** Puts `record` in the place of `account`, or with null removes it. */
export function storeAccount(account: AccountName, record: AccountRecord | null): void {
  const packageName = authenticatorOf(account.type)?.packageName;
  if (!packageName) return;
  const records = read(packageName);
  const index = records.findIndex((each) => isSame(each, account));
  records.splice(index < 0 ? records.length : index, 1, ...(record ? [record] : []));
  writeJson(appRecordPath('accounts', packageName), records);
}

/** Says whether there is such an account. */
export function changeAccount(
  account: AccountName,
  change: (record: AccountRecord) => Partial<AccountRecord>,
): boolean {
  const record = findAccount(account);
  if (record) storeAccount(account, { ...record, ...change(record) });
  return record !== undefined;
}

export function announceAccounts(): void {
  for (const watcher of accountWatchers) watcher();
  sendSystemBroadcast(new Intent('android.accounts.LOGIN_ACCOUNTS_CHANGED'));
}
