import { LANES, type Lane } from '@shared/session/playback-protocol';
import { deviceName } from '../../device/names';
import { select, useBench } from '../../lab/bench-store';
import { formatTime } from '../clock';
import { seek } from '../session-store';
import { fractionAt, percentAt, useTimeWindow } from '../time-window';
import { useFindingMarks, type Mark } from './use-finding-marks';
import { useSummary, type PlacedSummary } from './use-summary';
import { Sections } from './Sections';

export const LANE_TITLES: Record<Lane, string> = {
  input: 'Input',
  lifecycle: 'Lifecycle',
  peripherals: 'Peripherals',
  log: 'Log',
  trace: 'Trace',
};

const COLUMN_WIDTH = 3;
const MOST_COLUMNS = 4096;
/** Of marks of a kind that are closer than this, the first stands for all until the user zooms. */
const LEAST_MARK_GAP = 10;
const LEAST_LABEL_ROOM = 44;
const LONGEST_LABEL = 260;

/** A path with a bar for each column that has events, taller for more. */
function bars(counts: number[], shown: number[]): string {
  const most = Math.log1p(Math.max(...counts));
  const bar = (count: number, column: number) => {
    const height = (0.35 + (0.65 * Math.log1p(count)) / most).toFixed(2);
    return `M${column} 1v-${height}h.7v${height}z`;
  };
  return counts.map((count, column) => (shown[column] ? bar(count, column) : '')).join('');
}

function Density({ lane, summary }: { lane: Lane; summary: PlacedSummary }) {
  const { from, to } = useTimeWindow();
  const { all, troubled } = summary.lanes[lane];
  const [left, right] = [from, to].map((time) => fractionAt(summary, time) * all.length);
  return (
    <svg viewBox={`${left} 0 ${right - left} 1`} preserveAspectRatio="none" aria-hidden>
      <path d={bars(all, all)} />
      <path className="troubled" d={bars(all, troubled)} />
    </svg>
  );
}

function Marks({ marks, width }: { marks: Mark[]; width: number }) {
  const window = useTimeWindow();
  const devices = useBench((bench) => bench.devices);
  const placed: (Mark & { x: number })[] = [];
  const lastOfTone = new Map<string, number>();
  for (const mark of marks) {
    const x = fractionAt(window, mark.time) * width;
    if (x < 0 || x > width || x - (lastOfTone.get(mark.tone) ?? -Infinity) < LEAST_MARK_GAP)
      continue;
    lastOfTone.set(mark.tone, x);
    placed.push({ ...mark, x });
  }
  return placed.map(({ time, tone, label, device, x, choose }, index) => {
    const room = Math.min(LONGEST_LABEL, (placed[index + 1]?.x ?? width) - x - LEAST_MARK_GAP);
    const owner = tone === 'plain' ? undefined : devices.find(({ id }) => id === device);
    const text = owner ? `${deviceName(owner)}: ${label}` : label;
    const go = () => {
      if (owner) select(owner.id);
      seek(time);
    };
    return (
      <button
        key={`${time} ${tone}`}
        className="timeline-mark"
        data-tone={tone}
        tabIndex={tone === 'plain' ? -1 : 0}
        aria-label={text}
        title={`${formatTime(time)}  ${text}`}
        style={{ left: percentAt(window, time) }}
        onClick={choose ?? go}
      >
        {room >= LEAST_LABEL_ROOM && <span style={{ maxWidth: room }}>{text}</span>}
      </button>
    );
  });
}

export function Lanes({ width }: { width: number }) {
  const summary = useSummary(Math.min(MOST_COLUMNS, Math.ceil(width / COLUMN_WIDTH)));
  const findings = useFindingMarks();
  const marks = [...(summary?.marks ?? []), ...findings].sort(
    (one, other) => one.time - other.time,
  );
  return LANES.map((lane) => (
    <div
      key={lane}
      className="lane"
      data-lane={lane}
      role="group"
      aria-label={`${LANE_TITLES[lane]} lane`}
      aria-busy={!summary?.isComplete}
    >
      {summary && <Density lane={lane} summary={summary} />}
      {summary && lane === 'trace' && <Sections sections={summary.sections} width={width} />}
      <Marks marks={marks.filter((mark) => mark.lane === lane)} width={width} />
    </div>
  ));
}
