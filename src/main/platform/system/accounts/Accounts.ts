import type { AccountName } from '@android/accounts/Account';
import {
  accountHost,
  type AccountClient,
  type AccountHost,
  type Authenticator,
} from '@android/accounts/account-host';
import { Intent } from '@android/content/Intent';
import type { IBinder } from '@android/os/IBinder';
import { currentUser } from '@android/os/user-records';
import { SecurityException } from '@java/lang/exceptions';
import { currentProcess } from '@vm';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { holdsPermission } from '../packages/permissions';
import { signaturesOf } from '../packages/signatures';
import { consentIntent } from '../settings/AccountSettings';
import type { System } from '../System';
import { bindAuthenticator } from './AuthenticatorLink';
import { AUTHENTICATOR, authenticatorIn } from './authenticators';
import { askInShade } from './sign-in-notice';

const signers = new WeakMap<InstalledPackage, string>();

function signersOf(owner: InstalledPackage): string {
  const known =
    signers.get(owner) ??
    signaturesOf(owner)
      .map((each) => each.toCharsString())
      .sort()
      .join();
  signers.set(owner, known);
  return known;
}

/** Gives `android.accounts` the apps, their authenticators and the screens that ask the user. */
export class Accounts implements AccountHost {
  constructor(private readonly system: System) {
    accountHost.provide(this);
  }

  caller(): AccountClient {
    const app = this.system.processes.of(currentProcess());
    const client = app && !app.isolated && this.client(app.packageName);
    if (!client) throw new SecurityException('This process may not use accounts');
    return client;
  }

  client(packageName: string): AccountClient | null {
    const { packages } = this.system;
    const owner = packages.find(packageName);
    if (!owner) return null;
    return {
      packageName,
      uid: owner.settings.uid,
      targetSdk: owner.manifest.targetSdk,
      restrictedAccountType: owner.manifest.application.restrictedAccountType,
      holds: (permission) => holdsPermission(owner, permission),
      isSignedLike(name) {
        const other = packages.find(name);
        return (
          other !== undefined && signersOf(other) !== '' && signersOf(other) === signersOf(owner)
        );
      },
    };
  }

  /** A type belongs to the app that was installed first. */
  authenticators(): Authenticator[] {
    return this.system.packages
      .resolve('services', new Intent(AUTHENTICATOR))
      .sort((a, b) => a.owner.settings.uid - b.owner.settings.uid)
      .flatMap(({ owner, component }) => authenticatorIn(owner, component) ?? [])
      .filter(
        ({ description }, index, all) =>
          all.findIndex((each) => each.description.type === description.type) === index,
      );
  }

  sharedTypes(): string[] {
    if (currentUser().kind !== 'restricted') return [];
    return this.system.packages.all.flatMap(
      ({ manifest }) => manifest.application.restrictedAccountType ?? [],
    );
  }

  bind(authenticator: Authenticator, connected: (binder: IBinder | null) => void): () => void {
    return bindAuthenticator(this.system, authenticator, connected);
  }

  consentIntent(...asked: Parameters<AccountHost['consentIntent']>): Intent {
    return consentIntent(...asked);
  }

  askInShade(account: AccountName, intent: Intent): void {
    askInShade(this.system, account, intent);
  }
}
