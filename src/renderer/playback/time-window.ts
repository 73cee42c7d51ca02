/** The stretch of a session that the timeline shows. */
import { create } from 'zustand';
import { usePlayback } from './session-store';

const SHORTEST_MILLIS = 200;
/** The lab counts events in slices of the whole, which a closer view would only magnify. */
const MOST_ZOOM = 1000;

export interface TimeWindow {
  from: number;
  to: number;
}

export const useTimeWindow = create<TimeWindow>(() => ({ from: 0, to: 1 }));

function whole(): TimeWindow {
  const { start = 0, end = 0 } = usePlayback.getState().session ?? {};
  return { from: start, to: Math.max(end, start + 1) };
}

function place(from: number, length: number): void {
  const limits = whole();
  const start = Math.max(limits.from, Math.min(limits.to - length, from));
  useTimeWindow.setState({ from: start, to: start + length });
}

export function showWhole(): void {
  useTimeWindow.setState(whole());
}

/** `anchor` is the time that stays where it is. */
export function zoomTimeline(factor: number, anchor = usePlayback.getState().cursor): void {
  const { from, to } = useTimeWindow.getState();
  const longest = whole().to - whole().from;
  const wanted = Math.max(SHORTEST_MILLIS, longest / MOST_ZOOM, (to - from) / factor);
  if (wanted >= longest) return showWhole();
  place(anchor - ((anchor - from) / (to - from)) * wanted, wanted);
}

/** By a fraction of what is shown. */
export function panTimeline(fraction: number): void {
  const { from, to } = useTimeWindow.getState();
  place(from + fraction * (to - from), to - from);
}

export function bringIntoView(time: number): void {
  const { from, to } = useTimeWindow.getState();
  if (time < from || time > to) place(time - (to - from) * (time > to ? 0.1 : 0.9), to - from);
}

export const fractionAt = ({ from, to }: TimeWindow, time: number): number =>
  (time - from) / (to - from);

export const percentAt = (window: TimeWindow, time: number): string =>
  `${100 * fractionAt(window, time)}%`;
