/** Which way the screen turns, for an activity's `screenOrientation` and the user's settings. */
import { systemSettings } from '@android/provider/SettingsTable';
import { sensorOrientationModes, userOrientationModes } from '@rules/interface';
import type { Rotation } from '@shared/device-protocol';

export const AUTO_ROTATE = 'accelerometer_rotation';
export const USER_ROTATION = 'user_rotation';

interface Mode {
  shape?: 'landscape' | 'portrait';
  /** `user` is the sensor while auto-rotate is on. */
  follows: 'sensor' | 'user' | 'upright' | 'reversed' | 'screen';
  isKnown?: () => boolean;
}

const UNSPECIFIED: Mode = { follows: 'user' };

/** By `ActivityInfo.SCREEN_ORIENTATION_*`. */
const MODES: Partial<Record<number, Mode>> = {
  0: { shape: 'landscape', follows: 'upright' },
  1: { shape: 'portrait', follows: 'upright' },
  4: { follows: 'sensor' },
  5: { follows: 'upright' },
  6: { shape: 'landscape', follows: 'sensor', isKnown: sensorOrientationModes },
  7: { shape: 'portrait', follows: 'sensor', isKnown: sensorOrientationModes },
  8: { shape: 'landscape', follows: 'reversed', isKnown: sensorOrientationModes },
  9: { shape: 'portrait', follows: 'reversed', isKnown: sensorOrientationModes },
  10: { follows: 'sensor', isKnown: sensorOrientationModes },
  11: { shape: 'landscape', follows: 'user', isKnown: userOrientationModes },
  12: { shape: 'portrait', follows: 'user', isKnown: userOrientationModes },
  14: { follows: 'screen', isKnown: userOrientationModes },
};

export const rotatesByItself = (): boolean => systemSettings.number(AUTO_ROTATE) !== 0;

const asRotation = (quarters: number) => (quarters & 3) as Rotation;

export function chooseRotation(
  requested: number,
  { held, shown, isWide }: { held: Rotation; shown: Rotation; isWide: boolean },
): Rotation {
  const asked = MODES[requested];
  const { shape, follows } = asked && (asked.isKnown?.() ?? true) ? asked : UNSPECIFIED;
  const upright = shape && (shape === 'landscape') !== isWide ? 1 : 0;
  if (follows === 'screen') return shown;
  if (follows === 'upright') return upright;
  if (follows === 'reversed') return asRotation(upright + 2);
  const senses = follows === 'sensor' || rotatesByItself();
  const preferred = senses ? held : asRotation(systemSettings.number(USER_ROTATION));
  if (!shape || preferred % 2 === upright) return preferred;
  return senses && shown % 2 === upright ? shown : upright;
}
