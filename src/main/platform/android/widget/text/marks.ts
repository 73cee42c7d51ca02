/** The check mark that compound buttons and checked text views draw beside their text. */
import type { Canvas } from '@android/graphics/Canvas';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { R } from '@android/R';
import { verticalAlignment } from '@android/view/Gravity';
import type { TextView } from '../TextView';

export const CHECKED_STATE = Int32Array.of(R.attr.state_checked);

/** Draws a mark from `left`, at the height that the view's gravity gives. */
export function drawMark(canvas: Canvas, view: TextView, mark: Drawable, left: number): void {
  const [width, height] = [mark.getIntrinsicWidth(), mark.getIntrinsicHeight()];
  const spare = view.getHeight() - height;
  const top = { start: 0, fill: 0, center: spare >> 1, end: spare }[
    verticalAlignment(view.getGravity())
  ];
  mark.setBounds(left, top, left + width, top + height);
  canvas.save();
  canvas.translate(view.getScrollX(), view.getScrollY());
  mark.draw(canvas);
  canvas.restore();
}
