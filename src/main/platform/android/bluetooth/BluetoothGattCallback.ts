import { api, blocking, call, java, JavaObject } from '@vm';
import type { BluetoothGatt } from './BluetoothGatt';
import type { BluetoothGattCharacteristic } from './BluetoothGattCharacteristic';
import type { BluetoothGattDescriptor } from './BluetoothGattDescriptor';

/** The platform calls the forms that carry the value, and those fall back on the older ones. */
@java('android.bluetooth.BluetoothGattCallback', { since: 18, newable: true })
export class BluetoothGattCallback extends JavaObject {
  @api('(Landroid/bluetooth/BluetoothGatt;II)V', { blocks: true }) onConnectionStateChange(
    _gatt: BluetoothGatt,
    _status: number,
    _state: number,
  ): void {}

  @api('(Landroid/bluetooth/BluetoothGatt;I)V', { blocks: true }) onServicesDiscovered(
    _gatt: BluetoothGatt,
    _status: number,
  ): void {}

  @api('(Landroid/bluetooth/BluetoothGatt;)V', { since: 31, blocks: true }) onServiceChanged(
    _gatt: BluetoothGatt,
  ): void {}

  @api('(Landroid/bluetooth/BluetoothGatt;Landroid/bluetooth/BluetoothGattCharacteristic;I)V', {
    blocks: true,
  })
  onCharacteristicRead(
    _gatt: BluetoothGatt,
    _characteristic: BluetoothGattCharacteristic,
    _status: number,
  ): void {}

  @api(
    'onCharacteristicRead(Landroid/bluetooth/BluetoothGatt;Landroid/bluetooth/BluetoothGattCharacteristic;[BI)V',
    { since: 33, blocks: true },
  )
  onCharacteristicValueRead(
    gatt: BluetoothGatt,
    characteristic: BluetoothGattCharacteristic,
    _value: Int8Array,
    status: number,
  ): void {
    return blocking(
      call(this as BluetoothGattCallback, 'onCharacteristicRead', gatt, characteristic, status),
    );
  }

  @api('(Landroid/bluetooth/BluetoothGatt;Landroid/bluetooth/BluetoothGattCharacteristic;I)V', {
    blocks: true,
  })
  onCharacteristicWrite(
    _gatt: BluetoothGatt,
    _characteristic: BluetoothGattCharacteristic,
    _status: number,
  ): void {}

  @api('(Landroid/bluetooth/BluetoothGatt;Landroid/bluetooth/BluetoothGattCharacteristic;)V', {
    blocks: true,
  })
  onCharacteristicChanged(
    _gatt: BluetoothGatt,
    _characteristic: BluetoothGattCharacteristic,
  ): void {}

  @api(
    'onCharacteristicChanged(Landroid/bluetooth/BluetoothGatt;Landroid/bluetooth/BluetoothGattCharacteristic;[B)V',
    { since: 33, blocks: true },
  )
  onCharacteristicValueChanged(
    gatt: BluetoothGatt,
    characteristic: BluetoothGattCharacteristic,
    _value: Int8Array,
  ): void {
    return blocking(
      call(this as BluetoothGattCallback, 'onCharacteristicChanged', gatt, characteristic),
    );
  }

  @api('(Landroid/bluetooth/BluetoothGatt;Landroid/bluetooth/BluetoothGattDescriptor;I)V', {
    blocks: true,
  })
  onDescriptorRead(
    _gatt: BluetoothGatt,
    _descriptor: BluetoothGattDescriptor,
    _status: number,
  ): void {}

  @api(
    'onDescriptorRead(Landroid/bluetooth/BluetoothGatt;Landroid/bluetooth/BluetoothGattDescriptor;I[B)V',
    { since: 33, blocks: true },
  )
  onDescriptorValueRead(
    gatt: BluetoothGatt,
    descriptor: BluetoothGattDescriptor,
    status: number,
    _value: Int8Array,
  ): void {
    return blocking(
      call(this as BluetoothGattCallback, 'onDescriptorRead', gatt, descriptor, status),
    );
  }

  @api('(Landroid/bluetooth/BluetoothGatt;Landroid/bluetooth/BluetoothGattDescriptor;I)V', {
    blocks: true,
  })
  onDescriptorWrite(
    _gatt: BluetoothGatt,
    _descriptor: BluetoothGattDescriptor,
    _status: number,
  ): void {}

  @api('(Landroid/bluetooth/BluetoothGatt;I)V', { blocks: true }) onReliableWriteCompleted(
    _gatt: BluetoothGatt,
    _status: number,
  ): void {}

  @api('(Landroid/bluetooth/BluetoothGatt;II)V', { blocks: true }) onReadRemoteRssi(
    _gatt: BluetoothGatt,
    _rssi: number,
    _status: number,
  ): void {}

  @api('(Landroid/bluetooth/BluetoothGatt;II)V', { since: 21, blocks: true }) onMtuChanged(
    _gatt: BluetoothGatt,
    _mtu: number,
    _status: number,
  ): void {}

  @api('(Landroid/bluetooth/BluetoothGatt;III)V', { since: 26, blocks: true }) onPhyRead(
    _gatt: BluetoothGatt,
    _tx: number,
    _rx: number,
    _status: number,
  ): void {}

  @api('(Landroid/bluetooth/BluetoothGatt;III)V', { since: 26, blocks: true }) onPhyUpdate(
    _gatt: BluetoothGatt,
    _tx: number,
    _rx: number,
    _status: number,
  ): void {}
}
