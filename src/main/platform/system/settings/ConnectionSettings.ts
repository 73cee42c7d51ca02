import { radio, RadioState } from '@android/bluetooth/stack/radio';
import { isLocationOn, turnLocation } from '@android/location/location-setting';
import type { View } from '@android/view/View';
import { java } from '@vm';
import { SettingsPage } from './SettingsPage';

const SWITCH = [
  [true, 'On'],
  [false, 'Off'],
] as const;

@java('com.android.settings.BluetoothSettings', { hidden: true, newable: true })
export class BluetoothSettings extends SettingsPage {
  protected rows(): View[] {
    const on = radio.isOn || radio.state === RadioState.TURNING_ON;
    return [this.heading('Bluetooth'), ...this.choices(SWITCH, on, (chosen) => radio.turn(chosen))];
  }
}

@java('com.android.settings.LocationSettings', { hidden: true, newable: true })
export class LocationSettings extends SettingsPage {
  protected rows(): View[] {
    return [this.heading('Location'), ...this.choices(SWITCH, isLocationOn(), turnLocation)];
  }
}
