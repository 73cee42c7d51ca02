import { java } from '@vm';
import { Exception, RuntimeException } from '@java/lang/exceptions';

@java('android.util.AndroidException')
export class AndroidException extends Exception {}

@java('android.util.AndroidRuntimeException')
export class AndroidRuntimeException extends RuntimeException {}

/** An app's lifecycle method did not call its superclass's. */
@java('android.util.SuperNotCalledException', { hidden: true })
export class SuperNotCalledException extends AndroidRuntimeException {}
