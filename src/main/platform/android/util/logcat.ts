/** The device's log. Lines wait here until the device sends them on. */
import type { LogLine, LogPriority } from '@shared/device-protocol';
import { clock, spend } from '@vm';
import { state } from '@vm/state';

const LINE_WORK = 3000;
/** Android cuts an entry at about this many bytes. */
const LONGEST_ENTRY = 4068;

let pending: LogLine[] = [];

/** Logs for the running thread, or for `pid` if one is given. Each line of text is an entry. */
export function writeLog(priority: LogPriority, tag: string, text: string, pid?: number): void {
  const thread = pid === undefined ? state.thread : null;
  const origin = { pid: pid ?? thread?.process.pid ?? 0, tid: pid ?? thread?.id ?? 0 };
  const time = clock.currentTimeMillis();
  for (const line of text.replace(/\n$/, '').split('\n')) {
    spend(LINE_WORK);
    pending.push({ time, ...origin, priority, tag, message: line.slice(0, LONGEST_ENTRY) });
  }
}

export function takeLogLines(): LogLine[] {
  const lines = pending;
  pending = [];
  return lines;
}
