import { NotificationFlag as Flag, type Notification } from '@android/app/Notification';
import {
  notificationService,
  type ActiveNotification,
  type ChannelRecord,
  type ChannelSettings,
  type GroupRecord,
  type NotificationService,
} from '@android/app/notification-service';
import type { PendingIntent } from '@android/app/PendingIntent';
import { enforcePermission } from '@android/content/permission-checks';
import { writeLog } from '@android/util/logcat';
import { IllegalArgumentException } from '@java/lang/exceptions';
import {
  groupedNotificationsAreListed,
  notificationsNeedChannel,
  notificationsNeedIcon,
  notificationsNeedNoIntent,
  notificationsNeedPermission,
  notificationsVibrateFreely,
  ongoingNotificationsCanBeDismissed,
  urgentNotificationsPeek,
} from '@rules/notifications';
import { appsAskToNotify } from '@rules/permissions';
import { clock } from '@vm';
import { callingPackage } from '../app/caller';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { holdsPermission, POST_NOTIFICATIONS } from '../packages/permissions';
import type { System } from '../System';
import { NO_CHANNELS, withChannel, withGroup, withoutChannel, withoutGroup } from './channels';
import { contentOf, type Content } from './content';

const DEFAULT_VIBRATE = 2;
const MOST_PER_APP = 50;

/** `NotificationManager.IMPORTANCE_*`. */
export const Importance = { NONE: 0, MIN: 1, DEFAULT: 3, HIGH: 4 };

/** `NotificationListenerService.REASON_*`. */
const Reason = { CLICK: 1, DISMISSED: 2, CLEARED: 3, PACKAGE: 5, APP: 8, APP_ALL: 9, TIMEOUT: 19 };

export interface Posted extends ActiveNotification {
  readonly owner: InstalledPackage;
  readonly content: Content;
  readonly importance: number;
}

export const isOngoing = ({ notification }: Posted) =>
  notification.hasFlag(Flag.ONGOING_EVENT | Flag.FOREGROUND_SERVICE);

export const isClearable = (posted: Posted) =>
  !isOngoing(posted) && !posted.notification.hasFlag(Flag.NO_CLEAR);

/** From level 33 a foreground service does not pin its notification. */
export const isDismissible = (posted: Posted) =>
  !posted.notification.hasFlag(Flag.NO_CLEAR) &&
  (!posted.notification.hasFlag(Flag.ONGOING_EVENT) || ongoingNotificationsCanBeDismissed()) &&
  (!isForeground(posted) || notificationsNeedPermission());

const isForeground = ({ notification }: Posted) => notification.hasFlag(Flag.FOREGROUND_SERVICE);
const isSummary = ({ notification }: Posted) => notification.hasFlag(Flag.GROUP_SUMMARY);
const sharesGroup = (a: Posted, b: Posted) =>
  a.packageName === b.packageName &&
  a.notification.group !== null &&
  a.notification.group === b.notification.group;

const makesNoise = ({ defaults, sound, vibrate }: Notification) =>
  (defaults & 3) !== 0 || sound !== null || vibrate !== null;

/** What the priority of a notification with no channel comes to. */
function importanceByPriority(notification: Notification): number {
  if (notification.fullScreenIntent) return Importance.HIGH;
  const importance = Importance.DEFAULT + Math.max(notification.priority, -2);
  return Math.min(importance, makesNoise(notification) ? Importance.HIGH : Importance.DEFAULT);
}

/** The notifications that are posted, and each app's channels. They outlive their app's process. */
export class Notifications implements NotificationService {
  /** The latest first. */
  private posted: Posted[] = [];
  /** The apps that have had something to show while they were not allowed to. */
  private readonly silenced = new Set<string>();

  constructor(private readonly system: System) {
    notificationService.provide(this);
  }

  /** What the shade lists, in its order. */
  get shown(): Posted[] {
    const standsAside = (posted: Posted) =>
      isSummary(posted) === groupedNotificationsAreListed() &&
      this.posted.some(
        (each) => sharesGroup(posted, each) && isSummary(each) !== isSummary(posted),
      );
    return this.posted
      .filter((posted) => !standsAside(posted) && this.isAllowed(posted.owner))
      .sort((a, b) => Number(isOngoing(b)) - Number(isOngoing(a)) || b.importance - a.importance);
  }

  /** What listeners are told of: with the summaries and members that the shade leaves out. */
  get listed(): Posted[] {
    return this.posted
      .filter(({ owner }) => this.isAllowed(owner))
      .sort((a, b) => b.importance - a.importance);
  }

