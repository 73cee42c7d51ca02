/** What one device did, boiled down from its records and divided by the steps that it took. */
import type { AppInfo, DeviceSettings, DeviceSetup, LogLine, Problem } from '../device-protocol';
import type { FrameTiming } from '../display/frame';
import type { Lack, RuleApplied, SessionRecord } from '../session/records';
import type { Step } from '../steps/step';
import { Facts } from './Facts';
import { isAppLine, steadyText } from './log-text';
import type { FrameFigures } from './report';
import { digestScreen, type ScreenDigest } from './screen-digest';
import { TrafficReader } from './TrafficReader';

const MOST_NOTES = 50;

/** One run of a device, from a boot. */
export interface Boot {
  device: number;
  name: string;
  pace: 'real' | 'virtual';
  setup: Omit<DeviceSetup, 'files'>;
}

/** What a device's behaviour may depend on. It is replaced when it changes, and so can be shared. */
export interface Circumstances {
  apps: AppInfo[];
  settings: DeviceSettings | undefined;
  rotation: number;
  attached: string[];
  /** The app that was started last. */
  package: string | null;
  /** What applied since then, each with the number of the step that it came in. */
  rules: (RuleApplied & { step: number })[];
  lacks: (Lack & { step: number })[];
}

/** From one step to the device's next. */
export interface Stretch {
  boot: Boot;
  number: number;
  /** The number in its records, where it is counted with another step. */
  recordedAs: number;
  /** Its beginning is from before the records were complete. */
  isPartial: boolean;
  step: Step | null;
  missed: string | null;
  start: number;
  /** Null while it lasts. */
  end: number | null;
  previous: Stretch | null;
  next: Stretch | null;
  /** Counts its changes. */
  revision: number;
  circumstances: Circumstances;
  /** The app had stopped, or had not started, when the step came. */
  isDown: boolean;
  trouble: { problem: Problem; time: number } | null;
  lifecycle: Facts;
  log: Facts;
  traffic: Facts;
  /** Whether a peripheral sent news unasked. */
  hasStream: boolean;
  screen: { digest: ScreenDigest; time: number; isMoving: boolean } | null;
  frames: FrameFigures;
}

/** Frames this close together, for this long, are an animation that is still under way. */
const ANIMATION = { gap: 120, length: 600 };

export const startsApp = (step: Step | null): step is Extract<Step, { type: 'launch' | 'dream' }> =>
  step?.type === 'launch' || step?.type === 'dream';

export class Trace {
  stretches: Stretch[] = [];
  boot!: Boot;
  /** The time of its last record. */
  latest = 0;
  firstTrouble:
    Pick<Problem, 'kind' | 'summary'> | { kind: 'not-installed'; summary: string } | null = null;
  private current!: Stretch;
  private isDown = false;
  private readonly traffic = new TrafficReader();
  private readonly occurrences = new Map<string, number>();
  private lastTiming: FrameTiming | null = null;
  private drawing = { since: 0, until: -Infinity };

  /** @param number What to count the time before its first step as. */
  constructor(record: SessionRecord<'boot'>, number: number) {
    this.reboot(record, number);
  }

  get last(): Stretch {
    return this.current;
  }

  reboot({ device, name, pace, setup, time }: SessionRecord<'boot'>, number: number): void {
    this.boot = { device, name, pace, setup: { ...setup, files: undefined } as Boot['setup'] };
    this.isDown = false;
    this.lastTiming = null;
    this.latest = time;
    this.begin(number, null, null, time, {
      apps: [],
      settings: undefined,
      rotation: setup.rotation,
      attached: [],
      package: null,
      rules: [],
      lacks: [],
    });
  }

  takeStep(record: SessionRecord<'step'>, number: number): void {
    const { step, missed, time } = record;
    const { circumstances } = this.current;
    if (startsApp(step)) this.isDown = false;
    // A step that was recorded ahead comes again if it is then missed.
    if (this.current.step && this.current.recordedAs === record.number)
      this.current.missed = missed;
    else this.begin(number, step, missed, time, circumstances);
    this.current.revision++;
    this.current.recordedAs = record.number;
    this.latest = time;
    if (!startsApp(step)) return;
    this.isDown = missed !== null;
    if (missed?.startsWith('INSTALL_'))
      this.firstTrouble ??= { kind: 'not-installed', summary: missed };
    // A rule is told once for a process, which may outlive the start of another activity.
    if (step.package !== circumstances.package)
      this.change({ package: step.package, rules: [], lacks: [] });
  }

  /** Drops all but the last stretches. */
  keepLast(count: number): void {
    this.stretches = this.stretches.slice(-count);
    this.stretches[0].previous = null;
  }

  /** Forgets what it did, and goes on as if it had done nothing since its last step. */
  forget(time: number): void {
    this.firstTrouble = null;
    this.begin(0, null, null, time, this.current.circumstances);
    this.keepLast(1);
  }

