/** `OES_compressed_paletted_texture`, which ES 1 requires: a palette, then each level's indices. */
import { texImage2D } from '../engine/textures';
import { withTightRows } from '../tight-rows';
import { ES } from './constants';
import type { Pipeline } from './Pipeline';

/** A palette's entries, in the order of the formats' names: those of 4 bits, then those of 8. */
const ENTRIES = [
  { format: ES.RGB, type: ES.UNSIGNED_BYTE, size: 3 },
  { format: ES.RGBA, type: ES.UNSIGNED_BYTE, size: 4 },
  { format: ES.RGB, type: ES.UNSIGNED_SHORT_5_6_5, size: 2 },
  { format: ES.RGBA, type: ES.UNSIGNED_SHORT_4_4_4_4, size: 2 },
  { format: ES.RGBA, type: ES.UNSIGNED_SHORT_5_5_5_1, size: 2 },
];

export const PALETTED_FORMATS = Array.from(
  { length: 2 * ENTRIES.length },
  (_, index) => ES.PALETTE4_RGB8_OES + index,
);

/** `lastLevel` is the negative of the level that the app passed. */
export function loadPaletted(
  { gl, textures }: Pipeline,
  target: number,
  lastLevel: number,
  name: number,
  fullWidth: number,
  fullHeight: number,
  bytes: Uint8Array,
): void {
  const kind = name - ES.PALETTE4_RGB8_OES;
  const { format, type, size } = ENTRIES[kind % ENTRIES.length];
  const bits = kind < ENTRIES.length ? 4 : 8;
  let start = size << bits;
  if (lastLevel < 0 || fullWidth < 0 || fullHeight < 0) return gl.fail(ES.INVALID_VALUE);
  for (let level = 0; level <= lastLevel; level++) {
    const [width, height] = [fullWidth, fullHeight].map((full) => Math.max(1, full >> level));
    const end = start + Math.ceil((width * height * bits) / 8);
    if (end > bytes.length) return gl.fail(ES.INVALID_VALUE);
    const pixels = new Uint8Array(width * height * size);
    for (let pixel = 0; pixel < width * height; pixel++) {
      const entry =
        bits === 8
          ? bytes[start + pixel]
          : (bytes[start + (pixel >> 1)] >> (pixel & 1 ? 0 : 4)) & 15;
      for (let byte = 0; byte < size; byte++)
        pixels[pixel * size + byte] = bytes[entry * size + byte];
    }
    withTightRows(gl, () =>
      texImage2D(gl, target, level, format, width, height, 0, format, type, pixels),
    );
    textures.defined(target, level, format, width, height);
    start = end;
  }
}
