import { api, java } from '@vm';
import { ArrayIndexOutOfBoundsException } from '@java/lang/exceptions';
import type { Canvas } from '../../Canvas';
import type { Outline } from '../../Outline';
import type { Paint } from '../../Paint';
import { Path, PathDirection } from '../../Path';
import { RectF } from '../../RectF';
import { RectShape } from './RectShape';

const SQUARE_CORNERS = new Float32Array(8);

@java('android.graphics.drawable.shapes.RoundRectShape')
export class RoundRectShape extends RectShape {
  private outer: Float32Array = SQUARE_CORNERS;
  private inner: Float32Array = SQUARE_CORNERS;
  /** How far in from each side the hole lies, if there is one. */
  private inset: RectF | null = null;

  @api('<init>([FLandroid/graphics/RectF;[F)V')
  initRoundRectShape(
    outer: Float32Array | null,
    inset: RectF | null,
    inner: Float32Array | null,
  ): this {
    if (outer && outer.length < 8)
      throw new ArrayIndexOutOfBoundsException('outer radii must have >= 8 values');
    if (inner && inner.length < 8)
      throw new ArrayIndexOutOfBoundsException('inner radii must have >= 8 values');
    this.outer = outer ?? SQUARE_CORNERS;
    this.inner = inner ?? SQUARE_CORNERS;
    this.inset = inset;
    return this;
  }

  override draw(canvas: Canvas, paint: Paint): void {
    canvas.drawPath(this.path(), paint);
  }

  @api('()Landroid/graphics/drawable/shapes/RoundRectShape;', { since: 3 })
  override clone(): RoundRectShape {
    return super.clone() as RoundRectShape;
  }

  override getOutline(outline: Outline): void {
    const [radius] = this.outer;
    if (this.inset) return;
    if (this.outer.some((each) => each !== radius)) outline.setConvexPath(this.path());
    else outline.setRoundRect(0, 0, Math.floor(this.width), Math.floor(this.height), radius);
  }

  private path(): Path {
    const { inset, width, height } = this;
    const path = new Path();
    path.addRoundRectRadii(this.rect(), this.outer, PathDirection.CW);
    const hole =
      inset && new RectF(inset.left, inset.top, width - inset.right, height - inset.bottom);
    if (hole && hole.width() < width && hole.height() < height) {
      path.addRoundRectRadii(hole, this.inner, PathDirection.CCW);
    }
    return path;
  }
}
