/** MP4 and 3GP, plain or fragmented, through mp4box. */
import type * as Mp4Box from 'mp4box';
import { loadLater } from '@apk/load-later';
import { readAvcRecord, splitByLengths, withStartCodes } from '@shared/media/avc';
import { isAudio, isVideo, Mime, type Track, type TrackFormat } from '@shared/media/tracks';
import { gap } from '@vm';
import { lazyTrack, type Container } from './demux';
import { readPssh, readSampleCrypto } from './mp4-protection';

const mp4box = loadLater<typeof Mp4Box>('mp4box');

const MIMES: Record<string, string | undefined> = {
  avc1: Mime.AVC,
  avc3: Mime.AVC,
  hvc1: Mime.HEVC,
  hev1: Mime.HEVC,
  vp08: Mime.VP8,
  vp09: Mime.VP9,
  av01: Mime.AV1,
  mp4v: Mime.MPEG4,
  s263: Mime.H263,
  mp4a: Mime.AAC,
  '.mp3': Mime.MP3,
  samr: Mime.AMR_NB,
  sawb: Mime.AMR_WB,
  Opus: Mime.OPUS,
  fLaC: Mime.FLAC,
};
const MP3_OBJECT_TYPES = [0x69, 0x6b];
const DECODER_CONFIG = 4;
const DECODER_SPECIFIC_INFO = 5;

/** The boxes of a sample entry that matter here, which mp4box's types leave to subclasses. */
interface Entry {
  type: string;
  start: number;
  size: number;
  width?: number;
  height?: number;
  samplerate?: number;
  channel_count?: number;
  sinf?: { frma?: { data_format: string } };
  avcC?: { start: number; size: number };
  esds?: { esd: Descriptor };
}

interface Descriptor {
  oti?: number;
  data?: Uint8Array;
  findDescriptor(tag: number): Descriptor | undefined;
}

/** Null where the boxes make no movie. */
export function parseMp4(file: Uint8Array): Mp4Box.ISOFile | null {
  const { createFile, MP4BoxBuffer } = mp4box();
  const movie = createFile();
  movie.onError = () => {};
  try {
    movie.appendBuffer(MP4BoxBuffer.fromArrayBuffer(file.slice().buffer, 0));
    movie.flush();
  } catch {
    return null;
  }
  return movie.moov ? movie : null;
}

function readTrack(
  file: Uint8Array,
  movie: Mp4Box.ISOFile,
  trak: Mp4Box.ISOFile['moov']['traks'][number],
): Track | null {
  const { mdhd, minf } = trak.mdia;
  const entry = minf.stbl.stsd.entries[0] as unknown as Entry | undefined;
  const type = entry?.sinf?.frma?.data_format ?? entry?.type;
  const mime = MIMES[type ?? ''];
  if (!entry || !mime) return null;
  const micros = (ticks: number) => Math.round((ticks * 1e6) / mdhd.timescale);
  const rows = (trak.samples ?? []).filter(({ offset, size }) => offset + size <= file.length);
  const last = rows.at(-1);
  const format: TrackFormat = {
    mime,
    csd: [],
    durationUs: last ? micros(last.dts + last.duration - rows[0].dts) : 0,
    language: mdhd.languageString,
  };
  if (isVideo(format)) {
    const [cosine, sine] = trak.tkhd.matrix as Int32Array;
    const degrees = Math.round(Math.atan2(sine | 0, cosine | 0) / (Math.PI / 2)) * 90;
    Object.assign(format, { width: entry.width, height: entry.height });
    format.rotation = (degrees + 360) % 360;
  } else if (mime === Mime.AMR_NB || mime === Mime.AMR_WB) {
    Object.assign(format, { sampleRate: mime === Mime.AMR_NB ? 8000 : 16000, channels: 1 });
  } else Object.assign(format, { sampleRate: entry.samplerate, channels: entry.channel_count });

  const config = entry.esds?.esd.findDescriptor(DECODER_CONFIG);
  const specific = config?.findDescriptor(DECODER_SPECIFIC_INFO)?.data;
  if (MP3_OBJECT_TYPES.includes(config?.oti ?? 0)) format.mime = Mime.MP3;
  else if (specific) format.csd = [new Uint8Array(specific)];
  // The entry says two channels whatever the stream has.
  if (format.mime === Mime.AAC && specific?.[1])
    format.channels = (specific[1] >> 3) & 7 || format.channels;
  const { avcC } = entry;
  const record = avcC && readAvcRecord(file.subarray(avcC.start + 8, avcC.start + avcC.size));
  if (record) format.csd = record.csd;

  // B frames are shown late by what the edit list takes off again.
  const shift = isAudio(format)
    ? 0
    : rows.reduce((least, { cts }) => Math.min(least, cts), Infinity) - (rows[0]?.dts ?? 0);
  return lazyTrack(format, () => {
    const secrets = readSampleCrypto(file, movie, trak);
    if (secrets.size > 0 && record && record.lengthSize !== 4)
      gap('Encrypted H.264 with short NAL lengths');
    return rows.map(({ offset, size, cts, duration, is_sync }, index) => {
      const stored = file.slice(offset, offset + size);
      return {
        data: record ? withStartCodes(splitByLengths(stored, record.lengthSize)) : stored,
        timeUs: micros(cts - shift),
        durationUs: micros(duration),
        isKey: is_sync,
        crypto: secrets.get(index),
      };
    });
  });
}

export function readMp4(file: Uint8Array): Omit<Container, 'durationUs'> | null {
  const movie = parseMp4(file);
  if (!movie) return null;
  const tracks = (movie.moov.traks ?? []).flatMap((trak) =>
    trak.mdia?.minf?.stbl?.stsd && trak.mdia.mdhd ? (readTrack(file, movie, trak) ?? []) : [],
  );
  return { mime: tracks.some(isVideo) ? 'video/mp4' : 'audio/mp4', tracks, pssh: readPssh(movie) };
}
