import type { AudioAttributes } from '../AudioAttributes';
import { STREAM_MUSIC } from '../volumes';

/** By `AudioAttributes.USAGE_*`. */
const STREAMS: Record<number, number | undefined> = {
  2: 0,
  3: 8,
  4: 4,
  5: 5,
  6: 2,
  7: 5,
  8: 5,
  9: 5,
  10: 5,
  11: 10,
  13: 1,
};
const LAST_STREAM = 10;

/** The stream whose volume a sound follows. */
export function streamFor(use: AudioAttributes | number): number {
  if (typeof use !== 'number') return STREAMS[use.getUsage()] ?? STREAM_MUSIC;
  return use >= 0 && use <= LAST_STREAM ? use : STREAM_MUSIC;
}

export function clampGain(gain: number): number {
  return Math.max(0, Math.min(1, gain || 0));
}
