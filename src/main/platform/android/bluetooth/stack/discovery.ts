/** The search that `startDiscovery` makes: for classic devices, and for BLE ones that are discoverable. */
import { Short } from '@java/lang/Short';
import { parseAdvertising } from '@shared/bluetooth/advertising';
import { clock, type Timer } from '@vm';
import { BluetoothClass } from '../BluetoothClass';
import { locationRefusal } from './access';
import { announceAdapter, announceFound } from './announcements';
import { bluetoothHost } from './host';
import { radio } from './radio';
import { allRemotes, type Remote } from './remotes';

const SEARCH_MILLIS = 12_800;
const ROUND_MILLIS = 320;
const DISCOVERABLE_FLAGS = 0x03;
/** Serial ports and linked devices have no signal of their own. */
const CLASSIC_RSSI = -50;

let search: Timer | null = null;

export const isDiscovering = (): boolean => search !== null;

/** Null for one that a search does not find. */
function strengthOf({ classic, gatt }: Remote): number | null {
  if (classic?.discoverable) return CLASSIC_RSSI;
  if (!gatt?.advertisement || !bluetoothHost().hasLowEnergy) return null;
  const { record, rssi } = gatt.advertisement;
  return (parseAdvertising(record).flags ?? 0) & DISCOVERABLE_FLAGS ? rssi : null;
}

function report(remote: Remote, rssi: number): void {
  remote.gatt?.identify();
  const extras = {
    NAME: remote.name,
    CLASS: new BluetoothClass(remote.deviceClass),
    RSSI: Short.valueOf(rssi),
  };
  for (const app of bluetoothHost().installedApps())
    if (locationRefusal(app) === null) announceFound(app.packageName, remote.address, extras);
}

export function startDiscovery(): void {
  if (search) return;
  const found = new Set<Remote>();
  const end = clock.uptime() + SEARCH_MILLIS;
  const round = () => {
    if (clock.uptime() >= end || !radio.isOn) return stopDiscovery();
    for (const remote of allRemotes().filter((each) => !found.has(each))) {
      const rssi = strengthOf(remote);
      if (rssi === null) continue;
      found.add(remote);
      report(remote, rssi);
    }
    search = clock.schedule(clock.uptime() + ROUND_MILLIS, round);
  };
  search = clock.schedule(clock.uptime() + ROUND_MILLIS, round);
  announceAdapter('DISCOVERY_STARTED', 'SCAN');
}

export function stopDiscovery(): void {
  if (!search) return;
  search.cancel();
  search = null;
  announceAdapter('DISCOVERY_FINISHED', 'SCAN');
}
