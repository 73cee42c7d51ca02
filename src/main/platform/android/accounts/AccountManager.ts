import { api, blocking, call, gap, java, processLocal, typedArray, type Steps } from '@vm';
import { JavaBoolean } from '@java/lang/Boolean';
import { checkArgument } from '@java/util/checks';
import { elementsOf } from '@java/util/Iterator';
import type { List } from '@java/util/List';
import { ComponentName } from '../content/ComponentName';
import type { Context } from '../content/Context';
import { Intent } from '../content/Intent';
import { registerSystemService } from '../content/system-services';
import { Bundle } from '../os/Bundle';
import type { Handler } from '../os/Handler';
import { accountOf, type Account, type AccountName } from './Account';
import { requireManager, requirePermission, visibleAccounts } from './account-access';
import { accountHost, ErrorCode, Result } from './account-host';
import type { Answers } from './AccountAuthenticatorResponse';
import {
  AccountTask,
  checkNotOnMainThread,
  type AccountManagerCallback,
} from './AccountManagerFuture';
import {
  askAuthenticator,
  askForFeatures,
  fetchToken,
  finalResult,
  optionsFrom,
  refusesChanges,
  removeIfAllowed,
  withFeatures,
  withoutToken,
} from './authenticator-calls';
import { given, StoredAccounts } from './StoredAccounts';
import { parcelableArray } from '../os/bundle-arrays';

type Activity = Context | null;
type Callback = AccountManagerCallback | null;
type Thread = Handler | null;
type Options = Bundle | null;
type Texts = string[] | null;

export const CHOOSER_EXTRAS = {
  accounts: 'allowableAccounts',
  types: 'allowableAccountTypes',
  description: 'descriptionTextOverride',
};

const booleanOf = (result: Bundle) => JavaBoolean.valueOf(result.getBoolean(Result.BOOLEAN));

function started<Value>(
  task: AccountTask<Value>,
  start: (answers: Answers) => void,
): AccountTask<Value> {
  start(task);
  return task;
}

/** Gives the way to ask, which may be used later and from another process. */
function adding(type: string, tokenType: string | null, features: Texts, options: Options) {
  const sent = optionsFrom(accountHost().caller(), options);
  return (answers: Answers) => {
    if (refusesChanges(answers)) return;
    askAuthenticator(type, withoutToken(answers), (authenticator, response) =>
      call(authenticator, 'addAccount', response, type, tokenType, features && [...features], sent),
    );
  };
}

@java('android.accounts.AccountManager', { since: 5 })
export class AccountManager extends StoredAccounts {
  @api('(Landroid/content/Context;)Landroid/accounts/AccountManager;') static get(
    context: Context | null,
  ): AccountManager {
    given(context, 'context');
    return managerOf();
  }

  @api(
    '(Landroid/accounts/Account;Ljava/util/List;[Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;Landroid/os/Bundle;)Landroid/content/Intent;',
    { since: 23 },
  )
  static newChooseAccountIntent(
    _selected: Account | null,
    accounts: List<Account> | null,
    types: Texts,
    description: string | null,
  ): Intent {
    const extras = new Bundle();
    extras.putParcelableArray(
      CHOOSER_EXTRAS.accounts,
      parcelableArray(accounts && elementsOf(accounts)),
    );
    extras.putStringArray(CHOOSER_EXTRAS.types, types);
    extras.putString(CHOOSER_EXTRAS.description, description);
    return new Intent()
      .setComponent(new ComponentName('com.android.settings', 'com.android.settings.ChooseAccount'))
      .putExtras(extras);
  }

  @api(
    'newChooseAccountIntent(Landroid/accounts/Account;Ljava/util/ArrayList;[Ljava/lang/String;ZLjava/lang/String;Ljava/lang/String;[Ljava/lang/String;Landroid/os/Bundle;)Landroid/content/Intent;',
    { since: 14 },
  )
  static newPromptingIntent(
    selected: Account | null,
    accounts: List<Account> | null,
    types: Texts,
    _always: boolean,
    description: string | null,
  ): Intent {
    return AccountManager.newChooseAccountIntent(selected, accounts, types, description);
  }

  @api(
    '(Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;Landroid/os/Bundle;Landroid/app/Activity;Landroid/accounts/AccountManagerCallback;Landroid/os/Handler;)Landroid/accounts/AccountManagerFuture;',
  )
  addAccount(
    type: string,
    tokenType: string | null,
    features: Texts,
    options: Options,
    activity: Activity,
    callback: Callback,
    handler: Thread,
  ): AccountTask {
    requirePermission('MANAGE_ACCOUNTS');
    return started(
      new AccountTask({ activity, callback, handler }),
      adding(given(type, 'accountType'), tokenType, features, options),
    );
  }

