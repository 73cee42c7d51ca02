/** What a comparison says. All of it is plain data, and `run --json` prints it as it stands. */

/** In the order in which one step's findings are listed. */
export const ASPECTS = [
  'outcome',
  'step',
  'lifecycle',
  'views',
  'traffic',
  'log',
  'frames',
] as const;
export type Aspect = (typeof ASPECTS)[number];

export interface Cause {
  /** `known` follows from what happened. `likely` fits it, and may be a coincidence. */
  certainty: 'known' | 'likely' | 'unknown';
  text: string;
  /** The named rule, where that is the cause. */
  rule?: string;
}

/** Devices that agree with one another. */
export interface Group {
  devices: number[];
  /** What they did that others did not. Empty where they only lack what others did. */
  lines: string[];
}

/** One way in which devices came to differ at one step. */
export interface Finding {
  /** The step's number, or 0 for what came before any step. */
  step: number;
  /** The step in words. */
  action: string;
  /** When the difference had shown on every device, on the session's clock. */
  time: number;
  aspect: Aspect;
  /** One sentence that names the devices. */
  summary: string;
  cause: Cause;
  groups: Group[];
  /** The devices that stand out from the rest. */
  concerns: number[];
}

export type DeviceOutcome = 'ok' | 'not-installed' | 'crashed' | 'anr' | 'unsupported';

export interface ComparedDevice {
  id: number;
  name: string;
  /** The first thing that went wrong on it. */
  outcome: DeviceOutcome;
  error: string | null;
}

export interface ComparisonReport {
  devices: ComparedDevice[];
  /** How many steps two devices or more took together. */
  steps: number;
  /** In order of their steps, so the first is the first difference. */
  findings: Finding[];
}

/** One thing that a device did. Two devices did the same thing where the keys are equal. */
export interface Fact {
  key: string;
  text: string;
  time: number;
  /** How often it came within the step. */
  count: number;
}

export interface FrameFigures {
  count: number;
  /** Ticks that passed unused while a frame was due. */
  missed: number;
  totalMillis: number;
  worstMillis: number;
}

/** One step, with a column of what each device did. A device that did not take it has null. */
export interface StepColumns {
  step: number;
  action: string;
  time: number;
  columns: (Fact[] | null)[];
  /** The keys on which the devices are held to differ. */
  contested: string[];
}
