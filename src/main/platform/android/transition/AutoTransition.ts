import type { Context } from '@android/content/Context';
import type { AttributeSet } from '@android/util/AttributeSet';
import { api, java } from '@vm';
import { Fade } from './appearances';
import { ChangeBounds } from './changes';
import { Ordering, TransitionSet } from './TransitionSet';
import { Mode } from './Visibility';

@java('android.transition.AutoTransition', { since: 19, newable: true })
export class AutoTransition extends TransitionSet {
  constructor() {
    super();
    this.ordering = Ordering.SEQUENTIAL;
    this.parts = [new Fade().initFade(Mode.OUT), new ChangeBounds(), new Fade().initFade(Mode.IN)];
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V', { since: 21 })
  initAutoFromXml(context: Context, attrs: AttributeSet | null): this {
    return this.initFromXml(context, attrs);
  }
}
