import { api, java, JavaObject } from '@vm';
import { listOf } from '@java/util/ArrayList';
import { checkArgument } from '@java/util/checks';
import type { List } from '@java/util/List';
import type { Context } from '../content/Context';
import { registerSystemService } from '../content/system-services';
import { BluetoothAdapter } from './BluetoothAdapter';
import { BluetoothDevice } from './BluetoothDevice';
import { BluetoothGattServer } from './BluetoothGattServer';
import type { BluetoothGattServerCallback } from './BluetoothGattServerCallback';
import { ConnectionState, Profile } from './BluetoothProfile';
import { enforceUse } from './stack/access';
import { bluetoothHost } from './stack/host';
import { radio } from './stack/radio';
import { allRemotes, Bond, DeviceType, type Remote } from './stack/remotes';

const stateOf = ({ gatt, visitor }: Remote) =>
  gatt?.isConnected || visitor?.isConnected
    ? ConnectionState.CONNECTED
    : ConnectionState.DISCONNECTED;

function checkProfile(profile: number): void {
  checkArgument(
    profile === Profile.GATT || profile === Profile.GATT_SERVER,
    `Profile not supported: ${profile}`,
  );
  enforceUse('CONNECT', 'GattService getDevicesMatchingConnectionStates');
}

@java('android.bluetooth.BluetoothManager', { since: 18, final: true })
export class BluetoothManager extends JavaObject {
  @api('()Landroid/bluetooth/BluetoothAdapter;') getAdapter(): BluetoothAdapter | null {
    return BluetoothAdapter.getDefaultAdapter();
  }

  @api('(Landroid/bluetooth/BluetoothDevice;I)I') getConnectionState(
    device: BluetoothDevice,
    profile: number,
  ): number {
    checkProfile(profile);
    return stateOf(device.remote);
  }

  @api('(I)Ljava/util/List;') getConnectedDevices(profile: number): List<BluetoothDevice> {
    return this.getDevicesMatchingConnectionStates(
      profile,
      Int32Array.of(ConnectionState.CONNECTED),
    );
  }

  @api(
    '(Landroid/content/Context;Landroid/bluetooth/BluetoothGattServerCallback;)Landroid/bluetooth/BluetoothGattServer;',
  )
  openGattServer(
    context: Context,
    callback: BluetoothGattServerCallback,
  ): BluetoothGattServer | null {
    checkArgument(context !== null && callback !== null, 'null parameter');
    if (!radio.isOn || !bluetoothHost().hasLowEnergy) return null;
    enforceUse('CONNECT', 'GattService registerServer');
    return BluetoothGattServer.open(callback);
  }

  /** Of the devices that are not connected, only paired ones count. */
  @api('(I[I)Ljava/util/List;') getDevicesMatchingConnectionStates(
    profile: number,
    states: Int32Array,
  ): List<BluetoothDevice> {
    checkProfile(profile);
    const matching = allRemotes()
      .filter(
        ({ gatt, visitor, bond, type }) =>
          gatt?.isConnected ||
          visitor?.isConnected ||
          (bond === Bond.BONDED && type === DeviceType.LOW_ENERGY),
      )
      .filter((remote) => states.includes(stateOf(remote)));
    return listOf(matching.map(({ address }) => new BluetoothDevice(address)));
  }
}

registerSystemService('bluetooth', {
  className: 'android.bluetooth.BluetoothManager',
  since: 18,
  create: () => new BluetoothManager(),
});
