/** What Bluetooth needs of the system. */
import type { VmProcess } from '@vm';
import { serviceSlot } from '../../content/service-slot';

export interface BluetoothUser {
  packageName: string;
  uid: number;
  targetSdk: number;
  /** Its `BLUETOOTH_SCAN` is marked `neverForLocation`. */
  disavowsLocation: boolean;
}

export interface BluetoothHost {
  readonly hasClassic: boolean;
  readonly hasLowEnergy: boolean;
  readonly screenOn: boolean;
  /** The app whose thread is running. */
  caller(): BluetoothUser;
  installedApps(): BluetoothUser[];
  /** Gives the way to stop waiting. */
  whenEnded(process: VmProcess, action: () => void): () => void;
}

export const bluetoothHost = serviceSlot<BluetoothHost>('Bluetooth');
