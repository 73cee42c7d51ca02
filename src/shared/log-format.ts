import type { LogLine } from './device-protocol';

/** A log line as `logcat -v threadtime` prints it, in UTC. */
export function formatLogLine({ time, pid, tid, priority, tag, message }: LogLine): string {
  const stamp = new Date(time).toISOString().slice(5, 23).replace('T', ' ');
  const prefix = `${stamp} ${String(pid).padStart(5)} ${String(tid).padStart(5)} ${priority} ${tag}: `;
  return message
    .trimEnd()
    .split('\n')
    .map((line) => prefix + line)
    .join('\n');
}
