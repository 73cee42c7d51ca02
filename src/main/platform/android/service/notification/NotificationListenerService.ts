import { SecurityException } from '@java/lang/exceptions';
import { api, blocking, call, java, JavaObject } from '@vm';
import { Service } from '../../app/Service';
import { Binder } from '../../os/Binder';
import type { IBinder } from '../../os/IBinder';
import type { StatusBarNotification } from './StatusBarNotification';

const REASON_LISTENER_CANCEL = 10;
const REASON_LISTENER_CANCEL_ALL = 11;

/** What the system lends a listener for as long as the user allows it. */
export interface NotificationFeed {
  active(): StatusBarNotification[];
  ranking(): RankingMap;
  cancel(matches: (notification: StatusBarNotification) => boolean, reason: number): void;
}

@java('android.service.notification.NotificationListenerService$Ranking', {
  since: 21,
  newable: true,
})
export class Ranking extends JavaObject {
  place = { key: null as string | null, rank: -1, importance: 0 };

  @api('()Ljava/lang/String;') getKey(): string | null {
    return this.place.key;
  }

  @api('()I') getRank(): number {
    return this.place.rank;
  }

  @api('()I', { since: 24 }) getImportance(): number {
    return this.place.importance;
  }

  @api('()Z') isAmbient(): boolean {
    return this.place.importance <= 1;
  }

  /** A device has no Do Not Disturb. */
  @api('()Z') matchesInterruptionFilter(): boolean {
    return true;
  }
}

@java('android.service.notification.NotificationListenerService$RankingMap', { since: 21 })
export class RankingMap extends JavaObject {
  constructor(private readonly ranked: { key: string; importance: number }[] = []) {
    super();
  }

  @api('()[Ljava/lang/String;') getOrderedKeys(): string[] {
    return this.ranked.map(({ key }) => key);
  }

  @api('(Ljava/lang/String;Landroid/service/notification/NotificationListenerService$Ranking;)Z')
  getRanking(key: string, out: Ranking): boolean {
    const rank = this.ranked.findIndex((each) => each.key === key);
    if (rank >= 0) out.place = { ...this.ranked[rank], rank };
    return rank >= 0;
  }
}

@java('android.service.notification.NotificationListenerService', { since: 18, newable: true })
export class NotificationListenerService extends Service {
  /** Null before the user's consent, and after it is withdrawn. */
  feed: NotificationFeed | null = null;
  private wasBound = false;

  /** A listener that is allowed is always kept bound. */
  @api('(Landroid/content/ComponentName;)V', { since: 24 }) static requestRebind(): void {}

  onBind(): IBinder {
    this.wasBound = true;
    return new Binder().initBinder();
  }

  @api('()[Landroid/service/notification/StatusBarNotification;')
  @api('([Ljava/lang/String;)[Landroid/service/notification/StatusBarNotification;', { since: 21 })
  getActiveNotifications(keys: string[] | null = null): StatusBarNotification[] | null {
    const active = this.allowedFeed()?.active() ?? null;
    return active && active.filter((each) => keys?.includes(each.getKey()) ?? true);
  }

  @api('()Landroid/service/notification/NotificationListenerService$RankingMap;', { since: 21 })
  getCurrentRanking(): RankingMap | null {
    return this.feed?.ranking() ?? null;
  }

  @api('(Ljava/lang/String;Ljava/lang/String;I)V') cancelNotification(
    packageName: string,
    tag: string | null,
    id: number,
  ): void {
    this.allowedFeed()?.cancel(
      (each) =>
        each.getPackageName() === packageName && each.getTag() === tag && each.getId() === id,
      REASON_LISTENER_CANCEL,
    );
  }

  @api('cancelNotification(Ljava/lang/String;)V', { since: 21 }) cancelByKey(key: string): void {
    this.cancelNotifications([key]);
  }

  @api('([Ljava/lang/String;)V', { since: 21 }) cancelNotifications(keys: string[] | null): void {
    this.allowedFeed()?.cancel(
      (each) => keys?.includes(each.getKey()) ?? true,
      keys ? REASON_LISTENER_CANCEL : REASON_LISTENER_CANCEL_ALL,
    );
  }

  @api('()V') cancelAllNotifications(): void {
    this.cancelNotifications(null);
  }

  @api('()V', { since: 21 }) onListenerConnected(): void {}
  @api('()V', { since: 24 }) onListenerDisconnected(): void {}
  @api('(Landroid/service/notification/StatusBarNotification;)V') onNotificationPosted(
    _posted: StatusBarNotification,
  ): void {}
  @api('(Landroid/service/notification/StatusBarNotification;)V') onNotificationRemoved(
    _removed: StatusBarNotification,
  ): void {}

  @api(
    'onNotificationPosted(Landroid/service/notification/StatusBarNotification;Landroid/service/notification/NotificationListenerService$RankingMap;)V',
    { since: 21, blocks: true },
  )
  onRankedPosted(posted: StatusBarNotification, _ranking: RankingMap): void {
    return blocking(call(this as NotificationListenerService, 'onNotificationPosted', posted));
  }

  @api(
    'onNotificationRemoved(Landroid/service/notification/StatusBarNotification;Landroid/service/notification/NotificationListenerService$RankingMap;)V',
    { since: 21, blocks: true },
  )
  onRankedRemoved(removed: StatusBarNotification, _ranking: RankingMap): void {
    return blocking(call(this as NotificationListenerService, 'onNotificationRemoved', removed));
  }

  @api(
    'onNotificationRemoved(Landroid/service/notification/StatusBarNotification;Landroid/service/notification/NotificationListenerService$RankingMap;I)V',
    { since: 26, blocks: true },
  )
  onRemovedFor(removed: StatusBarNotification, ranking: RankingMap, _reason: number): void {
    return blocking(call(this as NotificationListenerService, 'onRankedRemoved', removed, ranking));
  }

  /** Null for a listener that nobody has bound. */
  private allowedFeed(): NotificationFeed | null {
    if (this.feed || !this.wasBound) return this.feed;
    throw new SecurityException('Disallowed call from unknown notification listener');
  }
}
