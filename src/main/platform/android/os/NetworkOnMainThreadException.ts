import { java } from '@vm';
import { RuntimeException } from '@java/lang/exceptions';

@java('android.os.NetworkOnMainThreadException', { since: 11 })
export class NetworkOnMainThreadException extends RuntimeException {}
