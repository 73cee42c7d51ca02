import { api, java } from '@vm';
import type { Class } from './Class';
import { RuntimeException } from './exceptions';

@java('java.lang.EnumConstantNotPresentException')
export class EnumConstantNotPresentException extends RuntimeException {
  private type!: Class;
  private absentName = '';

  @api('<init>(Ljava/lang/Class;Ljava/lang/String;)V') initNotPresent(
    type: Class,
    name: string,
  ): this {
    this.type = type;
    this.absentName = name;
    return this.initThrowable(`${type.getName()}.${name}`);
  }

  @api('()Ljava/lang/Class;') enumType(): Class {
    return this.type;
  }

  @api('()Ljava/lang/String;') constantName(): string {
    return this.absentName;
  }
}
