import { globalSettings } from '@android/provider/SettingsTable';

const KEY = 'wifi_scan_always_enabled';

export const scansAlways = () => Boolean(globalSettings.number(KEY));

export function setScansAlways(isOn: boolean): void {
  globalSettings.put(KEY, Number(isOn));
}
