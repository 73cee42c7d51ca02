/** The list of accounts, the choice of one for an app, and the question whether an app may use one. */
import { accountOf, type AccountName } from '@android/accounts/Account';
import { reaches, Visibility } from '@android/accounts/account-access';
import {
  accountHost,
  authenticatorOf,
  Result,
  type AccountHost,
} from '@android/accounts/account-host';
import {
  allAccounts,
  announceAccounts,
  changeAccount,
  withValue,
  type AccountRecord,
} from '@android/accounts/account-store';
import type { Answers } from '@android/accounts/AccountAuthenticatorResponse';
import { CHOOSER_EXTRAS } from '@android/accounts/AccountManager';
import {
  askAuthenticator,
  optionsFrom,
  removeIfAllowed,
} from '@android/accounts/authenticator-calls';
import { AlertDialogBuilder } from '@android/app/AlertDialogBuilder';
import { ComponentName } from '@android/content/ComponentName';
import { Intent } from '@android/content/Intent';
import { Parcelable } from '@android/os/Parcelable';
import { ParcelledValue, valueCreator } from '@android/os/ParcelledValue';
import { isRestricted } from '@android/os/user-records';
import type { View } from '@android/view/View';
import { accountsMustBeMadeVisible } from '@rules/users';
import { call, field, java } from '@vm';
import { Answer } from '../ui/Answer';
import { SETTINGS_PACKAGE } from './settings-app';
import { SettingsPage } from './SettingsPage';

export const ACCESS_PAGE = 'com.android.settings.AccountAccess';
const EXTRA_QUESTION = 'question';
const RESULT_OK = -1;

const labelOf = (type: string) => authenticatorOf(type)?.label ?? type;

@java('com.android.settings.AccountPage', { hidden: true })
abstract class AccountPage extends SettingsPage {
  protected addRows(types: string[] | null): View[] {
    if (isRestricted('no_modify_accounts'))
      return [this.caption("The device's owner does not let you add or remove accounts.")];
    return accountHost()
      .authenticators()
      .filter(({ description }) => types?.includes(description.type) ?? true)
      .map(({ label, description }) =>
        this.link(`Add ${label} account`, null, () => this.add(description.type)),
      );
  }

  /** Shows what comes of a request to an authenticator. Only the authenticator's own screens are opened. */
  protected answersFrom(type: string): Answers {
    const { handler } = this.appProcess;
    const show = (intent: Intent | null) => {
      if (!intent) return this.refresh();
      const match = this.services.packages.resolve('activities', intent, true).at(0);
      if (!match || match.owner.name !== authenticatorOf(type)?.packageName)
        return this.services.ui.toast(`${labelOf(type)} has no screen for ${intent}`);
      intent.setComponent(new ComponentName(match.owner.name, match.component.name));
      const source = this.services.activities.tasks.top;
      this.services.activities.launch({
        owner: match.owner,
        declared: match.component,
        intent,
        source,
        request: null,
      });
    };
    return {
      result: (result) => {
        const intent = result?.getParcelable(Result.INTENT);
        const sent = intent instanceof Intent ? intent.transported() : null;
        if (result?.getBoolean(Result.BOOLEAN, true) === false)
          this.services.ui.toast(`${labelOf(type)} did not allow it`);
        handler.schedule(() => show(sent));
      },
      error: (_code, message) => this.services.ui.toast(`${labelOf(type)}: ${message ?? 'failed'}`),
    };
  }

  private add(type: string): void {
    const options = optionsFrom(accountHost().caller(), null);
    askAuthenticator(type, this.answersFrom(type), (authenticator, response) =>
      call(authenticator, 'addAccount', response, type, null, null, options),
    );
  }
}

@java('com.android.settings.AccountSettings', { hidden: true, newable: true })
export class AccountSettings extends AccountPage {
  protected rows(): View[] {
    this.setTitle('Accounts');
    const rows = [
      ...allAccounts().map((account) => this.accountRow(account)),
      ...this.addRows(null),
    ];
    return rows.length > 0
      ? rows
      : [this.row('No accounts', 'Install an app that has an authenticator.')];
  }

