import { formatDuration } from '../clock';
import { percentAt, useTimeWindow } from '../time-window';

const LEAST_GAP = 84;
const SECONDS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800];
const HOUR = 3_600_000;

export function Ruler({ start, width }: { start: number; width: number }) {
  const window = useTimeWindow();
  const least = ((window.to - window.from) * LEAST_GAP) / Math.max(1, width);
  const interval =
    SECONDS.map((seconds) => seconds * 1000).find((millis) => millis >= least) ??
    Math.ceil(least / HOUR) * HOUR;
  const decimals = interval < 100 ? 2 : interval < 1000 ? 1 : 0;
  const first = Math.ceil((window.from - start) / interval);
  const length = Math.floor((window.to - start) / interval) - first + 1;
  return (
    <div className="ruler" aria-hidden>
      {Array.from({ length }, (_, index) => (first + index) * interval).map((millis) => (
        <span key={millis} style={{ left: percentAt(window, start + millis) }}>
          {formatDuration(millis, decimals)}
        </span>
      ))}
    </div>
  );
}
