/** What a `MediaCodec` does to its data, apart from the handing back and forth of buffers. */
import {
  isVideo,
  joinBytes,
  Mime,
  type Picture,
  type Sample,
  type TrackFormat,
} from '@shared/media/tracks';
import { gap } from '@vm';
import { MediaFormat } from '../MediaFormat';
import { VideoCapabilities } from '../MediaCodecInfo';
import { Color } from './codec-table';
import { BadMedia } from './codec-thread';
import { Decoder } from './Decoder';
import { AacEncoder, AvcEncoder, type Encoder } from './encoders';
import { Vp8Encoder } from './Vp8Encoder';

export const Flag = { KEY: 1, CONFIG: 2, END: 4 };

export interface Output {
  data: Uint8Array;
  timeUs: number;
  flags: number;
  picture?: Picture;
}

/** A format announces the outputs after it. What is wrong with the data throws `BadMedia`. */
export interface Coder {
  readonly inputSize: number;
  take(data: Uint8Array, timeUs: number, flags: number): (Output | MediaFormat)[];
  /** Gives what it was holding back. */
  finish(): (Output | MediaFormat)[];
  /** Drops what it was holding back. */
  flush(): void;
}

const SOUND_INPUT_SIZE = 1 << 16;

export class Decoding implements Coder {
  readonly inputSize: number;
  private readonly track: TrackFormat;
  private readonly isAdts: boolean;
  private decoder: Decoder;
  private announced = '';

  constructor(format: MediaFormat) {
    const { width = 0, height = 0 } = (this.track = format.toTrack());
    this.inputSize =
      Math.max(format.number('max-input-size') ?? 0, width * height * 1.5, SOUND_INPUT_SIZE) | 0;
    this.isAdts = format.number('is-adts') === 1;
    this.decoder = new Decoder(this.track);
  }

  take(data: Uint8Array, timeUs: number, flags: number): (Output | MediaFormat)[] {
    if (flags & Flag.CONFIG) return this.configure([...this.track.csd, data]);
    if (isVideo(this.track)) {
      const picture = this.decoder.picture([data]);
      if (!picture) return [];
      const { width, height, yuv } = picture;
      const crop = {
        'crop-left': 0,
        'crop-top': 0,
        'crop-right': width - 1,
        'crop-bottom': height - 1,
      };
      const layout = {
        width,
        height,
        stride: width,
        'slice-height': height,
        'color-format': Color.PLANAR,
        ...crop,
      };
      return [...this.announce('video/raw', layout), { data: yuv, timeUs, flags: 0, picture }];
    }
    const pcm = this.decoder.sound([this.isAdts ? this.unwrap(data) : data]);
    if (!pcm) return [];
    const layout = {
      'sample-rate': pcm.sampleRate,
      'channel-count': pcm.channels,
      'pcm-encoding': 2,
    };
    return [
      ...this.announce(Mime.RAW, layout),
      { data: new Uint8Array(pcm.samples.buffer), timeUs, flags: 0 },
    ];
  }

  finish(): [] {
    return [];
  }

  flush(): void {
    this.decoder.close();
  }

  private configure(csd: Uint8Array[]): [] {
    this.decoder.close();
    this.track.csd = this.track.mime === Mime.AAC ? csd.slice(-1) : csd;
    this.decoder = new Decoder(this.track);
    return [];
  }

  private unwrap(frame: Uint8Array): Uint8Array {
    const [profile, rate, channels] = [
      (frame[2] >> 6) + 1,
      (frame[2] >> 2) & 15,
      ((frame[2] & 1) << 2) | (frame[3] >> 6),
    ];
    const config = (profile << 11) | (rate << 7) | (channels << 3);
    if (this.track.csd.length === 0) this.configure([Uint8Array.of(config >> 8, config)]);
    return frame.subarray(frame[1] & 1 ? 7 : 9);
  }

  private announce(mime: string, values: Record<string, number>): MediaFormat[] {
    const summary = JSON.stringify(values);
    if (summary === this.announced) return [];
    this.announced = summary;
    const format = new MediaFormat();
    format.setString('mime', mime);
    for (const [key, value] of Object.entries(values)) format.setInteger(key, value);
    return [format];
  }
}

function openEncoder(format: MediaFormat): Encoder {
  const needed = (key: string) => {
    const value = format.number(key);
    if (value === undefined) throw new BadMedia(`An encoder's format needs ${key}`);
    return value;
  };
  const bitRate = needed('bitrate');
  if (format.getString('mime') === Mime.AAC)
    return new AacEncoder(needed('sample-rate'), needed('channel-count'), bitRate);
  const [width, height, color] = [needed('width'), needed('height'), needed('color-format')];
  if (!new VideoCapabilities().isSizeSupported(width, height))
    throw new BadMedia(`The encoder has no size ${width}x${height}`);
  if (!Object.values(Color).includes(color))
    throw new BadMedia(`The encoder has no color format ${color}`);
  if (format.getString('mime') === Mime.VP8) return new Vp8Encoder(width, height);
  if ((format.number('profile') ?? 1) > 1 && format.number('profile') !== 0x10000)
    gap('Encoding H.264 above the Baseline profile');
  const frameRate = Math.max(1, Math.round(needed('frame-rate')));
  return new AvcEncoder({ width, height, frameRate, bitRate }, needed('i-frame-interval'));
}

export class Encoding implements Coder {
  readonly inputSize: number;
  private encoder: Encoder;
  private isAnnounced = false;

  constructor(private readonly format: MediaFormat) {
    this.encoder = openEncoder(format);
    const { width = 0, height = 0 } = this.encoder.format;
    this.inputSize =
      width * height * 1.5 || Math.max(format.number('max-input-size') ?? 0, SOUND_INPUT_SIZE);
  }

  take(data: Uint8Array, timeUs: number): (Output | MediaFormat)[] {
    return this.outputs(
      this.encoder.add(isVideo(this.encoder.format) ? this.planar(data) : data, timeUs),
    );
  }

  finish(): (Output | MediaFormat)[] {
    return this.outputs(this.encoder.finish());
  }

  flush(): void {
    this.encoder.finish();
    this.encoder = openEncoder(this.format);
  }

  setBitRate(bitRate: number): void {
    if (this.encoder instanceof AvcEncoder) this.encoder.encoding.bitRate = bitRate;
  }

  private planar(data: Uint8Array): Uint8Array {
    const size = this.inputSize;
    if (data.length < size)
      throw new BadMedia(`A picture has ${size} bytes, and ${data.length} were queued`);
    const yuv = data.slice(0, size);
    if (this.format.number('color-format') !== Color.SEMI_PLANAR) return yuv;
    const [area, quarter] = [size / 1.5, size / 6];
    for (let at = 0; at < quarter * 2; at++)
      yuv[area + (at & 1) * quarter + (at >> 1)] = data[area + at];
    return yuv;
  }

  private outputs(samples: Sample[]): (Output | MediaFormat)[] {
    const outputs = samples.map(({ data, timeUs, isKey }) => ({
      data,
      timeUs,
      flags: isKey ? Flag.KEY : 0,
    }));
    if (this.isAnnounced || outputs.length === 0) return outputs;
    this.isAnnounced = true;
    const format = MediaFormat.ofTrack(this.encoder.format);
    format.removeKey('durationUs');
    if (this.encoder.format.csd.length === 0) return [format, ...outputs];
    return [
      format,
      { data: joinBytes(this.encoder.format.csd), timeUs: 0, flags: Flag.CONFIG },
      ...outputs,
    ];
  }
}
