/** The types of sensor, and which of them this device has. */
import { hasFeature } from '@rules/features';
import { apiLevel } from '@vm';
import { deviceHardware } from './pose';
import {
  gravity,
  light,
  magneticField,
  orientation,
  proximity,
  PROXIMITY_RANGE,
  rotationVector,
  type Moment,
} from './readings';

/** As `Sensor.REPORTING_MODE_*`. */
export enum Reporting {
  Continuous,
  OnChange,
  OneShot,
  SpecialTrigger,
}

export interface SensorKind {
  type: number;
  /** As in `android.sensor.magnetic_field`. */
  key: string;
  since: number;
  /** Features, after `android.hardware.sensor.`. */
  needs: string[];
  range: number;
  reporting?: Reporting;
  wakeUp?: boolean;
  /** Null where there is nothing to tell. */
  read(moment: Moment): number[] | null;
}

export const ACCELEROMETER = 1;
export const MAGNETIC_FIELD = 2;
export const ORIENTATION = 3;
export const LIGHT = 5;
export const PROXIMITY = 8;

const NO_BIAS = [0, 0, 0];
/** The scalar part and the heading's accuracy joined the rotation vector at this level. */
const FIRST_LEVEL_WITH_WHOLE_VECTOR = 18;

const withAccuracy = (moment: Moment): number[] =>
  apiLevel() >= FIRST_LEVEL_WITH_WHOLE_VECTOR
    ? [...rotationVector(moment), 0]
    : rotationVector(moment).slice(0, 3);

function kind(
  type: number,
  key: string,
  since: number,
  needs: string,
  range: number,
  read: SensorKind['read'],
  traits: Pick<SensorKind, 'reporting' | 'wakeUp'> = {},
): SensorKind {
  return { type, key, since, needs: needs.split(' '), range, read, ...traits };
}

const ON_CHANGE = { reporting: Reporting.OnChange };

const KINDS: SensorKind[] = [
  kind(ACCELEROMETER, 'accelerometer', 1, 'accelerometer', 39.2266, gravity),
  kind(MAGNETIC_FIELD, 'magnetic_field', 1, 'compass', 2000, magneticField),
  kind(ORIENTATION, 'orientation', 1, 'accelerometer compass', 360, orientation),
  kind(4, 'gyroscope', 3, 'gyroscope', 34.9066, ({ spin }) => [...spin]),
  kind(LIGHT, 'light', 1, 'light', 40000, light, ON_CHANGE),
  kind(6, 'pressure', 3, 'barometer', 1100, () => [1013.25]),
  kind(PROXIMITY, 'proximity', 1, 'proximity', PROXIMITY_RANGE, proximity, {
    ...ON_CHANGE,
    wakeUp: true,
  }),
  kind(9, 'gravity', 9, 'accelerometer', 19.6133, gravity),
  // A device turns about its own middle, and is never carried.
  kind(10, 'linear_acceleration', 9, 'accelerometer', 39.2266, () => [0, 0, 0]),
  kind(11, 'rotation_vector', 9, 'accelerometer compass', 1, withAccuracy),
  kind(12, 'relative_humidity', 14, 'relative_humidity', 100, () => [45], ON_CHANGE),
  kind(13, 'ambient_temperature', 14, 'ambient_temperature', 85, () => [21], ON_CHANGE),
  kind(14, 'magnetic_field_uncalibrated', 18, 'compass', 2000, (moment) => [
    ...magneticField(moment),
    ...NO_BIAS,
  ]),
  kind(15, 'game_rotation_vector', 18, 'accelerometer gyroscope', 1, rotationVector),
  kind(16, 'gyroscope_uncalibrated', 18, 'gyroscope', 34.9066, ({ spin }) => [...spin, ...NO_BIAS]),
  kind(17, 'significant_motion', 18, 'accelerometer', 1, () => [1], {
    reporting: Reporting.OneShot,
    wakeUp: true,
  }),
  // Nobody walks with a device on the bench, or wears it.
  kind(18, 'step_detector', 19, 'stepdetector', 1, () => null, {
    reporting: Reporting.SpecialTrigger,
  }),
  kind(19, 'step_counter', 19, 'stepcounter', 2 ** 24, () => [0], ON_CHANGE),
  kind(20, 'geomagnetic_rotation_vector', 19, 'accelerometer compass', 1, withAccuracy),
  kind(35, 'accelerometer_uncalibrated', 26, 'accelerometer', 39.2266, (moment) => [
    ...gravity(moment),
    ...NO_BIAS,
  ]),
];

export function fittedKinds(): SensorKind[] {
  // A sensor may be older than the name of its feature.
  const has = (name: string) =>
    hasFeature(deviceHardware(), Infinity, `android.hardware.sensor.${name}`);
  return KINDS.filter(({ since, needs }) => apiLevel() >= since && needs.every(has));
}
