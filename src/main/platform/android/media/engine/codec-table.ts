/** The codecs that a device lists, which are those that the lab has. */
import { Mime } from '@shared/media/tracks';
import { apiLevel } from '@vm';

export interface CodecEntry {
  name: string;
  mime: string;
  isEncoder: boolean;
  /** The level from which Android's own devices have one. */
  since: number;
}

export const Color = { PLANAR: 19, SEMI_PLANAR: 21, SURFACE: 0x7f000789, FLEXIBLE: 0x7f420888 };
export const LARGEST_SIDE = 2048;

const entry = (word: string, mime: string, since = 1, isEncoder = false): CodecEntry => ({
  name: `OMX.dreamlab.${word}.${isEncoder ? 'encoder' : 'decoder'}`,
  mime,
  isEncoder,
  since,
});

const CODECS = [
  entry('mp3', Mime.MP3),
  entry('aac', Mime.AAC),
  entry('amrnb', Mime.AMR_NB),
  entry('amrwb', Mime.AMR_WB),
  entry('vorbis', Mime.VORBIS),
  entry('raw', Mime.RAW),
  entry('opus', Mime.OPUS, 21),
  entry('flac', Mime.FLAC, 27),
  entry('h264', Mime.AVC),
  entry('vp8', Mime.VP8),
  entry('vp9', Mime.VP9, 19),
  entry('aac', Mime.AAC, 1, true),
  entry('h264', Mime.AVC, 1, true),
  entry('vp8', Mime.VP8, 18, true),
];

/** What Android's devices have, and the lab does not. */
const LACKED = {
  decoders: [
    Mime.MPEG4,
    Mime.H263,
    Mime.HEVC,
    Mime.AV1,
    'audio/g711-alaw',
    'audio/g711-mlaw',
    'audio/gsm',
  ],
  encoders: [
    Mime.MPEG4,
    Mime.H263,
    Mime.HEVC,
    Mime.VP9,
    Mime.AMR_NB,
    Mime.AMR_WB,
    Mime.FLAC,
    Mime.OPUS,
  ],
};

export function listedCodecs(): CodecEntry[] {
  return CODECS.filter(({ since }) => since <= apiLevel());
}

export function findCodec(mime: string, isEncoder: boolean): CodecEntry | undefined {
  return listedCodecs().find(
    (each) => each.mime === mime.toLowerCase() && each.isEncoder === isEncoder,
  );
}

export function isLacked(mime: string, isEncoder: boolean): boolean {
  return (LACKED[isEncoder ? 'encoders' : 'decoders'] as string[]).includes(mime);
}

/** Apps know the names of Android's own software codecs, which stand for the lab's. */
export function findCodecNamed(name: string): CodecEntry | undefined {
  const ours = name
    .replace(/^(OMX\.google|c2\.android)\./, 'OMX.dreamlab.')
    .replace('.avc.', '.h264.');
  return listedCodecs().find((each) => each.name === ours);
}
