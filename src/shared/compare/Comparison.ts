import type { RecordType, SessionRecord } from '../session/records';
import type { Session } from '../session/session';
import { judge, NO_HISTORY, stretchesJudged, type History } from './judge';
import type { Aspect, ComparisonReport, Finding, StepColumns } from './report';
import { screenTable } from './screen-table';
import { tableOf, type Duration } from './tables';
import { startsApp, Trace, type Stretch } from './Trace';
import { actionOf } from './wording';

/** The records that a comparison reads. Without `frame` it says nothing of frame times. */
export const COMPARED_TYPES = [
  'boot',
  'halt',
  'step',
  'views',
  'status',
  'problem',
  'lifecycle',
  'rule',
  'lack',
  'log',
  'traffic',
  'frame',
] as const satisfies RecordType[];

/** A device's steps are kept in detail up to `most`, and then cut back to `least`. */
const STEPS_KEPT = { most: 500, least: 400 };
const MOST_FINDINGS = 500;
const MOST_DEVICES = 64;

export interface Scope {
  /** All, where none are given. */
  devices?: number[];
  /** The session's time, where devices still run. Otherwise each ends with its last record. */
  now?: number;
}

interface Verdict {
  stamp: string;
  before: History;
  findings: Finding[];
  history: History;
}

/**
 * Finds where devices behave differently. Feed it records as they come, in order for each device,
 * and ask at any time. Of steps that are long past it keeps only the findings.
 */
export class Comparison {
  /** Counts the records that it has been given. */
  revision = 0;
  private readonly traces = new Map<number, Trace>();
  private verdicts = new WeakMap<Stretch, Verdict>();
  private past = { findings: [] as Finding[], steps: 0 };
  private firstStepTime = Infinity;

  /** @param start Before this time the records are not complete, as in a session's prelude. */
  constructor(private readonly start = 0) {}

  add(record: SessionRecord): void {
    const trace = this.traces.get(record.device);
    this.revision++;
    if (record.type === 'boot') return this.boot(record, trace);
    if (!trace) return;
    if (record.type !== 'step') return trace.add(record);
    this.firstStepTime = Math.min(this.firstStepTime, record.time);
    trace.takeStep(record, this.numberFor(record, trace));
    trace.last.isPartial = record.time < this.start;
    if (trace.stretches.length > STEPS_KEPT.most) this.cutBack(trace);
  }

  remove(device: number): void {
    this.traces.delete(device);
    this.revision++;
  }

  /** Forgets what has happened so far. */
  clear(now: number): void {
    this.past = { findings: [], steps: 0 };
    for (const trace of this.traces.values()) trace.forget(now);
    this.revision++;
  }

  report(scope: Scope = {}): ComparisonReport {
    const traces = this.chosen(scope);
    const ids = traces.map(({ boot }) => boot.device);
    const shared = this.steps(traces).filter((stretches) => stretches.length > 1);
    const past = this.past.findings.filter(
      ({ groups }) =>
        groups.filter(({ devices }) => devices.some((id) => ids.includes(id))).length > 1,
    );
    return {
      devices: traces.map(({ boot, firstTrouble }) => ({
        id: boot.device,
        name: boot.name,
        outcome: firstTrouble?.kind ?? 'ok',
        error: firstTrouble?.summary ?? null,
      })),
      steps: this.past.steps + shared.filter(([{ step }]) => step).length,
      findings: [...past, ...this.findings(shared, scope)].slice(0, MOST_FINDINGS),
    };
  }

  /** What each device did in each step, for reading side by side. */
  columns(aspect: Aspect, scope: Scope = {}): StepColumns[] {
    const traces = this.chosen(scope);
    const duration = this.duration(scope);
    return this.steps(traces).map((stretches) => {
      const parts: Aspect[] = aspect === 'outcome' ? [aspect, 'step'] : [aspect];
      const tables = parts.map((part) => tableOf(part, stretches, duration).columns);
      const columns = stretches.map((_, place) => tables.flatMap((table) => table[place]));
      const contested = parts.flatMap((part) => {
        const judged = stretchesJudged(part, stretches);
        return judged.length > 1 ? [...tableOf(part, judged, duration).contested] : [];
      });
      const [{ number, step, start }] = stretches;
      return {
        step: Math.max(0, number),
        action: actionOf(step),
        time: start,
        columns: traces.map(
          (trace) =>
            columns[stretches.findIndex(({ boot }) => boot.device === trace.boot.device)] ?? null,
        ),
        contested,
      };
    });
  }

