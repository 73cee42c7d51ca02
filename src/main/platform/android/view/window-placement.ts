/** How big a window is, and where it goes in the space that the system gives it. */
import { Rect } from '@android/graphics/Rect';
import { Gravity } from './Gravity';
import { atMost, exactly } from './MeasureSpec';
import { View } from './View';
import { WindowLayoutParams } from './WindowLayoutParams';
import type { Frame } from './WindowService';

const { MATCH_PARENT, WRAP_CONTENT, FLAG_LAYOUT_NO_LIMITS } = WindowLayoutParams;

/** A window that wraps its content is first offered this width, so that a dialog stays narrow. */
const PREFERRED_WIDTH_DP = 320;

function specFor(wanted: number, room: number): number {
  if (wanted === WRAP_CONTENT) return atMost(room);
  return exactly(wanted === MATCH_PARENT ? room : wanted);
}

export function measureWindow(view: View, params: WindowLayoutParams, space: Frame): void {
  const width = space.right - space.left;
  const heightSpec = specFor(params.height, space.bottom - space.top);
  const preferred = Math.round(
    PREFERRED_WIDTH_DP * view.getResources().getDisplayMetrics().density,
  );
  if (params.width === WRAP_CONTENT && preferred < width) {
    view.measure(atMost(preferred), heightSpec);
    if (!(view.getMeasuredWidthAndState() & View.MEASURED_STATE_TOO_SMALL)) return;
  }
  view.measure(specFor(params.width, width), heightSpec);
}

export function placeWindow(view: View, params: WindowLayoutParams, space: Frame): Frame {
  const area = new Rect(space.left, space.top, space.right, space.bottom);
  const x = Math.trunc(params.x + params.horizontalMargin * area.width());
  const y = Math.trunc(params.y + params.verticalMargin * area.height());
  const frame = new Rect();
  Gravity.applyWithOffset(
    params.gravity,
    view.getMeasuredWidth(),
    view.getMeasuredHeight(),
    area,
    x,
    y,
    frame,
    view.getLayoutDirection(),
  );
  if (!(params.flags & FLAG_LAYOUT_NO_LIMITS)) Gravity.applyDisplay(params.gravity, area, frame);
  return { left: frame.left, top: frame.top, right: frame.right, bottom: frame.bottom };
}

/** How far the system's bars reach into a window, from each side. */
export function insetsOf(frame: Frame, content: Frame): Frame {
  return {
    left: Math.max(0, content.left - frame.left),
    top: Math.max(0, content.top - frame.top),
    right: Math.max(0, frame.right - content.right),
    bottom: Math.max(0, frame.bottom - content.bottom),
  };
}
