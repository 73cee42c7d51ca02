/** What the lists of languages offer. Any other tag can be typed. */
export const COMMON_LOCALES =
  `en-US en-GB ar-EG de-DE es-ES es-MX fa-IR fr-FR he-IL hi-IN id-ID it-IT
  ja-JP ko-KR nl-NL pl-PL pt-BR ru-RU sv-SE th-TH tr-TR uk-UA vi-VN zh-CN zh-TW`.split(/\s+/);

const names = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });

export function localeName(tag: string): string {
  return names.of(tag) ?? tag;
}
