/** The bundled typefaces. Text is measured and drawn with these, whatever the host has. */
import { CJK_SLICES, cjkFacesFor } from './cjk-fonts';

const WEIGHT_NAMES: Record<number, string> = {
  100: 'Thin',
  300: 'Light',
  400: 'Regular',
  500: 'Medium',
  700: 'Bold',
  900: 'Black',
};

export const FONT_FAMILIES = {
  sans: { folder: 'roboto', prefix: 'Roboto', weights: [100, 300, 400, 500, 700, 900] },
  serif: { folder: 'noto-serif', prefix: 'NotoSerif', weights: [400, 700] },
  mono: { folder: 'roboto-mono', prefix: 'RobotoMono', weights: [400, 700] },
};

export type FontFamily = keyof typeof FONT_FAMILIES;

export function faceName(family: FontFamily, weight: number, italic: boolean): string {
  return `dreamlab-${family}-w${weight}${italic ? '-italic' : ''}`;
}

/** Each face's file, as a module path. */
export const FONT_FILES = new Map<string, string>();

for (const family of Object.keys(FONT_FAMILIES) as FontFamily[]) {
  const { folder, prefix, weights } = FONT_FAMILIES[family];
  for (const weight of weights) {
    for (const italic of [false, true]) {
      const style = `${weight}${WEIGHT_NAMES[weight]}${italic ? '_Italic' : ''}`;
      const file = `@expo-google-fonts/${folder}/${style}/${prefix}_${style}.ttf`;
      FONT_FILES.set(faceName(family, weight, italic), file);
    }
  }
}

/** Faces for what the families lack, each with the characters that call for it. */
const FALLBACKS = [
  {
    name: 'SansArabic',
    folder: 'sans-arabic',
    covers: /[\u0600-\u06ff\u0750-\u077f\u0870-\u08ff\ufb50-\ufdff\ufe70-\ufefc]/,
  },
  { name: 'SansHebrew', folder: 'sans-hebrew', covers: /\p{sc=Hebrew}/u },
  { name: 'SansDevanagari', folder: 'sans-devanagari', covers: /\p{scx=Devanagari}/u },
  { name: 'SansTamil', folder: 'sans-tamil', covers: /\p{sc=Tamil}/u },
  { name: 'SansThai', folder: 'sans-thai', covers: /\p{sc=Thai}/u },
  { name: 'Emoji', folder: 'emoji', covers: /(?![\u00a9\u00ae\u2122])[\p{ExtPict}\p{RI}]/u },
];
const BEYOND_FAMILIES = /[\u0590-\u1cff\u203c-\uffff]/;

const fallbackName = (folder: string, bold: boolean) => `dreamlab-${folder}-w${bold ? 700 : 400}`;

for (const { name, folder } of FALLBACKS) {
  for (const style of ['400Regular', '700Bold']) {
    const file = `@expo-google-fonts/noto-${folder}/${style}/Noto${name}_${style}.ttf`;
    FONT_FILES.set(fallbackName(folder, style === '700Bold'), file);
  }
}

for (const { face, file } of CJK_SLICES) FONT_FILES.set(face, file);

/** `face`, and after it those that `text` needs besides. */
export function facesFor(face: string, text: string): string[] {
  if (!BEYOND_FAMILIES.test(text)) return [face];
  const bold = /-w[79]00/.test(face);
  const needed = FALLBACKS.filter(({ covers }) => covers.test(text));
  return [face, ...needed.map(({ folder }) => fallbackName(folder, bold)), ...cjkFacesFor(text)];
}