  add(record: SessionRecord): void {
    const { current } = this;
    const { time } = record;
    const { rules, lacks } = current.circumstances;
    this.latest = Math.max(this.latest, time);
    current.revision++;
    switch (record.type) {
      case 'frame':
        return this.countFrame(record.frame.timing, time);
      case 'log':
        return this.addLog(record.lines, time);
      case 'status':
        return this.change({
          apps: record.status.apps,
          rotation: record.status.rotation,
          settings: record.status.settings,
        });
      case 'problem':
        return this.addProblem(record.problem, time);
      case 'halt':
        current.end = time;
        if (record.fault === null) return;
        return this.addProblem(
          {
            kind: 'unsupported',
            summary: record.fault,
            package: '',
            stack: '',
            hint: null,
            member: null,
          },
          time,
        );
      case 'lifecycle':
        return this.addLifecycle(record);
      case 'rule':
        return this.change({ rules: noted(rules, { ...record.rule, step: current.number }) });
      case 'lack':
        return this.change({ lacks: noted(lacks, { ...record.lack, step: current.number }) });
      case 'views':
        return this.addViews(record);
      case 'traffic':
        return this.addTraffic(record);
    }
  }

  private begin(
    number: number,
    step: Step | null,
    missed: string | null,
    start: number,
    circumstances: Circumstances,
  ): void {
    const previous = this.stretches.at(-1) ?? null;
    this.current = {
      boot: this.boot,
      number,
      recordedAs: number,
      isPartial: false,
      step,
      missed,
      start,
      end: null,
      previous,
      next: null,
      revision: 0,
      circumstances,
      isDown: this.isDown,
      trouble: null,
      lifecycle: new Facts(),
      log: new Facts(),
      traffic: new Facts(),
      hasStream: false,
      screen: null,
      frames: { count: 0, missed: 0, totalMillis: 0, worstMillis: 0 },
    };
    if (previous) {
      previous.next = this.current;
      previous.end ??= start;
      previous.revision++;
    }
    this.occurrences.clear();
    this.stretches.push(this.current);
  }

  private change(changes: Partial<Circumstances>): void {
    this.current.circumstances = { ...this.current.circumstances, ...changes };
  }

  private addProblem(problem: Problem, time: number): void {
    this.current.trouble ??= { problem, time };
    this.firstTrouble ??= problem;
    const started = this.current.circumstances.package;
    if (problem.kind !== 'anr' && (started === null || problem.package === started))
      this.isDown = true;
  }

  private addLog(lines: LogLine[], time: number): void {
    for (const line of lines) {
      if (!isAppLine(line)) continue;
      const text = `${line.priority} ${line.tag}: ${line.message}`;
      this.current.log.add(steadyText(text), text, time);
    }
  }

  private addLifecycle({
    lifecycle: { kind, component, event },
    time,
  }: SessionRecord<'lifecycle'>): void {
    // How the app before it ends is no part of this one's start.
    const { step } = this.current;
    if (startsApp(step) && component.split(/[/:]/)[0] !== step.package) return;
    const name = kind === 'process' ? `Process ${component}` : component.replace(/^.*\/\.?/, '');
    const text = `${name} ${event}`;
    // How often a broadcast or a start comes is a matter of time, such as a minute's tick.
    const repeats = kind === 'receiver' || event === 'onStartCommand';
    const occurrence = repeats ? 1 : (this.occurrences.get(text) ?? 0) + 1;
    if (this.current.lifecycle.add(`${text} ${occurrence}`, text, time))
      this.occurrences.set(text, occurrence);
    if (kind === 'activity' && event === 'onResume') this.isDown = false;
    const { number, circumstances } = this.current;
    if (event !== 'started' || component !== circumstances.package) return;
    // What an earlier process met explains nothing in this one.
    const isFresh = (note: { step: number }) => note.step === number;
    this.change({
      rules: circumstances.rules.filter(isFresh),
      lacks: circumstances.lacks.filter(isFresh),
    });
  }

  private addViews({ after, windows, time }: SessionRecord<'views'>): void {
    const stretch = this.stretches.findLast(({ recordedAs }) => recordedAs === after);
    if (!stretch) return;
    const { since, until } = this.drawing;
    const isMoving = time - until < ANIMATION.gap && until - since > ANIMATION.length;
    stretch.screen = { digest: digestScreen(windows), time, isMoving };
    stretch.revision++;
  }

  private addTraffic(record: SessionRecord<'traffic'>): void {
    const { current } = this;
    const { type } = record.message;
    const others = () => current.circumstances.attached.filter((spec) => spec !== record.spec);
    if (type === 'attach') this.change({ attached: [...others(), record.spec] });
    if (type === 'detach') this.change({ attached: others() });
    const line = this.traffic.read(record);
    if (line) current.traffic.add(line.key, line.text, record.time);
    current.hasStream ||=
      type === 'event' || (line !== null && current.traffic.countOf(line.key) > 2);
  }

  private countFrame(timing: FrameTiming | undefined, time: number): void {
    if (time - this.drawing.until > ANIMATION.gap) this.drawing.since = time;
    this.drawing.until = time;
    if (!timing || timing.number === this.lastTiming?.number) return;
    const { frames } = this.current;
    frames.count++;
    frames.missed += Math.max(0, timing.missed - (this.lastTiming ?? timing).missed);
    frames.totalMillis += timing.millis;
    frames.worstMillis = Math.max(frames.worstMillis, timing.millis);
    this.lastTiming = timing;
  }
}

function noted<Note extends { name: string }>(notes: Note[], note: Note): Note[] {
  return [...notes.filter(({ name }) => name !== note.name), note].slice(-MOST_NOTES);
}
