import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import type * as H264 from 'h264-mp4-encoder';
import { loadLater } from '@apk/load-later';
import { projectFile } from '@apk/project-files';
import type { VideoEncoding } from '@shared/media/codec-service';

const h264 = loadLater<typeof H264>('h264-mp4-encoder');

/** The fastest, of 0 to 10. */
const SPEED = 10;
const AAC_FRAME = 1024;

export async function encodeAvc(
  encoding: VideoEncoding,
  pictures: Uint8Array[],
): Promise<Uint8Array> {
  const { width, height, frameRate, bitRate } = encoding;
  const encoder = await h264().createH264MP4Encoder();
  const kbps = Math.max(16, Math.round(bitRate / 1000));
  Object.assign(encoder, { width, height, frameRate, kbps, speed: SPEED, groupOfPictures: 1000 });
  encoder.initialize();
  for (const picture of pictures) encoder.addFrameYuv(picture);
  encoder.finalize();
  const file: Uint8Array = encoder.FS.readFile(encoder.outputFilename);
  encoder.FS.unlink(encoder.outputFilename);
  encoder.delete();
  return file;
}

/** FFmpeg's AAC encoder, as Mediabunny's extension builds it. */
interface AacModule {
  HEAPU8: Uint8Array;
  _init_encoder(channels: number, sampleRate: number, bitRate: number): number;
  _get_encoder_extradata(context: number): number;
  _get_encoder_extradata_size(context: number): number;
  _get_encode_input_ptr(context: number, size: number): number;
  _send_frame(context: number, time: bigint): number;
  _receive_packet(context: number): number;
  _get_encoded_data(context: number): number;
  _flush_encoder_start(context: number): void;
}

let createAac: (() => Promise<AacModule>) | undefined;

/** The file is CommonJS but for `import.meta`, so Node loads it as neither kind of module. */
function loadAac(): () => Promise<AacModule> {
  const front = createRequire(projectFile('package.json')).resolve('@mediabunny/aac-encoder');
  const source = readFileSync(join(front, '../../modules/build/aac.js'), 'utf8');
  const exports = {} as { default: () => Promise<AacModule> };
  compileFunction(source.replaceAll('import.meta.url', "''"), ['exports'])(exports);
  return exports.default;
}

export class AacEncoder {
  private readonly frame: Float32Array;
  private filled = 0;
  private time = 0n;

  private constructor(
    private readonly library: AacModule,
    private readonly context: number,
    channels: number,
  ) {
    this.frame = new Float32Array(AAC_FRAME * channels);
  }

  /** The extension's own front runs in yet another thread, whose packets come when they will. */
  static async open(sampleRate: number, channels: number, bitRate: number): Promise<AacEncoder> {
    const library = await (createAac ??= loadAac())();
    const context = library._init_encoder(channels, sampleRate, bitRate);
    if (!context) throw new Error(`AAC has no mode for ${channels} channels at ${sampleRate} Hz`);
    return new AacEncoder(library, context, channels);
  }

  get config(): Uint8Array {
    const { library, context } = this;
    const start = library._get_encoder_extradata(context);
    return library.HEAPU8.slice(start, start + library._get_encoder_extradata_size(context));
  }

  encode(samples: Int16Array | null): Uint8Array[] {
    const packets: Uint8Array[] = [];
    for (const sample of samples ?? []) {
      this.frame[this.filled++] = sample / 32768;
      if (this.filled === this.frame.length) packets.push(...this.send());
    }
    if (samples) return packets;
    if (this.filled > 0) packets.push(...this.send());
    this.library._flush_encoder_start(this.context);
    return [...packets, ...this.receive()];
  }

  private send(): Uint8Array[] {
    const { library, context, frame } = this;
    frame.fill(0, this.filled);
    const input = library._get_encode_input_ptr(context, frame.byteLength);
    library.HEAPU8.set(new Uint8Array(frame.buffer), input);
    if (library._send_frame(context, this.time) < 0) throw new Error('The AAC encoder failed');
    this.time += BigInt(AAC_FRAME);
    this.filled = 0;
    return this.receive();
  }

  private receive(): Uint8Array[] {
    const { library, context } = this;
    const packets: Uint8Array[] = [];
    for (let size; (size = library._receive_packet(context)) > 0;) {
      const start = library._get_encoded_data(context);
      packets.push(library.HEAPU8.slice(start, start + size));
    }
    return packets;
  }
}
