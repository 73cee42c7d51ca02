import { api, java, javaInterface } from '@vm';
import { ValueAnimator } from './ValueAnimator';

export interface TimeListener {
  onTimeUpdate(animator: TimeAnimator, totalTime: bigint, deltaTime: bigint): void;
}
export const TimeListener = javaInterface<TimeListener>(
  'android.animation.TimeAnimator$TimeListener',
  { since: 16, methods: { onTimeUpdate: '(Landroid/animation/TimeAnimator;JJ)V' } },
);

/** Has no values and no end: it only tells its listener of each frame. */
@java('android.animation.TimeAnimator', { since: 16, newable: true })
export class TimeAnimator extends ValueAnimator {
  private listener: TimeListener | null = null;

  @api('(Landroid/animation/TimeAnimator$TimeListener;)V') setTimeListener(
    listener: TimeListener | null,
  ): void {
    this.listener = listener;
  }

  protected override get playingTime(): number {
    return Number.MAX_SAFE_INTEGER;
  }

  protected override advance(step: number): void {
    const total = Math.round(this.elapsed);
    this.listener?.onTimeUpdate(this, BigInt(total), BigInt(Math.min(total, step)));
  }

  protected override show(): void {}
}
