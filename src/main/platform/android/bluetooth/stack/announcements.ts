/** Bluetooth's broadcasts. Actions and extras go by the last part of their names. */
import { Integer } from '@java/lang/Integer';
import { sendSystemBroadcast } from '../../content/broadcast-service';
import { Intent } from '../../content/Intent';
import { BluetoothDevice } from '../BluetoothDevice';
import { permissionFor, type Use } from './access';

type Extras = Record<string, object | string | number | null>;

function intentOf(subject: 'adapter' | 'device', action: string, extras: Extras): Intent {
  const intent = new Intent(`android.bluetooth.${subject}.action.${action}`);
  for (const [name, value] of Object.entries(extras))
    intent.putExtra(
      `android.bluetooth.${subject}.extra.${name}`,
      typeof value === 'number' ? Integer.valueOf(value) : value,
    );
  return intent;
}

/** @param use What a receiver must be allowed. Null for any receiver. */
export function announceAdapter(action: string, use: Use | null, extras: Extras = {}): void {
  sendSystemBroadcast(intentOf('adapter', action, extras), {
    permission: use && permissionFor(use),
  });
}

export function announceDevice(action: string, address: string, extras: Extras = {}): void {
  const intent = intentOf('device', action, { DEVICE: new BluetoothDevice(address), ...extras });
  sendSystemBroadcast(intent, { permission: permissionFor('CONNECT') });
}

export function announceFound(packageName: string, address: string, extras: Extras): void {
  const intent = intentOf('device', 'FOUND', { DEVICE: new BluetoothDevice(address), ...extras });
  sendSystemBroadcast(intent.setPackage(packageName), { permission: permissionFor('SCAN') });
}
