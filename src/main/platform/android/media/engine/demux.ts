/** Files to tracks. Samples are read when they are first asked for. */
import { Mime, type Sample, type Tags, type Track, type TrackFormat } from '@shared/media/tracks';
import { gap } from '@vm';
import { askCodecs, unlessBad } from './codec-thread';
import { readMp4 } from './mp4';

export interface Container {
  mime: string;
  durationUs: number;
  tracks: Track[];
  /** Each protection system's data, by its identifier in hexadecimal. */
  pssh?: Map<string, Uint8Array>;
}

/** What Android plays and no library here reads. */
const UNREAD = [
  { magic: /^(MThd|XMF_|RIFF.{4}RMID)/s, name: 'MIDI' },
  { magic: /^BEGIN:IMELODY/, name: 'iMelody' },
  { magic: /^#EXTM3U/, name: 'HTTP Live Streaming' },
];

/** The size of a frame by its mode, with its header. */
const AMR_KINDS = [
  {
    magic: '#!AMR\n',
    mime: Mime.AMR_NB,
    file: 'audio/amr',
    sampleRate: 8000,
    sizes: [13, 14, 16, 18, 20, 21, 27, 32, 6],
  },
  {
    magic: '#!AMR-WB\n',
    mime: Mime.AMR_WB,
    file: 'audio/amr-wb',
    sampleRate: 16000,
    sizes: [18, 24, 33, 37, 41, 47, 51, 59, 61, 6],
  },
];
const AMR_FRAME_US = 20_000;

export function lazyTrack(format: TrackFormat, read: () => Sample[]): Track {
  let samples: Sample[] | undefined;
  return {
    ...format,
    get samples() {
      return (samples ??= read());
    },
  };
}

function readAmr(
  file: Uint8Array,
  kind: (typeof AMR_KINDS)[number],
): Omit<Container, 'durationUs'> {
  const samples: Sample[] = [];
  for (let at = kind.magic.length; at < file.length;) {
    const size = kind.sizes[(file[at] >> 3) & 15] ?? 1;
    const timeUs = samples.length * AMR_FRAME_US;
    samples.push({
      data: file.slice(at, (at += size)),
      timeUs,
      durationUs: AMR_FRAME_US,
      isKey: true,
    });
  }
  const { mime, sampleRate } = kind;
  const durationUs = samples.length * AMR_FRAME_US;
  return {
    mime: kind.file,
    tracks: [{ mime, sampleRate, channels: 1, csd: [], durationUs, samples }],
  };
}

function read(file: Uint8Array): Omit<Container, 'durationUs'> | null {
  const start = String.fromCharCode(...file.subarray(0, 16));
  const unread = UNREAD.find(({ magic }) => magic.test(start));
  if (unread) gap(`${unread.name} playback`);
  if (/^.{4}(ftyp|moov|styp)/s.test(start)) return readMp4(file);
  const amr = AMR_KINDS.find(({ magic }) => start.startsWith(magic));
  if (amr) return readAmr(file, amr);
  const found = unlessBad(() => askCodecs('probe', file));
  return (
    found && {
      mime: found.mime,
      tracks: found.tracks.map((format, index) =>
        lazyTrack(format, () => unlessBad(() => askCodecs('samples', file, index)) ?? []),
      ),
    }
  );
}

/** Null where the bytes are no media. A kind of file that only Android reads is a gap. */
export function demux(file: Uint8Array): Container | null {
  const found = read(file);
  if (!found?.tracks.length) return null;
  return { ...found, durationUs: Math.max(...found.tracks.map((track) => track.durationUs)) };
}

export function readTags(file: Uint8Array): Tags {
  return unlessBad(() => askCodecs('tags', file)) ?? {};
}

/** The index of the last key sample that is not after a time, or 0. */
export function keyBefore(samples: readonly Sample[], timeUs: number): number {
  let found = 0;
  for (const [index, sample] of samples.entries()) {
    if (!sample.isKey) continue;
    if (sample.timeUs > timeUs) break;
    found = index;
  }
  return found;
}
