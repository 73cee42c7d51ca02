import { stateNeedsNoPermission } from '@rules/bluetooth';
import { addressFor } from '@shared/bluetooth/addresses';
import type { Presence } from '@shared/peripherals/bluetooth';
import { clock, type Timer } from '@vm';
import { Build } from '../../os/Build';
import { globalSettings, secureSettings } from '../../provider/SettingsTable';
import { announceAdapter } from './announcements';

export const RadioState = { OFF: 10, TURNING_ON: 11, ON: 12, TURNING_OFF: 13 };
export const Visibility = { NONE: 20, CONNECTABLE: 21, DISCOVERABLE: 23 };

const SWITCHING_MILLIS = 200;

/** The device's own adapter. */
class Radio {
  /** Called when it is switched, named or made discoverable, or its advertising changes. */
  readonly listeners = new Set<() => void>();
  /** The address that linked devices know it by, once there is one. */
  linkedAddress: string | null = null;
  advertising: Presence['advertising'];
  private current: number | null = null;
  private switching: Timer | null = null;
  private discoverable: Timer | null = null;

  get state(): number {
    return (this.current ??= globalSettings.number('bluetooth_on')
      ? RadioState.ON
      : RadioState.OFF);
  }

  get isOn(): boolean {
    return this.state === RadioState.ON;
  }

  get name(): string {
    return secureSettings.get('bluetooth_name') ?? Build.MODEL;
  }

  get address(): string {
    return this.linkedAddress ?? addressFor(Build.MODEL);
  }

  get visibility(): number {
    if (!this.isOn) return Visibility.NONE;
    return this.discoverable ? Visibility.DISCOVERABLE : Visibility.CONNECTABLE;
  }

  turn(on: boolean): void {
    const [passing, final] = on
      ? [RadioState.TURNING_ON, RadioState.ON]
      : [RadioState.TURNING_OFF, RadioState.OFF];
    if (this.state === passing || this.state === final) return;
    globalSettings.put('bluetooth_on', Number(on));
    this.discoverable?.cancel();
    this.discoverable = null;
    this.switching?.cancel();
    this.switching = clock.schedule(clock.uptime() + SWITCHING_MILLIS, () => this.enter(final));
    this.enter(passing);
  }

  rename(name: string): void {
    secureSettings.put('bluetooth_name', name);
    announceAdapter('LOCAL_NAME_CHANGED', 'CONNECT', { LOCAL_NAME: name });
    this.changed();
  }

  advertise(advertising: Presence['advertising']): void {
    this.advertising = advertising;
    this.changed();
  }

  showFor(seconds: number): void {
    this.setDiscoverable(
      clock.schedule(clock.uptime() + seconds * 1000, () => this.setDiscoverable(null)),
    );
  }

  private setDiscoverable(until: Timer | null): void {
    const previous = this.visibility;
    this.discoverable?.cancel();
    this.discoverable = until;
    if (this.visibility === previous) return;
    announceAdapter('SCAN_MODE_CHANGED', 'SCAN', {
      SCAN_MODE: this.visibility,
      PREVIOUS_SCAN_MODE: previous,
    });
    this.changed();
  }

  private enter(state: number): void {
    const extras = { STATE: state, PREVIOUS_STATE: this.state };
    this.current = state;
    announceAdapter('STATE_CHANGED', stateNeedsNoPermission() ? null : 'CONNECT', extras);
    this.changed();
  }

  private changed(): void {
    for (const listener of [...this.listeners]) listener();
  }
}

export const radio = new Radio();
