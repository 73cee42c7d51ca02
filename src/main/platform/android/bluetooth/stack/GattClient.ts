import { call, currentProcess, runPinned, type Steps } from '@vm';
import { signedBytes } from '@java/io/bytes';
import { UUID } from '@java/util/UUID';
import { oneGattOperationAtATime } from '@rules/bluetooth';
import { GattStatus, type GattService } from '@shared/bluetooth/gatt';
import type { Handler } from '../../os/Handler';
import { writeLog } from '../../util/logcat';
import type { BluetoothGatt } from '../BluetoothGatt';
import type { BluetoothGattCallback } from '../BluetoothGattCallback';
import { BluetoothGattCharacteristic } from '../BluetoothGattCharacteristic';
import { BluetoothGattDescriptor } from '../BluetoothGattDescriptor';
import { BluetoothGattService } from '../BluetoothGattService';
import { ConnectionState } from '../BluetoothProfile';
import { CallbackQueue } from './CallbackQueue';
import type { ConnectionUser, GattConnection } from './GattConnection';
import { bluetoothHost } from './host';

export type Report = (callback: BluetoothGattCallback) => Steps<void>;

/** The state behind one `BluetoothGatt`. What the app can see of it changes on the callbacks' thread. */
export class GattClient implements ConnectionUser {
  services: BluetoothGattService[] = [];
  /** The handles whose notifications the app wants. */
  readonly watched = new Set<number>();
  isClosed = false;
  private isConnected = false;
  private isBusy = false;
  private readonly characteristics = new Map<number, BluetoothGattCharacteristic>();
  private readonly callbacks = new CallbackQueue(currentProcess(), 'BluetoothGatt');
  private readonly forgetProcess = bluetoothHost().whenEnded(currentProcess(), () => this.close());

  constructor(
    private readonly gatt: BluetoothGatt,
    readonly connection: GattConnection,
    private readonly callback: BluetoothGattCallback,
    private readonly handler: Handler | null,
  ) {}

  disconnect(): void {
    const { isConnected } = this;
    this.connection.leave(this);
    if (isConnected) this.connectionChanged(false, GattStatus.success);
  }

  close(): void {
    this.isClosed = true;
    this.isConnected = false;
    this.connection.leave(this);
    this.forgetProcess();
  }

  /** As on Android, an operation with no connection is taken, and nothing comes of it. */
  whileConnected(operation: string, action: () => void): boolean {
    if (this.isClosed) return false;
    if (this.isConnected) action();
    else
      writeLog(
        'E',
        'BtGatt.GattService',
        `${operation}() - No connection for ${this.connection.remote.address}`,
      );
    return true;
  }

  /** Starts a read or a write, which must end in `finish`. False if one is under way. */
  exclusively(operation: string, action: () => void): boolean {
    if (this.isClosed || (this.isBusy && oneGattOperationAtATime.noted())) return false;
    this.isBusy = true;
    return this.whileConnected(operation, action);
  }

  finish(report: Report): void {
    this.report(report, () => (this.isBusy = false));
  }

  /** @param before Runs on the binder thread, even if the callback runs on the app's handler. */
  report(report: Report, before?: () => void): void {
    this.callbacks.post(() => this.reporting(report, before));
  }

  adopt(discovered: GattService[]): void {
    this.characteristics.clear();
    this.services = discovered.map((each) => this.makeService(each));
  }

  connectionChanged(connected: boolean, status: number): void {
    this.isConnected = connected;
    this.watched.clear();
    const state = connected ? ConnectionState.CONNECTED : ConnectionState.DISCONNECTED;
    this.finish((callback) => call(callback, 'onConnectionStateChange', this.gatt, status, state));
  }

  notified(handle: number, bytes: Uint8Array): void {
    const characteristic = this.characteristics.get(handle);
    if (!characteristic || !this.watched.has(handle)) return;
    const value = signedBytes(bytes).slice();
    this.report((callback) => {
      characteristic.setValue(value);
      return call(callback, 'onCharacteristicValueChanged', this.gatt, characteristic, value);
    });
  }

  private *reporting(report: Report, before?: () => void): Steps<void> {
    if (this.isClosed) return;
    before?.();
    if (this.handler)
      this.handler.schedule(() => this.isClosed || runPinned(report(this.callback)));
    else yield* report(this.callback);
  }

  private makeService({ uuid, handle, characteristics }: GattService): BluetoothGattService {
    const service = new BluetoothGattService().initBluetoothGattService(
      UUID.fromString(uuid),
      BluetoothGattService.SERVICE_TYPE_PRIMARY,
    );
    service.handle = handle;
    service.address = this.connection.remote.address;
    for (const { uuid, handle, properties, descriptors } of characteristics) {
      const characteristic = new BluetoothGattCharacteristic().initBluetoothGattCharacteristic(
        UUID.fromString(uuid),
        properties,
        0,
      );
      characteristic.handle = handle;
      for (const each of descriptors) {
        const descriptor = new BluetoothGattDescriptor().initBluetoothGattDescriptor(
          UUID.fromString(each.uuid),
          0,
        );
        descriptor.handle = each.handle;
        characteristic.addDescriptor(descriptor);
      }
      service.addCharacteristic(characteristic);
      this.characteristics.set(handle, characteristic);
    }
    return service;
  }
}
