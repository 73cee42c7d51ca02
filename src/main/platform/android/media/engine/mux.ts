import type { MuxFormat } from '@shared/media/codec-service';
import { Mime, type Track } from '@shared/media/tracks';
import { askCodecs } from './codec-thread';

const HELD: Record<MuxFormat, string[]> = {
  mp4: [Mime.AVC, Mime.AAC],
  webm: [Mime.VP8, Mime.VP9, Mime.VORBIS, Mime.OPUS],
  ogg: [Mime.OPUS],
  adts: [Mime.AAC],
};

export function canMux(format: MuxFormat, mime: string): boolean {
  return HELD[format].includes(mime);
}

/** Makes a whole file, or throws `BadMedia`. A sample with no duration lasts until the next. */
export function mux(format: MuxFormat, tracks: Track[]): Uint8Array {
  return askCodecs('mux', format, tracks);
}
