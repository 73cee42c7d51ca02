import { api, call, java, JavaObject, type Steps } from '@vm';
import { signedBytes, unsignedBytes } from '@java/io/bytes';
import { UnsupportedOperationException } from '@java/lang/exceptions';
import { listOf } from '@java/util/ArrayList';
import { checkArgument } from '@java/util/checks';
import type { List } from '@java/util/List';
import type { UUID } from '@java/util/UUID';
import { largestMtuRequested } from '@rules/bluetooth';
import {
  DEFAULT_MTU,
  GattStatus,
  LARGEST_MTU,
  LONGEST_VALUE,
  PACKET_OVERHEAD,
  Property,
} from '@shared/bluetooth/gatt';
import type { RequestOf } from '@shared/peripherals/buses';
import type { Handler } from '../os/Handler';
import type { BluetoothDevice } from './BluetoothDevice';
import type { BluetoothGattCallback } from './BluetoothGattCallback';
import { BluetoothGattCharacteristic } from './BluetoothGattCharacteristic';
import type { BluetoothGattDescriptor } from './BluetoothGattDescriptor';
import type { BluetoothGattService } from './BluetoothGattService';
import { BluetoothProfile } from './BluetoothProfile';
import { enforceUse } from './stack/access';
import { GattClient } from './stack/GattClient';
import { GattConnection } from './stack/GattConnection';
import { radio } from './stack/radio';

/** `BluetoothStatusCodes`. */
const Outcome = { SUCCESS: 0, NOT_BOUND: 9, WRITE_NOT_ALLOWED: 200, BUSY: 201 };
const PHY_1M = 1;
const LOWEST_PRIORITY = 3;

type Write = RequestOf<'ble'> & { type: 'write' };

const ending = (reliable: 'execute' | 'cancel'): Write => ({
  type: 'write',
  handle: 0,
  value: new Uint8Array(0),
  withResponse: true,
  reliable,
});

@java('android.bluetooth.BluetoothGatt', { since: 18, final: true, implements: [BluetoothProfile] })
export class BluetoothGatt extends JavaObject implements BluetoothProfile {
  private device!: BluetoothDevice;
  private client!: GattClient;
  /** The writes of a reliable write that has begun. A linked device holds them itself. */
  private held: Write[] | null = null;

  static open(
    device: BluetoothDevice,
    autoConnect: boolean,
    callback: BluetoothGattCallback,
    handler: Handler | null,
  ): BluetoothGatt {
    const gatt = new BluetoothGatt();
    gatt.device = device;
    gatt.client = new GattClient(gatt, GattConnection.of(device.remote), callback, handler);
    gatt.connection.join(gatt.client, autoConnect);
    return gatt;
  }

  private get connection(): GattConnection {
    return this.client.connection;
  }

  @api('()Landroid/bluetooth/BluetoothDevice;') getDevice(): BluetoothDevice {
    return this.device;
  }

  /** Waits for the peripheral for as long as it takes. */
  @api('()Z') connect(): boolean {
    enforceUse('CONNECT', 'GattService clientConnect');
    if (this.client.isClosed || !radio.isOn) return false;
    this.connection.join(this.client, true);
    return true;
  }

  @api('()V') disconnect(): void {
    enforceUse('CONNECT', 'GattService clientDisconnect');
    this.client.disconnect();
  }

  @api('()V') close(): void {
    enforceUse('CONNECT', 'GattService unregisterClient');
    this.client.close();
  }

  /** Apps call this by reflection to drop Android's cache of services. The lab keeps none. */
  @api('()Z', { hidden: true }) refresh(): boolean {
    return !this.client.isClosed;
  }

  @api('()Z') discoverServices(): boolean {
    const { client } = this;
    return client.whileConnected('discoverServices', () =>
      this.connection.request({ type: 'discover' }, (status, reply) =>
        client.report(
          (callback) => call(callback, 'onServicesDiscovered', this, status),
          () => client.adopt(reply?.services ?? []),
        ),
      ),
    );
  }

  @api('()Ljava/util/List;') getServices(): List<BluetoothGattService> {
    return listOf(this.client.services);
  }

  @api('(Ljava/util/UUID;)Landroid/bluetooth/BluetoothGattService;') getService(
    uuid: UUID | null,
  ): BluetoothGattService | null {
    return this.client.services.find((each) => each.getUuid().equals(uuid)) ?? null;
  }

