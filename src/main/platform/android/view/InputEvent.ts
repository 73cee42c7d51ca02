import { api, java, JavaObject, platformConstructor } from '@vm';
import type { InputDevice } from './InputDevice';

/** The `InputDevice.SOURCE_*` of what a device has. */
export const Source = {
  UNKNOWN: 0,
  CLASS_POINTER: 0x2,
  KEYBOARD: 0x101,
  DPAD: 0x201,
  GAMEPAD: 0x401,
  JOYSTICK: 0x1000010,
  TOUCHSCREEN: 0x1002,
  MOUSE: 0x2002,
} as const;

@java('android.view.InputEvent', { since: 9, abstract: { getEventTime: '()J' } })
export abstract class InputEvent extends JavaObject {
  protected deviceId = 0;
  protected source: number = Source.UNKNOWN;

  abstract getEventTime(): bigint;

  @api('()I') getDeviceId(): number {
    return this.deviceId;
  }

  @api('()I', { since: 9 }) getSource(): number {
    return this.source;
  }

  @api('()Landroid/view/InputDevice;', { since: 9 }) getDevice(): InputDevice | null {
    return platformConstructor<typeof InputDevice>('android.view.InputDevice').getDevice(
      this.deviceId,
    );
  }

  setSource(source: number): void {
    this.source = source;
  }

  @api('(I)Z', { since: 18 }) isFromSource(source: number): boolean {
    return (this.source & source) === source;
  }
}
