import { api, java } from '@vm';
import { ShapeDrawable } from './ShapeDrawable';
import { RoundRectShape } from './shapes/RoundRectShape';

@java('android.graphics.drawable.PaintDrawable', { newable: true })
export class PaintDrawable extends ShapeDrawable {
  @api('<init>(I)V') initPaintDrawable(color: number): this {
    this.paint.setColor(color);
    return this;
  }

  @api('(F)V') setCornerRadius(radius: number): void {
    this.setCornerRadii(radius > 0 ? new Float32Array(8).fill(radius) : null);
  }

  @api('([F)V') setCornerRadii(radii: Float32Array | null): void {
    this.setShape(radii && new RoundRectShape().initRoundRectShape(radii, null, null));
  }
}
