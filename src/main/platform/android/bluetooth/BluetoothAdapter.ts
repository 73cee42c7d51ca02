import { api, java, JavaObject, processLocal } from '@vm';
import { noteLack } from '@vm/lacks';
import { checkArgument } from '@java/util/checks';
import { setOf } from '@java/util/HashSet';
import type { JavaSet } from '@java/util/Set';
import type { UUID } from '@java/util/UUID';
import {
  appsCannotSwitchBluetooth,
  discoveryRefusedWithoutLocation,
  ownAddressHidden,
} from '@rules/bluetooth';
import { formatAddress, isBluetoothAddress } from '@shared/bluetooth/addresses';
import { BluetoothDevice } from './BluetoothDevice';
import { ConnectionState } from './BluetoothProfile';
import { BluetoothServerSocket } from './BluetoothServerSocket';
import { BluetoothLeAdvertiser, LEGACY_ADVERTISING_BYTES } from './le/BluetoothLeAdvertiser';
import { BluetoothLeScanner } from './le/BluetoothLeScanner';
import { legacyScan, legacyScans, type LeScanCallback } from './legacy-scan';
import {
  enforceAdministration,
  enforceStateReading,
  enforceUse,
  locationRefusal,
  logRefusal,
} from './stack/access';
import { isDiscovering, startDiscovery, stopDiscovery } from './stack/discovery';
import { bluetoothHost } from './stack/host';
import { radio } from './stack/radio';
import { allRemotes, Bond } from './stack/remotes';

const HIDDEN_ADDRESS = '02:00:00:00:00:00';

const adapter = processLocal(() => new BluetoothAdapter());

@java('android.bluetooth.BluetoothAdapter', { since: 5, final: true })
export class BluetoothAdapter extends JavaObject {
  private readonly scanner = new BluetoothLeScanner();
  private readonly advertiser = new BluetoothLeAdvertiser();

  @api('()Landroid/bluetooth/BluetoothAdapter;')
  static getDefaultAdapter(): BluetoothAdapter | null {
    if (bluetoothHost().hasClassic || bluetoothHost().hasLowEnergy) return adapter();
    noteLack({ name: 'android.hardware.bluetooth' });
    return null;
  }

  @api('(Ljava/lang/String;)Z') static checkBluetoothAddress(address: string | null): boolean {
    return isBluetoothAddress(address);
  }

  @api('()I') getState(): number {
    enforceStateReading();
    return radio.state;
  }

  @api('()Z') isEnabled(): boolean {
    enforceStateReading();
    return radio.isOn;
  }

  @api('()Z') enable(): boolean {
    return turn(true, 'enable');
  }

  @api('()Z') disable(): boolean {
    return turn(false, 'disable');
  }

  @api('()Ljava/lang/String;') getAddress(): string {
    enforceUse('CONNECT', 'getAddress');
    return ownAddressHidden.noted() ? HIDDEN_ADDRESS : radio.address;
  }

  @api('()Ljava/lang/String;') getName(): string {
    enforceUse('CONNECT', 'getName');
    return radio.name;
  }

  @api('(Ljava/lang/String;)Z') setName(name: string | null): boolean {
    enforceAdministration('CONNECT', 'AdapterService setName');
    if (!radio.isOn || name === null) return false;
    radio.rename(name);
    return true;
  }

  @api('()I') getScanMode(): number {
    enforceUse('SCAN', 'AdapterService getScanMode');
    return radio.visibility;
  }

  @api('(Ljava/lang/String;)Landroid/bluetooth/BluetoothDevice;') getRemoteDevice(
    address: string,
  ): BluetoothDevice {
    checkArgument(isBluetoothAddress(address), `${address} is not a valid Bluetooth address`);
    return new BluetoothDevice(address);
  }

  @api('getRemoteDevice([B)Landroid/bluetooth/BluetoothDevice;', { since: 16 }) getRemoteDeviceAt(
    address: Int8Array,
  ): BluetoothDevice {
    checkArgument(address?.length === 6, 'Bluetooth address must have 6 bytes');
    return new BluetoothDevice(formatAddress(address));
  }

  @api('(Ljava/lang/String;I)Landroid/bluetooth/BluetoothDevice;', { since: 33 })
  getRemoteLeDevice(address: string, _addressType: number): BluetoothDevice {
    return this.getRemoteDevice(address);
  }

  @api('()Ljava/util/Set;') getBondedDevices(): JavaSet<BluetoothDevice> {
    enforceUse('CONNECT', 'AdapterService getBondedDevices');
    const bonded = allRemotes().filter(({ bond }) => radio.isOn && bond === Bond.BONDED);
    return setOf(bonded.map(({ address }) => new BluetoothDevice(address)));
  }

