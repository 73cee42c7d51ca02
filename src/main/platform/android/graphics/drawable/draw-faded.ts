import type { Canvas } from '../Canvas';
import type { Drawable } from './Drawable';

/** Draws at an opacity from 0 to 1, and leaves the drawable's own alpha alone. */
export function drawFaded(canvas: Canvas, drawable: Drawable, opacity: number): void {
  if (opacity >= 1) return drawable.draw(canvas);
  if (opacity <= 0) return;
  const { left, top, right, bottom } = drawable.getBounds();
  const count = canvas.saveLayerAlpha(left, top, right, bottom, Math.round(opacity * 255));
  drawable.draw(canvas);
  canvas.restoreToCount(count);
}
