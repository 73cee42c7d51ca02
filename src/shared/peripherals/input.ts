/** A game controller, in the W3C's standard layout. */
import type { BusShape, Exchange } from './buses';

/** In the order of the standard layout. */
// prettier-ignore
export const GAMEPAD_BUTTONS = [
  'a', 'b', 'x', 'y', 'l1', 'r1', 'l2', 'r2', 'select', 'start', 'leftStick', 'rightStick',
  'up', 'down', 'left', 'right', 'mode',
] as const;
export const GAMEPAD_AXES = ['leftX', 'leftY', 'rightX', 'rightY'] as const;

export type GamepadControl = (typeof GAMEPAD_BUTTONS)[number] | (typeof GAMEPAD_AXES)[number];

/** Buttons run from 0 to 1, and axes from -1 to 1, right and down. What is left out is at rest. */
export type GamepadState = Partial<Record<GamepadControl, number>>;

export interface GamepadIds {
  vendorId: number;
  productId: number;
}

export interface InputBus extends BusShape {
  description: GamepadIds;
  requests: { state: Exchange<object, GamepadState> };
  event: { type: 'state'; state: GamepadState };
  /** Moves the controls that it names, and leaves the others. */
  control: { type: 'set'; state: GamepadState };
}

/** One of the desk's gamepads, as the window reports it. With no state, it is gone. */
export interface DeskGamepad extends GamepadIds {
  index: number;
  name: string;
  state: GamepadState | null;
}
