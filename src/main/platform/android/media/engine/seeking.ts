import type { Sample } from '@shared/media/tracks';
import { keyBefore } from './demux';

/** As `MediaExtractor` and `MediaMetadataRetriever` number them. */
export const Seek = { PREVIOUS_SYNC: 0, NEXT_SYNC: 1, CLOSEST_SYNC: 2, CLOSEST: 3 };

/** The sample that a seek finds. It is past the last where no key sample comes next. */
export function seekIndex(samples: readonly Sample[], timeUs: number, mode: number): number {
  if (mode === Seek.PREVIOUS_SYNC) return keyBefore(samples, timeUs);
  let [found, least] = [samples.length, Infinity];
  for (const [index, sample] of samples.entries()) {
    if (!sample.isKey && mode !== Seek.CLOSEST) continue;
    if (mode === Seek.NEXT_SYNC && sample.timeUs < timeUs) continue;
    const distance = Math.abs(sample.timeUs - timeUs);
    if (distance < least) [found, least] = [index, distance];
  }
  return found;
}
