/** One direction of a layout, so that an algorithm is written once for rows and columns. */
import type { LayoutParams, MarginLayoutParams } from '@android/view/LayoutParams';
import type { View } from '@android/view/View';

export interface Axis {
  readonly isHorizontal: boolean;
  wanted(params: LayoutParams): number;
  marginBefore(params: MarginLayoutParams): number;
  marginAfter(params: MarginLayoutParams): number;
  paddingBefore(view: View): number;
  paddingAfter(view: View): number;
  measured(view: View): number;
  minimum(view: View): number;
  size(view: View): number;
  /** Puts a value for this axis and one for the other into the order x, y. */
  pair<T>(along: T, across: T): [T, T];
}

export const HORIZONTAL: Axis = {
  isHorizontal: true,
  wanted: (params) => params.width,
  marginBefore: (params) => params.leftMargin,
  marginAfter: (params) => params.rightMargin,
  paddingBefore: (view) => view.getPaddingLeft(),
  paddingAfter: (view) => view.getPaddingRight(),
  measured: (view) => view.getMeasuredWidth(),
  minimum: (view) => view.getSuggestedMinimumWidth(),
  size: (view) => view.getWidth(),
  pair: (along, across) => [along, across],
};

export const VERTICAL: Axis = {
  isHorizontal: false,
  wanted: (params) => params.height,
  marginBefore: (params) => params.topMargin,
  marginAfter: (params) => params.bottomMargin,
  paddingBefore: (view) => view.getPaddingTop(),
  paddingAfter: (view) => view.getPaddingBottom(),
  measured: (view) => view.getMeasuredHeight(),
  minimum: (view) => view.getSuggestedMinimumHeight(),
  size: (view) => view.getHeight(),
  pair: (along, across) => [across, along],
};

export function crossOf(axis: Axis): Axis {
  return axis.isHorizontal ? VERTICAL : HORIZONTAL;
}
export function marginsOf(axis: Axis, params: MarginLayoutParams): number {
  return axis.marginBefore(params) + axis.marginAfter(params);
}
export function paddingOf(axis: Axis, view: View): number {
  return axis.paddingBefore(view) + axis.paddingAfter(view);
}

/** Lays a child out at its measured size. */
export function placeAt(child: View, x: number, y: number): void {
  child.layout(x, y, x + child.getMeasuredWidth(), y + child.getMeasuredHeight());
}
