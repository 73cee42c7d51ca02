/** Pixels as Android keeps them in memory: premultiplied, in little-endian words. */
import type { JavaBuffer } from '@java/nio/Buffer';
import { ByteBuffer } from '@java/nio/ByteBuffer';
import { IntBuffer } from '@java/nio/IntBuffer';
import { ShortBuffer } from '@java/nio/ShortBuffer';
import { RuntimeException } from '@java/lang/exceptions';

/** The width and the shift of red, green, blue and alpha, by the name of the config. */
const LAYOUTS: Record<string, { bytes: number; bits: number[]; shifts: number[] }> = {
  ALPHA_8: { bytes: 1, bits: [0, 0, 0, 8], shifts: [0, 0, 0, 0] },
  RGB_565: { bytes: 2, bits: [5, 6, 5, 0], shifts: [11, 5, 0, 0] },
  ARGB_4444: { bytes: 2, bits: [4, 4, 4, 4], shifts: [12, 8, 4, 0] },
  ARGB_8888: { bytes: 4, bits: [8, 8, 8, 8], shifts: [0, 8, 16, 24] },
};

export function packPixels(rgba: Uint8ClampedArray, config: string): Uint8Array {
  const { bytes, bits, shifts } = LAYOUTS[config];
  const packed = new Uint8Array((rgba.length / 4) * bytes);
  for (let at = 0, to = 0; at < rgba.length; at += 4) {
    let word = 0;
    for (let channel = 0; channel < 4; channel++) {
      const level = (rgba[at + channel] / 255) * (channel === 3 ? 1 : rgba[at + 3] / 255);
      word |= Math.round(level * ((1 << bits[channel]) - 1)) << shifts[channel];
    }
    for (let byte = 0; byte < bytes; byte++) packed[to++] = word >> (byte * 8);
  }
  return packed;
}

export function unpackPixels(packed: Uint8Array, config: string, rgba: Uint8ClampedArray): void {
  const { bytes, bits, shifts } = LAYOUTS[config];
  const most = bits.map((width) => (1 << width) - 1);
  for (let at = 0, from = 0; at < rgba.length; at += 4) {
    let word = 0;
    for (let byte = 0; byte < bytes; byte++) word |= packed[from++] << (byte * 8);
    const alpha = most[3] ? ((word >> shifts[3]) & most[3]) / most[3] : 1;
    for (let channel = 0; channel < 3; channel++) {
      // A division by zero gives NaN, which is stored as zero.
      rgba[at + channel] =
        (((word >> shifts[channel]) & most[channel]) / most[channel] / alpha) * 255;
    }
    rgba[at + 3] = alpha * 255;
  }
}

interface Elements {
  length: number;
  [index: number]: number;
}

/** `bytes` as the elements of `buffer`, which must have room for them. */
function elementsFor(buffer: JavaBuffer, bytes: Uint8Array): Elements {
  let elements: Elements;
  if (buffer instanceof ByteBuffer) elements = new Int8Array(bytes.buffer);
  else if (buffer instanceof ShortBuffer)
    elements = new Int16Array(bytes.buffer, 0, bytes.length >> 1);
  else if (buffer instanceof IntBuffer)
    elements = new Int32Array(bytes.buffer, 0, bytes.length >> 2);
  else throw new RuntimeException('unsupported Buffer subclass');
  if (buffer.remaining() < elements.length)
    throw new RuntimeException('Buffer not large enough for pixels');
  return elements;
}

export function putBytes(buffer: JavaBuffer, bytes: Uint8Array): void {
  const elements = elementsFor(buffer, bytes);
  for (let at = 0; at < elements.length; at++) (buffer as IntBuffer).put(elements[at]);
}

export function takeBytes(buffer: JavaBuffer, count: number): Uint8Array {
  const bytes = new Uint8Array(count);
  const elements = elementsFor(buffer, bytes);
  for (let at = 0; at < elements.length; at++) elements[at] = (buffer as IntBuffer).get();
  return bytes;
}
