import { api, java } from '@vm';
import { ClassFormatError } from '../errors';
import { ReflectiveOperationException, RuntimeException } from '../exceptions';
import type { Throwable } from '../Throwable';

@java('java.lang.reflect.InvocationTargetException')
export class InvocationTargetException extends ReflectiveOperationException {
  @api('<init>(Ljava/lang/Throwable;)V')
  @api('<init>(Ljava/lang/Throwable;Ljava/lang/String;)V')
  initWithTarget(target: Throwable | null, message: string | null = null): this {
    return this.initThrowable(message, target);
  }

  @api('()Ljava/lang/Throwable;') getTargetException(): Throwable | null {
    return this.getCause();
  }
}

@java('java.lang.reflect.UndeclaredThrowableException')
export class UndeclaredThrowableException extends RuntimeException {
  @api('<init>(Ljava/lang/Throwable;)V')
  @api('<init>(Ljava/lang/Throwable;Ljava/lang/String;)V')
  initWithUndeclared(undeclared: Throwable | null, message: string | null = null): this {
    return this.initThrowable(message, undeclared);
  }

  @api('()Ljava/lang/Throwable;') getUndeclaredThrowable(): Throwable | null {
    return this.getCause();
  }
}

@java('java.lang.reflect.GenericSignatureFormatError')
export class GenericSignatureFormatError extends ClassFormatError {}

@java('java.lang.reflect.MalformedParameterizedTypeException')
export class MalformedParameterizedTypeException extends RuntimeException {}
