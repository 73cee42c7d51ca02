/** How closely an alarm keeps to its time, and who may ask for that. */
import { rule } from './rule';

export const alarmsAreInexact = rule({
  name: 'alarms-are-inexact',
  description: 'An alarm from set or setRepeating may come late, together with others.',
  target: 19,
});

export const alarmsKeepTheirDistance = rule({
  name: 'alarms-keep-their-distance',
  description: 'An alarm is at least 5 s away, and repeats at most once a minute.',
  device: 22,
});

export const exactAlarmsNeedPermission = rule({
  name: 'exact-alarms-need-permission',
  description: 'An exact alarm needs SCHEDULE_EXACT_ALARM or USE_EXACT_ALARM.',
  target: 31,
});

export const exactAlarmsStartDenied = rule({
  name: 'exact-alarms-start-denied',
  description: 'SCHEDULE_EXACT_ALARM is not held until the user grants it.',
  device: 34,
  target: 33,
});

export const cancellingNoAlarmThrows = rule({
  name: 'cancelling-no-alarm-throws',
  description: 'AlarmManager.cancel throws for null, which it ignored.',
  target: 24,
});
