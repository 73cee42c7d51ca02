import { LocaleList } from '@android/os/LocaleList';
import type { Parcel } from '@android/os/Parcel';
import { Parcelable, parcelCreator } from '@android/os/Parcelable';
import { Comparable } from '@java/lang/Comparable';
import { floatToString } from '@java/lang/numbers/float-text';
import { Locale } from '@java/util/Locale';
import { api, equals, field, gap, hashCode, java, JavaObject } from '@vm';

/** `ActivityInfo.CONFIG_*`. */
const CHANGED = {
  locale: 0x4,
  layoutDirection: 0x2000,
  fontScale: 0x40000000,
} as const;

/** Each setting that may be undefined (0): its field, its bits there, and its `CONFIG_*` flag. */
const SETTINGS = [
  ['mcc', -1, 0x1],
  ['mnc', -1, 0x2],
  ['touchscreen', -1, 0x8],
  ['keyboard', -1, 0x10],
  ['keyboardHidden', -1, 0x20],
  ['hardKeyboardHidden', -1, 0x20],
  ['navigationHidden', -1, 0x20],
  ['navigation', -1, 0x40],
  ['orientation', -1, 0x80],
  ['screenLayout', 0x0f, 0x100],
  ['screenLayout', 0x30, 0x100],
  ['screenLayout', 0x300, 0x100],
  ['screenLayout', 0xc0, CHANGED.layoutDirection],
  ['uiMode', 0x0f, 0x200],
  ['uiMode', 0x30, 0x200],
  ['screenWidthDp', -1, 0x400],
  ['screenHeightDp', -1, 0x400],
  ['smallestScreenWidthDp', -1, 0x800],
  ['densityDpi', -1, 0x1000],
  ['colorMode', 0x3, 0x4000],
  ['colorMode', 0xc, 0x4000],
] as const;

const INTEGER_FIELDS = [...new Set(SETTINGS.map(([name]) => name))];
const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|iw|ji|ps|sd|ug|ur|yi)$/;

