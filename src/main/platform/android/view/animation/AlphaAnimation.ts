import { api, java } from '@vm';
import { mix } from '@android/animation/evaluators';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { AttributeSet } from '@android/util/AttributeSet';
import { Animation } from './Animation';
import type { Themed } from './AnimationDocument';
import type { Transformation } from './Transformation';

@java('android.view.animation.AlphaAnimation')
export class AlphaAnimation extends Animation {
  private from = 1;
  private to = 1;

  @api('<init>(FF)V') initAlphaAnimation(from: number, to: number): this {
    this.from = from;
    this.to = to;
    return this;
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initFromXml(
    context: Themed,
    attrs: AttributeSet | null,
  ): this {
    const styled = styledAttributes(context, attrs);
    return this.initAnimation(context, attrs).initAlphaAnimation(
      styled.float('fromAlpha', 1),
      styled.float('toAlpha', 1),
    );
  }

  override applyTransformation(time: number, out: Transformation): void {
    out.setAlpha(mix(time, this.from, this.to));
  }
  override willChangeTransformationMatrix(): boolean {
    return false;
  }
  override willChangeBounds(): boolean {
    return false;
  }
}
