import type { FontData } from '@shared/display/display-list';
import { mapBox, roundBoxOut, type Box } from '@shared/display/geometry';
import type { Face } from './Face';

/** Arabic, Indic and Thai words, and emoji, whose widths are no sum of pairs. */
const SHAPED = /(?:[\u0600-\u0e7f\u{1f000}-\u{1faff}]|\u200d|\ufe0f)+/uy;

function shapedWordAt(text: string, at: number): string | undefined {
  SHAPED.lastIndex = at;
  return SHAPED.exec(text)?.[0];
}

/** Adds up the advances of `text`, and leaves each in `out`. */
function advanceThrough(
  face: Face,
  font: FontData,
  text: string,
  out: Float32Array | null,
): number {
  let total = 0;
  let previous = 0;
  for (let at = 0; at < text.length; at++) {
    const codePoint = text.codePointAt(at) as number;
    const word = codePoint < 0x600 ? undefined : shapedWordAt(text, at);
    if (word) {
      const width = (face.shapedWidth(word) * font.size + font.spacing) * font.scaleX;
      const isEmoji = codePoint > 0xffff;
      if (isEmoji) out?.fill(width, at, at + 1);
      else out?.fill(width / word.length, at, at + word.length);
      total += width;
      previous = 0;
      at += word.length - 1;
      continue;
    }
    const bare = face.advance(previous, codePoint) * font.size;
    const advance = bare && (bare + font.spacing) * font.scaleX;
    if (out) out[at] = advance;
    total += advance;
    previous = codePoint;
    if (codePoint > 0xffff) at++;
  }
  return total;
}

export function textWidth(face: Face, font: FontData, text: string): number {
  return advanceThrough(face, font, text, null);
}

export function charAdvances(face: Face, font: FontData, text: string): Float32Array {
  const advances = new Float32Array(text.length);
  advanceThrough(face, font, text, advances);
  return advances;
}

/** How many characters fit, from the start or the end, and how wide they are. */
export function fittingCount(
  advances: Float32Array,
  forwards: boolean,
  maxWidth: number,
): [number, number] {
  let count = 0;
  let width = 0;
  for (const advance of forwards ? advances : advances.slice().reverse()) {
    // A width that `measureText` gave has been rounded to a float, and must still fit.
    if (width + advance > maxWidth + 1e-3) break;
    width += advance;
    count++;
  }
  return [count, width];
}

export function inkBounds(face: Face, font: FontData, text: string): Box {
  if (text.trim() === '') return [0, 0, 0, 0];
  const { size, scaleX, skewX, spacing } = font;
  const box = mapBox([size * scaleX, 0, size * skewX, size, 0, 0], face.inkBox(text));
  const [before, after] = [spacing / 2, spacing * (text.length - 0.5)];
  return roundBoxOut([box[0] + before * scaleX, box[1], box[2] + after * scaleX, box[3]]);
}
