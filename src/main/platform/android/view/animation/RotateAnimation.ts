import { api, java } from '@vm';
import { mix } from '@android/animation/evaluators';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { Themed } from './AnimationDocument';
import { lengthFrom, pixels } from './lengths';
import { PivotedAnimation } from './PivotedAnimation';
import type { Transformation } from './Transformation';

@java('android.view.animation.RotateAnimation')
export class RotateAnimation extends PivotedAnimation {
  private from = 0;
  private to = 0;

  @api('<init>(FF)V') @api('<init>(FFFF)V') initRotateAnimation(
    from: number,
    to: number,
    x = 0,
    y = 0,
  ): this {
    return this.initRelative(from, to, ...pixels(x), ...pixels(y));
  }

  @api('<init>(FFIFIF)V') initRelative(
    from: number,
    to: number,
    xType: number,
    x: number,
    yType: number,
    y: number,
  ): this {
    this.from = from;
    this.to = to;
    this.pivot = [
      [xType, x],
      [yType, y],
    ];
    return this;
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initFromXml(
    context: Themed,
    attrs: AttributeSet | null,
  ): this {
    const styled = styledAttributes(context, attrs);
    this.initAnimation(context, attrs);
    return this.initRelative(
      styled.float('fromDegrees', 0),
      styled.float('toDegrees', 0),
      ...lengthFrom(styled, 'pivotX'),
      ...lengthFrom(styled, 'pivotY'),
    );
  }

  override applyTransformation(time: number, out: Transformation): void {
    const [x, y] = this.resolvedPivot;
    out.getMatrix().setRotate(mix(time, this.from, this.to), x, y);
  }
}
