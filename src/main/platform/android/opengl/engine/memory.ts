/** Java's arrays and NIO buffers, as the memory that GL reads and writes. */
import { IllegalArgumentException } from '@java/lang/exceptions';
import type { JavaBuffer } from '@java/nio/Buffer';
import type { IntBuffer } from '@java/nio/IntBuffer';

export type Data =
  | Int8Array
  | Uint8Array
  | Int16Array
  | Int32Array
  | Float32Array
  | BigInt64Array
  | JavaBuffer
  | null;

/** From an array's offset or a buffer's position, not copied. `needed` counts bytes. */
export function memoryOf(data: Data, offset = 0, needed = 0): Uint8Array {
  if (!data) throw new IllegalArgumentException('data == null');
  if (!ArrayBuffer.isView(data)) {
    const { buffer, byteOffset, length } = (data as IntBuffer).remainingBytes();
    if (length < needed) throw new IllegalArgumentException('remaining() < needed');
    // Native code takes no notice of a limit.
    return new Uint8Array(buffer, byteOffset);
  }
  if (offset < 0) throw new IllegalArgumentException('offset < 0');
  const start = offset * data.BYTES_PER_ELEMENT;
  if (data.byteLength - start < needed)
    throw new IllegalArgumentException('length - offset < needed');
  return new Uint8Array(data.buffer, data.byteOffset + start, data.byteLength - start);
}

/** So many floats or integers, as bytes. */
export function wordsOf(data: Data, offset: number, count: number): Uint8Array {
  return memoryOf(data, offset, count * 4).subarray(0, Math.max(0, count) * 4);
}

export const intsOf = (data: Data, offset: number, count: number): Int32Array =>
  new Int32Array(wordsOf(data, offset, count).slice().buffer);

export const floatsOf = (data: Data, offset: number, count: number): Float32Array =>
  new Float32Array(wordsOf(data, offset, count).slice().buffer);

function store(data: Data, offset: number, values: ArrayBufferView): void {
  if (values.byteLength > 0)
    memoryOf(data, offset, values.byteLength).set(new Uint8Array(values.buffer));
}

export function storeInts(data: Data, offset: number, values: readonly number[]): void {
  store(data, offset, Int32Array.from(values, Math.round));
}

export function storeFloats(data: Data, offset: number, values: readonly number[]): void {
  store(data, offset, Float32Array.from(values));
}

export function storeLongs(data: Data, offset: number, values: readonly number[]): void {
  store(
    data,
    offset,
    BigInt64Array.from(values, (value) => BigInt(Math.round(value))),
  );
}

/** A Java array has a byte for each boolean, and a buffer an integer. */
export function storeBooleans(data: Data, offset: number, values: readonly number[]): void {
  const flags = values.map((value) => Number(value !== 0));
  if (data instanceof Uint8Array) store(data, offset, Uint8Array.from(flags));
  else storeInts(data, offset, flags);
}

/** Writes a C string of `room` bytes at most. Gives its length. */
export function storeText(data: Data, offset: number, room: number, text: string): number {
  if (room <= 0) return 0;
  const bytes = new TextEncoder().encode(`${text.slice(0, room - 1)}\0`);
  store(data, offset, bytes);
  return bytes.length - 1;
}

export function fourIntsOf(data: Data, offset: number): [number, number, number, number] {
  const [x, y, z, w] = intsOf(data, offset, 4);
  return [x, y, z, w];
}

/** The app's memory, or an offset in a bound buffer. */
export function sourceOf(data: Data | number): Uint8Array | number {
  return typeof data === 'number' ? data : data ? memoryOf(data) : 0;
}
