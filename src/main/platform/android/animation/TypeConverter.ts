import { api, java, JavaObject } from '@vm';

@java('android.animation.TypeConverter', {
  since: 21,
  abstract: { convert: '(Ljava/lang/Object;)Ljava/lang/Object;' },
})
export abstract class TypeConverter extends JavaObject {
  @api('<init>(Ljava/lang/Class;Ljava/lang/Class;)V') initTypeConverter(): this {
    return this;
  }

  abstract convert(value: unknown): unknown;
}
