/** How a device is held, beyond its quarter turns. Sessions store this, so its fields keep their meaning. */
import { about, product, type Quaternion } from './quaternions';

/** Degrees, as someone who faces the screen sees them, whichever way the device is rotated. */
export interface Tilt {
  /** The top edge goes away. */
  pitch: number;
  /** Clockwise, as a steering wheel. */
  roll: number;
  /** The right edge goes away. */
  yaw: number;
  /** It starts from lying on its back, seen from above, and not from standing upright. */
  flat?: boolean;
}

export const AT_REST: Tilt = { pitch: 0, roll: 0, yaw: 0 };
export const TILT_ANGLES = ['pitch', 'roll', 'yaw'] as const;
export const LARGEST_TILT = 180;

export function isTurned(tilt: Tilt): boolean {
  return TILT_ANGLES.some((angle) => tilt[angle] !== 0);
}

/** In the viewer's frame: x to the right, y up the page, and z towards the viewer. */
export function turnOf({ pitch, roll, yaw }: Tilt): Quaternion {
  return product(about('y', yaw), about('x', -pitch), about('z', -roll));
}

export function describeTilt(tilt: Tilt): string {
  const angles = TILT_ANGLES.filter((name) => tilt[name]).map((name) => `${name} ${tilt[name]}°`);
  if (angles.length === 0) return tilt.flat ? 'Lay the device flat' : 'Put the device back at rest';
  return `Tilt${tilt.flat ? ' from flat' : ''} to ${angles.join(', ')}`;
}
