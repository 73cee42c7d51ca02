import type { Canvas } from '@android/graphics/Canvas';
import type { Paint } from '@android/graphics/Paint';
import type { Battery } from '../power/Battery';
import { fill, polyline } from './look';

const TOP = 6.5;
const BOTTOM = 19;
const LOW = 0xffff4433;
const BOLT = [5.6, 8.5, 2, 13.5, 4.2, 13.5, 3.4, 17.2, 7, 12, 4.8, 12];

/** A battery 9 dp wide, filled to its charge, with a bolt while a charger is connected. */
export function drawBattery(canvas: Canvas, left: number, paint: Paint, battery: Battery): void {
  const empty = fill(paint.getColor());
  empty.setAlpha(Math.round(paint.getAlpha() * 0.35));
  const surface = BOTTOM - ((BOTTOM - TOP) * battery.percent) / 100;
  canvas.save();
  canvas.translate(left, 0);
  canvas.drawRect(2.5, 5, 6.5, TOP, battery.percent === 100 ? paint : empty);
  canvas.drawRect(0, TOP, 9, surface, empty);
  canvas.drawRect(0, surface, 9, BOTTOM, battery.isLow ? fill(LOW) : paint);
  if (battery.charger !== 'none') canvas.drawPath(polyline(BOLT, true), fill(0xcc000000));
  canvas.restore();
}
