/** How the standard layout's controls appear to apps. */
import { Axis, type AxisValues } from '@android/view/axes';
import type { AxisRange } from '@android/view/input-devices';
import { Source } from '@android/view/InputEvent';
import { KeyCodes as Key } from '@android/view/KeyCodes';
import type { GamepadControl, GamepadState } from '@shared/peripherals/input';

/** How far a button or a stick goes before it counts as a key. */
export const PRESSED = 0.5;

export const BUTTON_KEYS: [GamepadControl, number][] = [
  ['a', Key.KEYCODE_BUTTON_A],
  ['b', Key.KEYCODE_BUTTON_B],
  ['x', Key.KEYCODE_BUTTON_X],
  ['y', Key.KEYCODE_BUTTON_Y],
  ['l1', Key.KEYCODE_BUTTON_L1],
  ['r1', Key.KEYCODE_BUTTON_R1],
  ['l2', Key.KEYCODE_BUTTON_L2],
  ['r2', Key.KEYCODE_BUTTON_R2],
  ['select', Key.KEYCODE_BUTTON_SELECT],
  ['start', Key.KEYCODE_BUTTON_START],
  ['leftStick', Key.KEYCODE_BUTTON_THUMBL],
  ['rightStick', Key.KEYCODE_BUTTON_THUMBR],
  ['mode', Key.KEYCODE_BUTTON_MODE],
];

/** What is sent next when an app does not take a button. */
export const FALLBACK_KEYS = new Map([
  [Key.KEYCODE_BUTTON_A, Key.KEYCODE_DPAD_CENTER],
  [Key.KEYCODE_BUTTON_THUMBL, Key.KEYCODE_DPAD_CENTER],
  [Key.KEYCODE_BUTTON_THUMBR, Key.KEYCODE_DPAD_CENTER],
  [Key.KEYCODE_BUTTON_START, Key.KEYCODE_DPAD_CENTER],
  [Key.KEYCODE_BUTTON_B, Key.KEYCODE_BACK],
  [Key.KEYCODE_BUTTON_SELECT, Key.KEYCODE_MENU],
]);

/** The axes that move the focus when an app does not take them, and their keys each way. */
export const STEERING = [
  { axes: [Axis.HAT_X, Axis.X], keys: [Key.KEYCODE_DPAD_LEFT, Key.KEYCODE_DPAD_RIGHT] },
  { axes: [Axis.HAT_Y, Axis.Y], keys: [Key.KEYCODE_DPAD_UP, Key.KEYCODE_DPAD_DOWN] },
];

const ranges = (axes: number[], min: number, flat: number): AxisRange[] =>
  axes.map((axis) => ({ axis, source: Source.JOYSTICK, min, max: 1, flat }));

export const GAMEPAD_RANGES = [
  ...ranges([Axis.X, Axis.Y, Axis.Z, Axis.RZ], -1, 0.125),
  ...ranges([Axis.HAT_X, Axis.HAT_Y], -1, 0),
  ...ranges([Axis.LTRIGGER, Axis.RTRIGGER, Axis.BRAKE, Axis.GAS], 0, 0),
];

export function axesOf(state: GamepadState): AxisValues {
  const held = (button: GamepadControl) => Number((state[button] ?? 0) >= PRESSED);
  const [left, right] = [state.l2, state.r2].map((value) => Math.max(0, value ?? 0));
  return {
    [Axis.X]: state.leftX ?? 0,
    [Axis.Y]: state.leftY ?? 0,
    [Axis.Z]: state.rightX ?? 0,
    [Axis.RZ]: state.rightY ?? 0,
    [Axis.HAT_X]: held('right') - held('left'),
    [Axis.HAT_Y]: held('down') - held('up'),
    [Axis.LTRIGGER]: left,
    [Axis.BRAKE]: left,
    [Axis.RTRIGGER]: right,
    [Axis.GAS]: right,
  };
}
