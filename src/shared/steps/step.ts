/**
 * A step: one thing that a person does, said in terms that hold on any device. Mirroring, flows and
 * retargeted replay all speak in steps. Sessions store them, so a field keeps its name and meaning.
 */
import type { DeviceSettings, Rotation } from '../device-protocol';
import type { PowerChange } from '../power-protocol';
import type { Tilt } from '../tilt';

/** Fractions of a width and a height, from the top left. */
export interface Spot {
  x: number;
  y: number;
}

/**
 * What a view of the system's is for, whatever it looks like at a level. `allow` to `block` answer a
 * permission dialog. `dialog` is any dialog, menu or popup, and `outside` the screen around it.
 */
export type ViewRole =
  | 'menuItem'
  | 'overflow'
  | 'more'
  | 'allow'
  | 'once'
  | 'approximate'
  | 'deny'
  | 'block'
  | 'dialog'
  | 'outside';

/** The row of a list that a view is, or is in. */
export interface RowPrint {
  /** The list's id. */
  list: string | null;
  /** The first few texts in the row. */
  words: string[];
  /** The child indexes that lead from the view up to the row. */
  path: number[];
  /** Its place among an adapter's `count` items. An app's own list does not tell. */
  position?: number;
  count?: number;
}

/** A view that somebody touched, with all that helps to find its like on another device. */
export interface ViewPrint {
  kind: 'print';
  className: string;
  id: string | null;
  text: string | null;
  description: string | null;
  /** The child indexes that lead to it from its window's root. */
  path: number[];
  /** The same from its nearest ancestor that the app named, which the system's frame leaves alone. */
  anchor?: { id: string | null; path: number[] };
  /** Its text, its description, or the first label within it. */
  name?: string;
  /** How many views were just like it, and the words beside this one. */
  twins?: number;
  beside?: string;
  row?: RowPrint;
  role?: ViewRole;
  /** It was in a window of the system's. */
  system?: boolean;
  /** It was scrolled along this axis. */
  scrolls?: 'x' | 'y';
  /** Of its words, such as `en`. */
  language?: string;
}

export function printOfRole(role: ViewRole): ViewPrint {
  return { kind: 'print', className: '', id: null, text: null, description: null, path: [], role };
}

/** Maestro's selector. `text` and `id` match whole, as regular expressions or as they stand. */
export interface ViewQuery {
  kind: 'query';
  text?: string;
  id?: string;
  /** Which of several matches, from the top of the screen. */
  index?: number;
  enabled?: boolean;
  checked?: boolean;
  focused?: boolean;
  selected?: boolean;
}

/** A query that also says where its view is among others. */
export interface ViewSelector extends ViewQuery {
  below?: ViewSelector;
  above?: ViewSelector;
  leftOf?: ViewSelector;
  rightOf?: ViewSelector;
  childOf?: ViewSelector;
  containsChild?: ViewSelector;
  containsDescendants?: ViewSelector[];
}

export type ViewTarget = ViewPrint | ViewQuery;

/** What a device does by itself. With no `target`, spots are on the whole screen. */
export type InputStep =
  | { type: 'tap' | 'longPress'; target?: ViewTarget; at?: Spot }
  /** The finger stays still for `holdMillis` before it moves, and for `restMillis` after. */
  | {
      type: 'swipe';
      target?: ViewTarget;
      from: Spot;
      to: Spot;
      millis: number;
      holdMillis?: number;
      restMillis?: number;
    }
  | { type: 'wheel'; target?: ViewTarget; at?: Spot; horizontal: number; vertical: number }
  | { type: 'text'; target?: ViewTarget; text: string }
  | { type: 'key'; target?: ViewTarget; keyCode: number; metaState?: number };

/** What is done to a device, or to what is around it. */
export type BenchStep =
  | {
      type: 'launch';
      package: string;
      activity?: string;
      clearState?: boolean;
      extras?: Record<string, string | number | boolean>;
    }
  | { type: 'openLink'; url: string }
  /** By permission, or `all` for those that it does not name. */
  | { type: 'permissions'; package: string; granted: Record<string, boolean> }
  /** A look at the screen, which is missed where the view is not as expected. `scroll` is the way to it. */
  | {
      type: 'expect';
      target: ViewSelector;
      visible: boolean;
      scroll?: 'up' | 'down' | 'left' | 'right';
    }
  | { type: 'dream'; package: string; dream?: string }
  /** `forceStop` is the user's. `kill` is the system's, after which saved state comes back. */
  | { type: 'forceStop' | 'kill' | 'clearData'; package: string }
  | { type: 'rotate'; rotation: Rotation }
  | { type: 'tilt'; tilt: Tilt; millis?: number }
  | { type: 'configure'; settings: Partial<DeviceSettings> }
  | { type: 'power'; change: PowerChange }
  | { type: 'attach' | 'detach'; spec: string; grant?: boolean };

export type Step = InputStep | BenchStep;
