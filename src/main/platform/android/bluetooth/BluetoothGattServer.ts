import { api, call, currentProcess, gap, java, JavaObject, type Steps } from '@vm';
import { unsignedBytes } from '@java/io/bytes';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { listOf } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import type { UUID } from '@java/util/UUID';
import { GattStatus } from '@shared/bluetooth/gatt';
import type { BluetoothDevice } from './BluetoothDevice';
import { askTheManager } from './BluetoothGatt';
import type { BluetoothGattCharacteristic } from './BluetoothGattCharacteristic';
import type { BluetoothGattServerCallback } from './BluetoothGattServerCallback';
import type { BluetoothGattService } from './BluetoothGattService';
import { BluetoothProfile } from './BluetoothProfile';
import { enforceUse } from './stack/access';
import { CallbackQueue } from './stack/CallbackQueue';
import { attributeAt, openServers, serve, served, type Served } from './stack/gatt-database';
import { bluetoothHost } from './stack/host';
import { radio } from './stack/radio';
import { allRemotes } from './stack/remotes';

/** `BluetoothStatusCodes`. */
const Outcome = { SUCCESS: 0, NOT_CONNECTED: 4, NOT_BOUND: 9, UNKNOWN: 0x7fffffff };

@java('android.bluetooth.BluetoothGattServer', {
  since: 18,
  final: true,
  implements: [BluetoothProfile],
})
export class BluetoothGattServer extends JavaObject implements BluetoothProfile {
  private callback!: BluetoothGattServerCallback;
  private callbacks!: CallbackQueue;
  private forgetProcess!: () => void;
  private readonly switched = () => radio.isOn || this.end();

  static open(callback: BluetoothGattServerCallback): BluetoothGattServer {
    const server = new BluetoothGattServer();
    server.callback = callback;
    server.callbacks = new CallbackQueue(currentProcess(), 'BluetoothGattServer');
    server.forgetProcess = bluetoothHost().whenEnded(currentProcess(), () => server.end());
    radio.listeners.add(server.switched);
    openServers.add(server);
    for (const { visitor } of allRemotes()) if (visitor?.isConnected) visitor.announceTo(server);
    return server;
  }

  report(report: (callback: BluetoothGattServerCallback) => Steps<void>): void {
    this.callbacks.post(() => report(this.callback));
  }

  @api('()V') close(): void {
    enforceUse('CONNECT', 'GattService unregisterServer');
    this.end();
  }

  @api('(Landroid/bluetooth/BluetoothDevice;Z)Z') connect(device: BluetoothDevice): boolean {
    if (!this.mayDo('serverConnect')) return false;
    if (!device.remote.visitor?.isConnected) gap('A GATT server that starts a connection itself');
    return true;
  }

  @api('(Landroid/bluetooth/BluetoothDevice;)V') cancelConnection(device: BluetoothDevice): void {
    if (this.mayDo('serverDisconnect')) device.remote.visitor?.hangUp();
  }

  @api('(Landroid/bluetooth/BluetoothGattService;)Z') addService(
    service: BluetoothGattService,
  ): boolean {
    if (!this.mayDo('addService')) return false;
    if (service.included.items.length > 0) gap('Serving a GATT service that includes another');
    serve(this, service);
    this.report((callback) => call(callback, 'onServiceAdded', GattStatus.success, service));
    return true;
  }

  @api('(Landroid/bluetooth/BluetoothGattService;)Z') removeService(
    service: BluetoothGattService,
  ): boolean {
    const entry = this.own.find((each) => each.service === service);
    return this.mayDo('removeService') && entry !== undefined && served.delete(entry);
  }

  @api('()V') clearServices(): void {
    if (this.mayDo('clearServices')) for (const each of this.own) served.delete(each);
  }

  @api('()Ljava/util/List;') getServices(): List<BluetoothGattService> {
    return listOf(this.own.map(({ service }) => service));
  }

  @api('(Ljava/util/UUID;)Landroid/bluetooth/BluetoothGattService;') getService(
    uuid: UUID | null,
  ): BluetoothGattService | null {
    return this.own.find(({ service }) => service.getUuid().equals(uuid))?.service ?? null;
  }

  /** The value is sent as it is: the app cuts it at the offset. */
  @api('(Landroid/bluetooth/BluetoothDevice;III[B)Z')
  sendResponse(
    device: BluetoothDevice,
    requestId: number,
    status: number,
    _offset: number,
    value: Int8Array | null,
  ): boolean {
    if (!this.mayDo('sendResponse')) return false;
    device.remote.visitor?.respond(requestId, status, unsignedBytes(value ?? new Int8Array(0)));
    return true;
  }

  @api('(Landroid/bluetooth/BluetoothDevice;Landroid/bluetooth/BluetoothGattCharacteristic;Z)Z')
  notifyCharacteristicChanged(
    device: BluetoothDevice,
    characteristic: BluetoothGattCharacteristic,
    confirm: boolean,
  ): boolean {
    return (
      this.notifyValue(device, characteristic, confirm, characteristic.getValue()) ===
      Outcome.SUCCESS
    );
  }

  /** As on Android, it is for the app to know who has subscribed. */
  @api(
    'notifyCharacteristicChanged(Landroid/bluetooth/BluetoothDevice;Landroid/bluetooth/BluetoothGattCharacteristic;Z[B)I',
    { since: 33 },
  )
  notifyValue(
    device: BluetoothDevice,
    characteristic: BluetoothGattCharacteristic,
    _confirm: boolean,
    value: Int8Array | null,
  ): number {
    if (!this.mayDo('sendNotification')) return Outcome.NOT_BOUND;
    if (value === null) throw new IllegalArgumentException('Characteristic value must not be null');
    const { visitor } = device.remote;
    if (attributeAt(characteristic.handle)?.[0] !== this) return Outcome.UNKNOWN;
    if (!visitor?.isConnected) return Outcome.NOT_CONNECTED;
    visitor.notifyOf(characteristic.handle, unsignedBytes(value));
    this.report((callback) => call(callback, 'onNotificationSent', device, GattStatus.success));
    return Outcome.SUCCESS;
  }

  getConnectionState(): never {
    throw askTheManager('getConnectionState');
  }

  getConnectedDevices(): never {
    throw askTheManager('getConnectedDevices');
  }

  getDevicesMatchingConnectionStates(): never {
    throw askTheManager('getDevicesMatchingConnectionStates');
  }

  private get own(): Served[] {
    return [...served].filter(({ server }) => server === this);
  }

  private mayDo(operation: string): boolean {
    enforceUse('CONNECT', `GattService ${operation}`);
    return openServers.has(this);
  }

  private end(): void {
    for (const each of this.own) served.delete(each);
    openServers.delete(this);
    radio.listeners.delete(this.switched);
    this.forgetProcess();
  }
}
