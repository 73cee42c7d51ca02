import type { Context } from '@android/content/Context';
import type { Interpolator } from '@android/view/animation/Interpolator';
import { api, java } from '@vm';
import { BaseScroller } from './scrolling/BaseScroller';
import { ScrollMotion } from './scrolling/ScrollMotion';

/** Unlike Android's, a fling stops at its bound and does not swing past it. */
@java('android.widget.OverScroller', { since: 9 })
export class OverScroller extends BaseScroller {
  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/view/animation/Interpolator;)V')
  @api('<init>(Landroid/content/Context;Landroid/view/animation/Interpolator;FF)V')
  @api('<init>(Landroid/content/Context;Landroid/view/animation/Interpolator;FFZ)V', { since: 11 })
  initOverScroller(context: Context, interpolator: Interpolator | null = null): this {
    this.motion = new ScrollMotion(context, interpolator);
    return this;
  }

  @api('(IIIIIIII)V') @api('(IIIIIIIIII)V') fling(
    x: number,
    y: number,
    velocityX: number,
    velocityY: number,
    minX: number,
    maxX: number,
    minY: number,
    maxY: number,
    _overX = 0,
    _overY = 0,
  ): void {
    this.motion.fling(x, y, velocityX, velocityY, minX, maxX, minY, maxY);
  }

  @api('(IIIIII)Z') springBack(
    x: number,
    y: number,
    minX: number,
    maxX: number,
    minY: number,
    maxY: number,
  ): boolean {
    const deltaX = Math.max(minX, Math.min(maxX, x)) - x;
    const deltaY = Math.max(minY, Math.min(maxY, y)) - y;
    this.startScroll(x, y, deltaX, deltaY);
    this.motion.finished = deltaX === 0 && deltaY === 0;
    return !this.motion.finished;
  }

  @api('()Z') isOverScrolled(): boolean {
    return false;
  }

  @api('(III)V') notifyHorizontalEdgeReached(_x: number, edge: number, _over: number): void {
    this.motion.x.begin(edge, 0);
  }

  @api('(III)V') notifyVerticalEdgeReached(_y: number, edge: number, _over: number): void {
    this.motion.y.begin(edge, 0);
  }
}
