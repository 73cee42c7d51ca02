import { api, java, javaInterface, JavaObject } from '@vm';
import { NullPointerException } from '@java/lang/exceptions';
import { cancellingNoAlarmThrows } from '@rules/alarms';
import { serviceSlot } from '../content/service-slot';
import { registerSystemService } from '../content/system-services';
import type { Handler } from '../os/Handler';
import type { PendingIntent } from './PendingIntent';

export interface OnAlarmListener {
  onAlarm(): void;
}

export const OnAlarmListener = javaInterface<OnAlarmListener>(
  'android.app.AlarmManager$OnAlarmListener',
  { since: 24, methods: { onAlarm: '()V' } },
);

@java('android.app.AlarmManager$AlarmClockInfo', { since: 21 })
export class AlarmClockInfo extends JavaObject {
  private triggerTime = 0n;
  private showIntent: PendingIntent | null = null;

  @api('<init>(JLandroid/app/PendingIntent;)V') initAlarmClockInfo(
    triggerTime: bigint,
    showIntent: PendingIntent | null,
  ): this {
    this.triggerTime = triggerTime;
    this.showIntent = showIntent;
    return this;
  }

  @api('()J') getTriggerTime(): bigint {
    return this.triggerTime;
  }

  @api('()Landroid/app/PendingIntent;') getShowIntent(): PendingIntent | null {
    return this.showIntent;
  }
}

export interface AlarmRequest {
  /** `AlarmManager.RTC_WAKEUP` and its kin. */
  type: number;
  at: bigint;
  /** How late it may be, in milliseconds. `usual` is exact or inexact by the app's target. */
  leeway: 'exact' | 'usual' | 'inexact' | bigint;
  interval?: bigint;
  operation?: PendingIntent | null;
  listener?: OnAlarmListener;
  /** Where the listener is called. The main thread, if there is none. */
  handler?: Handler | null;
  clockInfo?: AlarmClockInfo;
}

/** Each call acts for the running app. */
export interface AlarmService {
  set(request: AlarmRequest): void;
  /** Cancels all of the app's alarms where no target is given. */
  cancel(target?: PendingIntent | OnAlarmListener): void;
  mayBeExact(): boolean;
  nextAlarmClock(): AlarmClockInfo | null;
}

export const alarmService = serviceSlot<AlarmService>('alarm');

const RTC_WAKEUP = 0;

type Operation = PendingIntent | null;

@java('android.app.AlarmManager')
export class AlarmManager extends JavaObject {
  @api('(IJLandroid/app/PendingIntent;)V')
  @api('setAndAllowWhileIdle(IJLandroid/app/PendingIntent;)V', { since: 23 })
  set(type: number, at: bigint, operation: Operation): void {
    alarmService().set({ type, at, leeway: 'usual', operation });
  }

  @api('(IJLandroid/app/PendingIntent;)V', { since: 19 })
  @api('setExactAndAllowWhileIdle(IJLandroid/app/PendingIntent;)V', { since: 23 })
  setExact(type: number, at: bigint, operation: Operation): void {
    alarmService().set({ type, at, leeway: 'exact', operation });
  }

  @api('(IJJLandroid/app/PendingIntent;)V', { since: 19 })
  setWindow(type: number, at: bigint, length: bigint, operation: Operation): void {
    alarmService().set({ type, at, leeway: length === 0n ? 'exact' : length, operation });
  }

  @api('(IJJLandroid/app/PendingIntent;)V') setRepeating(
    type: number,
    at: bigint,
    interval: bigint,
    operation: Operation,
  ): void {
    alarmService().set({ type, at, leeway: 'usual', interval, operation });
  }

  @api('(IJJLandroid/app/PendingIntent;)V', { since: 3 }) setInexactRepeating(
    type: number,
    at: bigint,
    interval: bigint,
    operation: Operation,
  ): void {
    alarmService().set({ type, at, leeway: 'inexact', interval, operation });
  }

  @api('(Landroid/app/AlarmManager$AlarmClockInfo;Landroid/app/PendingIntent;)V', { since: 21 })
  setAlarmClock(clockInfo: AlarmClockInfo, operation: Operation): void {
    const at = clockInfo.getTriggerTime();
    alarmService().set({ type: RTC_WAKEUP, at, leeway: 'exact', operation, clockInfo });
  }

  @api('set(IJLjava/lang/String;Landroid/app/AlarmManager$OnAlarmListener;Landroid/os/Handler;)V', {
    since: 24,
  })
  setForListener(
    type: number,
    at: bigint,
    _tag: string | null,
    listener: OnAlarmListener,
    handler: Handler | null,
  ): void {
    alarmService().set({ type, at, leeway: 'usual', listener, handler });
  }

  @api(
    'setExact(IJLjava/lang/String;Landroid/app/AlarmManager$OnAlarmListener;Landroid/os/Handler;)V',
    { since: 24 },
  )
  setExactForListener(
    type: number,
    at: bigint,
    _tag: string | null,
    listener: OnAlarmListener,
    handler: Handler | null,
  ): void {
    alarmService().set({ type, at, leeway: 'exact', listener, handler });
  }

  @api(
    'setWindow(IJJLjava/lang/String;Landroid/app/AlarmManager$OnAlarmListener;Landroid/os/Handler;)V',
    { since: 24 },
  )
  setWindowForListener(
    type: number,
    at: bigint,
    length: bigint,
    _tag: string | null,
    listener: OnAlarmListener,
    handler: Handler | null,
  ): void {
    alarmService().set({ type, at, leeway: length, listener, handler });
  }

  @api('(Landroid/app/PendingIntent;)V')
  @api('(Landroid/app/AlarmManager$OnAlarmListener;)V', { since: 24 })
  cancel(target: PendingIntent | OnAlarmListener | null): void {
    if (target) alarmService().cancel(target);
    else if (cancellingNoAlarmThrows.noted())
      throw new NullPointerException('cancel() called with a null PendingIntent');
  }

  @api('()V', { since: 34 }) cancelAll(): void {
    alarmService().cancel();
  }

  @api('()Z', { since: 31 }) canScheduleExactAlarms(): boolean {
    return alarmService().mayBeExact();
  }

  @api('()Landroid/app/AlarmManager$AlarmClockInfo;', { since: 21 })
  getNextAlarmClock(): AlarmClockInfo | null {
    return alarmService().nextAlarmClock();
  }
}

registerSystemService('alarm', {
  className: 'android.app.AlarmManager',
  create: () => new AlarmManager(),
});
