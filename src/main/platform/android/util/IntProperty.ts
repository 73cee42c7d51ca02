import { api, java } from '@vm';
import { platformClass } from '@vm/classes/registry';
import type { Integer } from '@java/lang/Integer';
import { Property } from './Property';

@java('android.util.IntProperty', { since: 24, abstract: { setValue: '(Ljava/lang/Object;I)V' } })
export abstract class IntProperty<Target = object> extends Property<Target, Integer> {
  @api('<init>(Ljava/lang/String;)V') initIntProperty(name: string): this {
    return this.initProperty(platformClass('java.lang.Integer').mirror, name);
  }
  abstract setValue(target: Target, value: number): void;
  @api('(Ljava/lang/Object;Ljava/lang/Integer;)V') override set(
    target: Target,
    value: Integer,
  ): void {
    this.setValue(target, value.intValue());
  }
}
