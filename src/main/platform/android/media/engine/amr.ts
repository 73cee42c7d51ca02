/** Records AMR Narrowband, and writes the two files that hold it. */
import { Mime, type Sample, type TrackFormat } from '@shared/media/tracks';
import { askCodecs, newCodecId } from './codec-thread';
import type { Encoder } from './encoders';

const RATE = 8000;
const FRAME_MILLIS = 20;
const FRAME_SAMPLES = 160;
/** By the mode in a frame's first byte, which counts. */
const FRAME_BYTES = [13, 14, 16, 18, 20, 21, 27, 32];
const ONE = 0x10000;
const IDENTITY = [ONE, 0, 0, 0, ONE, 0, 0, 0, 0x40000000];
const UNDETERMINED_LANGUAGE = 0x55c4;

const modeOf = (frame: Uint8Array) => (frame[0] >> 3) & 7;

export class AmrEncoder implements Encoder {
  readonly format: TrackFormat = {
    mime: Mime.AMR_NB,
    durationUs: 0,
    csd: [],
    sampleRate: RATE,
    channels: 1,
  };
  private readonly id = newCodecId();
  private count = 0;

  /** It takes the mode that is nearest to the rate. */
  constructor(bitRate: number) {
    askCodecs('openAmrEncoder', this.id, bitRate);
  }

  add(data: Uint8Array): Sample[] {
    return this.split(
      askCodecs('encodeAmr', this.id, new Int16Array(data.slice().buffer, 0, data.length >> 1)),
    );
  }

  finish(): Sample[] {
    const frames = askCodecs('encodeAmr', this.id, null);
    askCodecs('close', this.id);
    return this.split(frames);
  }

  private split(frames: Uint8Array): Sample[] {
    const size = FRAME_BYTES[modeOf(frames)];
    const durationUs = FRAME_MILLIS * 1000;
    return Array.from({ length: frames.length / size }, (_, index) => ({
      data: frames.slice(index * size, (index + 1) * size),
      timeUs: this.count++ * durationUs,
      durationUs,
      isKey: true,
    }));
  }
}

const joined = (frames: readonly Sample[]) => Buffer.concat(frames.map(({ data }) => data));

export function rawAmrFile(frames: readonly Sample[]): Uint8Array {
  return Buffer.concat([Buffer.from('#!AMR\n'), joined(frames)]);
}

/** A number takes four bytes. */
function box(type: string, ...parts: (number | string | Uint8Array)[]): Buffer {
  const bytes = Buffer.concat(
    [0, type, ...parts].map((part) =>
      typeof part === 'number'
        ? Uint8Array.of(part >> 24, part >> 16, part >> 8, part)
        : Buffer.from(part),
    ),
  );
  bytes.writeUInt32BE(bytes.length);
  return bytes;
}

/** One track in one chunk. Mediabunny, which writes the other files, knows no AMR. */
export function amrIn3gpFile(frames: readonly Sample[]): Uint8Array {
  const { length } = frames;
  const [{ data: first }] = frames;
  const millis = length * FRAME_MILLIS;
  const brands = box('ftyp', '3gp4', 0, 'isom', '3gp4');
  // The vendor, its version, the modes in use, no period for changing them, and one frame a sample.
  const decoding = box('damr', '    ', Uint8Array.of(0, 0, 1 << modeOf(first), 0, 1));
  const table = box(
    'stbl',
    box('stsd', 0, 1, box('samr', 0, 1, 0, 0, ONE | 16, 0, RATE * ONE, decoding)),
    box('stts', 0, 1, length, FRAME_SAMPLES),
    box('stsc', 0, 1, 1, length, 1),
    box('stsz', 0, first.length, length),
    box('stco', 0, 1, brands.length + box('mdat').length),
  );
  const media = box(
    'mdia',
    box('mdhd', 0, 0, 0, RATE, length * FRAME_SAMPLES, UNDETERMINED_LANGUAGE * ONE),
    box('hdlr', 0, 0, 'soun', 0, 0, 0, 'Sound\0'),
    box('minf', box('smhd', 0, 0), box('dinf', box('dref', 0, 1, box('url ', 1))), table),
  );
  const movie = box(
    'moov',
    box('mvhd', 0, 0, 0, 1000, millis, ONE, 1 << 24, 0, 0, ...IDENTITY, new Uint8Array(24), 2),
    box('trak', box('tkhd', 7, 0, 0, 1, 0, millis, 0, 0, 0, 1 << 24, ...IDENTITY, 0, 0), media),
  );
  return Buffer.concat([brands, box('mdat', joined(frames)), movie]);
}
