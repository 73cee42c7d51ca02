/** The values of `MediaMetadataRetriever.METADATA_KEY_*`. */
import {
  retrieverCountsFrames,
  retrieverDescribesTracks,
  retrieverTellsRotation,
} from '@rules/containers';
import { isAudio, isVideo, type Tags } from '@shared/media/tracks';
import type { Container } from './demux';

const TAGS: Record<number, Exclude<keyof Tags, 'picture'> | undefined> = {
  0: 'trackNumber',
  1: 'album',
  2: 'artist',
  3: 'author',
  4: 'composer',
  5: 'date',
  6: 'genre',
  7: 'title',
  8: 'year',
  11: 'writer',
  13: 'albumArtist',
  14: 'discNumber',
  15: 'compilation',
  23: 'location',
};

const Key = {
  DURATION: 9,
  NUM_TRACKS: 10,
  MIMETYPE: 12,
  HAS_AUDIO: 16,
  HAS_VIDEO: 17,
  VIDEO_WIDTH: 18,
  VIDEO_HEIGHT: 19,
  BITRATE: 20,
  VIDEO_ROTATION: 24,
  VIDEO_FRAME_COUNT: 32,
};

function measure(key: number, { mime, durationUs, tracks }: Container, size: number) {
  if (key === Key.DURATION) return Math.round(durationUs / 1000);
  if (key === Key.NUM_TRACKS) return tracks.length;
  if (key === Key.MIMETYPE) return mime;
  if (!retrieverDescribesTracks()) return undefined;
  if (key === Key.HAS_AUDIO && tracks.some(isAudio)) return 'yes';
  if (key === Key.BITRATE && durationUs > 0) return Math.round((size * 8e6) / durationUs);
  const video = tracks.find(isVideo);
  if (!video) return undefined;
  if (key === Key.HAS_VIDEO) return 'yes';
  if (key === Key.VIDEO_WIDTH) return video.width;
  if (key === Key.VIDEO_HEIGHT) return video.height;
  if (key === Key.VIDEO_ROTATION && retrieverTellsRotation()) return video.rotation ?? 0;
  return key === Key.VIDEO_FRAME_COUNT && retrieverCountsFrames()
    ? video.samples.length
    : undefined;
}

/** Null where the file has no such value. `size` is the file's. */
export function describeMedia(
  key: number,
  container: Container,
  tags: Tags,
  size: number,
): string | null {
  const tag = TAGS[key];
  return (tag ? tags[tag] : measure(key, container, size))?.toString() ?? null;
}
