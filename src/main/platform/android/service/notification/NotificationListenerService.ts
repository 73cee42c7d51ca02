import { api, java } from '@vm';
import { Service } from '../../app/Service';
import { Binder } from '../../os/Binder';
import type { IBinder } from '../../os/IBinder';
import type { StatusBarNotification } from './StatusBarNotification';

/** The user has given no app access to notifications, so the system never connects a listener. */
@java('android.service.notification.NotificationListenerService', { since: 18, newable: true })
export class NotificationListenerService extends Service {
  @api('(Landroid/content/ComponentName;)V', { since: 24 }) static requestRebind(): void {}

  onBind(): IBinder {
    return new Binder().initBinder();
  }

  @api('()[Landroid/service/notification/StatusBarNotification;') getActiveNotifications():
    StatusBarNotification[] | null {
    return null;
  }

  @api('(Landroid/service/notification/StatusBarNotification;)V') onNotificationPosted(
    _notification: StatusBarNotification,
  ): void {}

  @api('(Landroid/service/notification/StatusBarNotification;)V') onNotificationRemoved(
    _notification: StatusBarNotification,
  ): void {}
}
