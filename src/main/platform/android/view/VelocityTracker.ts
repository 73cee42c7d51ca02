import { api, java, JavaObject } from '@vm';
import { MotionEvent } from './MotionEvent';

/** Only this much of the recent past counts, in milliseconds. */
const WINDOW = 100;
/** A pointer that reports nothing for this long has stopped. */
const PAUSE = 40;

interface Sample {
  time: number;
  x: number;
  y: number;
}

/** The slope of the least-squares line through the samples, in pixels per millisecond. */
function slope(samples: Sample[], axis: 'x' | 'y'): number {
  const meanTime = samples.reduce((sum, { time }) => sum + time, 0) / samples.length;
  let covariance = 0;
  let variance = 0;
  for (const sample of samples) {
    covariance += (sample.time - meanTime) * (sample[axis] - samples[0][axis]);
    variance += (sample.time - meanTime) ** 2;
  }
  return variance > 0 ? covariance / variance : 0;
}

@java('android.view.VelocityTracker')
export class VelocityTracker extends JavaObject {
  private samples: Sample[] = [];
  private velocityX = 0;
  private velocityY = 0;

  @api('()Landroid/view/VelocityTracker;') static obtain(): VelocityTracker {
    return new VelocityTracker();
  }

  @api('()V') @api('recycle()V') clear(): void {
    this.samples = [];
    this.velocityX = this.velocityY = 0;
  }

  @api('(Landroid/view/MotionEvent;)V') addMovement(event: MotionEvent): void {
    const action = event.getActionMasked();
    const time = Number(event.getEventTime());
    const paused = time - (this.samples.at(-1)?.time ?? time) > PAUSE;
    if (action === MotionEvent.ACTION_DOWN || paused) this.samples = [];
    if (action !== MotionEvent.ACTION_DOWN && action !== MotionEvent.ACTION_MOVE) return;
    this.samples = this.samples.filter((sample) => time - sample.time <= WINDOW);
    this.samples.push({ time, x: event.getX(), y: event.getY() });
  }

  @api('(I)V') @api('(IF)V', { since: 4 }) computeCurrentVelocity(
    units: number,
    limit = Infinity,
  ): void {
    const along = (axis: 'x' | 'y') =>
      Math.max(-limit, Math.min(limit, slope(this.samples, axis) * units));
    this.velocityX = along('x');
    this.velocityY = along('y');
  }

  @api('()F') @api('(I)F', { since: 8 }) getXVelocity(pointerId = 0): number {
    return pointerId > 0 ? 0 : this.velocityX;
  }

  @api('()F') @api('(I)F', { since: 8 }) getYVelocity(pointerId = 0): number {
    return pointerId > 0 ? 0 : this.velocityY;
  }

  @api('(I)Z', { since: 34 }) isAxisSupported(axis: number): boolean {
    return axis === 0 || axis === 1;
  }

  @api('(I)F', { since: 34 }) @api('(II)F', { since: 34 }) getAxisVelocity(axis: number): number {
    return [this.getXVelocity(), this.getYVelocity()][axis] ?? 0;
  }
}
