import { java } from '@vm';
import type { Canvas } from '../../Canvas';
import type { Outline } from '../../Outline';
import type { Paint } from '../../Paint';
import { RectShape } from './RectShape';

@java('android.graphics.drawable.shapes.OvalShape', { newable: true })
export class OvalShape extends RectShape {
  override draw(canvas: Canvas, paint: Paint): void {
    canvas.drawOval(this.rect(), paint);
  }

  override getOutline(outline: Outline): void {
    outline.setOval(0, 0, Math.floor(this.width), Math.floor(this.height));
  }
}
