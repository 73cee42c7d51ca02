import { FloatProperty } from '@android/util/FloatProperty';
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
export class ViewProperty extends FloatProperty<View> {
  constructor(private readonly property: AnimatedProperty) {
    super();
    this.initFloatProperty(property[0].toLowerCase() + property.slice(1));
  }

  get(view: View): Float {
    return Float.valueOf(view[`get${this.property}`]());
  }

  setValue(view: View, value: number): void {
    view[`set${this.property}`](value);
  }
}
