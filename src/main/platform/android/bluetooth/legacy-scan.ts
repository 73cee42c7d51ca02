/** `BluetoothAdapter.startLeScan`, the scan of levels 18 to 20. */
import { call, currentProcess, javaInterface, processLocal } from '@vm';
import type { UUID } from '@java/util/UUID';
import { legacyScanOnMainThread } from '@rules/bluetooth';
import { Handler } from '../os/Handler';
import { Looper } from '../os/Looper';
import { ParcelUuid } from '../os/ParcelUuid';
import type { BluetoothDevice } from './BluetoothDevice';
import { ScanFilterBuilder } from './le/ScanFilter';
import type { ScanRecord } from './le/ScanRecord';
import type { ScanResult } from './le/ScanResult';
import { ScanMode, ScanSettingsBuilder } from './le/ScanSettings';
import { CallbackQueue } from './stack/CallbackQueue';
import { Scan } from './stack/Scan';
import { ScanTable } from './stack/ScanTable';

export interface LeScanCallback {
  onLeScan(device: BluetoothDevice, rssi: number, record: Int8Array): void;
}

export const LeScanCallback = javaInterface<LeScanCallback>(
  'android.bluetooth.BluetoothAdapter$LeScanCallback',
  { since: 18, methods: { onLeScan: '(Landroid/bluetooth/BluetoothDevice;I[B)V' } },
);

export const legacyScans = processLocal((process) => new ScanTable<LeScanCallback>(process));

/** It finds the peripherals that advertise all of `services`. */
export function legacyScan(services: UUID[], callback: LeScanCallback): Scan {
  const main = legacyScanOnMainThread() ? new Handler().initHandler(Looper.getMainLooper()) : null;
  const binder = new CallbackQueue(currentProcess(), 'BluetoothAdapter');
  const wanted = services.map(String);
  const found = (_type: number, result: ScanResult) => {
    const record = result.getScanRecord() as ScanRecord;
    if (!wanted.every((uuid) => record.fields.services?.includes(uuid))) return;
    const details = [
      result.getDevice() as BluetoothDevice,
      result.getRssi(),
      record.getBytes(),
    ] as const;
    if (main) main.schedule(() => callback.onLeScan(...details));
    else binder.post(() => call(callback, 'onLeScan', ...details));
  };
  const filters = wanted
    .slice(0, 1)
    .map((uuid) => new ScanFilterBuilder().setServiceUuid(ParcelUuid.fromString(uuid)).build());
  return new Scan(filters, new ScanSettingsBuilder().setScanMode(ScanMode.LOW_LATENCY).build(), {
    found,
  });
}
