import { api, java, JavaObject } from '@vm';
import type { Class } from './Class';

@java('java.lang.ClassValue', {
  since: 34,
  newable: true,
  abstract: { computeValue: ['(Ljava/lang/Class;)Ljava/lang/Object;', { since: 34 }] },
})
export abstract class ClassValue extends JavaObject {
  private readonly values = new Map<Class, unknown>();

  abstract computeValue(type: Class): unknown;

  @api('(Ljava/lang/Class;)Ljava/lang/Object;', { since: 34 }) get(type: Class): unknown {
    if (!this.values.has(type)) {
      const value = this.computeValue(type);
      if (!this.values.has(type)) this.values.set(type, value);
    }
    return this.values.get(type);
  }

  @api('(Ljava/lang/Class;)V', { since: 34 }) remove(type: Class): void {
    this.values.delete(type);
  }
}
