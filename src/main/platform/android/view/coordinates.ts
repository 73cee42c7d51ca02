/** Conversions between a view's coordinates and its parent's. */
import { Matrix } from '@android/graphics/Matrix';
import type { Rect } from '@android/graphics/Rect';
import { RectF } from '@android/graphics/RectF';
import type { View } from './View';

export type Position = [x: number, y: number];

function mapped(matrix: Matrix, x: number, y: number): Position {
  const point = Float32Array.of(x, y);
  matrix.mapPoints(point);
  return [point[0], point[1]];
}

/** To the parent's content, which is before the parent's scrolling. */
export function mapRectToParent(view: View, rect: Rect): void {
  if (!view.renderNode.hasIdentityMatrix()) {
    const exact = new RectF(rect.left, rect.top, rect.right, rect.bottom);
    view.getMatrix().mapRect(exact);
    rect.set(
      Math.round(exact.left),
      Math.round(exact.top),
      Math.round(exact.right),
      Math.round(exact.bottom),
    );
  }
  rect.offset(view.viewBox.left, view.viewBox.top);
}

/** From a position on `parent`, as its touch events give it, to one on its child. */
export function pointInChild(parent: View, child: View, x: number, y: number): Position {
  x += parent.scrollOffsetX - child.viewBox.left;
  y += parent.scrollOffsetY - child.viewBox.top;
  if (child.renderNode.hasIdentityMatrix()) return [x, y];
  const inverse = new Matrix();
  return child.getMatrix().invert(inverse) ? mapped(inverse, x, y) : [-1, -1];
}

export function containsPoint(view: View, x: number, y: number, slop = 0): boolean {
  return x >= -slop && y >= -slop && x < view.getWidth() + slop && y < view.getHeight() + slop;
}

/** Where a point of the view lies in its window. */
export function windowPosition(view: View, x = 0, y = 0): Position {
  for (let at: View | null = view; at; at = at.parentGroup) {
    if (!at.renderNode.hasIdentityMatrix()) [x, y] = mapped(at.getMatrix(), x, y);
    x += at.viewBox.left - (at.parentGroup?.scrollOffsetX ?? 0);
    y += at.viewBox.top - (at.parentGroup?.scrollOffsetY ?? 0);
  }
  return [x, y];
}
