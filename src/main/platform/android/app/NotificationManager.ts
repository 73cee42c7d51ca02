import { api, java, JavaObject } from '@vm';
import type { List } from '@java/util/List';
import { registerSystemService } from '../content/system-services';
import { itemsOf, listOf } from '../os/java-values';
import { StatusBarNotification } from '../service/notification/StatusBarNotification';
import type { Notification } from './Notification';
import { notificationService } from './notification-service';
import { NotificationChannel, NotificationChannelGroup } from './NotificationChannel';

const IMPORTANCE_NONE = 0;
const IMPORTANCE_UNSPECIFIED = -1000;
const INTERRUPTION_FILTER_ALL = 1;

const channels = () =>
  notificationService()
    .channelSettings()
    .channels.map((record) => new NotificationChannel({ ...record }));

const groups = () =>
  notificationService()
    .channelSettings()
    .groups.map((record) => new NotificationChannelGroup({ ...record }));

@java('android.app.NotificationManager')
export class NotificationManager extends JavaObject {
  @api('notify(ILandroid/app/Notification;)V') post(id: number, notification: Notification): void {
    this.postTagged(null, id, notification);
  }

  @api('notify(Ljava/lang/String;ILandroid/app/Notification;)V', { since: 5 })
  postTagged(tag: string | null, id: number, notification: Notification): void {
    notificationService().notify(tag, id, notification);
  }

  @api('(I)V') cancel(id: number): void {
    this.cancelTagged(null, id);
  }

  @api('cancel(Ljava/lang/String;I)V', { since: 5 }) cancelTagged(
    tag: string | null,
    id: number,
  ): void {
    notificationService().cancel(tag, id);
  }

  @api('()V') cancelAll(): void {
    notificationService().cancelAll();
  }

  @api('()[Landroid/service/notification/StatusBarNotification;', { since: 23 })
  getActiveNotifications(): StatusBarNotification[] {
    return notificationService()
      .active()
      .map((each) => new StatusBarNotification(each));
  }

  @api('()Z', { since: 24 }) areNotificationsEnabled(): boolean {
    return notificationService().enabled();
  }

  @api('()I', { since: 24 }) getImportance(): number {
    return this.areNotificationsEnabled() ? IMPORTANCE_UNSPECIFIED : IMPORTANCE_NONE;
  }

  /** The device has no "do not disturb". */
  @api('()I', { since: 23 }) getCurrentInterruptionFilter(): number {
    return INTERRUPTION_FILTER_ALL;
  }

  @api('()Z', { since: 23 }) isNotificationPolicyAccessGranted(): boolean {
    return false;
  }

  @api('(Landroid/app/NotificationChannel;)V', { since: 26 }) createNotificationChannel(
    channel: NotificationChannel,
  ): void {
    notificationService().createChannel({ ...channel.record });
  }

  @api('(Ljava/util/List;)V', { since: 26 }) createNotificationChannels(
    list: List<NotificationChannel>,
  ): void {
    for (const channel of itemsOf(list)) this.createNotificationChannel(channel);
  }

  @api('(Ljava/lang/String;)Landroid/app/NotificationChannel;', { since: 26 })
  getNotificationChannel(id: string | null): NotificationChannel | null {
    return channels().find((each) => each.getId() === id) ?? null;
  }

  @api('()Ljava/util/List;', { since: 26 }) getNotificationChannels(): List<NotificationChannel> {
    return listOf(channels());
  }

  @api('(Ljava/lang/String;)V', { since: 26 }) deleteNotificationChannel(id: string): void {
    notificationService().deleteChannel(id);
  }

  @api('(Landroid/app/NotificationChannelGroup;)V', { since: 26 }) createNotificationChannelGroup(
    group: NotificationChannelGroup,
  ): void {
    notificationService().createGroup({ ...group.record });
  }

  @api('(Ljava/util/List;)V', { since: 26 }) createNotificationChannelGroups(
    list: List<NotificationChannelGroup>,
  ): void {
    for (const group of itemsOf(list)) this.createNotificationChannelGroup(group);
  }

  @api('(Ljava/lang/String;)Landroid/app/NotificationChannelGroup;', { since: 28 })
  getNotificationChannelGroup(id: string | null): NotificationChannelGroup | null {
    return groups().find((each) => each.getId() === id) ?? null;
  }

  @api('()Ljava/util/List;', { since: 26 })
  getNotificationChannelGroups(): List<NotificationChannelGroup> {
    return listOf(groups());
  }

  @api('(Ljava/lang/String;)V', { since: 26 }) deleteNotificationChannelGroup(id: string): void {
    notificationService().deleteGroup(id);
  }
}

registerSystemService('notification', {
  className: 'android.app.NotificationManager',
  create: () => new NotificationManager(),
});
