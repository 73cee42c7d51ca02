import { api, java } from '@vm';
import type { Canvas } from '../../Canvas';
import type { Paint } from '../../Paint';
import type { Path } from '../../Path';
import { Shape } from './Shape';

@java('android.graphics.drawable.shapes.PathShape')
export class PathShape extends Shape {
  declare private path: Path;
  private pathWidth = 1;
  private pathHeight = 1;

  @api('<init>(Landroid/graphics/Path;FF)V') initPathShape(
    path: Path,
    width: number,
    height: number,
  ): this {
    this.path = path;
    this.pathWidth = width;
    this.pathHeight = height;
    return this;
  }

  draw(canvas: Canvas, paint: Paint): void {
    canvas.save();
    canvas.scale(this.width / this.pathWidth, this.height / this.pathHeight);
    canvas.drawPath(this.path, paint);
    canvas.restore();
  }

  @api('()Landroid/graphics/drawable/shapes/PathShape;', { since: 3 }) override clone(): PathShape {
    return super.clone() as PathShape;
  }
}
