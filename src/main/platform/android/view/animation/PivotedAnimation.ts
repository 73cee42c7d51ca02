import { Animation } from './Animation';
import type { Length } from './lengths';

/** An animation about a point, which may be given as a share of the view or of its parent. */
export abstract class PivotedAnimation extends Animation {
  protected pivot: Length[] = [];
  protected resolvedPivot = [0, 0];

  override initialize(
    width: number,
    height: number,
    parentWidth: number,
    parentHeight: number,
  ): void {
    super.initialize(width, height, parentWidth, parentHeight);
    const [x, y] = this.pivot;
    this.resolvedPivot = [
      this.resolveSize(...x, width, parentWidth),
      this.resolveSize(...y, height, parentHeight),
    ];
  }
}
