import type { AxisValues } from '@android/view/axes';
import { Source } from '@android/view/InputEvent';
import { KeyCodes } from '@android/view/KeyCodes';
import type { WindowClient } from '@android/view/WindowService';
import { hasGenericMotion } from '@rules/input';
import type { GamepadState } from '@shared/peripherals/input';
import { clock, type Timer } from '@vm';
import type { System } from '../System';
import {
  axesOf,
  BUTTON_KEYS,
  FALLBACK_KEYS,
  GAMEPAD_RANGES,
  PRESSED,
  STEERING,
} from './gamepad-layout';

const REPEAT_AFTER = 500;
const REPEAT_EVERY = 50;

interface Press {
  /** The window that had the press gets the release. */
  window: WindowClient;
  source: number;
  /** The key that stands in, once the app has declined this one. */
  fallback?: number;
}

/** Turns each state of one gamepad into key and joystick events. */
export class Gamepad {
  private axes = axesOf({});
  private readonly buttons = new Set<number>();
  private readonly presses = new Map<number, Press>();
  /** Only the last key pressed repeats. */
  private repeating: { keyCode: number; timer: Timer } | null = null;

  constructor(
    private readonly system: System,
    readonly deviceId: number,
    readonly number: number,
  ) {}

  update(state: GamepadState): void {
    if (this.system.power.screenOn) this.system.power.userActivity();
    for (const [button, keyCode] of BUTTON_KEYS) {
      const down = (state[button] ?? 0) >= PRESSED;
      if (down === this.buttons.has(keyCode)) continue;
      if (down) this.buttons.add(keyCode);
      else this.buttons.delete(keyCode);
      this.setKey(keyCode, down, Source.GAMEPAD | Source.KEYBOARD);
    }
    const axes = axesOf(state);
    if (GAMEPAD_RANGES.every(({ axis }) => axes[axis] === this.axes[axis])) return;
    this.axes = axes;
    const window = this.system.windows.focused;
    if (!window || !hasGenericMotion()) return this.steer(axes);
    window.deliver({ type: 'joystick', deviceId: this.deviceId, axes }, (handled) =>
      this.steer(handled ? {} : axes),
    );
  }

  /** It was unplugged: what was held is cancelled, and so clicks nothing. */
  release(): void {
    for (const keyCode of [...this.presses.keys()]) this.lift(keyCode, KeyCodes.FLAG_CANCELED);
    this.update({});
  }

  private steer(values: AxisValues): void {
    for (const { axes, keys } of STEERING) {
      const lean =
        axes.map((axis) => values[axis] ?? 0).find((value) => Math.abs(value) >= PRESSED) ?? 0;
      this.setKey(keys[0], lean < 0, Source.JOYSTICK);
      this.setKey(keys[1], lean > 0, Source.JOYSTICK);
    }
  }

  private setKey(keyCode: number, down: boolean, source: number): void {
    const window = this.system.windows.focused;
    if (!down) return this.lift(keyCode, 0);
    if (!window || this.presses.has(keyCode)) return;
    const press = { window, source };
    this.presses.set(keyCode, press);
    this.hold(keyCode, press, 0);
  }

  private hold(keyCode: number, press: Press, repeat: number): void {
    if (press.window !== this.system.windows.focused) return;
    this.send(keyCode, press, 'down', repeat, 0);
    this.repeating?.timer.cancel();
    const due = clock.uptime() + (repeat === 0 ? REPEAT_AFTER : REPEAT_EVERY);
    this.repeating = {
      keyCode,
      timer: clock.schedule(due, () => this.hold(keyCode, press, repeat + 1)),
    };
  }

  private lift(keyCode: number, flags: number): void {
    const press = this.presses.get(keyCode);
    if (!press) return;
    this.presses.delete(keyCode);
    if (this.repeating?.keyCode === keyCode) this.repeating.timer.cancel();
    this.send(keyCode, press, 'up', 0, flags);
  }

  private send(
    keyCode: number,
    press: Press,
    action: 'down' | 'up',
    repeat: number,
    flags: number,
  ): void {
    const { window, source } = press;
    const input = {
      type: 'key',
      action,
      keyCode,
      repeat,
      deviceId: this.deviceId,
      source,
      flags,
    } as const;
    window.deliver(input, (handled) => {
      if (action === 'down' && repeat === 0 && !handled)
        press.fallback = FALLBACK_KEYS.get(keyCode);
      if (press.fallback === undefined) return;
      window.deliver({ ...input, keyCode: press.fallback, flags: flags | KeyCodes.FLAG_FALLBACK });
    });
  }
}
