import type { ControlOf, RequestOf } from '@shared/peripherals/buses';
import { gamepadStateSchema } from '@shared/peripherals/gamepad-schema';
import {
  GAMEPAD_AXES,
  GAMEPAD_BUTTONS,
  type GamepadIds,
  type GamepadState,
} from '@shared/peripherals/input';
import { succeeded } from '@shared/peripherals/link';
import type { Answer, Peripheral, PeripheralPort } from '@shared/peripherals/peripheral';
import type { Clock, Timer } from '../clock';

/** `after` is milliseconds since the step before. */
type Step = { after: number; set: GamepadState };

/** A gamepad that the user works through controls, or that plays a script each time it is plugged in. */
export class VirtualGamepad implements Peripheral<'input'> {
  readonly bus = 'input';
  private state: GamepadState = {};
  private port: PeripheralPort<'input'> | null = null;
  private timer: Timer | null = null;

  constructor(
    readonly description: GamepadIds,
    private readonly script: Step[],
    private readonly clock: Clock,
  ) {}

  open(port: PeripheralPort<'input'>): void {
    this.port = port;
    this.play(0);
  }

  request(_request: RequestOf<'input'>, answer: Answer<'input'>): void {
    answer(succeeded(this.state));
  }

  control({ state }: ControlOf<'input'>): GamepadState {
    if (!gamepadStateSchema.safeParse(state).success) {
      throw new Error(
        `A gamepad takes values from -1 to 1 for: ${[...GAMEPAD_AXES, ...GAMEPAD_BUTTONS].join(', ')}`,
      );
    }
    this.set(state);
    return this.state;
  }

  close(): void {
    this.timer?.cancel();
    this.port = null;
    this.state = {};
  }

  private set(changes: GamepadState): void {
    this.state = { ...this.state, ...changes };
    this.port?.emit({ type: 'state', state: this.state });
  }

  private play(index: number): void {
    const step = this.script.at(index);
    if (!step) return;
    this.timer = this.clock.after(step.after, () => {
      this.set(step.set);
      this.play(index + 1);
    });
  }
}
