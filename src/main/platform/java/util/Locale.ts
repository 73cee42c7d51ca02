import { api, environment, field, gap, hashCode, java, JavaObject, processLocal } from '@vm';
import { state } from '@vm/state';
import { Serializable } from '@java/io/Serializable';
import { Cloneable } from '@java/lang/Cloneable';
import { Enum } from '@java/lang/Enum';
import { NullPointerException, RuntimeException } from '@java/lang/exceptions';
import { availableTags, isoCountries, isoLanguages } from './locale/iso-codes';

/** `Locale` keeps the codes that ISO 639 has withdrawn. */
const OLD_CODES = new Map([
  ['he', 'iw'],
  ['id', 'in'],
  ['yi', 'ji'],
]);
const NEW_CODES = new Map([...OLD_CODES].map(([current, old]) => [old, current]));

const LANGUAGE_TAG =
  /^([a-z]{2,8})(?:-([a-z]{4})\b)?(?:-([a-z]{2}|\d{3})\b)?((?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3})\b)*)/i;

function threeLetterCodes(pairs: string): Map<string, string> {
  return new Map(pairs.split(' ').map((pair) => [pair.slice(0, 2), pair.slice(2)]));
}

const LANGUAGES =
  'arara csces dadan dedeu elell eneng esspa fafas fifin frfra hihin huhun inind itita iwheb jajpn kokor ' +
  'nbnob nlnld nonor plpol ptpor roron rurus svswe ththa trtur ukukr vivie zhzho';
const COUNTRIES =
  'ATAUT AUAUS BEBEL BRBRA CACAN CHCHE CNCHN DEDEU DKDNK EGEGY ESESP FIFIN FRFRA GBGBR IDIDN IEIRL ' +
  'ILISR ININD ITITA JPJPN KRKOR MXMEX NLNLD NONOR NZNZL PLPOL PTPRT RURUS SESWE TRTUR TWTWN USUSA';

function threeLetterCode(code: string, pairs: string): string {
  if (code.length !== 2) return code;
  return threeLetterCodes(pairs).get(code) ?? gap(`the three-letter ISO code for ${code}`);
}

@java('java.util.Locale$Category', { since: 24, final: true })
export class LocaleCategory extends Enum {
  @field('Ljava/util/Locale$Category;') static readonly DISPLAY = new LocaleCategory().initEnum(
    'DISPLAY',
    0,
  );
  @field('Ljava/util/Locale$Category;') static readonly FORMAT = new LocaleCategory().initEnum(
    'FORMAT',
    1,
  );
}

/** The defaults that an app has set, by category; null stands for no category. */
const chosenDefaults = processLocal(() => new Map<LocaleCategory | null, Locale>());
let deviceLocale: { tag: string; locale: Locale } | null = null;

@java('java.util.Locale', { final: true, implements: [Cloneable, Serializable] })
export class Locale extends JavaObject {
  @field('Ljava/util/Locale;', { since: 9 }) static readonly ROOT = new Locale();
  @field('Ljava/util/Locale;') static readonly ENGLISH = new Locale('en');
  @field('Ljava/util/Locale;') static readonly FRENCH = new Locale('fr');
  @field('Ljava/util/Locale;') static readonly GERMAN = new Locale('de');
  @field('Ljava/util/Locale;') static readonly ITALIAN = new Locale('it');
  @field('Ljava/util/Locale;') static readonly JAPANESE = new Locale('ja');
  @field('Ljava/util/Locale;') static readonly KOREAN = new Locale('ko');
  @field('Ljava/util/Locale;') static readonly CHINESE = new Locale('zh');
  @field('Ljava/util/Locale;') static readonly SIMPLIFIED_CHINESE = new Locale('zh', 'CN');
  @field('Ljava/util/Locale;') static readonly TRADITIONAL_CHINESE = new Locale('zh', 'TW');
  @field('Ljava/util/Locale;') static readonly FRANCE = new Locale('fr', 'FR');
  @field('Ljava/util/Locale;') static readonly GERMANY = new Locale('de', 'DE');
  @field('Ljava/util/Locale;') static readonly ITALY = new Locale('it', 'IT');
  @field('Ljava/util/Locale;') static readonly JAPAN = new Locale('ja', 'JP');
  @field('Ljava/util/Locale;') static readonly KOREA = new Locale('ko', 'KR');
  @field('Ljava/util/Locale;') static readonly CHINA = Locale.SIMPLIFIED_CHINESE;
  @field('Ljava/util/Locale;') static readonly PRC = Locale.SIMPLIFIED_CHINESE;
  @field('Ljava/util/Locale;') static readonly TAIWAN = Locale.TRADITIONAL_CHINESE;
  @field('Ljava/util/Locale;') static readonly UK = new Locale('en', 'GB');
  @field('Ljava/util/Locale;') static readonly US = new Locale('en', 'US');
  @field('Ljava/util/Locale;') static readonly CANADA = new Locale('en', 'CA');
  @field('Ljava/util/Locale;') static readonly CANADA_FRENCH = new Locale('fr', 'CA');

