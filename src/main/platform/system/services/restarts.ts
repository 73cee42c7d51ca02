/** Whether, and when, a service comes back after its process has died. */
import { StartMode } from '@android/app/Service';
import { writeLog } from '@android/util/logcat';
import { servicesRestartSooner } from '@rules/services';
import { clock } from '@vm';
import type { ServiceRecord } from './ServiceRecord';

/** After a gap in the lab, a restart would only meet the gap again. */
export type Death = 'killed' | 'crashed' | 'gap';

const MOST_CRASHES = 2;
const MOST_ATTEMPTS = 3;
const MOST_REDELIVERIES = 6;
/** A service that dies within this time of a restart waits longer for the next. */
const SHORT_LIFE = 60_000;
const BACKOFF = 4;

/** Leaves in the record the starts that the next process is to get. False if there is to be none. */
export function prepareRestart(record: ServiceRecord, death: Death): boolean {
  if (death === 'gap') return false;
  if (clock.uptime() - (record.lastRestart?.at ?? 0) >= SHORT_LIFE) record.crashes = 0;
  if (death === 'crashed' && ++record.crashes >= MOST_CRASHES) {
    writeLog(
      'W',
      'ActivityManager',
      `Service crashed ${record.crashes} times, stopping: ${record}`,
    );
    return false;
  }
  record.starts = record.starts.filter(
    ({ attempts, returns }) => attempts < MOST_ATTEMPTS && returns < MOST_REDELIVERIES,
  );
  for (const start of record.starts) start.sent = false;
  const sticky = record.mode === StartMode.STICKY || record.mode === StartMode.STICKY_COMPATIBILITY;
  if (record.starts.length === 0 && !sticky) record.started = false;
  return record.needed;
}

export function scheduleRestart(record: ServiceRecord, restart: () => void): void {
  const now = clock.uptime();
  const last = record.lastRestart;
  const first = servicesRestartSooner() ? 1000 : 5000;
  const delay = last && now - last.at < SHORT_LIFE ? last.delay * BACKOFF : first;
  const at = now + delay;
  record.lastRestart = { at, delay };
  writeLog('W', 'ActivityManager', `Scheduling restart of crashed service ${record} in ${delay}ms`);
  record.restart = { at, timer: clock.schedule(at, restart) };
}
