/** A flow once it has been read: its files are joined, and its variables filled in. */
import type { Spot, Step, ViewSelector } from '@shared/steps/step';

export type Start = Extract<Step, { type: 'launch' | 'dream' }>;

export interface Point extends Spot {
  /** Whether it is in pixels, and not in fractions. */
  isAbsolute: boolean;
}

export type Direction = 'up' | 'down' | 'left' | 'right';

export interface Expectation {
  target: ViewSelector;
  visible: boolean;
}

/** Every part must hold. `isPossible` is false for one that asks for another platform. */
export interface Condition {
  isPossible: boolean;
  expectations: Expectation[];
}

/** Quarter turns, from the natural orientation, from upright, or from how it is held now. */
export interface Turn {
  from: 'natural' | 'portrait' | 'landscape' | 'present';
  quarters: number;
}

export interface LaunchAction {
  type: 'launch';
  package: string;
  activity?: string;
  clearState: boolean;
  stopFirst: boolean;
  granted: Record<string, boolean>;
  extras?: Record<string, string | number | boolean>;
}

export interface TouchAction {
  type: 'touch';
  gesture: 'tap' | 'longPress';
  target?: ViewSelector;
  point?: Point;
  times: number;
  delayMillis: number;
  retryIfNoChange: boolean;
}

export type SwipeAction = { type: 'swipe'; millis: number } & (
  { start: Point; end: Point } | { direction: Direction; target?: ViewSelector }
);

export interface SearchAction {
  type: 'search';
  target: ViewSelector;
  /** Where the view is thought to be. */
  direction: Direction;
  timeoutMillis: number;
  swipeMillis: number;
  /** How much of it must show, from 0 to 1. */
  share: number;
  toCenter: boolean;
}

export type Action =
  | LaunchAction
  | TouchAction
  | SwipeAction
  | SearchAction
  | { type: 'steps'; steps: Step[] }
  | { type: 'expect'; expectations: Expectation[]; timeoutMillis?: number }
  | { type: 'erase'; count: number }
  | { type: 'kill'; package: string }
  | { type: 'turn'; turn: Turn }
  | { type: 'attach' | 'tag'; spec: string; grant?: boolean }
  /** With no spec, all that is attached. */
  | { type: 'detach'; spec?: string }
  | { type: 'wait'; millis: number }
  | { type: 'stillness'; timeoutMillis: number }
  | { type: 'screenshot'; name: string }
  | { type: 'group'; commands: Command[]; when?: Condition }
  | { type: 'repeat'; commands: Command[]; times?: number; while?: Condition }
  | { type: 'retry'; commands: Command[]; retries: number };

export interface Command {
  action: Action;
  /** Its label, or else its name in the file. */
  title: string;
  /** Such as `login.yaml, line 4`. */
  place: string;
  optional: boolean;
  settleMillis?: number;
}

export interface Flow {
  path: string;
  name: string;
  commands: Command[];
  /** Its `onFlowComplete`, which runs whether or not it passed. */
  closing: Command[];
}

/** Every action in the order that it is written, without the groups that hold them. */
export function actionsOf(commands: Command[]): Action[] {
  return commands.flatMap(({ action }) =>
    'commands' in action ? actionsOf(action.commands) : action,
  );
}
