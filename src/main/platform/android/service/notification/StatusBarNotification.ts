import { NotificationFlag, type Notification } from '@android/app/Notification';
import type { ActiveNotification } from '@android/app/notification-service';
import { api, java, JavaObject } from '@vm';

@java('android.service.notification.StatusBarNotification', { since: 18 })
export class StatusBarNotification extends JavaObject {
  private readonly notification: Notification;

  constructor(private readonly active: ActiveNotification) {
    super();
    this.notification = active.notification.clone();
  }

  @api('()Ljava/lang/String;') getPackageName(): string {
    return this.active.packageName;
  }

  @api('()I') getId(): number {
    return this.active.id;
  }

  @api('()Ljava/lang/String;') getTag(): string | null {
    return this.active.tag;
  }

  @api('()Ljava/lang/String;', { since: 20 }) getKey(): string {
    const { packageName, id, tag, uid } = this.active;
    return `0|${packageName}|${id}|${tag}|${uid}`;
  }

  @api('()J') getPostTime(): bigint {
    return BigInt(this.active.postedAt);
  }

  @api('()Landroid/app/Notification;') getNotification(): Notification {
    return this.notification;
  }

  @api('()Z') isOngoing(): boolean {
    return this.notification.hasFlag(NotificationFlag.ONGOING_EVENT);
  }

  @api('()Z') isClearable(): boolean {
    return !this.notification.hasFlag(NotificationFlag.ONGOING_EVENT | NotificationFlag.NO_CLEAR);
  }

  @api('()I', { since: 29, hidden: true }) getUid(): number {
    return this.active.uid;
  }

  @api('()I') getUserId(): number {
    return 0;
  }

  @api('()Ljava/lang/String;', { since: 21 }) getGroupKey(): string {
    const { group } = this.notification;
    return group === null ? this.getKey() : `0|${this.active.packageName}|g:${group}`;
  }

  @api('()Z', { since: 24 }) isGroup(): boolean {
    return this.notification.group !== null;
  }
}
