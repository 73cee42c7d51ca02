import { api, java, JavaObject } from '@vm';
import { Cloneable } from '@java/lang/Cloneable';
import type { Canvas } from '../../Canvas';
import type { Outline } from '../../Outline';
import type { Paint } from '../../Paint';

@java('android.graphics.drawable.shapes.Shape', {
  newable: true,
  implements: [Cloneable],
  abstract: { draw: '(Landroid/graphics/Canvas;Landroid/graphics/Paint;)V' },
})
export abstract class Shape extends JavaObject {
  protected width = 0;
  protected height = 0;

  abstract draw(canvas: Canvas, paint: Paint): void;

  @api('()F') getWidth(): number {
    return this.width;
  }

  @api('()F') getHeight(): number {
    return this.height;
  }

  @api('(FF)V') resize(width: number, height: number): void {
    const [newWidth, newHeight] = [Math.max(0, width), Math.max(0, height)];
    if (newWidth === this.width && newHeight === this.height) return;
    this.width = newWidth;
    this.height = newHeight;
    this.onResize(newWidth, newHeight);
  }

  @api('()Z') hasAlpha(): boolean {
    return true;
  }

  @api('(Landroid/graphics/Outline;)V', { since: 21 }) getOutline(_outline: Outline): void {}

  @api('()Landroid/graphics/drawable/shapes/Shape;', { since: 3 }) override clone(): Shape {
    return super.clone() as Shape;
  }

  @api('(FF)V') protected onResize(_width: number, _height: number): void {}
}
