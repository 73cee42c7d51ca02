import { api, blocking, java, javaInterface, JavaObject, type Steps } from '@vm';
import { IOException } from '@java/io/exceptions';
import {
  IllegalArgumentException,
  IllegalStateException,
  InterruptedException,
  UnsupportedOperationException,
} from '@java/lang/exceptions';
import type { Throwable } from '@java/lang/Throwable';
import { TimeoutException } from '@java/util/concurrent/exceptions';
import { Outcome } from '@java/util/concurrent/Outcome';
import type { TimeUnit } from '@java/util/concurrent/TimeUnit';
import type { Context } from '../content/Context';
import { Intent } from '../content/Intent';
import type { Bundle } from '../os/Bundle';
import { Handler } from '../os/Handler';
import { Looper } from '../os/Looper';
import { ErrorCode, Result } from './account-host';
import type { Answers } from './AccountAuthenticatorResponse';
import { AccountOperationCanceledException, AuthenticatorException } from './exceptions';

export const AccountManagerFuture = javaInterface('android.accounts.AccountManagerFuture', {
  since: 5,
  methods: {
    cancel: '(Z)Z',
    isCancelled: '()Z',
    isDone: '()Z',
    getResult: '()Ljava/lang/Object;',
    getResultWithin: 'getResult(JLjava/util/concurrent/TimeUnit;)Ljava/lang/Object;',
  },
});

export interface AccountManagerCallback {
  run(future: object): void;
}
export const AccountManagerCallback = javaInterface<AccountManagerCallback>(
  'android.accounts.AccountManagerCallback',
  {
    since: 5,
    methods: { run: '(Landroid/accounts/AccountManagerFuture;)V' },
  },
);

export const mainHandler = () => new Handler().initHandler(Looper.getMainLooper());

export function checkNotOnMainThread(): void {
  if (Looper.myLooper() === Looper.getMainLooper())
    throw new IllegalStateException('calling this from your main thread can lead to deadlock');
}

function exceptionFor(code: number, message: string | null): Throwable {
  if (code === ErrorCode.CANCELED || code === ErrorCode.USER_RESTRICTED)
    return new AccountOperationCanceledException(message);
  if (code === ErrorCode.NETWORK) return new IOException(message);
  if (code === ErrorCode.UNSUPPORTED) return new UnsupportedOperationException(message);
  return code === ErrorCode.BAD_ARGUMENTS
    ? new IllegalArgumentException(message)
    : new AuthenticatorException(message);
}

export interface Waiter {
  /** Starts the screens that an authenticator asks for. Without it, the result holds their intent. */
  activity?: Context | null;
  callback: AccountManagerCallback | null;
  handler: Handler | null;
}

@java('android.accounts.AccountManager$Task', { hidden: true, implements: [AccountManagerFuture] })
export class AccountTask<Value = Bundle> extends JavaObject implements Answers {
  private readonly outcome = new Outcome<
    { result: Bundle } | { code: number; message: string | null }
  >();
  private readonly main = mainHandler();

  /** @param convert Runs in the waiting app, which alone may unpack the result. */
  constructor(
    private readonly waiter: Waiter,
    private readonly convert = (result: Bundle) => result as Value,
  ) {
    super();
  }

  result(result: Bundle | null): void {
    if (!result) return this.error(ErrorCode.INVALID_RESPONSE, 'null bundle returned');
    const { activity } = this.waiter;
    const intent = result.getParcelable(Result.INTENT);
    if (activity && intent instanceof Intent) {
      const sent = intent.transported();
      this.main.schedule(() => activity.startActivity(sent));
    } else if (this.outcome.settle('succeeded', { result: result.transported() })) this.callBack();
  }

  error(code: number, message: string | null): void {
    if (this.outcome.settle('succeeded', { code, message })) this.callBack();
  }

  cancel(): boolean {
    const wasPending = !this.isDone();
    this.error(ErrorCode.CANCELED, null);
    return wasPending;
  }

  isCancelled(): boolean {
    const { value } = this.outcome;
    return this.isDone() && 'code' in value && value.code === ErrorCode.CANCELED;
  }

  isDone(): boolean {
    return this.outcome.isDone;
  }

  @api('()Ljava/lang/Object;', { blocks: true }) getResult(): Value {
    return blocking(this.getting());
  }

  @api('getResult(JLjava/util/concurrent/TimeUnit;)Ljava/lang/Object;', { blocks: true })
  getResultWithin(timeout: bigint, unit: TimeUnit): Value {
    return blocking(this.getting(unit.millis(timeout)));
  }

  *getting(millis = Infinity): Steps<Value> {
    if (!this.isDone()) checkNotOnMainThread();
    try {
      yield* this.outcome.awaiting(millis);
    } catch (error) {
      if (!(error instanceof TimeoutException || error instanceof InterruptedException))
        throw error;
      this.cancel();
    }
    const { value } = this.outcome;
    if ('code' in value) throw exceptionFor(value.code, value.message);
    return this.convert(value.result);
  }

  private callBack(): void {
    const { callback, handler } = this.waiter;
    if (callback) (handler ?? this.main).schedule(() => callback.run(this));
  }
}
