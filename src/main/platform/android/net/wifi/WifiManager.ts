/** The lab's network appears as one Wi-Fi connection. No other access point is in reach. */
import { api, field, java, JavaObject, javaPart } from '@vm';
import { IllegalArgumentException, RuntimeException } from '@java/lang/exceptions';
import { DEVICE_ADDRESS } from '@java/net/line/addresses';
import { isNetworkOn } from '@java/net/line/network-line';
import { listOf } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import { wifiLocksHaveHighPerformance, wifiLocksHaveLowLatency } from '@rules/home-screen';
import { appsCannotSwitchWifi } from '@rules/system-services';
import { sendSystemBroadcast } from '../../content/broadcast-service';
import { Intent } from '../../content/Intent';
import { enforcePermission } from '../../content/permission-checks';
import { registerSystemService } from '../../content/system-services';
import { Parcelable } from '../../os/Parcelable';
import { ParcelledValue, valueCreator } from '../../os/ParcelledValue';
import { globalSettings } from '../../provider/SettingsTable';
import { scansAlways } from './scan-setting';
import { WifiNetworks } from './WifiNetworks';

const State = { DISABLED: 1, ENABLED: 3 };
const Signal = { NONE: -127, WORST: -100, BEST: -55 };

const need = (name: string) => enforcePermission(`android.permission.${name}`);
const state = () =>
  isNetworkOn() || globalSettings.number('wifi_on') ? State.ENABLED : State.DISABLED;

@java('android.net.wifi.WifiInfo', { implements: [Parcelable] })
export class WifiInfo extends ParcelledValue {
  @field('Landroid/os/Parcelable$Creator;', { hidden: true }) static readonly CREATOR =
    valueCreator<WifiInfo>();
  private readonly connected = isNetworkOn();

  @api('()Ljava/lang/String;') getSSID(): string {
    return this.connected ? '"Dreamlab"' : '<unknown ssid>';
  }

  @api('()Z') getHiddenSSID(): boolean {
    return false;
  }

  /** The address that Android gives in place of a real one. */
  @api('()Ljava/lang/String;') getMacAddress(): string {
    return '02:00:00:00:00:00';
  }

  @api('()Ljava/lang/String;') getBSSID(): string | null {
    return this.connected ? this.getMacAddress() : null;
  }

  @api('()I') getIpAddress(): number {
    return this.connected ? Buffer.from(DEVICE_ADDRESS.split('.').map(Number)).readInt32LE() : 0;
  }

  @api('()I') getNetworkId(): number {
    return this.connected ? 0 : -1;
  }

  @api('()I') getRssi(): number {
    return this.connected ? Signal.BEST : Signal.NONE;
  }

  /** Unknown, since there is no radio behind it. */
  @api('()I') @api('getFrequency()I', { since: 21 }) getLinkSpeed(): number {
    return -1;
  }
}

/** Wi-Fi never sleeps here, so a lock only counts. */
@javaPart('android.net.wifi.WifiManager$WifiLock', 'android.net.wifi.WifiManager$MulticastLock')
abstract class CountedLock extends JavaObject {
  private count = 0;
  private counted = true;

  constructor(
    private readonly name = '',
    private readonly permission = '',
  ) {
    super();
  }

  @api('()V') acquire(): void {
    need(this.permission);
    this.count = this.counted ? this.count + 1 : 1;
  }

  @api('()V') release(): void {
    if (this.counted && this.count === 0) throw new RuntimeException(this.name);
    this.count = this.counted ? this.count - 1 : 0;
  }

  @api('(Z)V') setReferenceCounted(counted: boolean): void {
    this.counted = counted;
  }

  @api('()Z') isHeld(): boolean {
    return this.count > 0;
  }
}

@java('android.net.wifi.WifiManager$WifiLock')
export class WifiLock extends CountedLock {
  mode = 1;

  override acquire(): void {
    const lastMode = wifiLocksHaveLowLatency() ? 4 : wifiLocksHaveHighPerformance() ? 3 : 2;
    if (this.mode < 1 || this.mode > lastMode)
      throw new IllegalArgumentException(`lockMode = ${this.mode}`);
    super.acquire();
  }
}

@java('android.net.wifi.WifiManager$MulticastLock', { since: 4 })
export class MulticastLock extends CountedLock {}

@java('android.net.wifi.WifiManager')
export class WifiManager extends WifiNetworks {
  @api('(II)I') static calculateSignalLevel(rssi: number, levels: number): number {
    const share = (rssi - Signal.WORST) / (Signal.BEST - Signal.WORST);
    return Math.floor(Math.min(1, Math.max(0, share)) * (levels - 1));
  }

  @api('(II)I') static compareSignalLevel(first: number, second: number): number {
    return first - second;
  }

  @api('()I') getWifiState(): number {
    need('ACCESS_WIFI_STATE');
    return state();
  }

  @api('()Z') isWifiEnabled(): boolean {
    return this.getWifiState() === State.ENABLED;
  }

  /** The network switch is the user's, so an app cannot turn Wi-Fi off while that is on. */
  @api('(Z)Z') setWifiEnabled(on: boolean): boolean {
    need('CHANGE_WIFI_STATE');
    if (appsCannotSwitchWifi.noted() || (!on && isNetworkOn())) return false;
    const before = state();
    globalSettings.put('wifi_on', Number(on));
    if (state() === before) return true;
    const intent = new Intent('android.net.wifi.WIFI_STATE_CHANGED');
    intent.putIntExtra('wifi_state', state()).putIntExtra('previous_wifi_state', before);
    sendSystemBroadcast(intent, { sticky: true });
    return true;
  }

  @api('()Landroid/net/wifi/WifiInfo;') getConnectionInfo(): WifiInfo {
    need('ACCESS_WIFI_STATE');
    return new WifiInfo();
  }

  @api('()Ljava/util/List;')
  getScanResults(): List<object> {
    need('ACCESS_WIFI_STATE');
    return listOf([]);
  }

  @api('()Z', { since: 18 }) isScanAlwaysAvailable(): boolean {
    need('ACCESS_WIFI_STATE');
    return scansAlways();
  }

  @api('()Z') startScan(): boolean {
    need('CHANGE_WIFI_STATE');
    if (state() !== State.ENABLED && !scansAlways()) return false;
    sendSystemBroadcast(
      new Intent('android.net.wifi.SCAN_RESULTS').putBooleanExtra('resultsUpdated', true),
    );
    return true;
  }

  @api('(Ljava/lang/String;)Landroid/net/wifi/WifiManager$WifiLock;') createWifiLock(
    tag: string | null,
  ): WifiLock {
    return new WifiLock(`WifiLock under-locked ${tag}`, 'WAKE_LOCK');
  }

  @api('createWifiLock(ILjava/lang/String;)Landroid/net/wifi/WifiManager$WifiLock;', { since: 3 })
  createLockOfType(mode: number, tag: string | null): WifiLock {
    return Object.assign(this.createWifiLock(tag), { mode });
  }

  @api('(Ljava/lang/String;)Landroid/net/wifi/WifiManager$MulticastLock;', { since: 4 })
  createMulticastLock(tag: string | null): MulticastLock {
    return new MulticastLock(`MulticastLock under-locked ${tag}`, 'CHANGE_WIFI_MULTICAST_STATE');
  }
}

registerSystemService('wifi', {
  className: 'android.net.wifi.WifiManager',
  create: () => new WifiManager(),
});
