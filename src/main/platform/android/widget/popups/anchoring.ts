/** Where a drop-down goes beside its anchor, in the screen's coordinates. */
import { Rect } from '@android/graphics/Rect';
import { Gravity } from '@android/view/Gravity';
import type { View } from '@android/view/View';

export interface Anchoring {
  anchor: View;
  x: number;
  y: number;
  gravity: number;
}

/** The part of the screen that is free, and the edges that a popup below or above the anchor starts at. */
function surroundings(anchor: View, offset: number, overlaps: boolean) {
  const screen = new Rect();
  anchor.getWindowVisibleDisplayFrame(screen);
  const place = new Int32Array(2);
  anchor.getLocationOnScreen(place);
  const [left, top] = place;
  const bottom = top + anchor.getHeight();
  return {
    screen,
    left,
    below: (overlaps ? top : bottom) + offset,
    above: (overlaps ? bottom : top) + offset,
  };
}

/** The taller of the spaces above and below. */
export function roomBeside(anchor: View, offset: number, overlaps: boolean): number {
  const { screen, below, above } = surroundings(anchor, offset, overlaps);
  return Math.max(screen.bottom - below, above - screen.top);
}

/** Below the anchor if it fits there, and otherwise on the side with more room. */
export function placeBeside(
  { anchor, x, y, gravity }: Anchoring,
  width: number,
  height: number,
  overlaps: boolean,
): { x: number; y: number; isAbove: boolean } {
  const { screen, left, below, above } = surroundings(anchor, y, overlaps);
  const isAbove = height > screen.bottom - below && above - screen.top > screen.bottom - below;
  const absolute = Gravity.getAbsoluteGravity(gravity, anchor.getLayoutDirection());
  const toRight = (absolute & Gravity.HORIZONTAL_GRAVITY_MASK) === Gravity.RIGHT;
  return {
    x: left + x + (toRight ? anchor.getWidth() - width : 0),
    y: isAbove ? Math.max(screen.top, above - height) : below,
    isAbove,
  };
}
