import { radio, RadioState } from '@android/bluetooth/stack/radio';
import { isLocationOn, turnLocation } from '@android/location/location-setting';
import type { View } from '@android/view/View';
import { java } from '@vm';
import { SettingsPage } from './SettingsPage';
import { isRestricted } from '@android/os/user-records';

const BLOCKED = "The device's owner does not let you change this.";

const SWITCH = [
  [true, 'On'],
  [false, 'Off'],
] as const;

@java('com.android.settings.BluetoothSettings', { hidden: true, newable: true })
export class BluetoothSettings extends SettingsPage {
  protected rows(): View[] {
    if (isRestricted('no_config_bluetooth')) return [this.row('Bluetooth', BLOCKED)];
    const on = radio.isOn || radio.state === RadioState.TURNING_ON;
    return [this.heading('Bluetooth'), ...this.choices(SWITCH, on, (chosen) => radio.turn(chosen))];
  }
}

@java('com.android.settings.LocationSettings', { hidden: true, newable: true })
export class LocationSettings extends SettingsPage {
  protected rows(): View[] {
    if (isRestricted('no_share_location')) return [this.row('Location', BLOCKED)];
    return [this.heading('Location'), ...this.choices(SWITCH, isLocationOn(), turnLocation)];
  }
}
