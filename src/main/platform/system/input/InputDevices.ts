import type { PeripheralLink } from '@android/hardware/PeripheralLink';
import { watchBus } from '@android/hardware/peripherals';
import { Axis } from '@android/view/axes';
import {
  addInputDevice,
  DeviceId,
  removeInputDevice,
  type AxisRange,
} from '@android/view/input-devices';
import { Source } from '@android/view/InputEvent';
import type { DeskGamepad, GamepadIds } from '@shared/peripherals/input';
import type { System } from '../System';
import { Gamepad } from './Gamepad';
import { BUTTON_KEYS, GAMEPAD_RANGES } from './gamepad-layout';

/** Lists the keyboard, the screen and the mouse, and each gamepad for as long as it is plugged in. */
export class InputDevices {
  private readonly gamepads = new Set<Gamepad>();
  private readonly onDesk = new Map<number, Gamepad>();
  private nextId: number = DeviceId.FIRST_GAMEPAD;

  constructor(private readonly system: System) {
    addInputDevice({
      id: DeviceId.VIRTUAL_KEYBOARD,
      name: 'Virtual',
      sources: Source.KEYBOARD | Source.DPAD,
      keys: 'all',
      ranges: () => [],
    });
    if (system.screen.profile.form !== 'tv')
      this.addPointer(DeviceId.TOUCHSCREEN, 'Touchscreen', Source.TOUCHSCREEN, []);
    this.addPointer(DeviceId.MOUSE, 'Mouse', Source.MOUSE, [Axis.VSCROLL, Axis.HSCROLL]);
    watchBus('input', (link) => this.attached(link));
  }

  deskGamepad({ index, name, state, ...ids }: DeskGamepad): void {
    const known = this.onDesk.get(index);
    if (state) {
      const gamepad = known ?? this.plug(name, ids);
      this.onDesk.set(index, gamepad);
      gamepad.update(state);
    } else if (known) {
      this.onDesk.delete(index);
      this.unplug(known);
    }
  }

  private addPointer(id: number, name: string, source: number, wheels: number[]): void {
    const { screen } = this.system;
    const ranges = (): AxisRange[] => [
      { axis: Axis.X, source, min: 0, max: screen.width - 1 },
      { axis: Axis.Y, source, min: 0, max: screen.height - 1 },
      { axis: Axis.PRESSURE, source, min: 0, max: 1 },
      ...wheels.map((axis) => ({ axis, source, min: -1, max: 1 })),
    ];
    addInputDevice({ id, name, sources: source, keys: [], ranges });
  }

  private attached(link: PeripheralLink<'input'>): void {
    const gamepad = this.plug(link.name, link.description);
    link.listen({
      event: ({ state }) => gamepad.update(state),
      detached: () => this.unplug(gamepad),
    });
    link.send({ type: 'state' }, (result) => result.ok && gamepad.update(result.value));
  }

  private plug(name: string, { vendorId, productId }: GamepadIds): Gamepad {
    let number = 1;
    while ([...this.gamepads].some((other) => other.number === number)) number++;
    const gamepad = new Gamepad(this.system, this.nextId++, number);
    this.gamepads.add(gamepad);
    addInputDevice({
      id: gamepad.deviceId,
      name,
      vendorId,
      productId,
      controllerNumber: number,
      sources: Source.KEYBOARD | Source.GAMEPAD | Source.JOYSTICK,
      keys: BUTTON_KEYS.map(([, keyCode]) => keyCode),
      ranges: () => GAMEPAD_RANGES,
    });
    return gamepad;
  }

  private unplug(gamepad: Gamepad): void {
    gamepad.release();
    this.gamepads.delete(gamepad);
    removeInputDevice(gamepad.deviceId);
  }
}