  /** Whether the screens last seen after a step differ, among all that took it. */
  screensDiffer(step: number): boolean {
    const takers = this.chosen({}).flatMap(({ last }) => (last.recordedAs === step ? last : []));
    return screenTable(stretchesJudged('views', takers)).contested.size > 0;
  }

  /** A second device of one name is `phone@19 (2)`. */
  private nameFor({ name, device }: SessionRecord<'boot'>): string {
    const others = [...this.traces.values()].filter(({ boot }) => boot.device !== device);
    let unique = name;
    for (let copy = 2; others.some(({ boot }) => boot.name === unique); copy++)
      unique = `${name} (${copy})`;
    return unique;
  }

  private boot(given: SessionRecord<'boot'>, trace: Trace | undefined): void {
    const record = { ...given, name: this.nameFor(given) };
    // A device that comes late shares its start with no other.
    const number = record.time > this.firstStepTime || trace ? -this.revision : 0;
    if (trace) trace.reboot(record, number);
    else if (this.traces.size < MOST_DEVICES)
      this.traces.set(record.device, new Trace(record, number));
    if (trace && trace.stretches.length > STEPS_KEPT.most) this.cutBack(trace);
  }

  /** A device that boots into the app which the others last started has taken that step with them. */
  private numberFor({ number, step }: SessionRecord<'step'>, own: Trace): number {
    if (own.last.step !== null || own.boot.pace === 'virtual' || !startsApp(step)) return number;
    const starts = [...this.traces.values()].flatMap(
      ({ stretches }) => stretches.findLast((each) => startsApp(each.step)) ?? [],
    );
    if (starts.some((each) => each.number === number)) return number;
    const same = starts.find((each) => JSON.stringify(each.step) === JSON.stringify(step));
    return same?.number ?? number;
  }

  private chosen({ devices }: Scope): Trace[] {
    const ids = devices ?? [...this.traces.keys()].sort((a, b) => a - b);
    return ids.flatMap((id) => this.traces.get(id) ?? []);
  }

  /** For each step in order, the stretches of the devices that took it. */
  private steps(traces: Trace[]): Stretch[][] {
    const byNumber = new Map<number, Map<Trace, Stretch>>();
    for (const trace of traces) {
      for (const stretch of trace.stretches) {
        const takers = byNumber.get(stretch.number) ?? new Map<Trace, Stretch>();
        byNumber.set(stretch.number, takers.set(trace, stretch));
      }
    }
    return [...byNumber].sort(([a], [b]) => a - b).map(([, takers]) => [...takers.values()]);
  }

  private duration({ now }: Scope): Duration {
    return ({ start, end, boot }) =>
      (end ?? now ?? this.traces.get(boot.device)?.latest ?? start) - start;
  }

  /** A step is judged again only where it, a neighbour or what came before it has changed. */
  private findings(steps: Stretch[][], scope: Scope): Finding[] {
    const duration = this.duration(scope);
    const stampOf = (stretch: Stretch) => {
      const { boot, revision, next } = stretch;
      return [boot.device, revision, duration(stretch), next?.revision, next && duration(next)];
    };
    let history = NO_HISTORY;
    return steps.flatMap((stretches) => {
      const stamp = stretches.map(stampOf).join();
      let verdict = this.verdicts.get(stretches[0]);
      if (verdict?.stamp !== stamp || verdict.before !== history) {
        verdict = { stamp, before: history, ...judge(stretches, duration, history) };
        this.verdicts.set(stretches[0], verdict);
      }
      history = verdict.history;
      return verdict.findings;
    });
  }

  private cutBack(longest: Trace): void {
    const kept = Math.max(
      ...longest.stretches.slice(0, 1 - STEPS_KEPT.least).map(({ number }) => number),
    );
    const traces = this.chosen({});
    const old = this.steps(traces).filter((each) => each.length > 1 && each[0].number < kept);
    this.past = {
      findings: [...this.past.findings, ...this.findings(old, {})].slice(0, MOST_FINDINGS),
      steps: this.past.steps + old.filter(([{ step }]) => step).length,
    };
    for (const trace of traces) {
      const recent = trace.stretches.filter(({ number }) => number >= kept).length;
      trace.keepLast(
        Math.min(Math.max(1, recent), trace === longest ? STEPS_KEPT.least : Infinity),
      );
    }
  }
}

/** Reads a whole session. */
export function compareSession(session: Session): ComparisonReport {
  const comparison = new Comparison(session.summary.start);
  for (const record of session.records({ types: COMPARED_TYPES })) comparison.add(record);
  // An idle device has no records, and ran to the end all the same.
  return comparison.report({ now: session.summary.end });
}