  @api('(Landroid/bluetooth/BluetoothGattCharacteristic;)Z') readCharacteristic(
    characteristic: BluetoothGattCharacteristic,
  ): boolean {
    if (!(characteristic.getProperties() & Property.read) || !isDiscovered(characteristic))
      return false;
    return this.read('readCharacteristic', characteristic, (callback, value, status) =>
      call(callback, 'onCharacteristicValueRead', this, characteristic, value, status),
    );
  }

  @api('(Landroid/bluetooth/BluetoothGattDescriptor;)Z') readDescriptor(
    descriptor: BluetoothGattDescriptor,
  ): boolean {
    if (!isDiscovered(descriptor.characteristic)) return false;
    return this.read('readDescriptor', descriptor, (callback, value, status) =>
      call(callback, 'onDescriptorValueRead', this, descriptor, status, value),
    );
  }

  @api('(Landroid/bluetooth/BluetoothGattCharacteristic;)Z') writeCharacteristic(
    characteristic: BluetoothGattCharacteristic,
  ): boolean {
    const value = characteristic.getValue();
    return (
      value !== null &&
      this.startWrite(characteristic, value, characteristic.getWriteType()) === Outcome.SUCCESS
    );
  }

  @api('writeCharacteristic(Landroid/bluetooth/BluetoothGattCharacteristic;[BI)I', { since: 33 })
  writeCharacteristicValue(
    characteristic: BluetoothGattCharacteristic,
    value: Int8Array,
    writeType: number,
  ): number {
    checkArgument(characteristic !== null, 'characteristic must not be null');
    checkArgument(value !== null, 'value must not be null');
    checkArgument(
      value.length <= LONGEST_VALUE,
      'value should not be longer than max length of an attribute value',
    );
    return this.startWrite(characteristic, value, writeType);
  }

  @api('(Landroid/bluetooth/BluetoothGattDescriptor;)Z') writeDescriptor(
    descriptor: BluetoothGattDescriptor,
  ): boolean {
    const value = descriptor.getValue();
    return value !== null && this.writeDescriptorValue(descriptor, value) === Outcome.SUCCESS;
  }

  @api('writeDescriptor(Landroid/bluetooth/BluetoothGattDescriptor;[B)I', { since: 33 })
  writeDescriptorValue(descriptor: BluetoothGattDescriptor, value: Int8Array): number {
    checkArgument(descriptor !== null, 'descriptor must not be null');
    checkArgument(value !== null, 'value must not be null');
    const { client } = this;
    if (client.isClosed || !isDiscovered(descriptor.characteristic)) return Outcome.NOT_BOUND;
    const write: Write = {
      type: 'write',
      handle: descriptor.handle,
      value: unsignedBytes(value).slice(),
      withResponse: true,
    };
    const started = client.exclusively('writeDescriptor', () =>
      this.connection.request(write, (status) =>
        client.finish((callback) => call(callback, 'onDescriptorWrite', this, descriptor, status)),
      ),
    );
    return started ? Outcome.SUCCESS : Outcome.BUSY;
  }

  /** Only lets notifications through. The peripheral sends none until its descriptor is written. */
  @api('(Landroid/bluetooth/BluetoothGattCharacteristic;Z)Z') setCharacteristicNotification(
    characteristic: BluetoothGattCharacteristic,
    enable: boolean,
  ): boolean {
    const { handle } = characteristic;
    const { watched } = this.client;
    return (
      isDiscovered(characteristic) &&
      this.client.whileConnected('registerForNotification', () =>
        enable ? watched.add(handle) : watched.delete(handle),
      )
    );
  }

  @api('()Z') beginReliableWrite(): boolean {
    this.held = [];
    return !this.client.isClosed;
  }

  @api('()Z') executeReliableWrite(): boolean {
    const sendFrom = (writes: Write[], status: number) => {
      const [next, ...rest] = writes;
      if (next && status === 0) this.connection.request(next, (outcome) => sendFrom(rest, outcome));
      else
        this.client.finish((callback) => call(callback, 'onReliableWriteCompleted', this, status));
    };
    return this.client.exclusively('endReliableWrite', () => {
      sendFrom(
        this.connection.isToDevice ? [ending('execute')] : (this.held ?? []),
        GattStatus.success,
      );
      this.held = null;
    });
  }

  @api('()V', { since: 19 })
  @api('(Landroid/bluetooth/BluetoothDevice;)V')
  abortReliableWrite(): void {
    this.held = null;
    const done = (status: number) =>
      this.client.report((callback) => call(callback, 'onReliableWriteCompleted', this, status));
    this.client.whileConnected('endReliableWrite', () =>
      this.connection.isToDevice
        ? this.connection.request(ending('cancel'), done)
        : done(GattStatus.success),
    );
  }

