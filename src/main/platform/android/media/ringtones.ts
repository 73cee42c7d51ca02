/** The sounds that a device offers, and how an app asks the user to pick one. */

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

/** A device has no speaker, so these are names with no audio behind them. */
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
