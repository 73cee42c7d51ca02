import { api, clock, field, java, JavaObject, typedArray } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import type { Context } from '../content/Context';
import type { Bitmap } from '../graphics/Bitmap';
import { Icon } from '../graphics/drawable/Icon';
import { AudioAttributes } from '../media/AudioAttributes';
import type { Uri } from '../net/Uri';
import { Bundle } from '../os/Bundle';
import type { Parcel } from '../os/Parcel';
import { Parcelable, parcelCreator } from '../os/Parcelable';
import type { RemoteViews } from '../widget/RemoteViews';
import { transportedText } from '../widget/text/transported-text';
import type { NotificationAction } from './NotificationAction';
import type { PendingIntent } from './PendingIntent';

/** `Notification.FLAG_*`. */
export const NotificationFlag = {
  SHOW_LIGHTS: 0x1,
  ONGOING_EVENT: 0x2,
  ONLY_ALERT_ONCE: 0x8,
  AUTO_CANCEL: 0x10,
  NO_CLEAR: 0x20,
  FOREGROUND_SERVICE: 0x40,
  LOCAL_ONLY: 0x100,
  GROUP_SUMMARY: 0x200,
};

/** `Notification.EXTRA_*`, where a notification keeps what it says. */
export const Extra = {
  TITLE: 'android.title',
  TITLE_BIG: 'android.title.big',
  TEXT: 'android.text',
  BIG_TEXT: 'android.bigText',
  TEXT_LINES: 'android.textLines',
  SUB_TEXT: 'android.subText',
  INFO_TEXT: 'android.infoText',
  SUMMARY_TEXT: 'android.summaryText',
  PICTURE: 'android.picture',
  LARGE_ICON_BIG: 'android.largeIcon.big',
  PROGRESS: 'android.progress',
  PROGRESS_MAX: 'android.progressMax',
  PROGRESS_INDETERMINATE: 'android.progressIndeterminate',
  SHOW_WHEN: 'android.showWhen',
  SHOW_CHRONOMETER: 'android.showChronometer',
  CHRONOMETER_COUNT_DOWN: 'android.chronometerCountDown',
  COLORIZED: 'android.colorized',
  TEMPLATE: 'android.template',
};

