import { createH264MP4Encoder, type H264MP4Encoder } from 'h264-mp4-encoder';
import {
  BufferSource,
  EncodedPacketSink,
  EncodedVideoPacketSource,
  Input,
  MP4,
  Mp4OutputFormat,
  Output,
  StreamTarget,
  type StreamTargetChunk,
} from 'mediabunny';
import type { OutputFile } from '../OutputFile';
import type { YuvPicture } from './YuvPicture';

export const TICKS_PER_SECOND = 30;

/** A key frame comes after this many pictures or ticks, so that a player can seek. */
const GROUP_PICTURES = 90;
const GROUP_TICKS = 10 * TICKS_PER_SECOND;
/** Fine enough for small text. */
const QUANTIZER = 22;
/** The fastest, of 0 to 10. */
const SPEED = 10;
const COLOR_SPACE = {
  primaries: 'bt709',
  transfer: 'iec61966-2-1',
  matrix: 'bt709',
  fullRange: false,
} as const;

interface Group {
  encoder: H264MP4Encoder;
  ticks: number[];
}

/**
 * Writes H.264 in which each picture has a duration of its own. The encoder can only make a whole
 * file, in memory and at a fixed rate. So it makes one for each group of pictures, whose packets are
 * then given their times and moved to the real file.
 */
export class Mp4Writer {
  private readonly source = new EncodedVideoPacketSource('avc');
  private readonly output: Output;
  private group: Group | null = null;

  /** @param mostPictures Makes room for the index at the front, where a browser wants it. */
  constructor(file: OutputFile, mostPictures: number) {
    const stream = new WritableStream<StreamTargetChunk>({
      write: ({ position, data }) => file.writeAt(position, data),
    });
    this.output = new Output({
      format: new Mp4OutputFormat({ fastStart: 'reserve' }),
      target: new StreamTarget(stream),
    });
    this.output.addVideoTrack(this.source, {
      frameRate: TICKS_PER_SECOND,
      maximumPacketCount: mostPictures,
    });
  }

  async add(picture: YuvPicture, tick: number): Promise<void> {
    if (this.output.state === 'pending') await this.output.start();
    const ticks = this.group?.ticks ?? [];
    if (ticks.length >= GROUP_PICTURES || tick - ticks[0] >= GROUP_TICKS) await this.endGroup(tick);
    this.group ??= { encoder: await startEncoder(picture), ticks: [] };
    this.group.encoder.addFrameYuv(picture.bytes);
    this.group.ticks.push(tick);
  }

  async finish(endTick: number): Promise<void> {
    await this.endGroup(endTick);
    await this.output.finalize();
  }

  private async endGroup(endTick: number): Promise<void> {
    if (!this.group) return;
    const { encoder, ticks } = this.group;
    this.group = null;
    encoder.finalize();
    const bytes: Uint8Array = encoder.FS.readFile(encoder.outputFilename);
    encoder.FS.unlink(encoder.outputFilename);
    encoder.delete();
    const input = new Input({ source: new BufferSource(bytes), formats: [MP4] });
    const track = await input.getPrimaryVideoTrack();
    const config = await track?.getDecoderConfig();
    if (!track || !config) throw new Error('The H.264 encoder made no video');
    const decoderConfig = { ...config, colorSpace: COLOR_SPACE };
    let index = 0;
    for await (const packet of new EncodedPacketSink(track).packets()) {
      const timed = packet.clone({
        type: index === 0 ? 'key' : 'delta',
        timestamp: ticks[index] / TICKS_PER_SECOND,
        duration: ((ticks[index + 1] ?? endTick) - ticks[index]) / TICKS_PER_SECOND,
      });
      await this.source.add(timed, { decoderConfig });
      index++;
    }
    if (index !== ticks.length) throw new Error('The H.264 encoder lost a picture');
  }
}

async function startEncoder({ width, height }: YuvPicture): Promise<H264MP4Encoder> {
  const encoder = await createH264MP4Encoder();
  Object.assign(encoder, {
    width,
    height,
    frameRate: TICKS_PER_SECOND,
    quantizationParameter: QUANTIZER,
    speed: SPEED,
    groupOfPictures: GROUP_PICTURES,
  });
  encoder.initialize();
  return encoder;
}
