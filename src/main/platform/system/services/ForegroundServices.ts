import type { Notification } from '@android/app/Notification';
import {
  ForegroundServiceDidNotStartInTimeException,
  RemoteServiceException,
} from '@android/app/service-exceptions';
import { Process } from '@android/os/Process';
import { IllegalArgumentException, SecurityException } from '@java/lang/exceptions';
import {
  badForegroundNotificationsCrash,
  foregroundDeadlineLonger,
  foregroundServicesNeedPermission,
  serviceRefusalsHaveOwnExceptions,
} from '@rules/services';
import { clock } from '@vm';
import { holdsPermission } from '../packages/permissions';
import type { System } from '../System';
import { checkedType, TYPE_SHORT_SERVICE } from './foreground-types';
import type { ServiceRecord } from './ServiceRecord';

export const STOP_FOREGROUND_REMOVE = 1;
const STOP_FOREGROUND_DETACH = 2;
const PERMISSION = 'android.permission.FOREGROUND_SERVICE';
const SHORT_SERVICE = { limit: 180_000, timeToStop: 10_000 };

/** Moves services into and out of the foreground, with their notifications. */
export class ForegroundServices {
  constructor(private readonly system: System) {}

  /** `startForegroundService` is a promise that the service will call `startForeground` soon. */
  expect(record: ServiceRecord): void {
    if (record.foreground || record.foregroundDeadline) return;
    const allowed = foregroundDeadlineLonger() ? 10_000 : 5000;
    record.foregroundDeadline = clock.schedule(clock.uptime() + allowed, () => {
      this.checkPromiseKept(record);
      this.system.services.stopRecord(record);
    });
  }

  /** Crashes an app whose service still owes that call. */
  checkPromiseKept(record: ServiceRecord): void {
    if (!this.endDeadline(record)) return;
    const message = `Context.startForegroundService() did not then call Service.startForeground(): ${record}`;
    record.runner?.app.handler.schedule(() => {
      throw serviceRefusalsHaveOwnExceptions()
        ? new ForegroundServiceDidNotStartInTimeException(message)
        : new RemoteServiceException(message);
    });
  }

  enter(record: ServiceRecord, id: number, notification: Notification | null, asked: number): void {
    const { owner } = record;
    if (id === 0) return this.leave(record, 0);
    if (notification === null) throw new IllegalArgumentException('null notification');
    if (!holdsPermission(owner, PERMISSION) && foregroundServicesNeedPermission.noted()) {
      throw new SecurityException(
        `Permission Denial: startForeground from pid=${Process.myPid()}, uid=${Process.myUid()} requires ${PERMISSION}`,
      );
    }
    this.endDeadline(record);
    if (!record.foreground) this.system.services.limits.checkEnteringForeground(record);
    const type = checkedType(record, asked);
    if (record.notificationId !== id) this.release(record, true);
    const posted = this.system.notifications.postForeground(owner, id, notification);
    // Android forgives a missing icon, but not a missing channel.
    if (!posted && notification.getSmallIcon() && badForegroundNotificationsCrash.noted()) {
      record.runner?.app.handler.schedule(() => {
        throw new RemoteServiceException('Bad notification for startForeground');
      });
    }
    record.notificationId = id;
    record.foreground = true;
    record.foregroundType = type;
    if (type === TYPE_SHORT_SERVICE) this.limitShortService(record);
    else this.endShortService(record);
    this.system.importance.changed();
  }

  leave(record: ServiceRecord, flags: number): void {
    record.foreground = false;
    this.endShortService(record);
    this.release(record, (flags & STOP_FOREGROUND_REMOVE) !== 0);
    if (flags & (STOP_FOREGROUND_REMOVE | STOP_FOREGROUND_DETACH)) record.notificationId = null;
    this.system.importance.changed();
  }

  /** The service's process has died. */
  forget(record: ServiceRecord): void {
    this.endDeadline(record);
    this.leave(record, STOP_FOREGROUND_REMOVE);
  }

  /** A notification that two services share stays for the one that is still in the foreground. */
  private release(record: ServiceRecord, remove: boolean): void {
    const { owner, notificationId: id } = record;
    const shared = this.system.services
      .of(owner.name)
      .some((each) => each !== record && each.foreground && each.notificationId === id);
    if (id !== null && !shared) this.system.notifications.endForeground(owner, id, remove);
  }

  private endDeadline(record: ServiceRecord): boolean {
    const deadline = record.foregroundDeadline;
    deadline?.cancel();
    record.foregroundDeadline = null;
    return deadline !== null;
  }

  private limitShortService(record: ServiceRecord): void {
    record.shortServiceLimit ??= clock.schedule(clock.uptime() + SHORT_SERVICE.limit, () => {
      record.runner?.timeOut(record.lastStartId);
      record.shortServiceLimit = clock.schedule(clock.uptime() + SHORT_SERVICE.timeToStop, () => {
        const app = record.runner?.app;
        if (!app) return;
        const summary = `${app.packageName} is not responding: the short service ${record} did not stop after onTimeout`;
        this.system.report(
          {
            kind: 'anr',
            package: app.packageName,
            summary,
            stack: summary,
            hint: null,
            member: null,
          },
          app,
        );
      });
    });
  }

  private endShortService(record: ServiceRecord): void {
    record.shortServiceLimit?.cancel();
    record.shortServiceLimit = null;
  }
}