@java('android.app.Notification', { implements: [Parcelable] })
export class Notification extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) =>
    (parcel.buffer.readObject() as Notification).clone(),
  );
  @field('Landroid/media/AudioAttributes;', { since: 21 })
  static readonly AUDIO_ATTRIBUTES_DEFAULT = new AudioAttributes(5, 4);

  @field('J') when = 0n;
  @field('I') icon = 0;
  @field('I') iconLevel = 0;
  @field('I') number = 0;
  @field('I') flags = 0;
  @field('I') defaults = 0;
  @field('I', { since: 16 }) priority = 0;
  @field('I', { since: 21 }) color = 0;
  @field('I', { since: 21 }) visibility = 0;
  @field('Ljava/lang/String;', { since: 21 }) category: string | null = null;
  @field('Ljava/lang/CharSequence;') tickerText: CharSequence | null = null;
  @field('Landroid/graphics/Bitmap;', { since: 11 }) largeIcon: Bitmap | null = null;
  @field('Landroid/app/PendingIntent;') contentIntent: PendingIntent | null = null;
  @field('Landroid/app/PendingIntent;') deleteIntent: PendingIntent | null = null;
  @field('Landroid/app/PendingIntent;', { since: 9 }) fullScreenIntent: PendingIntent | null = null;
  @field('Landroid/widget/RemoteViews;') contentView: RemoteViews | null = null;
  @field('Landroid/widget/RemoteViews;', { since: 16 }) bigContentView: RemoteViews | null = null;
  @field('Landroid/widget/RemoteViews;', { since: 21 }) headsUpContentView: RemoteViews | null =
    null;
  @field('Landroid/widget/RemoteViews;', { since: 11 }) tickerView: RemoteViews | null = null;
  @field('Landroid/app/Notification;', { since: 21 }) publicVersion: Notification | null = null;
  @field('[Landroid/app/Notification$Action;', { since: 19 }) actions: NotificationAction[] | null =
    null;
  @field('Landroid/net/Uri;') sound: Uri | null = null;
  @field('I') audioStreamType = -1;
  @field('[J') vibrate: BigInt64Array | null = null;
  @field('I') ledARGB = 0;
  @field('I') ledOnMS = 0;
  @field('I') ledOffMS = 0;
  @field('Landroid/media/AudioAttributes;', { since: 21 }) audioAttributes: AudioAttributes | null =
    Notification.AUDIO_ATTRIBUTES_DEFAULT;
  @field('Landroid/os/Bundle;', { since: 19 }) extras: Bundle | null = new Bundle();

  smallIcon: Icon | null = null;
  /** A large icon that was not given as a bitmap. */
  largePicture: Icon | null = null;
  channelId: string | null = null;
  group: string | null = null;
  sortKey: string | null = null;
  shortcutId: string | null = null;
  timeoutAfter = 0n;
  badgeIconType = 0;
  groupAlertBehavior = 0;
  /** Whether it was given a title and a text, as opposed to nothing or a layout of its own. */
  hasStandardContent = false;

  @api('<init>()V')
  @api('<init>(ILjava/lang/CharSequence;J)V')
  initNotification(
    icon = 0,
    tickerText: CharSequence | null = null,
    when = BigInt(clock.currentTimeMillis()),
  ): this {
    return Object.assign(this, { icon, tickerText, when });
  }

  /** The SDK dropped it at level 23, and devices still have it. */
  @api(
    '(Landroid/content/Context;Ljava/lang/CharSequence;Ljava/lang/CharSequence;Landroid/app/PendingIntent;)V',
  )
  setLatestEventInfo(
    _context: Context,
    title: CharSequence | null,
    text: CharSequence | null,
    intent: PendingIntent | null,
  ): void {
    this.extras ??= new Bundle();
    this.extras.put(Extra.TITLE, transportedText(title));
    this.extras.put(Extra.TEXT, transportedText(text));
    this.contentIntent = intent;
    this.contentView = null;
    this.hasStandardContent = true;
  }

  @api('()Landroid/graphics/drawable/Icon;', { since: 23 }) getSmallIcon(): Icon | null {
    return this.smallIcon;
  }

  @api('()Ljava/lang/String;', { since: 26 }) getChannelId(): string | null {
    return this.channelId;
  }

  @api('()Ljava/lang/String;', { since: 20 }) getGroup(): string | null {
    return this.group;
  }

  @api('()Ljava/lang/String;', { since: 20 }) getSortKey(): string | null {
    return this.sortKey;
  }

  @api('()Ljava/lang/String;', { since: 26 }) getShortcutId(): string | null {
    return this.shortcutId;
  }

  @api('()J', { since: 26 }) getTimeoutAfter(): bigint {
    return this.timeoutAfter;
  }

  @api('()I', { since: 26 }) getBadgeIconType(): number {
    return this.badgeIconType;
  }

  @api('()I', { since: 26 }) getGroupAlertBehavior(): number {
    return this.groupAlertBehavior;
  }

  @api('()Landroid/graphics/drawable/Icon;', { since: 23 }) getLargeIcon(): Icon | null {
    return this.largeIcon ? Icon.createWithBitmap(this.largeIcon) : this.largePicture;
  }

  hasFlag(flags: number): boolean {
    return (this.flags & flags) !== 0;
  }

  setActions(actions: NotificationAction[]): void {
    this.actions =
      actions.length > 0 ? typedArray('[Landroid/app/Notification$Action;', actions) : null;
  }

  @api('()Landroid/app/Notification;', { since: 9 }) override clone(): Notification {
    const copy = new Notification();
    // By the names of a plain one, which leaves out what an app's subclass has added.
    for (const key of Object.keys(copy)) Reflect.set(copy, key, Reflect.get(this, key));
    copy.extras = this.extras?.clone() ?? new Bundle();
    copy.tickerText = transportedText(this.tickerText);
    copy.contentView = this.contentView && this.contentView.clone();
    copy.bigContentView = this.bigContentView && this.bigContentView.clone();
    copy.headsUpContentView = this.headsUpContentView && this.headsUpContentView.clone();
    copy.setActions([...(this.actions ?? [])]);
    return copy;
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.buffer.writeObject(this.clone());
  }

  override toString(): string {
    return `Notification(channel=${this.channelId} pri=${this.priority} flags=0x${this.flags.toString(16)})`;
  }
}
