/** The exceptions of `android.os` that add nothing to their parents. */
import { java } from '@vm';
import { RuntimeException } from '@java/lang/exceptions';
import { AndroidException, AndroidRuntimeException } from '../util/AndroidException';

@java('android.os.RemoteException')
export class RemoteException extends AndroidException {}

@java('android.os.DeadObjectException')
export class DeadObjectException extends RemoteException {}

@java('android.os.BadParcelableException')
export class BadParcelableException extends AndroidRuntimeException {}

@java('android.os.OperationCanceledException', { since: 16 })
export class OperationCanceledException extends RuntimeException {}

@java('android.os.TransactionTooLargeException', { since: 15 })
export class TransactionTooLargeException extends RemoteException {}
