import { RuntimeException } from '@java/lang/exceptions';
import { java } from '@vm';

@java('android.view.InflateException')
export class InflateException extends RuntimeException {}
