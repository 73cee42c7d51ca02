/** The values behind `Settings`, kept in the device's storage. */
import { readJson, writeJson } from '@java/io/storage/json-files';
import { OWNER, systemDataOf } from '@java/io/storage/user-paths';
import { NO_TIMEOUT } from '@shared/power-protocol';
import { contentChanged } from '../content/content-changes';
import { Uri } from '../net/Uri';

export class SettingsTable {
  readonly uri: Uri;
  /** For the system. Apps observe the URI. */
  readonly listeners = new Set<(name: string) => void>();
  private readonly defaults: Map<string, string>;
  /** By the path of their file, which for two of the tables differs by user. */
  private readonly stored = new Map<string, Map<string, string | null>>();

  constructor(
    private readonly name: string,
    defaults: Record<string, string | number>,
  ) {
    this.uri = new Uri(`content://settings/${name}`);
    this.defaults = new Map(Object.entries(defaults).map(([key, value]) => [key, `${value}`]));
  }

  get names(): string[] {
    return [...new Set([...this.defaults.keys(), ...this.values.keys()])];
  }

  hasDefault(name: string): boolean {
    return this.defaults.has(name);
  }

  get(name: string): string | null {
    const { values } = this;
    return (values.has(name) ? values.get(name) : this.defaults.get(name)) ?? null;
  }

  /** The default stands in for a value that is not a number. */
  number(name: string): number {
    const value = Number.parseInt(this.get(name) ?? '');
    return Number.isNaN(value) ? Number(this.defaults.get(name)) : value;
  }

  put(name: string, value: string | number | null): void {
    const text = value === null ? null : `${value}`;
    if (text === this.get(name)) return;
    this.values.set(name, text);
    writeJson(this.path, [...this.values]);
    for (const listener of this.listeners) listener(name);
    contentChanged(this.uriFor(name));
  }

  uriFor(name: string): Uri {
    return new Uri(`content://settings/${this.name}/${name}`);
  }

  private get path(): string {
    return `${systemDataOf(this.name === 'global' ? OWNER : undefined)}/settings_${this.name}.json`;
  }

  private get values(): Map<string, string | null> {
    const { path } = this;
    const values = this.stored.get(path) ?? new Map(readJson<[string, string | null][]>(path));
    this.stored.set(path, values);
    return values;
  }
}

export const systemSettings = new SettingsTable('system', {
  screen_off_timeout: NO_TIMEOUT,
  screen_brightness: 255,
  screen_brightness_mode: 0,
  accelerometer_rotation: 1,
  user_rotation: 0,
  font_scale: '1.0',
  haptic_feedback_enabled: 0,
  sound_effects_enabled: 0,
  show_password: 0,
  time_12_24: 12,
});

export const secureSettings = new SettingsTable('secure', {
  screensaver_enabled: 1,
  screensaver_activate_on_dock: 1,
  screensaver_activate_on_sleep: 1,
  accessibility_enabled: 0,
  touch_exploration_enabled: 0,
  location_mode: 3,
  location_providers_allowed: 'gps,network',
  mock_location: 0,
  install_non_market_apps: 1,
});

export const globalSettings = new SettingsTable('global', {
  adb_enabled: 0,
  airplane_mode_on: 0,
  animator_duration_scale: '1.0',
  transition_animation_scale: '1.0',
  window_animation_scale: '1.0',
  always_finish_activities: 0,
  auto_time: 1,
  auto_time_zone: 1,
  bluetooth_on: 1,
  data_roaming: 0,
  development_settings_enabled: 0,
  device_provisioned: 1,
  stay_on_while_plugged_in: 0,
  wifi_on: 0,
});
