import type { Context } from '@android/content/Context';
import type { Interpolator } from '@android/view/animation/Interpolator';
import { api, java, JavaObject } from '@vm';
import { DEFAULT_DURATION, ScrollMotion } from './scrolling/ScrollMotion';

@java('android.widget.Scroller')
export class Scroller extends JavaObject {
  declare private motion: ScrollMotion;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/view/animation/Interpolator;)V')
  @api('<init>(Landroid/content/Context;Landroid/view/animation/Interpolator;Z)V', { since: 11 })
  initScroller(context: Context, interpolator: Interpolator | null = null): this {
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

  @api('()I', { since: 3 }) getStartX(): number {
    return this.motion.x.start;
  }

  @api('()I', { since: 3 }) getStartY(): number {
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

  @api('(IIIIIIII)V') fling(
    x: number,
    y: number,
    velocityX: number,
    velocityY: number,
    minX: number,
    maxX: number,
    minY: number,
    maxY: number,
  ): void {
    this.motion.fling(x, y, velocityX, velocityY, minX, maxX, minY, maxY);
  }

  @api('()I') getDuration(): number {
    return this.motion.duration;
  }

  @api('()I') timePassed(): number {
    return this.motion.elapsed;
  }

  @api('(I)V') extendDuration(extra: number): void {
    this.motion.duration = this.motion.elapsed + extra;
    this.motion.finished = false;
  }

  @api('(I)V') setFinalX(x: number): void {
    this.motion.x.retarget(x);
    this.motion.finished = false;
  }

  @api('(I)V') setFinalY(y: number): void {
    this.motion.y.retarget(y);
    this.motion.finished = false;
  }
}