  notify(tag: string | null, id: number, notification: Notification): void {
    const owner = this.caller;
    const { contentIntent, contentView, hasStandardContent, defaults, vibrate } = notification;
    const problem = (reason: string) =>
      new IllegalArgumentException(
        `${reason}: pkg=${owner.name} id=${id} notification=${notification}`,
      );
    if (notification.icon === 0 && !notification.smallIcon) {
      if (notificationsNeedIcon.noted())
        throw problem('Invalid notification (no valid small icon)');
    } else if (!contentView && !hasStandardContent && !notificationsNeedNoIntent()) {
      throw problem('contentView required');
    } else if (!contentIntent && !notificationsNeedNoIntent()) {
      throw problem('contentIntent required');
    }
    if ((defaults & DEFAULT_VIBRATE || vibrate) && !notificationsVibrateFreely())
      enforcePermission('android.permission.VIBRATE', 'Requires VIBRATE permission');
    const earlier = this.find(owner, tag, id);
    this.post(owner, tag, id, notification, earlier !== undefined && isForeground(earlier));
  }

  /** Gives false if it lacks the icon or the channel that it needs. */
  postForeground(owner: InstalledPackage, id: number, notification: Notification): boolean {
    return this.post(owner, null, id, notification, true);
  }

  /** The system's own need neither a channel nor a permission. */
  postForSystem(owner: InstalledPackage, id: number, notification: Notification): void {
    const { name: packageName, settings } = owner;
    const content = contentOf(notification, packageName);
    const identity = { owner, packageName, uid: settings.uid, tag: null, id };
    const postedAt = clock.currentTimeMillis();
    this.show(
      {
        ...identity,
        postedAt,
        notification,
        content,
        importance: importanceByPriority(notification),
      },
      this.find(owner, null, id),
    );
  }

  endForeground(owner: InstalledPackage, id: number, remove: boolean): void {
    const posted = this.find(owner, null, id);
    if (posted) posted.notification.flags &= ~Flag.FOREGROUND_SERVICE;
    this.remove((each) => remove && each === posted);
  }

  cancel(tag: string | null, id: number): void {
    const posted = this.find(this.caller, tag, id);
    if (posted && !isForeground(posted))
      this.remove((each) => each === posted || (isSummary(posted) && sharesGroup(posted, each)));
  }

  cancelAll(): void {
    const { name } = this.caller;
    this.remove((each) => each.packageName === name && !isForeground(each), Reason.APP_ALL);
  }

  active(): Posted[] {
    const { name } = this.caller;
    return this.posted.filter(({ packageName }) => packageName === name);
  }

  enabled(): boolean {
    return this.isAllowed(this.caller);
  }

  channelSettings(owner = this.caller): ChannelSettings {
    return owner.settings.notifications ?? NO_CHANNELS;
  }

  createChannel(channel: ChannelRecord): void {
    this.store(withChannel(this.channelSettings(), channel));
  }

  deleteChannel(id: string): void {
    this.store(withoutChannel(this.channelSettings(), id));
  }

  createGroup(group: GroupRecord): void {
    this.store(withGroup(this.channelSettings(), group));
  }

  deleteGroup(id: string): void {
    this.store(withoutGroup(this.channelSettings(), id));
  }

  cancelAllOf(packageName: string): void {
    this.remove((each) => each.packageName === packageName, Reason.PACKAGE);
  }

  /** Whether the system should ask the user for an app that is too old to ask for itself. */
  awaitsConsent(owner: InstalledPackage): boolean {
    return (
      notificationsNeedPermission() &&
      !appsAskToNotify(owner.manifest.targetSdk) &&
      owner.settings.permissions?.[POST_NOTIFICATIONS] === undefined &&
      (this.channelSettings(owner).channels.length > 0 || this.silenced.has(owner.name))
    );
  }

  /** The user tapped it. */
  open(posted: Posted): void {
    const { contentIntent } = posted.notification;
    if (!contentIntent) return;
    this.system.ui.closeShade();
    this.follow(contentIntent);
    if (posted.notification.hasFlag(Flag.AUTO_CANCEL) && !isForeground(posted))
      this.remove((each) => each === posted, Reason.CLICK);
  }

  /** The user tapped something of a notification that leads to this. */
  follow(pending: PendingIntent): void {
    if (pending.isActivity()) this.system.ui.closeShade();
    this.system.pendingIntents.exemptCreatorOf(pending);
    pending.deliver();
  }

