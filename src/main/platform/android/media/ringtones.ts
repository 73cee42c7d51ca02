/** The sounds that a device offers, and how an app asks the user to pick one. */
import { melodyFile } from './engine/melodies';

export const ACTION_RINGTONE_PICKER = 'android.intent.action.RINGTONE_PICKER';

export const RingtoneExtra = {
  EXISTING_URI: 'android.intent.extra.ringtone.EXISTING_URI',
  DEFAULT_URI: 'android.intent.extra.ringtone.DEFAULT_URI',
  PICKED_URI: 'android.intent.extra.ringtone.PICKED_URI',
  SHOW_DEFAULT: 'android.intent.extra.ringtone.SHOW_DEFAULT',
  SHOW_SILENT: 'android.intent.extra.ringtone.SHOW_SILENT',
  TITLE: 'android.intent.extra.ringtone.TITLE',
  TYPE: 'android.intent.extra.ringtone.TYPE',
};

export interface Sound {
  title: string;
  uri: string;
  /** A `RingtoneManager.TYPE_*`. */
  type: number;
}

export const SOUNDS: Sound[] = (
  [
    ['Bell', 1],
    ['Marimba', 1],
    ['Chime', 2],
    ['Drop', 2],
    ['Buzzer', 4],
    ['Sunrise', 4],
  ] as const
).map(([title, type], index) => ({
  title,
  type,
  uri: `content://media/internal/audio/media/${index + 1}`,
}));

/** The settings that stand for whatever sound the user has chosen for each type. */
export const DEFAULT_SOUNDS: Sound[] = [
  { title: 'Default ringtone', type: 1, uri: 'content://settings/system/ringtone' },
  {
    title: 'Default notification sound',
    type: 2,
    uri: 'content://settings/system/notification_sound',
  },
  { title: 'Default alarm sound', type: 4, uri: 'content://settings/system/alarm_alert' },
];

/** The notes of each of `SOUNDS`, in semitones from concert A. */
const MELODIES = [
  [7, 3, 7, 3, 7, 3, 7, 3],
  [-2, 2, 5, 10, 5, 2, 5, -2],
  [10, 15],
  [12, 5],
  [-9, -9, -9, -9, -9, -9],
  [-9, -5, -2, 3, 7, 10, 15, 15],
];

/** The file behind one of these URIs, or null for any other. */
export function builtInSound(uri: string): Uint8Array | null {
  const setting = DEFAULT_SOUNDS.find((each) => each.uri === uri);
  const index = SOUNDS.findIndex((each) => each.uri === uri || each.type === setting?.type);
  return index < 0 ? null : melodyFile(MELODIES[index]);
}
