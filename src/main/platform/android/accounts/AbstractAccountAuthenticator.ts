import { api, asThrowable, blocking, java, JavaObject, type Steps } from '@vm';
import {
  Exception,
  IllegalArgumentException,
  UnsupportedOperationException,
} from '@java/lang/exceptions';
import type { Throwable } from '@java/lang/Throwable';
import { Binder } from '../os/Binder';
import { Bundle } from '../os/Bundle';
import type { IBinder } from '../os/IBinder';
import type { Parcel } from '../os/Parcel';
import { writeLog } from '../util/logcat';
import type { Account } from './Account';
import { ErrorCode, Result } from './account-host';
import type { AccountAuthenticatorResponse as Response } from './AccountAuthenticatorResponse';
import { NetworkErrorException } from './exceptions';

export const ASK = 1;

/** Runs on a binder thread of the authenticator's process. No app can make one, so none can ask but through the system. */
export class Question extends JavaObject {
  constructor(
    readonly response: Response,
    readonly put: (
      authenticator: AbstractAccountAuthenticator,
      response: Response,
    ) => Steps<Bundle | null>,
  ) {
    super();
  }
}

function errorCodeOf(thrown: Throwable): number {
  if (thrown instanceof NetworkErrorException) return ErrorCode.NETWORK;
  if (thrown instanceof UnsupportedOperationException) return ErrorCode.UNSUPPORTED;
  return thrown instanceof IllegalArgumentException ? ErrorCode.BAD_ARGUMENTS : ErrorCode.REMOTE;
}

@java('android.accounts.AbstractAccountAuthenticator$Transport', { hidden: true })
class Transport extends Binder {
  constructor(private readonly authenticator: AbstractAccountAuthenticator) {
    super();
  }

  @api('(ILandroid/os/Parcel;Landroid/os/Parcel;I)Z', { blocks: true })
  override onTransact(code: number, data: Parcel, reply: Parcel | null, flags: number): boolean {
    const question = code === ASK ? data.buffer.readObject() : null;
    return question instanceof Question
      ? blocking(this.answering(question))
      : super.onTransact(code, data, reply, flags);
  }

  private *answering({ put, response }: Question): Steps<boolean> {
    try {
      // With no result, the authenticator answers later through the response.
      const result = yield* put(this.authenticator, response);
      if (result) response.onResult(result);
    } catch (error) {
      const thrown = asThrowable<Throwable>(error);
      if (!(thrown instanceof Exception)) throw thrown;
      writeLog('W', 'AccountAuthenticator', thrown.stackTraceText());
      response.onError(errorCodeOf(thrown), thrown.getMessage());
    }
    return true;
  }
}

export function booleanResult(value: boolean): Bundle {
  const result = new Bundle();
  result.putBoolean(Result.BOOLEAN, value);
  return result;
}

type Options = Bundle | null;
type Answer = Bundle | null;

@java('android.accounts.AbstractAccountAuthenticator', {
  since: 5,
  abstract: {
    editProperties:
      '(Landroid/accounts/AccountAuthenticatorResponse;Ljava/lang/String;)Landroid/os/Bundle;',
    addAccount:
      '(Landroid/accounts/AccountAuthenticatorResponse;Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;Landroid/os/Bundle;)Landroid/os/Bundle;',
    confirmCredentials:
      '(Landroid/accounts/AccountAuthenticatorResponse;Landroid/accounts/Account;Landroid/os/Bundle;)Landroid/os/Bundle;',
    getAuthToken:
      '(Landroid/accounts/AccountAuthenticatorResponse;Landroid/accounts/Account;Ljava/lang/String;Landroid/os/Bundle;)Landroid/os/Bundle;',
    getAuthTokenLabel: '(Ljava/lang/String;)Ljava/lang/String;',
    updateCredentials:
      '(Landroid/accounts/AccountAuthenticatorResponse;Landroid/accounts/Account;Ljava/lang/String;Landroid/os/Bundle;)Landroid/os/Bundle;',
    hasFeatures:
      '(Landroid/accounts/AccountAuthenticatorResponse;Landroid/accounts/Account;[Ljava/lang/String;)Landroid/os/Bundle;',
  },
})
export abstract class AbstractAccountAuthenticator extends JavaObject {
  private transport: Transport | null = null;

  abstract editProperties(response: Response, type: string): Answer;
  abstract addAccount(
    response: Response,
    type: string,
    tokenType: string | null,
    features: string[] | null,
    options: Options,
  ): Answer;
  abstract confirmCredentials(response: Response, account: Account, options: Options): Answer;
  abstract getAuthToken(
    response: Response,
    account: Account,
    tokenType: string,
    options: Options,
  ): Answer;
  abstract getAuthTokenLabel(tokenType: string): string | null;
  abstract updateCredentials(
    response: Response,
    account: Account,
    tokenType: string | null,
    options: Options,
  ): Answer;
  abstract hasFeatures(response: Response, account: Account, features: string[]): Answer;

  @api('<init>(Landroid/content/Context;)V') initAbstractAccountAuthenticator(): this {
    this.transport = new Transport(this).initBinder();
    return this;
  }

  @api('()Landroid/os/IBinder;') getIBinder(): IBinder | null {
    return this.transport;
  }

  @api(
    '(Landroid/accounts/AccountAuthenticatorResponse;Landroid/accounts/Account;)Landroid/os/Bundle;',
  )
  getAccountRemovalAllowed(_response: Response, _account: Account): Answer {
    return booleanResult(true);
  }
}
