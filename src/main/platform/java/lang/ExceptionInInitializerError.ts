import { api, java } from '@vm';
import { LinkageError } from './errors';
import type { Throwable } from './Throwable';

@java('java.lang.ExceptionInInitializerError')
export class ExceptionInInitializerError extends LinkageError {
  @api('<init>(Ljava/lang/Throwable;)V') override initWithCause(cause: Throwable | null): this {
    return this.initThrowable(null, cause);
  }

  @api('()Ljava/lang/Throwable;') getException(): Throwable | null {
    return this.getCause();
  }
}
