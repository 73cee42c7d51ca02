import type { View } from '@android/view/View';
import { HashMap } from '@java/util/HashMap';
import { api, field, java, JavaObject } from '@vm';
import type { Transition } from './Transition';

@java('android.transition.TransitionValues', { since: 19, newable: true })
export class TransitionValues extends JavaObject {
  @field('Landroid/view/View;') view = null as unknown as View;
  @field('Ljava/util/Map;') readonly values = new HashMap<string, unknown>();
  /** The transitions whose targets include the view. */
  readonly takers = new Set<Transition>();

  @api('<init>(Landroid/view/View;)V', { since: 29 }) initTransitionValues(view: View): this {
    this.view = view;
    return this;
  }

  /** What one of the stock transitions stored. */
  read<Value>(key: string): Value | null {
    return this.values.get(key) as Value | null;
  }
}