  @api(
    '(Landroid/accounts/Account;Landroid/app/Activity;Landroid/accounts/AccountManagerCallback;Landroid/os/Handler;)Landroid/accounts/AccountManagerFuture;',
    { since: 22 },
  )
  removeAccount(
    account: Account,
    activity: Activity,
    callback: Callback,
    handler: Thread,
  ): AccountTask {
    requireManager(given(account, 'account').type, 'remove');
    return started(new AccountTask({ activity, callback, handler }), (answers) =>
      removeIfAllowed(account, answers),
    );
  }

  @api(
    'removeAccount(Landroid/accounts/Account;Landroid/accounts/AccountManagerCallback;Landroid/os/Handler;)Landroid/accounts/AccountManagerFuture;',
  )
  removeAccountQuietly(
    account: Account,
    callback: Callback,
    handler: Thread,
  ): AccountTask<JavaBoolean> {
    requireManager(given(account, 'account').type, 'remove');
    return started(new AccountTask({ callback, handler }, booleanOf), (answers) =>
      removeIfAllowed(account, answers),
    );
  }

  @api(
    '(Landroid/accounts/Account;Ljava/lang/String;Landroid/accounts/AccountManagerCallback;Landroid/os/Handler;)Landroid/accounts/AccountManagerFuture;',
    { since: 21 },
  )
  renameAccount(
    account: Account,
    name: string,
    callback: Callback,
    handler: Thread,
  ): AccountTask<Account> {
    checkArgument(Boolean(name), 'newName is empty or null.');
    const isDone = this.rename(account, name);
    return started(
      new AccountTask({ callback, handler }, () => accountOf({ name, type: account.type })),
      (answers) =>
        isDone
          ? answers.result(new Bundle())
          : answers.error(ErrorCode.INVALID_RESPONSE, 'the account could not be renamed'),
    );
  }

  @api(
    '(Landroid/accounts/Account;[Ljava/lang/String;Landroid/accounts/AccountManagerCallback;Landroid/os/Handler;)Landroid/accounts/AccountManagerFuture;',
    { since: 8 },
  )
  hasFeatures(
    account: Account,
    features: string[],
    callback: Callback,
    handler: Thread,
  ): AccountTask<JavaBoolean> {
    requirePermission('GET_ACCOUNTS');
    return started(new AccountTask({ callback, handler }, booleanOf), (answers) =>
      askForFeatures(given(account, 'account'), given(features, 'features'), answers),
    );
  }

  @api(
    '(Ljava/lang/String;[Ljava/lang/String;Landroid/accounts/AccountManagerCallback;Landroid/os/Handler;)Landroid/accounts/AccountManagerFuture;',
  )
  getAccountsByTypeAndFeatures(
    type: string,
    features: Texts,
    callback: Callback,
    handler: Thread,
  ): AccountTask<Account[]> {
    let found: AccountName[] = [];
    const task = new AccountTask({ callback, handler }, () =>
      typedArray('[Landroid/accounts/Account;', found.map(accountOf)),
    );
    withFeatures(this.getAccountsByType(given(type, 'type')), features, task, (accounts) => {
      found = accounts;
      task.result(new Bundle());
    });
    return task;
  }

  @api(
    '(Landroid/accounts/Account;Ljava/lang/String;Landroid/os/Bundle;Landroid/app/Activity;Landroid/accounts/AccountManagerCallback;Landroid/os/Handler;)Landroid/accounts/AccountManagerFuture;',
  )
  getAuthToken(
    account: Account,
    tokenType: string,
    options: Options,
    activity: Activity,
    callback: Callback,
    handler: Thread,
  ): AccountTask {
    const caller = accountHost().caller();
    requirePermission('USE_CREDENTIALS');
    return started(new AccountTask({ activity, callback, handler }), (answers) =>
      fetchToken(
        caller,
        given(account, 'account'),
        given(tokenType, 'authTokenType'),
        optionsFrom(caller, options),
        answers,
      ),
    );
  }

  @api(
    'getAuthToken(Landroid/accounts/Account;Ljava/lang/String;Landroid/os/Bundle;ZLandroid/accounts/AccountManagerCallback;Landroid/os/Handler;)Landroid/accounts/AccountManagerFuture;',
    { since: 14 },
  )
  getAuthTokenQuietly(
    account: Account,
    tokenType: string,
    options: Options,
    notifies: boolean,
    callback: Callback,
    handler: Thread,
  ): AccountTask {
    const caller = accountHost().caller();
    const task = new AccountTask({ callback, handler });
    requirePermission('USE_CREDENTIALS');
    fetchToken(
      caller,
      given(account, 'account'),
      given(tokenType, 'authTokenType'),
      optionsFrom(caller, options),
      {
        result(result) {
          const intent = notifies && result?.getParcelable(Result.INTENT);
          if (intent instanceof Intent) accountHost().askInShade(account, intent);
          task.result(result);
        },
        error: (code, message) => task.error(code, message),
      },
    );
    return task;
  }

