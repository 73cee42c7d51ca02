/**
 * Image files to pixels. Skia's own decoding finishes on the event loop, which a device does not
 * wait for, so these are WebAssembly builds of the usual libraries, each loaded on first use.
 */
import { createRequire } from 'node:module';

export interface DecodedImage {
  width: number;
  height: number;
  /** RGBA, not premultiplied. */
  data: Uint8ClampedArray;
}

const load = createRequire(__filename);

const FORMATS = [
  { magic: /^.PNG/s, mimeType: 'image/png', library: '@cwasm/lodepng' },
  { magic: /^\xff\xd8/, mimeType: 'image/jpeg', library: '@cwasm/jpeg-turbo' },
  { magic: /^GIF8/, mimeType: 'image/gif', library: '@cwasm/nsgif' },
  { magic: /^RIFF.{4}WEBP/s, mimeType: 'image/webp', library: '@cwasm/webp' },
  { magic: /^BM/, mimeType: 'image/bmp', library: '@cwasm/nsbmp' },
];

/** Null where the bytes are no whole image. */
export function decodeImage(bytes: Uint8Array): { image: DecodedImage; mimeType: string } | null {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  const format = FORMATS.find(({ magic }) => magic.test(start));
  if (!format) return null;
  const library = load(format.library) as { decode(bytes: Uint8Array): DecodedImage };
  try {
    return { image: library.decode(bytes), mimeType: format.mimeType };
  } catch {
    return null;
  }
}

export function isOpaque({ data }: DecodedImage): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 255) return false;
  return true;
}
