import { DisplayMetrics } from '@android/util/DisplayMetrics';

/** The density of a bitmap or canvas that is never scaled. */
export const NO_DENSITY = 0;

/** The screen's dots per inch, which a new bitmap takes as its density. */
export function screenDensity(): number {
  return DisplayMetrics.DENSITY_DEVICE_STABLE;
}

export function densityScale(from: number, to: number): number {
  return from === NO_DENSITY || to === NO_DENSITY ? 1 : to / from;
}
