import { api, java } from '@vm';
import { mix } from '@android/animation/evaluators';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { AttributeSet } from '@android/util/AttributeSet';
import { Animation } from './Animation';
import type { Themed } from './AnimationDocument';
import { lengthFrom, pixels, type Length } from './lengths';
import type { Transformation } from './Transformation';

@java('android.view.animation.TranslateAnimation')
export class TranslateAnimation extends Animation {
  /** From and to along X, then along Y. */
  private ends: Length[] = [];
  private resolved = [0, 0, 0, 0];

  @api('<init>(FFFF)V') initTranslateAnimation(
    fromX: number,
    toX: number,
    fromY: number,
    toY: number,
  ): this {
    this.ends = [fromX, toX, fromY, toY].map(pixels);
    return this;
  }

  @api('<init>(IFIFIFIF)V') initRelative(
    fromXType: number,
    fromX: number,
    toXType: number,
    toX: number,
    fromYType: number,
    fromY: number,
    toYType: number,
    toY: number,
  ): this {
    this.ends = [
      [fromXType, fromX],
      [toXType, toX],
      [fromYType, fromY],
      [toYType, toY],
    ];
    return this;
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initFromXml(
    context: Themed,
    attrs: AttributeSet | null,
  ): this {
    const styled = styledAttributes(context, attrs);
    this.ends = ['fromXDelta', 'toXDelta', 'fromYDelta', 'toYDelta'].map((name) =>
      lengthFrom(styled, name),
    );
    return this.initAnimation(context, attrs);
  }

  override initialize(
    width: number,
    height: number,
    parentWidth: number,
    parentHeight: number,
  ): void {
    super.initialize(width, height, parentWidth, parentHeight);
    this.resolved = this.ends.map((end, at) =>
      at < 2
        ? this.resolveSize(...end, width, parentWidth)
        : this.resolveSize(...end, height, parentHeight),
    );
  }

  override applyTransformation(time: number, out: Transformation): void {
    const [fromX, toX, fromY, toY] = this.resolved;
    out.getMatrix().setTranslate(mix(time, fromX, toX), mix(time, fromY, toY));
  }
}
