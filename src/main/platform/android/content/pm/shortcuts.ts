/** An app's dynamic shortcuts. The launcher does not show them, and cannot pin any. */
import { api, field, java, JavaObject } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import { listOf } from '@java/util/ArrayList';
import { checkArgument, nonNull } from '@java/util/checks';
import { elementsOf } from '@java/util/Iterator';
import type { List } from '@java/util/List';
import { Parcelable } from '../../os/Parcelable';
import { ParcelledValue, valueCreator } from '../../os/ParcelledValue';
import type { ComponentName } from '../ComponentName';
import type { Context } from '../Context';
import type { Intent } from '../Intent';
import { registerSystemService } from '../system-services';

const MOST = 5;
const FLAG_MATCH_DYNAMIC = 2;

type Text = CharSequence | null;

interface Parts {
  shortLabel?: Text;
  longLabel?: Text;
  disabledMessage?: Text;
  intents?: Intent[];
  activity?: ComponentName | null;
  categories?: object | null;
  extras?: object | null;
  rank?: number;
}

@java('android.content.pm.ShortcutInfo', { since: 25, implements: [Parcelable] })
export class ShortcutInfo extends ParcelledValue {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = valueCreator<ShortcutInfo>();

  constructor(
    readonly packageName = '',
    readonly id = '',
    readonly parts: Parts = {},
    private readonly published = false,
  ) {
    super();
  }

  @api('()Ljava/lang/String;') getId(): string {
    return this.id;
  }

  @api('()Ljava/lang/String;') getPackage(): string {
    return this.packageName;
  }

  @api('()Z') isDynamic(): boolean {
    return this.published;
  }

  @api('()Ljava/lang/CharSequence;') getShortLabel(): Text {
    return this.parts.shortLabel ?? null;
  }

  @api('()Ljava/lang/CharSequence;') getLongLabel(): Text {
    return this.parts.longLabel ?? null;
  }

  @api('()Ljava/lang/CharSequence;') getDisabledMessage(): Text {
    return this.parts.disabledMessage ?? null;
  }

  @api('()Landroid/content/Intent;') getIntent(): Intent | null {
    return this.parts.intents?.at(-1) ?? null;
  }

  @api('()[Landroid/content/Intent;') getIntents(): Intent[] | null {
    return this.parts.intents?.slice() ?? null;
  }

  @api('()Landroid/content/ComponentName;') getActivity(): ComponentName | null {
    return this.parts.activity ?? null;
  }

  @api('()Ljava/util/Set;') getCategories(): object | null {
    return this.parts.categories ?? null;
  }

  @api('()Landroid/os/PersistableBundle;') getExtras(): object | null {
    return this.parts.extras ?? null;
  }

  @api('()I') getRank(): number {
    return this.parts.rank ?? 0;
  }

  @api('()Z') isEnabled(): boolean {
    return true;
  }

  @api('()Z') @api('isDeclaredInManifest()Z') @api('isImmutable()Z') isPinned(): boolean {
    return false;
  }
}

@java('android.content.pm.ShortcutInfo$Builder', { since: 25 })
export class ShortcutInfoBuilder extends JavaObject {
  private packageName = '';
  private id = '';
  private readonly parts: Parts = {};

  @api('<init>(Landroid/content/Context;Ljava/lang/String;)V') initShortcutInfoBuilder(
    context: Context,
    id: string | null,
  ): this {
    checkArgument(Boolean(id), 'id cannot be empty');
    this.packageName = context.getPackageName();
    this.id = id ?? '';
    return this;
  }

  @api('(Ljava/lang/CharSequence;)Landroid/content/pm/ShortcutInfo$Builder;') setShortLabel(
    shortLabel: Text,
  ): this {
    this.parts.shortLabel = shortLabel;
    return this;
  }

  @api('(Ljava/lang/CharSequence;)Landroid/content/pm/ShortcutInfo$Builder;') setLongLabel(
    longLabel: Text,
  ): this {
    this.parts.longLabel = longLabel;
    return this;
  }

  @api('(Ljava/lang/CharSequence;)Landroid/content/pm/ShortcutInfo$Builder;') setDisabledMessage(
    disabledMessage: Text,
  ): this {
    this.parts.disabledMessage = disabledMessage;
    return this;
  }

  @api('(Landroid/content/ComponentName;)Landroid/content/pm/ShortcutInfo$Builder;') setActivity(
    activity: ComponentName | null,
  ): this {
    this.parts.activity = activity;
    return this;
  }

  @api('(Ljava/util/Set;)Landroid/content/pm/ShortcutInfo$Builder;') setCategories(
    categories: object | null,
  ): this {
    this.parts.categories = categories;
    return this;
  }

  @api('(Landroid/os/PersistableBundle;)Landroid/content/pm/ShortcutInfo$Builder;') setExtras(
    extras: object | null,
  ): this {
    this.parts.extras = extras;
    return this;
  }

  @api('(I)Landroid/content/pm/ShortcutInfo$Builder;') setRank(rank: number): this {
    this.parts.rank = rank;
    return this;
  }

