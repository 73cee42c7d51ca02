/** The exceptions of `android.content` that add nothing to their parents. */
import { java } from '@vm';
import { RuntimeException } from '@java/lang/exceptions';
import { AndroidException } from '../util/AndroidException';

@java('android.content.ActivityNotFoundException')
export class ActivityNotFoundException extends RuntimeException {}

@java('android.content.IntentFilter$MalformedMimeTypeException')
export class MalformedMimeTypeException extends AndroidException {}

@java('android.content.pm.PackageManager$NameNotFoundException')
export class NameNotFoundException extends AndroidException {}
