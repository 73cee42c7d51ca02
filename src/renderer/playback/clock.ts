import { usePlayback } from './session-store';

const two = (value: number) => String(value).padStart(2, '0');

/** Such as `1:05.250`, with hours where there are any. */
export function formatDuration(millis: number, decimals = 3): string {
  const whole = Math.max(0, Math.floor(millis + 1e-6));
  const [hours, minutes, seconds] = [
    whole / 3_600_000,
    (whole / 60_000) % 60,
    (whole / 1000) % 60,
  ].map(Math.floor);
  const fraction = `.${String(whole % 1000).padStart(3, '0')}`.slice(0, decimals && decimals + 1);
  return `${hours ? `${hours}:${two(minutes)}` : minutes}:${two(seconds)}${fraction}`;
}

/** A time of the open session, as the timeline shows it: from the start of what can be viewed. */
export function formatTime(time: number, decimals = 3): string {
  return formatDuration(time - (usePlayback.getState().session?.start ?? 0), decimals);
}

export const formatDate = new Intl.DateTimeFormat('en-GB', {
  dateStyle: 'medium',
  timeStyle: 'short',
}).format;

/** Reads what `formatDuration` writes, or plain seconds. Null for anything else. */
export function parseDuration(text: string): number | null {
  if (!/^\s*(\d+:){0,2}\d+(\.\d*)?\s*$/.test(text)) return null;
  return Math.round(1000 * text.split(':').reduce((sum, part) => sum * 60 + Number(part), 0));
}
