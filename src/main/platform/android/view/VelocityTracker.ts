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
  /** Both are by pointer id. */
  private readonly samples = new Map<number, Sample[]>();
  private readonly velocities = new Map<number, { x: number; y: number }>();
  private firstId = 0;

  @api('()Landroid/view/VelocityTracker;') static obtain(): VelocityTracker {
    return new VelocityTracker();
  }

  @api('()V') @api('recycle()V') clear(): void {
    this.samples.clear();
    this.velocities.clear();
  }

  @api('(Landroid/view/MotionEvent;)V') addMovement(event: MotionEvent): void {
    const action = event.getActionMasked();
    const time = Number(event.getEventTime());
    if (action === MotionEvent.ACTION_DOWN) this.samples.clear();
    if (action === MotionEvent.ACTION_POINTER_DOWN)
      this.samples.delete(event.getPointerId(event.getActionIndex()));
    const moves = action === MotionEvent.ACTION_DOWN || action === MotionEvent.ACTION_MOVE;
    this.firstId = event.getPointerId(0);
    for (let index = 0; index < event.getPointerCount(); index++) {
      const id = event.getPointerId(index);
      const old = this.samples.get(id) ?? [];
      const kept = time - (old.at(-1)?.time ?? time) > PAUSE ? [] : old;
      const sample = { time, x: event.getX(index), y: event.getY(index) };
      this.samples.set(
        id,
        moves ? [...kept.filter((each) => time - each.time <= WINDOW), sample] : kept,
      );
    }
  }

  @api('(I)V') @api('(IF)V', { since: 4 }) computeCurrentVelocity(
    units: number,
    limit = Infinity,
  ): void {
    this.velocities.clear();
    for (const [id, samples] of this.samples) {
      const along = (axis: 'x' | 'y') =>
        Math.max(-limit, Math.min(limit, slope(samples, axis) * units));
      this.velocities.set(id, { x: along('x'), y: along('y') });
    }
  }

  @api('()F') @api('(I)F', { since: 8 }) getXVelocity(pointerId = -1): number {
    return this.velocities.get(pointerId < 0 ? this.firstId : pointerId)?.x ?? 0;
  }

  @api('()F') @api('(I)F', { since: 8 }) getYVelocity(pointerId = -1): number {
    return this.velocities.get(pointerId < 0 ? this.firstId : pointerId)?.y ?? 0;
  }

  @api('(I)Z', { since: 34 }) isAxisSupported(axis: number): boolean {
    return axis === 0 || axis === 1;
  }

  @api('(I)F', { since: 34 }) @api('(II)F', { since: 34 }) getAxisVelocity(axis: number): number {
    return [this.getXVelocity(), this.getYVelocity()][axis] ?? 0;
  }
}
