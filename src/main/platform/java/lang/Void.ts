import { field, java, JavaObject } from '@vm';
import { primitiveType } from '@vm/classes/builtin-types';

@java('java.lang.Void', { final: true })
export class Void extends JavaObject {
  @field('Ljava/lang/Class;') static get TYPE(): object {
    return primitiveType('V').mirror;
  }
}
