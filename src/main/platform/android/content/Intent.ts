import { api, equals, field, hashCode, java, JavaObject } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import type { Class } from '@java/lang/Class';
import { Cloneable } from '@java/lang/Cloneable';
import type { JavaSet } from '@java/util/Set';
import type { Context } from './Context';
import { Uri } from '../net/Uri';
import { setOf } from '../os/java-values';
import type { Parcel } from '../os/Parcel';
import { Parcelable, parcelCreator } from '../os/Parcelable';
import { ComponentName } from './ComponentName';
import type { ContentResolver } from './ContentResolver';
import { fillIn } from './fill-in';
import { IntentExtras } from './IntentExtras';
import type { ActivityInfo } from './pm/component-infos';
import type { PackageManager } from './pm/PackageManager';
import type { Rect } from '../graphics/Rect';
import type { ClipData } from './ClipData';
import { intentToUri, readIntentUri } from './intent-uri';

type Text = string | null;

const MATCH_DEFAULT_ONLY = 0x10000;

@java('android.content.Intent', { implements: [Parcelable, Cloneable] })
export class Intent extends IntentExtras implements Parcelable {
  static readonly ACTION_MAIN = 'android.intent.action.MAIN';
  static readonly ACTION_VIEW = 'android.intent.action.VIEW';
  static readonly ACTION_CHOOSER = 'android.intent.action.CHOOSER';
  static readonly CATEGORY_DEFAULT = 'android.intent.category.DEFAULT';
  static readonly CATEGORY_HOME = 'android.intent.category.HOME';
  static readonly CATEGORY_INFO = 'android.intent.category.INFO';
  static readonly CATEGORY_LAUNCHER = 'android.intent.category.LAUNCHER';
  static readonly CATEGORY_LEANBACK_LAUNCHER = 'android.intent.category.LEANBACK_LAUNCHER';
  static readonly EXTRA_INTENT = 'android.intent.extra.INTENT';
  static readonly EXTRA_TITLE = 'android.intent.extra.TITLE';
  static readonly FLAG_ACTIVITY_CLEAR_TASK = 0x8000;
  static readonly FLAG_ACTIVITY_REORDER_TO_FRONT = 0x20000;
  static readonly FLAG_ACTIVITY_EXCLUDE_FROM_RECENTS = 0x800000;
  static readonly FLAG_ACTIVITY_FORWARD_RESULT = 0x2000000;
  static readonly FLAG_ACTIVITY_CLEAR_TOP = 0x4000000;
  static readonly FLAG_ACTIVITY_MULTIPLE_TASK = 0x8000000;
  static readonly FLAG_ACTIVITY_NEW_TASK = 0x10000000;
  static readonly FLAG_ACTIVITY_SINGLE_TOP = 0x20000000;
  static readonly FLAG_ACTIVITY_NO_HISTORY = 0x40000000;

  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) => {
    const intent = new Intent();
    intent.readFromParcel(parcel);
    return intent;
  });

  categories: readonly string[] = [];
  private data: Uri | null = null;
  private type: Text = null;
  private targetPackage: Text = null;
  private component: ComponentName | null = null;
  private flags = 0;
  private identifier: Text = null;
  private selector: Intent | null = null;
  private sourceBounds: Rect | null = null;
  private clip: ClipData | null = null;

  constructor(private action: Text = null) {
    super();
  }

  @api('<init>()V')
  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;Landroid/net/Uri;)V')
  @api('<init>(Ljava/lang/String;Landroid/net/Uri;Landroid/content/Context;Ljava/lang/Class;)V')
  initIntent(action: Text = null, data: Uri | null = null, context?: Context, type?: Class): this {
    this.action = action;
    this.data = data;
    return context === undefined ? this : this.setClassName(context, type ?? null);
  }

  @api('<init>(Landroid/content/Context;Ljava/lang/Class;)V') initExplicit(
    context: Context,
    type: Class,
  ): this {
    return this.setClassName(context, type);
  }

  @api('<init>(Landroid/content/Intent;)V') initCopy(source: Intent): this {
    this.copyFilter(source);
    this.copyRest(source);
    this.extras = source.getExtras();
    return this;
  }

  @api('(Landroid/content/Intent;Ljava/lang/CharSequence;)Landroid/content/Intent;')
  static createChooser(target: Intent, title: CharSequence | null): Intent {
    const chooser = new Intent(Intent.ACTION_CHOOSER).putExtra(Intent.EXTRA_INTENT, target);
    return title === null ? chooser : chooser.putExtra(Intent.EXTRA_TITLE, title);
  }

  @api('(Landroid/content/ComponentName;)Landroid/content/Intent;', { since: 11 })
  static makeMainActivity(component: ComponentName): Intent {
    return new Intent(Intent.ACTION_MAIN)
      .setComponent(component)
      .addCategory(Intent.CATEGORY_LAUNCHER);
  }

  @api('(Landroid/content/ComponentName;)Landroid/content/Intent;', { since: 11 })
  static makeRestartActivityTask(component: ComponentName): Intent {
    const flags = Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_CLEAR_TASK;
    return Intent.makeMainActivity(component).addFlags(flags);
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;', { since: 16 }) static normalizeMimeType(
    type: Text,
  ): Text {
    return type && type.split(';')[0].trim().toLowerCase();
  }

  override clone(): Intent {
    return new Intent().initCopy(this);
  }

  @api('()Landroid/content/Intent;') cloneFilter(): Intent {
    return new Intent().copyFilter(this);
  }

  /** A copy for another component, which shares nothing that can change. It calls the app's code. */
  transported(): Intent {
    const copy = this.cloneFilter().copyRest(this);
    copy.extras = this.extras && this.extras.transported();
    return copy;
  }

  @api('()Ljava/lang/String;') getAction(): Text {
    return this.action;
  }

  @api('(Ljava/lang/String;)Landroid/content/Intent;') setAction(action: Text): this {
    this.action = action;
    return this;
  }

  @api('()Landroid/net/Uri;') getData(): Uri | null {
    return this.data;
  }

  @api('()Ljava/lang/String;') getDataString(): Text {
    return this.data && this.data.toString();
  }

  @api('()Ljava/lang/String;') getScheme(): Text {
    return this.data && this.data.getScheme();
  }

  @api('(Landroid/content/Context;)Ljava/lang/String;') resolveType(context: Context): Text {
    return this.resolveTypeWith(context.getContentResolver());
  }

  @api('resolveType(Landroid/content/ContentResolver;)Ljava/lang/String;') resolveTypeWith(
    resolver: ContentResolver,
  ): Text {
    const data = this.getData();
    return this.type ?? (data?.getScheme() === 'content' ? resolver.getType(data) : null);
  }

  @api('(Landroid/content/ContentResolver;)Ljava/lang/String;') resolveTypeIfNeeded(
    resolver: ContentResolver,
  ): Text {
    return this.getComponent() ? this.type : this.resolveTypeWith(resolver);
  }

  @api('()Ljava/lang/String;') getType(): Text {
    return this.type;
  }

  @api('(Landroid/net/Uri;)Landroid/content/Intent;') setData(data: Uri | null): this {
    return this.setDataAndType(data, null);
  }

  @api('(Ljava/lang/String;)Landroid/content/Intent;') setType(type: Text): this {
    return this.setDataAndType(null, type);
  }

  @api('(Landroid/net/Uri;Ljava/lang/String;)Landroid/content/Intent;') setDataAndType(
    data: Uri | null,
    type: Text,
  ): this {
    this.data = data;
    this.type = type;
    return this;
  }

  @api('(Landroid/net/Uri;)Landroid/content/Intent;', { since: 16 }) setDataAndNormalize(
    data: Uri,
  ): this {
    return this.setData(data.normalizeScheme());
  }

  @api('(Ljava/lang/String;)Landroid/content/Intent;', { since: 16 }) setTypeAndNormalize(
    type: Text,
  ): this {
    return this.setType(Intent.normalizeMimeType(type));
  }

  @api('(Ljava/lang/String;)Z') hasCategory(category: string): boolean {
    return this.categories.includes(category);
  }

  @api('()Ljava/util/Set;') getCategories(): JavaSet<string> | null {
    return this.categories.length > 0 ? setOf(this.categories) : null;
  }

  @api('(Ljava/lang/String;)Landroid/content/Intent;') addCategory(category: string): this {
    if (!this.hasCategory(category)) this.categories = [...this.categories, category];
    return this;
  }

  @api('(Ljava/lang/String;)V') removeCategory(category: string): void {
    this.categories = this.categories.filter((each) => each !== category);
  }

  @api('()I') getFlags(): number {
    return this.flags;
  }

  @api('(I)Landroid/content/Intent;') setFlags(flags: number): this {
    this.flags = flags;
    return this;
  }

  @api('(I)Landroid/content/Intent;') addFlags(flags: number): this {
    return this.setFlags(this.flags | flags);
  }

  @api('(I)V', { since: 26 }) removeFlags(flags: number): void {
    this.flags &= ~flags;
  }

  hasFlag(flag: number): boolean {
    return (this.flags & flag) !== 0;
  }

  @api('()Ljava/lang/String;', { since: 4 }) getPackage(): Text {
    return this.targetPackage;
  }

  @api('(Ljava/lang/String;)Landroid/content/Intent;', { since: 4 }) setPackage(
    packageName: Text,
  ): this {
    this.targetPackage = packageName;
    return this;
  }

  @api('()Landroid/content/ComponentName;') getComponent(): ComponentName | null {
    return this.component;
  }

  @api('(Landroid/content/ComponentName;)Landroid/content/Intent;') setComponent(
    component: ComponentName | null,
  ): this {
    this.component = component;
    return this;
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)Landroid/content/Intent;')
  @api('(Landroid/content/Context;Ljava/lang/String;)Landroid/content/Intent;')
  @api('setClass(Landroid/content/Context;Ljava/lang/Class;)Landroid/content/Intent;')
  setClassName(owner: string | Context, type: string | Class | null): this {
    return this.setComponent(new ComponentName().initComponentName(owner, type));
  }

  @api('(Landroid/content/pm/PackageManager;)Landroid/content/ComponentName;') resolveActivity(
    packages: PackageManager,
  ): ComponentName | null {
    if (this.component) return this.component;
    const info = this.resolveActivityInfo(packages, 0);
    return info && new ComponentName().initComponentName(info.packageName, info.name);
  }

  @api('(Landroid/content/pm/PackageManager;I)Landroid/content/pm/ActivityInfo;')
  resolveActivityInfo(packages: PackageManager, flags: number): ActivityInfo | null {
    return packages.resolveActivity(this, flags | MATCH_DEFAULT_ONLY)?.activityInfo ?? null;
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)Landroid/content/Intent;', { since: 15 })
  static makeMainSelectorActivity(action: string, category: string): Intent {
    const intent = new Intent(Intent.ACTION_MAIN).addCategory(Intent.CATEGORY_LAUNCHER);
    intent.setSelector(new Intent(action).addCategory(category));
    return intent;
  }

  @api('(Ljava/lang/String;I)Landroid/content/Intent;', { since: 4 })
  @api('getIntent(Ljava/lang/String;)Landroid/content/Intent;')
  static parseUri(text: string, flags = 0): Intent {
    return readIntentUri(new Intent(Intent.ACTION_VIEW), text, flags);
  }

  @api('(I)Ljava/lang/String;', { since: 4 }) @api('toURI()Ljava/lang/String;') toUri(
    flags = 0,
  ): string {
    return intentToUri(this, flags);
  }

  @api('()Landroid/content/Intent;', { since: 15 }) getSelector(): Intent | null {
    return this.selector;
  }

  @api('()Landroid/graphics/Rect;', { since: 7 }) getSourceBounds(): Rect | null {
    return this.sourceBounds;
  }

  @api('()Landroid/content/ClipData;', { since: 16 }) getClipData(): ClipData | null {
    return this.clip;
  }

  @api('(Landroid/content/Intent;)V', { since: 15 }) setSelector(selector: Intent | null): void {
    this.selector = selector;
  }

  @api('(Landroid/graphics/Rect;)V', { since: 7 }) setSourceBounds(bounds: Rect | null): void {
    this.sourceBounds = bounds;
  }

  @api('(Landroid/content/ClipData;)V', { since: 16 }) setClipData(clip: ClipData | null): void {
    this.clip = clip;
  }

  @api('()Ljava/lang/String;', { since: 29 }) getIdentifier(): Text {
    return this.identifier;
  }

  @api('(Ljava/lang/String;)Landroid/content/Intent;', { since: 29 }) setIdentifier(
    identifier: Text,
  ): this {
    this.identifier = identifier;
    return this;
  }

  @api('(Landroid/content/Intent;I)I') fillIn(other: Intent, flags: number): number {
    return fillIn(this, other, flags);
  }

  @api('(Landroid/content/Intent;)Z') filterEquals(other: Intent | null): boolean {
    if (other === null || other.categories.length !== this.categories.length) return false;
    const theirs = other.filterParts();
    return (
      this.filterParts().every((part, index) => equals(part, theirs[index])) &&
      this.categories.every((category) => other.hasCategory(category))
    );
  }

  @api('()I') filterHashCode(): number {
    const parts = [...this.filterParts(), ...this.categories];
    return parts.reduce((sum: number, part) => (sum + (part === null ? 0 : hashCode(part))) | 0, 0);
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeString(this.action);
    Uri.writeNullable(parcel, this.data);
    parcel.writeString(this.type);
    parcel.writeInt(this.flags);
    parcel.writeString(this.targetPackage);
    ComponentName.writeNullable(this.component, parcel);
    parcel.writeStringArray([...this.categories]);
    parcel.writeBundle(this.extras);
    parcel.writeString(this.identifier);
    const hasRest = Boolean(this.selector ?? this.sourceBounds ?? this.clip);
    parcel.writeBoolean(hasRest);
    if (hasRest) parcel.buffer.writeObject(new Intent().copyRest(this));
  }

  @api('(Landroid/os/Parcel;)V') readFromParcel(parcel: Parcel): void {
    this.action = parcel.readString();
    this.data = Uri.CREATOR.createFromParcel(parcel);
    this.type = parcel.readString();
    this.flags = parcel.readInt();
    this.targetPackage = parcel.readString();
    this.component = ComponentName.readFromParcel(parcel);
    this.categories = (parcel.createStringArray() ?? []) as string[];
    this.extras = parcel.readBundle();
    this.identifier = parcel.readString();
    if (parcel.readBoolean()) this.copyRest(parcel.buffer.readObject() as Intent);
  }

  override toString(): string {
    const parts = [
      this.action && `act=${this.action}`,
      this.categories.length > 0 && `cat=[${this.categories.join(',')}]`,
      this.data && `dat=${this.data}`,
      this.type && `typ=${this.type}`,
      this.flags && `flg=0x${(this.flags >>> 0).toString(16)}`,
      this.targetPackage && `pkg=${this.targetPackage}`,
      this.component && `cmp=${this.component.flattenToShortString()}`,
      this.extras && '(has extras)',
    ];
    return `Intent { ${parts.filter(Boolean).join(' ')} }`;
  }

  private filterParts(): (JavaObject | Text)[] {
    return [this.action, this.data, this.type, this.targetPackage, this.component, this.identifier];
  }

  private copyRest(source: Intent): this {
    this.selector = source.selector?.clone() ?? null;
    this.sourceBounds = source.sourceBounds;
    this.clip = source.clip;
    return this.setFlags(source.flags);
  }

  private copyFilter(source: Intent): this {
    this.action = source.action;
    this.categories = source.categories;
    this.targetPackage = source.targetPackage;
    this.component = source.component;
    this.identifier = source.identifier;
    return this.setDataAndType(source.data, source.type);
  }
}
