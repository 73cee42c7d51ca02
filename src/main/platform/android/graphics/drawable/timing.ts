import { SystemClock } from '@android/os/SystemClock';

/** `SystemClock.uptimeMillis` as a number. */
export function uptime(): number {
  return Number(SystemClock.uptimeMillis());
}

/** The time to give `scheduleSelf` for a delay in milliseconds. */
export function after(delay: number): bigint {
  return SystemClock.uptimeMillis() + BigInt(delay);
}

/** How far an animation has come, from 0 to 1. */
export function progress(start: number, duration: number): number {
  return duration > 0 ? Math.min(1, Math.max(0, (uptime() - start) / duration)) : 1;
}