  /** The user swiped it away. A summary goes with its group, and with the last of its group. */
  dismiss(posted: Posted): void {
    const group = this.posted.filter((each) => sharesGroup(posted, each) && isClearable(each));
    const whole = isSummary(posted) || group.every((each) => each === posted || isSummary(each));
    this.discard((each) => each === posted || (whole && group.includes(each)), Reason.DISMISSED);
  }

  clear(): void {
    this.discard(isClearable, Reason.CLEARED);
  }

  remove(test: (posted: Posted) => boolean, reason = Reason.APP): void {
    if (this.posted.length === 0) return;
    const gone = this.posted.filter(test);
    this.posted = this.posted.filter((each) => !gone.includes(each));
    for (const each of gone) this.system.listeners.notifications.removed(each, reason);
    this.system.ui.notificationsChanged();
  }

  private get caller(): InstalledPackage {
    return callingPackage(this.system) as InstalledPackage;
  }

  private isAllowed(owner: InstalledPackage): boolean {
    return !notificationsNeedPermission() || holdsPermission(owner, POST_NOTIFICATIONS);
  }

  private find(owner: InstalledPackage, tag: string | null, id: number): Posted | undefined {
    return this.posted.find(
      (each) => each.packageName === owner.name && each.tag === tag && each.id === id,
    );
  }

  /** Removes them as the user does, which their apps hear of. */
  discard(test: (posted: Posted) => boolean, reason: number): void {
    for (const { notification } of this.posted.filter(test)) notification.deleteIntent?.deliver();
    this.remove(test, reason);
  }

  private store(settings: ChannelSettings): void {
    const owner = this.caller;
    const before = this.channelSettings();
    if (JSON.stringify(settings) === JSON.stringify(before)) return;
    owner.settings.notifications = settings;
    this.system.packages.saveSettings(owner);
    this.remove(
      ({ packageName, notification }) =>
        packageName === owner.name &&
        settings.deleted.some(({ id }) => id === notification.channelId),
    );
    if (this.awaitsConsent(owner)) this.system.activities.settle();
  }

  private post(
    owner: InstalledPackage,
    tag: string | null,
    id: number,
    given: Notification,
    foreground: boolean,
  ): boolean {
    const notification = given.clone();
    const content = contentOf(notification, owner.name);
    const channel = this.channelSettings(owner).channels.find(
      (each) => each.id === notification.channelId,
    );
    const earlier = this.find(owner, tag, id);
    const drop = (reason: string) =>
      writeLog(
        'E',
        'NotificationService',
        `${reason} for pkg=${owner.name}, id=${id}, notification=${notification}`,
      );
    if (
      !content.smallIcon ||
      (!channel && notificationsNeedChannel.noted(owner.manifest.targetSdk))
    ) {
      drop(content.smallIcon ? 'No Channel found' : 'No small icon');
      return false;
    }
    const importance = channel?.importance ?? importanceByPriority(notification);
    if (!this.isAllowed(owner) && notificationsNeedPermission.noted()) {
      drop('No permission to notify');
      this.silenced.add(owner.name);
      if (this.awaitsConsent(owner)) this.system.activities.settle();
    } else if (importance === Importance.NONE) {
      drop('The channel is blocked');
    } else if (
      !earlier &&
      this.posted.filter((each) => each.owner === owner).length >= MOST_PER_APP
    ) {
      drop('Too many notifications');
    } else {
      notification.flags &= ~Flag.FOREGROUND_SERVICE;
      if (foreground) notification.flags |= Flag.FOREGROUND_SERVICE;
      const {
        name: packageName,
        settings: { uid },
      } = owner;
      const postedAt = clock.currentTimeMillis();
      this.show(
        { owner, packageName, uid, tag, id, postedAt, notification, content, importance },
        earlier,
      );
    }
    return true;
  }

  private show(posted: Posted, earlier: Posted | undefined): void {
    const { timeoutAfter, fullScreenIntent } = posted.notification;
    this.posted = earlier
      ? this.posted.map((each) => (each === earlier ? posted : each))
      : [posted, ...this.posted];
    if (timeoutAfter > 0n)
      clock.schedule(clock.uptime() + Number(timeoutAfter), () =>
        this.discard((each) => each === posted, Reason.TIMEOUT),
      );
    const alerts = !earlier || !posted.notification.hasFlag(Flag.ONLY_ALERT_ONCE);
    const takesScreen =
      fullScreenIntent && !(urgentNotificationsPeek() && this.system.power.screenOn);
    if (takesScreen && !earlier) this.follow(fullScreenIntent);
    this.system.ui.notificationsChanged(posted, alerts);
    this.system.listeners.notifications.posted(posted);
    if (alerts) this.system.listeners.accessibility.notified(posted);
  }
}
