import { Nal, nalType, readSequence, splitAtStartCodes } from '@shared/media/avc';
import {
  joinBytes,
  Mime,
  type Pcm,
  type Picture,
  type Track,
  type TrackFormat,
} from '@shared/media/tracks';
import { gap } from '@vm';
import { askCodecs, newCodecId } from './codec-thread';
import { keyBefore } from './demux';

export const DECODED: readonly string[] = [
  Mime.RAW,
  Mime.MP3,
  Mime.AAC,
  Mime.VORBIS,
  Mime.OPUS,
  Mime.FLAC,
  Mime.AMR_NB,
  Mime.AMR_WB,
  Mime.AVC,
  Mime.VP8,
  Mime.VP9,
];

/** Low complexity, and the two that add to it. */
const AAC_PROFILES = [2, 5, 29];

/** Stops the app with a gap where Android would decode this and the lab cannot. */
export function checkDecodable({ mime, csd }: TrackFormat): void {
  if (!DECODED.includes(mime)) gap(`Decoding ${mime}`);
  if (mime === Mime.AAC && csd[0] && !AAC_PROFILES.includes(csd[0][0] >> 3))
    gap(`Decoding AAC of object type ${csd[0][0] >> 3}`);
  if (mime === Mime.AVC) csd.forEach(checkAvcProfile);
}

function checkAvcProfile(packet: Uint8Array): void {
  const sequence = splitAtStartCodes(packet.subarray(0, 256)).find(
    (unit) => nalType(unit) === Nal.SPS,
  );
  if (sequence && !readSequence(sequence).isBaseline)
    gap('Decoding H.264 above the Baseline profile');
}

/** A library's decoder, which is opened by the first packet. Damaged data throws `BadMedia`. */
export class Decoder {
  private id = 0;
  private readonly format: TrackFormat;

  constructor({ mime, csd, sampleRate, channels, width, height }: TrackFormat) {
    this.format = { mime, csd, sampleRate, channels, width, height, durationUs: 0 };
    checkDecodable(this.format);
  }

  sound(packets: Uint8Array[]): Pcm | null {
    const { mime, sampleRate = 0, channels = 1 } = this.format;
    if (mime !== Mime.RAW) return askCodecs('decodeSound', this.opened(), packets);
    const { buffer, length } = joinBytes(packets);
    return { samples: new Int16Array(buffer, 0, length >> 1), sampleRate, channels };
  }

  /** The last picture that the packets make. */
  picture(packets: Uint8Array[]): Picture | null {
    if (this.format.mime === Mime.AVC) packets.forEach(checkAvcProfile);
    return askCodecs('decodePicture', this.opened(), packets);
  }

  /** Forgets the stream so far. It may be used again. */
  close(): void {
    if (this.id) askCodecs('close', this.id);
    this.id = 0;
  }

  private opened(): number {
    if (this.id) return this.id;
    const id = newCodecId();
    askCodecs('openDecoder', id, this.format);
    return (this.id = id);
  }
}

/** Finds a video's picture for any time, and decodes least when the times go forwards. */
export class PictureReader {
  private readonly decoder: Decoder;
  /** The last sample that the decoder was given. */
  private index = -1;

  constructor(private readonly track: Track) {
    this.decoder = new Decoder(track);
  }

  /** Null where it is the picture that was given last. */
  at(timeUs: number): Picture | null {
    const { samples } = this.track;
    const key = keyBefore(samples, timeUs);
    let wanted = key;
    while (wanted + 1 < samples.length && samples[wanted + 1].timeUs <= timeUs) wanted++;
    if (wanted === this.index || samples.length === 0) return null;
    const first = this.index >= key && this.index < wanted ? this.index + 1 : key;
    if (wanted < this.index) this.decoder.close();
    this.index = wanted;
    return this.decoder.picture(samples.slice(first, wanted + 1).map(({ data }) => data));
  }

  /** When the picture after the last one is due. */
  get nextTimeUs(): number {
    return this.track.samples[this.index + 1]?.timeUs ?? Infinity;
  }

  close(): void {
    this.decoder.close();
    this.index = -1;
  }
}
