import { api, java } from '@vm';
import { platformClass } from '@vm/classes/registry';
// A static property's type is asked for while modules load.
import '@java/lang/Class';
import '@java/lang/Float';
import type { Float } from '@java/lang/Float';
import { Property } from './Property';

@java('android.util.FloatProperty', { since: 24, abstract: { setValue: '(Ljava/lang/Object;F)V' } })
export abstract class FloatProperty<Target = object> extends Property<Target, Float> {
  @api('<init>(Ljava/lang/String;)V') initFloatProperty(name: string): this {
    return this.initProperty(platformClass('java.lang.Float').mirror, name);
  }
  abstract setValue(target: Target, value: number): void;
  @api('(Ljava/lang/Object;Ljava/lang/Float;)V') override set(target: Target, value: Float): void {
    this.setValue(target, value.floatValue());
  }
}
