import { registerSystemService } from '@android/content/system-services';
import { Handler } from '@android/os/Handler';
import { deviceWatchers, type DeviceWatcher } from '@android/view/input-devices';
import { InputDevice } from '@android/view/InputDevice';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, currentProcess, java, javaInterface, JavaObject, processLocal } from '@vm';

export interface InputDeviceListener {
  onInputDeviceAdded(id: number): void;
  onInputDeviceRemoved(id: number): void;
  onInputDeviceChanged(id: number): void;
}
export const InputDeviceListener = javaInterface<InputDeviceListener>(
  'android.hardware.input.InputManager$InputDeviceListener',
  {
    since: 16,
    methods: {
      onInputDeviceAdded: '(I)V',
      onInputDeviceRemoved: '(I)V',
      onInputDeviceChanged: '(I)V',
    },
  },
);

@java('android.hardware.input.InputManager', { since: 16 })
export class InputManager extends JavaObject {
  private readonly watchers = new Map<InputDeviceListener, DeviceWatcher>();

  @api('(I)Landroid/view/InputDevice;') getInputDevice(id: number): InputDevice | null {
    return InputDevice.getDevice(id);
  }

  @api('()[I') getInputDeviceIds(): Int32Array {
    return InputDevice.getDeviceIds();
  }

  @api('(Landroid/hardware/input/InputManager$InputDeviceListener;Landroid/os/Handler;)V')
  registerInputDeviceListener(listener: InputDeviceListener | null, handler: Handler | null): void {
    if (listener === null) throw new IllegalArgumentException('listener must not be null');
    if (this.watchers.has(listener)) return;
    const target = handler ?? new Handler().initHandler();
    const watcher: DeviceWatcher = (id, change) =>
      target.schedule(() => {
        if (this.watchers.get(listener) !== watcher) return;
        if (change === 'added') listener.onInputDeviceAdded(id);
        else listener.onInputDeviceRemoved(id);
      });
    this.watchers.set(listener, watcher);
    deviceWatchers.set(watcher, currentProcess());
  }

  @api('(Landroid/hardware/input/InputManager$InputDeviceListener;)V')
  unregisterInputDeviceListener(listener: InputDeviceListener | null): void {
    if (listener === null) throw new IllegalArgumentException('listener must not be null');
    const watcher = this.watchers.get(listener);
    if (watcher) deviceWatchers.delete(watcher);
    this.watchers.delete(listener);
  }
}

const managers = processLocal(() => new InputManager());

registerSystemService('input', {
  className: 'android.hardware.input.InputManager',
  since: 16,
  create: () => managers(),
});