@java('android.content.res.Configuration', { newable: true, implements: [Parcelable, Comparable] })
export class Configuration extends JavaObject implements Parcelable {
  static readonly ORIENTATION_UNDEFINED = 0;
  static readonly ORIENTATION_PORTRAIT = 1;
  static readonly ORIENTATION_LANDSCAPE = 2;
  static readonly TOUCHSCREEN_NOTOUCH = 1;
  static readonly TOUCHSCREEN_FINGER = 3;
  static readonly KEYBOARD_NOKEYS = 1;
  static readonly KEYBOARD_QWERTY = 2;
  static readonly KEYBOARDHIDDEN_NO = 1;
  static readonly KEYBOARDHIDDEN_YES = 2;
  static readonly HARDKEYBOARDHIDDEN_NO = 1;
  static readonly HARDKEYBOARDHIDDEN_YES = 2;
  static readonly NAVIGATION_NONAV = 1;
  static readonly NAVIGATION_DPAD = 2;
  static readonly NAVIGATIONHIDDEN_NO = 1;
  static readonly NAVIGATIONHIDDEN_YES = 2;
  static readonly SCREENLAYOUT_SIZE_MASK = 0x0f;
  static readonly SCREENLAYOUT_SIZE_SMALL = 1;
  static readonly SCREENLAYOUT_SIZE_NORMAL = 2;
  static readonly SCREENLAYOUT_SIZE_LARGE = 3;
  static readonly SCREENLAYOUT_SIZE_XLARGE = 4;
  static readonly SCREENLAYOUT_LONG_MASK = 0x30;
  static readonly SCREENLAYOUT_LONG_NO = 0x10;
  static readonly SCREENLAYOUT_LONG_YES = 0x20;
  static readonly SCREENLAYOUT_LAYOUTDIR_MASK = 0xc0;
  static readonly SCREENLAYOUT_LAYOUTDIR_LTR = 0x40;
  static readonly SCREENLAYOUT_LAYOUTDIR_RTL = 0x80;
  static readonly SCREENLAYOUT_ROUND_MASK = 0x300;
  static readonly SCREENLAYOUT_ROUND_NO = 0x100;
  static readonly SCREENLAYOUT_ROUND_YES = 0x200;
  static readonly UI_MODE_TYPE_MASK = 0x0f;
  static readonly UI_MODE_TYPE_NORMAL = 1;
  static readonly UI_MODE_TYPE_TELEVISION = 4;
  static readonly UI_MODE_NIGHT_MASK = 0x30;
  static readonly UI_MODE_NIGHT_NO = 0x10;
  static readonly UI_MODE_NIGHT_YES = 0x20;

  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) => {
    const configuration = new Configuration();
    configuration.readFromParcel(parcel);
    return configuration;
  });

  @field('F') fontScale = 1;
  @field('I') mcc = 0;
  @field('I', { since: 31 }) fontWeightAdjustment = 0;
  @field('I') mnc = 0;
  @field('Ljava/util/Locale;') locale: Locale | null = null;
  @field('I', { since: 4 }) screenLayout = 0;
  @field('I', { since: 26 }) colorMode = 0;
  @field('I') touchscreen = 0;
  @field('I') keyboard = 0;
  @field('I') keyboardHidden = 0;
  @field('I', { since: 3 }) hardKeyboardHidden = 0;
  @field('I') navigation = 0;
  @field('I', { since: 5 }) navigationHidden = 0;
  @field('I') orientation = 0;
  @field('I', { since: 8 }) uiMode = 0;
  @field('I', { since: 13 }) screenWidthDp = 0;
  @field('I', { since: 13 }) screenHeightDp = 0;
  @field('I', { since: 13 }) smallestScreenWidthDp = 0;
  @field('I', { since: 17 }) densityDpi = 0;

  @api('(II)Z') static needNewResources(changes: number, interesting: number): boolean {
    return (changes & (interesting | CHANGED.fontScale)) !== 0;
  }

  @api('<init>(Landroid/content/res/Configuration;)V') initConfiguration(
    other: Configuration,
  ): this {
    this.setTo(other);
    return this;
  }

  @api('(Landroid/content/res/Configuration;)V', { since: 8 }) setTo(other: Configuration): void {
    for (const name of INTEGER_FIELDS) this[name] = other[name];
    this.fontScale = other.fontScale;
    this.locale = other.locale;
  }

  @api('()V') setToDefaults(): void {
    this.setTo(new Configuration());
  }

  /** The `CONFIG_*` flags of what `delta` defines and has differently. */
  @api('(Landroid/content/res/Configuration;)I') diff(delta: Configuration): number {
    let changes = 0;
    for (const [name, mask, flag] of SETTINGS) {
      const value = delta[name] & mask;
      if (value !== 0 && value !== (this[name] & mask)) changes |= flag;
    }
    if (delta.fontScale > 0 && delta.fontScale !== this.fontScale) changes |= CHANGED.fontScale;
    if (delta.locale && !equals(delta.locale, this.locale)) {
      changes |= CHANGED.locale | CHANGED.layoutDirection;
    }
    return changes;
  }

  @api('(Landroid/content/res/Configuration;)I') updateFrom(delta: Configuration): number {
    const changes = this.diff(delta);
    if (changes & CHANGED.locale) this.setLocale(delta.locale);
    if (changes & CHANGED.fontScale) this.fontScale = delta.fontScale;
    for (const [name, mask] of SETTINGS) {
      if (delta[name] & mask) this[name] = (this[name] & ~mask) | (delta[name] & mask);
    }
    return changes;
  }

  @api('()Landroid/os/LocaleList;', { since: 24 }) getLocales(): LocaleList {
    return new LocaleList().initLocaleList(this.locale ? [this.locale] : []);
  }

  @api('(Landroid/os/LocaleList;)V', { since: 24 }) setLocales(locales: LocaleList | null): void {
    if (locales && locales.size() > 1) gap('A configuration with several locales');
    this.setLocale(locales?.get(0) ?? null);
  }

  @api('(Ljava/util/Locale;)V', { since: 17 }) setLocale(locale: Locale | null): void {
    this.locale = locale;
    this.setLayoutDirection(locale);
  }

  @api('(Ljava/util/Locale;)V', { since: 17 }) setLayoutDirection(locale: Locale | null): void {
    const direction = RIGHT_TO_LEFT.test(locale?.getLanguage() ?? '')
      ? Configuration.SCREENLAYOUT_LAYOUTDIR_RTL
      : Configuration.SCREENLAYOUT_LAYOUTDIR_LTR;
    this.screenLayout =
      (this.screenLayout & ~Configuration.SCREENLAYOUT_LAYOUTDIR_MASK) | direction;
  }

  @api('()I', { since: 17 }) getLayoutDirection(): number {
    return this.screenLayout & Configuration.SCREENLAYOUT_LAYOUTDIR_RTL ? 1 : 0;
  }

  @api('(I)Z', { since: 11 }) isLayoutSizeAtLeast(size: number): boolean {
    const own = this.screenLayout & Configuration.SCREENLAYOUT_SIZE_MASK;
    return own !== 0 && own >= size;
  }

  @api('()Z', { since: 23 }) isScreenRound(): boolean {
    return (this.screenLayout & Configuration.SCREENLAYOUT_ROUND_YES) !== 0;
  }

  @api('()Z', { since: 26 }) isScreenWideColorGamut(): boolean {
    return (this.colorMode & 0x3) === 0x2;
  }

  @api('()Z', { since: 26 }) isScreenHdr(): boolean {
    return (this.colorMode & 0xc) === 0x8;
  }

  @api('()Z', { since: 30 }) isNightModeActive(): boolean {
    return (this.uiMode & Configuration.UI_MODE_NIGHT_MASK) === Configuration.UI_MODE_NIGHT_YES;
  }

  @api('(Landroid/content/res/Configuration;)I') compareTo(other: Configuration): number {
    const [own, others] = [this.languageTag, other.languageTag];
    const name = INTEGER_FIELDS.find((each) => this[each] !== other[each]);
    return (
      Math.sign(this.fontScale - other.fontScale) ||
      Number(own > others) - Number(own < others) ||
      (name ? this[name] - other[name] : 0)
    );
  }

  @api('equals(Landroid/content/res/Configuration;)Z') equalsConfiguration(
    other: Configuration | null,
  ): boolean {
    return other !== null && this.compareTo(other) === 0;
  }

  override equals(other: unknown): boolean {
    return other instanceof Configuration && this.equalsConfiguration(other);
  }

  override hashCode(): number {
    const seed = hashCode(this.languageTag);
    return INTEGER_FIELDS.reduce((hash, name) => (Math.imul(hash, 31) + this[name]) | 0, seed);
  }

  override toString(): string {
    const size = ['?lsize', 'smll', 'nrml', 'lrg', 'xlrg'][this.screenLayout & 0xf];
    const orientation = ['?orien', 'port', 'land'][this.orientation];
    return (
      `{${floatToString(this.fontScale)} ${this.locale?.toString() ?? '?locale'} ` +
      `sw${this.smallestScreenWidthDp}dp w${this.screenWidthDp}dp h${this.screenHeightDp}dp ` +
      `${this.densityDpi}dpi ${size} ${orientation}${this.isNightModeActive() ? ' night' : ''}}`
    );
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeFloat(this.fontScale);
    parcel.writeString(this.languageTag);
    for (const name of INTEGER_FIELDS) parcel.writeInt(this[name]);
  }

  @api('(Landroid/os/Parcel;)V', { since: 8 }) readFromParcel(parcel: Parcel): void {
    this.fontScale = parcel.readFloat();
    const tag = parcel.readString();
    this.locale = tag ? Locale.forLanguageTag(tag) : null;
    for (const name of INTEGER_FIELDS) this[name] = parcel.readInt();
  }

  private get languageTag(): string {
    return this.locale?.toLanguageTag() ?? '';
  }

  @api('()I', { since: 34 }) getGrammaticalGender(): number {
    return 0;
  }
}
