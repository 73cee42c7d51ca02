import { api, java } from '@vm';
import type { Canvas } from '../../Canvas';
import type { Outline } from '../../Outline';
import type { Paint } from '../../Paint';
import { RectShape } from './RectShape';

@java('android.graphics.drawable.shapes.ArcShape')
export class ArcShape extends RectShape {
  private start = 0;
  private sweep = 0;

  @api('<init>(FF)V') initArcShape(start: number, sweep: number): this {
    this.start = start;
    this.sweep = sweep;
    return this;
  }

  @api('()F', { since: 26 }) getStartAngle(): number {
    return this.start;
  }

  @api('()F', { since: 26 }) getSweepAngle(): number {
    return this.sweep;
  }

  override draw(canvas: Canvas, paint: Paint): void {
    canvas.drawArc(this.rect(), this.start, this.sweep, true, paint);
  }

  /** A wedge need not be convex, so it has no outline. */
  override getOutline(_outline: Outline): void {}
}
