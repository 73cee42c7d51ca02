import { api, java, stringOf } from '@vm';
import { box } from './reflect/boxing';
import { JavaError } from './errors';
import { Throwable } from './Throwable';

@java('java.lang.AssertionError')
export class AssertionError extends JavaError {
  @api('<init>(Ljava/lang/Object;)V')
  @api('<init>(Z)V')
  @api('<init>(I)V')
  @api('<init>(J)V')
  initAssertionError(detail: unknown): this {
    const isPrimitive = typeof detail !== 'object';
    return this.initThrowable(
      isPrimitive ? String(detail) : stringOf(detail),
      detail instanceof Throwable ? detail : undefined,
    );
  }

  @api('<init>(C)V') initWithChar(detail: number): this {
    return this.initThrowable(String.fromCharCode(detail));
  }

  @api('<init>(F)V') initWithFloat(detail: number): this {
    return this.initAssertionError(box('F', detail));
  }

  @api('<init>(D)V') initWithDouble(detail: number): this {
    return this.initAssertionError(box('D', detail));
  }
}
