/** The `npTc` chunk that aapt puts in a nine-patch PNG, and the same bytes as an app sees them. */
import type { Box } from '@shared/display/geometry';

export interface PatchLayout {
  xDivisions: number[];
  yDivisions: number[];
  padding: Box;
}

const HEADER_SIZE = 32;
const PADDING_AT = 12;

/** A file's chunk is big-endian. In memory it is little-endian. */
export function readChunk(bytes: ArrayBufferView, littleEndian: boolean): PatchLayout | null {
  if (bytes.byteLength < HEADER_SIZE) return null;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const [columns, rows] = [view.getUint8(1), view.getUint8(2)];
  if (bytes.byteLength < HEADER_SIZE + (columns + rows) * 4) return null;
  const ints = (at: number, length: number) =>
    Array.from({ length }, (_, index) => view.getInt32(at + index * 4, littleEndian));
  const [left, right, top, bottom] = ints(PADDING_AT, 4);
  return {
    xDivisions: ints(HEADER_SIZE, columns),
    yDivisions: ints(HEADER_SIZE + columns * 4, rows),
    padding: [left, top, right, bottom],
  };
}

export function writeChunk({
  xDivisions,
  yDivisions,
  padding: [left, top, right, bottom],
}: PatchLayout): Int8Array {
  const words = Int32Array.of(0, 0, 0, left, right, top, bottom, 0, ...xDivisions, ...yDivisions);
  const chunk = new Int8Array(words.buffer);
  chunk.set([1, xDivisions.length, yDivisions.length]);
  return chunk;
}

function chunkNamed(name: string, png: Uint8Array): Buffer | null {
  const bytes = Buffer.from(png.buffer, png.byteOffset, png.byteLength);
  if (bytes.toString('latin1', 1, 4) !== 'PNG') return null;
  for (let at = 8; at + 8 <= bytes.length; at += bytes.readUInt32BE(at) + 12) {
    if (bytes.toString('latin1', at + 4, at + 8) === name) {
      return bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at));
    }
  }
  return null;
}

export function layoutInPng(png: Uint8Array): PatchLayout | null {
  const chunk = chunkNamed('npTc', png);
  return chunk && readChunk(chunk, false);
}

/** What the red marks of a nine-patch cut off each side. aapt writes them little-endian. */
export function opticalInsetsInPng(png: Uint8Array): number[] | null {
  const chunk = chunkNamed('npLb', png);
  return chunk && chunk.length >= 16 ? [0, 4, 8, 12].map((at) => chunk.readInt32LE(at)) : null;
}

/** No cell shrinks to nothing, or it could not be stretched again. */
function scaleDivisions(divisions: number[], scale: number, size: number): number[] {
  const scaled: number[] = [];
  for (const [at, division] of divisions.entries()) {
    const least = at === 0 ? 0 : scaled[at - 1] + 1;
    scaled.push(
      Math.min(size - (divisions.length - 1 - at), Math.max(least, Math.round(division * scale))),
    );
  }
  return scaled.map((division) => Math.max(0, division));
}

export function scaleLayout(
  layout: PatchLayout,
  scale: number,
  width: number,
  height: number,
): PatchLayout {
  const [left, top, right, bottom] = layout.padding.map((edge) => Math.round(edge * scale));
  return {
    xDivisions: scaleDivisions(layout.xDivisions, scale, width),
    yDivisions: scaleDivisions(layout.yDivisions, scale, height),
    padding: [left, top, right, bottom],
  };
}
