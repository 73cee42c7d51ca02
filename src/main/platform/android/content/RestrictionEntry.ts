import { api, field, hashCode, java, JavaObject } from '@vm';
import { checkArgument } from '@java/util/checks';
import { Bundle } from '../os/Bundle';
import type { Parcel } from '../os/Parcel';
import { Parcelable, parcelCreator } from '../os/Parcelable';
import type { Context } from './Context';
import { parcelableArray, stringArray } from '../os/bundle-arrays';

export const EntryType = {
  NULL: 0,
  BOOLEAN: 1,
  CHOICE: 2,
  MULTI_SELECT: 4,
  INTEGER: 5,
  STRING: 6,
  BUNDLE: 7,
  BUNDLE_ARRAY: 8,
};

type Text = string | null;
type Texts = string[] | null;

@java('android.content.RestrictionEntry', { since: 18, implements: [Parcelable] })
export class RestrictionEntry extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) =>
    new RestrictionEntry().initFromParcel(parcel),
  );
  private type = EntryType.NULL;
  private key: Text = null;
  private title: Text = null;
  private description: Text = null;
  private labels: Texts = null;
  private choices: Texts = null;
  private value: Text = null;
  private values: Texts = null;
  private children: RestrictionEntry[] | null = null;

  @api('<init>(ILjava/lang/String;)V', { since: 21 }) initRestrictionEntry(
    type: number,
    key: Text,
  ): this {
    this.type = type;
    this.key = key;
    return this;
  }
  @api('<init>(Ljava/lang/String;Ljava/lang/String;)V') initChoice(
    key: Text,
    selected: Text,
  ): this {
    this.value = selected;
    return this.initRestrictionEntry(EntryType.CHOICE, key);
  }
  @api('<init>(Ljava/lang/String;Z)V') initBoolean(key: Text, state: boolean): this {
    this.value = `${state}`;
    return this.initRestrictionEntry(EntryType.BOOLEAN, key);
  }
  @api('<init>(Ljava/lang/String;[Ljava/lang/String;)V') initMultiSelect(
    key: Text,
    selected: Texts,
  ): this {
    this.values = selected;
    return this.initRestrictionEntry(EntryType.MULTI_SELECT, key);
  }
  @api('<init>(Ljava/lang/String;I)V', { since: 21 }) initInteger(key: Text, value: number): this {
    this.value = `${value}`;
    return this.initRestrictionEntry(EntryType.INTEGER, key);
  }
  @api('<init>(Landroid/os/Parcel;)V') initFromParcel(parcel: Parcel): this {
    this.type = parcel.readInt();
    [this.key, this.title, this.description, this.value] = parcel.createStringArray() ?? [];
    [this.labels, this.choices, this.values] = [0, 1, 2].map(
      () => parcel.createStringArray() as Texts,
    );
    const length = parcel.readInt();
    if (length >= 0)
      this.children = Array.from({ length }, () => new RestrictionEntry().initFromParcel(parcel));
    return this;
  }

  @api(
    '(Ljava/lang/String;[Landroid/content/RestrictionEntry;)Landroid/content/RestrictionEntry;',
    { since: 23 },
  )
  static createBundleEntry(key: Text, children: RestrictionEntry[] | null): RestrictionEntry {
    const entry = new RestrictionEntry().initRestrictionEntry(EntryType.BUNDLE, key);
    entry.children = children;
    return entry;
  }
  @api(
    '(Ljava/lang/String;[Landroid/content/RestrictionEntry;)Landroid/content/RestrictionEntry;',
    { since: 23 },
  )
  static createBundleArrayEntry(key: Text, children: RestrictionEntry[] | null): RestrictionEntry {
    checkArgument(
      (children ?? []).every(({ type }) => type === EntryType.BUNDLE),
      'bundle_array restriction can only have nested restriction entries of type bundle',
    );
    return RestrictionEntry.createBundleEntry(key, children).initRestrictionEntry(
      EntryType.BUNDLE_ARRAY,
      key,
    );
  }

  @api('()Ljava/lang/String;') getKey(): Text {
    return this.key;
  }
  @api('()I') getType(): number {
    return this.type;
  }
  @api('(I)V') setType(type: number): void {
    this.type = type;
  }
  @api('()Ljava/lang/String;') getTitle(): Text {
    return this.title;
  }
  @api('(Ljava/lang/String;)V') setTitle(title: Text): void {
    this.title = title;
  }
  @api('()Ljava/lang/String;') getDescription(): Text {
    return this.description;
  }
  @api('(Ljava/lang/String;)V') setDescription(description: Text): void {
    this.description = description;
  }
  @api('()Ljava/lang/String;') getSelectedString(): Text {
    return this.value;
  }
  @api('(Ljava/lang/String;)V') setSelectedString(value: Text): void {
    this.value = value;
  }
  @api('()Z') getSelectedState(): boolean {
    return this.value?.toLowerCase() === 'true';
  }
  @api('(Z)V') setSelectedState(state: boolean): void {
    this.value = `${state}`;
  }
  @api('()I', { since: 21 }) getIntValue(): number {
    return Number(this.value);
  }
  @api('(I)V', { since: 21 }) setIntValue(value: number): void {
    this.value = `${value}`;
  }
  @api('()[Ljava/lang/String;') getAllSelectedStrings(): Texts {
    return this.values;
  }
  @api('([Ljava/lang/String;)V') setAllSelectedStrings(values: Texts): void {
    this.values = values;
  }
  @api('()[Ljava/lang/String;') getChoiceEntries(): Texts {
    return this.labels;
  }
  @api('([Ljava/lang/String;)V') setChoiceEntries(labels: Texts): void {
    this.labels = labels;
  }
  @api('setChoiceEntries(Landroid/content/Context;I)V') loadChoiceEntries(
    context: Context,
    id: number,
  ): void {
    this.labels = context.getResources().getStringArray(id) as Texts;
  }
  @api('()[Ljava/lang/String;') getChoiceValues(): Texts {
    return this.choices;
  }
  @api('([Ljava/lang/String;)V') setChoiceValues(choices: Texts): void {
    this.choices = choices;
  }
  @api('setChoiceValues(Landroid/content/Context;I)V') loadChoiceValues(
    context: Context,
    id: number,
  ): void {
    this.choices = context.getResources().getStringArray(id) as Texts;
  }
  @api('()[Landroid/content/RestrictionEntry;', { since: 23 }) getRestrictions():
    RestrictionEntry[] | null {
    return this.children;
  }
  @api('([Landroid/content/RestrictionEntry;)V', { since: 23 }) setRestrictions(
    children: RestrictionEntry[] | null,
  ): void {
    this.children = children;
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeInt(this.type);
    parcel.writeStringArray([this.key, this.title, this.description, this.value]);
    for (const texts of [this.labels, this.choices, this.values]) parcel.writeStringArray(texts);
    parcel.writeInt(this.children?.length ?? -1);
    for (const child of this.children ?? []) child.writeToParcel(parcel);
  }

  override equals(other: unknown): boolean {
    return other instanceof RestrictionEntry && other.identity === this.identity;
  }
  override hashCode(): number {
    return hashCode(this.identity);
  }

  /** What equal entries share: not their wording or their choices. */
  private get identity(): string {
    const children = this.children?.map(({ identity }) => identity);
    return JSON.stringify([this.type, this.key, this.value, this.values, children]);
  }
}

/** The entries' values by key, as the app will read them. */
export function bundleOfEntries(entries: readonly RestrictionEntry[]): Bundle {
  const bundle = new Bundle();
  for (const entry of entries) {
    const [key, type] = [entry.getKey(), entry.getType()];
    const children = Array.from(entry.getRestrictions() ?? []);
    if (type === EntryType.BOOLEAN) bundle.putBoolean(key, entry.getSelectedState());
    else if (type === EntryType.INTEGER) bundle.putInt(key, entry.getIntValue());
    else if (type === EntryType.MULTI_SELECT)
      bundle.putStringArray(key, stringArray(entry.getAllSelectedStrings()));
    else if (type === EntryType.BUNDLE) bundle.putBundle(key, bundleOfEntries(children));
    else if (type !== EntryType.BUNDLE_ARRAY) bundle.putString(key, entry.getSelectedString());
    else
      bundle.putParcelableArray(
        key,
        parcelableArray(children.map((each) => bundleOfEntries(each.getRestrictions() ?? []))),
      );
  }
  return bundle;
}
