/** The Chinese, Japanese and Korean faces. Each comes in about a hundred slices, which load singly. */
import koreanRanges from '@fontsource-variable/noto-sans-kr/unicode.json';
import chineseRanges from '@fontsource-variable/noto-sans-sc/unicode.json';

/** Jamo, then from the radicals to the syllables, the compatibility ideographs and the wide forms. */
const CJK = /[\u1100-\u11ff\u2e80-\ud7af\uf900-\ufaff\ufe10-\ufe1f\ufe30-\ufe6f\uff00-\uffef]/g;

/** Where both fonts have a character, the first draws it. */
const FONTS: Record<string, Record<string, string>> = { sc: chineseRanges, kr: koreanRanges };

export const CJK_SLICES = Object.entries(FONTS).flatMap(([font, slices]) =>
  Object.entries(slices)
    .filter(([key]) => key.startsWith('['))
    .map(([key, ranges]) => {
      const name = `noto-sans-${font}-${key.slice(1, -1)}`;
      const file = `@fontsource-variable/noto-sans-${font}/files/${name}-wght-normal.woff2`;
      return { face: `dreamlab-${name}`, file, ranges };
    }),
);

let sliceNumbers: Uint16Array | undefined;

/** For each character, the place of its slice counted from 1, or 0. */
function indexSlices(): Uint16Array {
  const numbers = new Uint16Array(0x10000);
  for (let at = CJK_SLICES.length; at > 0; at--)
    for (const [, first, last = first] of CJK_SLICES[at - 1].ranges.matchAll(/\+(\w+)(?:-(\w+))?/g))
      numbers.fill(at, parseInt(first, 16), parseInt(last, 16) + 1);
  return numbers;
}

export function cjkFacesFor(text: string): string[] {
  const faces = new Set<string>();
  for (const [character] of text.matchAll(CJK)) {
    const number = (sliceNumbers ??= indexSlices())[character.charCodeAt(0)];
    if (number > 0) faces.add(CJK_SLICES[number - 1].face);
  }
  return [...faces];
}