  private script = '';
  private tag: string | null = null;

  constructor(
    private language = '',
    private country = '',
    private variant = '',
  ) {
    super();
  }

  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)V')
  initLocale(language: string, country = '', variant = ''): this {
    this.language = OLD_CODES.get(language.toLowerCase()) ?? language.toLowerCase();
    this.country = country.toUpperCase();
    this.variant = variant.toString();
    return this;
  }

  @api('()Ljava/util/Locale;')
  @api('(Ljava/util/Locale$Category;)Ljava/util/Locale;', { since: 24 })
  static getDefault(category: LocaleCategory | null = null): Locale {
    const chosen = state.thread && chosenDefaults().get(category);
    return chosen || Locale.ofDevice();
  }

  /** Drops what the running process chose with `setDefault`. */
  static followDevice(): void {
    chosenDefaults().clear();
  }

  static ofDevice(): Locale {
    const tag = environment.locale;
    if (deviceLocale?.tag !== tag) {
      deviceLocale = { tag, locale: tag === 'en-US' ? Locale.US : Locale.forLanguageTag(tag) };
    }
    return deviceLocale.locale;
  }

  /** The default for numbers and dates. */
  static forFormats(): Locale {
    return Locale.getDefault(LocaleCategory.FORMAT);
  }

  @api('(Ljava/util/Locale;)V') static setDefault(locale: Locale | null): void {
    for (const category of [null, LocaleCategory.DISPLAY, LocaleCategory.FORMAT]) {
      Locale.setCategoryDefault(category, locale);
    }
  }

  @api('setDefault(Ljava/util/Locale$Category;Ljava/util/Locale;)V', { since: 24 })
  static setCategoryDefault(category: LocaleCategory | null, locale: Locale | null): void {
    if (locale === null) throw new NullPointerException("Can't set default locale to NULL");
    chosenDefaults().set(category, locale);
  }

  @api('(Ljava/lang/String;)Ljava/util/Locale;', { since: 21 }) static forLanguageTag(
    tag: string,
  ): Locale {
    const [, language = '', script = '', country = '', variants = ''] =
      LANGUAGE_TAG.exec(tag) ?? [];
    if (/^[a-z]+_/i.test(tag)) return Locale.ROOT;
    const variant = variants.slice(1).replaceAll('-', '_');
    const locale = new Locale().initLocale(language === 'und' ? '' : language, country, variant);
    locale.script = script.slice(0, 1).toUpperCase() + script.slice(1).toLowerCase();
    return locale;
  }

  @api('()[Ljava/util/Locale;') static getAvailableLocales(): Locale[] {
    return availableTags().map((tag) => Locale.forLanguageTag(tag));
  }

  @api('()[Ljava/lang/String;') static getISOCountries(): string[] {
    return isoCountries();
  }

  @api('()[Ljava/lang/String;') static getISOLanguages(): string[] {
    return isoLanguages();
  }

  @api('()Ljava/lang/String;') getLanguage(): string {
    return this.language;
  }

  @api('()Ljava/lang/String;') getCountry(): string {
    return this.country;
  }

  @api('()Ljava/lang/String;') getVariant(): string {
    return this.variant;
  }

  @api('()Ljava/lang/String;', { since: 21 }) getScript(): string {
    return this.script;
  }

  @api('()Ljava/lang/String;') getISO3Language(): string {
    return threeLetterCode(this.language, LANGUAGES);
  }

  @api('()Ljava/lang/String;') getISO3Country(): string {
    return threeLetterCode(this.country, COUNTRIES);
  }

  @api('()Ljava/lang/String;', { since: 21 }) toLanguageTag(): string {
    const variants = this.variant.split('_').filter((part) => /^(\w{5,8}|\d\w{3})$/.test(part));
    return [this.baseTag(), ...variants].join('-');
  }

  /** The locales to give `Intl`. English ends the list, so that the host's own is never chosen. */
  intlLocales(): string[] {
    return [this.baseTag(), 'en'];
  }

  /** Whether its formats are those of US English, which need no locale data. */
  isPlainEnglish(): boolean {
    const { language, country } = this;
    return language === '' || (language === 'en' && (country === '' || country === 'US'));
  }

  @api('()Ljava/lang/String;') @api('(Ljava/util/Locale;)Ljava/lang/String;') getDisplayLanguage(
    reader = displayDefault(),
  ): string {
    return displayName('language', NEW_CODES.get(this.language) ?? this.language, reader);
  }

  @api('()Ljava/lang/String;') @api('(Ljava/util/Locale;)Ljava/lang/String;') getDisplayCountry(
    reader = displayDefault(),
  ): string {
    return displayName('region', this.country, reader);
  }

  @api('()Ljava/lang/String;', { since: 21 })
  @api('(Ljava/util/Locale;)Ljava/lang/String;', { since: 21 })
  getDisplayScript(reader = displayDefault()): string {
    return displayName('script', this.script, reader);
  }

  @api('()Ljava/lang/String;')
  @api('(Ljava/util/Locale;)Ljava/lang/String;')
  getDisplayVariant(): string {
    return this.variant;
  }

  @api('()Ljava/lang/String;') @api('(Ljava/util/Locale;)Ljava/lang/String;') getDisplayName(
    reader = displayDefault(),
  ): string {
    const [first = '', ...rest] = [
      this.getDisplayLanguage(reader),
      this.getDisplayScript(reader),
      this.getDisplayCountry(reader),
      this.variant,
    ].filter(Boolean);
    return rest.length > 0 ? `${first} (${rest.join(', ')})` : first;
  }

  override equals(other: unknown): boolean {
    return other instanceof Locale && other.toString() === this.toString();
  }

  override hashCode(): number {
    const parts = [this.language, this.script, this.country, this.variant];
    return parts.reduce((hash, part) => (Math.imul(hash, 31) + hashCode(part)) | 0, 0);
  }

  override toString(): string {
    const { language, country, variant, script } = this;
    if (language === '' && country === '') return '';
    const suffix = (variant && `_${variant}`) + (script && `_#${script}`);
    return country || suffix ? `${language}_${country}${suffix}` : language;
  }

  private baseTag(): string {
    return (this.tag ??= [
      /^[a-z]{2,3}$/.test(this.language) ? (NEW_CODES.get(this.language) ?? this.language) : 'und',
      this.script,
      /^([A-Z]{2}|\d{3})$/.test(this.country) ? this.country : '',
    ]
      .filter(Boolean)
      .join('-'));
  }
}

