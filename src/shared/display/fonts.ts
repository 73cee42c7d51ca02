/** The bundled typefaces. Text is measured and drawn with these, whatever the host has. */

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
