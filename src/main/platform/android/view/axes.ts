/** `MotionEvent.AXIS_*`, each name at its number. */
// prettier-ignore
const NAMED = [
  'X', 'Y', 'PRESSURE', 'SIZE', 'TOUCH_MAJOR', 'TOUCH_MINOR', 'TOOL_MAJOR', 'TOOL_MINOR',
  'ORIENTATION', 'VSCROLL', 'HSCROLL', 'Z', 'RX', 'RY', 'RZ', 'HAT_X', 'HAT_Y', 'LTRIGGER',
  'RTRIGGER', 'THROTTLE', 'RUDDER', 'WHEEL', 'GAS', 'BRAKE', 'DISTANCE', 'TILT', 'SCROLL',
  'RELATIVE_X', 'RELATIVE_Y',
] as const;

const FIRST_GENERIC = 32;
const AXIS_COUNT = 48;

export const Axis = Object.fromEntries(NAMED.map((name, axis) => [name, axis])) as Record<
  (typeof NAMED)[number],
  number
>;

/** Values by axis. One that is left out is 0. */
export type AxisValues = Readonly<Record<number, number | undefined>>;

export function axisName(axis: number): string {
  if (axis in NAMED) return `AXIS_${NAMED[axis]}`;
  return axis >= FIRST_GENERIC && axis < AXIS_COUNT
    ? `AXIS_GENERIC_${axis - FIRST_GENERIC + 1}`
    : String(axis);
}

export function axisNamed(name: string): number {
  if (/^\d+$/.test(name)) return Number(name);
  return Array.from({ length: AXIS_COUNT }, (_, axis) => axisName(axis)).indexOf(name);
}