  @api(
    'getAuthToken(Landroid/accounts/Account;Ljava/lang/String;ZLandroid/accounts/AccountManagerCallback;Landroid/os/Handler;)Landroid/accounts/AccountManagerFuture;',
  )
  getAuthTokenPlainly(
    account: Account,
    tokenType: string,
    notifies: boolean,
    callback: Callback,
    handler: Thread,
  ): AccountTask {
    return this.getAuthTokenQuietly(account, tokenType, null, notifies, callback, handler);
  }

  @api('(Landroid/accounts/Account;Ljava/lang/String;Z)Ljava/lang/String;', { blocks: true })
  blockingGetAuthToken(account: Account, tokenType: string, notifies: boolean): string | null {
    checkNotOnMainThread();
    return blocking(tokenOf(this.getAuthTokenPlainly(account, tokenType, notifies, null, null)));
  }

  @api(
    '(Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;Landroid/app/Activity;Landroid/os/Bundle;Landroid/os/Bundle;Landroid/accounts/AccountManagerCallback;Landroid/os/Handler;)Landroid/accounts/AccountManagerFuture;',
  )
  getAuthTokenByFeatures(
    type: string,
    tokenType: string,
    features: Texts,
    activity: Activity,
    addOptions: Options,
    tokenOptions: Options,
    callback: Callback,
    handler: Thread,
  ): AccountTask {
    const caller = accountHost().caller();
    const task = new AccountTask({ activity, callback, handler });
    const options = optionsFrom(caller, tokenOptions);
    const add = adding(
      given(type, 'account type'),
      given(tokenType, 'authTokenType'),
      features,
      addOptions,
    );
    const fetch = (account: AccountName) => fetchToken(caller, account, tokenType, options, task);
    const accounts = visibleAccounts(caller, type);
    requirePermission('MANAGE_ACCOUNTS');
    if (accounts.length > 1 && activity)
      gap('AccountManager.getAuthTokenByFeatures with several accounts to choose from');
    withFeatures(accounts, features, task, (found) => {
      if (found.length === 1) fetch(found[0]);
      else if (!activity) task.result(new Bundle());
      else
        add(
          finalResult(task, (added) => fetch({ name: added.getString(Result.NAME) ?? '', type })),
        );
    });
    return task;
  }

  @api(
    '(Landroid/accounts/Account;Landroid/os/Bundle;Landroid/app/Activity;Landroid/accounts/AccountManagerCallback;Landroid/os/Handler;)Landroid/accounts/AccountManagerFuture;',
  )
  confirmCredentials(
    account: Account,
    options: Options,
    activity: Activity,
    callback: Callback,
    handler: Thread,
  ): AccountTask {
    const sent = options?.transported() ?? null;
    requirePermission('MANAGE_ACCOUNTS');
    return started(new AccountTask({ activity, callback, handler }), (answers) =>
      askAuthenticator(
        given(account, 'account').type,
        withoutToken(answers),
        (authenticator, response) =>
          call(authenticator, 'confirmCredentials', response, accountOf(account), sent),
      ),
    );
  }

  @api(
    '(Landroid/accounts/Account;Ljava/lang/String;Landroid/os/Bundle;Landroid/app/Activity;Landroid/accounts/AccountManagerCallback;Landroid/os/Handler;)Landroid/accounts/AccountManagerFuture;',
  )
  updateCredentials(
    account: Account,
    tokenType: string | null,
    options: Options,
    activity: Activity,
    callback: Callback,
    handler: Thread,
  ): AccountTask {
    const sent = options?.transported() ?? null;
    requirePermission('MANAGE_ACCOUNTS');
    return started(new AccountTask({ activity, callback, handler }), (answers) =>
      askAuthenticator(
        given(account, 'account').type,
        withoutToken(answers),
        (authenticator, response) =>
          call(authenticator, 'updateCredentials', response, accountOf(account), tokenType, sent),
      ),
    );
  }

  @api(
    '(Ljava/lang/String;Landroid/app/Activity;Landroid/accounts/AccountManagerCallback;Landroid/os/Handler;)Landroid/accounts/AccountManagerFuture;',
  )
  editProperties(
    type: string,
    activity: Activity,
    callback: Callback,
    handler: Thread,
  ): AccountTask {
    requireManager(given(type, 'accountType'), 'edit authenticator properties for');
    return started(new AccountTask({ activity, callback, handler }), (answers) =>
      askAuthenticator(type, withoutToken(answers), (authenticator, response) =>
        call(authenticator, 'editProperties', response, type),
      ),
    );
  }
}

function* tokenOf(task: AccountTask): Steps<string | null> {
  return (yield* task.getting()).getString(Result.TOKEN);
}

const managerOf = processLocal(() => new AccountManager());

registerSystemService('account', {
  className: 'android.accounts.AccountManager',
  since: 5,
  create: () => managerOf(),
});
