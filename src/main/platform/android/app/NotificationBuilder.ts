import { api, clock, gap, java, JavaObject } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import type { Context } from '../content/Context';
import { Bitmap } from '../graphics/Bitmap';
import { Icon } from '../graphics/drawable/Icon';
import type { AudioAttributes } from '../media/AudioAttributes';
import type { Uri } from '../net/Uri';
import { Bundle } from '../os/Bundle';
import type { RemoteViews } from '../widget/RemoteViews';
import { transportedText } from '../widget/text/transported-text';
import { Extra, Notification, NotificationFlag } from './Notification';
import { NotificationAction } from './NotificationAction';
import type { NotificationStyle } from './notification-styles';
import type { PendingIntent } from './PendingIntent';

type Text = CharSequence | null;

@java('android.app.Notification$Builder', { since: 11 })
export class NotificationBuilder extends JavaObject {
  private draft = new Notification();
  private packageName = '';
  private style: NotificationStyle | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Ljava/lang/String;)V', { since: 26 })
  initNotificationBuilder(context: Context, channelId: string | null = null): this {
    this.packageName = context.getPackageName();
    return this.setChannelId(channelId).setWhen(BigInt(clock.currentTimeMillis()));
  }

  @api('(Landroid/content/Context;Landroid/app/Notification;)Landroid/app/Notification$Builder;', {
    since: 24,
  })
  static recoverBuilder(context: Context, notification: Notification): NotificationBuilder {
    const builder = new NotificationBuilder().initNotificationBuilder(context);
    builder.draft = notification.clone();
    return builder;
  }

  @api('()Landroid/app/Notification;', { since: 16 })
  @api('getNotification()Landroid/app/Notification;')
  build(): Notification {
    const built = this.draft.clone();
    built.hasStandardContent = true;
    this.style?.describeIn(built);
    return built;
  }

  @api('(Landroid/app/Notification$Style;)Landroid/app/Notification$Builder;', { since: 16 })
  setStyle(style: NotificationStyle | null): this {
    this.style = style;
    if (style) style.builder = this;
    return this;
  }

  @api('()Landroid/app/Notification$Style;', { since: 28 }) getStyle(): NotificationStyle | null {
    return this.style;
  }

  @api('(I)Landroid/app/Notification$Builder;')
  @api('(II)Landroid/app/Notification$Builder;')
  @api('(Landroid/graphics/drawable/Icon;)Landroid/app/Notification$Builder;', { since: 23 })
  setSmallIcon(icon: Icon | number | null, level = this.draft.iconLevel): this {
    const isResource = typeof icon === 'number';
    this.draft.icon = isResource ? icon : icon?.getType() === 2 ? icon.getResId() : 0;
    this.draft.smallIcon = isResource ? this.iconOf(icon) : icon;
    this.draft.iconLevel = level;
    return this;
  }

  @api('(Landroid/graphics/Bitmap;)Landroid/app/Notification$Builder;')
  @api('(Landroid/graphics/drawable/Icon;)Landroid/app/Notification$Builder;', { since: 23 })
  setLargeIcon(icon: Bitmap | Icon | null): this {
    this.draft.largeIcon = icon instanceof Bitmap ? icon : null;
    this.draft.largePicture = icon instanceof Bitmap ? null : icon;
    return this;
  }

  @api('(Ljava/lang/CharSequence;)Landroid/app/Notification$Builder;') setContentTitle(
    text: Text,
  ): this {
    return this.putText(Extra.TITLE, text);
  }

  @api('(Ljava/lang/CharSequence;)Landroid/app/Notification$Builder;') setContentText(
    text: Text,
  ): this {
    return this.putText(Extra.TEXT, text);
  }

  @api('(Ljava/lang/CharSequence;)Landroid/app/Notification$Builder;', { since: 16 }) setSubText(
    text: Text,
  ): this {
    return this.putText(Extra.SUB_TEXT, text);
  }

  @api('(Ljava/lang/CharSequence;)Landroid/app/Notification$Builder;') setContentInfo(
    text: Text,
  ): this {
    return this.putText(Extra.INFO_TEXT, text);
  }

  @api('(Ljava/lang/CharSequence;)Landroid/app/Notification$Builder;')
  @api('(Ljava/lang/CharSequence;Landroid/widget/RemoteViews;)Landroid/app/Notification$Builder;')
  setTicker(text: Text, views: RemoteViews | null = null): this {
    this.draft.tickerText = text;
    this.draft.tickerView = views;
    return this;
  }

  @api('(IIZ)Landroid/app/Notification$Builder;', { since: 14 }) setProgress(
    max: number,
    progress: number,
    indeterminate: boolean,
  ): this {
    const extras = this.getExtras();
    extras.putInt(Extra.PROGRESS_MAX, max);
    extras.putInt(Extra.PROGRESS, progress);
    extras.putBoolean(Extra.PROGRESS_INDETERMINATE, indeterminate);
    return this;
  }

  @api('(J)Landroid/app/Notification$Builder;') setWhen(when: bigint): this {
    this.draft.when = when;
    return this;
  }

  @api('(Z)Landroid/app/Notification$Builder;', { since: 17 }) setShowWhen(on: boolean): this {
    this.getExtras().putBoolean(Extra.SHOW_WHEN, on);
    return this;
  }

  @api('(Z)Landroid/app/Notification$Builder;', { since: 16 }) setUsesChronometer(
    on: boolean,
  ): this {
    this.getExtras().putBoolean(Extra.SHOW_CHRONOMETER, on);
    return this;
  }

  @api('(Z)Landroid/app/Notification$Builder;', { since: 24 }) setChronometerCountDown(
    on: boolean,
  ): this {
    this.getExtras().putBoolean(Extra.CHRONOMETER_COUNT_DOWN, on);
    return this;
  }

  @api('(Z)Landroid/app/Notification$Builder;', { since: 26 }) setColorized(on: boolean): this {
    this.getExtras().putBoolean(Extra.COLORIZED, on);
    return this;
  }

  @api('(I)Landroid/app/Notification$Builder;') setNumber(number: number): this {
    this.draft.number = number;
    return this;
  }

  @api('(I)Landroid/app/Notification$Builder;', { since: 16 }) setPriority(priority: number): this {
    this.draft.priority = priority;
    return this;
  }

  @api('(I)Landroid/app/Notification$Builder;', { since: 21 }) setColor(color: number): this {
    this.draft.color = color;
    return this;
  }

  @api('(I)Landroid/app/Notification$Builder;', { since: 21 }) setVisibility(
    visibility: number,
  ): this {
    this.draft.visibility = visibility;
    return this;
  }

  @api('(I)Landroid/app/Notification$Builder;') setDefaults(defaults: number): this {
    this.draft.defaults = defaults;
    return this;
  }

  @api('(Ljava/lang/String;)Landroid/app/Notification$Builder;', { since: 21 }) setCategory(
    category: string | null,
  ): this {
    this.draft.category = category;
    return this;
  }

  @api('(Ljava/lang/String;)Landroid/app/Notification$Builder;', { since: 26 }) setChannelId(
    channelId: string | null,
  ): this {
    this.draft.channelId = channelId;
    return this;
  }

  @api('(Ljava/lang/String;)Landroid/app/Notification$Builder;', { since: 20 }) setGroup(
    group: string | null,
  ): this {
    this.draft.group = group;
    return this;
  }

  @api('(Ljava/lang/String;)Landroid/app/Notification$Builder;', { since: 20 }) setSortKey(
    sortKey: string | null,
  ): this {
    this.draft.sortKey = sortKey;
    return this;
  }

  @api('(J)Landroid/app/Notification$Builder;', { since: 26 }) setTimeoutAfter(
    timeoutAfter: bigint,
  ): this {
    this.draft.timeoutAfter = timeoutAfter;
    return this;
  }

  @api('(Landroid/app/Notification;)Landroid/app/Notification$Builder;', { since: 21 })
  setPublicVersion(publicVersion: Notification | null): this {
    this.draft.publicVersion = publicVersion;
    return this;
  }

  @api('([J)Landroid/app/Notification$Builder;') setVibrate(vibrate: BigInt64Array | null): this {
    this.draft.vibrate = vibrate;
    return this;
  }

  @api('(Landroid/app/PendingIntent;)Landroid/app/Notification$Builder;') setContentIntent(
    contentIntent: PendingIntent | null,
  ): this {
    this.draft.contentIntent = contentIntent;
    return this;
  }

  @api('(Landroid/app/PendingIntent;)Landroid/app/Notification$Builder;') setDeleteIntent(
    deleteIntent: PendingIntent | null,
  ): this {
    this.draft.deleteIntent = deleteIntent;
    return this;
  }

  @api('(Landroid/app/PendingIntent;Z)Landroid/app/Notification$Builder;') setFullScreenIntent(
    fullScreenIntent: PendingIntent | null,
  ): this {
    this.draft.fullScreenIntent = fullScreenIntent;
    return this;
  }

  @api('setContent(Landroid/widget/RemoteViews;)Landroid/app/Notification$Builder;')
  @api('(Landroid/widget/RemoteViews;)Landroid/app/Notification$Builder;', { since: 24 })
  setCustomContentView(contentView: RemoteViews | null): this {
    this.draft.contentView = contentView;
    return this;
  }

  @api('(Landroid/widget/RemoteViews;)Landroid/app/Notification$Builder;', { since: 24 })
  setCustomBigContentView(bigContentView: RemoteViews | null): this {
    this.draft.bigContentView = bigContentView;
    return this;
  }

  @api('(Landroid/widget/RemoteViews;)Landroid/app/Notification$Builder;', { since: 24 })
  setCustomHeadsUpContentView(headsUpContentView: RemoteViews | null): this {
    this.draft.headsUpContentView = headsUpContentView;
    return this;
  }

  @api('(I)Landroid/app/Notification$Builder;', { since: 26 }) setBadgeIconType(
    badgeIconType: number,
  ): this {
    this.draft.badgeIconType = badgeIconType;
    return this;
  }

  @api('(Ljava/lang/String;)Landroid/app/Notification$Builder;', { since: 26 }) setShortcutId(
    shortcutId: string | null,
  ): this {
    this.draft.shortcutId = shortcutId;
    return this;
  }

  @api('(I)Landroid/app/Notification$Builder;', { since: 26 }) setGroupAlertBehavior(
    groupAlertBehavior: number,
  ): this {
    this.draft.groupAlertBehavior = groupAlertBehavior;
    return this;
  }

  @api('(Z)Landroid/app/Notification$Builder;') setOngoing(on: boolean): this {
    return this.setFlag(NotificationFlag.ONGOING_EVENT, on);
  }

  @api('(Z)Landroid/app/Notification$Builder;') setAutoCancel(on: boolean): this {
    return this.setFlag(NotificationFlag.AUTO_CANCEL, on);
  }

  @api('(Z)Landroid/app/Notification$Builder;') setOnlyAlertOnce(on: boolean): this {
    return this.setFlag(NotificationFlag.ONLY_ALERT_ONCE, on);
  }

  @api('(Z)Landroid/app/Notification$Builder;', { since: 20 }) setLocalOnly(on: boolean): this {
    return this.setFlag(NotificationFlag.LOCAL_ONLY, on);
  }

  @api('(Z)Landroid/app/Notification$Builder;', { since: 20 }) setGroupSummary(on: boolean): this {
    return this.setFlag(NotificationFlag.GROUP_SUMMARY, on);
  }

  @api('(Landroid/net/Uri;)Landroid/app/Notification$Builder;')
  @api('(Landroid/net/Uri;I)Landroid/app/Notification$Builder;')
  @api('(Landroid/net/Uri;Landroid/media/AudioAttributes;)Landroid/app/Notification$Builder;', {
    since: 21,
  })
  setSound(sound: Uri | null, use: AudioAttributes | number | null = null): this {
    this.draft.sound = sound;
    if (typeof use === 'number') this.draft.audioStreamType = use;
    else if (use) this.draft.audioAttributes = use;
    return this;
  }

  @api('(III)Landroid/app/Notification$Builder;') setLights(
    color: number,
    onMillis: number,
    offMillis: number,
  ): this {
    Object.assign(this.draft, { ledARGB: color, ledOnMS: onMillis, ledOffMS: offMillis });
    return this.setFlag(NotificationFlag.SHOW_LIGHTS, onMillis !== 0 || offMillis !== 0);
  }

  @api(
    'addAction(ILjava/lang/CharSequence;Landroid/app/PendingIntent;)Landroid/app/Notification$Builder;',
    { since: 16 },
  )
  addPlainAction(icon: number, title: Text, intent: PendingIntent | null): this {
    return this.addAction(new NotificationAction().initNotificationAction(icon, title, intent));
  }

  @api('(Landroid/app/Notification$Action;)Landroid/app/Notification$Builder;', { since: 20 })
  addAction(action: NotificationAction | null): this {
    return this.setActions([...(this.draft.actions ?? []), action]);
  }

  @api('([Landroid/app/Notification$Action;)Landroid/app/Notification$Builder;', { since: 24 })
  setActions(actions: (NotificationAction | null)[]): this {
    this.draft.setActions(actions.filter((each) => each !== null));
    return this;
  }

  @api('()Landroid/os/Bundle;', { since: 20 }) getExtras(): Bundle {
    return (this.draft.extras ??= new Bundle());
  }

  @api('(Landroid/os/Bundle;)Landroid/app/Notification$Builder;', { since: 20 }) addExtras(
    extras: Bundle | null,
  ): this {
    if (extras) this.getExtras().putAll(extras);
    return this;
  }

  /** What the other setters have put in the extras stays. */
  @api('(Landroid/os/Bundle;)Landroid/app/Notification$Builder;', { since: 19 }) setExtras(
    extras: Bundle | null,
  ): this {
    return this.addExtras(extras);
  }

  @api('(IZ)Landroid/app/Notification$Builder;', { since: 30 }) setFlag(
    flag: number,
    on: boolean,
  ): this {
    this.draft.flags = on ? this.draft.flags | flag : this.draft.flags & ~flag;
    return this;
  }

  // Support libraries call these with null for each notification.

  @api('([Ljava/lang/CharSequence;)Landroid/app/Notification$Builder;', { since: 24 })
  setRemoteInputHistory(history: Text[] | null): this {
    return history?.length ? gap("A notification's history of replies") : this;
  }

  @api('(Landroid/app/Notification$BubbleMetadata;)Landroid/app/Notification$Builder;', {
    since: 29,
  })
  setBubbleMetadata(bubble: object | null): this {
    return bubble ? gap('Notification bubbles') : this;
  }

  // These are hints for ranking, suggestions and the settings, which the device does not have.

  @api('(Ljava/lang/String;)Landroid/app/Notification$Builder;', { since: 21, inert: true })
  addPerson(_value: string | null): this {
    return this;
  }

  @api('(Ljava/lang/CharSequence;)Landroid/app/Notification$Builder;', { since: 26, inert: true })
  setSettingsText(_value: Text): this {
    return this;
  }

  @api('(Landroid/content/LocusId;)Landroid/app/Notification$Builder;', { since: 29, inert: true })
  setLocusId(_value: object | null): this {
    return this;
  }

  @api('(Z)Landroid/app/Notification$Builder;', { since: 29, inert: true })
  setAllowSystemGeneratedContextualActions(_value: boolean): this {
    return this;
  }

  /** The lab never holds back a foreground service's notification. */
  @api('(I)Landroid/app/Notification$Builder;', { since: 31, inert: true })
  setForegroundServiceBehavior(_value: number): this {
    return this;
  }

  private iconOf(id: number): Icon | null {
    return id === 0 ? null : Icon.createWithResource(this.packageName, id);
  }

  private putText(key: string, text: Text): this {
    this.getExtras().put(key, transportedText(text));
    return this;
  }
}
