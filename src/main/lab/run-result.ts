/** How a run went, whether it ran live or from a journal. */
import type { DeviceNotice, LogLine } from '@shared/device-protocol';
import type { InstrumentationResult } from './instrumented-run';

export type Outcome = 'ok' | 'not-installed' | 'crashed' | 'anr' | 'failed' | 'unsupported';

export interface FlowResult {
  file: string;
  name: string;
  /** The step at which it ended early, as `FILE, line N`. */
  stoppedAt: string | null;
  /** Its optional steps that failed. */
  warnings: string[];
}

export interface RunResult {
  device: string;
  component: string;
  outcome: Outcome;
  error: string | null;
  /** What the lab knows of the cause, such as the level that added a missing member. */
  hint: string | null;
  stack: string | null;
  unsupported: string[];
  inert: string[];
  /** Where its writes to a shared peripheral were not those of the first device. */
  differences: string[];
  texts: string[];
  frames: number;
  png: Uint8Array | null;
  log: LogLine[];
  flow?: FlowResult;
  instrumentation?: InstrumentationResult;
  /** The screenshots that its flow took. */
  shots?: { name: string; png: Uint8Array }[];
}

export function emptyResult(device: string, component: string): RunResult {
  return {
    device,
    component,
    outcome: 'ok',
    error: null,
    hint: null,
    stack: null,
    unsupported: [],
    inert: [],
    differences: [],
    texts: [],
    frames: 0,
    png: null,
    log: [],
  };
}

/** A fault in the lab has stopped the device. */
export function addFailure(result: RunResult, { message, cause }: Error): void {
  const stack = cause instanceof Error ? (cause.stack ?? null) : null;
  Object.assign(result, { outcome: 'unsupported', error: message, unsupported: [message], stack });
}

const PROBLEMS: Outcome[] = ['crashed', 'anr', 'unsupported'];

/** The first problem is the run's outcome. */
export function addNotice(result: RunResult, notice: DeviceNotice): void {
  const hasProblem = PROBLEMS.includes(result.outcome);
  if (notice.type === 'problem') {
    const { kind, summary, hint, stack, member } = notice.problem;
    if (!hasProblem) Object.assign(result, { outcome: kind, error: summary, hint, stack });
    if (member !== null && !result.unsupported.includes(member)) result.unsupported.push(member);
  } else if (notice.type === 'dreamStopped') {
    if (!hasProblem) Object.assign(result, { outcome: 'failed', error: notice.reason });
  } else if (notice.type === 'log') {
    for (const line of notice.lines) result.log.push(line);
  } else if (notice.type === 'inert' && !result.inert.includes(notice.member)) {
    result.inert.push(notice.member);
  }
}
