import type { Context } from '@android/content/Context';
import type { Interpolator } from '@android/view/animation/Interpolator';
import { api, java } from '@vm';
import { BaseScroller } from './scrolling/BaseScroller';
import { ScrollMotion } from './scrolling/ScrollMotion';

@java('android.widget.Scroller')
export class Scroller extends BaseScroller {
  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/view/animation/Interpolator;)V')
  @api('<init>(Landroid/content/Context;Landroid/view/animation/Interpolator;Z)V', { since: 11 })
  initScroller(context: Context, interpolator: Interpolator | null = null): this {
    this.motion = new ScrollMotion(context, interpolator);
    return this;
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
