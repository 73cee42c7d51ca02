import type { Context } from '@android/content/Context';
import type { Interpolator } from '@android/view/animation/Interpolator';
import { api, java, JavaObject } from '@vm';
import { DEFAULT_DURATION, ScrollMotion } from './scrolling/ScrollMotion';

/** Unlike Android's, a fling stops at its bound and does not swing past it. */
@java('android.widget.OverScroller', { since: 9 })
export class OverScroller extends JavaObject {
  declare private motion: ScrollMotion;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/view/animation/Interpolator;)V')
  @api('<init>(Landroid/content/Context;Landroid/view/animation/Interpolator;FF)V')
  initOverScroller(context: Context, interpolator: Interpolator | null = null): this {
    this.motion = new ScrollMotion(context, interpolator);
    return this;
  }

  @api('(F)V', { since: 11 }) setFriction(friction: number): void {
    this.motion.friction = friction;
  }

  @api('()Z') isFinished(): boolean {
    return this.motion.finished;
  }

  @api('(Z)V') forceFinished(finished: boolean): void {
    this.motion.finished = finished;
  }

  @api('()V') abortAnimation(): void {
    this.motion.finish();
  }

  @api('()Z') computeScrollOffset(): boolean {
    return this.motion.advance();
  }

  @api('()F', { since: 14 }) getCurrVelocity(): number {
    return this.motion.speed;
  }

  @api('()I') getCurrX(): number {
    return this.motion.x.current;
  }

  @api('()I') getCurrY(): number {
    return this.motion.y.current;
  }

  @api('()I') getStartX(): number {
    return this.motion.x.start;
  }

  @api('()I') getStartY(): number {
    return this.motion.y.start;
  }

  @api('()I') getFinalX(): number {
    return this.motion.x.final;
  }

  @api('()I') getFinalY(): number {
    return this.motion.y.final;
  }

  @api('(IIII)V') @api('(IIIII)V') startScroll(
    x: number,
    y: number,
    deltaX: number,
    deltaY: number,
    duration = DEFAULT_DURATION,
  ): void {
    this.motion.scroll(x, y, deltaX, deltaY, duration);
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
