/** The seam between a window's views and the system, which stacks windows and routes input. */
import type { RenderNode } from '@android/graphics/RenderNode';
import type { Rotation, ViewNode } from '@shared/device-protocol';
import type { VmProcess } from '@vm';
import type { AxisValues } from './axes';
import type { View } from './View';
import type { ActivityMotion, WindowMotions } from './window-motion';
import type { WindowLayoutParams } from './WindowLayoutParams';

/** Screen pixels, in the present rotation. */
export interface Frame {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface ScreenInfo {
  readonly width: number;
  readonly height: number;
  readonly dpi: number;
  /** Pixels to the inch, whatever density is set. */
  readonly glassDpi: number;
  readonly rotation: Rotation;
  /** What apps are told is the display: the screen without the navigation bar. */
  readonly appWidth: number;
  readonly appHeight: number;
  readonly statusBar: Frame;
}

export interface WindowSpace {
  /** The area that the window is measured against, and placed in by its gravity and offsets. */
  readonly bounds: Frame;
  /** The part of the screen that no system bar covers. A window that overlaps a bar gets insets. */
  readonly content: Frame;
  /** What `content` is while every bar shows. */
  readonly stable: Frame;
}

/** Positions are screen pixels. `outside` is for a window that watches touches beyond it. */
export type WindowInput =
  | {
      type: 'touch';
      action: 'down' | 'move' | 'up' | 'cancel' | 'outside';
      x: number;
      y: number;
      finger?: number;
    }
  | { type: 'hover'; action: 'enter' | 'move' | 'exit'; x: number; y: number }
  | { type: 'joystick'; deviceId: number; axes: AxisValues }
  | { type: 'wheel'; x: number; y: number; horizontal: number; vertical: number }
  | {
      type: 'key';
      action: 'down' | 'up';
      keyCode: number;
      metaState?: number;
      repeat?: number;
      deviceId?: number;
      source?: number;
      flags?: number;
    }
  | { type: 'text'; text: string };

/** One window, as the system sees it. Only `inspect` runs app code; the rest post to its looper. */
export interface WindowClient {
  readonly process: VmProcess;
  readonly view: View;
  readonly params: WindowLayoutParams;
  /** The window's content, already positioned on the screen: draw it into the screen's node. */
  readonly node: RenderNode;
  readonly frame: Frame;
  /** Whether its view is visible and has been drawn. */
  readonly showing: boolean;
  /** The `View.SYSTEM_UI_FLAG_*` that its views ask for. */
  readonly systemUiVisibility: number;
  readonly motions: WindowMotions | null;

  /** `done` is called on the window's thread, once the input has been dispatched. */
  deliver(input: WindowInput, done?: (handled: boolean) => void): void;
  setFocused(focused: boolean): void;
  /** The screen turned or a bar came or went, so the window asks for its space again. */
  spaceChanged(): void;
  /** Tells the views of their process's new configuration. */
  configurationChanged(): void;
  /** Tells the views which `View.SYSTEM_UI_FLAG_*` are now in force. */
  systemUiChanged(visibility: number): void;
  inspect(): ViewNode;
}

export interface WindowService {
  readonly screen: ScreenInfo;
  /** Throws `BadTokenException` where the window's token or type does not allow it. */
  add(window: WindowClient): void;
  remove(window: WindowClient): void;
  spaceFor(window: WindowClient): WindowSpace;
  /** After each traversal: its content, frame, params or `showing` may be new. */
  updated(window: WindowClient): void;
  /** Sets the animations of the change of activity that has just been asked for. */
  overrideTransition(motion: ActivityMotion): void;
}

let service: WindowService | null = null;

/** Called once, at boot. */
export function provideWindowService(provided: WindowService): void {
  service = provided;
}

export function windowService(): WindowService {
  if (service === null) throw new Error('The window service has not started');
  return service;
}
