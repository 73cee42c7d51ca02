import { api, java } from '@vm';
import { mix } from '@android/animation/evaluators';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { AttributeSet } from '@android/util/AttributeSet';
import { Animation } from './Animation';
import type { Themed } from './AnimationDocument';
import { lengthFrom, pixels, type Length } from './lengths';
import { PivotedAnimation } from './PivotedAnimation';
import type { Transformation } from './Transformation';

@java('android.view.animation.ScaleAnimation')
export class ScaleAnimation extends PivotedAnimation {
  /** From and to along X, then along Y. An absolute one is a factor; the others are sizes to reach. */
  private scales: Length[] = [];
  private resolved = [1, 1, 1, 1];

  @api('<init>(FFFF)V')
  @api('<init>(FFFFFF)V')
  initScaleAnimation(fromX: number, toX: number, fromY: number, toY: number, x = 0, y = 0): this {
    return this.initRelative(fromX, toX, fromY, toY, ...pixels(x), ...pixels(y));
  }

  @api('<init>(FFFFIFIF)V') initRelative(
    fromX: number,
    toX: number,
    fromY: number,
    toY: number,
    xType: number,
    x: number,
    yType: number,
    y: number,
  ): this {
    this.resolved = [fromX, toX, fromY, toY];
    this.scales = this.resolved.map(pixels);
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
    this.scales = ['fromXScale', 'toXScale', 'fromYScale', 'toYScale'].map((name) =>
      lengthFrom(styled, name),
    );
    this.pivot = [lengthFrom(styled, 'pivotX'), lengthFrom(styled, 'pivotY')];
    return this.initAnimation(context, attrs);
  }

  override initialize(
    width: number,
    height: number,
    parentWidth: number,
    parentHeight: number,
  ): void {
    super.initialize(width, height, parentWidth, parentHeight);
    this.resolved = this.scales.map(([type, value], at) => {
      const [size, parentSize] = at < 2 ? [width, parentWidth] : [height, parentHeight];
      if (type === Animation.ABSOLUTE) return value;
      return size === 0 ? 1 : this.resolveSize(type, value, size, parentSize) / size;
    });
  }

  override applyTransformation(time: number, out: Transformation): void {
    const [fromX, toX, fromY, toY] = this.resolved;
    const [x, y] = this.resolvedPivot;
    out.getMatrix().setScale(mix(time, fromX, toX), mix(time, fromY, toY), x, y);
  }
}
