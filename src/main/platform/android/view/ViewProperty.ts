import { Property } from '@android/util/Property';
import { Float } from '@java/lang/Float';
import { java } from '@vm';
import type { View } from './View';

export type AnimatedProperty =
  | 'Alpha'
  | 'X'
  | 'Y'
  | 'Z'
  | `Translation${'X' | 'Y' | 'Z'}`
  | `Rotation${'' | 'X' | 'Y'}`
  | `Scale${'X' | 'Y'}`;

/** One of `View.ALPHA`, `View.X` and the rest. */
@java('android.view.ViewProperty', { hidden: true })
export class ViewProperty extends Property<View, Float> {
  constructor(private readonly property: AnimatedProperty) {
    super();
    this.initProperty(null, property[0].toLowerCase() + property.slice(1));
  }

  override getType(): object {
    return Float.prototype.$class.mirror;
  }

  get(view: View): Float {
    return Float.valueOf(view[`get${this.property}`]());
  }

  override set(view: View, value: Float): void {
    view[`set${this.property}`](value.floatValue());
  }
}
