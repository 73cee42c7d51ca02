/** How a text view shows an error: an icon in the field, and the message beneath it. */
import type { Canvas } from '@android/graphics/Canvas';
import { Drawable } from '@android/graphics/drawable/Drawable';
import { GradientDrawable } from '@android/graphics/drawable/GradientDrawable';
import { Paint } from '@android/graphics/Paint';
import { Gravity } from '@android/view/Gravity';
import { LayoutParams } from '@android/view/LayoutParams';
import { atMost } from '@android/view/MeasureSpec';
import { WindowLayoutParams } from '@android/view/WindowLayoutParams';
import type { WindowManager } from '@android/view/WindowManager';
import type { CharSequence } from '@java/lang/CharSequence';
import { java } from '@vm';
import type { TextView } from '../TextView';

const RED = 0xffd32f2f | 0;
const WHITE = -1;
const TRANSLUCENT = -3;

@java('dreamlab.ErrorIcon', { hidden: true })
export class ErrorIcon extends Drawable {
  constructor(density: number) {
    super();
    const size = Math.round(20 * density);
    this.setBounds(0, 0, size, size);
  }

  draw(canvas: Canvas): void {
    const unit = this.getBounds().width() / 20;
    const paint = new Paint().initPaint(Paint.ANTI_ALIAS_FLAG);
    paint.setColor(RED);
    canvas.drawCircle(10 * unit, 10 * unit, 9 * unit, paint);
    paint.setColor(WHITE);
    canvas.drawRect(9 * unit, 5 * unit, 11 * unit, 11 * unit, paint);
    canvas.drawRect(9 * unit, 13 * unit, 11 * unit, 15 * unit, paint);
  }

  setAlpha(): void {}
  setColorFilter(): void {}
  getOpacity(): number {
    return TRANSLUCENT;
  }
}

/** Shows `label` with the message under the field's right edge. The result takes it away. */
export function showErrorBubble(
  field: TextView,
  label: TextView,
  message: CharSequence,
): () => void {
  const { density } = field.getPaint();
  const background = new GradientDrawable();
  background.setColor(0xf0303030 | 0);
  background.setStroke(Math.ceil(density), RED);
  background.setCornerRadius(3 * density);
  label.setBackground(background);
  const padding = Math.round(8 * density);
  label.setPadding(padding, padding, padding, padding);
  label.setTextColor(WHITE);
  label.setTextSize(14);
  label.setText(message);
  label.measure(atMost(Math.round(240 * density)), 0);

  const position = new Int32Array(2);
  field.getLocationInWindow(position);
  const params = new WindowLayoutParams();
  params.type = WindowLayoutParams.TYPE_APPLICATION_PANEL;
  params.flags = WindowLayoutParams.FLAG_NOT_FOCUSABLE | WindowLayoutParams.FLAG_NOT_TOUCHABLE;
  params.format = TRANSLUCENT;
  params.token = field.getWindowToken();
  params.gravity = Gravity.TOP | Gravity.LEFT;
  params.width = label.getMeasuredWidth();
  params.height = LayoutParams.WRAP_CONTENT;
  params.x = Math.max(0, position[0] + field.getWidth() - params.width);
  params.y = position[1] + field.getHeight();
  const windows = field.getContext().getSystemService('window') as WindowManager;
  windows.addView(label, params);
  return () => {
    if (label.getParent()) windows.removeView(label);
  };
}
