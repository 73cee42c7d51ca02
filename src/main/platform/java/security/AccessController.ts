import { api, asThrowable, blocking, call, java, javaInterface, JavaObject, type Steps } from '@vm';
import { Exception, RuntimeException } from '@java/lang/exceptions';
import type { Throwable } from '@java/lang/Throwable';

export interface PrivilegedAction {
  run(): unknown;
}

export const PrivilegedAction = javaInterface<PrivilegedAction>('java.security.PrivilegedAction', {
  methods: { run: '()Ljava/lang/Object;' },
});
export const PrivilegedExceptionAction = javaInterface<PrivilegedAction>(
  'java.security.PrivilegedExceptionAction',
  { methods: { run: '()Ljava/lang/Object;' } },
);

@java('java.security.PrivilegedActionException')
export class PrivilegedActionException extends Exception {
  @api('<init>(Ljava/lang/Exception;)V') initPrivileged(cause: Throwable | null): this {
    return this.initThrowable(null, cause);
  }

  @api('()Ljava/lang/Exception;') getException(): Throwable | null {
    return this.getCause();
  }
}

function* wrappingChecked(action: PrivilegedAction): Steps<unknown> {
  try {
    return yield* call(action, 'run');
  } catch (error) {
    const thrown = asThrowable<Throwable>(error);
    const isChecked: boolean = thrown instanceof Exception && !(thrown instanceof RuntimeException);
    throw isChecked ? new PrivilegedActionException(null, thrown) : thrown;
  }
}

/** Android has no security manager, so a privileged action is simply run. */
@java('java.security.AccessController')
export class AccessController extends JavaObject {
  @api('(Ljava/security/PrivilegedAction;)Ljava/lang/Object;', { blocks: true })
  static doPrivileged(action: PrivilegedAction): unknown {
    return blocking(call(action, 'run'));
  }

  @api('doPrivileged(Ljava/security/PrivilegedExceptionAction;)Ljava/lang/Object;', {
    blocks: true,
  })
  static doPrivilegedChecked(action: PrivilegedAction): unknown {
    return blocking(wrappingChecked(action));
  }
}
