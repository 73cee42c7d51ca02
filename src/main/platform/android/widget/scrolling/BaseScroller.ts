import { api, JavaObject, javaPart } from '@vm';
import { DEFAULT_DURATION, type ScrollMotion } from './ScrollMotion';

/** Starting a scroll, and following any motion. The two scrollers differ in how they fling. */
@javaPart('android.widget.Scroller', 'android.widget.OverScroller')
export abstract class BaseScroller extends JavaObject {
  declare protected motion: ScrollMotion;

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
}
