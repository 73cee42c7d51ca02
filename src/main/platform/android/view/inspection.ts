/** Describes a window's views to the lab. */
import { Rect } from '@android/graphics/Rect';
import type { ViewNode } from '@shared/device-protocol';
import { asThrowable, stringOf, type JavaClass } from '@vm';
import { PlatformClass } from '@vm/classes/PlatformClass';
import { windowPosition } from './coordinates';
import type { View } from './View';
import type { Frame } from './WindowService';

/** Null for a view with no id, or one that the app made up. */
export function resourceName(view: View): string | null {
  if (view.viewId >>> 24 === 0 || view.viewId === -1) return null;
  try {
    return view.getResources().getResourceName(view.viewId);
  } catch (error) {
    asThrowable(error);
    return null;
  }
}

function platformClassOf(type: JavaClass): string {
  const isAndroids = type instanceof PlatformClass && type.name.startsWith('android.');
  return isAndroids || !type.superclass ? type.name : platformClassOf(type.superclass);
}

/** An app's own view may not be ready to say, and being asked must not crash it. */
function canScroll(view: View): boolean {
  try {
    return [1, -1].some((way) => view.canScrollVertically(way) || view.canScrollHorizontally(way));
  } catch (error) {
    asThrowable(error);
    return false;
  }
}

function screenBounds(view: View, window: Frame): Rect {
  const corners = [0, view.getWidth()].flatMap((x) =>
    [0, view.getHeight()].map((y) => windowPosition(view, x, y)),
  );
  const xs = corners.map(([x]) => Math.round(x) + window.left);
  const ys = corners.map(([, y]) => Math.round(y) + window.top);
  return new Rect(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys));
}

/** @param clip The part of the screen that the view's ancestors leave it, or null for none. */
export function inspectView(view: View, window: Frame, clip: Frame | null): ViewNode {
  const { left, top, right, bottom } = screenBounds(view, window);
  const seen = clip && {
    left: Math.max(left, clip.left),
    top: Math.max(top, clip.top),
    right: Math.min(right, clip.right),
    bottom: Math.min(bottom, clip.bottom),
  };
  const shown = view.viewFlags.visibility === 0;
  const visible = shown && seen !== null && seen.left < seen.right && seen.top < seen.bottom;
  const clipsChildren = view.parentGroup?.getClipChildren() ?? true;
  const description = view.getContentDescription();
  return {
    className: view.$class.name,
    platformClass: platformClassOf(view.$class),
    id: resourceName(view),
    text: view.inspectedText(),
    description: description === null ? null : stringOf(description),
    bounds: { left, top, right, bottom },
    visible,
    ...(!shown && { hidden: true }),
    enabled: view.viewFlags.enabled,
    focused: view.viewFlags.focused,
    checked: view.inspectedChecked(),
    selected: view.viewFlags.selected,
    focusable: view.isFocusable(),
    clickable: view.viewFlags.clickable,
    longClickable: view.viewFlags.longClickable,
    scrollable: visible && canScroll(view),
    ...view.inspectedField(),
    children: view
      .childViews()
      .map((child) => inspectView(child, window, shown ? (clipsChildren ? seen : clip) : null)),
  };
}
