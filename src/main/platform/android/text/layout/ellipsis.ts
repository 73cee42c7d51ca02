import { TruncateAt } from '../TruncateAt';
import { ELLIPSIS, type TextShaper } from './TextShaper';

/** The part of a range that an ellipsis must stand for, if the rest is to fit in `room`. */
export function elidedRange(
  shaper: TextShaper,
  start: number,
  end: number,
  room: number,
  where: TruncateAt,
): [start: number, end: number] {
  const left = room - shaper.paint.measureText(ELLIPSIS);
  if (where === TruncateAt.START) return [start, shaper.fitBackward(start, end, left)];
  if (where !== TruncateAt.MIDDLE) return [shaper.fitForward(start, end, left), end];
  const tail = shaper.fitBackward(start, end, left / 2);
  return [shaper.fitForward(start, tail, left - shaper.width(tail, end)), tail];
}
