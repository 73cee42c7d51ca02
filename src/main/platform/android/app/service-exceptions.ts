/** What Android throws at an app that breaks the rules for services. */
import { java } from '@vm';
import { IllegalStateException } from '@java/lang/exceptions';
import { AndroidRuntimeException } from '../util/AndroidException';

@java('android.app.RemoteServiceException', { hidden: true })
export class RemoteServiceException extends AndroidRuntimeException {}

@java('android.app.ForegroundServiceDidNotStartInTimeException', { hidden: true })
export class ForegroundServiceDidNotStartInTimeException extends RemoteServiceException {}

@java('android.app.ServiceStartNotAllowedException', { since: 31 })
export class ServiceStartNotAllowedException extends IllegalStateException {}

@java('android.app.BackgroundServiceStartNotAllowedException', { since: 31 })
export class BackgroundServiceStartNotAllowedException extends ServiceStartNotAllowedException {}

@java('android.app.ForegroundServiceStartNotAllowedException', { since: 31 })
export class ForegroundServiceStartNotAllowedException extends ServiceStartNotAllowedException {}

@java('android.app.ForegroundServiceTypeException', { since: 34 })
export class ForegroundServiceTypeException extends ServiceStartNotAllowedException {}

@java('android.app.MissingForegroundServiceTypeException', { since: 34 })
export class MissingForegroundServiceTypeException extends ForegroundServiceTypeException {}

@java('android.app.InvalidForegroundServiceTypeException', { since: 34 })
export class InvalidForegroundServiceTypeException extends ForegroundServiceTypeException {}
