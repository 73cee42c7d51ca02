import { api, java } from '@vm';
import type { Canvas } from '../../Canvas';
import type { Outline } from '../../Outline';
import type { Paint } from '../../Paint';
import { RectF } from '../../RectF';
import { Shape } from './Shape';

@java('android.graphics.drawable.shapes.RectShape', { newable: true })
export class RectShape extends Shape {
  draw(canvas: Canvas, paint: Paint): void {
    canvas.drawRect(this.rect(), paint);
  }

  @api('()Landroid/graphics/drawable/shapes/RectShape;', { since: 3 }) override clone(): RectShape {
    return super.clone() as RectShape;
  }

  override getOutline(outline: Outline): void {
    outline.setRect(0, 0, Math.floor(this.width), Math.floor(this.height));
  }

  @api('()Landroid/graphics/RectF;') protected rect(): RectF {
    return new RectF(0, 0, this.width, this.height);
  }
}
