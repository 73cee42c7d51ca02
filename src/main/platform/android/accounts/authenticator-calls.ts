/** The requests that go to an authenticator's service, and what the system makes of its answers. */
import { call } from '@vm';
import { Bundle } from '../os/Bundle';
import { FLAG_ONEWAY } from '../os/binder/transactions';
import { Parcel } from '../os/Parcel';
import { Process } from '../os/Process';
import { isRestricted } from '../os/user-records';
import { activeUser } from '@java/io/storage/user-paths';
import { ASK, booleanResult, Question } from './AbstractAccountAuthenticator';
import { accountOf, type AccountName } from './Account';
import { manages, reaches } from './account-access';
import {
  accountHost,
  authenticatorOf,
  ErrorCode,
  Result,
  type AccountClient,
} from './account-host';
import {
  announceAccounts,
  changeAccount,
  findAccount,
  storeAccount,
  valueIn,
  withValue,
} from './account-store';
import { AccountAuthenticatorResponse, type Answers } from './AccountAuthenticatorResponse';

/** Keeps the service bound until there is an answer that is not an intent for a screen. */
export function askAuthenticator(type: string, answers: Answers, put: Question['put']): void {
  const authenticator = authenticatorOf(type);
  if (!authenticator) return answers.error(ErrorCode.REMOTE, 'bind failure');
  const user = activeUser.id;
  let stage: 'binding' | 'asked' | 'on screen' | 'over' = 'binding';
  const end = (next: typeof stage) => {
    const wasOpen = stage !== 'over' && user === activeUser.id;
    if (stage === 'binding' || stage === 'asked') unbind();
    if (stage !== 'over') stage = next;
    return wasOpen;
  };
  const response = new AccountAuthenticatorResponse({
    result(result) {
      const code = result?.getInt(Result.ERROR_CODE, -1) ?? -1;
      if (code > 0 && !result?.containsKey(Result.INTENT))
        return this.error(code, result?.getString(Result.ERROR_MESSAGE) ?? null);
      if (end(result?.containsKey(Result.INTENT) ? 'on screen' : 'over')) answers.result(result);
    },
    error(code, message) {
      if (end('over')) answers.error(code, message);
    },
  });
  const unbind = accountHost().bind(authenticator, (binder) => {
    if (!binder?.isBinderAlive()) return response.onError(ErrorCode.REMOTE, 'disconnected');
    if (stage !== 'binding') return;
    stage = 'asked';
    const data = new Parcel();
    data.buffer.writeObject(new Question(response, put));
    binder.transact(ASK, data, null, FLAG_ONEWAY);
  });
}

/** Hands errors and intents for screens on, and gives `take` the final result. */
export function finalResult(answers: Answers, take: (result: Bundle) => void): Answers {
  return {
    result: (result) =>
      result && !result.containsKey(Result.INTENT) ? take(result) : answers.result(result),
    error: (code, message) => answers.error(code, message),
  };
}

/** Tokens are handed out only by `getAuthToken`, which asks for consent. */
export function withoutToken(answers: Answers): Answers {
  return finalResult(answers, (result) => {
    const copy = result.clone();
    copy.remove(Result.TOKEN);
    answers.result(copy);
  });
}

/** An app's options for the authenticator, with who is asking. */
export function optionsFrom(caller: AccountClient, given: Bundle | null): Bundle {
  const options = given?.clone() ?? new Bundle();
  options.putString('androidPackageName', caller.packageName);
  options.putInt('callerUid', caller.uid);
  options.putInt('callerPid', Process.myPid());
  return options.transported();
}

/** Says so, and answers, if the user may not add or remove accounts. */
export function refusesChanges(answers: Answers): boolean {
  const refuses = isRestricted('no_modify_accounts');
  if (refuses) answers.error(ErrorCode.USER_RESTRICTED, 'User cannot modify accounts');
  return refuses;
}

export function dropAccount(account: AccountName): boolean {
  const record = findAccount(account);
  if (!record || record.isShared) return false;
  storeAccount(account, null);
  announceAccounts();
  return true;
}

export function removeIfAllowed(account: AccountName, answers: Answers): void {
  if (refusesChanges(answers)) return;
  const remove = (result: Bundle) =>
    answers.result(booleanResult(result.getBoolean(Result.BOOLEAN) && dropAccount(account)));
  askAuthenticator(account.type, finalResult(answers, remove), (authenticator, response) =>
    call(authenticator, 'getAccountRemovalAllowed', response, accountOf(account)),
  );
}

export function askForFeatures(account: AccountName, features: string[], answers: Answers): void {
  askAuthenticator(account.type, answers, (authenticator, response) =>
    call(authenticator, 'hasFeatures', response, accountOf(account), [...features]),
  );
}

/** Asks about each account in turn. */
export function withFeatures(
  accounts: AccountName[],
  features: string[] | null,
  answers: Answers,
  done: (found: AccountName[]) => void,
): void {
  if (accounts.length === 0 || !features?.length) return done(accounts);
  const [first, ...rest] = accounts;
  const next = (result: Bundle) => {
    const has = result.getBoolean(Result.BOOLEAN);
    withFeatures(rest, features, answers, (found) => done(has ? [first, ...found] : found));
  };
  askForFeatures(first, features, finalResult(answers, next));
}

function tokenResult({ name, type }: AccountName, token: string): Bundle {
  const result = new Bundle();
  result.putString(Result.NAME, name);
  result.putString(Result.TYPE, type);
  result.putString(Result.TOKEN, token);
  return result;
}

export function fetchToken(
  caller: AccountClient,
  account: AccountName,
  tokenType: string,
  options: Bundle,
  answers: Answers,
): void {
  const record = findAccount(account);
  if (record && !reaches(caller, record))
    return answers.error(ErrorCode.BAD_ARGUMENTS, 'no such account');
  // An authenticator with custom tokens keeps them, and judges its callers, itself.
  const isCustom = authenticatorOf(account.type)?.description.customTokens ?? false;
  const isGranted = record?.grants.some(
    ([name, type]) => name === caller.packageName && type === tokenType,
  );
  if (authenticatorOf(account.type) && !isCustom && !isGranted && !manages(caller, account.type)) {
    if (!record) return answers.error(ErrorCode.BAD_ARGUMENTS, 'no such account');
    const question = { packageName: caller.packageName, account: account.name, tokenType };
    const asking = new Bundle();
    const intent = accountHost().consentIntent(question, (allowed) => {
      if (!allowed) return answers.error(ErrorCode.CANCELED, 'canceled');
      changeAccount(account, ({ grants }) => ({
        grants: [...grants, [caller.packageName, tokenType]],
      }));
      fetchToken(caller, account, tokenType, options, answers);
    });
    asking.putParcelable(Result.INTENT, intent);
    return answers.result(asking);
  }
  const cached = record && !isCustom ? valueIn(record.tokens, tokenType) : null;
  if (cached !== null) return answers.result(tokenResult(account, cached));
  const keep = (result: Bundle) => {
    const token = result.getString(Result.TOKEN);
    if (token !== null && !(result.getString(Result.NAME) && result.getString(Result.TYPE)))
      return answers.error(ErrorCode.INVALID_RESPONSE, 'the type and name should not be empty');
    if (token !== null && !isCustom)
      changeAccount(account, ({ tokens }) => ({ tokens: withValue(tokens, tokenType, token) }));
    answers.result(result);
  };
  askAuthenticator(account.type, finalResult(answers, keep), (authenticator, response) =>
    call(authenticator, 'getAuthToken', response, accountOf(account), tokenType, options),
  );
}
