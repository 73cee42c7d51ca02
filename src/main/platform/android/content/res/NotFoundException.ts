import { api, java } from '@vm';
import { RuntimeException, type Exception } from '@java/lang/exceptions';

@java('android.content.res.Resources$NotFoundException')
export class NotFoundException extends RuntimeException {
  @api('<init>(Ljava/lang/String;Ljava/lang/Exception;)V', { since: 24 }) initNotFoundException(
    message: string | null,
    cause: Exception | null,
  ): this {
    return this.initThrowable(message, cause);
  }
}
