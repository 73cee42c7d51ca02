/** The three looks of the launcher and the system bars, and small helps for drawing them. */
import { Paint, PaintStyle } from '@android/graphics/Paint';
import { Path } from '@android/graphics/Path';
import type { View } from '@android/view/View';
import { TimeZone } from '@java/util/TimeZone';
import { holoSystemUi, materialSystemUi } from '@rules/system';
import { clock } from '@vm';

export type Look = 'classic' | 'holo' | 'material';

export const WHITE = 0xffffffff | 0;
export const BLACK = 0xff000000 | 0;

export function currentLook(): Look {
  return materialSystemUi() ? 'material' : holoSystemUi() ? 'holo' : 'classic';
}

export function densityOf(view: View): number {
  return view.getResources().getDisplayMetrics().density;
}

export function fill(color: number): Paint {
  const paint = new Paint(Paint.ANTI_ALIAS_FLAG);
  paint.setColor(color | 0);
  return paint;
}

export function stroke(color: number, width: number): Paint {
  const paint = fill(color);
  paint.setStyle(PaintStyle.STROKE);
  paint.setStrokeWidth(width);
  return paint;
}

/** A path through points that are given as x, y, x, y and so on. */
export function polyline(points: number[], closed = false): Path {
  const path = new Path();
  path.moveTo(points[0], points[1]);
  for (let index = 2; index < points.length; index += 2)
    path.lineTo(points[index], points[index + 1]);
  if (closed) path.close();
  return path;
}

/** The time of day on the device, as `9:41`. */
export function clockText(now = clock.currentTimeMillis()): string {
  const local = new Date(now + TimeZone.getDefault().getOffset(BigInt(now)));
  return `${local.getUTCHours() % 12 || 12}:${String(local.getUTCMinutes()).padStart(2, '0')}`;
}
