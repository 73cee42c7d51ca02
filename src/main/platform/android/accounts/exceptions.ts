import { java } from '@vm';
import { Exception } from '@java/lang/exceptions';

@java('android.accounts.AccountsException', { since: 5 })
export class AccountsException extends Exception {}

@java('android.accounts.AuthenticatorException', { since: 5 })
export class AuthenticatorException extends AccountsException {}

@java('android.accounts.NetworkErrorException', { since: 5 })
export class NetworkErrorException extends AccountsException {}

@java('android.accounts.OperationCanceledException', { since: 5 })
export class AccountOperationCanceledException extends AccountsException {}
