/** The device's volumes and its ringer, which are kept among its settings. */
import { checkArgument } from '@java/util/checks';
import { sendSystemBroadcast } from '../content/broadcast-service';
import { Intent } from '../content/Intent';
import { globalSettings, systemSettings } from '../provider/SettingsTable';

export const Ringer = { SILENT: 0, VIBRATE: 1, NORMAL: 2 };
export const STREAM_RING = 2;
export const STREAM_MUSIC = 3;

const stream = (name: string, min: number, max: number, usual: number, rings = false) => ({
  setting: `volume_${name}`,
  min,
  max,
  usual,
  rings,
});

/** By `AudioManager.STREAM_*`. Those that ring are quiet unless the ringer is normal. */
const STREAMS = [
  stream('voice', 1, 5, 4),
  stream('system', 0, 7, 5, true),
  stream('ring', 0, 7, 5, true),
  stream('music', 0, 15, 11),
  stream('alarm', 0, 7, 6),
  stream('notification', 0, 7, 5, true),
  stream('bluetooth_sco', 0, 15, 7),
  stream('system_enforced', 0, 7, 7),
  stream('dtmf', 0, 15, 11, true),
  stream('tts', 0, 15, 11),
  stream('a11y', 1, 15, 11),
];

const muted = new Set<number>();

export function streamOf(type: number): (typeof STREAMS)[number] {
  checkArgument(type in STREAMS, `Bad stream type ${type}`);
  return STREAMS[type];
}

export function ringerMode(): number {
  return Number(globalSettings.get('mode_ringer') ?? Ringer.NORMAL);
}

export function changeRinger(mode: number): void {
  if (mode === ringerMode()) return;
  globalSettings.put('mode_ringer', mode);
  const intent = new Intent('android.media.RINGER_MODE_CHANGED');
  sendSystemBroadcast(intent.putIntExtra('android.media.EXTRA_RINGER_MODE', mode), {
    sticky: true,
  });
}

export function isMuted(type: number): boolean {
  return (streamOf(type).rings && ringerMode() !== Ringer.NORMAL) || muted.has(type);
}

export function mute(type: number, on: boolean): void {
  streamOf(type);
  if (on) muted.add(type);
  else muted.delete(type);
}

export function volumeOf(type: number): number {
  const { setting, usual } = streamOf(type);
  return isMuted(type) ? 0 : Number(systemSettings.get(setting) ?? usual);
}

export function changeVolume(type: number, wanted: number): void {
  const { setting, min, max } = streamOf(type);
  const before = volumeOf(type);
  const volume = Math.min(max, Math.max(min, wanted));
  muted.delete(type);
  // The ringer remembers its volume while it is turned right down.
  if (type !== STREAM_RING || volume > 0) systemSettings.put(setting, volume);
  if (type === STREAM_RING && volume !== before)
    changeRinger(volume > 0 ? Ringer.NORMAL : Ringer.VIBRATE);
  if (volumeOf(type) === before) return;
  sendSystemBroadcast(
    new Intent('android.media.VOLUME_CHANGED_ACTION')
      .putIntExtra('android.media.EXTRA_VOLUME_STREAM_TYPE', type)
      .putIntExtra('android.media.EXTRA_VOLUME_STREAM_VALUE', volume)
      .putIntExtra('android.media.EXTRA_PREV_VOLUME_STREAM_VALUE', before),
  );
}
