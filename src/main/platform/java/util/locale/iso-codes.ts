/** The languages, countries and locales that the host's ICU data knows. */

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
/** Regions that have names, but are not countries of ISO 3166. */
const NOT_COUNTRIES = /^(AC|CP|CQ|DG|EA|EU|EZ|IC|QO|TA|UN|X.|ZZ)$/;

function named(type: 'language' | 'region', codes: string[]): string[] {
  const names = new Intl.DisplayNames('en', { type, fallback: 'none' });
  return codes.filter((code) => names.of(code) !== undefined);
}

export function isoLanguages(): string[] {
  return named('language', PAIRS);
}

export function isoCountries(): string[] {
  const codes = PAIRS.map((pair) => pair.toUpperCase());
  const isCurrent = (code: string) => new Intl.Locale(`und-${code}`).region === code;
  return named('region', codes).filter((code) => isCurrent(code) && !NOT_COUNTRIES.test(code));
}

/** Each language alone and in its own country, and each country in its main language. */
export function availableTags(): string[] {
  const likely = (tag: string) => {
    const { language, region } = new Intl.Locale(tag).maximize();
    return region && region.length === 2 ? `${language}-${region}` : language;
  };
  const languages = isoLanguages();
  const tags = [
    ...languages,
    ...languages.map(likely),
    ...isoCountries().map((code) => likely(`und-${code}`)),
  ];
  return Intl.DateTimeFormat.supportedLocalesOf(tags).sort();
}
