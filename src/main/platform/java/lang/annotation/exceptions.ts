import { api, java } from '@vm';
import type { Class } from '../Class';
import { JavaError } from '../errors';
import { RuntimeException } from '../exceptions';

@java('java.lang.annotation.AnnotationFormatError')
export class AnnotationFormatError extends JavaError {}

@java('java.lang.annotation.IncompleteAnnotationException')
export class IncompleteAnnotationException extends RuntimeException {
  private type!: Class;
  private element = '';

  @api('<init>(Ljava/lang/Class;Ljava/lang/String;)V') initIncomplete(
    type: Class,
    element: string,
  ): this {
    this.type = type;
    this.element = element;
    return this.initThrowable(`${type.getName()} missing element ${element}`);
  }

  @api('()Ljava/lang/Class;') annotationType(): Class {
    return this.type;
  }

  @api('()Ljava/lang/String;') elementName(): string {
    return this.element;
  }
}
