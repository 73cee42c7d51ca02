/** The Chinese, Japanese and Korean faces. Each comes in about a hundred slices, which load singly. */
import koreanRanges from '@fontsource-variable/noto-sans-kr/unicode.json';
import chineseRanges from '@fontsource-variable/noto-sans-sc/unicode.json';

/** Jamo, then from the radicals to the syllables, the compatibility ideographs and the wide forms. */
const CJK = /[\u1100-\u11ff\u2e80-\ud7af\uf900-\ufaff\ufe10-\ufe1f\ufe30-\ufe6f\uff00-\uffef]/g;

const FONTS: Record<string, Record<string, string>> = { sc: chineseRanges, kr: koreanRanges };

export const CJK_SLICES = Object.entries(FONTS).flatMap(([font, slices]) =>
  Object.entries(slices)
    .filter(([key]) => key.startsWith('['))
    .map(([key, ranges]) => {
      const name = `noto-sans-${font}-${key.slice(1, -1)}`;
      const file = `@fontsource-variable/noto-sans-${font}/files/${name}-wght-normal.woff2`;
      return { font, face: `dreamlab-${name}`, file, ranges };
    }),
);

const indexes = new Map<string, Uint16Array>();

/** For each character, the place of its slice of the font counted from 1, or 0. */
function indexOf(font: string): Uint16Array {
  let numbers = indexes.get(font);
  if (numbers) return numbers;
  indexes.set(font, (numbers = new Uint16Array(0x10000)));
  for (const [at, slice] of CJK_SLICES.entries()) {
    if (slice.font !== font) continue;
    for (const [, first, last = first] of slice.ranges.matchAll(/\+(\w+)(?:-(\w+))?/g))
      numbers.fill(at + 1, parseInt(first, 16), parseInt(last, 16) + 1);
  }
  return numbers;
}

export function cjkFacesFor(text: string): string[] {
  const faces = new Set<string>();
  for (const [character] of text.matchAll(CJK)) {
    // The Chinese font's ranges name Korean letters that it has no glyphs for.
    const font = /\p{sc=Hangul}/u.test(character) ? 'kr' : 'sc';
    const code = character.charCodeAt(0);
    const number = indexOf(font)[code] || indexOf('kr')[code];
    if (number > 0) faces.add(CJK_SLICES[number - 1].face);
  }
  return [...faces];
}
