import { api, java } from '@vm';
import { RuntimeException } from './exceptions';
import type { Throwable } from './Throwable';

@java('java.lang.TypeNotPresentException')
export class TypeNotPresentException extends RuntimeException {
  private absentName = '';

  @api('<init>(Ljava/lang/String;Ljava/lang/Throwable;)V') initTypeNotPresent(
    name: string,
    cause: Throwable | null,
  ): this {
    this.absentName = name;
    return this.initThrowable(`Type ${name} not present`, cause);
  }

  @api('()Ljava/lang/String;') typeName(): string {
    return this.absentName;
  }
}
