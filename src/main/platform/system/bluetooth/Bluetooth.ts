import { GattConnection } from '@android/bluetooth/stack/GattConnection';
import {
  bluetoothHost,
  type BluetoothHost,
  type BluetoothUser,
} from '@android/bluetooth/stack/host';
import { LinkedRemote } from '@android/bluetooth/stack/LinkedRemote';
import { remoteAt } from '@android/bluetooth/stack/remotes';
import { refreshAdvertisers } from '@android/bluetooth/stack/scanning';
import { SerialRemote } from '@android/bluetooth/stack/SerialRemote';
import { watchBus } from '@android/hardware/peripherals';
import { powerService } from '@android/os/power-service';
import { hasFeature } from '@rules/features';
import { HIGHEST_LEVEL } from '@shared/device-protocol';
import { apiLevel, type VmProcess } from '@vm';
import { callingPackage } from '../app/caller';
import type { InstalledPackage } from '../packages/InstalledPackage';
import type { System } from '../System';
import { AvrcpTarget } from './AvrcpTarget';

const NEVER_FOR_LOCATION = 0x10000;
const SYSTEM_UID = 1000;
/** The API came with this level, before the feature that stands for it had a name. */
const FIRST_LEVEL = 5;

function userOf({ name, settings, manifest }: InstalledPackage): BluetoothUser {
  const scan = manifest.usesPermissions.find(
    (each) => each.name === 'android.permission.BLUETOOTH_SCAN',
  );
  return {
    packageName: name,
    uid: settings.uid,
    targetSdk: manifest.targetSdk,
    disavowsLocation: ((scan?.flags ?? 0) & NEVER_FOR_LOCATION) !== 0,
  };
}

/** Joins the Bluetooth classes to the device's apps and peripherals. */
export class Bluetooth implements BluetoothHost {
  constructor(private readonly system: System) {
    bluetoothHost.provide(this);
    watchBus('ble', (link) => {
      GattConnection.of(remoteAt(link.description.address)).attach(link);
      refreshAdvertisers();
    });
    watchBus(
      'serial',
      (link) => link.description.face === 'rfcomm' && this.hasClassic && new SerialRemote(link),
    );
    watchBus('bluetooth', (link) => this.hasClassic && new LinkedRemote(link));
    watchBus('avrcp', (link) => this.hasClassic && new AvrcpTarget(link));
  }

  get hasClassic(): boolean {
    return (
      apiLevel() >= FIRST_LEVEL &&
      hasFeature(this.system.screen.profile, HIGHEST_LEVEL, 'android.hardware.bluetooth')
    );
  }

  get hasLowEnergy(): boolean {
    return hasFeature(this.system.screen.profile, apiLevel(), 'android.hardware.bluetooth_le');
  }

  get screenOn(): boolean {
    return powerService().screenOn;
  }

  caller(): BluetoothUser {
    const owner = callingPackage(this.system);
    return owner
      ? userOf(owner)
      : { packageName: 'android', uid: SYSTEM_UID, targetSdk: apiLevel(), disavowsLocation: false };
  }

  installedApps(): BluetoothUser[] {
    return this.system.packages.all.map(userOf);
  }

  whenEnded(process: VmProcess, action: () => void): () => void {
    const listeners = this.system.processes.of(process)?.endListeners;
    listeners?.add(action);
    return () => listeners?.delete(action);
  }
}
