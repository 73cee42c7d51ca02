import { Mime, type Sample, type TrackFormat } from '@shared/media/tracks';
import { encodeSurface } from '../../graphics/engine/skia';
import type { Encoder } from './encoders';
import { toRaster } from './pictures';

/** Skia turns to a lossless form, which is not VP8, at 100. */
const QUALITY = 75;

function chunkOf(file: Uint8Array, name: string): Uint8Array {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  for (let at = 12; at + 8 <= bytes.length;) {
    const size = bytes.readUInt32LE(at + 4);
    if (bytes.toString('latin1', at, at + 4) === name)
      return Uint8Array.from(bytes.subarray(at + 8, at + 8 + size));
    at += 8 + size + (size & 1);
  }
  throw new Error(`A WebP picture has no "${name}" chunk`);
}

/** A lossy WebP picture is one VP8 key frame, so Skia can make a stream of key frames. */
export class Vp8Encoder implements Encoder {
  readonly format: TrackFormat;

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {
    this.format = { mime: Mime.VP8, durationUs: 0, csd: [], width, height };
  }

  add(yuv: Uint8Array, timeUs: number): Sample[] {
    const surface = toRaster({ width: this.width, height: this.height, yuv }).asSurface();
    const data = chunkOf(encodeSurface(surface, 'webp', QUALITY), 'VP8 ');
    return [{ data, timeUs, durationUs: 0, isKey: true }];
  }

  finish(): Sample[] {
    return [];
  }
}
