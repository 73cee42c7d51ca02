import type { Canvas } from '@android/graphics/Canvas';
import { LinearGradient } from '@android/graphics/LinearGradient';
import { Paint } from '@android/graphics/Paint';
import { PorterDuffMode } from '@android/graphics/PorterDuff';
import { PorterDuffXfermode } from '@android/graphics/PorterDuffXfermode';
import { ShaderTileMode } from '@android/graphics/Shader';
import type { View } from './View';

/** Draws a view's content and children, faded out towards the edges that it can scroll past. */
export function drawWithFadingEdges(view: View, canvas: Canvas): void {
  const left = view.scrollOffsetX + view.getPaddingLeft();
  const top = view.scrollOffsetY + view.getPaddingTop();
  const right = view.scrollOffsetX + view.getWidth() - view.getPaddingRight();
  const bottom = view.scrollOffsetY + view.getHeight() - view.getPaddingBottom();
  const tall = Math.min(view.getVerticalFadingEdgeLength(), (bottom - top) / 2);
  const wide = Math.min(view.getHorizontalFadingEdgeLength(), (right - left) / 2);
  const depth = (length: number, strength: number) => length * Math.min(1, strength);
  // Each edge is a line from where the content is gone to where it is whole.
  const edges = [
    [left, top, left, top + (tall && depth(tall, view.getTopFadingEdgeStrength()))],
    [left, bottom, left, bottom - (tall && depth(tall, view.getBottomFadingEdgeStrength()))],
    [left, top, left + (wide && depth(wide, view.getLeftFadingEdgeStrength())), top],
    [right, top, right - (wide && depth(wide, view.getRightFadingEdgeStrength())), top],
  ].filter(([x0, y0, x1, y1]) => Math.abs(x1 - x0 + y1 - y0) > 1);

  const solid = view.getSolidColor();
  const saved = canvas.save();
  if (edges.length > 0 && solid === 0) {
    const { scrollOffsetX: x, scrollOffsetY: y } = view;
    canvas.saveLayer(x, y, x + view.getWidth(), y + view.getHeight(), null);
  }
  view.onDraw(canvas);
  view.dispatchDraw(canvas);
  for (const [x0, y0, x1, y1] of edges) {
    const paint = new Paint();
    paint.setShader(
      new LinearGradient().initLinearGradient(
        x0,
        y0,
        x1,
        y1,
        solid | 0xff000000,
        solid & 0xffffff,
        ShaderTileMode.CLAMP,
      ),
    );
    if (solid === 0)
      paint.setXfermode(new PorterDuffXfermode().initPorterDuffXfermode(PorterDuffMode.DST_OUT));
    if (x0 === x1) canvas.drawRect(left, Math.min(y0, y1), right, Math.max(y0, y1), paint);
    else canvas.drawRect(Math.min(x0, x1), top, Math.max(x0, x1), bottom, paint);
  }
  canvas.restoreToCount(saved);
}
