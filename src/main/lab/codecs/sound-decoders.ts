import { loadLater } from '@apk/load-later';
import { joinBytes, Mime, type Pcm, type TrackFormat } from '@shared/media/tracks';
import { VORBIS_COMMENT } from './containers';
import { openOgv } from './ogv';
import { interleave } from './pcm';

export type SoundDecoder = (packets: Uint8Array[]) => Pcm | null | Promise<Pcm | null>;

/** What aac.js and its framework offer, neither of which has types. */
interface Aurora {
  Buffer: new (bytes: Uint8Array) => object;
  Stream: { fromBuffer(buffer: object): object };
  Bitstream: new (stream: object) => object;
}
interface AacDecoder {
  format: object;
  bitstream: object;
  config: { sampleRate: number };
  data: Float32Array[];
  setCookie(config: object): void;
  readChunk(): void;
}

const aurora = loadLater<Aurora>('av');
const aacChannel = loadLater<{ prototype: object }>('aac/src/ics');
const aacLibrary = loadLater<{ prototype: AacDecoder }>('aac');

const OPUS_COMMENT = Uint8Array.of(...Buffer.from('OpusTags'), 0, 0, 0, 0, 0, 0, 0, 0);

async function xiph(name: string, headers: Uint8Array[]): Promise<SoundDecoder> {
  const decoder = await openOgv(`audio-${name}`);
  for (const header of headers) decoder.processHeader(header.slice().buffer, () => {});
  const rate = decoder.audioFormat?.rate;
  if (!rate) throw new Error(`The ${name} headers are damaged`);
  return (packets) => {
    const blocks = packets.map((packet) => {
      decoder.audioBuffer = null;
      decoder.processAudio(packet.slice().buffer, () => {});
      return decoder.audioBuffer ?? [];
    });
    return interleave(blocks, rate);
  };
}

async function mp3(): Promise<SoundDecoder> {
  const { MPEGDecoder } = await import('mpg123-decoder');
  const decoder = new MPEGDecoder({ enableGapless: false });
  await decoder.ready;
  return (packets) => {
    const { channelData, sampleRate } = decoder.decodeFrames(packets);
    // The library doubles a single channel.
    const isMono = packets[0][3] >> 6 === 3;
    return interleave([channelData.slice(0, isMono ? 1 : 2)], sampleRate);
  };
}

async function flac(): Promise<SoundDecoder> {
  const { FLACDecoder } = await import('@wasm-audio-decoders/flac');
  const decoder = new FLACDecoder();
  await decoder.ready;
  return async (packets) => {
    const { channelData, sampleRate } = await decoder.decodeFrames(packets);
    return interleave([channelData], sampleRate);
  };
}

async function amr(magic: string): Promise<SoundDecoder> {
  const decoder = await (await import('@audio/decode-amr')).decoder();
  let header = [Buffer.from(magic)];
  return (packets) => {
    const { channelData, sampleRate } = decoder.decode(joinBytes([...header, ...packets]));
    header = [];
    return interleave([channelData], sampleRate);
  };
}

/** Of HE-AAC, which says so in its first five bits, the core at half the rate is decoded. */
function coreConfig(config: Uint8Array): Uint8Array {
  if (![5, 29].includes(config[0] >> 3)) return config;
  return Uint8Array.of((2 << 3) | (config[0] & 7), config[1] & 0xf8);
}

let noise = 1;

/**
 * The library's generator for noise bands falls to zero, which makes a whole frame NaN. So each
 * read of its state gives the next value of a sound one.
 */
function mendNoise(): void {
  Object.defineProperty(aacChannel().prototype, 'randomState', {
    get: () => (noise = (Math.imul(noise, 1664525) + 1013904223) | 0),
    set: () => {},
    configurable: true,
  });
}

function aac([config]: Uint8Array[]): SoundDecoder {
  const { Buffer: Bytes, Stream, Bitstream } = aurora();
  // The constructor would wire it to a demuxer's events.
  const decoder = Object.create(aacLibrary().prototype) as AacDecoder;
  mendNoise();
  decoder.format = {};
  decoder.setCookie(new Bytes(coreConfig(config)));
  return (packets) => {
    const blocks = packets.map((packet) => {
      decoder.bitstream = new Bitstream(
        Stream.fromBuffer(new Bytes(joinBytes([packet, new Uint8Array(4)]))),
      );
      decoder.readChunk();
      return decoder.data.map((channel) => channel.map((value) => value / 32768));
    });
    return interleave(blocks, decoder.config.sampleRate);
  };
}

export async function openSoundDecoder({ mime, csd }: TrackFormat): Promise<SoundDecoder> {
  switch (mime) {
    case Mime.MP3:
      return mp3();
    case Mime.AAC:
      return aac(csd);
    case Mime.FLAC:
      return flac();
    case Mime.VORBIS:
      return xiph('vorbis', [csd[0], VORBIS_COMMENT, csd[1]]);
    case Mime.OPUS:
      // The library tells its format at the packet after the headers.
      return xiph('opus', [csd[0], OPUS_COMMENT, OPUS_COMMENT]);
    case Mime.AMR_NB:
      return amr('#!AMR\n');
    case Mime.AMR_WB:
      return amr('#!AMR-WB\n');
    default:
      throw new Error(`No decoder for ${mime}`);
  }
}
