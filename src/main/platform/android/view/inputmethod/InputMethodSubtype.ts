import type { Parcel } from '@android/os/Parcel';
import { Parcelable, parcelCreator } from '@android/os/Parcelable';
import { api, field, hashCode, java, JavaObject } from '@vm';

type Text = string | null;

/** A language or mode of an input method. */
@java('android.view.inputmethod.InputMethodSubtype', {
  since: 11,
  final: true,
  implements: [Parcelable],
})
export class InputMethodSubtype extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) =>
    new InputMethodSubtype().initInputMethodSubtype(
      parcel.readInt(),
      parcel.readInt(),
      parcel.readString(),
      parcel.readString(),
      parcel.readString(),
      parcel.readInt() !== 0,
      parcel.readInt() !== 0,
      parcel.readInt(),
    ),
  );

  private nameId = 0;
  private iconId = 0;
  private locale = '';
  private mode = '';
  private extras = '';
  private auxiliary = false;
  private overrides = false;
  private id = 0;

  @api('<init>(IILjava/lang/String;Ljava/lang/String;Ljava/lang/String;ZZ)V', { since: 14 })
  @api('<init>(IILjava/lang/String;Ljava/lang/String;Ljava/lang/String;ZZI)V', { since: 17 })
  initInputMethodSubtype(
    nameId: number,
    iconId: number,
    locale: Text,
    mode: Text,
    extras: Text,
    auxiliary: boolean,
    overrides: boolean,
    id = 0,
  ): this {
    const texts = { locale: locale ?? '', mode: mode ?? '', extras: extras ?? '' };
    return Object.assign(this, texts, { nameId, iconId, auxiliary, overrides, id });
  }

  @api('()I') getNameResId(): number {
    return this.nameId;
  }
  @api('()I') getIconResId(): number {
    return this.iconId;
  }
  @api('()Ljava/lang/String;') getLocale(): string {
    return this.locale;
  }
  @api('()Ljava/lang/String;') getMode(): string {
    return this.mode;
  }
  @api('()Ljava/lang/String;') getExtraValue(): string {
    return this.extras;
  }
  @api('()Z', { since: 14 }) isAuxiliary(): boolean {
    return this.auxiliary;
  }
  @api('()Z', { since: 14 }) overridesImplicitlyEnabledSubtype(): boolean {
    return this.overrides;
  }
  @api('(Ljava/lang/String;)Z', { since: 12 }) containsExtraValueKey(key: Text): boolean {
    return this.extra(key) !== undefined;
  }
  @api('(Ljava/lang/String;)Ljava/lang/String;', { since: 12 }) getExtraValueOf(key: Text): Text {
    return this.extra(key)?.[1] || null;
  }

  override equals(other: unknown): boolean {
    return other instanceof InputMethodSubtype && other.identity === this.identity;
  }
  override hashCode(): number {
    return this.id || hashCode(this.identity);
  }

  describeContents(): number {
    return 0;
  }
  writeToParcel(parcel: Parcel): void {
    for (const number of [this.nameId, this.iconId]) parcel.writeInt(number);
    for (const text of [this.locale, this.mode, this.extras]) parcel.writeString(text);
    for (const number of [this.auxiliary, this.overrides, this.id]) parcel.writeInt(Number(number));
  }

  private get identity(): string {
    const { id, locale, mode, extras, auxiliary, overrides } = this;
    return JSON.stringify(id || [locale, mode, extras, auxiliary, overrides]);
  }

  /** Extras are written `key=value,flag`. */
  private extra(key: Text): string[] | undefined {
    const pairs = this.extras.split(',').map((pair) => pair.split('='));
    return pairs.findLast(([name]) => name === key);
  }
}