  @api('(Landroid/content/Intent;)Landroid/content/pm/ShortcutInfo$Builder;') setIntent(
    intent: Intent,
  ): this {
    return this.setIntents([intent]);
  }

  @api('([Landroid/content/Intent;)Landroid/content/pm/ShortcutInfo$Builder;') setIntents(
    intents: Intent[],
  ): this {
    for (const intent of intents) nonNull(intent.getAction(), "intent's action must be set");
    this.parts.intents = intents.map((intent) => intent.transported());
    return this;
  }

  @api('(Landroid/graphics/drawable/Icon;)Landroid/content/pm/ShortcutInfo$Builder;', {
    inert: true,
  })
  @api('setLongLived(Z)Landroid/content/pm/ShortcutInfo$Builder;', { since: 29, inert: true })
  setIcon(): this {
    return this;
  }

  @api('()Landroid/content/pm/ShortcutInfo;') build(): ShortcutInfo {
    return new ShortcutInfo(this.packageName, this.id, { ...this.parts });
  }
}

const byPackage = new Map<string, ShortcutInfo[]>();

@java('android.content.pm.ShortcutManager', { since: 25 })
export class ShortcutManager extends JavaObject {
  constructor(private readonly packageName = '') {
    super();
  }

  @api('(Ljava/util/List;)Z', { inert: true }) setDynamicShortcuts(
    shortcuts: List<ShortcutInfo>,
  ): boolean {
    return this.publish(elementsOf(shortcuts));
  }

  @api('(Ljava/util/List;)Z', { inert: true }) addDynamicShortcuts(
    shortcuts: List<ShortcutInfo>,
  ): boolean {
    return this.publish([...this.own, ...elementsOf(shortcuts)]);
  }

  @api('(Landroid/content/pm/ShortcutInfo;)V', { since: 30, inert: true })
  pushDynamicShortcut(shortcut: ShortcutInfo): void {
    this.publish([shortcut, ...this.own.filter(({ id }) => id !== shortcut.id)].slice(0, MOST));
  }

  @api('(Ljava/util/List;)Z') updateShortcuts(shortcuts: List<ShortcutInfo>): boolean {
    const changes = new Map(elementsOf(shortcuts).map(({ id, parts }) => [id, parts]));
    return this.publish(
      this.own.map(
        ({ id, parts }) => new ShortcutInfo(this.packageName, id, { ...parts, ...changes.get(id) }),
      ),
    );
  }

  @api('(Ljava/util/List;)V')
  @api('disableShortcuts(Ljava/util/List;)V')
  @api('disableShortcuts(Ljava/util/List;Ljava/lang/CharSequence;)V')
  removeDynamicShortcuts(ids: List<string>): void {
    this.publish(this.own.filter(({ id }) => !ids.contains(id)));
  }

  @api('()V') removeAllDynamicShortcuts(): void {
    this.publish([]);
  }

  @api('()Ljava/util/List;') getDynamicShortcuts(): List<ShortcutInfo> {
    return listOf(this.own);
  }

  @api('(I)Ljava/util/List;', { since: 30 }) getShortcuts(flags: number): List<ShortcutInfo> {
    return listOf(flags & FLAG_MATCH_DYNAMIC ? this.own : []);
  }

  @api('()Ljava/util/List;') getPinnedShortcuts(): List<ShortcutInfo> {
    return listOf([]);
  }

  @api('()I') getMaxShortcutCountPerActivity(): number {
    return MOST;
  }

  @api('()Z', { since: 26 })
  @api('requestPinShortcut(Landroid/content/pm/ShortcutInfo;Landroid/content/IntentSender;)Z', {
    since: 26,
  })
  @api('isRateLimitingActive()Z')
  isRequestPinShortcutSupported(): boolean {
    return false;
  }

  @api('(Ljava/lang/String;)V', { inert: true })
  @api('enableShortcuts(Ljava/util/List;)V')
  reportShortcutUsed(): void {}

  private get own(): ShortcutInfo[] {
    return byPackage.get(this.packageName) ?? [];
  }

  private publish(shortcuts: ShortcutInfo[]): boolean {
    const distinct = [...new Map(shortcuts.map((each) => [each.id, each])).values()];
    checkArgument(distinct.length <= MOST, 'Max number of dynamic shortcuts exceeded');
    for (const { parts } of distinct) {
      checkArgument(Boolean(parts.shortLabel), 'Short label must be provided');
      nonNull(parts.intents, 'Shortcut Intent must be provided');
    }
    byPackage.set(
      this.packageName,
      distinct.map(({ id, parts }) => new ShortcutInfo(this.packageName, id, parts, true)),
    );
    return true;
  }
}

export function forgetShortcuts(packageName: string): void {
  byPackage.delete(packageName);
}

registerSystemService('shortcut', {
  className: 'android.content.pm.ShortcutManager',
  since: 25,
  create: (context) => new ShortcutManager(context.getPackageName()),
});
