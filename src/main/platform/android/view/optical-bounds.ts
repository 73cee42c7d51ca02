/** In a group whose mode is optical, the group measures and places only what a child appears to cover. */
import type { Insets } from '@android/graphics/Insets';
import { isUnbounded, MeasureSpec } from './MeasureSpec';
import type { View } from './View';

export const CLIP_BOUNDS = 0;
const OPTICAL_BOUNDS = 1;

/** Few apps ever ask, and until one does no view need look at its ancestors. */
let isEverOptical = false;

export function noteLayoutMode(mode: number): void {
  isEverOptical ||= mode === OPTICAL_BOUNDS;
}

/** What of a view lies outside the bounds that its parent knows of. Null for nothing. */
export function overhangOf(view: View): Insets | null {
  if (!isEverOptical || view.parentGroup?.getLayoutMode() !== OPTICAL_BOUNDS) return null;
  return view.backgroundLayer.drawable?.getOpticalInsets() ?? null;
}

export function widenedSpec(spec: number, by: number): number {
  if (isUnbounded(spec)) return spec;
  return MeasureSpec.makeMeasureSpec(MeasureSpec.getSize(spec) + by, MeasureSpec.getMode(spec));
}
