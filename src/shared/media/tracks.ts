/** Sound and video as containers hold them, in the forms that Android hands to an app. */

export const Mime = {
  RAW: 'audio/raw',
  MP3: 'audio/mpeg',
  AAC: 'audio/mp4a-latm',
  VORBIS: 'audio/vorbis',
  OPUS: 'audio/opus',
  FLAC: 'audio/flac',
  AMR_NB: 'audio/3gpp',
  AMR_WB: 'audio/amr-wb',
  AVC: 'video/avc',
  HEVC: 'video/hevc',
  VP8: 'video/x-vnd.on2.vp8',
  VP9: 'video/x-vnd.on2.vp9',
  AV1: 'video/av01',
  MPEG4: 'video/mp4v-es',
  H263: 'video/3gpp',
} as const;

/** One access unit. H.264 has start codes, AAC has no ADTS header, and raw sound has 16 bits. */
export interface Sample {
  data: Uint8Array;
  timeUs: number;
  durationUs: number;
  isKey: boolean;
  crypto?: SampleCrypto;
}

/** A sample under Common Encryption is runs of clear bytes, each followed by encrypted ones. */
export interface SampleCrypto {
  keyId: Uint8Array;
  iv: Uint8Array;
  clear: number[];
  encrypted: number[];
}

export interface TrackFormat {
  mime: string;
  durationUs: number;
  /** Codec-specific data: `csd-0`, `csd-1` and so on. */
  csd: Uint8Array[];
  sampleRate?: number;
  channels?: number;
  width?: number;
  height?: number;
  /** Degrees clockwise. */
  rotation?: number;
  /** ISO 639-2. */
  language?: string;
}

export interface Track extends TrackFormat {
  /** In decoding order. */
  readonly samples: readonly Sample[];
}

export interface Tags {
  title?: string;
  artist?: string;
  album?: string;
  albumArtist?: string;
  genre?: string;
  composer?: string;
  writer?: string;
  author?: string;
  compilation?: string;
  location?: string;
  date?: string;
  year?: number;
  trackNumber?: number;
  discNumber?: number;
  picture?: Uint8Array;
}

/** Samples of 16 bits, with the channels interleaved. */
export interface Pcm {
  samples: Int16Array;
  sampleRate: number;
  channels: number;
}

/** Planar YUV 4:2:0 with no padding. The chroma planes' sides are halves, rounded up. */
export interface Picture {
  width: number;
  height: number;
  yuv: Uint8Array;
}

export const isVideo = ({ mime }: { mime: string }): boolean => mime.startsWith('video/');
export const isAudio = ({ mime }: { mime: string }): boolean => mime.startsWith('audio/');

export { joinBytes } from '../usb/layout';
