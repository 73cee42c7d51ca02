/** The device commands that take steps, and that tell what a person's input was aimed at. */
import type { WindowNode } from '../device-protocol';
import type { Axis, Bounds, Point, SurveyedWindow } from './places';
import type { InputStep, Spot, ViewPrint, ViewTarget } from './step';

/** Where a finger came down, and where it lifted, in fractions of the screen. */
export interface Fall {
  at: Spot;
  to?: Spot;
}

export interface StepOutcome {
  /** One line that says why the step could not be taken. */
  missed: string | null;
  fell?: Fall;
}

export interface Seeking {
  /** Scrolls, or opens the options menu, to reach a view that is out of sight. */
  scroll?: boolean;
  /** How long a missing view has to appear, in device time. */
  waitMillis?: number;
}

export interface Aimed {
  print: ViewPrint;
  bounds: Bounds;
}

/** What is under a point of a screen. */
export interface Aim {
  screen: Bounds;
  /** Pixels for each dp. */
  density: number;
  /** What a tap there is on. */
  tap: Aimed | null;
  /** What a drag from there moves, by its direction. */
  drag: Record<Axis, Aimed | null>;
  /** The key that a navigation bar has there, and whether it goes to a dialog. */
  key: { code: number; bounds: Bounds; isFloating: boolean } | null;
}

/** What the keys go to. */
export interface Focus {
  field: ViewPrint | null;
  /** A dialog, a menu or a popup has them. */
  isFloating: boolean;
  /** What the key that was asked about types. */
  character: string | null;
}

/** One moment of a gesture that is under way on another device. */
export type Following =
  /** A finger is down. It is followed only if its view is in sight. */
  | { phase: 'press'; target: ViewTarget; at: Spot }
  /** It has stayed for a long press, so the view is sought. */
  | { phase: 'hold'; target: ViewTarget; at: Spot }
  /** It has begun to drag. */
  | { phase: 'drag'; target?: ViewTarget; from: Spot }
  /** How far it is from where it came down: in fractions of what it drags, and in dp. */
  | { phase: 'move'; by: Spot; dp: Point }
  | { phase: 'lift'; step: InputStep }
  | { phase: 'cancel' }
  /** A step that is known all at once. */
  | { phase: 'whole'; step: InputStep }
  | { phase: 'key'; action: 'down' | 'up'; keyCode: number; metaState?: number; repeat?: number };

export interface StepCommands {
  /** Answers as the last event is delivered. Steps are taken one after another. */
  step: { request: { step: InputStep } & Seeking; reply: StepOutcome };
  /** Brings a view into sight, and does nothing to it. */
  seek: { request: { target: ViewTarget } & Seeking; reply: StepOutcome };
  follow: { request: { following: Following }; reply: StepOutcome };
  /** As `inspect`, with the traits of each view and window. */
  survey: { request: object; reply: SurveyedWindow[] };
  /** As `inspect`, once the screen is still or the time is up. Time passes on a virtual clock too. */
  settle: { request: { longestMillis?: number }; reply: WindowNode[] };
  aim: { request: Point; reply: Aim };
  focus: { request: { keyCode?: number; metaState?: number }; reply: Focus };
}
