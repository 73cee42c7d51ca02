/** Which dream the user has chosen, and when it should start. Both are values of `Settings.Secure`. */
import type { ComponentName } from '@android/content/ComponentName';
import { secureSettings } from '@android/provider/SettingsTable';
import type { DreamTime } from '@shared/power-protocol';

const ENABLED = 'screensaver_enabled';
const ON_DOCK = 'screensaver_activate_on_dock';
const ON_CHARGER = 'screensaver_activate_on_sleep';
const CHOSEN = 'screensaver_components';

const isOn = (name: string) => secureSettings.number(name) !== 0;

export function dreamTime(): DreamTime {
  if (!isOn(ENABLED)) return 'never';
  if (isOn(ON_DOCK)) return isOn(ON_CHARGER) ? 'either' : 'docked';
  return isOn(ON_CHARGER) ? 'charging' : 'never';
}

export function chooseDreamTime(time: DreamTime): void {
  secureSettings.put(ENABLED, Number(time !== 'never'));
  if (time === 'never') return;
  secureSettings.put(ON_DOCK, Number(time !== 'charging'));
  secureSettings.put(ON_CHARGER, Number(time !== 'docked'));
}

export function isChosenDream(component: ComponentName): boolean {
  return secureSettings.get(CHOSEN) === component.flattenToString();
}

export function chooseDream(component: ComponentName): void {
  secureSettings.put(CHOSEN, component.flattenToString());
}
