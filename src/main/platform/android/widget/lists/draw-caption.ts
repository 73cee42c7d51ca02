import type { Canvas } from '@android/graphics/Canvas';
import { Paint } from '@android/graphics/Paint';
import type { View } from '@android/view/View';

/** Draws large text on a dark plate, centred across a view: a section's name, or a typed filter. */
export function drawCaption(canvas: Canvas, view: View, text: string, centerY: number): void {
  const { density } = view.getResources().getDisplayMetrics();
  const paint = new Paint().initPaint(Paint.ANTI_ALIAS_FLAG);
  paint.setTextSize(32 * density);
  const [centerX, width, margin] = [view.getWidth() / 2, paint.measureText(text), 28 * density];
  paint.setColor(0xe0404040 | 0);
  canvas.drawRoundRect(
    centerX - width / 2 - margin,
    centerY - margin,
    centerX + width / 2 + margin,
    centerY + margin,
    4 * density,
    4 * density,
    paint,
  );
  paint.setColor(-1);
  canvas.drawText(
    text,
    centerX - width / 2,
    centerY - (paint.ascent() + paint.descent()) / 2,
    paint,
  );
}
