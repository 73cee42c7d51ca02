/** A session in the Trace Event format, which Perfetto opens: a process for each device. */
import type { SessionRecord } from '@shared/session/records';
import { describeStep } from '@shared/steps/describe';
import type { Excerpt } from './Excerpt';
import type { OutputFile } from './OutputFile';

const TRACED = [
  'boot',
  'halt',
  'frame',
  'step',
  'lifecycle',
  'problem',
  'rule',
  'traffic',
  'log',
  'trace',
] as const;
/** After these a component has no state to show. */
const LAST_EVENTS = ['onDestroy', 'onReceive', 'died'];
const LONGEST_NAME = 120;
const BYTES_SHOWN = 256;

interface Slice {
  name: string;
  start: number;
  args?: object;
}

const hexOf = (data?: Uint8Array) =>
  data && Buffer.from(data.subarray(0, BYTES_SHOWN)).toString('hex');

/** One device's tracks. Slices of a track never overlap unless one holds the other. */
class DeviceTrace {
  private readonly tracks = new Map<string, number>();
  /** The slice that each track is in, where that lasts until the track's next. */
  private readonly open = new Map<string, Slice>();
  private bootTime = 0;
  private lastFrame = 0;

  constructor(
    private readonly excerpt: Excerpt,
    private readonly pid: number,
    name: string,
    private readonly write: (event: object) => void,
  ) {
    write({ ph: 'M', pid, name: 'process_name', args: { name } });
    write({ ph: 'M', pid, name: 'process_sort_index', args: { sort_index: pid } });
    for (const track of ['Steps', 'Frames']) this.trackId(track);
  }

  add(record: SessionRecord<(typeof TRACED)[number]>): void {
    const { time } = record;
    switch (record.type) {
      case 'boot':
        this.endAll(time);
        this.bootTime = time;
        return this.instant('Device', 'Boot', time, { level: record.setup.level });
      case 'halt':
        this.endAll(time);
        return this.instant('Device', record.fault ? 'Fault in the lab' : 'Halt', time, {
          fault: record.fault,
        });
      case 'frame': {
        const { timing } = record.frame;
        const start = Math.max(this.lastFrame, time - (timing?.millis ?? 0));
        this.lastFrame = time;
        return this.slice('Frames', { name: 'Frame', start, args: timing }, time);
      }
      case 'step': {
        const { number, step, missed } = record;
        const name = `${describeStep(step)}${missed ? ' (missed)' : ''}`;
        return this.begin('Steps', { name, start: time, args: { number, missed } });
      }
      case 'lifecycle':
        return this.lifecycle(record);
      case 'problem': {
        const { kind, summary } = record.problem;
        return this.instant('Device', `${kind}: ${summary}`, time, record.problem);
      }
      case 'rule':
        return this.instant('Rules', record.rule.name, time, record.rule);
      case 'traffic':
        return this.traffic(record);
      case 'log':
        for (const line of record.lines) {
          const written = this.excerpt.timeOfLine(record, line);
          this.instant('Log', `${line.priority} ${line.tag}: ${line.message}`, written, line);
        }
        return;
      case 'trace':
        for (const { name, thread, tid, start, end } of record.sections) {
          const slice = { name, start: this.bootTime + start };
          this.slice(`${thread} (${tid})`, slice, this.bootTime + end);
        }
        if (record.dropped > 0) this.instant('Device', `${record.dropped} sections not kept`, time);
    }
  }

  endAll(time: number): void {
    for (const track of this.open.keys()) this.end(track, time);
  }

  private lifecycle({ time, lifecycle }: SessionRecord<'lifecycle'>): void {
    const { kind, component, event } = lifecycle;
    const track = `${kind} ${component}`;
    if (!LAST_EVENTS.includes(event)) return this.begin(track, { name: event, start: time });
    this.end(track, time);
    this.instant(track, event, time);
    if (kind !== 'process') return;
    for (const each of this.open.keys()) if (each.includes(` ${component}/`)) this.end(each, time);
  }

  private traffic({ time, spec, message, entry }: SessionRecord<'traffic'>): void {
    if (!entry) {
      // A device that follows another has no lines in the traffic view.
      const { type } = message;
      const what = type === 'request' ? message.request : type === 'event' ? message.event : null;
      if (what) this.instant(spec, what.type, time, { kind: type });
      return;
    }
    const { kind, summary, data, sample } = entry;
    this.instant(spec, summary, time, { kind, bytes: hexOf(data) });
    if (!sample || time < this.excerpt.from) return;
    const args = { value: sample.value };
    this.write({ ph: 'C', pid: this.pid, name: sample.series, ts: this.micros(time), args });
  }

  private begin(track: string, slice: Slice): void {
    this.end(track, slice.start);
    this.open.set(track, slice);
  }

  private end(track: string, time: number): void {
    const slice = this.open.get(track);
    this.open.delete(track);
    if (slice) this.slice(track, slice, time);
  }

  private slice(track: string, { name, start, args }: Slice, end: number): void {
    if (end < this.excerpt.from) return;
    const ts = this.micros(Math.max(start, this.excerpt.from));
    this.event(track, name, { ph: 'X', ts, dur: Math.max(0, this.micros(end) - ts), args });
  }

  private instant(track: string, name: string, time: number, args?: object): void {
    if (time < this.excerpt.from) return;
    this.event(track, name, { ph: 'i', s: 't', ts: this.micros(time), args });
  }

  private event(track: string, name: string, fields: object): void {
    const tid = this.trackId(track);
    this.write({ name: name.slice(0, LONGEST_NAME), pid: this.pid, tid, ...fields });
  }

  private micros(time: number): number {
    return Math.round((time - this.excerpt.session.summary.start) * 1000);
  }

  private trackId(name: string): number {
    const { pid, tracks } = this;
    const known = tracks.get(name);
    if (known !== undefined) return known;
    // Viewers take a thread's id to be unique in the whole trace.
    const tid = pid * 100_000 + tracks.size;
    tracks.set(name, tid);
    this.write({ ph: 'M', pid, tid, name: 'thread_name', args: { name } });
    return tid;
  }
}

export function writeTrace(excerpt: Excerpt, file: OutputFile): void {
  let separator = '';
  const write = (event: object) => {
    file.append(`${separator}\n${JSON.stringify(event)}`);
    separator = ',';
  };
  file.append('{"traceEvents":[');
  const traces = new Map(
    excerpt.devices.map(({ id, name }, at) => [id, new DeviceTrace(excerpt, at + 1, name, write)]),
  );
  for (const record of excerpt.history(TRACED)) {
    traces.get(record.device)?.add(record);
    excerpt.reached(record.time);
  }
  for (const trace of traces.values()) trace.endAll(excerpt.to);
  file.append('\n],"displayTimeUnit":"ms"}\n');
}