  @api('()Z') startDiscovery(): boolean {
    enforceAdministration('SCAN', 'Starting discovery.');
    if (!radio.isOn) return false;
    const user = bluetoothHost().caller();
    const refusal = locationRefusal(user);
    if (refusal) logRefusal(refusal, user);
    if (refusal && discoveryRefusedWithoutLocation.noted()) return false;
    startDiscovery();
    return true;
  }

  @api('()Z') cancelDiscovery(): boolean {
    enforceAdministration('SCAN', 'AdapterService cancelDiscovery');
    stopDiscovery();
    return radio.isOn;
  }

  @api('()Z') isDiscovering(): boolean {
    enforceUse('SCAN', 'AdapterService isDiscovering');
    return isDiscovering();
  }

  @api('startLeScan(Landroid/bluetooth/BluetoothAdapter$LeScanCallback;)Z', { since: 18 })
  startPlainLeScan(callback: LeScanCallback | null): boolean {
    return this.startLeScan(null, callback);
  }

  @api('([Ljava/util/UUID;Landroid/bluetooth/BluetoothAdapter$LeScanCallback;)Z', { since: 18 })
  startLeScan(services: UUID[] | null, callback: LeScanCallback | null): boolean {
    if (callback === null || !this.getBluetoothLeScanner() || legacyScans().get(callback))
      return false;
    enforceAdministration('SCAN', 'GattService registerScanner');
    legacyScans().start(callback, legacyScan(services ?? [], callback));
    return true;
  }

  @api('(Landroid/bluetooth/BluetoothAdapter$LeScanCallback;)V', { since: 18 }) stopLeScan(
    callback: LeScanCallback,
  ): void {
    legacyScans().stop(callback);
  }

  @api('()Landroid/bluetooth/le/BluetoothLeScanner;', { since: 21 })
  getBluetoothLeScanner(): BluetoothLeScanner | null {
    return radio.isOn && bluetoothHost().hasLowEnergy ? this.scanner : null;
  }

  @api('()Landroid/bluetooth/le/BluetoothLeAdvertiser;', { since: 21 })
  getBluetoothLeAdvertiser(): BluetoothLeAdvertiser | null {
    return radio.isOn && bluetoothHost().hasLowEnergy ? this.advertiser : null;
  }

  @api('(Ljava/lang/String;Ljava/util/UUID;)Landroid/bluetooth/BluetoothServerSocket;')
  listenUsingRfcommWithServiceRecord(_name: string | null, service: UUID): BluetoothServerSocket {
    enforceUse('CONNECT', 'BluetoothSocket createSocketChannel');
    return new BluetoothServerSocket().listen(service.toString(), true);
  }

  @api('(Ljava/lang/String;Ljava/util/UUID;)Landroid/bluetooth/BluetoothServerSocket;', {
    since: 10,
  })
  listenUsingInsecureRfcommWithServiceRecord(
    _name: string | null,
    service: UUID,
  ): BluetoothServerSocket {
    enforceUse('CONNECT', 'BluetoothSocket createSocketChannel');
    return new BluetoothServerSocket().listen(service.toString(), false);
  }

  /** This is about headsets and speakers, of which none can be attached. */
  @api('(I)I', { since: 14 }) getProfileConnectionState(_profile: number): number {
    enforceUse('CONNECT', 'AdapterService getProfileConnectionState');
    return ConnectionState.DISCONNECTED;
  }

  @api('()Z', { since: 21 }) isOffloadedFilteringSupported(): boolean {
    return radio.isOn;
  }
  @api('()Z', { since: 21 }) isOffloadedScanBatchingSupported(): boolean {
    return radio.isOn;
  }
  @api('()Z', { since: 21 }) isMultipleAdvertisementSupported(): boolean {
    return this.getBluetoothLeAdvertiser() !== null;
  }
  @api('()Z', { since: 26 }) isLe2MPhySupported(): boolean {
    return false;
  }
  @api('()Z', { since: 26 }) isLeCodedPhySupported(): boolean {
    return false;
  }
  @api('()Z', { since: 26 }) isLeExtendedAdvertisingSupported(): boolean {
    return false;
  }
  @api('()Z', { since: 26 }) isLePeriodicAdvertisingSupported(): boolean {
    return false;
  }
  @api('()I', { since: 26 }) getLeMaximumAdvertisingDataLength(): number {
    return radio.isOn ? LEGACY_ADVERTISING_BYTES : 0;
  }
}

function turn(on: boolean, operation: string): boolean {
  enforceAdministration('CONNECT', operation);
  if (appsCannotSwitchBluetooth.noted()) return false;
  radio.turn(on);
  return true;
}
