/** Arithmetic on ARGB colours: blending and filters. */
import type { Blend, FilterData } from './display-list';

export function cssColor(color: number): string {
  const rgba = ((color << 8) | (color >>> 24)) >>> 0;
  return `#${rgba.toString(16).padStart(8, '0')}`;
}

/** Of premultiplied source and destination channels, and their alphas. */
type Formula = (s: number, d: number, sa: number, da: number) => number;

const FORMULAS: Record<Blend, Formula> = {
  CLEAR: () => 0,
  SRC: (s) => s,
  DST: (_s, d) => d,
  SRC_OVER: (s, d, sa) => s + d * (1 - sa),
  DST_OVER: (s, d, _sa, da) => d + s * (1 - da),
  SRC_IN: (s, _d, _sa, da) => s * da,
  DST_IN: (_s, d, sa) => d * sa,
  SRC_OUT: (s, _d, _sa, da) => s * (1 - da),
  DST_OUT: (_s, d, sa) => d * (1 - sa),
  SRC_ATOP: (s, d, sa, da) => s * da + d * (1 - sa),
  DST_ATOP: (s, d, sa, da) => d * sa + s * (1 - da),
  XOR: (s, d, sa, da) => s * (1 - da) + d * (1 - sa),
  DARKEN: (s, d, sa, da) => s + d - Math.max(s * da, d * sa),
  LIGHTEN: (s, d, sa, da) => s + d - Math.min(s * da, d * sa),
  MULTIPLY: (s, d) => s * d,
  SCREEN: (s, d) => s + d - s * d,
  ADD: (s, d) => Math.min(1, s + d),
  OVERLAY: (s, d, sa, da) =>
    s * (1 - da) + d * (1 - sa) + (2 * d <= da ? 2 * s * d : sa * da - 2 * (da - d) * (sa - s)),
};

function toByte(value: number): number {
  return Math.max(0, Math.min(255, Math.round(value)));
}

function blendColors(source: number, destination: number, blend: Blend): number {
  const formula = FORMULAS[blend];
  const sourceAlpha = (source >>> 24) / 255;
  const destinationAlpha = (destination >>> 24) / 255;
  const alpha = formula(sourceAlpha, destinationAlpha, sourceAlpha, destinationAlpha);
  if (alpha <= 0) return 0;
  let result = toByte(alpha * 255) << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const s = (((source >> shift) & 255) / 255) * sourceAlpha;
    const d = (((destination >> shift) & 255) / 255) * destinationAlpha;
    result |= toByte((formula(s, d, sourceAlpha, destinationAlpha) / alpha) * 255) << shift;
  }
  return result;
}

function matrixRow(values: readonly number[], at: number, color: number): number {
  return toByte(
    values[at] * ((color >> 16) & 255) +
      values[at + 1] * ((color >> 8) & 255) +
      values[at + 2] * (color & 255) +
      values[at + 3] * (color >>> 24) +
      values[at + 4],
  );
}

export function filterColor(color: number, filter: FilterData | undefined): number {
  if (!filter) return color;
  if (filter.type === 'blend') return blendColors(filter.color, color, filter.blend);
  const { values } = filter;
  return (
    (matrixRow(values, 15, color) << 24) |
    (matrixRow(values, 0, color) << 16) |
    (matrixRow(values, 5, color) << 8) |
    matrixRow(values, 10, color)
  );
}

export function readPixel(rgba: ArrayLike<number>, at: number): number {
  return (rgba[at + 3] << 24) | (rgba[at] << 16) | (rgba[at + 1] << 8) | rgba[at + 2];
}

export function writePixel(rgba: Uint8ClampedArray, at: number, color: number): void {
  rgba[at] = (color >> 16) & 255;
  rgba[at + 1] = (color >> 8) & 255;
  rgba[at + 2] = color & 255;
  rgba[at + 3] = color >>> 24;
}

export function filterPixels(rgba: Uint8ClampedArray, filter: FilterData): void {
  // Artwork has long runs of one colour.
  let before = 0;
  let after = filterColor(0, filter);
  for (let at = 0; at < rgba.length; at += 4) {
    const color = readPixel(rgba, at);
    if (color !== before) after = filterColor((before = color), filter);
    writePixel(rgba, at, after);
  }
}