@java('java.util.Locale$Builder', { since: 21, final: true, newable: true })
export class LocaleBuilder extends JavaObject {
  private subtags = { language: '', script: '', region: '', variant: '' };

  @api('(Ljava/util/Locale;)Ljava/util/Locale$Builder;') setLocale(locale: Locale): this {
    this.subtags = {
      language: locale.getLanguage(),
      script: locale.getScript(),
      region: locale.getCountry(),
      variant: locale.getVariant(),
    };
    return this;
  }

  @api('(Ljava/lang/String;)Ljava/util/Locale$Builder;') setLanguageTag(tag: string): this {
    return this.setLocale(Locale.forLanguageTag(tag));
  }

  @api('(Ljava/lang/String;)Ljava/util/Locale$Builder;') setLanguage(
    language: string | null,
  ): this {
    return this.set('language', language, /^[a-z]{2,8}$/i);
  }

  @api('(Ljava/lang/String;)Ljava/util/Locale$Builder;') setScript(script: string | null): this {
    return this.set('script', script, /^[a-z]{4}$/i);
  }

  @api('(Ljava/lang/String;)Ljava/util/Locale$Builder;') setRegion(region: string | null): this {
    return this.set('region', region, /^([a-z]{2}|\d{3})$/i);
  }

  @api('(Ljava/lang/String;)Ljava/util/Locale$Builder;') setVariant(variant: string | null): this {
    return this.set('variant', variant, /^(([a-z\d]{5,8}|\d[a-z\d]{3})([_-]|$))+$/i);
  }

  @api('()Ljava/util/Locale$Builder;') clear(): this {
    return this.setLocale(Locale.ROOT);
  }

  @api('()Ljava/util/Locale;') build(): Locale {
    const { language, script, region, variant } = this.subtags;
    return Locale.forLanguageTag(
      [language || 'und', script, region, variant.replaceAll('_', '-')].filter(Boolean).join('-'),
    );
  }

  private set(name: keyof LocaleBuilder['subtags'], value: string | null, form: RegExp): this {
    if (value && !form.test(value))
      throw new IllformedLocaleException(`Ill-formed ${name}: ${value} [at index 0]`);
    this.subtags[name] = value ?? '';
    return this;
  }
}

@java('java.util.IllformedLocaleException', { since: 21 })
export class IllformedLocaleException extends RuntimeException {}

function displayDefault(): Locale {
  return Locale.getDefault(LocaleCategory.DISPLAY);
}

const WELL_FORMED = { language: /^[a-z]{2,3}$/, region: /^([A-Z]{2}|\d{3})$/, script: /^\w{4}$/ };

function displayName(type: keyof typeof WELL_FORMED, code: string, reader: Locale): string {
  if (!WELL_FORMED[type].test(code)) return code;
  return new Intl.DisplayNames(reader.intlLocales(), { type }).of(code) ?? code;
}

/** Remembers a locale's data, which is slow to get from `Intl`. */
export function perLocale<T>(load: (locale: Locale) => T): (locale: Locale) => T {
  const loaded = new Map<string, T>();
  return (locale) => {
    const key = locale.toString();
    if (!loaded.has(key)) loaded.set(key, load(locale));
    return loaded.get(key) as T;
  };
}
