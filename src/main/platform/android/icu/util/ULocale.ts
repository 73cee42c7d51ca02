import { api, java, JavaObject } from '@vm';
import { Locale } from '@java/util/Locale';

@java('android.icu.util.ULocale', { since: 24 })
export class ULocale extends JavaObject {
  constructor(private readonly locale = Locale.ROOT) {
    super();
  }

  @api('(Ljava/util/Locale;)Landroid/icu/util/ULocale;') static forLocale(
    locale: Locale | null,
  ): ULocale | null {
    return locale && new ULocale(locale);
  }

  @api('()Landroid/icu/util/ULocale;') static getDefault(): ULocale {
    return new ULocale(Locale.getDefault());
  }

  @api('(Landroid/icu/util/ULocale;)Landroid/icu/util/ULocale;') static addLikelySubtags({
    locale,
  }: ULocale): ULocale {
    return new ULocale(
      Locale.forLanguageTag(new Intl.Locale(locale.intlLocales()[0]).maximize().baseName),
    );
  }

  @api('()Ljava/util/Locale;') toLocale(): Locale {
    return this.locale;
  }

  @api('()Ljava/lang/String;') getLanguage(): string {
    return this.locale.getLanguage();
  }

  @api('()Ljava/lang/String;') getScript(): string {
    return this.locale.getScript();
  }

  @api('()Ljava/lang/String;') getCountry(): string {
    return this.locale.getCountry();
  }

  @api('()Ljava/lang/String;') toLanguageTag(): string {
    return this.locale.toLanguageTag();
  }

  override equals(other: unknown): boolean {
    return other instanceof ULocale && other.locale.equals(this.locale);
  }

  override hashCode(): number {
    return this.locale.hashCode();
  }

  override toString(): string {
    return this.toLanguageTag().replaceAll('-', '_');
  }
}
