import type { Canvas } from '@android/graphics/Canvas';
import type { Point } from '@android/graphics/Point';
import { api, java, JavaObject } from '@vm';
import type { View } from '../View';

@java('android.view.View$DragShadowBuilder', { since: 11, newable: true })
export class DragShadowBuilder extends JavaObject {
  private view: View | null = null;

  @api('<init>(Landroid/view/View;)V') initDragShadowBuilder(view: View | null): this {
    this.view = view;
    return this;
  }

  @api('()Landroid/view/View;') getView(): View | null {
    return this.view;
  }

  @api('(Landroid/graphics/Point;Landroid/graphics/Point;)V') onProvideShadowMetrics(
    size: Point,
    touchPoint: Point,
  ): void {
    if (!this.view) return;
    size.set(this.view.getWidth(), this.view.getHeight());
    touchPoint.set(size.x >> 1, size.y >> 1);
  }

  @api('(Landroid/graphics/Canvas;)V') onDrawShadow(canvas: Canvas): void {
    this.view?.draw(canvas);
  }
}
