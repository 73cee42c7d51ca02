import type { TimelineSection } from '@shared/session/playback-protocol';
import { useSelectedDevice } from '../../lab/bench-store';
import { formatTime } from '../clock';
import { seek } from '../session-store';
import { fractionAt, useTimeWindow } from '../time-window';

const LEAST_LABEL_ROOM = 30;

/** The selected device's trace sections, as bars as long as they took. */
export function Sections({ sections, width }: { sections: TimelineSection[]; width: number }) {
  const window = useTimeWindow();
  const selected = useSelectedDevice();
  const place = (time: number) => Math.max(0, Math.min(1, fractionAt(window, time))) * width;
  return sections.map(({ device, time, millis, name, thread }, index) => {
    if (device !== selected?.id || time > window.to || time + millis < window.from) return null;
    const left = place(time);
    const length = place(time + millis) - left;
    const text = `${name}, ${millis.toFixed(1)} ms on ${thread}`;
    return (
      <button
        key={index}
        className="timeline-section"
        tabIndex={-1}
        aria-label={text}
        title={`${formatTime(time)}  ${text}`}
        style={{ left, width: Math.max(3, length) }}
        onClick={() => seek(time)}
      >
        {length >= LEAST_LABEL_ROOM && name}
      </button>
    );
  });
}
