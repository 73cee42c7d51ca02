import { describeStep } from '@shared/steps/describe';
import {
  LANES,
  type Lane,
  type TimelineMark,
  type TimelineSummary,
} from '@shared/session/playback-protocol';
import type { SessionRecord } from '@shared/session/records';
import { countUpTo } from './sorted';
import { TraceSpans } from './TraceSpans';

/** Events are counted in this many slices of the session, however long it is. */
const SLICES = 1 << 16;
/** Beyond this many, ordinary events are counted and no longer named. */
const MOST_PLAIN_MARKS = 50_000;

type Counts = { all: Uint32Array; troubled: Uint32Array };
type Sighting = Pick<TimelineMark, 'lane' | 'tone'> & { label?: string; count?: number };

const NAMED_EVENTS = new Set(['onResume', 'onDreamingStarted', 'died']);

function perLane<T>(make: (lane: Lane) => T): Record<Lane, T> {
  return Object.fromEntries(LANES.map((lane) => [lane, make(lane)])) as Record<Lane, T>;
}

function sightingOf(record: SessionRecord): Sighting | null {
  switch (record.type) {
    case 'step': {
      const label = describeStep(record.step);
      return record.missed === null
        ? { lane: 'input', tone: 'plain', label }
        : { lane: 'input', tone: 'warning', label: `${label}: ${record.missed}` };
    }
    case 'lifecycle': {
      const { component, event } = record.lifecycle;
      const label = `${component.split(/[./]/).at(-1)} ${event}`;
      return { lane: 'lifecycle', tone: 'plain', ...(NAMED_EVENTS.has(event) && { label }) };
    }
    case 'problem': {
      const { kind, summary } = record.problem;
      return kind === 'unsupported'
        ? { lane: 'lifecycle', tone: 'gap', label: `A gap in Dreamlab: ${summary}` }
        : { lane: 'lifecycle', tone: 'error', label: summary };
    }
    case 'halt':
      if (record.fault === null) return null;
      return { lane: 'lifecycle', tone: 'gap', label: `The device failed: ${record.fault}` };
    case 'traffic': {
      if (!record.entry) return null;
      const { kind, summary } = record.entry;
      const tone = kind === 'failure' || kind === 'difference' ? 'warning' : 'plain';
      return { lane: 'peripherals', tone, ...(kind === 'link' && { label: summary }) };
    }
    case 'trace':
      if (record.dropped === 0) return null;
      return {
        lane: 'trace',
        tone: 'warning',
        label: `${record.dropped} sections came too fast to keep`,
      };
    case 'log': {
      const isBad = record.lines.some(({ priority }) => priority === 'E' || priority === 'F');
      return { lane: 'log', tone: isBad ? 'error' : 'plain', count: record.lines.length };
    }
    default:
      return null;
  }
}

/** What the timeline shows, in a size that does not grow with the traffic or the log. */
export class Lanes {
  /** The times of the steps, in order. */
  readonly steps: { time: number }[] = [];
  readonly spans = new TraceSpans();
  private readonly counts = perLane((): Counts => ({
    all: new Uint32Array(SLICES),
    troubled: new Uint32Array(SLICES),
  }));
  private readonly marks: TimelineMark[] = [];
  private readonly numbers = new Set<number>();
  private readonly sliceMillis: number;

  constructor(
    private readonly start: number,
    end: number,
  ) {
    this.sliceMillis = Math.max(1, end - start) / SLICES;
  }

  take(record: SessionRecord): void {
    const { time, device } = record;
    for (const section of record.type === 'trace' ? record.sections : [])
      this.counts.trace.all[this.sliceAt(this.spans.add(device, time, section))]++;
    const sighting = sightingOf(record);
    if (!sighting) return;
    const { lane, tone, label, count = 1 } = sighting;
    if (record.type === 'step') {
      const isShared = this.numbers.has(record.number);
      this.numbers.add(record.number);
      if (!isShared) this.steps.push({ time });
      else if (tone === 'plain') return;
    }
    const slice = this.sliceAt(time);
    this.counts[lane].all[slice] += count;
    if (tone !== 'plain') this.counts[lane].troubled[slice]++;
    if (label && (tone !== 'plain' || this.marks.length < MOST_PLAIN_MARKS))
      this.marks.push({ lane, time, tone, label: label.slice(0, 200), device });
  }

  summarise(
    from: number,
    to: number,
    columns: number,
  ): Pick<TimelineSummary, 'lanes' | 'marks' | 'sections'> {
    const columnAt = (time: number) =>
      Math.max(0, Math.min(columns - 1, Math.floor(((time - from) / (to - from || 1)) * columns)));
    const gather = (slices: Uint32Array) => {
      const sums = new Array<number>(columns).fill(0);
      for (let slice = this.sliceAt(from), last = this.sliceAt(to); slice <= last; slice++)
        if (slices[slice]) sums[columnAt(this.start + slice * this.sliceMillis)] += slices[slice];
      return sums;
    };
    const lanes = perLane((lane) => {
      const { all, troubled } = this.counts[lane];
      return { all: gather(all), troubled: gather(troubled) };
    });
    const chosen = new Map<string, TimelineMark>();
    const { marks } = this;
    for (const mark of marks.slice(countUpTo(marks, from - 1e-6), countUpTo(marks, to))) {
      const place = `${mark.lane} ${columnAt(mark.time)} ${mark.tone === 'plain'}`;
      if (!chosen.has(place)) chosen.set(place, mark);
    }
    return { lanes, marks: [...chosen.values()], sections: this.spans.within(from, to) };
  }

  private sliceAt(time: number): number {
    return Math.max(0, Math.min(SLICES - 1, Math.floor((time - this.start) / this.sliceMillis)));
  }
}
