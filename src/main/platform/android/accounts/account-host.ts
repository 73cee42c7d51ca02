/** What the accounts need of the system, and the words that both sides use. */
import type { Intent } from '../content/Intent';
import { serviceSlot } from '../content/service-slot';
import type { IBinder } from '../os/IBinder';
import type { AccountName, AuthenticatorDescription } from './Account';

export const Result = {
  NAME: 'authAccount',
  TYPE: 'accountType',
  TOKEN: 'authtoken',
  BOOLEAN: 'booleanResult',
  INTENT: 'intent',
  ERROR_CODE: 'errorCode',
  ERROR_MESSAGE: 'errorMessage',
};

export const ErrorCode = {
  REMOTE: 1,
  NETWORK: 3,
  CANCELED: 4,
  INVALID_RESPONSE: 5,
  UNSUPPORTED: 6,
  BAD_ARGUMENTS: 7,
  USER_RESTRICTED: 100,
};

export interface AccountClient {
  packageName: string;
  uid: number;
  targetSdk: number;
  restrictedAccountType: string | null;
  holds(permission: string): boolean;
  isSignedLike(packageName: string): boolean;
}

export interface Authenticator {
  packageName: string;
  service: string;
  label: string;
  description: AuthenticatorDescription;
}

export interface AccountHost {
  caller(): AccountClient;
  /** One of the current user's apps. */
  client(packageName: string): AccountClient | null;
  /** The current user's, one for each type. */
  authenticators(): Authenticator[];
  /** The types of the owner's accounts that an app of the current profile has asked for. */
  sharedTypes(): string[];
  /** Gives the way to unbind. `connected` gets null if the service gives no binder, or dies. */
  bind(authenticator: Authenticator, connected: (binder: IBinder | null) => void): () => void;
  /** Leads to a screen that asks the user whether an app may have an account's tokens. */
  consentIntent(
    question: { packageName: string; account: string; tokenType: string },
    answer: (allowed: boolean) => void,
  ): Intent;
  /** Posts a notification that leads to a screen which a token waits for. */
  askInShade(account: AccountName, intent: Intent): void;
}

export const accountHost = serviceSlot<AccountHost>('account');

export const authenticatorOf = (type: string) =>
  accountHost()
    .authenticators()
    .find(({ description }) => description.type === type);
