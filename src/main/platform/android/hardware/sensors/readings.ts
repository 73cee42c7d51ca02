/** What ideal sensors read in a given attitude, in the device's own axes. */
import { matrixOf, turned, undone, type Quaternion, type Vector } from '@shared/quaternions';

export const STANDARD_GRAVITY = 9.80665;
export const PROXIMITY_RANGE = 5;
/** Microteslas to the east, the north and the sky: a field of the middle northern latitudes. */
const EARTH_FIELD: Vector = [0, 22, -42];
/** Lux on a screen that faces the ceiling. */
const ROOM_LIGHT = 400;
const DEGREES = 180 / Math.PI;

export interface Moment {
  attitude: Quaternion;
  /** Radians a second about each of the device's axes. */
  spin: Vector;
}

/** Rounding leaves dust where there should be zero, and an arctangent would make an angle of it. */
const clean = (value: number): number => (Math.abs(value) < 1e-9 ? 0 : value);

const felt = (world: Vector, { attitude }: Moment): number[] =>
  turned(world, undone(attitude)).map(clean);

/** 1 with the screen to the ceiling, and -1 with it to the desk. */
const upwardness = (moment: Moment): number => felt([0, 0, 1], moment)[2];

export function gravity(moment: Moment): number[] {
  return felt([0, 0, STANDARD_GRAVITY], moment);
}

export function magneticField(moment: Moment): number[] {
  return felt(EARTH_FIELD, moment);
}

export function rotationVector({ attitude }: Moment): number[] {
  return attitude.map((part) => clean(attitude[3] < 0 ? -part : part));
}

/** Azimuth, pitch and roll in degrees, by the conventions of `TYPE_ORIENTATION`. */
export function orientation({ attitude }: Moment): number[] {
  const [, topEast, screenEast, , topNorth, screenNorth, rightUp, topUp, screenUp] =
    matrixOf(attitude).map(clean);
  // A top edge that points at the ceiling has no heading, and then the back's is taken.
  const isUpright = topEast === 0 && topNorth === 0;
  const heading = isUpright
    ? Math.atan2(-screenEast * topUp, -screenNorth * topUp)
    : Math.atan2(topEast, topNorth);
  return [
    (heading * DEGREES + 360) % 360,
    Math.atan2(-topUp, screenUp) * DEGREES,
    Math.asin(Math.max(-1, Math.min(1, rightUp))) * DEGREES,
  ].map(clean);
}

export function light(moment: Moment): number[] {
  return [Math.round((ROOM_LIGHT * (1 + upwardness(moment))) / 2)];
}

/** The desk covers the sensor of a device that lies on its face. */
export function proximity(moment: Moment): number[] {
  return [upwardness(moment) < -0.95 ? 0 : PROXIMITY_RANGE];
}
