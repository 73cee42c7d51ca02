/** The locales for testing a layout without a translation, with the level that brought each. */
export const PSEUDO_LOCALES = { 'en-XA': 18, 'ar-XB': 21 };

export function pseudoLocalesAt(level: number): string[] {
  return Object.entries(PSEUDO_LOCALES).flatMap(([tag, since]) => (level >= since ? tag : []));
}