  @api('()Z') readRemoteRssi(): boolean {
    return this.client.whileConnected('readRemoteRssi', () =>
      this.connection.request({ type: 'rssi' }, (status, reply) =>
        this.client.report((callback) =>
          call(callback, 'onReadRemoteRssi', this, reply?.rssi ?? 0, status),
        ),
      ),
    );
  }

  @api('(I)Z', { since: 21 }) requestMtu(asked: number): boolean {
    const { connection, client } = this;
    const mtu = largestMtuRequested.noted()
      ? LARGEST_MTU
      : Math.max(DEFAULT_MTU, Math.min(asked, LARGEST_MTU));
    return client.whileConnected('configureMTU', () =>
      connection.request({ type: 'mtu', mtu }, (status, reply) => {
        const agreed = (connection.mtu = reply?.mtu ?? connection.mtu);
        client.report((callback) => call(callback, 'onMtuChanged', this, agreed, status));
      }),
    );
  }

  /** A hint about the radio's timing, which neither side has to take. */
  @api('(I)Z', { since: 21, inert: true }) requestConnectionPriority(priority: number): boolean {
    checkArgument(
      priority >= 0 && priority <= LOWEST_PRIORITY,
      'connectionPriority not within valid range',
    );
    return !this.client.isClosed;
  }

  @api('()V', { since: 26 }) readPhy(): void {
    this.client.whileConnected('clientReadPhy', () =>
      this.client.report((callback) =>
        call(callback, 'onPhyRead', this, PHY_1M, PHY_1M, GattStatus.success),
      ),
    );
  }

  /** The adapter has only the one PHY, and the callback says so. */
  @api('(III)V', { since: 26 }) setPreferredPhy(_tx: number, _rx: number, _options: number): void {
    this.client.whileConnected('clientSetPreferredPhy', () =>
      this.client.report((callback) =>
        call(callback, 'onPhyUpdate', this, PHY_1M, PHY_1M, GattStatus.success),
      ),
    );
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

  private read(
    operation: string,
    attribute: BluetoothGattCharacteristic | BluetoothGattDescriptor,
    report: (callback: BluetoothGattCallback, value: Int8Array, status: number) => Steps<void>,
  ): boolean {
    return this.client.exclusively(operation, () =>
      this.connection.request({ type: 'read', handle: attribute.handle }, (status, reply) =>
        this.client.finish((callback) => {
          const value = reply ? signedBytes(reply.value).slice() : new Int8Array(0);
          if (reply) attribute.setValue(value);
          return report(callback, value, status);
        }),
      ),
    );
  }

  private startWrite(
    characteristic: BluetoothGattCharacteristic,
    bytes: Int8Array,
    writeType: number,
  ): number {
    const { client, connection, held } = this;
    if (!(characteristic.getProperties() & (Property.write | Property.writeWithoutResponse)))
      return Outcome.WRITE_NOT_ALLOWED;
    if (client.isClosed || !isDiscovered(characteristic)) return Outcome.NOT_BOUND;
    const withResponse =
      held !== null || writeType !== BluetoothGattCharacteristic.WRITE_TYPE_NO_RESPONSE;
    // A write with no response is one packet, and what does not fit is lost.
    const value = unsignedBytes(bytes).slice(
      0,
      withResponse ? undefined : connection.mtu - PACKET_OVERHEAD,
    );
    const write: Write = { type: 'write', handle: characteristic.handle, value, withResponse };
    const done = (status: number) =>
      client.finish((callback) =>
        call(callback, 'onCharacteristicWrite', this, characteristic, status),
      );
    const started = client.exclusively('writeCharacteristic', () => {
      if (!held) return connection.request(write, done);
      if (connection.isToDevice) return connection.request({ ...write, reliable: 'prepare' }, done);
      held.push(write);
      done(GattStatus.success);
    });
    return started ? Outcome.SUCCESS : Outcome.BUSY;
  }
}

/** False for one that the app made itself. */
function isDiscovered(characteristic: BluetoothGattCharacteristic | null): boolean {
  return Boolean(characteristic?.service?.address);
}

export function askTheManager(method: string): UnsupportedOperationException {
  return new UnsupportedOperationException(`Use BluetoothManager#${method} instead.`);
}
