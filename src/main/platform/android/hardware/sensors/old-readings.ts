/** What a `SensorListener` is given: three values in the screen's axes, then the three raw ones. */
import type { Rotation } from '@shared/device-protocol';
import { ACCELEROMETER, LIGHT, MAGNETIC_FIELD, ORIENTATION, PROXIMITY } from './kinds';

/** The types of `SensorManager.SENSOR_*`, by their bits. */
export const OLD_SENSORS = new Map([
  [0x01, ORIENTATION],
  [0x02, ACCELEROMETER],
  [0x08, MAGNETIC_FIELD],
  [0x10, LIGHT],
  [0x20, PROXIMITY],
  [0x80, ORIENTATION],
]);

export function oldReading(type: number, values: number[], rotation: Rotation): Float32Array {
  let [x, y = 0, z = 0] = values;
  // The old interface gives the pull of gravity, and not the push against it.
  if (type === ACCELEROMETER) [x, y, z] = [-x, -y, -z];
  if (type === MAGNETIC_FIELD) [x, y] = [-x, -y];
  const raw = [x, y, z];
  for (let turn = 0; turn < rotation; turn++) {
    if (type === ORIENTATION) [x, y, z] = [(x + 90) % 360, -z, y];
    else if (type === ACCELEROMETER || type === MAGNETIC_FIELD) [x, y] = [-y, x];
  }
  return Float32Array.of(x, y, z, ...raw);
}
