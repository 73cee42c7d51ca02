import {
  NotificationListenerService,
  RankingMap,
} from '@android/service/notification/NotificationListenerService';
import { StatusBarNotification } from '@android/service/notification/StatusBarNotification';
import { notificationListenersExist } from '@rules/listeners';
import { call, type Steps } from '@vm';
import { isClearable, type Posted } from '../notifications/Notifications';
import { stepsRunnable } from '../services/main-thread';
import type { System } from '../System';
import { ChosenServices, type Bound } from './ChosenServices';

type News = (listener: NotificationListenerService) => Steps<void>;

/** Tells the listeners that the user has allowed of each notification that comes and goes. */
export class NotificationListeners {
  readonly services: ChosenServices;
  private readonly connected = new Set<(news: News) => void>();

  constructor(private readonly system: System) {
    this.services = new ChosenServices(system, {
      action: 'android.service.notification.NotificationListenerService',
      setting: 'enabled_notification_listeners',
      exists: () => notificationListenersExist(),
      permission: () => 'android.permission.BIND_NOTIFICATION_LISTENER_SERVICE',
      connect: (bound) => this.connect(bound),
    });
  }

  posted(posted: Posted): void {
    for (const tell of this.connected)
      tell((listener) =>
        call(listener, 'onRankedPosted', new StatusBarNotification(posted), this.ranking()),
      );
  }

  /** @param reason `NotificationListenerService.REASON_*`. */
  removed(posted: Posted, reason: number): void {
    for (const tell of this.connected)
      tell((listener) =>
        call(listener, 'onRemovedFor', new StatusBarNotification(posted), this.ranking(), reason),
      );
  }

  private ranking(): RankingMap {
    return new RankingMap(
      this.system.notifications.listed.map((posted) => ({
        key: new StatusBarNotification(posted).getKey(),
        importance: posted.importance,
      })),
    );
  }

  private connect({ service, app }: Bound): () => void {
    if (!(service instanceof NotificationListenerService)) return () => {};
    const { notifications } = this.system;
    // What is on its way when consent is withdrawn does not arrive.
    const tell = (news: News) =>
      void app.handler.post(
        stepsRunnable(function* () {
          if (service.feed) yield* news(service);
        }),
      );
    service.feed = {
      active: () => notifications.listed.map((posted) => new StatusBarNotification(posted)),
      ranking: () => this.ranking(),
      cancel: (matches, reason) =>
        notifications.discard(
          (posted) => isClearable(posted) && matches(new StatusBarNotification(posted)),
          reason,
        ),
    };
    this.connected.add(tell);
    tell((listener) => call(listener, 'onListenerConnected'));
    return () => {
      this.connected.delete(tell);
      service.feed = null;
      app.handler.schedule(() => service.onListenerDisconnected());
    };
  }
}
