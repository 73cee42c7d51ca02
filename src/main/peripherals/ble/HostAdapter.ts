import type { Peripheral as NoblePeripheral } from '@abandonware/noble';
import { addressFor, isBluetoothAddress } from '@shared/bluetooth/addresses';
import { buildAdvertising, structuresOf } from '@shared/bluetooth/advertising';
import { fullUuid } from '@shared/bluetooth/uuids';
import type { Advertisement } from '@shared/peripherals/ble';
import type { DriverProblem } from '../drivers/driver';
import { tapAdvertisements } from './hci-taps';
import { problemOfState, type Noble } from './load-noble';

/** Some controllers report a peripheral once a scan, and it would then seem to have fallen silent. */
const RESCAN_MILLIS = 5000;

export interface Sighting {
  peripheral: NoblePeripheral;
  address: string;
  name: string | undefined;
  advertisement: Advertisement;
}

export interface AdapterListener {
  heard(sighting: Sighting): void;
  failed(problem: DriverProblem): void;
}

/** Where the raw bytes are not to be had, they are put together again from noble's fields. */
function rebuildRecord({ advertisement }: NoblePeripheral): Uint8Array {
  const {
    localName,
    txPowerLevel,
    serviceUuids,
    serviceData,
    manufacturerData: maker,
  } = advertisement;
  return buildAdvertising({
    name: localName || undefined,
    txPower: txPowerLevel ?? undefined,
    services: serviceUuids?.map(fullUuid),
    serviceData: serviceData?.map(({ uuid, data }) => ({ uuid: fullUuid(uuid), data })),
    manufacturerData:
      maker?.length >= 2 ? [{ company: maker.readUInt16LE(0), data: maker.subarray(2) }] : [],
  });
}

const withoutPadding = (bytes: Uint8Array) =>
  structuresOf(bytes).flatMap(({ type, data }) => [data.length + 1, type, ...data]);

/** The host's adapter. It scans only while someone listens. */
export class HostAdapter {
  private readonly listeners = new Set<AdapterListener>();
  private readonly raw = new Map<string, { data?: number[]; response?: number[] }>();
  private pauses = 0;
  private scanning = false;
  private rescan: NodeJS.Timeout | undefined;

  constructor(readonly noble: Noble) {
    tapAdvertisements(noble, (address, part, bytes) => {
      this.raw.set(address, { ...this.raw.get(address), [part]: withoutPadding(bytes) });
    });
    noble.on('discover', (peripheral: NoblePeripheral) => this.report(peripheral));
    noble.on('stateChange', (state: string) => {
      this.scanning = false;
      if (state === 'poweredOn') this.updateScan();
      else for (const listener of [...this.listeners]) listener.failed(problemOfState(state));
    });
  }

  /** Gives the way to stop. */
  listen(listener: AdapterListener): () => void {
    this.listeners.add(listener);
    this.updateScan();
    return () => {
      this.listeners.delete(listener);
      this.updateScan();
    };
  }

  /** Many adapters cannot make a connection while they scan. */
  async withoutScanning<T>(action: () => Promise<T>): Promise<T> {
    this.pauses++;
    this.updateScan();
    try {
      return await action();
    } finally {
      this.pauses--;
      this.updateScan();
    }
  }

  private updateScan(): void {
    const wanted = this.listeners.size > 0 && this.pauses === 0;
    if (wanted === this.scanning || this.noble.state !== 'poweredOn') return;
    this.scanning = wanted;
    clearInterval(this.rescan);
    if (!wanted) return this.noble.stopScanning();
    const scan = () => this.scanning && this.noble.startScanning([], true);
    this.rescan = setInterval(scan, RESCAN_MILLIS);
    scan();
  }

  private report(peripheral: NoblePeripheral): void {
    const { data, response = [] } = this.raw.get(peripheral.address) ?? {};
    const address = peripheral.address?.toUpperCase().replaceAll('-', ':');
    const sighting = {
      peripheral,
      // macOS keeps addresses to itself.
      address: isBluetoothAddress(address) ? address : addressFor(peripheral.id),
      name: peripheral.advertisement.localName || undefined,
      advertisement: {
        record: data ? Uint8Array.of(...data, ...response) : rebuildRecord(peripheral),
        rssi: peripheral.rssi,
        connectable: peripheral.connectable !== false,
      },
    };
    for (const listener of [...this.listeners]) listener.heard(sighting);
  }
}
