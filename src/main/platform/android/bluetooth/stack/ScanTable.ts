import type { VmProcess } from '@vm';
import { bluetoothHost } from './host';
import { radio } from './radio';
import type { Scan } from './Scan';
import { beginScan, endScan } from './scanning';

/** Running scans, by what an app names them with. They end with the radio, and with `process`. */
export class ScanTable<Key> {
  private readonly scans = new Map<Key, Scan>();

  constructor(process?: VmProcess) {
    const switched = () => radio.isOn || this.clear();
    radio.listeners.add(switched);
    if (!process) return;
    bluetoothHost().whenEnded(process, () => {
      radio.listeners.delete(switched);
      this.clear();
    });
  }

  get(key: Key): Scan | undefined {
    return this.scans.get(key);
  }

  start(key: Key, scan: Scan): void {
    this.stop(key);
    this.scans.set(key, scan);
    beginScan(scan);
  }

  stop(key: Key): void {
    const scan = this.scans.get(key);
    this.scans.delete(key);
    if (scan) endScan(scan);
  }

  private clear(): void {
    for (const key of [...this.scans.keys()]) this.stop(key);
  }
}
