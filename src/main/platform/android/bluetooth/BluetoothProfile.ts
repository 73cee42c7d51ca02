import { javaInterface } from '@vm';
import type { List } from '@java/util/List';
import type { BluetoothDevice } from './BluetoothDevice';

export const Profile = { GATT: 7, GATT_SERVER: 8 };
export const ConnectionState = { DISCONNECTED: 0, CONNECTING: 1, CONNECTED: 2 };

export interface BluetoothProfile {
  getConnectedDevices(): List<BluetoothDevice>;
  getConnectionState(device: BluetoothDevice): number;
  getDevicesMatchingConnectionStates(states: Int32Array): List<BluetoothDevice>;
}

export const BluetoothProfile = javaInterface<BluetoothProfile>(
  'android.bluetooth.BluetoothProfile',
  {
    since: 11,
    methods: {
      getConnectedDevices: '()Ljava/util/List;',
      getConnectionState: '(Landroid/bluetooth/BluetoothDevice;)I',
      getDevicesMatchingConnectionStates: '([I)Ljava/util/List;',
    },
  },
);

export interface ServiceListener {
  onServiceConnected(profile: number, proxy: BluetoothProfile): void;
  onServiceDisconnected(profile: number): void;
}

export const ServiceListener = javaInterface<ServiceListener>(
  'android.bluetooth.BluetoothProfile$ServiceListener',
  {
    since: 11,
    methods: {
      onServiceConnected: '(ILandroid/bluetooth/BluetoothProfile;)V',
      onServiceDisconnected: '(I)V',
    },
  },
);
