import {
  alarmService,
  type AlarmClockInfo,
  type AlarmRequest,
  type AlarmService,
  type OnAlarmListener,
} from '@android/app/AlarmManager';
import type { PendingIntent } from '@android/app/PendingIntent';
import { Intent } from '@android/content/Intent';
import { writeLog } from '@android/util/logcat';
import { IllegalArgumentException, SecurityException } from '@java/lang/exceptions';
import {
  alarmsAreInexact,
  alarmsKeepTheirDistance,
  exactAlarmsNeedPermission,
  exactAlarmsStartDenied,
} from '@rules/alarms';
import { clock, currentProcess, type Timer } from '@vm';
import type { AppProcess } from '../app/AppProcess';
import { holdsPermission, SCHEDULE_EXACT_ALARM } from '../packages/permissions';
import type { System } from '../System';

const Type = { RTC_WAKEUP: 0, RTC: 1, ELAPSED_REALTIME_WAKEUP: 2, ELAPSED_REALTIME: 3 };
const USE_EXACT_ALARM = 'android.permission.USE_EXACT_ALARM';
const NEAREST = 5000;
const SHORTEST_INTERVAL = 60_000;
/** An inexact alarm may be late by this share of its wait, if the wait is long enough. */
const LEEWAY_SHARE = 0.75;
const SHORTEST_INEXACT_WAIT = 10_000;

interface Alarm {
  readonly request: AlarmRequest;
  readonly packageName: string;
  /** The process of its listener. One with a pending intent outlives its process. */
  readonly app: AppProcess | null;
  readonly interval: number;
  /** Uptimes. */
  due: number;
  latest: number;
}

const wakes = ({ request: { type } }: Alarm) =>
  type === Type.RTC_WAKEUP || type === Type.ELAPSED_REALTIME_WAKEUP;

const isFor = ({ request }: Alarm, target: PendingIntent | OnAlarmListener) =>
  request.listener === target || request.operation?.equals(target) === true;

function leewayOf({ leeway }: AlarmRequest, wait: number): number {
  if (typeof leeway === 'bigint' && leeway >= 0n) return Number(leeway);
  if (leeway === 'exact' || wait < SHORTEST_INEXACT_WAIT) return 0;
  return leeway === 'inexact' || alarmsAreInexact.noted() ? Math.floor(wait * LEEWAY_SHARE) : 0;
}

/** Keeps the alarms, and sets them off in as few batches as their leeway allows. */
export class Alarms implements AlarmService {
  private alarms: Alarm[] = [];
  private timer: Timer | null = null;

  constructor(private readonly system: System) {
    alarmService.provide(this);
  }

  set(request: AlarmRequest): void {
    const { type, operation, listener } = request;
    const app = this.caller;
    const target = operation ?? listener;
    if (type < Type.RTC_WAKEUP || type > Type.ELAPSED_REALTIME)
      throw new IllegalArgumentException(`Invalid alarm type ${type}`);
    if (!target)
      return writeLog('W', 'AlarmManager', 'set/setRepeating ignored because there is no intent');
    if (request.leeway === 'exact' && operation && !this.mayBeExact()) {
      exactAlarmsNeedPermission.noted();
      exactAlarmsStartDenied.noted();
      throw new SecurityException(
        `Caller ${app.packageName} needs to hold ${SCHEDULE_EXACT_ALARM} or ${USE_EXACT_ALARM} to set exact alarms.`,
      );
    }
    const now = clock.uptimeMillis();
    const origin = type <= Type.RTC ? clock.currentTimeMillis() : now;
    let wait = Number(request.at) - origin;
    let interval = Math.max(0, Number(request.interval ?? 0n));
    if (wait < NEAREST && alarmsKeepTheirDistance.noted()) wait = NEAREST;
    if (interval > 0 && interval < SHORTEST_INTERVAL && alarmsKeepTheirDistance.noted())
      interval = SHORTEST_INTERVAL;
    const due = now + wait;
    this.alarms = this.alarms.filter((alarm) => !isFor(alarm, target));
    this.alarms.push({
      request,
      packageName: app.packageName,
      app: listener ? app : null,
      interval,
      due,
      latest: due + leewayOf(request, interval || wait),
    });
    this.reschedule();
  }

  cancel(target?: PendingIntent | OnAlarmListener): void {
    if (target) this.remove((alarm) => isFor(alarm, target));
    else this.cancelAllOf(this.caller.packageName);
  }

  mayBeExact(): boolean {
    const { owner } = this.caller;
    if (!owner || !exactAlarmsNeedPermission()) return true;
    return holdsPermission(owner, SCHEDULE_EXACT_ALARM) || holdsPermission(owner, USE_EXACT_ALARM);
  }

  nextAlarmClock(): AlarmClockInfo | null {
    const clocks = this.alarms.filter(({ request }) => request.clockInfo);
    return clocks.sort((a, b) => a.due - b.due).at(0)?.request.clockInfo ?? null;
  }

  cancelAllOf(packageName: string): void {
    this.remove((alarm) => alarm.packageName === packageName);
  }

  cancelExactOf(packageName: string): void {
    this.remove((alarm) => alarm.packageName === packageName && alarm.request.leeway === 'exact');
  }

  processEnded(app: AppProcess): void {
    this.remove((alarm) => alarm.app === app);
  }

  /** Also for when the device has woken or gone to sleep. */
  reschedule(): void {
    this.timer?.cancel();
    const able = this.alarms.filter((alarm) => this.system.power.screenOn || wakes(alarm));
    if (able.length === 0) return;
    const deadline = Math.min(...able.map(({ latest }) => latest));
    const batch = able.filter(({ due }) => due <= deadline);
    this.timer = clock.schedule(Math.max(...batch.map(({ due }) => due)), () => this.setOff());
  }

  private get caller(): AppProcess {
    return this.system.processes.of(currentProcess()) as AppProcess;
  }

  private remove(test: (alarm: Alarm) => boolean): void {
    this.alarms = this.alarms.filter((alarm) => !test(alarm));
    this.reschedule();
  }

  /** Whatever is due goes off, since one alarm that wakes the device wakes it for all. */
  private setOff(): void {
    const now = clock.uptimeMillis();
    const batch = this.alarms.filter(({ due }) => due <= now).sort((a, b) => a.due - b.due);
    if (this.system.power.screenOn || batch.some(wakes)) {
      for (const alarm of batch) {
        const count = alarm.interval > 0 ? 1 + Math.floor((now - alarm.due) / alarm.interval) : 1;
        alarm.due += count * alarm.interval;
        alarm.latest += count * alarm.interval;
        if (!this.deliver(alarm, count) || alarm.interval === 0)
          this.alarms = this.alarms.filter((each) => each !== alarm);
      }
    }
    this.reschedule();
  }

  /** False if its pending intent was cancelled. */
  private deliver({ request, app }: Alarm, count: number): boolean {
    const { operation, listener, handler } = request;
    if (!operation) {
      (handler ?? app?.handler)?.schedule(() => listener?.onAlarm());
      return true;
    }
    if (request.leeway === 'exact') this.system.pendingIntents.exemptCreatorOf(operation);
    const counted = new Intent().putIntExtra('android.intent.extra.ALARM_COUNT', count);
    return operation.deliver(operation.token.immutable ? null : counted);
  }
}