  private accountRow(account: AccountRecord): View {
    const { name, type, isShared } = account;
    if (isShared || isRestricted('no_modify_accounts')) return this.row(name, labelOf(type));
    return this.link(name, labelOf(type), () =>
      new AlertDialogBuilder()
        .initAlertDialogBuilder(this)
        .setMessage(`Remove ${name} from this device?`)
        .setNegativeButton('Cancel', null)
        .setPositiveButton(
          'Remove',
          new Answer(() => removeIfAllowed(account, this.answersFrom(type))),
        )
        .show(),
    );
  }
}

@java('com.android.settings.ChooseAccount', { hidden: true, newable: true })
export class ChooseAccount extends AccountPage {
  protected rows(): View[] {
    const extras = this.getIntent()?.getExtras();
    const types = (extras?.getStringArray(CHOOSER_EXTRAS.types) ?? null) as string[] | null;
    const allowed = extras?.getParcelableArray(CHOOSER_EXTRAS.accounts);
    const description = extras?.getString(CHOOSER_EXTRAS.description);
    const client = accountHost().client(this.getCallingPackage() ?? '');
    const accounts = allAccounts()
      .filter(
        (account) => client && reaches(client, account) && (types?.includes(account.type) ?? true),
      )
      .filter((account) => allowed?.some((each) => accountOf(account).equals(each)) ?? true);
    this.setTitle('Choose an account');
    return [
      ...(description ? [this.row(description, null)] : []),
      ...accounts.map((account) =>
        this.link(account.name, labelOf(account.type), () => this.choose(account)),
      ),
      ...this.addRows(types),
    ];
  }

  private choose(account: AccountName): void {
    const caller = this.getCallingPackage();
    if (caller && accountsMustBeMadeVisible(Infinity)) {
      changeAccount(account, ({ visibility }) => ({
        visibility: withValue(visibility, caller, Visibility.USER_MANAGED_VISIBLE),
      }));
      announceAccounts();
    }
    this.setResult(
      RESULT_OK,
      new Intent().putExtra(Result.NAME, account.name).putExtra(Result.TYPE, account.type),
    );
    this.finish();
  }
}

type Asked = Parameters<AccountHost['consentIntent']>;

/** Only the system can make one, so no app can word the question or answer it. */
@java('com.android.settings.AccessQuestion', { hidden: true, implements: [Parcelable] })
class AccessQuestion extends ParcelledValue {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR =
    valueCreator<AccessQuestion>();

  constructor(
    readonly about: Asked[0],
    readonly answer: Asked[1],
  ) {
    super();
  }
}

export function consentIntent(about: Asked[0], answer: Asked[1]): Intent {
  return new Intent()
    .setComponent(new ComponentName(SETTINGS_PACKAGE, ACCESS_PAGE))
    .putExtra(EXTRA_QUESTION, new AccessQuestion(about, answer));
}

@java('com.android.settings.AccountAccess', { hidden: true, newable: true })
export class AccountAccess extends SettingsPage {
  private isAllowed = false;

  private get question(): AccessQuestion | null {
    const question = this.getIntent()?.getParcelableExtra(EXTRA_QUESTION);
    return question instanceof AccessQuestion ? question : null;
  }

  protected rows(): View[] {
    if (!this.question) return [this.row('No app is asking for an account', null)];
    const { packageName, account, tokenType } = this.question.about;
    const app = this.services.packages.find(packageName)?.label ?? packageName;
    const answer = (isAllowed: boolean) => () => {
      this.isAllowed = isAllowed;
      this.finish();
    };
    this.setTitle('Access request');
    return [
      this.row(`${app} asks to use ${account}`, `For: ${tokenType}`),
      this.link('Allow', 'Now and from now on.', answer(true)),
      this.link('Deny', null, answer(false)),
    ];
  }

  override finish(): void {
    if (!this.isFinishing()) this.question?.answer(this.isAllowed);
    super.finish();
  }
}
