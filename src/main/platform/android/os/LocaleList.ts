import { api, equals, hashCode, java, JavaObject } from '@vm';
import { NullPointerException } from '@java/lang/exceptions';
import { Locale } from '@java/util/Locale';

@java('android.os.LocaleList', { since: 24 })
export class LocaleList extends JavaObject {
  private locales: readonly Locale[] = [];

  @api('()Landroid/os/LocaleList;') static getEmptyLocaleList(): LocaleList {
    return new LocaleList();
  }

  /** A device has one language, so adjusting changes nothing. */
  @api('()Landroid/os/LocaleList;')
  @api('getAdjustedDefault()Landroid/os/LocaleList;')
  static getDefault(): LocaleList {
    return new LocaleList().initLocaleList([Locale.getDefault()]);
  }

  @api('(Ljava/lang/String;)Landroid/os/LocaleList;') static forLanguageTags(
    tags: string | null,
  ): LocaleList {
    return new LocaleList().initLocaleList(
      tags ? tags.split(',').map((tag) => Locale.forLanguageTag(tag)) : [],
    );
  }

  @api('<init>([Ljava/util/Locale;)V') initLocaleList(locales: readonly Locale[]): this {
    const missing = locales.findIndex((locale) => !locale);
    if (missing >= 0) throw new NullPointerException(`list[${missing}] is null`);
    this.locales = locales.filter(
      (locale, index) => locales.findIndex((each) => equals(each, locale)) === index,
    );
    return this;
  }

  @api('(I)Ljava/util/Locale;') get(index: number): Locale | null {
    return this.locales[index] ?? null;
  }

  @api('()I') size(): number {
    return this.locales.length;
  }

  @api('()Z') isEmpty(): boolean {
    return this.locales.length === 0;
  }

  @api('(Ljava/util/Locale;)I') indexOf(locale: Locale | null): number {
    return this.locales.findIndex((each) => equals(each, locale));
  }

  @api('()Ljava/lang/String;') toLanguageTags(): string {
    return this.locales.map((locale) => locale.toLanguageTag()).join(',');
  }

  override equals(other: unknown): boolean {
    return other instanceof LocaleList && other.toLanguageTags() === this.toLanguageTags();
  }

  override hashCode(): number {
    return this.locales.reduce((hash, locale) => (Math.imul(hash, 31) + hashCode(locale)) | 0, 1);
  }

  override toString(): string {
    return `[${this.locales.map((locale) => locale.toString()).join(',')}]`;
  }

  /** The first that shares its language with one of those supported, or else the first of all. */
  @api('([Ljava/lang/String;)Ljava/util/Locale;') getFirstMatch(
    supported: string[],
  ): Locale | null {
    const languages = supported.map((tag) => Locale.forLanguageTag(tag).getLanguage());
    return this.locales.find((each) => languages.includes(each.getLanguage())) ?? this.get(0);
  }
}
