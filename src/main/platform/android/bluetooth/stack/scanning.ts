/** Repeats each peripheral's advertisement to the scans that are running. */
import { scansThrottled } from '@rules/bluetooth';
import type { Advertisement } from '@shared/peripherals/ble';
import { clock, type Timer } from '@vm';
import { writeLog } from '../../util/logcat';
import { BluetoothDevice } from '../BluetoothDevice';
import { ScanRecord } from '../le/ScanRecord';
import { ScanResult } from '../le/ScanResult';
import type { GattConnection } from './GattConnection';
import { allRemotes } from './remotes';
import type { Scan } from './Scan';

/** Android pads a record to the room that advertising data and a scan response have. */
const RECORD_BYTES = 62;
const FIRST_PACKET_MILLIS = 30;
const THROTTLE = { scans: 5, millis: 30_000 };

const scans = new Set<Scan>();
const advertisers = new Map<GattConnection, Timer>();
const startTimes = new Map<number, number[]>();

function resultOf(address: string, { record, rssi, connectable }: Advertisement): ScanResult {
  const bytes = new Int8Array(Math.max(RECORD_BYTES, record.length));
  bytes.set(record);
  const nanos = BigInt(Math.floor(clock.uptime() * 1e6));
  return new ScanResult()
    .initScanResult(new BluetoothDevice(address), new ScanRecord(bytes), rssi, nanos)
    .withConnectable(connectable);
}

function advertise(source: GattConnection, delay: number): void {
  const tick = () => {
    advertise(source, source.intervalMillis);
    const { advertisement, remote } = source;
    const listening = [...scans].filter((scan) => scan.isListening);
    if (!advertisement || listening.length === 0) return;
    source.identify();
    for (const scan of [...scans].filter(
      (each) => each.isOpportunistic || listening.includes(each),
    ))
      scan.hear(remote.address, resultOf(remote.address, advertisement));
  };
  advertisers.get(source)?.cancel();
  advertisers.set(source, clock.schedule(clock.uptime() + delay, tick));
}

/** Lets running scans hear at once of every peripheral there is. */
export function refreshAdvertisers(): void {
  if (scans.size === 0) return;
  for (const { gatt } of allRemotes()) if (gatt) advertise(gatt, FIRST_PACKET_MILLIS);
}

function isThrottled({ user }: Scan): boolean {
  const recent = (startTimes.get(user.uid) ?? []).filter(
    (at) => clock.uptime() - at < THROTTLE.millis,
  );
  if (recent.length < THROTTLE.scans || !scansThrottled.noted()) {
    startTimes.set(user.uid, [...recent, clock.uptime()]);
    return false;
  }
  writeLog('E', 'BtGatt.GattService', `App '${user.packageName}' is scanning too frequently`);
  return true;
}

export function beginScan(scan: Scan): void {
  if (isThrottled(scan)) return;
  scans.add(scan);
  scan.start();
  refreshAdvertisers();
}

export function endScan(scan: Scan): void {
  scan.stop();
  scans.delete(scan);
  if (scans.size > 0) return;
  for (const timer of advertisers.values()) timer.cancel();
  advertisers.clear();
}
